//! The help page, as paragraphs and rows that are laid out later, for whatever width is wanted.

use super::label::FullLabel;
use super::parts::HeadingOf;
use super::row::{self, Length, Notes};
use super::{Parts, around, headings, notes, usage};
use crate::bind::{Field, Match, Name, Scope, Spelling};
use crate::layout::mark::{END, NOTE, PLAIN, TIE};
use crate::styled::Styled;
use crate::table::{Entries, FieldFlags, Tag};

/// Writes the whole page of a command.
#[inline(never)]
pub(crate) fn write(parts: &Parts, scope: &Scope<'_>, length: Length, out: &mut Styled) {
    let (mut page, head) = (Page::new(parts, scope, length), scope.head(Tag::Doc));
    page.has_more |= goes_on(&head);
    let doc = row::text(&head, length);
    if !doc.is_empty() {
        write!(out, "{doc}\n{END}");
    }
    usage::paragraph(parts, scope, out);
    parts.subcommands.get().inspect(|part| (part.sections)(parts, scope, out));
    let (headings, mut next) = (parts.headings.get(), Some(headings::OPTIONS));
    let heading_of = headings.map_or(headings::usual as HeadingOf, |headings| headings.of);
    page.section(headings::ARGUMENTS, heading_of, out);
    while let Some(heading) = next {
        page.section(heading, heading_of, out);
        next = headings.and_then(|headings| (headings.next)(parts, scope, heading));
    }
    parts.fallback.get().inspect(|write| write(parts, scope, length, out));
    match parts.around.get() {
        Some(write) => write(scope, length, out),
        None => around::usual(scope, length, out),
    }
}

/// Writes the row of the option or positional that has this name, and says whether one has.
#[inline(never)]
pub(crate) fn write_topic(
    parts: &Parts,
    scope: &Scope<'_>,
    topic: &[u8],
    out: &mut Styled,
) -> bool {
    for field in scope.listed() {
        if !field.has(FieldFlags::HELP) && is_called(field, topic) {
            let page = Page { has_shorts: false, ..Page::new(parts, scope, Length::Long) };
            page.row(field, out);
            return true;
        }
    }
    false
}

/// Writes one section of a command's page.
#[inline(never)]
pub(super) fn write_section(
    parts: &Parts,
    scope: &Scope<'_>,
    length: Length,
    heading: &str,
    heading_of: HeadingOf,
    out: &mut Styled,
) {
    Page::new(parts, scope, length).section(heading, heading_of, out);
}

fn is_called(field: Field<'_>, topic: &[u8]) -> bool {
    // `eq_ignore_ascii_case` would link a version for long texts too.
    let is_hint = || {
        let mut hint = field.text(Tag::Hint).bytes();
        topic.iter().all(|byte| hint.next().is_some_and(|it| it | 0x20 == byte | 0x20))
            && hint.len() == 0
    };
    field.has(FieldFlags::POSITIONAL) && is_hint()
        || field.names().any(|name| name.stem().as_bytes() == topic)
}

/// The name by which to ask for the fullest help, if there is one.
#[inline(never)]
pub(crate) fn name_of_help<'a>(scope: &'a Scope<'a>) -> Option<Name<'a>> {
    let mut names = scope.shown_names(scope.reachable().find(|field| field.has(FieldFlags::HELP))?);
    let short = names.next();
    names.next().or(short)
}

/// The page that a name of a help option asks for.
pub(crate) fn length_for(option: Match<'_>) -> Length {
    let is_short = option.spelling == Spelling::Short;
    let other = if is_short { FieldFlags::SHOWS_LONG } else { FieldFlags::SHOWS_SHORT };
    if is_short != option.field.has(other) { Length::Short } else { Length::Long }
}

struct Page<'a> {
    parts: &'a Parts,
    scope: &'a Scope<'a>,
    length: Length,
    /// Some option has a short name, so the long ones are indented to line up.
    has_shorts: bool,
    /// The long page says more than the short one.
    has_more: bool,
}

impl<'a> Page<'a> {
    #[inline(never)]
    fn new(parts: &'a Parts, scope: &'a Scope<'a>, length: Length) -> Self {
        let mut has_shorts = false;
        let mut has_more =
            parts.long_page_has_more.get().is_some_and(|has_more| has_more(parts, scope));
        for field in scope.listed() {
            has_shorts |= has_short(scope, field);
            has_more |= parts.choices.get().is_some_and(|choices| (choices.survey)(parts, field));
            has_more |= goes_on(&field.record());
        }
        Self { parts, scope, length, has_shorts, has_more }
    }

    #[inline(never)]
    fn section(&self, heading: &str, heading_of: HeadingOf, out: &mut Styled) {
        let (start, mut place) = (out.0.len(), 0);
        for mut field in self.scope.listed() {
            if let Some(order) = self.parts.order.get() {
                let Some(row) = (order.next_row)(self.scope, self.length, &mut place) else {
                    break;
                };
                field = row;
            }
            if heading_of(self.scope, field) == heading {
                if out.0.len() == start {
                    row::write_heading(heading, out);
                }
                self.row(field, out);
            }
        }
    }

    #[inline(never)]
    fn row(&self, field: Field<'a>, out: &mut Styled) {
        let Self { parts, scope, length, .. } = *self;
        if self.has_shorts && !field.has(FieldFlags::POSITIONAL) && !has_short(scope, field) {
            out.add("    ");
        }
        write!(out, "{}", FullLabel(scope, field));
        let mut notes = Notes::after(row::text(&field.record(), length), length, out);
        match parts.choices.get() {
            Some(choices) => (choices.notes)(parts, scope, field, &mut notes),
            None => notes::add_all(parts, scope, field, &mut notes),
        }
        if self.has_more && length == Length::Short && field.has(FieldFlags::HELP) {
            let is_long =
                |name: &Name<'_>| !name.is_short() && !name.field.has(FieldFlags::SHOWS_SHORT);
            if let Some(name) = name_of_help(scope).filter(is_long) {
                write!(notes.out, " {NOTE}[more{TIE}with:{TIE}{PLAIN}{name}{NOTE}]{PLAIN}");
            }
        }
        out.mark(END);
    }
}

/// Whether the long page has a row, a note or an epilog that the short one has not.
pub(crate) fn long_page_has_more(parts: &Parts, scope: &Scope<'_>) -> bool {
    let has_notes =
        |field| parts.relations.get().is_some_and(|part| (part.has_notes)(scope, field));
    !scope.text(Tag::LongEpilog).is_empty()
        || scope.listed().any(|field| field.has(FieldFlags::HIDE_SHORT) || has_notes(field))
}

/// Whether the long page has another text than the short one.
#[inline(never)]
fn goes_on(record: &Entries) -> bool {
    row::text(record, Length::Short) != record.text(Tag::Doc)
}

#[inline(never)]
fn has_short<'a>(scope: &'a Scope<'a>, field: Field<'a>) -> bool {
    scope.shown_names(field).any(|name| name.is_short())
}
