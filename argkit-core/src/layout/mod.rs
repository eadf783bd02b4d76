//! Text in columns, wrapped by display width. Only `prose` and `table` need `std` or a heap.

mod letter;
pub(crate) mod mark;
#[cfg(feature = "std")]
pub(crate) mod prose;
#[cfg(feature = "std")]
pub(crate) mod table;
mod wrap;
mod writer;

pub(crate) use letter::{Measure, any_width};
pub use writer::HelpWriter;
#[cfg(feature = "std")]
pub(crate) use writer::{Column, WriteLines};

/// The text before the first `separator`, and the text after it if there is one.
///
/// `str::split_once` would do, at several times the size for each use.
#[inline(never)]
pub(crate) fn cut(text: &str, separator: u8) -> (&str, Option<&str>) {
    let at = text.bytes().position(|byte| byte == separator).unwrap_or(text.len());
    (text.get(..at).unwrap_or(text), text.get(at + 1..))
}

/// Every line of `text`, empty ones too.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    core::iter::from_fn(move || {
        let line;
        (line, rest) = cut(rest?, b'\n');
        Some(line)
    })
}
