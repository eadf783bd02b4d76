//! The usage line.

use super::Parts;
use super::label::{Label, Step, Title};
use crate::bind::{Field, Scope};
use crate::layout::lines;
use crate::layout::mark::{END, FILLED, HANG, LITERAL, PLACEHOLDER, PLAIN, TIED, USAGE};
use crate::styled::Styled;
use crate::table::{FieldFlags, Tag};

/// Between `PLACEHOLDER` and `FILLED`.
const OPTIONS: &str = " \x19[OPTIONS]\x1a";

/// The paragraph that starts with "Usage:".
#[inline(never)]
pub(crate) fn paragraph(parts: &Parts, scope: &Scope<'_>, out: &mut Styled) {
    write!(out, "{USAGE}Usage:{PLAIN} {HANG}");
    write(parts, scope, "\n       ", out);
    write!(out, "{END}");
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
    let subcommands = parts.subcommands.get();
    write!(out, "{LITERAL}");
    subcommands.inspect(|part| (part.before_name)(parts, scope, out));
    write!(out, "{}{PLAIN}", Step(scope));
    let usual = FieldFlags::POSITIONAL | FieldFlags::HELP | FieldFlags::VERSION;
    if scope.listed().any(|field| !field.has(usual) && !field.is_always_required()) {
        out.add(OPTIONS);
    }
    arguments(parts, scope, None, out);
    subcommands.inspect(|part| (part.placeholder)(parts, scope, out));
}

/// Where the line goes on below a command: to `leaf`, whose usage this is.
#[derive(Clone, Copy)]
pub(crate) struct Below<'a> {
    pub leaf: &'a Scope<'a>,
    /// Whether a field of the command is shown. A pointer, so that it is linked only with subcommands.
    pub is_due: fn(&Scope<'_>, &Scope<'_>, Field<'_>) -> bool,
    /// The command's `subcommand` field, if a word names the subcommand.
    pub subcommand: Option<Field<'a>>,
}

/// The required options and then the positionals, with those that relations call for.
#[inline]
pub(super) fn arguments(
    parts: &Parts,
    scope: &Scope<'_>,
    below: Option<&Below<'_>>,
    out: &mut Styled,
) {
    labels(parts, scope, below, false, out);
    let subcommand = below.and_then(|below| below.subcommand);
    parts.relations.get().inspect(|part| (part.usage)(scope, subcommand, out));
    if let (Some(end_open_lists), None) = (parts.arity.get(), below) {
        end_open_lists(scope, out);
    }
    labels(parts, scope, below, true, out);
}

/// Whether an option goes on taking words for as long as they are no options.
pub(super) fn is_open_list(field: Field<'_>) -> bool {
    field.has(FieldFlags::ARITY)
        && !field.has(FieldFlags::POSITIONAL)
        && field.arity().min < field.arity().max
        && field.text(Tag::Terminator).is_empty()
}

/// Such a list would take the positionals too, but for a `--`.
#[inline]
pub(crate) fn end_open_lists(scope: &Scope<'_>, out: &mut Styled) {
    let is_open = |it: Field<'_>| is_open_list(it) && out.as_str().contains(&Label(it).to_string());
    // What follows a `--` is for a `last` list, if there is one.
    let has_place = scope.field_with(FieldFlags::LAST).is_none()
        && scope.listed().any(|it| it.has(FieldFlags::POSITIONAL));
    if has_place && scope.listed().any(is_open) {
        out.add(" --");
    }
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
        if field.has(FieldFlags::POSITIONAL) == of_positionals
            && is_shown(parts, scope, below, field, out)
        {
            match parts.last.get().filter(|_| field.has(FieldFlags::LAST)) {
                Some(write) => write(field, out),
                None => write!(out, " {}", Label(field)),
            }
        }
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

/// `[-- <ARGS>...]`
pub(crate) fn last(field: Field<'_>, out: &mut Styled) {
    let (open, close) = if field.is_always_required() { ("", "") } else { ("[", "]") };
    write!(out, " {open}{LITERAL}--{PLAIN}{TIED}{PLACEHOLDER}{}...{FILLED}{close}", Title(field));
}
