//! A field beside its value, and what the lines so far have shown of it.

use super::notes::{Finding, Note};
use super::occurrence::{Occurrence, Syntax, is_off};
use super::parts::part;
use crate::assign::Options;
use crate::assign::places::size;
use crate::bind::{Condition, Field, Presence, Seen};
use crate::help::label::Title;
use crate::report::unwritable::Reason;
use crate::report::{Error, ErrorKind};
use crate::table::{CommandFlags, FieldFlags, Tag};
use crate::value::Layer;
use crate::value::spell::Spelled;

/// The place of the first `default_if` of a field that the written entries make fit. One that fits by
/// a default is passed over: it does so on every line that has the same place here.
#[inline]
pub(super) fn chosen_default<'a>(entries: &[Entry<'a>], field: Field<'a>) -> Option<usize> {
    field.conditions(Tag::DefaultIf).position(|condition| is_met(entries, condition))
}

/// A bit for each `default_if` of a field, after one for its usual default. The last stands for all the rest.
pub(super) fn default_bit(place: Option<usize>) -> u64 {
    1 << place.map_or(0, |place| place + 1).min(63)
}

/// Whether the written entries make a condition hold.
#[inline]
pub(super) fn is_met<'a>(entries: &[Entry<'a>], condition: Condition<'a>) -> bool {
    let mut written = entries.iter().filter(|it| it.field == condition.field && it.is_written());
    match condition.word {
        None => condition.field.seen().is_given(),
        Some(_) => written.any(|it| condition.is_met_by(it.value)),
    }
}

/// A field, a `subcommand` field or an optional group. The engine's own [`Seen`] says whether the line
/// holds it, so that groups and relations mean here what they mean to a parse.
pub(super) struct Entry<'a> {
    pub field: Field<'a>,
    pub value: &'a Spelled,
    pub occurrences: Result<Vec<Occurrence>, Reason>,
    pub ending: Option<Occurrence>,
    /// What is seen of it once it is written.
    pub seen: Seen,
    pub note: Note,
}

/// Whether the value of a command has something other than `value` for a field.
fn differs(value: &Spelled, command: &Spelled, field: Field<'_>) -> bool {
    part(command, field).is_none_or(|it| !value.is_like(it) || value.mute() != it.mute())
}

/// The fields in the order declared, and then the optional groups, each before those around it.
#[inline]
pub(super) fn entries<'a>(
    options: Options<'a>,
    command: &'a Spelled,
    has_leading_comma: bool,
) -> Vec<Entry<'a>> {
    // A `skip` field has a record only for a text default.
    let is_read = |field: &Field<'_>| {
        field.has(FieldFlags::POSITIONAL | FieldFlags::UNKNOWN | FieldFlags::SUBCOMMAND)
            || !field.has(FieldFlags::PRINT) && field.record().names().next().is_some()
    };
    let groups = options.scope.frames().filter_map(|frame| frame.link.owner);
    let entry = |field: Field<'a>| {
        let value = part(command, field)?;
        let syntax = Syntax { options, field, has_leading_comma };
        let occurrences = match field.has(FieldFlags::FLATTEN | FieldFlags::SUBCOMMAND) {
            true => Err(Reason::NoWords),
            false => syntax.occurrences(value),
        };
        let seen = on_line(if is_off(field, value) { Presence::Off } else { Presence::On });
        Some(Entry {
            field,
            value,
            occurrences,
            ending: syntax.ending(),
            seen,
            note: Note::default(),
        })
    };
    let fields = options.scope.fields().filter(is_read);
    fields.chain(groups.filter(|it| it.has(FieldFlags::OPTIONAL))).filter_map(entry).collect()
}

pub(super) fn on_line(presence: Presence) -> Seen {
    Seen { layer: Layer::Line, presence, index: 0 }
}

impl<'a> Entry<'a> {
    /// A switch that is no part of the value, and whose word only hides a setting.
    #[inline]
    pub fn switched_off(options: Options<'a>, field: Field<'a>) -> Self {
        let off = Syntax { options, field, has_leading_comma: false }.switch_off();
        let (occurrences, seen) = (off.map(|it| vec![it]), on_line(Presence::Off));
        Self {
            field,
            value: &Spelled::Absent,
            occurrences,
            ending: None,
            seen,
            note: Note::default(),
        }
    }

    /// Has a file's setting stand for its words, unless that is known to give another value.
    #[inline]
    pub fn rely_on(&mut self, setting: Seen) {
        if !self.note.has_wrong_setting && *self.value.unwrapped() != Spelled::Absent {
            (self.occurrences, self.seen) = (Ok(Vec::new()), setting);
        }
    }

    pub fn occurrences(&self) -> &[Occurrence] {
        self.occurrences.as_deref().unwrap_or(&[])
    }

    pub fn word_count(&self) -> usize {
        self.occurrences().iter().map(|it| it.words.len()).sum()
    }

    /// Whether it is a positional that no word ends, and that takes more than it has.
    pub fn keeps_room(&self) -> bool {
        self.field.has(FieldFlags::POSITIONAL)
            && self.ending.is_none()
            && self.word_count() < size(self.field).max
    }

    /// How many words at the start of an `unknown` list are written among the options.
    pub fn unknown_options(&self, options: Options<'_>) -> usize {
        let first = options.scope.field_with(FieldFlags::POSITIONAL);
        let count = self.occurrences().iter().take_while(|it| it.is_unknown_option).count();
        // Such a positional would take an unknown option that stood before its own word.
        if first.is_some_and(|it| options.scope.allows_dash(it)) { 0 } else { count }
    }

    /// Whether it has words of its own, as a group has not.
    pub fn is_writable(&self) -> bool {
        let is_empty = match self.value.unwrapped() {
            Spelled::Items(row) => row.is_empty(),
            value => *value == Spelled::Absent,
        };
        self.occurrences.is_ok() || self.field.has(FieldFlags::SUBCOMMAND) && !is_empty
    }

    pub fn is_option(&self) -> bool {
        self.occurrences.is_ok() && !self.field.has(FieldFlags::POSITIONAL | FieldFlags::UNKNOWN)
    }

    /// The variant of a `OneOf` is as good as required: nothing else gives the enum its value.
    pub fn is_required(&self) -> bool {
        self.field.has(FieldFlags::REQUIRED) && !self.field.has(FieldFlags::SUBCOMMAND)
            || self.field.frame.head.flags.has(CommandFlags::ONE_OF)
                && *self.value != Spelled::Absent
    }

    pub fn is_needed(&self) -> bool {
        self.note.finding == Finding::Needed || self.is_required()
    }

    /// Whether it has no words, though a default has not given its value.
    pub fn lacks_words(&self) -> bool {
        self.occurrences.is_err() && (self.is_needed() || self.note.wrong_defaults != 0)
    }

    /// It is better written than left to its default: a variable could change that, or it was given.
    pub fn is_wanted(&self) -> bool {
        let record = self.field.record();
        let has_variable = record.has(Tag::Env) || record.has(Tag::BareEnv);
        self.occurrences.is_ok()
            && (self.is_required() || has_variable || self.value.place().is_some())
    }

    /// A subcommand is written by its name. A fallback is there without it.
    pub fn is_written(&self) -> bool {
        let seen = self.field.seen();
        if self.field.has(FieldFlags::SUBCOMMAND) { seen.is_given() } else { seen.is_set() }
    }

    pub fn write(&self) {
        self.field.set_seen(self.seen);
    }

    /// What the line leaves it to, if it has a place for it.
    pub fn source(&self) -> Option<Layer> {
        let layer = if self.is_written() { self.seen.layer } else { Layer::Default };
        self.field.frame.is_present().then_some(layer)
    }

    /// Whether it has another value in `other`, which the last line gave for its command.
    pub fn is_wrong_in(&self, other: &Spelled) -> bool {
        differs(self.value, other, self.field)
    }

    /// Whether it was left to a `default_if` whose own field is wrong in `other`, and so proves nothing yet.
    pub fn waits_for_condition(&self, value: &Spelled, other: &Spelled) -> bool {
        let is_wrong = |field| part(value, field).is_some_and(|it| differs(it, other, field));
        self.note.source == Some(Layer::Default)
            && self.field.conditions(Tag::DefaultIf).any(|it| is_wrong(it.field))
    }

    /// Whether the last line was refused for its words, or else for what it was left to. An error has room for
    /// few problems, so each stands for all the commands of a row.
    #[inline]
    pub fn is_refused_by(&self, error: &Error) -> bool {
        let has_say = self.occurrences.is_ok() || self.note.source == Some(Layer::File);
        let title = has_say.then(|| Title(self.field).to_string());
        error.problems().filter(|it| it.kind() == ErrorKind::InvalidValue).any(|problem| {
            problem.name().is_some_and(|name| Some(name) == title.as_deref())
                && self.note.source.map(|it| it == Layer::Line) == Some(problem.index().is_some())
        })
    }

    /// It went wrong on the last line, so the next does the opposite with it.
    pub fn reverse(&mut self) {
        let (field, note) = (self.field, &mut self.note);
        let is_lacking =
            field.has(FieldFlags::FLATTEN) && *self.value.unwrapped() == Spelled::Absent;
        match note.source {
            // What went wrong is in the subcommand, which has entries of its own.
            _ if field.has(FieldFlags::SUBCOMMAND) => {}
            None => {}
            Some(Layer::Line) => note.finding = note.finding.max(Finding::Avoided),
            Some(Layer::File) => note.has_wrong_setting = true,
            // To open a group that the value lacks would mend nothing.
            _ if is_lacking => {}
            // Another of its defaults may be right.
            _ if field.record().has(Tag::DefaultIf) => note.wrong_defaults |= note.default,
            _ => note.finding = Finding::Needed,
        }
    }
}
