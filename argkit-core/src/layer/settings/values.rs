//! What a setting says of its field, and giving it that.

use std::rc::Rc;

use super::document::{Shape, Value};
use super::load::Loaded;
use super::occurrences::{self, Given};
use super::spelling::{Digits, Refusal, Speller};
use crate::bind::{Field, Presence, Scope, Seen};
use crate::fill::{self, arity};
use crate::layer::sources::{Offer, Sources};
use crate::layer::text;
use crate::report::Report;
use crate::report::line::WrongCount;
use crate::report::settings::SettingProblem;
use crate::table::{FieldFlags, Tag};
use crate::value::scalar::boolean;
use crate::value::{Input, Kind, Layer, Occurrence, Origin};

/// The value of one key.
#[derive(Clone)]
pub(super) struct Entry {
    pub file: Rc<Loaded>,
    pub value: Rc<Value>,
    /// The key is `no-x`.
    pub is_negation: bool,
}

/// What a setting says of its field.
enum Meaning<'v> {
    /// The bare option, or else nothing.
    Bare(bool),
    Switch(&'v str),
    Values,
}

impl Entry {
    pub fn offer<'a>(
        self,
        report: &Report<'_>,
        scope: &'a Scope<'a>,
        field: Field<'a>,
    ) -> Offer<'a> {
        let presence = match self.meaning(report, field) {
            Meaning::Bare(false) => Presence::Declined,
            Meaning::Switch(text) => Presence::of(field.flags(), text.as_bytes()),
            Meaning::Bare(true) | Meaning::Values => Presence::On,
        };
        let seen = Seen::new(&self.origin(), presence);
        Offer { field, seen, give: Box::new(move |sources| self.give(sources, scope, field)) }
    }

    fn origin(&self) -> Origin<'_> {
        Origin::new(Layer::File, &self.file.named.path, self.value.line)
    }

    fn meaning(&self, report: &Report<'_>, field: Field<'_>) -> Meaning<'_> {
        let word = |is_on| if is_on { "true" } else { "false" };
        match &self.value.shape {
            Shape::Boolean(is_on)
                if !field.has(FieldFlags::FLAGGED) && field.has(FieldFlags::OPTIONAL_VALUE) =>
            {
                // Where the word is one of a closed set, such as a `Choice`, it is the value.
                let is_free = matches!(field.info().kind, Kind::Path | Kind::Text)
                    && !field.record().has(Tag::Choices);
                let is_value = !is_free && fill::would_take(report, field, word(*is_on).as_bytes());
                if is_value { Meaning::Values } else { Meaning::Bare(*is_on) }
            }
            shape => match shape.text().filter(|_| field.has(FieldFlags::FLAGGED)) {
                Some(text) if self.is_negation => {
                    Meaning::Switch(boolean(text.as_bytes()).map_or(text, |it| word(!it)))
                }
                Some(text) => Meaning::Switch(text),
                None => Meaning::Values,
            },
        }
    }

    fn give(&self, sources: &mut Sources<'_, '_>, scope: &Scope<'_>, field: Field<'_>) {
        let (value, origin) = (&*self.value, self.origin());
        let meaning = self.meaning(sources.report, field);
        let mut take = |line, given: Given<'_>| {
            let origin = origin.of_word(line);
            match given {
                Given::Text(text) => {
                    text::give_from_outside(sources, scope, field, text.as_bytes(), origin)
                }
                Given::Words(words) => {
                    arity::give_words(sources.report, scope, field, words, origin)
                }
                Given::Input(input) => {
                    fill::give(sources.report, scope, field, &mut Occurrence::new(input, origin))
                }
            }
        };
        let result = match meaning {
            Meaning::Bare(is_on) => {
                return text::give_bare_if(is_on, sources, scope, field, origin);
            }
            Meaning::Switch(text) => return take(value.line, Given::Text(text)),
            Meaning::Values => occurrences::each(speller(field, value), value, &mut take),
        };
        let Err((line, refusal)) = result else { return };
        field.excuse();
        match refusal {
            Refusal::Shape(shape) => {
                sources.report.add(
                    scope,
                    &origin.of_word(line),
                    &SettingProblem::Misshapen { field, shape },
                );
            }
            Refusal::Count(count) => {
                sources.report.add(scope, &origin, &WrongCount { field, count })
            }
            Refusal::Number(text, fault) => {
                let given = Occurrence::new(Input::Part(text.as_bytes()), origin.of_word(line));
                sources.report.invalid_value(scope, field, &given, fault);
            }
        }
    }
}

/// Only a type of the program's own knows whether `2024_01` is a number or a name, so it is asked.
fn speller<'a>(field: Field<'a>, value: &Value) -> Speller<'a> {
    let as_written = Speller { field, digits: Digits::AsWritten };
    let mut is_taken = true;
    if value.shape.has_grouped_digits() {
        // A refusal comes again when the value is given.
        let _ = occurrences::each(as_written, value, &mut |_, given| {
            let input = match given {
                Given::Text(text) => Input::Part(text.as_bytes()),
                Given::Words([word]) if !field.has(FieldFlags::ITEMS) => Input::Part(&word.bytes),
                Given::Words(words) => Input::Words(words),
                Given::Input(input) => input,
            };
            let trial =
                &mut Occurrence { discard: true, ..Occurrence::new(input, Origin::DEFAULT) };
            is_taken &= field.convert(trial).is_ok();
        });
    }
    if is_taken { as_written } else { Speller { field, digits: Digits::Ungrouped } }
}
