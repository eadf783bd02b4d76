//! Typed defaults, and the wrappers around a field's value.

use std::ffi::OsString;
use std::marker::PhantomData;
use std::path::PathBuf;

use crate::bind::{Link, Member};
use crate::parse::Under;
use crate::value::sourced::Sourced;

/// Gives an expression its type.
#[inline(always)]
pub fn same<T>(value: T) -> T {
    value
}

/// The default of an `Option<T>`, which may be written with `Some` or without.
#[diagnostic::on_unimplemented(
    message = "this default is a `{Self}`, but the field holds a `{T}`",
    label = "write a value of the field's type, or a string to be read as if typed"
)]
pub trait Maybe<T> {
    fn maybe(self) -> Option<T>;
}

impl<T> Maybe<T> for T {
    fn maybe(self) -> Option<T> {
        Some(self)
    }
}

impl<T> Maybe<T> for Option<T> {
    fn maybe(self) -> Self {
        self
    }
}

/// A type that a `&str` constant fills.
pub trait Text: for<'a> From<&'a str> {}

impl Text for String {}
impl Text for PathBuf {}
impl Text for OsString {}

#[diagnostic::do_not_recommend]
impl<T: Text> Maybe<T> for &str {
    fn maybe(self) -> Option<T> {
        Some(self.into())
    }
}

pub fn maybe<T>(value: impl Maybe<T>) -> Option<T> {
    value.maybe()
}

/// The default of a collection `L`, written as an array of `T`.
pub struct Elements<L, T>(PhantomData<(L, T)>);

impl<L: Default, T> Elements<L, T> {
    pub fn collect<E, const N: usize>(items: [T; N], element: impl Fn(T) -> E) -> L
    where
        L: Extend<E>,
    {
        let mut list = L::default();
        list.extend(items.into_iter().map(element));
        list
    }
}

pub fn unsourced<T>(value: T) -> Sourced<T> {
    Sourced::from(value)
}

pub fn transpose<T>(given: Option<Sourced<T>>) -> Sourced<Option<T>> {
    let source = given.as_ref().map(|given| given.source().clone()).unwrap_or_default();
    Sourced::new(given.map(Sourced::into_inner), source)
}

/// What a flattened value has for one member, as help shows a default. A struct has an inherent
/// method of this name, which unlike a trait's does not count as reading its fields until it is called.
pub trait NoMembers {
    fn __argkit_member(&self, _path: &[usize]) -> Member {
        Member::Unknown
    }

    fn __argkit_under(&mut self, _base: &mut Self, _under: &mut Under<'_>) {}

    fn __argkit_validate_all(&self, _link: &Link<'_>) -> Option<()> {
        Some(())
    }
}

impl<T> NoMembers for T {}
