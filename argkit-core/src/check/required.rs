//! A required field has a value, and a required collection has an element.

use crate::bind::{Field, Presence, Scope};
use crate::report::Report;
use crate::report::line::LineProblem;
use crate::table::FieldFlags;
use crate::value::Origin;

/// Goes in the order declared, as the problems are listed in it.
#[inline]
pub(super) fn check(report: &mut Report<'_>, scope: &Scope<'_>) {
    for field in scope.fields().with(FieldFlags::REQUIRED) {
        let seen = field.seen();
        if (seen.lacks_value() || seen.presence == Presence::Empty) && field.frame.is_present() {
            miss(report, scope, field);
        }
    }
}

#[cold]
fn miss(report: &mut Report<'_>, scope: &Scope<'_>, field: Field<'_>) {
    let seen = field.seen();
    let (fact, index) = match seen.presence {
        Presence::Empty => (LineProblem::Empty(field), seen.index_on_line()),
        _ => (LineProblem::Missing { field, tip: report.parts.variable_tip.get() }, None),
    };
    field.excuse();
    report.add_common(scope, &index.map_or(Origin::NOWHERE, Origin::line), &fact);
}
