//! A derived field's conversions and errors, for a word that no declaration gives a type.

use std::any::{Any, TypeId};
use std::ffi::OsString;
use std::fmt::Display;
use std::num::NonZero;
use std::path::PathBuf;
use std::str::FromStr;

use crate::complete::Shell;
use crate::report::Error;
use crate::report::undeclared::{NotChosen, Undeclared, Wrong};
use crate::tokenizer::{Bytes, Tokenizer, Word};
use crate::value::choice::{Choice, shown_words};
use crate::value::scalar::Scalar;
use crate::value::{Fault, Input, Occurrence, Origin};

/// Reads a [`Choice`] where a `FromStr` type is asked for, as by [`Loose`](crate::Loose) and
/// [`Tokenizer::parse`]: `let Chosen(level) = tokens.parse()?`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Chosen<T>(pub T);

impl<T: Choice> FromStr for Chosen<T> {
    /// A sentence that lists the choices.
    type Err = String;

    fn from_str(word: &str) -> Result<Self, String> {
        let words = shown_words(&T::__TABLE).map(|(word, _)| word);
        T::from_word(word).map(Self).ok_or_else(|| NotChosen(words.collect()).to_string())
    }
}

impl FromStr for Shell {
    /// A sentence that lists the shells.
    type Err = String;

    #[inline]
    fn from_str(word: &str) -> Result<Self, String> {
        word.parse().map(|Chosen(shell)| shell)
    }
}

impl<I: Iterator<Item: Word>> Tokenizer<I> {
    /// The last option's [`value`](Self::value), converted as a derived field of this type would be.
    ///
    /// # Errors
    ///
    /// When there is no value, or it is not one of this type.
    pub fn parse<T: FromStr<Err: Display> + 'static>(&mut self) -> Result<T, Error> {
        // `-inf` is a value only to an option that wants a float.
        let is_float = |word: &[u8]| {
            (is::<T, f32>() || is::<T, f64>()) && crate::table::as_str(word).parse::<f64>().is_ok()
        };
        let value = self.value().or_else(|error| self.take_if(is_float).ok_or(error))?;
        convert(value.raw(), self.last.to_string().as_bytes(), Some(self.index()))
    }
}

pub(crate) fn is<T: 'static, U: 'static>() -> bool {
    TypeId::of::<T>() == TypeId::of::<U>()
}

/// Converts the value of the option or positional called `name`.
#[inline]
pub(crate) fn convert<T: FromStr<Err: Display> + 'static>(
    word: &[u8],
    name: &[u8],
    index: Option<usize>,
) -> Result<T, Error> {
    read(&mut Occurrence::new(Input::Part(word), Origin::DEFAULT)).map_err(|fault| {
        Error::of(
            index,
            &Undeclared { name, wrong: Wrong::Invalid { value: word, cause: &fault.0 } },
        )
    })
}

/// Generic code cannot pick by trait as the derive does, so a built-in type is known by its id.
/// The comparisons are of constants, and the optimizer keeps one branch.
fn read<T: FromStr<Err: Display> + 'static>(given: &mut Occurrence<'_>) -> Result<T, Fault> {
    let mut value = None::<T>;
    macro_rules! built_in {
        ($($type:ty),*) => {$(
            if is::<T, $type>() {
                if let Some(value) = <dyn Any>::downcast_mut(&mut value) {
                    *value = Some(<$type as Scalar>::read(given)?);
                }
            }
        )*};
    }
    macro_rules! integers {
        ($($type:ty),*) => { built_in!($($type, NonZero<$type>),*) };
    }
    integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
    built_in!(f32, f64, bool, char, PathBuf, OsString);
    value.map_or_else(|| given.as_str()?.parse().map_err(|error| Fault::foreign(&error)), Ok)
}
