//! One line: the walk through the commands of a value, beside their declarations.

use std::collections::BTreeSet;

use super::blame::{Clues, Outcome};
use super::choose::{Choice, Wishes};
use super::entry::{Entry, Finding, Note, chosen_default, default_bit, entries, part};
use super::mask;
use super::occurrence::{End, words_of};
use super::stretch::Stretch;
use crate::assign::{Parts, route};
use crate::bind::{Menu, Presence, Scope, Variant};
use crate::help::label::Title;
use crate::table::{CommandFlags, FieldFlags, Table};
use crate::value::spell::Spelled;

/// The notes on the entries of one command, and on its subcommands.
#[derive(Default)]
pub(super) struct Notes {
    own: Vec<Note>,
    below: Vec<Notes>,
}

pub(super) struct Draft<'d> {
    pub wishes: Wishes,
    /// What came of the line before this one.
    pub outcome: &'d Outcome,
    /// Whether to write each constant that is in doubt. The last stands for all the rest.
    pub guess: &'d [bool],
    /// Whether to turn off the switches of the groups that are not there.
    pub masks_file: bool,
    pub has_leading_comma: bool,
    /// In the order of the line.
    pub stretches: Vec<Stretch>,
    /// The titles of the globals that a subcommand conflicts with, until their own command has noted that.
    pub unwelcome: BTreeSet<String>,
    pub clues: Clues,
}

/// A command in the value.
#[derive(Clone, Copy)]
pub(super) struct Visit<'v> {
    pub value: &'v Spelled,
    /// What the last line gave in its place.
    pub came_back: Option<&'v Spelled>,
    /// The place of the stretch of the command above.
    pub parent: Option<usize>,
    /// What would take the word after it and its subcommands: `Open` for a name, `Seam` for a plain
    /// word, which starts an external subcommand. `None` at the end of the line.
    pub next: Option<End>,
}

impl Draft<'_> {
    /// Adds the stretches of a command and of its subcommands.
    #[inline]
    pub fn command(
        &mut self,
        parts: &Parts,
        scope: &Scope<'_>,
        visit: Visit<'_>,
        notes: &mut Notes,
    ) {
        let options = parts.options(scope);
        let mut entries = entries(options, visit.value, self.has_leading_comma);
        notes.own.resize(entries.len(), Note::default());
        for (entry, note) in entries.iter_mut().zip(&mut notes.own) {
            self.learn(scope, entry, note, visit);
        }

        let menu = scope.menu();
        let row = menu.map_or(Vec::new(), |menu| subcommands(&menu, visit.value));
        let starts_with = |flag| row.first().is_some_and(|(it, _)| it.record.flags.has(flag));
        let is_fallback = starts_with(CommandFlags::FALLBACK);
        let name =
            entries.iter().find(|it| it.field.has(FieldFlags::SUBCOMMAND) && it.is_writable());
        name.filter(|_| is_fallback).inspect(|it| it.set(Presence::Off));
        let placed = entries.iter().filter(|it| it.field.has(FieldFlags::POSITIONAL));
        let mut words = placed.flat_map(Entry::occurrences).flat_map(|it| &it.words);
        let has_help = !row.is_empty() && words.any(|word| route::is_help(scope, word));
        let fills_positionals =
            has_help || starts_with(CommandFlags::EXTERNAL) || visit.next == Some(End::Seam);

        let mut choice = Choice { options, entries: &entries, fills_positionals, dead_ends: 0 };
        // If that fails, the parse says which relation is broken.
        if choice.write_needs(name.filter(|_| !is_fallback)) {
            choice.write_wishes(self.wishes);
        }

        let (own, mut next) = (self.stretches.len(), visit.next);
        self.stretches.push(Stretch::default());
        if let Some(menu) = menu.filter(|menu| menu.field.seen().is_set()) {
            self.row(parts, &menu, &row, visit, notes);
            next = Some(if starts_with(CommandFlags::EXTERNAL) { End::Seam } else { End::Open });
        }
        let below = &mut self.stretches[own + 1..];
        let reaches_end = visit.next.is_none() && !below.last().is_some_and(|it| it.is_external);
        let stretch = |next| {
            let mut own =
                Stretch::of(options, &entries, fills_positionals || next == Some(End::Seam));
            if self.masks_file {
                own.options.extend(mask::switches(options));
            }
            Stretch { parent: visit.parent, reaches_end, next, escapes_help: has_help, ..own }
        };
        let close = |choice: &mut Choice<'_>, next| {
            let so_far = stretch(next);
            if so_far.is_left_open() {
                let closes = |it: &&Entry<'_>| {
                    it.is_option()
                        && it.occurrences().last().is_some_and(|it| it.end < so_far.bar())
                };
                choice.write_any(choice.entries.iter().filter(closes).collect());
            }
        };
        close(&mut choice, next);
        if let Some(name) = name.filter(|_| is_fallback) {
            let lead = std::mem::take(&mut below[0].lead);
            let is_silent = below.iter().all(Stretch::is_empty);
            if stretch(next).lets_name_follow(is_silent && visit.next.is_none()) {
                choice.write_any(vec![name]);
            }
            if name.is_written() {
                below[0].lead = lead;
            } else {
                next = if is_silent { visit.next } else { Some(End::Seam) };
                close(&mut choice, next);
            }
        }
        self.stretches[own] = stretch(next);
        choice.call_on_parents();
        for (entry, note) in entries.iter().zip(&mut notes.own) {
            let is_global = entry.field.has(FieldFlags::GLOBAL) && entry.is_option();
            if is_global && self.unwelcome.remove(&Title(entry.field).to_string()) {
                note.finding = note.finding.max(Finding::Avoided);
            }
            note.was_written = entry.field.frame.is_present().then(|| entry.is_written());
            note.default = default_bit(chosen_default(&entries, entry.field));
        }
        self.unwelcome.extend(choice.rivals_above().map(|it| Title(it).to_string()));
    }

    /// Takes in what the last line showed of an entry.
    #[inline]
    fn learn<'a>(
        &mut self,
        scope: &'a Scope<'a>,
        entry: &mut Entry<'a>,
        note: &mut Note,
        visit: Visit<'_>,
    ) {
        entry.note = *note;
        let is_wrong = match self.outcome {
            Outcome::Refused(error) => entry.is_refused_by(error),
            _ => visit.came_back.is_some_and(|other| {
                entry.is_wrong_in(other) && !entry.waits_for_condition(visit.value, other)
            }),
        };
        if is_wrong {
            entry.reverse();
        }
        *note = entry.note;
        self.clues.add(scope, entry, is_wrong, self.outcome);
        if entry.occurrences.is_ok() && !entry.is_needed() && entry.value.mute().is_some() {
            if let Some(is_set) = self.guess.get(self.clues.in_doubt).or(self.guess.last()) {
                entry.note.finding = if *is_set { Finding::Needed } else { Finding::Avoided };
            }
            self.clues.in_doubt += 1;
        }
    }

    #[inline]
    fn row(
        &mut self,
        parts: &Parts,
        menu: &Menu<'_>,
        row: &[(Variant, &Spelled)],
        above: Visit<'_>,
        notes: &mut Notes,
    ) {
        let parent = self.stretches.len().checked_sub(1);
        let mut others = above.came_back.map_or(Vec::new(), |it| subcommands(menu, it));
        // Once a name is lost, the words after it are in the wrong commands and prove nothing.
        if !others.iter().map(|(it, _)| it.ordinal).eq(row.iter().map(|(it, _)| it.ordinal)) {
            others.clear();
        }
        let is_external = |variant: &Variant| variant.record.flags.has(CommandFlags::EXTERNAL);
        notes.below.resize_with(row.len(), Notes::default);
        let external = row.last().filter(|(it, _)| is_external(it));
        let lead = external.and_then(|(_, it)| words_of(it, None).ok()).unwrap_or_default();
        let mut starts_as_option = false;
        for (place, ((variant, value), notes)) in row.iter().zip(&mut notes.below).enumerate() {
            if is_external(variant) {
                self.stretches.push(Stretch {
                    lead,
                    is_external: true,
                    starts_as_option,
                    parent,
                    ..Stretch::default()
                });
                break;
            }
            let next = row
                .get(place + 1)
                .map(|(it, _)| if is_external(it) { End::Seam } else { End::Open });
            let (own, came_back) = (self.stretches.len(), others.get(place).map(|(_, it)| *it));
            let visit = Visit { value, came_back, parent, next: next.or(above.next) };
            menu.look(*variant, &mut |scope| {
                self.command(parts, scope, visit, notes);
                starts_as_option =
                    lead.first().is_some_and(|it| parts.options(scope).is_option(it));
            });
            self.stretches[own]
                .lead
                .extend(variant.record.names().next().map(|it| it.text.to_vec()));
        }
    }
}

/// Each subcommand in the value of a command, with what it holds.
#[inline]
fn subcommands<'v>(menu: &Menu<'_>, command: &'v Spelled) -> Vec<(Variant, &'v Spelled)> {
    let row = match part(command, menu.field).map(Spelled::unwrapped) {
        Some(Spelled::Items(row)) => &row[..],
        one => one.map_or(&[][..], std::slice::from_ref),
    };
    let variant = |value| {
        let (ordinal, held) = chosen(&menu.table, value)?;
        Some((menu.find(CommandFlags::NONE, &mut |it| it.ordinal == ordinal)?, held))
    };
    row.iter().filter_map(variant).collect()
}

/// The place of a variant with flattened enums counted in, and what it holds.
fn chosen<'v>(table: &Table, value: &'v Spelled) -> Option<(usize, &'v Spelled)> {
    let Spelled::Variant(place, held) = value.unwrapped() else { return None };
    let flattened =
        table.variants().take(*place).filter(|it| it.flags.has(CommandFlags::FLATTEN)).count();
    let in_flattened: usize =
        table.flattened.iter().take(flattened).map(Table::count_variants).sum();
    let before = place - flattened + in_flattened;
    if !table.variants().nth(*place)?.flags.has(CommandFlags::FLATTEN) {
        return Some((before, held));
    }
    let (ordinal, held) = chosen(table.flattened.get(flattened)?, held)?;
    Some((before + ordinal, held))
}
