//! From a value back to text: for the defaults that help shows, and for `to_args`.

use std::any::type_name;
use std::ffi::{OsStr, OsString};
use std::fmt::{Debug, Display};
use std::mem::discriminant;

use super::choice::Choice;
use super::pick::ranks;
use super::scalar::{Radix, Scalar};
use super::sourced::{Source, Sourced};

/// A value with its type forgotten and its shape kept.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Spelled {
    /// `None`.
    Absent,
    /// `Some(None)`.
    Bare,
    Word(Vec<u8>),
    /// A value of this type, which has no way to be written. The text may tell it from another.
    Mute(&'static str, String),
    Items(Vec<Spelled>),
    Pair(Box<[Spelled; 2]>),
    /// A `Sourced` value, with the place it was typed at or `None` if it is the default.
    Placed(Option<usize>, Box<Spelled>),
    /// A struct: one for each record of its table.
    Fields(Vec<Spelled>),
    /// An enum: the place of its variant, and what that holds.
    Variant(usize, Box<Spelled>),
}

impl Spelled {
    pub fn text(text: impl Display) -> Self {
        Self::Word(text.to_string().into_bytes())
    }

    pub fn in_radix(number: &impl Radix, radix: u32) -> Self {
        Self::text(number.spell_in(radix))
    }

    /// For the `Option` of a field.
    pub fn or_absent<T>(value: &Option<T>, spell: impl Fn(&T) -> Self) -> Self {
        value.as_ref().map_or(Self::Absent, spell)
    }

    /// For the `Option` of an optional value.
    pub fn or_bare<T>(value: &Option<T>, spell: impl Fn(&T) -> Self) -> Self {
        value.as_ref().map_or(Self::Bare, spell)
    }

    pub fn list<T>(items: impl Iterator<Item = T>, spell: impl Fn(T) -> Self) -> Self {
        Self::Items(items.map(spell).collect())
    }

    /// For a hash set or map, whose own order changes from run to run.
    pub fn sorted<T>(items: impl Iterator<Item = T>, spell: impl Fn(T) -> Self) -> Self {
        let mut items: Vec<Self> = items.map(spell).collect();
        items.sort_by_cached_key(Self::unplaced);
        Self::Items(items)
    }

    #[inline]
    pub fn pair(key: Self, value: Self) -> Self {
        Self::Pair(Box::new([key, value]))
    }

    pub fn placed<T>(sourced: &Sourced<T>, spell: impl Fn(&T) -> Self) -> Self {
        let place = match sourced.source() {
            Source::CommandLine { index } => Some(*index),
            Source::Default => None,
            _ => Some(0),
        };
        Self::Placed(place, Box::new(spell(sourced)))
    }

    #[inline]
    pub fn variant(place: usize, value: Self) -> Self {
        Self::Variant(place, Box::new(value))
    }

    /// What a `Sourced` holds, or else the value itself.
    pub(crate) fn unwrapped(&self) -> &Self {
        if let Self::Placed(_, value) = self { value.unwrapped() } else { self }
    }

    /// The same with no `Placed` in it, to be sorted by.
    #[inline]
    pub(crate) fn unplaced(&self) -> Self {
        let all = |values: &[Self]| values.iter().map(Self::unplaced).collect();
        match self.unwrapped() {
            Self::Items(items) => Self::Items(all(items)),
            Self::Fields(fields) => Self::Fields(all(fields)),
            Self::Pair(pair) => Self::pair(pair[0].unplaced(), pair[1].unplaced()),
            Self::Variant(place, value) => Self::variant(*place, value.unplaced()),
            leaf => leaf.clone(),
        }
    }

    fn parts(&self) -> &[Self] {
        match self {
            Self::Items(parts) | Self::Fields(parts) => parts,
            Self::Pair(pair) => &pair[..],
            Self::Placed(_, value) | Self::Variant(_, value) => std::slice::from_ref(value),
            Self::Absent | Self::Bare | Self::Word(_) | Self::Mute(..) => &[],
        }
    }

    /// The field, the item or what the variant holds, by its place.
    pub(crate) fn at(&self, place: usize) -> Option<&Self> {
        match self.unwrapped() {
            Self::Variant(own, held) => (*own == place).then_some(&**held),
            value => value.parts().get(place),
        }
    }

    /// Whether one of its words starts so.
    pub(crate) fn has_word_from(&self, start: &[u8]) -> bool {
        matches!(self, Self::Word(word) if word.starts_with(start))
            || self.parts().iter().any(|part| part.has_word_from(start))
    }

    /// The first place at which a part of it was typed.
    pub(crate) fn place(&self) -> Option<usize> {
        let own = if let Self::Placed(place, _) = self { *place } else { None };
        self.parts().iter().filter_map(Self::place).chain(own).min()
    }

    /// The first part of it that cannot be written: its type's name, and the text that tells it apart.
    pub(crate) fn mute(&self) -> Option<(&'static str, &str)> {
        match self {
            Self::Mute(name, text) => Some((name, text)),
            _ => self.parts().iter().find_map(Self::mute),
        }
    }

    /// Whether the two are spelled the same, wherever they were typed and whatever is mute in them.
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        let (one, other) = (self.unwrapped(), other.unwrapped());
        let is_same_shape = match (one, other) {
            (Self::Word(one), Self::Word(other)) => one == other,
            (Self::Variant(one, _), Self::Variant(other, _)) => one == other,
            _ => discriminant(one) == discriminant(other),
        };
        let (parts, others) = (one.parts(), other.parts());
        is_same_shape
            && parts.len() == others.len()
            && parts.iter().zip(others).all(|(part, other)| part.is_like(other))
    }

    /// As help shows it: its items parted by `outer`, and theirs by `inner`. Empty if it cannot be shown.
    #[inline]
    pub fn shown(&self, outer: char, inner: char) -> String {
        let mut bytes = Vec::new();
        match self.write(outer, inner, &mut bytes) {
            Ok(()) => String::from_utf8_lossy(&bytes).into_owned(),
            Err(_) => String::new(),
        }
    }

    /// The same for a switch or a counter. That it is off goes without saying.
    #[inline]
    pub fn shown_unless_off(&self) -> String {
        let shown = self.shown(',', ',');
        if matches!(shown.as_str(), "false" | "0") { String::new() } else { shown }
    }

    /// Fails with the name of a type that cannot be written.
    pub(crate) fn write(
        &self,
        outer: char,
        inner: char,
        out: &mut Vec<u8>,
    ) -> Result<(), &'static str> {
        match self {
            Self::Word(word) => out.extend(word),
            Self::Mute(type_name, _) => return Err(type_name),
            Self::Placed(_, value) => value.write(outer, inner, out)?,
            Self::Pair(pair) => {
                pair[0].write(outer, inner, out)?;
                out.push(b'=');
                pair[1].write(outer, inner, out)?;
            }
            Self::Items(items) => {
                for (place, item) in items.iter().enumerate() {
                    if place > 0 {
                        out.extend(outer.encode_utf8(&mut [0; 4]).as_bytes());
                    }
                    item.write(inner, inner, out)?;
                }
            }
            Self::Absent | Self::Bare | Self::Fields(_) | Self::Variant(..) => {}
        }
        Ok(())
    }
}

// The ranks mirror those that read a value.
ranks!(Spell => AsChoice => AsOsString => AsDisplay => AsOsStr => AsDebug => AsNothing);

pub fn spell<T>() -> Spell<T> {
    Spell::NEW
}

/// The function that spells a `T`. Glue hands it on as it is, which spares a closure for each field.
pub type Speller<T> = fn(&T) -> Spelled;

impl<T: Scalar> Spell<T> {
    pub fn speller(&self) -> Speller<T> {
        |value| Spelled::Word(value.spell())
    }
}

impl<T: Choice> AsChoice<T> {
    pub fn speller(&self) -> Speller<T> {
        |value| Spelled::text(value.as_word())
    }
}

impl<T: From<OsString> + AsRef<OsStr>> AsOsString<T> {
    pub fn speller(&self) -> Speller<T> {
        AsOsStr::NEW.speller()
    }
}

impl<T: Display> AsDisplay<T> {
    pub fn speller(&self) -> Speller<T> {
        |value| Spelled::text(value)
    }
}

impl<T: AsRef<OsStr>> AsOsStr<T> {
    pub fn speller(&self) -> Speller<T> {
        |value| Spelled::Word(value.as_ref().as_encoded_bytes().to_vec())
    }
}

impl<T: Debug> AsDebug<T> {
    pub fn speller(&self) -> Speller<T> {
        |value| Spelled::Mute(type_name::<T>(), format!("{value:?}"))
    }
}

impl<T> AsNothing<T> {
    /// The variants of an enum can be told apart with no trait at all.
    pub fn speller(&self) -> Speller<T> {
        |value| Spelled::Mute(type_name::<T>(), format!("{:?}", discriminant(value)))
    }
}

ranks!(Compare => Incomparable);

impl<T: PartialEq> Compare<T> {
    pub fn differs(&self, value: &T, other: &T) -> bool {
        value != other
    }
}

impl<T> Incomparable<T> {
    /// Like a NaN it differs even from itself, which is how `to_args` knows not to rely on the answer.
    pub fn differs(&self, _: &T, _: &T) -> bool {
        true
    }
}
