//! A required field has a value, and a required collection has an element.

use crate::bind::{Field, Presence, Scope};
use crate::report::Report;
use crate::report::line::LineProblem;
use crate::table::FieldFlags;
use crate::value::Origin;

/// The variable that a field could come from.
pub(super) type VariableOf = fn(Field<'_>) -> Option<String>;

/// Goes in the order declared, as the problems are listed in it.
pub(super) fn check(report: &mut Report<'_>, scope: &Scope<'_>, variable_of: Option<VariableOf>) {
    for field in scope.fields().with(FieldFlags::REQUIRED) {
        let seen = field.seen();
        if (seen.lacks_value() || seen.presence == Presence::Empty) && field.frame.is_present() {
            miss(report, scope, field, variable_of);
        }
    }
}

#[cold]
fn miss(
    report: &mut Report<'_>,
    scope: &Scope<'_>,
    field: Field<'_>,
    variable_of: Option<VariableOf>,
) {
    let (seen, variable) = (field.seen(), variable_of.and_then(|of| of(field)).unwrap_or_default());
    field.excuse();
    match seen.presence {
        Presence::Empty => {
            let origin = seen.index_on_line().map_or(Origin::NOWHERE, Origin::line);
            report.add(scope, &origin, &LineProblem::Empty(field));
        }
        _ => report.add(
            scope,
            &Origin::NOWHERE,
            &LineProblem::Missing { field, variable: &variable },
        ),
    }
}
