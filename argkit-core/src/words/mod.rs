//! The words of a line, one at a time, with those of response files spliced in.

pub(crate) mod file;
pub(crate) mod response;
mod stream;
pub(crate) mod style;

pub(crate) use stream::{Supply, Words};
