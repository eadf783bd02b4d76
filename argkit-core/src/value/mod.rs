//! From text to a typed value, and back.
//!
//! The derive spells a field's type as a nest of [`Convert`]s, most of them of no size.

#[doc(hidden)]
pub mod check;
pub(crate) mod choice;
pub(crate) mod color;
mod fault;
mod float;
pub(crate) mod integer;
mod occurrence;
#[doc(hidden)]
pub mod pick;
pub(crate) mod scalar;
#[doc(hidden)]
pub mod shape;
pub(crate) mod sourced;
#[doc(hidden)]
pub mod spell;
pub mod switch;

use std::ops::{Bound, Range, RangeBounds};

use crate::table::Table;
pub(crate) use fault::{Cause, Fault, Reason};
pub use integer::Integer;
pub(crate) use occurrence::{Input, Layer, Occurrence, Origin, Word};
pub(crate) use scalar::is_off;

/// Reads one occurrence, or one item of it.
pub trait Convert {
    type Value;

    fn convert(&self, given: &mut Occurrence<'_>) -> Result<Self::Value, Fault>;

    fn describe(&self, _about: &mut TypeInfo) {}
}

/// What only a field's type knows, and so no table holds.
pub struct TypeInfo {
    pub(crate) kind: Kind,
    /// For a map: the kinds of its keys and of its values.
    pub(crate) of_entry: (Kind, Kind),
    /// The words of a `Choice`, or the variants of a subcommand.
    pub(crate) table: Table,
    /// For a `Choice` whose help is not ASCII.
    pub(crate) measure: Option<crate::layout::Measure>,
    /// Whether a word that looks like an option is a value of this type, as `-inf` is.
    pub(crate) is_dashed_value: Option<fn(&[u8]) -> bool>,
    /// For a `radix`: writes a number that has a base of its own, as in a settings file, in that one.
    pub(crate) in_radix: Option<fn(&mut Occurrence<'_>) -> Result<String, Fault>>,
    pub(crate) arity: Arity,
    /// Set by the one who asks: which item of the value is meant, as those of a tuple differ.
    pub(crate) item: usize,
    /// How many items each element of a list or an array is. 0 for any other value.
    pub(crate) width: usize,
}

impl TypeInfo {
    pub(crate) const PLAIN: Self = Self {
        kind: Kind::Other,
        of_entry: (Kind::Other, Kind::Other),
        table: Table::EMPTY,
        measure: None,
        is_dashed_value: None,
        in_radix: None,
        arity: Arity::ONE,
        item: 0,
        width: 0,
    };

    /// Takes in what a built-in type knows of itself.
    #[inline(always)]
    fn learn<T: scalar::Scalar>(&mut self) {
        self.kind = T::KIND;
        if T::KIND == Kind::Float {
            self.is_dashed_value = Some(float::is_named_negative);
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Other,
    Boolean,
    Float,
    Path,
    /// A path that a `parse` function makes of a word, which need not be one.
    ParsedPath,
    Text,
}

/// How many words one occurrence is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Arity {
    pub min: usize,
    pub max: usize,
}

impl Arity {
    pub const ONE: Self = Self { min: 1, max: 1 };

    pub fn of(range: impl RangeBounds<usize>) -> Self {
        let min = match range.start_bound() {
            Bound::Included(min) => *min,
            Bound::Excluded(min) => min.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let max = match range.end_bound() {
            Bound::Included(max) => *max,
            Bound::Excluded(max) => max.saturating_sub(1),
            Bound::Unbounded => usize::MAX,
        };
        Self { min, max }
    }

    pub fn allows(self, count: usize) -> bool {
        (self.min..=self.max).contains(&count)
    }

    /// Parts so many words evenly, into as few occurrences as will hold them. Where one would be too
    /// short, there are fewer, and some are too long.
    #[inline]
    pub fn shares(self, length: usize) -> impl Iterator<Item = Range<usize>> {
        let count = length.div_ceil(self.max.max(1)).min(length / self.min.max(1)).max(1);
        // The product would overflow 32 bits in a long list.
        let start = move |share: usize| (share as u64 * length as u64 / count as u64) as usize;
        (0..count).map(move |share| start(share)..start(share + 1))
    }
}
