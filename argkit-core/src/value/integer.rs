//! Whole numbers, as people write them in code: `+5`, `1_000`, `0xff`.

use std::fmt::{self, Display};
use std::num::NonZero;

use super::scalar::{Radix, Scalar};
use super::{Fault, Occurrence, Reason};

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot count how often an option is given",
    label = "not an integer",
    note = "make the field an integer such as `u8`, or remove `flagged`"
)]
pub trait Integer: Scalar + Copy + Default {
    /// One more, or the same at the type's limit.
    fn next(self) -> Self;
}

/// A number as it is written.
struct Number<'a> {
    is_negative: bool,
    base: u8,
    digits: &'a [u8],
}

impl<'a> Number<'a> {
    /// With no `radix`, a prefix decides. With one, only its own prefix is one: `0b1` is hexadecimal too.
    fn new(text: &'a [u8], radix: Option<u8>) -> Self {
        let (is_negative, unsigned) = match text.trim_ascii() {
            [b'-', rest @ ..] => (true, rest),
            [b'+', rest @ ..] | rest => (false, rest),
        };
        let (base, digits) = match unsigned {
            [b'0', b'x' | b'X', rest @ ..] => (16, rest),
            [b'0', b'o' | b'O', rest @ ..] => (8, rest),
            [b'0', b'b' | b'B', rest @ ..] => (2, rest),
            [b'_', ..] => (10, &[][..]),
            _ => (10, unsigned),
        };
        match radix {
            Some(radix) if radix != base && !unsigned.starts_with(b"_") => {
                Self { is_negative, base: radix, digits: unsigned }
            }
            _ => Self { is_negative, base, digits },
        }
    }
}

/// Declares a function that reads a sign and a magnitude, which is `None` when it is too large.
/// Most programs never link the wider of the two.
macro_rules! reader {
    ($name:ident: $magnitude:ty) => {
        #[inline(never)]
        fn $name(
            given: &Occurrence<'_>,
            radix: Option<u8>,
        ) -> Result<(bool, Option<$magnitude>), Fault> {
            let Number { is_negative, base, digits } = Number::new(given.bytes(), radix);
            let (mut magnitude, mut is_number) = (0 as $magnitude, false);
            let mut is_too_large = false;
            for byte in digits {
                let digit = match byte {
                    b'0'..=b'9' => byte - b'0',
                    b'_' => continue,
                    _ => (byte | 0x20).wrapping_sub(b'a').saturating_add(10),
                };
                is_number = digit < base;
                if !is_number {
                    break;
                }
                let (shifted, carries) = magnitude.overflowing_mul(base.into());
                magnitude = shifted.wrapping_add(digit.into());
                is_too_large |= carries | (magnitude < shifted);
            }
            if !is_number {
                return Err(no_number(radix));
            }
            Ok((is_negative, (!is_too_large).then_some(magnitude)))
        }
    };
}

reader!(narrow: u64);
reader!(wide: u128);

/// A number above 0 that is no field's value, such as that of `COLUMNS`.
pub(crate) fn count(digits: &[u8]) -> Option<usize> {
    let add = |number: usize, byte: &u8| {
        number.checked_mul(10)?.checked_add(char::from(*byte).to_digit(10)? as usize)
    };
    digits.iter().try_fold(0, add).filter(|count| *count > 0)
}

fn read<T: TryFrom<u128> + TryFrom<i128> + Display>(
    given: &Occurrence<'_>,
    radix: Option<u8>,
    [min, max]: [T; 2],
) -> Result<T, Fault> {
    let (is_negative, magnitude) = if size_of::<T>() > size_of::<u64>() {
        wide(given, radix)?
    } else {
        narrow(given, radix)
            .map(|(is_negative, magnitude)| (is_negative, magnitude.map(u128::from)))?
    };
    let fit = |magnitude| match is_negative {
        true => T::try_from(0_i128.checked_sub_unsigned(magnitude)?).ok(),
        false => T::try_from(magnitude).ok(),
    };
    magnitude.and_then(fit).ok_or_else(|| too_far(is_negative, format_args!("{min}\n{max}")))
}

#[cold]
fn no_number(radix: Option<u8>) -> Fault {
    match radix.map(usize::from) {
        Some(base) => Fault::with(Reason::NotInBase, format_args!("{base}")),
        None => Fault::new(Reason::NotWholeNumber),
    }
}

#[cold]
#[inline]
fn too_far(is_negative: bool, ends: fmt::Arguments<'_>) -> Fault {
    Fault::with(if is_negative { Reason::BelowType } else { Reason::AboveType }, ends)
}

#[inline]
fn digits(is_negative: bool, magnitude: u128, radix: u32) -> String {
    let radix = u128::from(radix);
    let places = std::iter::successors(Some(magnitude), |n| Some(n / radix).filter(|n| *n > 0));
    let digits = places.filter_map(|n| char::from_digit((n % radix) as u32, radix as u32));
    let backwards: Vec<char> = digits.chain(is_negative.then_some('-')).collect();
    backwards.into_iter().rev().collect()
}

fn nonzero<T>(number: Option<T>) -> Result<T, Fault> {
    number.ok_or_else(|| Fault::new(Reason::Zero))
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Scalar for $integer {
            #[inline]
            fn read(given: &mut Occurrence<'_>) -> Result<Self, Fault> {
                read(given, None, [Self::MIN, Self::MAX])
            }

            #[inline]
            fn spell(&self) -> Vec<u8> {
                self.to_string().into_bytes()
            }
        }

        impl Radix for $integer {
            fn read_in(given: &Occurrence<'_>, radix: u32) -> Result<Self, Fault> {
                read(given, Some(radix as u8), [Self::MIN, Self::MAX])
            }

            #[inline]
            fn spell_in(&self, radix: u32) -> String {
                digits(*self < Self::default(), self.abs_diff(0) as u128, radix)
            }
        }

        impl Integer for $integer {
            fn next(self) -> Self {
                self.saturating_add(1)
            }
        }

        impl Scalar for NonZero<$integer> {
            fn read(given: &mut Occurrence<'_>) -> Result<Self, Fault> {
                nonzero(Self::new(Scalar::read(given)?))
            }

            #[inline]
            fn spell(&self) -> Vec<u8> {
                self.get().spell()
            }
        }

        impl Radix for NonZero<$integer> {
            fn read_in(given: &Occurrence<'_>, radix: u32) -> Result<Self, Fault> {
                nonzero(Self::new(Radix::read_in(given, radix)?))
            }

            #[inline]
            fn spell_in(&self, radix: u32) -> String {
                self.get().spell_in(radix)
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
