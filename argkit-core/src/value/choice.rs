//! An enum of words.

use super::{Fault, Reason};
use crate::layout::Measure;
use crate::table::{FieldFlags, Table, Tag};

/// An enum whose variants are the words that a value may be. Derive it.
///
/// A field of such a type needs no attribute: help lists its words, and Tab offers them.
#[diagnostic::on_unimplemented(note = "add `#[derive(argkit::Choice)]` to `{Self}`")]
pub trait Choice: Sized {
    /// The variant that a name or an alias stands for.
    fn from_word(word: &str) -> Option<Self> {
        Self::__at(place_of(&Self::__TABLE, word.as_bytes(), false)?)
    }

    /// The name that this variant is typed as.
    fn as_word(&self) -> &'static str {
        let record = Self::__TABLE.fields().nth(self.__place());
        record.map_or("", |record| record.text(Tag::Name))
    }

    /// Each variant that has a word, in the order declared: `hidden` ones too, and none that is skipped.
    fn variants() -> impl DoubleEndedIterator<Item = Self> + Clone {
        (0..Self::__TABLE.fields().count()).filter_map(Self::__at)
    }

    #[doc(hidden)]
    const __TABLE: Table;

    #[doc(hidden)]
    const __MEASURE: Option<Measure> = None;

    #[doc(hidden)]
    fn __at(place: usize) -> Option<Self>;

    #[doc(hidden)]
    fn __place(&self) -> usize;
}

pub(super) fn place_of(table: &Table, word: &[u8], ignore_case: bool) -> Option<usize> {
    let find = |is_it: &dyn Fn(&[u8]) -> bool| {
        table.fields().position(|choice| choice.names().any(|name| is_it(name.text)))
    };
    find(&|name| name == word)
        .or_else(|| find(&|name| ignore_case && name.eq_ignore_ascii_case(word)))
}

/// Each word that is not hidden, with its doc comment.
pub(crate) fn shown_words(
    table: &Table,
) -> impl Iterator<Item = (&'static str, &'static str)> + use<> {
    let shown = table.fields().filter(|choice| !choice.flags.has(FieldFlags::HIDDEN));
    shown.map(|choice| (choice.text(Tag::Name), choice.text(Tag::Doc)))
}

/// Carries the words, as a field cannot tell which part of its tuple or map wanted one.
#[cold]
#[inline]
pub(super) fn refusal(table: &Table) -> Fault {
    let mut fault = Fault::new(Reason::NotAChoice);
    for (place, (word, _)) in shown_words(table).enumerate() {
        fault.0.texts.add(if place > 0 { "\n" } else { "" });
        fault.0.texts.add(word);
    }
    fault
}
