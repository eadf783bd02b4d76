//! How the occurrences of a field make its value.

use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::ops::RangeBounds;

use super::slot::{Keep, Store, ValueCell};
use super::{Link, Slot};
use crate::value::sourced::{Source, Sourced};
use crate::value::{Arity, Convert, Fault, Input, Integer, Occurrence, TypeInfo};

/// For a field that has no value, such as `print`.
pub fn nothing() -> Slot<()> {
    Slot::new(())
}

impl Store for () {}

/// The value of one occurrence.
pub struct One<C: Convert> {
    convert: C,
    value: ValueCell<C::Value>,
}

pub fn one<C: Convert>(convert: C) -> Slot<One<C>> {
    Slot::new(One { convert, value: ValueCell::new() })
}

impl<C: Convert> Store for One<C> {
    fn put(&self, given: &mut Occurrence<'_>) -> Result<(), Fault> {
        let value = self.convert.convert(given)?;
        if !given.discard {
            self.value.set(Some(value));
        }
        Ok(())
    }

    fn clear(&self) {
        self.value.set(None);
    }

    fn describe(&self, info: &mut TypeInfo) {
        self.convert.describe(info);
    }
}

impl<C: Convert> Keep for One<C> {
    type Value = C::Value;

    fn into_value(self) -> Option<C::Value> {
        self.value.into_inner()
    }
}

/// A collection `L`, which `add` extends with each occurrence.
pub struct Many<L, C, F> {
    convert: C,
    add: F,
    /// As [`ValueCell`], but changed in place.
    list: ManuallyDrop<RefCell<Option<L>>>,
}

/// Each occurrence is one element.
pub fn many<L: Default + Extend<C::Value>, C: Convert>(
    convert: C,
) -> Slot<impl Store + Keep<Value = L>> {
    let add = |list: &mut L, element, given: &mut Occurrence<'_>| {
        // An element that is an empty vector is still an element.
        given.is_empty = false;
        list.extend(Some(element));
    };
    Slot::new(Many { convert, add, list: ManuallyDrop::default() })
}

/// Each occurrence is any number of elements.
pub fn merged<L, C>(convert: C) -> Slot<impl Store + Keep<Value = L>>
where
    L: Default + IntoIterator + Extend<L::Item>,
    C: Convert<Value = L>,
{
    let add = |list: &mut L, elements: L, _: &mut Occurrence<'_>| list.extend(elements);
    Slot::new(Many { convert, add, list: ManuallyDrop::default() })
}

impl<L: Default, C: Convert, F: Fn(&mut L, C::Value, &mut Occurrence<'_>)> Store for Many<L, C, F> {
    fn put(&self, given: &mut Occurrence<'_>) -> Result<(), Fault> {
        // Only the engine could borrow it again, and the engine waits for this call.
        if let Ok(mut list) = self.list.try_borrow_mut() {
            let list = list.get_or_insert_default();
            match given.input {
                Input::Nothing => given.is_empty = true,
                _ if given.discard => drop(self.convert.convert(given)?),
                _ => (self.add)(list, self.convert.convert(given)?, given),
            }
        }
        Ok(())
    }

    fn clear(&self) {
        if let Ok(mut list) = self.list.try_borrow_mut() {
            *list = None;
        }
    }

    fn describe(&self, info: &mut TypeInfo) {
        self.convert.describe(info);
    }
}

impl<L, C, F> Keep for Many<L, C, F> {
    type Value = L;

    fn into_value(self) -> Option<L> {
        ManuallyDrop::into_inner(self.list).into_inner()
    }
}

/// How often a switch was given. A variable or a setting gives the number itself.
/// Only [`count`] asks anything of `T`, so that a wrong type is one error.
pub struct Count<T> {
    value: Cell<Option<T>>,
    put: fn(&Self, &mut Occurrence<'_>) -> Result<(), Fault>,
}

pub fn count<T: Integer>() -> Slot<Count<T>> {
    let put = |count: &Count<T>, given: &mut Occurrence<'_>| {
        let so_far = count.value.get().unwrap_or_default();
        count.value.set(Some(if given.is_bare() { so_far.next() } else { T::read(given)? }));
        Ok(())
    };
    Slot::new(Count { value: Cell::new(None), put })
}

/// The count of a switch that is absent. With the bound of [`count`], it adds no error to that one's.
pub fn zero<T: Integer>() -> T {
    T::default()
}

impl<T> Store for Count<T> {
    fn put(&self, given: &mut Occurrence<'_>) -> Result<(), Fault> {
        (self.put)(self, given)
    }
}

impl<T> Keep for Count<T> {
    type Value = T;

    fn into_value(self) -> Option<T> {
        self.value.into_inner()
    }
}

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

/// Runs the glue of a declaration.
pub type Read<T> = fn(&Link<'_>) -> Option<T>;

/// A flattened field. It holds the glue in place of a bound, which would be a second error for a type
/// without any.
pub struct Flattened<T>(ValueCell<T>, Read<T>);

impl<T> Flattened<T> {
    pub(crate) fn slot(read: Read<T>) -> Slot<Self> {
        Slot::new(Self(ValueCell::new(), read))
    }
}

impl<T> Store for Flattened<T> {
    fn open(&self, link: &Link<'_>) {
        self.0.set(self.1(link));
    }

    fn clear(&self) {
        self.0.set(None);
    }
}

impl<T> Keep for Flattened<T> {
    type Value = T;

    fn into_value(self) -> Option<T> {
        self.0.into_inner()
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

impl<S: Keep> Slot<S> {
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
