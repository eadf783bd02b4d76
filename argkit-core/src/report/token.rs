//! What a tokenizer finds wrong, in a form that needs no heap and borrows no word.

use core::fmt::{self, Display, Write};

use crate::token::form;

/// What is wrong with a line that a [`Tokenizer`](crate::Tokenizer) reads.
///
/// `Display` is one sentence, and `Debug` reads the same. With `std`, `?` turns it into an
/// `argkit::Error`, which has its kind.
#[derive(Clone, PartialEq, Eq)]
pub struct TokenError {
    pub(crate) mistake: Mistake,
    pub(crate) index: usize,
    pub(crate) name: Excerpt,
    pub(crate) value: Excerpt,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mistake {
    UnknownOption,
    UnexpectedPositional,
    MissingValue,
    UnexpectedValue,
}

impl TokenError {
    /// The place of the word at fault; the program's name is 0.
    pub fn index(&self) -> usize {
        self.index
    }
}

impl Display for TokenError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, value, .. } = self;
        match self.mistake {
            Mistake::UnknownOption => write!(f, "unknown option '{name}'"),
            Mistake::UnexpectedPositional => write!(f, "unexpected argument '{value}'"),
            Mistake::MissingValue => write!(f, "'{name}' needs a value"),
            Mistake::UnexpectedValue => write!(f, "'{name}' takes no value, but got '{value}'"),
        }
    }
}

impl fmt::Debug for TokenError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl core::error::Error for TokenError {}

/// The first letters of a text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Excerpt {
    bytes: [u8; Self::ROOM],
    length: u8,
    pub is_cut: bool,
}

impl Excerpt {
    /// Two of them leave an error small enough for clippy to accept it in a `Result`.
    const ROOM: usize = 52;
    pub const EMPTY: Self = Self { bytes: [0; Self::ROOM], length: 0, is_cut: false };

    pub fn of(text: &[u8]) -> Self {
        Self::EMPTY.and(text)
    }

    pub fn and(mut self, mut text: &[u8]) -> Self {
        while !text.is_empty() && !self.is_cut {
            let letter;
            (letter, text) = form::split_letter(text);
            let start = usize::from(self.length);
            match self.bytes.get_mut(start..start + letter.len()) {
                Some(room) => {
                    room.copy_from_slice(letter);
                    self.length += letter.len() as u8;
                }
                None => self.is_cut = true,
            }
        }
        self
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes[..usize::from(self.length)]
    }
}

impl Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for chunk in self.bytes().utf8_chunks() {
            for letter in chunk.valid().chars() {
                if form::acts_on_terminal(letter) {
                    letter.escape_default().fmt(f)?;
                } else {
                    f.write_char(letter)?;
                }
            }
            chunk.invalid().escape_ascii().fmt(f)?;
        }
        f.write_str(if self.is_cut { "..." } else { "" })
    }
}
