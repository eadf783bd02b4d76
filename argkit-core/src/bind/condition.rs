//! The conditions of `required_if` and `default_if`, and the default that they choose.

use super::{Field, Request};
use crate::layout::cut;
use crate::table::{FieldFlags, Tag, as_str};
use crate::value::spell::Spelled;

/// That a field is given, or that it has the value which `word` reads as.
#[derive(Clone, Copy)]
pub(crate) struct Condition<'a> {
    pub field: Field<'a>,
    pub word: Option<&'static str>,
}

impl Condition<'_> {
    /// Whether the line, a variable or a file has made it hold.
    #[inline]
    pub fn is_given(&self) -> bool {
        let seen = self.field.seen();
        match self.word {
            None => seen.is_given(),
            Some(_) => {
                seen.is_set() && !seen.lacks_value() && self.is_met_by(&self.field.spelled(None))
            }
        }
    }

    /// The same, but a default may have the value too.
    #[inline]
    pub fn holds(&self) -> bool {
        let (field, seen) = (self.field, self.field.seen());
        if self.word.is_none() || seen.is_set() && !seen.lacks_value() {
            return self.is_given();
        }
        let is_it = |text: &str| self.is_met_by(&field.spelled(Some(text)));
        match &field.default_in_force()[..] {
            // Help has no word for a switch that is off, nor for a count of 0.
            [] => field.has(FieldFlags::FLAGGED) && !field.has(FieldFlags::THREE_WAY) && is_it("0"),
            // As one word, the words of an `arity` are a comma vector.
            texts if field.has(FieldFlags::ARITY) && field.has(FieldFlags::ITEMS) => {
                let delimiter = field.record().get(Tag::Delimiter).unwrap_or(",");
                texts.iter().any(|text| is_it(&text.replace(' ', delimiter)))
            }
            texts => texts.iter().copied().any(is_it),
        }
    }

    /// Values are compared and not words, so an alias or `0x10` counts. A list has each of its elements.
    #[inline]
    pub fn is_met_by(&self, value: &Spelled) -> bool {
        match (value.unplaced(), self.wanted()) {
            (_, None) => false,
            (Spelled::Items(all), Some(Spelled::Items(one))) if one.len() == 1 => {
                all.contains(&one[0])
            }
            (value, Some(wanted)) => value == wanted,
        }
    }

    /// The value of its word. `None` if the field refuses that, or nothing could tell it from another.
    #[inline]
    pub fn wanted(&self) -> Option<Spelled> {
        let value = self.field.spelled(Some(self.word?)).unplaced();
        let is_known = value != Spelled::Absent && value.mute().is_none_or(|it| !it.1.is_empty());
        is_known.then_some(value)
    }
}

impl<'a> Field<'a> {
    /// Its conditions of one kind, in the order declared.
    pub fn conditions(self, tag: Tag) -> impl Iterator<Item = Condition<'a>> {
        self.record().all(tag).filter_map(move |text| {
            let (place, word) = cut(as_str(text), b'=');
            Some(Condition { field: self.frame.own_fields().nth(place.parse().ok()?)?, word })
        })
    }

    /// The value that it holds, or else the one that `text` would give it. Only a condition's field knows.
    #[inline]
    fn spelled(self, text: Option<&str>) -> Spelled {
        let mut value = Spelled::Absent;
        match text {
            // A constant reads no word.
            Some(text) if self.is_constant() => value = Spelled::text(text),
            _ => self.serve(Request::Spell(text, &mut value)),
        }
        value
    }
}
