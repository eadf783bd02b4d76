//! The help page, as paragraphs and rows that are laid out later, for whatever width is wanted.

use super::label::FullLabel;
use super::notes::{self, Length, Notes};
use super::{Parts, facts, headings, usage};
use crate::bind::{Field, Name, Scope};
use crate::layout::cut;
use crate::layout::mark::{END, NOTE, PLAIN, TIE};
use crate::styled::Styled;
use crate::table::{FieldFlags, Tag};

/// Writes the whole page of a command.
pub(crate) fn write(parts: &Parts, scope: &Scope<'_>, length: Length, out: &mut Styled) {
    let page = Page::new(parts, scope, length);
    let doc = page.shown(scope.text(Tag::Doc));
    if !doc.is_empty() {
        write!(out, "{doc}\n{END}");
    }
    usage::paragraph(parts, scope, out);
    parts.subcommands.get().inspect(|part| (part.sections)(scope, out));
    parts.headings.get().unwrap_or(headings::each_usual)(scope, &mut |heading, heading_of| {
        page.section(heading, &|field| heading_of(scope, field) == heading, out);
    });
    parts.subcommands.get().inspect(|part| (part.fallback)(parts, scope, length, out));
    let epilog = scope.text(Tag::Epilog).trim_ascii_end();
    if !epilog.is_empty() {
        write!(out, "\n{epilog}{END}");
    }
}

/// Writes the row of the option or positional that has this name, and says whether one has.
pub(crate) fn write_topic(
    parts: &Parts,
    scope: &Scope<'_>,
    topic: &[u8],
    out: &mut Styled,
) -> bool {
    let is_topic = |field: &Field<'_>| {
        let hint = field.record().text(Tag::Hint).as_bytes();
        field.has(FieldFlags::POSITIONAL) && hint.eq_ignore_ascii_case(topic)
            || field.names().any(|name| name.stem().as_bytes() == topic)
    };
    let field = scope.listed().find(is_topic).filter(|field| !field.has(FieldFlags::HELP));
    let page = Page { has_shorts: false, ..Page::new(parts, scope, Length::Long) };
    field.map(|field| page.row(field, out)).is_some()
}

/// The name by which to ask for the fullest help, if there is one.
#[inline(never)]
pub(crate) fn name_of_help<'a>(scope: &'a Scope<'a>) -> Option<Name<'a>> {
    scope.names().filter(|name| name.field.has(FieldFlags::HELP) && scope.shows(name)).last()
}

pub(super) struct Page<'a> {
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
    pub fn new(parts: &'a Parts, scope: &'a Scope<'a>, length: Length) -> Self {
        let goes_on = |doc| cut(doc, b'\n').1.is_some();
        let (mut has_shorts, mut has_more) = (false, goes_on(scope.text(Tag::Doc)));
        for field in scope.listed() {
            has_shorts |= has_short(scope, field);
            has_more |= parts.choices.get().is_some_and(|choices| (choices.are_described)(field));
            has_more |= goes_on(field.record().text(Tag::Doc));
            // Only its type knows whether the words of a `Choice` are ASCII.
            parts.wide_text.set(parts.wide_text.get().or(field.info().measure));
        }
        Self { parts, scope, length, has_shorts, has_more }
    }

    /// As much of a doc comment as this page shows.
    #[inline(never)]
    fn shown(&self, doc: &'static str) -> &'static str {
        if self.length == Length::Long { doc } else { notes::summary(doc) }
    }

    pub fn section(&self, heading: &str, is_in_it: &dyn Fn(Field<'a>) -> bool, out: &mut Styled) {
        let start = out.0.len();
        for field in self.scope.listed().filter(|field| is_in_it(*field)) {
            if out.0.len() == start {
                notes::write_heading(heading, out);
            }
            self.row(field, out);
        }
    }

    #[inline(never)]
    fn row(&self, field: Field<'a>, out: &mut Styled) {
        let Self { parts, scope, length, .. } = *self;
        if self.has_shorts && !field.has(FieldFlags::POSITIONAL) && !has_short(scope, field) {
            out.add("    ");
        }
        write!(out, "{}", FullLabel(scope, field));
        let mut notes = Notes::after(self.shown(field.record().text(Tag::Doc)), out);
        let choices = parts.choices.get();
        let listed = choices.filter(|it| length == Length::Long && (it.are_described)(field));
        if let (Some(choices), None) = (choices, listed) {
            notes.add("possible values: ", (choices.joined)(field).as_str());
        }
        facts::add_all(parts, scope, field, &mut notes);
        listed.inspect(|choices| (choices.list)(field, &mut notes));
        if self.has_more && length == Length::Short && field.has(FieldFlags::HELP) {
            if let Some(name) = name_of_help(scope).filter(|name| !name.is_short()) {
                write!(notes.out, " {NOTE}[more{TIE}with:{TIE}{PLAIN}{name}{NOTE}]{PLAIN}");
            }
        }
        write!(out, "{END}");
    }
}

#[inline(never)]
fn has_short<'a>(scope: &'a Scope<'a>, field: Field<'a>) -> bool {
    field.names().any(|name| name.is_short() && scope.shows(&name))
}
