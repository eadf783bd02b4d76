//! In a usage line, a `rest` or `last` list and the positionals before it.

use super::label::Title;
use crate::bind::{Field, Scope};
use crate::layout::mark::{FILLED, LITERAL, PLACEHOLDER, PLAIN, TIED};
use crate::styled::Styled;
use crate::table::FieldFlags;

/// Whether a field is a list that only a `--` is sure to start: it is `last`, or follows an open list.
#[inline]
pub(super) fn follows_escape(scope: &Scope<'_>, field: Field<'_>) -> bool {
    let is_open = |it: Field<'_>| {
        let is_exact = it.has(FieldFlags::ARITY) && it.arity().min == it.arity().max;
        it.has(FieldFlags::STACKABLE) && !is_exact && it.terminator().is_none()
    };
    let mut before = scope.fields().with(FieldFlags::POSITIONAL).take_while(|it| *it != field);
    field.has(FieldFlags::LAST) || field.has(FieldFlags::REST) && before.any(is_open)
}

/// Whether a field is an optional positional that a line must fill to reach a required `rest`.
#[inline]
fn is_passed(scope: &Scope<'_>, field: Field<'_>) -> bool {
    let is_due = |rest: Field<'_>| rest.is_always_required() && !rest.has(FieldFlags::LAST);
    field.has(FieldFlags::POSITIONAL)
        && !field.has(FieldFlags::STACKABLE | FieldFlags::ARITY)
        && scope.field_with(FieldFlags::REST).is_some_and(is_due)
}

/// Writes a field if its usual label would not do, and says whether it has: `[-- <ARGS>...]`.
#[inline]
pub(crate) fn write(scope: &Scope<'_>, field: Field<'_>, out: &mut Styled) -> bool {
    let title = Title(field);
    if follows_escape(scope, field) {
        let (open, close) = if field.is_always_required() { ("", "") } else { ("[", "]") };
        write!(out, " {open}{LITERAL}--{PLAIN}{TIED}{PLACEHOLDER}{title}...{FILLED}{close}");
    } else if is_passed(scope, field) {
        write!(out, " {PLACEHOLDER}{title}{FILLED}");
    } else {
        return false;
    }
    true
}
