//! The engine of [argkit](https://docs.rs/argkit), which is the crate to depend on.
//!
//! Without its `std` feature this one is `no_std` and needs no heap. It then has [`HelpWriter`] and
//! the tokenizer, for a loop written by hand.

#![cfg_attr(not(feature = "std"), no_std)]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

// The stages, in order. Each imports only from those above it, and a test holds them to that.
mod token;

mod layout;

#[cfg(feature = "std")]
mod os;

#[cfg(feature = "std")]
#[doc(hidden)]
mod table;

#[cfg(feature = "std")]
mod styled;

#[cfg(feature = "std")]
mod value;

#[cfg(feature = "std")]
#[doc(hidden)]
mod bind;

#[cfg(feature = "std")]
mod help;

mod report;

#[cfg(feature = "std")]
mod words;

#[cfg(feature = "std")]
mod fill;

#[cfg(feature = "std")]
mod assign;

#[cfg(feature = "std")]
mod layer;

#[cfg(feature = "std")]
mod check;

#[cfg(feature = "std")]
mod parse;

#[cfg(feature = "std")]
mod view;

#[cfg(feature = "std")]
mod complete;

#[cfg(feature = "std")]
mod document;

#[cfg(feature = "std")]
mod args;

#[cfg(feature = "std")]
mod to_args;

mod tokenizer;

#[cfg(feature = "std")]
mod untyped;

#[cfg(feature = "std")]
mod loose;

#[cfg(feature = "std")]
#[doc(hidden)]
#[path = "glue/mod.rs"]
pub mod __private;

pub use layout::HelpWriter;
pub use report::TokenError;
pub use tokenizer::{Token, Tokenizer, Word};

#[cfg(feature = "std")]
pub use {
    anstyle,
    args::{Args, Defaults, OneOf, Parser},
    complete::{CompletionScript, Shell},
    document::{Json, Man, Markdown},
    loose::{Loose, LooseRules, Repeat},
    report::{Error, ErrorKind, Problem},
    to_args::{ToArgs, shell_line},
    untyped::Chosen,
    value::choice::Choice,
    value::color::ColorChoice,
    value::sourced::{Source, Sourced},
    view::{Arg, Command, Help, Styles},
};
