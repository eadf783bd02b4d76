//! The rules that need another type's table. A derive cannot see one, but const evaluation can.

mod flatten;
mod head;
mod text;
mod words;

pub use flatten::{GENERIC_CAPACITY, Verdict, capacity, verdicts};
pub(crate) use head::LENT;
pub use head::{fits_a_field, fits_a_variant};
pub use words::{aliases_are_free, has_words, is_a_choice};
