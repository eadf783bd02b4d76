//! A required field has a value, and a required collection has an element.

use crate::bind::{Field, Presence, Scope};
use crate::layer::Sources;
use crate::report::line::LineProblem;
use crate::table::FieldFlags;
use crate::value::{Layer, Origin};

/// Goes in the order declared, as the problems are listed in it.
#[inline]
pub(super) fn check(sources: &mut Sources<'_, '_>, scope: &Scope<'_>) {
    for field in scope.fields().with(FieldFlags::REQUIRED) {
        let seen = field.seen();
        if (seen.lacks_value() || seen.presence == Presence::Empty) && field.frame.is_present() {
            miss(sources, scope, field);
        }
    }
}

#[cold]
fn miss(sources: &mut Sources<'_, '_>, scope: &Scope<'_>, field: Field<'_>) {
    let seen = field.seen();
    let (fact, index) = match (seen.presence, sources.parts.blame.get()) {
        (Presence::Empty, Some(blame)) if seen.layer != Layer::Line => {
            return blame(sources, scope, field, &LineProblem::Empty(field));
        }
        (Presence::Empty, _) => (LineProblem::Empty(field), seen.index_on_line()),
        _ => (LineProblem::Missing { field, tip: sources.report.parts.variable_tip.get() }, None),
    };
    field.excuse();
    sources.report.add_common(scope, &index.map_or(Origin::NOWHERE, Origin::line), &fact);
}
