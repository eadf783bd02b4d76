//! How an array or a table is parted into the occurrences of a field.

use super::document::{Shape, Value};
use super::spelling::{Refusal, Result, Speller, refuse};
use crate::report::settings::Misshapen;
use crate::table::FieldFlags;
use crate::value::{Input, Word};

/// One occurrence.
pub(super) enum Given<'a> {
    /// To be read as a variable's value is.
    Text(&'a str),
    /// The words of an `arity`, not yet counted.
    Words(&'a mut [Word]),
    Input(Input<'a>),
}

/// Hands each occurrence in `value` to `take`, with its line.
pub(super) fn each(
    speller: Speller<'_>,
    value: &Value,
    take: &mut dyn FnMut(usize, Given<'_>),
) -> Result<()> {
    let mut parter = Parter { speller, take };
    match parter.has(FieldFlags::STACKABLE) && !parter.has(FieldFlags::COUNTER) {
        true => parter.occurrences(value),
        false => parter.occurrence(value),
    }
}

struct Parter<'a> {
    speller: Speller<'a>,
    take: &'a mut dyn FnMut(usize, Given<'_>),
}

impl Parter<'_> {
    fn has(&self, flags: FieldFlags) -> bool {
        self.speller.field.has(flags)
    }

    fn input(&mut self, value: &Value, input: Input<'_>) {
        (self.take)(value.line, Given::Input(input));
    }

    /// The words of one occurrence, of which none is cut but as on the line.
    fn words(&mut self, value: &Value, words: &mut [Word]) {
        match words {
            _ if self.has(FieldFlags::ARITY) => (self.take)(value.line, Given::Words(words)),
            [] if self.has(FieldFlags::OPTIONAL_VALUE) => self.input(value, Input::Bare),
            [word] if !self.has(FieldFlags::ITEMS) => {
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
            Shape::Array(items) if self.has(FieldFlags::ARITY) && is_flat(items) => {
                self.share_out(value, &mut self.speller.items(items)?)?;
            }
            Shape::Array(items) => items.iter().try_for_each(|item| self.occurrence(item))?,
            Shape::Table(entries) => {
                let mut words = self.speller.pairs(entries)?;
                match self.has(FieldFlags::ARITY) {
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
        match self.has(FieldFlags::ITEMS) {
            true => self.input(value, Input::Items(&mut [word])),
            false => self.input(value, Input::Whole(&mut word.bytes)),
        }
    }

    /// Gives words as the fewest occurrences that the arity allows, where no other way of parting
    /// them could mean anything else.
    fn share_out(&mut self, value: &Value, words: &mut [Word]) -> Result<()> {
        let (arity, length) = (self.speller.field.arity(), words.len());
        let is_certain =
            length <= arity.max || self.has(FieldFlags::MERGED) || arity.max <= arity.min.max(1);
        if !is_certain || !arity.shares(length).all(|share| arity.allows(share.len())) {
            return Err((value.line, Refusal::Count(length)));
        }
        arity.shares(length).for_each(|share| self.words(value, &mut words[share]));
        Ok(())
    }

    fn occurrence(&mut self, value: &Value) -> Result<()> {
        let mut words = match &value.shape {
            Shape::Array(_) | Shape::Table(_) if !self.has(FieldFlags::ITEMS) => {
                return refuse(value, Misshapen::NotSingle);
            }
            Shape::Table(entries) => self.speller.pairs(entries)?,
            Shape::Array(items) => self.speller.items(items)?,
            _ => {
                let text = self.speller.whole(value)?;
                (self.take)(value.line, Given::Text(&text));
                return Ok(());
            }
        };
        self.words(value, &mut words);
        Ok(())
    }
}
