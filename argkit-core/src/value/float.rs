//! Floats, in decimal and in C's hexadecimal form.

use super::scalar::{Radix, Scalar};
use super::{Fault, Kind, Occurrence, Reason};

/// A hexadecimal float as `mantissa * 2^exponent`. Digits past the mantissa's width set its last bit.
struct Hex {
    is_negative: bool,
    mantissa: u64,
    exponent: i64,
}

impl Hex {
    fn read(text: &str) -> Option<Self> {
        let is_negative = text.starts_with('-');
        let text = text.strip_prefix(['-', '+']).unwrap_or(text);
        let text = text.strip_prefix("0x").or_else(|| text.strip_prefix("0X")).unwrap_or(text);
        let (digits, power) = text.split_once(['p', 'P']).unwrap_or((text, "0"));
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        if whole.is_empty() && fraction.is_empty() {
            return None;
        }
        let mut exponent = i64::from(power.parse::<i32>().ok()?) - 4 * fraction.len() as i64;
        let mut mantissa = 0_u64;
        for digit in whole.chars().chain(fraction.chars()) {
            let digit = u64::from(digit.to_digit(16)?);
            if mantissa >> 60 == 0 {
                mantissa = mantissa << 4 | digit;
            } else {
                mantissa |= u64::from(digit != 0);
                exponent += 4;
            }
        }
        Some(Self { is_negative, mantissa, exponent })
    }

    /// Rounds once, to the even neighbour, for a type of this precision and least normal exponent.
    fn round(&self, precision: u32, min_exponent: i32) -> f64 {
        let width = i64::from(u64::BITS - self.mantissa.leading_zeros());
        let last_place = (self.exponent + width).max(min_exponent.into()) - i64::from(precision);
        let excess = (last_place - self.exponent).clamp(0, 65);
        let mantissa = u128::from(self.mantissa);
        let (kept, twice_lost) = (mantissa >> excess, (mantissa & ((1 << excess) - 1)) << 1);
        let rounds_up = twice_lost + (kept & 1) > 1 << excess;
        let mut value = (kept + u128::from(rounds_up)) as f64;
        // Each step is exact, where a single power of two could overflow by itself.
        let exponent = (self.exponent + excess).clamp(-1200, 1200);
        for _ in 0..exponent.abs() {
            value *= if exponent < 0 { 0.5 } else { 2.0 };
        }
        if self.is_negative { -value } else { value }
    }
}

#[inline]
fn spell_hex(value: f64) -> String {
    if !value.is_finite() {
        return value.to_string();
    }
    let sign = if value.is_sign_negative() { "-" } else { "" };
    let (field, fraction) = (value.to_bits() >> 52 & 0x7ff, value.to_bits() & ((1 << 52) - 1));
    let exponent = if value == 0.0 { 0 } else { field.max(1) as i64 - 1023 };
    let digits = format!("{}.{fraction:013x}", field.min(1));
    format!("{sign}0x{}p{exponent}", digits.trim_end_matches('0').trim_end_matches('.'))
}

/// Whether a text spells infinity or NaN, and so has not merely overflowed.
fn is_named(text: &str) -> bool {
    !text.bytes().any(|byte| byte.is_ascii_digit()) && text.parse::<f64>().is_ok()
}

/// Whether a word starts as `-inf`, `-infinity` or `-nan`, alone or before the rest of a vector.
pub(super) fn is_named_negative(word: &[u8]) -> bool {
    let [b'-', name @ ..] = word else { return false };
    let name = name.split(|byte| !byte.is_ascii_alphabetic()).next().unwrap_or(name);
    is_named(crate::table::as_str(name))
}

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl Scalar for $float {
            const KIND: Kind = Kind::Float;

            fn read(given: &mut Occurrence<'_>) -> Result<Self, Fault> {
                let text = given.as_str()?.trim_ascii();
                match text.parse::<Self>() {
                    Ok(value) if value.is_finite() || is_named(text) => Ok(value),
                    Ok(_) => Err(Fault::new(Reason::TooLarge)),
                    Err(_) => Err(Fault::new(Reason::NotNumber)),
                }
            }

            #[inline]
            fn spell(&self) -> Vec<u8> {
                // `Debug` writes 1e300 with its exponent, where `Display` writes every zero.
                let text = format!("{self:?}");
                text.strip_suffix(".0").unwrap_or(&text).into()
            }
        }

        impl Radix for $float {
            const ONLY: Option<u32> = Some(16);

            fn read_in(given: &Occurrence<'_>, _: u32) -> Result<Self, Fault> {
                let text = given.as_str()?.trim_ascii();
                if let (true, Ok(value)) = (is_named(text), text.parse()) {
                    return Ok(value);
                }
                let hex = Hex::read(text).ok_or_else(|| Fault::new(Reason::NotHexadecimal))?;
                let value = hex.round(Self::MANTISSA_DIGITS, Self::MIN_EXP) as Self;
                if value.is_finite() { Ok(value) } else { Err(Fault::new(Reason::TooLarge)) }
            }

            #[inline]
            fn spell_in(&self, _: u32) -> String {
                spell_hex((*self).into())
            }
        }
    )*};
}

floats!(f32 f64);
