//! Values from outside the line and the declaration: variables and settings files.

use super::sources::Sources;
use super::{env, winner};
use crate::bind::{Field, Scope};
use crate::value::Layer;

#[inline]
pub(crate) fn fill(sources: &mut Sources<'_, '_>, scope: &Scope<'_>) {
    let mut offers = env::offers(sources.environment, scope);
    if let Some(settings) = sources.parts.settings.get() {
        offers.extend((settings.offers)(sources, scope));
    }
    for offer in winner::among(sources, scope, offers) {
        (offer.give)(sources);
    }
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
