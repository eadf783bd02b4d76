//! Which fields of one command a line holds, by rule. Nothing is parsed here.

use super::demand::{Demand, Tests, any_given, drawbacks};
use super::entry::{Entry, chosen_default, default_bit, is_met, on_line};
use super::notes::Finding;
use super::occurrence::End;
use super::settings::Offers;
use crate::assign::Options;
use crate::assign::places::need;
use crate::bind::{Field, Frame, Presence, Scope, Seen};
use crate::table::{FieldFlags, Tag};

/// Groups that overlap can make a choice as hard as any puzzle, so a command gives up after so many dead ends.
const MOST_DEAD_ENDS: usize = 4096;

/// Which fields a line holds though it is not known to need them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Wishes {
    Wanted,
    /// Of those, the options that can neither take another word, nor replace the default of a group, nor
    /// call for a global that the commands above have not written.
    Harmless,
    None,
    /// Each positional, then each harmless option. One may keep other words in place.
    Full,
    /// None, and it relies on a settings file for all that it can. Some words have no place on the line.
    Settings,
}

pub(super) struct Choice<'a> {
    options: Options<'a>,
    pub entries: &'a [Entry<'a>],
    offers: Offers<'a>,
    /// Whether the commands above could give a global.
    can_give: &'a dyn Fn(Field<'_>) -> bool,
    /// The fields whose settings no word of this command can keep out.
    pub tolerated: Vec<Field<'a>>,
    /// A word follows the positionals that would go to any of them that had room.
    fills_positionals: bool,
    /// Whether a demand may be met by an entry that has gone wrong before.
    may_retry: bool,
    /// The demands could be met in no other way.
    pub has_retried: bool,
    dead_ends: usize,
}

impl<'a> Choice<'a> {
    #[inline]
    pub fn new(
        options: Options<'a>,
        entries: &'a [Entry<'a>],
        offers: Offers<'a>,
        can_give: &'a dyn Fn(Field<'_>) -> bool,
        fills_positionals: bool,
    ) -> Self {
        let (tolerated, may_retry, has_retried, dead_ends) = Default::default();
        Self {
            options,
            entries,
            offers,
            can_give,
            tolerated,
            fills_positionals,
            may_retry,
            has_retried,
            dead_ends,
        }
    }

    /// Writes what the value cannot do without, and says whether the relations allow that.
    #[inline]
    pub fn write_needs(&mut self, subcommand: Option<&Entry<'a>>) -> bool {
        self.write_needed();
        // A subcommand that conflicts can only be its field's default, and is left out.
        let is_met = subcommand.is_some() && self.settle(subcommand) || self.settle(None);
        if !is_met {
            let wrong = Vec::from_iter(self.left_to_wrong_defaults().filter(|it| it.is_writable()));
            wrong.into_iter().chain(subcommand).for_each(Entry::write);
        }
        is_met
    }

    /// Meets every demand, or else all but those to keep some settings out. These may have the right
    /// value, or give way to the words of a subcommand.
    #[inline]
    fn settle(&mut self, subcommand: Option<&Entry<'a>>) -> bool {
        let offered = Vec::from_iter(self.offers.all.iter().map(|it| it.0));
        let mut meet = |tolerated, may_retry| {
            (self.tolerated, self.may_retry) = (tolerated, may_retry);
            let is_met = match subcommand {
                Some(subcommand) => self.try_write(subcommand, None),
                None => self.meet_demands(),
            };
            (self.may_retry, self.has_retried) = (false, may_retry && is_met);
            is_met
        };
        if !(meet(Vec::new(), false) || meet(offered.clone(), false) || meet(offered, true)) {
            return false;
        }
        for field in self.tolerated.clone() {
            self.tolerated.retain(|it| *it != field);
            if !self.meet_demands() {
                self.tolerated.push(field);
            }
        }
        true
    }

    /// Writes a rival of a global from above, unless it has one, so that the global's setting gives way.
    #[inline]
    pub fn oust(&mut self, is_global: &dyn Fn(Field<'a>) -> bool) {
        let scope = self.options.scope;
        let is_rival = |it: &&Entry<'a>| {
            let mut rivals = it.field.and_owners().flat_map(|it| it.rivals(scope));
            it.is_writable() && it.seen.is_given() && rivals.any(is_global)
        };
        if !self.rivals_above().any(is_global) {
            self.write_any(self.entries.iter().filter(is_rival).collect());
        }
    }

    #[inline]
    pub fn write_wishes(&mut self, wishes: Wishes) {
        let (scope, mut entries) = (self.options.scope, Vec::from_iter(self.entries));
        entries.sort_by_key(|it| wishes == Wishes::Full && it.is_option());
        for entry in entries {
            let is_harmless = entry.is_option()
                && entry.field.frame.is_present()
                && entry.occurrences().iter().all(|it| it.end == End::Closed)
                && entry.field.needs(scope).all(|it| scope.owns(it) || it.seen().is_given());
            let is_wished = match wishes {
                Wishes::Wanted => entry.is_wanted(),
                Wishes::Harmless => entry.is_wanted() && is_harmless,
                Wishes::None | Wishes::Settings => false,
                Wishes::Full => {
                    is_harmless || entry.field.has(FieldFlags::POSITIONAL) && entry.is_writable()
                }
            };
            if is_wished {
                self.write_any(vec![entry]);
            }
        }
    }

    /// Writes the best of these, if the line can bear one.
    #[inline]
    pub fn write_any(&mut self, mut entries: Vec<&Entry<'a>>) {
        entries.retain(|it| !it.is_written() && it.note.finding != Finding::Avoided);
        entries.sort_by_cached_key(|it| drawbacks(self.options.scope, self.entries, it, None));
        entries.iter().any(|it| self.try_write(it, None));
    }

    /// Writes an entry with all that it demands, if that meets its `purpose`. Or else leaves the line as it was.
    #[inline]
    fn try_write(&mut self, entry: &Entry<'a>, purpose: Option<&Demand<'a>>) -> bool {
        let before: Vec<Seen> = self.entries.iter().map(|it| it.field.seen()).collect();
        entry.write();
        self.write_needed();
        if purpose.is_none_or(|it| it.is_met(self.options.scope, &self.offers)) {
            if self.meet_demands() {
                return true;
            }
            self.dead_ends += usize::from(purpose.is_some());
        }
        self.entries.iter().zip(before).for_each(|(it, seen)| it.field.set_seen(seen));
        self.options.scope.sum_up_groups();
        false
    }

    /// What is needed inside an optional group counts once that is there, or is needed too.
    fn needed(&self) -> impl Iterator<Item = &'a Entry<'a>> {
        let is_open = |group: Field<'a>| {
            !group.has(FieldFlags::OPTIONAL)
                || group.seen().is_set()
                || self.entries.iter().any(|it| it.field == group && it.is_needed())
        };
        let missing = self.entries.iter().filter(|it| it.is_needed() && !it.is_written());
        missing.filter(move |it| it.field.frame.owners().all(is_open))
    }

    /// That leaves no choice.
    #[inline]
    fn write_needed(&self) {
        self.options.scope.sum_up_groups();
        self.needed().filter(|it| it.is_writable()).for_each(Entry::write);
        self.options.scope.sum_up_groups();
    }

    #[inline]
    fn meet_demands(&mut self) -> bool {
        if self.is_hopeless() {
            return false;
        }
        let Some(demand) = self.unmet() else { return true };
        let is_open = |it: &&Entry<'a>| {
            it.is_writable()
                && !it.is_written()
                && (self.may_retry || it.note.finding != Finding::Avoided)
        };
        let (scope, open) = (self.options.scope, self.entries.iter().filter(is_open));
        let mut entries = Vec::from_iter(open.filter(|it| demand.may_be_met_by(scope, it.field)));
        entries.sort_by_cached_key(|it| drawbacks(scope, self.entries, it, Some(&demand)));
        for entry in entries {
            if self.try_write(entry, Some(&demand)) {
                return true;
            }
            if self.dead_ends > MOST_DEAD_ENDS {
                break;
            }
        }
        false
    }

    /// Whether it holds two rivals, or requires a global that the value has no words for.
    #[inline]
    fn is_hopeless(&self) -> bool {
        let scope = self.options.scope;
        let is_lacking = |it: Field<'a>| !scope.owns(it) && !(self.can_give)(it);
        scope.given().any(|field| {
            field.rivals(scope).any(|it| it.seen().is_given()) || field.needs(scope).any(is_lacking)
        })
    }

    /// The fields whose `required_if` the line meets.
    fn required_by_value(&self) -> impl Iterator<Item = Field<'a>> {
        let holds = |condition| is_met(self.entries, condition);
        let frames = self.options.scope.frames().filter(|frame| frame.is_present());
        frames
            .flat_map(Frame::own_fields)
            .filter(move |it| it.conditions(Tag::RequiredIf).any(holds))
    }

    /// The entries that the line would leave to a default that has gone wrong before.
    fn left_to_wrong_defaults(&self) -> impl Iterator<Item = &'a Entry<'a>> {
        let left = self.entries.iter().filter(|it| !it.is_written() && it.field.frame.is_present());
        left.filter(|it| {
            it.note.wrong_defaults & default_bit(chosen_default(self.entries, it.field)) != 0
        })
    }

    /// Such an entry is written, or else a field that makes an earlier `default_if` fit.
    #[inline]
    fn other_default(&self, field: Field<'a>) -> Tests<'a> {
        let earlier = chosen_default(self.entries, field).unwrap_or(usize::MAX);
        let conditions = field.conditions(Tag::DefaultIf).take(earlier);
        // One with a word goes by the value, which is settled.
        let mut tests = any_given(conditions.filter(|it| it.word.is_none()).map(|it| it.field));
        tests.push((field, Seen::is_set));
        tests
    }

    /// Has the commands above write the globals that this one requires, or that keep its settings out.
    #[inline]
    pub fn call_on_parents(&self) {
        let scope = self.options.scope;
        let needs = scope.given().flat_map(|it| it.needs(scope));
        let globals = needs.chain(self.entries.iter().filter_map(|it| self.ousting_global(it)));
        for global in globals.filter(|it| !scope.owns(*it) && !it.seen().is_set()) {
            global.set_seen(on_line(Presence::On));
        }
    }

    /// Meets what follows from the globals that its subcommands have called for.
    #[inline]
    pub fn answer_calls(&mut self) {
        self.write_needed();
        self.meet_demands();
    }

    /// A rival from above, for an entry that has gone wrong and whose setting no word here keeps out.
    #[inline]
    fn ousting_global(&self, entry: &Entry<'a>) -> Option<Field<'a>> {
        if entry.note.finding == Finding::Free || !self.tolerated.contains(&entry.field) {
            return None;
        }
        let mut rivals = globals_against(self.options.scope, entry.field.and_owners());
        rivals.find(|it| (self.can_give)(*it) && self.rivals_above().all(|other| other != *it))
    }

    /// The globals of the commands above that conflict with what this one holds.
    #[inline]
    pub fn rivals_above(&self) -> impl Iterator<Item = Field<'a>> + use<'a> {
        globals_against(self.options.scope, self.options.scope.given())
    }

    /// Those that conflict with what it could hold, and so may be why a demand cannot be met.
    #[inline]
    pub fn obstacles_above(&self) -> impl Iterator<Item = Field<'a>> + use<'a> {
        globals_against(self.options.scope, self.entries.iter().map(|it| it.field))
    }

    /// The first demand that the line does not meet.
    #[inline]
    fn unmet(&self) -> Option<Demand<'a>> {
        let scope = self.options.scope;
        let needs = scope.given().flat_map(|it| it.needs(scope)).filter(|it| scope.owns(*it));
        let needs = needs.chain(self.required_by_value()).map(|needed| vec![needed]);
        let frames =
            self.options.scope.frames().filter(|it| it.is_present() && !it.may_have_none());
        let groups = frames.flat_map(|it| it.groups(Tag::OneOf).chain(it.groups(Tag::AnyOf)));
        let mut relations = needs.chain(groups.map(Vec::from_iter));
        if let Some(fields) = relations.find(|any| !any.iter().any(|it| it.seen().is_given())) {
            return Some(Demand::Any(any_given(fields)));
        }
        if let Some(entry) = self.left_to_wrong_defaults().next() {
            return Some(Demand::Any(self.other_default(entry.field)));
        }
        let group = || self.needed().find(|it| it.field.has(FieldFlags::FLATTEN));
        match self.passed_positional().or_else(group) {
            Some(entry) => Some(Demand::Any(vec![(entry.field, Seen::is_set)])),
            None => {
                let mut intruders = self.offers.intruders(scope).into_iter();
                intruders.find(|it| !self.tolerated.contains(it)).map(Demand::KeepOut)
            }
        }
    }

    /// A word passes a positional only once that is full or ended. A required one is dealt the words that it
    /// needs wherever it stands, but any more, and the rest, only follow.
    fn passed_positional(&self) -> Option<&'a Entry<'a>> {
        let is_in_turn = |it: &&Entry<'a>| {
            it.field.has(FieldFlags::POSITIONAL)
                && !it.field.has(FieldFlags::LAST)
                && it.is_writable()
                && (it.ending.is_none() || it.is_written())
                && (need(it.field) < it.word_count().max(1) || it.field.has(FieldFlags::REST))
        };
        let has_spare_words = self.entries.iter().any(|it| {
            it.field.has(FieldFlags::UNKNOWN)
                && it.is_written()
                && it.unknown_options(self.options) < it.occurrences().len()
        });
        let mut later = self.entries.iter().filter(is_in_turn).skip_while(|it| it.is_written());
        let first = later.next()?;
        (self.fills_positionals || has_spare_words || later.any(Entry::is_written)).then_some(first)
    }
}

/// The rivals of these fields that belong to a command above.
#[inline]
fn globals_against<'a>(
    scope: &'a Scope<'a>,
    fields: impl Iterator<Item = Field<'a>>,
) -> impl Iterator<Item = Field<'a>> {
    fields.flat_map(move |it| it.rivals(scope)).filter(move |it| !scope.owns(*it))
}
