//! Spellings that go by trait, since `#[derive(ToArgs)]` cannot see which derive stands beside it.

use std::fmt::Display;
use std::marker::PhantomData;
use std::ops::Deref;

use crate::args::{Args, OneOf};
use crate::to_args::ToArgs;
use crate::value::pick::ranks;
use crate::value::spell::{Spell, Spelled, Speller};

ranks!(Variants => OfSubcommands);

impl<T: OneOf> Variants<T> {
    /// A `OneOf` is a table of fields, of which one is given.
    pub fn spell(&self, place: usize, count: usize, held: Spelled) -> Spelled {
        let mut fields = vec![Spelled::Absent; count];
        fields[place] = if let Spelled::Fields(_) = held { Spelled::text(true) } else { held };
        Spelled::Fields(fields)
    }
}

impl<T> OfSubcommands<T> {
    pub fn spell(&self, place: usize, _: usize, held: Spelled) -> Spelled {
        Spelled::variant(place, held)
    }
}

/// What a variant holds: a command, or else a value.
pub struct Payload<T>(PhantomData<fn() -> T>);

impl<T> Payload<T> {
    pub const NEW: Self = Self(PhantomData);
}

impl<T: Args> Payload<T> {
    pub fn speller<U: ToArgs>(&self) -> Speller<U> {
        U::__spell
    }
}

impl<T> Deref for Payload<T> {
    type Target = Spell<T>;

    fn deref(&self) -> &Spell<T> {
        &Spell::NEW
    }
}

/// The spelling of a value whose type is not written out.
pub fn spelling<T>(_: &T) -> Spell<T> {
    Spell::NEW
}

/// `spell = f`.
pub fn spell_with<'a, T, R: Display>(value: &'a T, function: impl FnOnce(&'a T) -> R) -> Spelled {
    Spelled::text(function(value))
}
