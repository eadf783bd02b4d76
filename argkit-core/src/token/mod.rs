//! What each word is: a value, `--`, or options. Nothing here needs `std` or a heap.
//!
//! This is the one place where a word is taken apart. The engine, [`Loose`](crate::Loose) and
//! [`Tokenizer`](crate::Tokenizer) differ only in their [`Vocabulary`].

#[cfg(feature = "std")]
pub(crate) mod dashes;
pub(crate) mod form;
mod scan;

pub(crate) use scan::{Kind, Rest, Token, Vocabulary};
