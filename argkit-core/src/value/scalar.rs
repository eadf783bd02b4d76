//! The types that argkit reads by itself. Numbers are in their own files.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use super::{Fault, Kind, Occurrence, Reason};
use crate::os;
use crate::token::form::is_among;

pub trait Scalar: Sized {
    const KIND: Kind = Kind::Other;

    fn read(given: &mut Occurrence<'_>) -> Result<Self, Fault>;

    /// The word that reads as this value.
    fn spell(&self) -> Vec<u8>;
}

#[diagnostic::on_unimplemented(
    message = "`radix` is for integers and floats, and `{Self}` is neither",
    label = "not a number",
    note = "remove `radix`, or read the value with `parse = your_function`"
)]
pub trait Radix: Scalar {
    /// The one base that the type can be written in, if there is only one.
    const ONLY: Option<u32> = None;

    fn read_in(given: &Occurrence<'_>, radix: u32) -> Result<Self, Fault>;

    fn spell_in(&self, radix: u32) -> String;
}

#[inline(never)]
pub(crate) fn boolean(word: &[u8]) -> Option<bool> {
    /// A few bytes as one number, which is compared at a stroke.
    const fn packed(mut word: &[u8]) -> u64 {
        let mut number = 1;
        while let ([byte, rest @ ..], ..0x1_0000_0000_0000) = (word, number) {
            (number, word) = (number << 8 | byte.to_ascii_lowercase() as u64, rest);
        }
        number
    }

    static PAIRS: [u64; 12] = [
        packed(b"y"),
        packed(b"n"),
        packed(b"true"),
        packed(b"false"),
        packed(b"yes"),
        packed(b"no"),
        packed(b"1"),
        packed(b"0"),
        packed(b"on"),
        packed(b"off"),
        packed(b"t"),
        packed(b"f"),
    ];
    let number = packed(word);
    PAIRS.iter().position(|known| *known == number).map(|place| place % 2 == 0)
}

/// Whether a text turns off a switch, a constant or a counter: it is false, or zero however written.
#[inline(never)]
pub(crate) fn is_off(text: &[u8]) -> bool {
    let is_of_zero = |byte: &u8| {
        matches!(byte.to_ascii_lowercase(), b'0' | b'x' | b'o' | b'b' | b'+' | b'-' | b' ' | b'_')
    };
    boolean(text)
        .map_or_else(|| is_among(b'0', text) && text.iter().all(is_of_zero), |is_on| !is_on)
}

impl Scalar for bool {
    const KIND: Kind = Kind::Boolean;

    #[inline]
    fn read(given: &mut Occurrence<'_>) -> Result<Self, Fault> {
        boolean(given.bytes()).ok_or_else(|| Fault::new(Reason::NotBoolean))
    }

    fn spell(&self) -> Vec<u8> {
        self.to_string().into_bytes()
    }
}

impl Scalar for char {
    fn read(given: &mut Occurrence<'_>) -> Result<Self, Fault> {
        given.as_str()?.parse().map_err(|_| Fault::new(Reason::NotOneCharacter))
    }

    fn spell(&self) -> Vec<u8> {
        self.to_string().into_bytes()
    }
}

macro_rules! texts {
    ($($text:ty)*) => {$(
        impl Scalar for $text {
            const KIND: Kind = Kind::Text;

            #[inline]
            fn read(given: &mut Occurrence<'_>) -> Result<Self, Fault> {
                given.take_string().map(Self::from)
            }

            fn spell(&self) -> Vec<u8> {
                self.as_bytes().to_vec()
            }
        }
    )*};
}

texts!(String Box<str> std::rc::Rc<str> std::sync::Arc<str> std::borrow::Cow<'_, str>);

macro_rules! paths {
    ($($path:ty)*) => {$(
        impl Scalar for $path {
            const KIND: Kind = Kind::Path;

            #[inline]
            fn read(given: &mut Occurrence<'_>) -> Result<Self, Fault> {
                Ok(PathBuf::from(os::from_bytes(given.take())).into())
            }

            fn spell(&self) -> Vec<u8> {
                self.as_os_str().as_encoded_bytes().to_vec()
            }
        }
    )*};
}

paths!(PathBuf OsString Box<Path>);
