//! One occurrence: whether it may be there, its conversion, and what is seen of the field afterwards.

use super::repeat::may_repeat;
use crate::bind::{Field, LentSlot, Scope};
use crate::report::{Purpose, Report};
use crate::table::{CommandFlags, FieldFlags};
use crate::value::{Fault, Occurrence};

#[inline(always)]
pub(crate) fn give(
    report: &mut Report<'_>,
    scope: &Scope<'_>,
    field: Field<'_>,
    given: &mut Occurrence<'_>,
) {
    if let Some(slot) = field.slot() {
        give_in_doubt(report, scope, field, slot, given, || false);
    }
}

/// The same, but what is wrong with it is not reported if it `is_doubtful`, which only a mistake asks.
#[inline(always)]
pub(crate) fn give_in_doubt(
    report: &mut Report<'_>,
    scope: &Scope<'_>,
    field: Field<'_>,
    slot: &LentSlot<'_>,
    given: &mut Occurrence<'_>,
    is_doubtful: impl Fn() -> bool,
) {
    // Copies, which need not be read again after the conversion.
    let (flags, origin) = (field.flags(), given.origin);
    let is_again = slot.seen.get().layer == origin.layer;
    if is_again
        && !flags.has(FieldFlags::STACKABLE)
        && !may_repeat(report, scope, field, given, is_doubtful())
    {
        return;
    }
    given.ignore_case = scope.has(CommandFlags::IGNORE_CASE);
    if report.purpose != Purpose::Complete {
        if let Err(fault) = slot.store.convert(given) {
            refuse(report, scope, field, given, fault, is_doubtful());
        }
    }
    if !given.discard {
        slot.seen.set(slot.seen.get().after(flags, given, &origin));
        scope.parts.overrides.get().inspect(|it| it(scope, field));
    }
}

#[cold]
#[inline]
fn refuse(
    report: &mut Report<'_>,
    scope: &Scope<'_>,
    field: Field<'_>,
    given: &Occurrence<'_>,
    fault: Fault,
    is_doubtful: bool,
) {
    let hearing = report.mute_if(is_doubtful);
    report.invalid_value(scope, field, given, fault);
    report.hearing = hearing;
}

/// Whether a text would do as the whole of one occurrence. The field is left as it is.
#[inline]
pub(crate) fn would_take(report: &Report<'_>, field: Field<'_>, text: &[u8]) -> bool {
    report.purpose != Purpose::Complete && field.arity().min <= 1 && field.converts(text)
}
