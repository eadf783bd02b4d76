//! The usage line.

use super::Parts;
use super::label::{Label, Step};
use crate::bind::{Field, Scope};
use crate::layout::lines;
use crate::layout::mark::{END, HANG, HEADING, LITERAL, PLAIN};
use crate::styled::Styled;
use crate::table::{FieldFlags, Tag};

/// The paragraph that starts with "Usage:".
#[inline(never)]
pub(crate) fn paragraph(parts: &Parts, scope: &Scope<'_>, out: &mut Styled) {
    write!(out, "{HEADING}Usage:{PLAIN} {HANG}");
    write(parts, scope, "\n       ", out);
    write!(out, "{END}");
}

/// `line_break` parts the lines of a declared usage.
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
        out.add(" [OPTIONS]");
    }
    let is_shown =
        |field: Field<'_>| field.has(FieldFlags::POSITIONAL) || field.is_always_required();
    arguments(parts, scope, None, &is_shown, out);
    subcommands.inspect(|part| (part.placeholder)(parts, scope, out));
}

/// The options and then the positionals that `is_shown`, and those that relations call for.
///
/// `subcommand` is the command's field, if the line goes on with one.
#[inline(never)]
pub(super) fn arguments<'a>(
    parts: &Parts,
    scope: &'a Scope<'a>,
    subcommand: Option<Field<'a>>,
    is_shown: &dyn Fn(Field<'a>) -> bool,
    out: &mut Styled,
) {
    let relations = parts.relations.get();
    for field in scope.listed().filter(|it| !it.has(FieldFlags::POSITIONAL) && is_shown(*it)) {
        write!(out, " {}", Label(field));
    }
    relations.inspect(|part| (part.usage)(scope, subcommand, out));
    for field in scope.listed().filter(|field| field.has(FieldFlags::POSITIONAL)) {
        let is_written = relations.is_some_and(|it| (it.in_place)(scope, field, subcommand, out));
        if !is_written && is_shown(field) {
            write!(out, " {}", Label(field));
        }
    }
}
