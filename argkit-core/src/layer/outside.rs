//! Values from outside the line and the declaration: variables and settings files.

use super::sources::Sources;
use super::{env, winner};
use crate::bind::{Field, Scope};
use crate::report::line::LineProblem;
use crate::value::{Layer, Origin};

#[inline]
pub(crate) fn fill(sources: &mut Sources<'_, '_>, scope: &Scope<'_>) {
    // The commands above are filled later, but what they will get decides what gives way here.
    let has_relations = sources.parts.relations.get().is_some();
    let above = Vec::from_iter(scope.and_ancestors().skip(1).filter(|_| has_relations));
    let mut offers = env::offers(sources.environment, scope);
    offers.extend(above.iter().flat_map(|home| env::offers(sources.environment, home)));
    if let Some(settings) = sources.parts.settings.get() {
        offers.extend((settings.offers)(sources, scope, &above));
    }
    for offer in winner::among(sources, scope, offers).into_iter().filter(|it| scope.owns(it.field))
    {
        (offer.give)(sources);
    }
    sources.parts.settings.get().inspect(|settings| (settings.finish)(sources, scope));
}

/// Reports a problem of a field, with the variable or the file that gave its value.
#[inline]
pub(crate) fn blame(
    sources: &mut Sources<'_, '_>,
    scope: &Scope<'_>,
    field: Field<'_>,
    fact: &LineProblem<'_>,
) {
    let (seen, name) = (field.seen(), name_of_source(sources, field));
    sources.report.add_common(scope, &Origin::new(seen.layer, &name, seen.index as usize), fact);
}

/// The variable or the file that gave a field its value. Empty for any other source.
#[inline]
pub(crate) fn name_of_source(sources: &mut Sources<'_, '_>, field: Field<'_>) -> Vec<u8> {
    match (field.seen().layer, sources.parts.settings.get()) {
        (Layer::Env, _) => field.variable().unwrap_or_default().into_bytes(),
        (Layer::File, Some(settings)) => (settings.path_of)(sources.files, field),
        _ => Vec::new(),
    }
}
