//! What came of a line, and which field is to blame if that was not the value.

use super::entry::Entry;
use crate::bind::{Field, Scope};
use crate::help::label::Title;
use crate::report::unwritable::{Reason, Unwritable};
use crate::report::{Error, Problem};
use crate::table::{FieldFlags, Tag};
use crate::value::Layer;
use crate::value::spell::Spelled;

pub(super) enum Outcome {
    Untried,
    /// It is spelled the same, but `==` disagrees.
    Unequal(Spelled),
    Wrong(Spelled),
    Refused(Error),
}

impl Outcome {
    pub fn value(&self) -> Option<&Spelled> {
        if let Self::Unequal(value) | Self::Wrong(value) = self { Some(value) } else { None }
    }

    fn problem(&self) -> Option<&Problem> {
        let Self::Refused(error) = self else { return None };
        error.problems().next().filter(|problem| problem.kind().is_failure())
    }
}

/// What a walk through the value has come across. Each field is the first of its kind.
#[derive(Default)]
pub(super) struct Clues {
    /// A field that has no `Display`, and the name of its type.
    pub mute: Option<(String, &'static str)>,
    /// How many such fields could be written, but are not known to need it.
    pub in_doubt: usize,
    /// The most flattened structs around one field, and `default_if`s of it and behind it.
    pub depth: usize,
    /// A file that the value names sets one of its fields.
    pub has_settings: bool,
    /// Something that the line needs, and that has no words.
    wordless: Option<Unwritable>,
    /// The field that came back wrong, or that the line was refused for.
    culprit: Option<String>,
    has_secret: bool,
}

/// How many `default_if`s there are on the longest chain of fields that starts at this one.
fn conditions_behind(field: Field<'_>) -> usize {
    let conditions = || field.conditions(Tag::DefaultIf);
    conditions().count() + conditions().map(|it| conditions_behind(it.field)).max().unwrap_or(0)
}

impl Clues {
    #[inline]
    pub fn add<'a>(
        &mut self,
        scope: &'a Scope<'a>,
        entry: &Entry<'a>,
        is_wrong: bool,
        outcome: &Outcome,
    ) {
        let (field, title) = (entry.field, || Title(entry.field).to_string());
        self.depth = self.depth.max(field.frame.owners().count() + conditions_behind(field));
        self.has_secret |= field.has(FieldFlags::SECRET);
        if field.has(FieldFlags::SUBCOMMAND) && is_wrong && entry.is_writable() {
            let is_cut_off =
                entry.note.source == Some(Layer::Default) && field.rivals(scope).next().is_some();
            let reason = is_cut_off.then_some(Unwritable::Value(Reason::SubcommandConflict));
            self.wordless = self.wordless.take().or(reason);
        }
        if field.has(FieldFlags::FLATTEN | FieldFlags::SUBCOMMAND) {
            return;
        }
        if let (None, Some((type_name, _))) = (&self.mute, entry.value.mute()) {
            self.mute = Some((title(), type_name));
        }
        // In a group that is missing, what was left out is not to blame.
        if entry.note.source.is_none() {
            return;
        }
        if let (Err(reason), true) = (&entry.occurrences, is_wrong || entry.is_required()) {
            self.wordless
                .get_or_insert_with(|| Unwritable::Field { name: title(), reason: reason.clone() });
        }
        let is_named = |problem: &Problem| problem.name() == Some(&title());
        if self.culprit.is_none() && outcome.problem().map_or(is_wrong, is_named) {
            self.culprit = Some(title());
        }
    }

    #[inline]
    pub fn blame(self, outcome: &Outcome) -> Unwritable {
        let (name, reason) = match (self.wordless, outcome) {
            // That is the likeliest cause of all else.
            (Some(wordless), _) => return wordless,
            (_, Outcome::Refused(_)) => {
                // A secret that strayed into another place would be quoted there.
                let sentence =
                    outcome.problem().filter(|_| !self.has_secret).map(Problem::to_string);
                (self.culprit, sentence.map_or(Reason::Refused, Reason::RefusedFor))
            }
            (_, Outcome::Unequal(_)) => (
                None,
                self.mute.map_or(Reason::Unequal, |(_, it)| Reason::UnequalWithNoDisplay(it)),
            ),
            _ => (self.culprit, Reason::Misread),
        };
        match name {
            Some(name) => Unwritable::Field { name, reason },
            None => Unwritable::Value(reason),
        }
    }
}
