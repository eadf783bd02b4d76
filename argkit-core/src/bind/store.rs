//! How the occurrences of a field make its value.

use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;

use super::slot::{Keep, Store, ValueCell};
use super::{Link, Slot};
use crate::value::{Convert, Fault, Input, Integer, Occurrence, TypeInfo};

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

    fn swap(&self, value: Option<C::Value>) -> Option<C::Value> {
        let own = self.value.take();
        self.value.set(value);
        own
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
            if let Input::Nothing = given.input {
                given.is_empty = true;
                return Ok(());
            }
            let value = self.convert.convert(given)?;
            if !given.discard {
                (self.add)(list, value, given);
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

    fn swap(&self, value: Option<L>) -> Option<L> {
        self.list.replace(value)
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

    fn clear(&self) {
        self.value.set(None);
    }
}

impl<T> Keep for Count<T> {
    type Value = T;

    fn into_value(self) -> Option<T> {
        self.value.into_inner()
    }

    fn swap(&self, value: Option<T>) -> Option<T> {
        self.value.replace(value)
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
