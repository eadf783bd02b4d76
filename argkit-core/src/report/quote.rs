//! The user's own words, as a message may show them.

use std::fmt::{self, Display};

use crate::layout::mark::{PLAIN, RIGHT, WRONG};
use crate::styled::Escaped;

/// As much of a word as cannot be a secret. `Display` gives it in quotes, as the word at fault.
///
/// A stage gets one from [`Report::quote`](super::Report::quote), and has no other way to a message.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Quote<'a> {
    word: &'a [u8],
    /// How many of its bytes are shown.
    length: usize,
}

/// What a word was taken as, which decides how likely it is to be a secret gone astray.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// The value of an option.
    Value,
    /// What may be the value of a `secret` option.
    Secret,
    /// A positional, or a word that nothing takes.
    Stray,
    /// A name that is a declared one with a slip of the finger.
    Misspelling,
    /// A cluster whose letters are options up to this byte.
    Cluster(usize),
}

impl<'a> Quote<'a> {
    /// The first `length` bytes of a word.
    pub(super) fn start_of(word: &'a [u8], length: usize) -> Self {
        Self { word, length }
    }

    /// For text that no secret could be in.
    pub(super) fn open(text: &'a [u8]) -> Self {
        Self { word: text, length: usize::MAX }
    }

    pub(super) fn whole(&self) -> Option<&'a [u8]> {
        self.shows(self.word.len()).then_some(self.word)
    }

    /// All of it, to search with and never to write.
    pub(super) fn unshown(&self) -> &'a [u8] {
        self.word
    }

    /// Whether so many bytes of it are shown.
    pub(super) fn shows(&self, length: usize) -> bool {
        self.length >= length
    }

    /// Without its quotes.
    pub(super) fn text(&self) -> impl Display + use<'a> {
        struct Text<'a>(Quote<'a>);

        impl Display for Text<'_> {
            #[inline(never)]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let Quote { word, length } = self.0;
                Escaped::value(word.get(..length).unwrap_or(word)).fmt(f)?;
                f.write_str(if length < word.len() { "..." } else { "" })
            }
        }

        Text(*self)
    }

    /// The text for a tip, which has a placeholder where the word is not shown.
    pub(super) fn or_placeholder(&self) -> Escaped<'a> {
        Escaped::whole(self.whole().unwrap_or(b"VALUE"))
    }
}

impl Display for Quote<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "'{WRONG}{}{PLAIN}'", self.text())
    }
}

/// What to type, in quotes.
pub(super) struct Right<'a>(pub &'a dyn Display);

impl Display for Right<'_> {
    #[inline(never)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "'{RIGHT}{}{PLAIN}'", self.0)
    }
}
