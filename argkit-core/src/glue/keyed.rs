//! Sets, maps and heaps, which ask something of their keys.
//!
//! `Keyed::<(L, E)>::NEW` fills the collection `L` with elements `E`. If it cannot, each call falls
//! to [`Unfit`], whose `checked` is the one error and whose other methods ask nothing.

use crate::bind::Slot;
use crate::bind::slot::{Keep, Store};
use crate::bind::store::{One, many, merged, one};
use crate::value::Convert;
use crate::value::pick::{ByNothing, ranks};
use crate::value::shape::{Item, List, Take, list};

ranks!(Keyed => Unfit);

impl<L: Default + Extend<E>, E> Keyed<(L, E)> {
    pub fn checked(&self) -> Self {
        Self::NEW
    }

    pub fn list<T: Take>(&self, take: T) -> List<L, T> {
        list(take)
    }

    pub fn many<C: Convert<Value = E>>(
        &self,
        convert: C,
    ) -> Slot<impl Store + Keep<Value = L> + use<L, E, C>> {
        many::<L, C>(convert)
    }

    pub fn merged<C: Convert<Value = L>>(
        &self,
        convert: C,
    ) -> Slot<impl Store + Keep<Value = L> + use<L, E, C>>
    where
        L: IntoIterator<Item = E>,
    {
        merged(convert)
    }

    /// `element` comes first, so that `T` is known when the items are coerced to it.
    pub fn collect<T, const N: usize>(&self, element: fn(T) -> E, items: [T; N]) -> L {
        let mut list = L::default();
        list.extend(items.into_iter().map(element));
        list
    }

    pub fn empty(&self) -> L {
        L::default()
    }
}

/// Nothing has this trait: it is here for its message.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot compare its keys",
    label = "its element or key lacks a trait",
    note = "in a hashed set or map, derive `PartialEq, Eq, Hash` on the key; a custom hasher needs `BuildHasher` and `Default`",
    note = "in a `BTreeSet`, `BTreeMap` or `BinaryHeap`, derive `PartialEq, Eq, PartialOrd, Ord` on it",
    note = "or use a `Vec`, which asks nothing of its elements"
)]
pub trait Fillable {}

impl<L, E> Unfit<(L, E)> {
    pub fn checked(&self) -> Self
    where
        L: Fillable,
    {
        Self::NEW
    }

    pub fn list<T>(&self, _: T) -> Item<ByNothing<L>> {
        Item(ByNothing::NEW)
    }

    pub fn many<C>(&self, _: C) -> Slot<One<ByNothing<L>>> {
        one(ByNothing::NEW)
    }

    pub fn merged<C>(&self, convert: C) -> Slot<One<ByNothing<L>>> {
        self.many(convert)
    }

    pub fn collect<T, const N: usize>(&self, _: fn(T) -> E, _: [T; N]) -> L {
        self.empty()
    }

    pub fn empty(&self) -> L {
        unreachable!("`checked` has failed to compile")
    }
}
