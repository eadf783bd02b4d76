//! One occurrence: whether it may be there, its conversion, and what is seen of the field afterwards.

use crate::bind::{Field, Scope};
use crate::report::line::LineProblem;
use crate::report::{Purpose, Report};
use crate::table::{CommandFlags, FieldFlags};
use crate::value::Occurrence;

#[inline(always)]
pub(crate) fn give(
    report: &mut Report<'_>,
    scope: &Scope<'_>,
    field: Field<'_>,
    given: &mut Occurrence<'_>,
) {
    let Some(slot) = field.slot() else { return };
    let is_again = slot.seen.get().layer == given.origin.layer;
    if is_again && !field.has(FieldFlags::STACKABLE) && !may_repeat(report, scope, field, given) {
        return;
    }
    given.ignore_case = scope.has(CommandFlags::IGNORE_CASE);
    if report.purpose != Purpose::Complete {
        if let Err(fault) = slot.store.convert(given) {
            report.invalid_value(scope, field, given, fault);
        }
    }
    if !given.discard {
        slot.seen.set(slot.seen.get().after(field.flags(), given));
        scope.parts.overrides.get().inspect(|it| it(scope, field));
    }
}

/// Applies `repeat` to a second occurrence, and says whether that is to be converted.
#[cold]
fn may_repeat(
    report: &mut Report<'_>,
    scope: &Scope<'_>,
    field: Field<'_>,
    given: &mut Occurrence<'_>,
) -> bool {
    let policy = field.repeat_policy();
    let is_allowed = policy.has(FieldFlags::REPEAT_FIRST | FieldFlags::REPEAT_LAST);
    given.discard = policy.has(FieldFlags::REPEAT_FIRST);
    if !is_allowed {
        report.add_common(scope, &given.origin, &LineProblem::Repeated(field));
    }
    is_allowed
}

/// Whether a text would do as the whole of one occurrence. The field is left as it is.
#[inline]
pub(crate) fn would_take(report: &Report<'_>, field: Field<'_>, text: &[u8]) -> bool {
    report.purpose != Purpose::Complete && field.arity().min <= 1 && field.converts(text)
}
