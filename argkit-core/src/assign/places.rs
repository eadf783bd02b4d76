//! The positionals of a command, and which of them is next.

use crate::bind::{Field, Fields, LentSlot, Scope};
use crate::table::FieldFlags;
use crate::value::Arity;

pub(crate) struct Places<'a> {
    /// The one that the next word goes to, if each before it takes all that it can.
    pub next: Option<Field<'a>>,
    /// Its slot, which a list would else look up for each word.
    pub(super) slot: Option<&'a LentSlot<'a>>,
    /// The `count` at which that one is full.
    end: usize,
    /// That one is a `rest` list.
    pub(super) is_at_rest: bool,
    later: Fields<'a>,
    /// How many words have been taken.
    pub count: usize,
}

/// How many words a positional takes.
pub(crate) fn size(field: Field<'_>) -> Arity {
    match field.flags() {
        flags if flags.has(FieldFlags::ARITY) => field.arity(),
        flags if flags.has(FieldFlags::STACKABLE) => Arity { min: 1, max: usize::MAX },
        _ => Arity::ONE,
    }
}

/// How many words a positional cannot do without.
pub(crate) fn need(field: Field<'_>) -> usize {
    if field.is_always_required() { size(field).min.max(1) } else { 0 }
}

/// The positionals that share out the words, which a `rest` list does not.
pub(crate) fn placed<'a>(scope: &Scope<'a>) -> impl Iterator<Item = Field<'a>> + use<'a> {
    scope.fields().with(FieldFlags::POSITIONAL).filter(|field| !field.has(FieldFlags::REST))
}

impl<'a> Places<'a> {
    #[inline]
    pub fn new(scope: &Scope<'a>) -> Self {
        Self::at_first_of(scope.fields(), 0)
    }

    #[inline(never)]
    fn at_first_of(mut later: Fields<'a>, count: usize) -> Self {
        let next = later.next_with(FieldFlags::POSITIONAL).filter(|it| !it.has(FieldFlags::LAST));
        let end = count.saturating_add(next.map_or(0, |next| size(next).max));
        let is_at_rest = next.is_some_and(|next| next.has(FieldFlags::REST));
        Self { next, slot: next.and_then(Field::slot), end, is_at_rest, later, count }
    }

    fn move_on(&mut self) {
        *self = Self::at_first_of(self.later, self.count);
    }

    pub(super) fn is_at_trailing(&self) -> bool {
        self.next.is_some_and(|next| next.has(FieldFlags::TRAILING))
    }

    /// Counts one more word, and says whether that filled its positional.
    pub(super) fn take(&mut self) -> bool {
        self.count = self.count.wrapping_add(1);
        let is_full = self.count == self.end;
        if is_full {
            self.move_on();
        }
        is_full
    }

    /// Has the word that is about to be taken end this list, and count for no positional.
    pub(super) fn terminate(&mut self, list: Field<'a>) {
        while self.next.is_some_and(|next| next != list) {
            self.move_on();
        }
        (self.end, self.count) = (self.count, self.count.wrapping_sub(1));
    }

    pub(super) fn skip_to_rest(&mut self, rest: Field<'a>) {
        (self.next, self.slot) = (Some(rest), rest.slot());
        (self.end, self.is_at_rest) = (usize::MAX, true);
    }
}
