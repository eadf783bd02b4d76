//! The items of a value, dealt into words and occurrences as a parse would take them apart again.

use std::mem::replace;

use crate::bind::Field;
use crate::report::unwritable::Reason;
use crate::table::{FieldFlags, Tag};
use crate::value::Arity;
use crate::value::spell::Spelled;

pub(super) type Words = Result<Vec<Vec<u8>>, Reason>;

/// Whether a word is read as a value where it stands.
pub(super) type Stands<'s> = &'s dyn Fn(&[u8]) -> bool;

/// How the words of one field hold its items.
#[derive(Clone, Copy)]
pub(super) struct Cutting<'a> {
    pub field: Field<'a>,
    pub stands: Stands<'a>,
}

impl Cutting<'_> {
    /// The words of an occurrence that is one word, or else has an `arity`.
    #[inline]
    pub fn words(self, value: &Spelled, arity: Option<Arity>) -> Words {
        let (mark, elements) = (self.mark(), elements(value));
        let is_nested = elements.iter().any(has_items);
        let is_cut = self.is_cut() && (arity.is_none() || self.field.has(FieldFlags::CUTS_WORDS));
        let mut words = match arity {
            // A list takes a word for each element, whatever that holds.
            Some(_) if is_nested && self.field.info().width == 1 => {
                let word = |element| Ok(self.cut_texts(element)?.join(self.delimiter()));
                elements.iter().map(word).collect::<Words>()?
            }
            _ if is_cut => {
                let items = self.cut_texts(value)?;
                let runs = self.runs(&items, arity.unwrap_or(Arity::ONE), Vec::clone);
                runs.iter().map(|run| self.join(run)).collect()
            }
            _ => texts(value, mark)?,
        };
        let arity = arity.unwrap_or(Arity::ONE);
        if self.field.has(FieldFlags::DISTINCT) {
            // Only the first word can be attached, and a set has its own order.
            words.sort_by_key(|word| (self.stands)(word));
        }
        let spare = words.last().cloned();
        make_up(self.field, &mut words, arity, spare);
        if arity.allows(words.len()) { Ok(words) } else { Err(Reason::NoWords) }
    }

    /// The elements of a list that pools its occurrences, in runs of one word each.
    #[inline]
    pub fn word_by_word(self, elements: &[Spelled], arity: Arity) -> Vec<Vec<Spelled>> {
        let runs = self.runs(elements, arity, |element| self.text(element));
        runs.into_iter().map(<[Spelled]>::to_vec).collect()
    }

    /// The same for an option with an `arity`, in runs of one occurrence each.
    #[inline]
    pub fn share_out(self, elements: &[Spelled], arity: Arity) -> Vec<Vec<Spelled>> {
        // Only the first value can be attached. Where words are cut, `words` sees to that and to their number.
        let stands = |element: &Spelled| self.is_cut() || (self.stands)(&self.text(element));
        let spare = elements.iter().find(|it| stands(it)).filter(|_| !self.is_cut());
        let made_up = |share: &[Spelled]| {
            let mut share = share.to_vec();
            make_up(self.field, &mut share, arity, spare.cloned());
            share
        };
        let runs = split(elements, usize::MAX, |at| !stands(&elements[at])).into_iter();
        runs.flat_map(|run| arity.shares(run.len()).map(|share| made_up(&run[share]))).collect()
    }

    /// Deals items into words that are cut. One that cannot be a word stays with its neighbours, and
    /// an empty word, which has no items, makes up the number.
    #[inline]
    fn runs<T>(self, items: &[T], arity: Arity, text: impl Fn(&T) -> Vec<u8>) -> Vec<&[T]> {
        let stands = |item| {
            let text = text(item);
            !text.is_empty() && (self.stands)(&text)
        };
        let is_word = Vec::from_iter(items.iter().map(stands));
        let mut runs = split(items, arity.max, |at| is_word[at - 1] && is_word[at]);
        runs.retain(|run| !run.is_empty());
        runs.resize(runs.len().max(arity.min), &[]);
        runs
    }

    #[inline]
    fn join(self, items: &[Vec<u8>]) -> Vec<u8> {
        match items {
            // Alone it would be the word with no items.
            [item] if item.is_empty() && self.field.has(FieldFlags::TRIM) => b" ".to_vec(),
            [item] if item.is_empty() && self.field.has(FieldFlags::DISTINCT) => {
                self.delimiter().to_vec()
            }
            _ => items.join(self.delimiter()),
        }
    }

    /// An element that has no text is refused once it is written.
    #[inline]
    fn text(self, element: &Spelled) -> Vec<u8> {
        texts(element, self.mark()).unwrap_or_default().concat()
    }

    /// The texts of the items that are to share a word.
    #[inline]
    fn cut_texts(self, value: &Spelled) -> Words {
        let (mark, is_list) = (self.mark(), matches!(value.unwrapped(), Spelled::Items(_)));
        let texts = texts(value, mark)?;
        let has_mark = is_list && texts.iter().any(|it| String::from_utf8_lossy(it).contains(mark));
        if has_mark { Err(Reason::Delimiter(mark)) } else { Ok(texts) }
    }

    fn is_cut(self) -> bool {
        !self.delimiter().is_empty()
    }

    fn delimiter(self) -> &'static [u8] {
        self.field.text(Tag::Delimiter).as_bytes()
    }

    fn mark(self) -> char {
        self.field.text(Tag::Delimiter).chars().next().unwrap_or(',')
    }
}

/// A set has dropped what was typed twice, and may need a `spare` word again to reach its `arity`.
#[inline]
pub(super) fn make_up<T: Clone>(
    field: Field<'_>,
    words: &mut Vec<T>,
    arity: Arity,
    spare: Option<T>,
) {
    if let Some(spare) = spare.filter(|_| field.has(FieldFlags::DISTINCT)) {
        words.resize(words.len().max(arity.min), spare);
    }
}

fn elements(value: &Spelled) -> &[Spelled] {
    if let Spelled::Items(elements) = value.unwrapped() { elements } else { &[] }
}

fn has_items(value: &Spelled) -> bool {
    match value.unwrapped() {
        Spelled::Pair(pair) => has_items(&pair[1]),
        value => matches!(value, Spelled::Items(_)),
    }
}

/// Splits before each item that `starts` a run, into `most` runs at most.
#[inline]
fn split<T>(items: &[T], most: usize, starts: impl Fn(usize) -> bool) -> Vec<&[T]> {
    let (ends, mut start) = ((1..items.len()).filter(|at| starts(*at)), 0);
    let ends = ends.take(most.saturating_sub(1)).chain([items.len()]);
    ends.map(|end| &items[replace(&mut start, end)..end]).collect()
}

/// A text for each item, however they nest. `mark` parts those in the value of a pair.
#[inline]
pub(super) fn texts(value: &Spelled, mark: char) -> Words {
    let mut text = Vec::new();
    match value.unwrapped() {
        Spelled::Items(items) => {
            let mut all = Vec::new();
            for item in items {
                all.extend(texts(item, mark)?);
            }
            return Ok(all);
        }
        Spelled::Pair(pair) if texts(&pair[0], mark)?.concat().contains(&b'=') => {
            return Err(Reason::EqualsInKey);
        }
        _ => value.write(mark, mark, &mut text).map_err(Reason::NoDisplay)?,
    }
    Ok(vec![text])
}
