//! One line: the walk through the commands of a value, beside their declarations.

use std::collections::BTreeSet;

use super::blame::{Clues, Outcome};
use super::choose::{Choice, Wishes};
use super::entry::{Entry, chosen_default, default_bit, entries, on_line};
use super::items::texts;
use super::join::Join;
use super::notes::{Finding, Note, Notes};
use super::occurrence::End;
use super::parts::subcommands;
use super::settings::{Offers, Winners};
use super::stretch::Stretch;
use crate::assign::{Options, Parts};
use crate::bind::{Field, Menu, Presence, Scope, Variant};
use crate::table::{CommandFlags, FieldFlags};
use crate::value::spell::Spelled;

pub(super) struct Draft<'d> {
    pub wishes: Wishes,
    /// What came of the line before this one.
    pub outcome: &'d Outcome,
    /// Whether to write each constant that is in doubt. The last stands for all the rest.
    pub guess: &'d [bool],
    pub winners: Winners<'d>,
    pub has_leading_comma: bool,
    /// In the order of the line.
    pub stretches: Vec<Stretch>,
    /// The globals that a subcommand conflicts with, by identity, until their own command has noted that.
    pub unwelcome: BTreeSet<usize>,
    /// Those whose settings only a subcommand can keep out, until one has.
    pub to_oust: BTreeSet<usize>,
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
    /// It is best left with no words, as it would then take the `--` of a `last` list above it.
    pub is_before_rest: bool,
    /// Whether the commands above have words that give a global, should it require one.
    pub can_give: &'v dyn Fn(Field<'_>) -> bool,
}

impl<'d> Draft<'d> {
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
        let (entries, offers) = self.entries(options, visit, notes);
        let menu = scope.menu();
        let row = menu.map_or(Vec::new(), |menu| subcommands(&menu, visit.value));
        let is_fallback =
            row.first().is_some_and(|(it, _)| it.record.flags.has(CommandFlags::FALLBACK));
        let name =
            entries.iter().find(|it| it.field.has(FieldFlags::SUBCOMMAND) && it.is_writable());
        let (name, fallback) = if is_fallback { (None, name) } else { (name, None) };
        fallback.inspect(|it| it.field.set_seen(on_line(Presence::Off)));

        let join = Join::new(options, &entries, &row, visit.next);
        let mut choice =
            Choice::new(options, &entries, offers, visit.can_give, join.fills_positionals);
        self.choose(&mut choice, name, visit);

        let (own, mut next) = (self.stretches.len(), visit.next);
        self.stretches.push(Stretch::default());
        if let Some(menu) = menu.filter(|menu| menu.field.seen().is_set()) {
            let has_rest =
                entries.iter().any(|it| it.field.has(FieldFlags::REST) && it.is_written());
            let is_before_rest = visit.is_before_rest || is_fallback && has_rest;
            let own = entries.iter().filter(|it| it.is_option() && it.seen.is_given());
            let can_give = &|global: Field<'_>| {
                own.clone().any(|it| it.field.identity() == global.identity())
                    || (visit.can_give)(global)
            };
            self.row(parts, &menu, &row, Visit { is_before_rest, can_give, ..visit }, notes);
            choice.answer_calls();
            next = Some(row.first().map_or(End::Open, |(it, _)| end_before(it)));
        }
        let below = &mut self.stretches[own + 1..];
        join.close(&mut choice, next, below);
        if let Some(name) = fallback {
            // A name would keep the fallback above this one from following a `--`.
            let is_terse =
                visit.is_before_rest || matches!(self.wishes, Wishes::None | Wishes::Settings);
            next = join.lead_to_fallback(&mut choice, name, is_terse, below);
        }
        self.stretches[own] = Stretch { parent: visit.parent, ..join.stretch(next, below) };
        choice.call_on_parents();
        self.take_notes(&entries, notes);
        self.unwelcome.extend(choice.rivals_above().map(Field::identity));
    }

    /// The fields of a command, with what the earlier lines and a settings file say of them.
    #[inline]
    fn entries<'a>(
        &mut self,
        options: Options<'a>,
        visit: Visit<'a>,
        notes: &mut Notes,
    ) -> (Vec<Entry<'a>>, Offers<'a>)
    where
        'd: 'a,
    {
        let scope = options.scope;
        let mut entries = entries(options, visit.value, self.has_leading_comma);
        let offers = Offers::new(scope, &notes.offers, self.winners);
        notes.own.resize(entries.len(), Note::default());
        for (entry, note) in entries.iter_mut().zip(&mut notes.own) {
            self.learn(scope, entry, note, visit);
            offers.bear_on(scope, entry, self.wishes == Wishes::Settings);
        }
        entries.extend(offers.switches_off(options, visit.value));
        self.clues.has_settings |= !offers.all.is_empty();
        (entries, offers)
    }

    /// Writes what a command needs and is wished to hold, beside the `name` of its subcommand.
    #[inline]
    fn choose<'a>(&mut self, choice: &mut Choice<'a>, name: Option<&Entry<'a>>, visit: Visit<'_>) {
        // If that fails, the parse says which relation is broken.
        let is_met = choice.write_needs(name);
        if is_met {
            for global in &self.to_oust {
                choice.oust(&|it| it.identity() == *global);
            }
            choice.write_wishes(if visit.is_before_rest { Wishes::None } else { self.wishes });
        }
        if !is_met || choice.has_retried {
            self.unwelcome.extend(choice.obstacles_above().map(Field::identity));
        }
        choice.rivals_above().for_each(|it| _ = self.to_oust.remove(&it.identity()));
        self.to_oust.extend(choice.tolerated.iter().map(|it| it.identity()));
    }

    /// Notes what this line does with each entry, and which of them its subcommands rule out.
    #[inline]
    fn take_notes(&mut self, entries: &[Entry<'_>], notes: &mut Notes) {
        for (entry, note) in entries.iter().zip(&mut notes.own) {
            self.to_oust.remove(&entry.field.identity());
            if self.unwelcome.remove(&entry.field.identity()) && entry.field.seen().is_given() {
                note.finding = note.finding.max(Finding::Avoided);
            }
            note.source = entry.source();
            note.default = default_bit(chosen_default(entries, entry.field));
        }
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
        let lead = external.and_then(|(_, it)| texts(it, ',').ok()).unwrap_or_default();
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
            let next = row.get(place + 1).map(|(it, _)| end_before(it));
            let (own, came_back) = (self.stretches.len(), others.get(place).map(|(_, it)| *it));
            let visit = Visit { value, came_back, parent, next: next.or(above.next), ..above };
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

/// The least end with which an option would take the first word of a subcommand.
fn end_before(subcommand: &Variant) -> End {
    if subcommand.record.flags.has(CommandFlags::EXTERNAL) { End::Seam } else { End::Open }
}
