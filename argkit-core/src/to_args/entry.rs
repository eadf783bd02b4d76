//! A field beside its value, and what the lines so far have shown of it.

use super::occurrence::{Occurrence, Syntax, is_off};
use crate::assign::Options;
use crate::bind::{Condition, Field, Presence, Seen};
use crate::help::label::Title;
use crate::report::unwritable::Reason;
use crate::report::{Error, ErrorKind};
use crate::table::{CommandFlags, FieldFlags, Tag};
use crate::value::Layer;
use crate::value::spell::Spelled;

/// A field only ever moves down this list, so the lines come to an end.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Finding {
    /// As far as is known, it may be written or left out.
    #[default]
    Free,
    /// It went wrong when it was written.
    Avoided,
    /// It went wrong when it was left out.
    Needed,
}

/// What is kept of an entry from one line to the next.
#[derive(Clone, Copy, Default)]
pub(super) struct Note {
    pub finding: Finding,
    /// Whether the last line held it. `None` if that had no place for it, as in a group that was not there.
    pub was_written: Option<bool>,
    /// The default that the last line chose for it, and those that have gone wrong, as [`default_bit`]s.
    pub default: u64,
    pub wrong_defaults: u64,
}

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
    pub note: Note,
}

/// What the value of a command has for one of its fields.
pub(super) fn part<'v>(command: &'v Spelled, field: Field<'_>) -> Option<&'v Spelled> {
    let holder = field.frame.link.owner.map_or(Some(command), |owner| part(command, owner))?;
    // An enum is read as a command with one field, but its value is no struct.
    let is_whole = field.frame.head.flags.has(CommandFlags::ENUM);
    if is_whole { Some(holder) } else { holder.at(field.place()) }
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
        Some(Entry { field, value, occurrences, ending: syntax.ending(), note: Note::default() })
    };
    let fields = options.scope.fields().filter(is_read);
    fields.chain(groups.filter(|it| it.has(FieldFlags::OPTIONAL))).filter_map(entry).collect()
}

impl Entry<'_> {
    pub fn occurrences(&self) -> &[Occurrence] {
        self.occurrences.as_deref().unwrap_or(&[])
    }

    /// How many words at the start of an `unknown` list are written among the options.
    pub fn unknown_options(&self, options: Options<'_>) -> usize {
        // Such a positional would take an unknown option that stood before its own word.
        let mut positionals = options.scope.fields().with(FieldFlags::POSITIONAL);
        let count = self.occurrences().iter().take_while(|it| it.is_unknown_option).count();
        if positionals.any(|it| options.allows_dash(it)) { 0 } else { count }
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
        self.set(if is_off(self.field, self.value) { Presence::Off } else { Presence::On });
    }

    pub fn set(&self, presence: Presence) {
        self.field.set_seen(Seen { layer: Layer::Line, presence, index: 0 });
    }

    /// Whether it has another value in `other`, which the last line gave for its command.
    pub fn is_wrong_in(&self, other: &Spelled) -> bool {
        differs(self.value, other, self.field)
    }

    /// Whether it was left to a `default_if` whose own field is wrong in `other`, and so proves nothing yet.
    pub fn waits_for_condition(&self, value: &Spelled, other: &Spelled) -> bool {
        let is_wrong = |field| part(value, field).is_some_and(|it| differs(it, other, field));
        self.note.was_written == Some(false)
            && self.field.conditions(Tag::DefaultIf).any(|it| is_wrong(it.field))
    }

    /// Whether the last line was refused for its words, or else for its default. An error has room for
    /// few problems, so each stands for all the commands of a row.
    #[inline]
    pub fn is_refused_by(&self, error: &Error) -> bool {
        let title = self.occurrences.is_ok().then(|| Title(self.field).to_string());
        error.problems().filter(|it| it.kind() == ErrorKind::InvalidValue).any(|problem| {
            problem.name().is_some_and(|name| Some(name) == title.as_deref())
                && self.note.was_written == Some(problem.index().is_some())
        })
    }

    /// It went wrong on the last line, so the next does the opposite with it.
    pub fn reverse(&mut self) {
        let finding = match self.note.was_written {
            // What went wrong is in the subcommand, which has entries of its own.
            _ if self.field.has(FieldFlags::SUBCOMMAND) => return,
            None => return,
            // To open a group that the value lacks would mend nothing.
            Some(false)
                if self.field.has(FieldFlags::FLATTEN)
                    && *self.value.unwrapped() == Spelled::Absent =>
            {
                return;
            }
            Some(true) => Finding::Avoided,
            // Another of its defaults may be right.
            Some(false) if self.field.record().has(Tag::DefaultIf) => {
                self.note.wrong_defaults |= self.note.default;
                return;
            }
            Some(false) => Finding::Needed,
        };
        self.note.finding = self.note.finding.max(finding);
    }
}
