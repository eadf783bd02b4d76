//! A TOML value as the occurrences of a field.

use std::rc::Rc;

use super::document::{Setting, Shape, Value};
use super::load::Loaded;
use crate::bind::{Field, Presence, Scope, Seen};
use crate::fill::{self, arity};
use crate::layer::sources::{Offer, Sources};
use crate::layer::text;
use crate::report::Report;
use crate::report::line::WrongCount;
use crate::report::settings::{Misshapen, SettingProblem};
use crate::table::{FieldFlags, Tag};
use crate::value::scalar::boolean;
use crate::value::{Fault, Input, Kind, Layer, Occurrence, Origin, Word};

/// The value of one key.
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
        Origin::new(Layer::File, &self.file.path, self.value.line)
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
        let mut target = Target { sources, scope, field, origin };
        let result = match meaning {
            Meaning::Bare(is_on) => {
                return text::give_bare_if(is_on, sources, scope, field, origin);
            }
            Meaning::Switch(text) => return target.text(value, text),
            _ if field.has(FieldFlags::STACKABLE) && !field.has(FieldFlags::COUNTER) => {
                target.occurrences(value)
            }
            _ => target.occurrence(value),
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

enum Refusal {
    Shape(Misshapen),
    Count(usize),
    Number(String, Fault),
}

/// A refusal comes with the line that it is about.
type Result<T> = std::result::Result<T, (usize, Refusal)>;

fn refuse<T>(value: &Value, shape: Misshapen) -> Result<T> {
    Err((value.line, Refusal::Shape(shape)))
}

struct Target<'t, 's, 'r> {
    sources: &'t mut Sources<'s, 'r>,
    scope: &'t Scope<'t>,
    field: Field<'t>,
    origin: Origin<'t>,
}

impl Target<'_, '_, '_> {
    fn text(&mut self, value: &Value, text: &str) {
        let origin = self.origin.of_word(value.line);
        text::give_from_outside(self.sources, self.scope, self.field, text.as_bytes(), origin);
    }

    fn input(&mut self, value: &Value, input: Input<'_>) {
        let given = &mut Occurrence::new(input, self.origin.of_word(value.line));
        fill::give(self.sources.report, self.scope, self.field, given);
    }

    /// The words of one occurrence, of which none is cut but as on the line.
    fn words(&mut self, value: &Value, words: &mut [Word]) {
        match words {
            _ if self.field.has(FieldFlags::ARITY) => {
                arity::give_words(
                    self.sources.report,
                    self.scope,
                    self.field,
                    words,
                    self.origin.of_word(value.line),
                );
            }
            [] if self.field.has(FieldFlags::OPTIONAL_VALUE) => self.input(value, Input::Bare),
            [word] if !self.field.has(FieldFlags::ITEMS) => {
                self.input(value, Input::Whole(&mut word.bytes))
            }
            _ => self.input(value, Input::Items(words)),
        }
    }

    /// Each item of an array, or each entry of a table, is one occurrence of a stackable field.
    fn occurrences(&mut self, value: &Value) -> Result<()> {
        let is_flat = |items: &[Value]| items.iter().all(|item| item.shape.text().is_some());
        match &value.shape {
            Shape::Array(items) if items.is_empty() => self.input(value, Input::Nothing),
            Shape::Table(entries) if entries.is_empty() => self.input(value, Input::Nothing),
            Shape::Array(items) if self.field.has(FieldFlags::ARITY) && is_flat(items) => {
                let words = items.iter().map(|item| Ok(word(item, self.single(item)?)));
                self.share_out(value, &mut words.collect::<Result<Vec<_>>>()?)?;
            }
            Shape::Array(items) => items.iter().try_for_each(|item| self.occurrence(item))?,
            Shape::Table(entries) => {
                let mut words = self.pairs(entries)?;
                match self.field.has(FieldFlags::ARITY) {
                    true => self.share_out(value, &mut words)?,
                    false => {
                        entries.iter().zip(words).for_each(|(it, word)| self.pair(&it.value, word))
                    }
                }
            }
            _ => self.occurrence(value)?,
        }
        Ok(())
    }

    /// One entry of a table, whose value may be a list that is cut at the delimiter.
    fn pair(&mut self, value: &Value, mut word: Word) {
        match self.field.has(FieldFlags::ITEMS) {
            true => self.input(value, Input::Items(&mut [word])),
            false => self.input(value, Input::Whole(&mut word.bytes)),
        }
    }

    /// Gives words as the fewest occurrences that the arity allows, where no other way of parting
    /// them could mean anything else.
    fn share_out(&mut self, value: &Value, words: &mut [Word]) -> Result<()> {
        let (arity, length) = (self.field.arity(), words.len());
        let count = length.div_ceil(arity.max.max(1));
        let is_certain =
            count == 1 || self.field.has(FieldFlags::MERGED) || arity.max <= arity.min.max(1);
        if !is_certain || length / count < arity.min {
            return Err((value.line, Refusal::Count(length)));
        }
        for share in 0..count {
            self.words(value, &mut words[share * length / count..(share + 1) * length / count]);
        }
        Ok(())
    }

    fn occurrence(&mut self, value: &Value) -> Result<()> {
        let mut words = match &value.shape {
            Shape::Array(_) | Shape::Table(_) if !self.field.has(FieldFlags::ITEMS) => {
                return refuse(value, Misshapen::NotSingle);
            }
            Shape::Table(entries) => self.pairs(entries)?,
            Shape::Array(items) => self.items(items)?,
            _ => return self.single(value).map(|text| self.text(value, &text)),
        };
        self.words(value, &mut words);
        Ok(())
    }

    fn items(&self, items: &[Value]) -> Result<Vec<Word>> {
        self.check_widths(items)?;
        let mut words = Vec::new();
        for item in items {
            match &item.shape {
                Shape::Array(parts) if !self.field.has(FieldFlags::ARITY) => {
                    parts.iter().try_for_each(|it| {
                        self.single(it).map(|text| words.push(word(it, text)))
                    })?;
                }
                _ => words.push(word(item, self.joined(item)?)),
            }
        }
        Ok(words)
    }

    /// The items are read in a row, so an inner array of another length would shift them.
    fn check_widths(&self, items: &[Value]) -> Result<()> {
        let length =
            |value: &Value| if let Shape::Array(it) = &value.shape { Some(it.len()) } else { None };
        let width = self.field.info().width;
        if width == 0
            || self.field.has(FieldFlags::ARITY)
            || items.iter().all(|it| length(it).is_none())
        {
            return Ok(());
        }
        let wrong = items.iter().find(|item| length(item) != Some(width));
        wrong.map_or(Ok(()), |item| {
            refuse(item, if width == 1 { Misshapen::TooDeep } else { Misshapen::WrongWidth })
        })
    }

    /// A value that is no array or table, as it would be typed.
    fn single(&self, value: &Value) -> Result<String> {
        let info = self.field.info();
        match (&value.shape, info.kind, info.in_radix) {
            // `"C:\new\table"` is valid TOML, with a line end and a tab in it.
            (Shape::Text(text), Kind::Path, _) if text.contains(char::is_control) => {
                refuse(value, Misshapen::ControlInPath)
            }
            (Shape::Boolean(is_on), Kind::Path, _) => refuse(value, Misshapen::BooleanPath(*is_on)),
            // A number has its own base, whatever the field's is.
            (Shape::Number(text), _, Some(in_radix)) => {
                let number = &mut Occurrence::new(Input::Part(text.as_bytes()), self.origin);
                in_radix(number).map_err(|fault| (value.line, Refusal::Number(text.clone(), fault)))
            }
            (shape, ..) => shape
                .text()
                .map_or_else(|| refuse(value, Misshapen::TooDeep), |text| Ok(text.to_owned())),
        }
    }

    /// A value as the one word that it would be on the line.
    fn joined(&self, value: &Value) -> Result<String> {
        let Shape::Array(items) = &value.shape else { return self.single(value) };
        let Some(delimiter) = self.field.record().get(Tag::Delimiter) else {
            return refuse(value, Misshapen::TooDeep);
        };
        let items = items.iter().map(|item| self.single(item)).collect::<Result<Vec<_>>>()?;
        if items.iter().any(|item| item.contains(delimiter)) {
            return refuse(value, Misshapen::Delimiter);
        }
        Ok(items.join(delimiter))
    }

    fn pairs(&self, entries: &[Setting]) -> Result<Vec<Word>> {
        let pair = |Setting { key, value }: &Setting| match () {
            () if !self.field.has(FieldFlags::MAP) => refuse(value, Misshapen::Table),
            () if key.contains('=') => refuse(value, Misshapen::EqualsInKey),
            () => Ok(word(value, format!("{key}={}", self.joined(value)?))),
        };
        entries.iter().map(pair).collect()
    }
}

fn word(value: &Value, text: String) -> Word {
    Word { bytes: text.into_bytes(), index: value.line }
}
