//! The usage line.

use super::label::{Label, Step};
use super::parts::{Below, Parts};
use crate::bind::{Field, Scope};
use crate::layout::lines;
use crate::layout::mark::{END, HANG, LITERAL, PLAIN, USAGE};
use crate::styled::Styled;
use crate::table::{FieldFlags, Tag};

/// Between `PLACEHOLDER` and `FILLED`.
const OPTIONS: &str = " \x19[OPTIONS]\x1a";

/// The paragraph that starts with "Usage:".
#[inline(never)]
pub(crate) fn paragraph(parts: &Parts, scope: &Scope<'_>, out: &mut Styled) {
    write!(out, "{USAGE}Usage:{PLAIN} {HANG}");
    write(parts, scope, "\n       ", out);
    out.mark(END);
}

/// `line_break` parts the lines of a declared usage.
#[inline]
pub(crate) fn write(parts: &Parts, scope: &Scope<'_>, line_break: &str, out: &mut Styled) {
    let (declared, start) = (scope.text(Tag::Usage), out.0.len());
    if !declared.is_empty() {
        for line in lines(declared) {
            out.separate(start, line_break);
            out.add(line);
        }
        return;
    }
    out.mark(LITERAL);
    parts.subcommands.get().inspect(|part| (part.before_name)(parts, scope, out));
    write!(out, "{}{PLAIN}", Step(scope));
    let usual = FieldFlags::POSITIONAL | FieldFlags::HELP | FieldFlags::VERSION;
    if scope.listed().any(|field| !field.has(usual) && !field.is_always_required()) {
        out.add(OPTIONS);
    }
    arguments(parts, scope, None, out);
}

/// What a line has after the name of a command.
#[inline]
pub(super) fn arguments(
    parts: &Parts,
    scope: &Scope<'_>,
    below: Option<&Below<'_>>,
    out: &mut Styled,
) {
    match parts.arity.get() {
        Some(write) => write(parts, scope, below, out),
        None => in_turn(parts, scope, below, out),
    }
}

/// The required options and then the positionals, with those that relations call for.
pub(super) fn in_turn(
    parts: &Parts,
    scope: &Scope<'_>,
    below: Option<&Below<'_>>,
    out: &mut Styled,
) {
    options(parts, scope, below, out);
    labels(parts, scope, below, true, out);
    placeholder(parts, scope, below, out);
}

pub(super) fn options(
    parts: &Parts,
    scope: &Scope<'_>,
    below: Option<&Below<'_>>,
    out: &mut Styled,
) {
    labels(parts, scope, below, false, out);
    demanded(parts, scope, below, out);
}

/// The options that relations call for.
pub(super) fn demanded(
    parts: &Parts,
    scope: &Scope<'_>,
    below: Option<&Below<'_>>,
    out: &mut Styled,
) {
    let subcommand = below.and_then(|below| below.subcommand);
    parts.relations.get().inspect(|part| (part.usage)(scope, subcommand, out));
}

/// `<COMMAND>`, unless the line goes on with a name.
pub(super) fn placeholder(
    parts: &Parts,
    scope: &Scope<'_>,
    below: Option<&Below<'_>>,
    out: &mut Styled,
) {
    if let (Some(part), None) = (parts.subcommands.get(), below) {
        (part.placeholder)(parts, scope, out);
    }
}

/// Whether an option goes on taking words for as long as they are no options.
pub(crate) fn is_open_list(field: Field<'_>) -> bool {
    field.has(FieldFlags::ARITY)
        && !field.has(FieldFlags::POSITIONAL)
        && field.arity().min < field.arity().max
        && field.terminator().is_none()
}

/// Whether it is such a list that takes options too.
pub(super) fn is_greedy(scope: &Scope<'_>, field: Field<'_>) -> bool {
    is_open_list(field) && scope.allows_dash(field)
}

#[inline(never)]
fn labels(
    parts: &Parts,
    scope: &Scope<'_>,
    below: Option<&Below<'_>>,
    of_positionals: bool,
    out: &mut Styled,
) {
    for field in scope.listed() {
        if field.has(FieldFlags::POSITIONAL) == of_positionals {
            argument(parts, scope, below, field, out);
        }
    }
}

/// One field, if the line has it.
pub(super) fn argument(
    parts: &Parts,
    scope: &Scope<'_>,
    below: Option<&Below<'_>>,
    field: Field<'_>,
    out: &mut Styled,
) {
    if is_shown(parts, scope, below, field, out)
        && !parts.rest.get().is_some_and(|rest| (rest.in_place)(scope, field, out))
    {
        write!(out, " {}", Label(field));
    }
}

/// A positional that relations call for is written here and now, and so is not to be shown again.
#[inline(never)]
fn is_shown(
    parts: &Parts,
    scope: &Scope<'_>,
    below: Option<&Below<'_>>,
    field: Field<'_>,
    out: &mut Styled,
) -> bool {
    let (is_positional, subcommand) =
        (field.has(FieldFlags::POSITIONAL), below.and_then(|it| it.subcommand));
    if is_positional
        && parts.relations.get().is_some_and(|it| (it.in_place)(scope, field, subcommand, out))
    {
        return false;
    }
    match below {
        Some(below) => (below.is_due)(scope, below.leaf, field),
        None => is_positional || field.is_always_required(),
    }
}
