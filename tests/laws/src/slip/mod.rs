//! One human mistake in a right line, and the rule for when it makes another right line.

mod kinds;
mod place;

use std::ops::Range;

pub use kinds::{ALL, Kind};
pub use place::Place;

use crate::word::Word;

pub struct Slip {
    /// The whole line.
    pub words: Vec<Word>,
    /// The words of the occurrence that has the mistake.
    pub at: Range<usize>,
    /// The manual gives the new line a meaning, so no parser could tell that it is a slip.
    pub may_be_meant: bool,
}

/// Makes the slip in the occurrence at a place, if it can be made there.
pub type Make = fn(&Place<'_>) -> Option<Slip>;
