//! In a usage line, a `rest` or `last` list and the positionals before it.

use super::label::Title;
use super::parts::Rest;
use crate::bind::{Field, Scope};
use crate::layout::mark::{FILLED, LITERAL, PLACEHOLDER, PLAIN, TIED};
use crate::styled::Styled;
use crate::table::FieldFlags;

pub(crate) const PART: Rest = Rest { in_place, at_end };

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

/// `[-- <ARGS>...]`
#[inline]
fn write_escaped(field: Field<'_>, out: &mut Styled) {
    let (open, close) = if field.is_always_required() { ("", "") } else { ("[", "]") };
    write!(out, " {open}{LITERAL}--{PLAIN}{TIED}{PLACEHOLDER}{}...{FILLED}{close}", Title(field));
}

/// Writes a field if its usual label would not do, and says whether it is dealt with.
#[inline]
fn in_place(scope: &Scope<'_>, field: Field<'_>, out: &mut Styled) -> bool {
    match () {
        // No subcommand starts after a `--`.
        () if field.has(FieldFlags::LAST) && scope.menu().is_some() => {}
        () if follows_escape(scope, field) => write_escaped(field, out),
        () if is_passed(scope, field) => write!(out, " {PLACEHOLDER}{}{FILLED}", Title(field)),
        () => return false,
    }
    true
}

/// Ends the line of a command that has subcommands with its `last` list.
#[inline]
fn at_end(scope: &Scope<'_>, out: &mut Styled) {
    let list = scope.field_with(FieldFlags::LAST).filter(|it| !it.has(FieldFlags::HIDDEN));
    scope.menu().and(list).inspect(|list| write_escaped(*list, out));
}
