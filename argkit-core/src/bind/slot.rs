//! The typed side of a slot.

use std::cell::Cell;
use std::mem::ManuallyDrop;

use super::{Erased, LentSlot, Link, Request, Seen, Slot};
use crate::value::spell::Spelled;
use crate::value::{Fault, Occurrence, TypeInfo};

pub trait Store {
    fn put(&self, _given: &mut Occurrence<'_>) -> Result<(), Fault> {
        Ok(())
    }

    fn describe(&self, _info: &mut TypeInfo) {}

    /// Runs the glue of the declaration that a flattened field or a subcommand holds.
    fn open(&self, _link: &Link<'_>) {}

    /// Exchanges `text` for the one that it has kept.
    fn swap_text(&self, _text: &mut Vec<u8>) {}

    /// Spells the value that it holds, or else the one that `text` would give it.
    fn spell(&self, _text: Option<&str>, _value: &mut Spelled) {}

    /// Drops the value, which nothing will take.
    fn clear(&self) {}
}

impl<S: Store> Erased for S {
    fn convert(&self, given: &mut Occurrence<'_>) -> Result<(), Fault> {
        self.put(given)
    }

    fn serve(&self, request: Request<'_, '_>) {
        match request {
            Request::Describe(info) => self.describe(info),
            Request::Open(link) => self.open(link),
            Request::SwapText(text) => self.swap_text(text),
            Request::Spell(text, value) => self.spell(text, value),
            Request::Clear => self.clear(),
        }
    }
}

/// A value that is either taken or cleared, and so needs no drop.
///
/// Code to drop each slot, on every way out of every struct's glue, would be half of that glue.
pub struct ValueCell<T>(ManuallyDrop<Cell<Option<T>>>);

impl<T> ValueCell<T> {
    #[inline(always)]
    pub(crate) const fn new() -> Self {
        Self(ManuallyDrop::new(Cell::new(None)))
    }

    pub(crate) fn set(&self, value: Option<T>) {
        self.0.set(value);
    }

    pub(crate) fn take(&self) -> Option<T> {
        self.0.take()
    }

    pub(crate) fn into_inner(self) -> Option<T> {
        ManuallyDrop::into_inner(self.0).into_inner()
    }
}

/// The half of a store that knows its type.
pub trait Keep {
    type Value;

    fn into_value(self) -> Option<Self::Value>;

    /// Exchanges its value for another. Only a store that converts can; any other gives it back.
    fn swap(&self, value: Option<Self::Value>) -> Option<Self::Value> {
        value
    }
}

impl<S> Slot<S> {
    pub(crate) fn new(store: S) -> Self {
        Self { store }
    }
}

impl<S: Store> Slot<S> {
    // The call is less code than its body, and there is one for each field.
    #[inline(never)]
    pub fn lend(&self) -> LentSlot<'_> {
        LentSlot { seen: Cell::new(Seen::ABSENT), store: &self.store }
    }
}

impl LentSlot<'_> {
    /// Which `default_if` has given the field its value, from 1. 0 if none has.
    pub fn default_if(&self) -> u32 {
        self.seen.get().default_if()
    }
}

impl<S: Keep> Slot<S> {
    pub fn take(self) -> Option<S::Value> {
        self.store.into_value()
    }

    pub fn take_or_default(self) -> S::Value
    where
        S::Value: Default,
    {
        self.take().unwrap_or_default()
    }
}
