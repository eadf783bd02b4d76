//! Everything that argkit says of a wrong line: each sentence, each tip, and what it keeps secret.
//!
//! A stage hands the [`Report`] a fact, which is a variant of one of the enums here. Each feature has
//! an enum of its own, so that a program links only the sentences that it could need. A spelling that
//! a tip quotes is one that parses.

#[cfg(feature = "std")]
pub(crate) mod declaration;
#[cfg(feature = "std")]
mod error;
#[cfg(feature = "std")]
pub(crate) mod file;
#[cfg(feature = "std")]
mod gather;
#[cfg(feature = "std")]
mod kind;
#[cfg(feature = "std")]
pub(crate) mod line;
#[cfg(feature = "std")]
pub(crate) mod list;
#[cfg(feature = "std")]
pub(crate) mod look;
#[cfg(feature = "std")]
mod misplaced;
#[cfg(feature = "std")]
mod misspelling;
#[cfg(feature = "std")]
mod option;
#[cfg(feature = "std")]
pub(crate) mod output;
#[cfg(feature = "std")]
mod problem;
#[cfg(feature = "std")]
mod quote;
#[cfg(feature = "std")]
pub(crate) mod relation;
#[cfg(feature = "std")]
pub(crate) mod response;
#[cfg(feature = "std")]
pub(crate) mod secret;
#[cfg(feature = "toml")]
pub(crate) mod settings;
#[cfg(feature = "std")]
pub(crate) mod subcommand;
#[cfg(feature = "std")]
pub(crate) mod terminal;
#[cfg(feature = "std")]
mod tip;
mod token;
#[cfg(feature = "toml")]
pub(crate) mod toml;
#[cfg(feature = "std")]
pub(crate) mod undeclared;
#[cfg(feature = "std")]
pub(crate) mod unwritable;
#[cfg(feature = "std")]
mod value;
#[cfg(feature = "std")]
pub(crate) mod warning;
#[cfg(feature = "std")]
pub(crate) mod why;

pub use token::TokenError;
pub(crate) use token::{Excerpt, Mistake};
#[cfg(feature = "std")]
pub use {error::Error, kind::ErrorKind, problem::Problem};
#[cfg(feature = "std")]
pub(crate) use {
    gather::{Hearing, Parts, Purpose, Report, Unknown},
    quote::Role,
    tip::Barrier,
};
