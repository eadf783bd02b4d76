//! What a `config` file would add to a line, as whoever gets the words reads it again.
//!
//! The engine says what the file offers, and which offers a line lets win. A line is to let none win
//! but those that it relies on.

use std::collections::BTreeMap;

use super::entry::{Entry, on_line};
use super::notes::{Finding, Notes};
use super::parts::{part, subcommands};
use crate::assign::Options;
use crate::bind::{Field, Presence, Scope, Seen};
use crate::layer::{Offer, Sources};
use crate::table::{CommandFlags, FieldFlags};
use crate::value::spell::Spelled;

/// The engine's rule for which of a command's offers win, as the line stands.
pub(super) type Winners<'w> = &'w dyn for<'a> Fn(&'a Scope<'a>, Vec<Offer<'a>>) -> Vec<Offer<'a>>;

/// Starts the notes on a command and its subcommands, with what the value's files offer them.
#[inline]
pub(super) fn survey(sources: &mut Sources<'_, '_>, scope: &Scope<'_>, value: &Spelled) -> Notes {
    let mut notes = Notes::default();
    let config = scope.field_with(FieldFlags::CONFIG);
    let path = config.and_then(|it| part(value, it)).map(Spelled::unwrapped);
    if let (Some(config), Some(Spelled::Word(path))) = (config, path) {
        config.with_text(|text| text.clone_from(path));
        config.set_seen(on_line(Presence::On));
    }
    // The subcommands come first, as their tables may set this command's globals.
    if let Some(menu) = scope.menu() {
        for (variant, held) in subcommands(&menu, value) {
            if !variant.record.flags.has(CommandFlags::EXTERNAL) {
                menu.look(variant, &mut |scope| notes.below.push(survey(sources, scope, held)));
            }
        }
    }
    let offers =
        sources.parts.settings.get().map(|settings| (settings.offers)(sources, scope, &[]));
    for Offer { field, seen, .. } in offers.into_iter().flatten() {
        let place = scope.fields().take_while(|it| *it != field).count();
        notes.offers.entry(place).or_insert(seen);
    }
    notes
}

/// What the files offer one command.
pub(super) struct Offers<'a> {
    pub all: Vec<(Field<'a>, Seen)>,
    winners: Winners<'a>,
}

impl<'a> Offers<'a> {
    /// Leaves out those that could change nothing.
    #[inline]
    pub fn new(scope: &'a Scope<'a>, noted: &BTreeMap<usize, Seen>, winners: Winners<'a>) -> Self {
        let offer = |(place, field)| Some((field, *noted.get(&place)?));
        let has_effect = |(field, seen): &(Field<'_>, Seen)| match seen.presence {
            Presence::Off => field.differs_when_off() && !field.is_constant(),
            _ => !seen.lacks_value(),
        };
        let all = scope.fields().enumerate().filter_map(offer).filter(has_effect).collect();
        Self { all, winners }
    }

    /// Settles what an entry does about its setting, where that leaves nothing to choose.
    #[inline]
    pub fn bear_on(&self, scope: &'a Scope<'a>, entry: &mut Entry<'a>, is_preferred: bool) {
        let Some((_, setting)) = self.all.iter().find(|it| it.0 == entry.field) else { return };
        if is_preferred && !self.has_rival(scope, entry.field) || entry.lacks_words() {
            entry.rely_on(*setting);
        }
        let could_give_way = |it: Field<'a>| {
            it.has(FieldFlags::OPTIONAL | FieldFlags::GLOBAL) || it.is_related(scope)
        };
        let is_open = entry.is_writable() && entry.note.finding == Finding::Free;
        if is_open && !entry.field.and_owners().any(could_give_way) {
            entry.note.finding = Finding::Needed;
        }
    }

    /// Such a pair of settings is refused, unless the line has its say.
    #[inline]
    fn has_rival(&self, scope: &'a Scope<'a>, field: Field<'a>) -> bool {
        let given = || self.all.iter().filter(|it| it.1.is_given());
        let mut rivals = field.and_owners().flat_map(|it| it.rivals(scope));
        rivals.any(|rival| given().flat_map(|it| it.0.and_owners()).any(|it| it == rival))
    }

    /// An entry for each switch that the value has no place for, and that can be turned off instead.
    #[inline]
    pub fn switches_off(&self, options: Options<'a>, value: &Spelled) -> Vec<Entry<'a>> {
        let fields = self.all.iter().map(|it| it.0).filter(|it| part(value, *it).is_none());
        let switches = fields.filter(|it| it.has(FieldFlags::BOOLEAN) && !it.differs_when_off());
        switches.map(|field| Entry::switched_off(options, field)).collect()
    }

    /// The fields that the file would set, though the line does not rely on it for them.
    #[inline]
    pub fn intruders(&self, scope: &'a Scope<'a>) -> Vec<Field<'a>> {
        let offer = |&(field, seen)| Offer { field, seen, give: Box::new(|_| ()) };
        let winners = (self.winners)(scope, self.all.iter().map(offer).collect());
        scope.sum_up_groups();
        winners.iter().map(|it| it.field).collect()
    }
}
