//! Stores that stand around another, and keep or know one thing more.

use std::cell::Cell;
use std::ops::RangeBounds;

use super::Slot;
use super::slot::{Keep, Store, ValueCell};
use crate::value::sourced::{Source, Sourced};
use crate::value::spell::Spelled;
use crate::value::{Arity, Fault, Input, Occurrence, Origin, TypeInfo};

pub struct Traced<S> {
    store: S,
    source: Cell<Source>,
}

impl<S: Store> Store for Traced<S> {
    fn put(&self, given: &mut Occurrence<'_>) -> Result<(), Fault> {
        if !given.discard {
            self.source.set(Source::of(&given.origin));
        }
        self.store.put(given)
    }

    fn clear(&self) {
        self.store.clear();
    }

    fn spell(&self, text: Option<&str>, value: &mut Spelled) {
        self.store.spell(text, value);
    }

    fn describe(&self, info: &mut TypeInfo) {
        self.store.describe(info);
    }
}

impl<S: Keep> Keep for Traced<S> {
    type Value = Sourced<S::Value>;

    fn into_value(self) -> Option<Self::Value> {
        Some(Sourced::new(self.store.into_value()?, self.source.into_inner()))
    }
}

pub struct Counted<S> {
    store: S,
    arity: Arity,
}

impl<S: Store> Store for Counted<S> {
    fn put(&self, given: &mut Occurrence<'_>) -> Result<(), Fault> {
        self.store.put(given)
    }

    fn clear(&self) {
        self.store.clear();
    }

    fn spell(&self, text: Option<&str>, value: &mut Spelled) {
        self.store.spell(text, value);
    }

    fn describe(&self, info: &mut TypeInfo) {
        self.store.describe(info);
        info.arity = self.arity;
    }
}

impl<S: Keep> Keep for Counted<S> {
    type Value = S::Value;

    fn into_value(self) -> Option<S::Value> {
        self.store.into_value()
    }
}

/// A store that keeps the text of its last occurrence too.
pub struct WithText<S> {
    store: S,
    text: ValueCell<Vec<u8>>,
}

impl<S: Store> Store for WithText<S> {
    fn put(&self, given: &mut Occurrence<'_>) -> Result<(), Fault> {
        given.keeps_input = true;
        let result = self.store.put(given);
        if !given.discard {
            given.keeps_input = result.is_err();
            self.text.set(Some(given.take()));
        }
        result
    }

    fn swap_text(&self, text: &mut Vec<u8>) {
        let own = self.text.take().unwrap_or_default();
        self.text.set(Some(std::mem::replace(text, own)));
    }

    fn clear(&self) {
        self.text.set(None);
        self.store.clear();
    }

    fn spell(&self, text: Option<&str>, value: &mut Spelled) {
        self.store.spell(text, value);
    }

    fn describe(&self, info: &mut TypeInfo) {
        self.store.describe(info);
    }
}

impl<S: Keep> Keep for WithText<S> {
    type Value = S::Value;

    fn into_value(self) -> Option<S::Value> {
        drop(self.text.into_inner());
        self.store.into_value()
    }
}

/// The store of a field whose value a condition asks about.
pub struct Watched<S: Keep> {
    store: S,
    spell: fn(&S::Value) -> Spelled,
}

impl<S: Store + Keep> Store for Watched<S> {
    fn put(&self, given: &mut Occurrence<'_>) -> Result<(), Fault> {
        self.store.put(given)
    }

    fn clear(&self) {
        self.store.clear();
    }

    fn spell(&self, text: Option<&str>, value: &mut Spelled) {
        let own = self.store.swap(None);
        let read = text.map(|text| {
            let given = &mut Occurrence::new(Input::Part(text.as_bytes()), Origin::DEFAULT);
            self.store.put(given).ok().and(self.store.swap(None))
        });
        *value = read.as_ref().unwrap_or(&own).as_ref().map_or(Spelled::Absent, self.spell);
        self.store.swap(own);
    }

    fn describe(&self, info: &mut TypeInfo) {
        self.store.describe(info);
    }
}

impl<S: Keep> Keep for Watched<S> {
    type Value = S::Value;

    fn into_value(self) -> Option<S::Value> {
        self.store.into_value()
    }
}

impl<S: Keep> Slot<S> {
    pub fn watched(self, spell: fn(&S::Value) -> Spelled) -> Slot<Watched<S>> {
        Slot::new(Watched { store: self.store, spell })
    }

    /// For the path of a settings file, and for the tip that joins a list which was typed apart.
    pub fn with_text(self) -> Slot<WithText<S>> {
        Slot::new(WithText { store: self.store, text: ValueCell::new() })
    }

    /// Keeps the source as well, for a `Sourced` around the whole field.
    pub fn traced(self) -> Slot<Traced<S>> {
        Slot::new(Traced { store: self.store, source: Cell::default() })
    }

    pub fn arity(self, range: impl RangeBounds<usize>) -> Slot<Counted<S>> {
        Slot::new(Counted { store: self.store, arity: Arity::of(range) })
    }
}
