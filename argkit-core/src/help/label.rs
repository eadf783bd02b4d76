//! How fields and commands are spelled for people, in the command's own dialect.

use std::fmt::{self, Display};

use crate::bind::{Condition, Field, Reached, Scope};
use crate::layout::mark::{FILLED, LITERAL, PLACEHOLDER, PLAIN, TIED};
use crate::styled::Escaped;
use crate::table::{FieldFlags, Tag};
use crate::token::form::program_name;

/// A field by its main name, or a positional by its placeholder: `--centre`, `<FILE>`.
#[derive(Debug)]
pub(crate) struct Title<'a>(pub Field<'a>);

impl Display for Title<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.main_name() {
            Some(name) => name.fmt(f),
            None => bracketed(f, "", true, self.0),
        }
    }
}

/// A field as it is typed: `--centre <x,y,z>`, `[FILE]...`.
#[derive(Debug)]
pub(crate) struct Label<'a>(pub Field<'a>);

impl Display for Label<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(name) = self.0.main_name() {
            write!(f, "{LITERAL}{name}{PLAIN}")?;
        }
        placeholder(f, self.0)
    }
}

/// `<FILE>` or `[FILE]`.
#[inline]
fn bracketed(
    f: &mut fmt::Formatter<'_>,
    before: &str,
    is_needed: bool,
    field: Field<'_>,
) -> fmt::Result {
    f.write_str(before)?;
    f.write_str(if is_needed { "<" } else { "[" })?;
    f.write_str(field.text(Tag::Hint))?;
    f.write_str(if is_needed { ">" } else { "]" })
}

/// What follows an option's name, or stands for a positional.
///
/// `TIE`, `PLACEHOLDER` and `FILLED` are in its literals, where they cost every program no code.
#[inline(never)]
fn placeholder(f: &mut fmt::Formatter<'_>, field: Field<'_>) -> fmt::Result {
    let flags = field.flags();
    if flags.has(FieldFlags::FLAGGED) {
        return Ok(());
    }
    if flags.has(FieldFlags::OPTIONAL_VALUE) && !flags.has(FieldFlags::ARITY) {
        return write!(f, "\x19[{}{}]\x1a", field.assign(), field.text(Tag::Hint));
    }
    if let Some(write) = field.frame.link.opening.program.parts.words_of_value.get() {
        return write(f, field);
    }
    first_word(f, field, "\x1f\x19", true)?;
    f.write_str(if is_list(flags) { "...\x1a" } else { "\x1a" })
}

const PLACED: FieldFlags =
    FieldFlags::POSITIONAL.or(FieldFlags::SUBCOMMAND).or(FieldFlags::UNKNOWN);

fn is_list(flags: FieldFlags) -> bool {
    flags.has(PLACED) && flags.has(FieldFlags::STACKABLE) && !flags.has(FieldFlags::ARITY)
}

/// The last two are for an option.
#[inline]
fn first_word(
    f: &mut fmt::Formatter<'_>,
    field: Field<'_>,
    gap: &str,
    is_needed: bool,
) -> fmt::Result {
    match field.has(PLACED) {
        true => bracketed(f, "\x19", field.is_always_required(), field),
        false => bracketed(f, gap, is_needed, field),
    }
}

/// The placeholder where a value may be attached, be several words, or have a terminator.
#[inline]
pub(crate) fn words_of_value(f: &mut fmt::Formatter<'_>, field: Field<'_>) -> fmt::Result {
    let (flags, arity) = (field.flags(), field.arity());
    let gap = if flags.has(FieldFlags::ATTACHED) { field.assign() } else { TIED };
    first_word(f, field, &format!("{gap}{PLACEHOLDER}"), arity.min > 0)?;
    // A hint with spaces names each of its words by itself.
    let mut shown = if field.text(Tag::Hint).contains(' ') { arity.min.max(1) } else { 1 };
    while shown < arity.min && arity.min <= 4 {
        bracketed(f, TIED, !flags.has(PLACED) || field.is_always_required(), field)?;
        shown += 1;
    }
    write!(f, "{}{FILLED}", if is_list(flags) || arity.max > shown { "..." } else { "" })?;
    field.terminator().map_or(Ok(()), |end| write!(f, "{TIED}{end}"))
}

/// A field with all of its names, short ones first: `-n, --number <N>`.
pub(crate) struct FullLabel<'a>(pub &'a Scope<'a>, pub Field<'a>);

impl Display for FullLabel<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        write_names(f, self, true, &mut separator)?;
        write_names(f, self, false, &mut separator)?;
        placeholder(f, self.1)
    }
}

#[inline(never)]
fn write_names(
    f: &mut fmt::Formatter<'_>,
    label: &FullLabel<'_>,
    are_short: bool,
    separator: &mut &str,
) -> fmt::Result {
    let no = if !are_short && label.1.has(FieldFlags::NEGATABLE) { "[no-]" } else { "" };
    for name in label.0.shown_names(label.1) {
        if name.is_short() == are_short {
            f.write_str(std::mem::replace(separator, ", "))?;
            write!(f, "{LITERAL}{}{no}{}{PLAIN}", name.lead(), name.stem())?;
        }
    }
    Ok(())
}

/// A command's declared name, or else the one that the program was run by.
#[inline]
pub(crate) fn name_of<'a>(scope: &Scope<'a>) -> Escaped<'a> {
    Escaped::long(match (scope.text(Tag::Name), program_name(scope.opening().program.word)) {
        ("", []) => b"program",
        ("", program) => program,
        (declared, _) => declared.as_bytes(),
    })
}

/// The word for a command on a line: `add`, or `[status]` for a fallback that was not named.
pub(super) struct Step<'a>(pub &'a Scope<'a>);

impl Display for Step<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (open, close) = if self.0.is_implied() { ("[", "]") } else { ("", "") };
        let name = self.0.parts.typed_name.get().unwrap_or(name_of)(self.0);
        write!(f, "{open}{name}{close}")
    }
}

/// The command whose words stand before this one's. An applet has none.
pub(crate) fn before<'a>(scope: &Scope<'a>) -> Option<&'a Scope<'a>> {
    scope.parent().filter(|_| scope.opening().reached != Reached::AsApplet)
}

/// The words that reach a command: `git remote add`.
#[derive(Debug)]
pub(crate) struct Path<'a>(pub &'a Scope<'a>);

impl Display for Path<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(parent) = before(self.0) {
            write!(f, "{} ", Path(parent))?;
        }
        Step(self.0).fmt(f)
    }
}

/// A condition: `with --fast`, `if --mode is tls`.
pub(crate) struct When<'a>(pub Condition<'a>);

impl Display for When<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Condition { field, word: Some(word) } => write!(f, "if {} is {word}", Title(field)),
            Condition { field, .. } if field.has(FieldFlags::SUBCOMMAND) => {
                f.write_str("with a subcommand")
            }
            Condition { field, .. } => write!(f, "with {}", Title(field)),
        }
    }
}
