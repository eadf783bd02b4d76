//! A second occurrence of a field that takes one.

use crate::bind::{Field, Scope};
use crate::report::Report;
use crate::report::line::LineProblem;
use crate::table::FieldFlags;
use crate::value::Occurrence;

/// Applies `repeat` to a second occurrence, and says whether that is to be converted.
#[cold]
#[inline]
pub(super) fn may_repeat(
    report: &mut Report<'_>,
    scope: &Scope<'_>,
    field: Field<'_>,
    given: &mut Occurrence<'_>,
    is_doubtful: bool,
) -> bool {
    let policy = field.repeat_policy();
    let is_allowed = policy.has(FieldFlags::REPEAT_FIRST | FieldFlags::REPEAT_LAST);
    given.discard = policy.has(FieldFlags::REPEAT_FIRST);
    if !is_allowed && !is_doubtful {
        report.add_common(scope, &given.origin, &LineProblem::Repeated(field));
    }
    is_allowed
}
