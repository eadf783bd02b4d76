//! What each feature adds to a page.

use super::row::{Length, Notes};
use crate::bind::{Field, Menu, Part, Scope, Variant};
use crate::layout::{Measure, WriteLines};
use crate::styled::Styled;

type AddNotes = for<'a> fn(&'a Scope<'a>, Field<'a>, &mut Notes<'_>);

/// Where the line goes on below a command: to `leaf`, whose usage this is.
#[derive(Clone, Copy)]
pub(crate) struct Below<'a> {
    pub leaf: &'a Scope<'a>,
    /// Whether a field of the command is shown. A pointer, so that it is linked only with subcommands.
    pub is_due: fn(&Scope<'_>, &Scope<'_>, Field<'_>) -> bool,
    /// The command's `subcommand` field, if a word names the subcommand.
    pub subcommand: Option<Field<'a>>,
}

#[derive(Default)]
pub(crate) struct Parts {
    pub wide_text: Part<Measure>,
    pub tables: Part<WriteLines>,
    pub choices: Part<&'static Choices>,
    pub headings: Part<&'static Headings>,
    pub subcommands: Part<&'static Subcommands>,
    /// Writes the section of what may be typed in place of a subcommand.
    pub fallback: Part<fn(&Parts, &Scope<'_>, Length, &mut Styled)>,
    pub relations: Part<&'static Relations>,
    pub order: Part<&'static Order>,
    pub around: Part<fn(&Scope<'_>, Length, &mut Styled)>,
    pub long_page_has_more: Part<fn(&Parts, &Scope<'_>) -> bool>,
    /// Writes the arguments of a usage line so that no list takes what follows it.
    pub arity: Part<fn(&Parts, &Scope<'_>, Option<&Below<'_>>, &mut Styled)>,
    pub env: Part<AddNotes>,
    pub deprecation: Part<AddNotes>,
    /// For a default that a group, a base or a condition may stand in for.
    pub defaults: Part<AddNotes>,
    pub rest: Part<&'static Rest>,
}

/// The section that a field's row stands in.
pub(crate) type HeadingOf = fn(&Scope<'_>, Field<'_>) -> &'static str;

pub(crate) struct Headings {
    pub of: HeadingOf,
    /// The section after this one.
    pub next: fn(&Parts, &Scope<'_>, &str) -> Option<&'static str>,
}

pub(crate) struct Order {
    /// All that a command offers.
    pub fields: for<'a> fn(&'a Scope<'a>) -> Vec<Field<'a>>,
    /// The row of a page that is at or after this place among them, which it moves past.
    pub next_row: for<'a> fn(&'a Scope<'a>, Length, &mut usize) -> Option<Field<'a>>,
    pub subcommands: fn(&Menu<'_>) -> Vec<Variant>,
}

pub(crate) struct Choices {
    /// `always, never, auto`
    pub joined: fn(Field<'_>) -> Styled,
    /// Readies a page for a field's words, and says whether the long page has more on them.
    pub survey: fn(&Parts, Field<'_>) -> bool,
    /// All of a field's notes, with its words among them.
    pub notes: fn(&Parts, &Scope<'_>, Field<'_>, &mut Notes<'_>),
}

pub(crate) struct Subcommands {
    /// Writes what goes before a subcommand's name in its usage.
    pub before_name: fn(&Parts, &Scope<'_>, &mut Styled),
    /// Writes `<COMMAND>`, and what follows that.
    pub placeholder: fn(&Parts, &Scope<'_>, &mut Styled),
    pub sections: fn(&Parts, &Scope<'_>, &mut Styled),
}

pub(crate) struct Relations {
    pub notes: AddNotes,
    pub has_notes: for<'a> fn(&'a Scope<'a>, Field<'a>) -> bool,
    /// Whether relations make a line need anything.
    pub has_demands: fn(&Scope<'_>) -> bool,
    /// Writes the options that relations make a line need, but for those beside a positional.
    pub usage: fn(&Scope<'_>, Option<Field<'_>>, &mut Styled),
    /// Writes a positional or a subcommand that relations make a line need, and says whether it is one.
    pub in_place: fn(&Scope<'_>, Field<'_>, Option<Field<'_>>, &mut Styled) -> bool,
}

/// For a usage line with a `rest` or `last` list.
pub(crate) struct Rest {
    /// Says whether it has dealt with a field.
    pub in_place: fn(&Scope<'_>, Field<'_>, &mut Styled) -> bool,
    /// Writes what follows the subcommand.
    pub at_end: fn(&Scope<'_>, &mut Styled),
}
