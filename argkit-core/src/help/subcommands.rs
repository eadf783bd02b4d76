//! Subcommands in their parent's usage and page, and what their parents add to their own usage.

use super::label::{self, Step};
use super::parts::{Below, Parts, Subcommands};
use super::row::{self, Length, Notes};
use super::{order, page, usage};
use crate::bind::{Field, Menu, Scope};
use crate::layout::mark::{END, FILLED, LITERAL, PLACEHOLDER, PLAIN};
use crate::styled::Styled;
use crate::table::{CommandFlags, FieldFlags, Tag, as_str, intern};

pub(crate) const PART: Subcommands = Subcommands { before_name, placeholder, sections };

pub(crate) const HELP_DOC: &str = "Print help on a command or an option.";
const COMMANDS: &str = "Commands";

/// Each command above, with all that it requires and that cannot be typed further down.
#[inline]
fn before_name(parts: &Parts, leaf: &Scope<'_>, out: &mut Styled) {
    #[inline]
    fn write<'a>(parts: &Parts, leaf: &'a Scope<'a>, scope: &'a Scope<'a>, out: &mut Styled) {
        let Some(parent) = label::before(scope) else { return };
        write(parts, leaf, parent, out);
        write!(out, "{}", Step(parent));
        let subcommand =
            scope.opening().menu.map(|menu| menu.field).filter(|_| !scope.is_implied());
        let mut due = Styled::default();
        usage::arguments(parts, parent, Some(&Below { is_due, leaf, subcommand }), &mut due);
        if !due.0.is_empty() {
            write!(out, "{PLAIN}{}{LITERAL}", due.as_str());
        }
        out.add(" ");
    }

    write(parts, leaf, leaf, out);
}

/// Whether a field is a positional list whose terminator a required positional waits for.
fn must_be_ended(scope: &Scope<'_>, field: Field<'_>) -> bool {
    let mut from_it = scope.fields().with(FieldFlags::POSITIONAL).skip_while(|it| *it != field);
    field.terminator().is_some() && from_it.any(Field::is_always_required)
}

fn placeholder(parts: &Parts, scope: &Scope<'_>, out: &mut Styled) {
    let mut is_written = |menu: &Menu<'_>| {
        parts.relations.get().is_some_and(|part| (part.in_place)(scope, menu.field, None, out))
    };
    if let Some(menu) = scope.shown_menu().filter(|menu| !is_written(menu)) {
        let is_required = is_needed(parts, &menu);
        let (word, more) = (
            if is_required { "<COMMAND>" } else { "[COMMAND]" },
            if menu.is_row() { "..." } else { "" },
        );
        write!(out, " {PLACEHOLDER}{word}{more}{FILLED}");
    }
    parts.rest.get().inspect(|rest| (rest.at_end)(scope, out));
}

/// Whether a line must name a subcommand. It need not if the fallback can do with no words.
pub(super) fn is_needed(parts: &Parts, menu: &Menu<'_>) -> bool {
    let fallback = menu.with_flag(CommandFlags::FALLBACK).filter(|_| !menu.scope.is_deepest());
    let mut needs_words = menu.field.is_always_required();
    if let Some(variant) = fallback {
        menu.look(variant, &mut |scope| {
            let mut fields = scope.fields().filter(|it| !it.has(FieldFlags::SUBCOMMAND));
            needs_words = fields.any(Field::is_always_required)
                || parts.relations.get().is_some_and(|part| (part.has_demands)(scope))
                || scope.menu().is_some_and(|menu| is_needed(parts, &menu));
        });
    }
    needs_words
}

/// The section of its parent's page that a subcommand stands in.
pub(crate) fn heading(scope: &Scope<'_>) -> &'static str {
    let (own, opening) = (scope.head(Tag::Heading).get(Tag::Heading), scope.opening());
    let declared = own.or_else(|| opening.menu?.text_for(&opening.variant, Tag::Heading));
    declared
        .filter(|it| !it.is_empty())
        .unwrap_or_else(|| opening.menu.map_or(COMMANDS, usual_heading))
}

/// The section of a subcommand that declares none.
pub(crate) fn usual_heading(menu: &Menu<'_>) -> &'static str {
    Some(menu.field.heading()).filter(|heading| !heading.is_empty()).unwrap_or(COMMANDS)
}

/// The notes after a subcommand's summary.
pub(crate) fn add_notes(scope: &Scope<'_>, notes: &mut Notes<'_>) {
    if scope.has(CommandFlags::FALLBACK) {
        notes.add("", "default");
    }
    if scope.has(CommandFlags::DEPRECATED) {
        notes.add_deprecation(scope.text(Tag::Deprecated));
    }
}

/// Rows under their headings, which stand in the order first met.
#[derive(Default)]
struct Sections(Vec<(&'static str, Styled)>);

impl Sections {
    /// Writes the name and the text of a row. Its notes and its end come next.
    #[inline(never)]
    fn start_row(&mut self, heading: &'static str, name: &str, summary: &str) -> Notes<'_> {
        let place = self.0.iter().position(|section| section.0 == heading).unwrap_or(self.0.len());
        if place == self.0.len() {
            self.0.push((heading, Styled::default()));
        }
        let rows = &mut self.0[place].1;
        rows.add(name);
        Notes::after(summary, Length::Short, rows)
    }
}

/// All that a subcommand is listed as: `test, t`.
pub(crate) fn names(scope: &Scope<'_>) -> impl Iterator<Item = &'static str> + use<> {
    scope.opening().variant.record.all(Tag::Name).map(as_str)
}

#[inline]
fn sections(parts: &Parts, scope: &Scope<'_>, out: &mut Styled) {
    let Some(menu) = scope.shown_menu() else { return };
    let mut sections = Sections::default();
    order::each_subcommand(parts, &menu, &mut |scope| {
        if scope.has(CommandFlags::HIDDEN) {
            return;
        }
        let mut label = Styled::default();
        for name in names(scope) {
            label.separate(0, ", ");
            write!(label, "{LITERAL}{name}{PLAIN}");
        }
        let summary = row::text(&scope.head(Tag::Doc), Length::Short);
        let mut row = sections.start_row(heading(scope), label.as_str(), summary);
        add_notes(scope, &mut row);
        row.out.mark(END);
    });
    if menu.has_help() {
        let label = format!("{LITERAL}help{PLAIN}");
        sections.start_row(usual_heading(&menu), &label, HELP_DOC).out.mark(END);
    }
    for (heading, rows) in &sections.0 {
        row::write_heading(heading, out);
        out.add(rows.as_str());
    }
}

#[inline]
pub(crate) fn fallback(parts: &Parts, scope: &Scope<'_>, length: Length, out: &mut Styled) {
    let Some(menu) = scope.shown_menu() else { return };
    let Some(variant) = menu.with_flag(CommandFlags::FALLBACK) else { return };
    menu.look(variant, &mut |scope| {
        let heading_of = |scope: &Scope<'_>, field: Field<'_>| {
            if scope.owns(field) && !field.has(FieldFlags::BUILT_IN) {
                heading_of_fallback(scope)
            } else {
                ""
            }
        };
        if !scope.has(CommandFlags::HIDDEN) {
            page::write_section(parts, scope, length, heading_of_fallback(scope), heading_of, out);
        }
    });
}

#[inline]
fn heading_of_fallback(scope: &Scope<'_>) -> &'static str {
    intern(format!("With no command, as for '{}'", label::name_of(scope)))
}

/// Above the last command, a usage line has only what could not be typed later.
fn is_due(scope: &Scope<'_>, leaf: &Scope<'_>, field: Field<'_>) -> bool {
    (field.is_always_required() || must_be_ended(scope, field))
        && scope.owns(field)
        && !leaf.offers(field)
}
