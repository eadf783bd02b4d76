//! Text that is being written, and the safe way to put a user's words in it.

use std::fmt::{self, Display};

use crate::layout::mark::{self, TIE};
use crate::layout::prose;
use crate::table::as_str;
use crate::token::form::{acts_on_terminal, split_letter};

/// A `String` that `write!` cannot fail on, and whose methods stay out of line to keep programs small.
#[derive(Default, Clone, Debug)]
pub(crate) struct Styled(pub String);

impl Styled {
    #[inline(never)]
    pub fn add(&mut self, text: &str) {
        self.0.push_str(text);
    }

    #[inline(never)]
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
        // Only a `Display` of the user's can fail, and what it wrote until then is the best there is.
        let _ = fmt::write(self.as_writer(), arguments);
    }

    /// Out of line, so that there is one vtable.
    #[inline(never)]
    pub fn as_writer(&mut self) -> &mut dyn fmt::Write {
        self
    }

    /// Adds one mark, with less code than `write!` needs.
    #[inline(always)]
    pub fn mark(&mut self, mark: char) {
        self.add(mark.encode_utf8(&mut [0; 4]));
    }

    /// Adds `separator`, unless nothing has been added since the text was `start` long.
    pub fn separate(&mut self, start: usize, separator: &str) {
        if self.0.len() > start {
            self.add(separator);
        }
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The text without its styles and its marks.
    #[inline]
    pub fn plain(&self) -> String {
        prose::plain(&self.0.replace(TIE, " "))
    }
}

impl fmt::Write for Styled {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.add(text);
        Ok(())
    }
}

impl Display for Styled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// Bytes from outside, with all that a terminal would act on escaped, and cut short at `limit` letters.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Escaped<'a> {
    bytes: &'a [u8],
    limit: u32,
    keeps_lines: bool,
    ties_words: bool,
}

impl<'a> Escaped<'a> {
    pub fn value(bytes: &'a [u8]) -> Self {
        Self { bytes, limit: 80, keeps_lines: false, ties_words: false }
    }

    /// For paths and other types' messages, which are longer.
    pub fn long(bytes: &'a [u8]) -> Self {
        Self { limit: 400, ..Self::value(bytes) }
    }

    pub fn whole(bytes: &'a [u8]) -> Self {
        Self { limit: u32::MAX, ..Self::value(bytes) }
    }

    /// For the program's own complaint, which may have several lines and may quote the user.
    pub fn lines(bytes: &'a [u8]) -> Self {
        Self { keeps_lines: true, ..Self::whole(bytes.trim_ascii_end()) }
    }

    /// For text that stays on one line if it can.
    pub fn tied(text: &'a str) -> Self {
        Self { ties_words: true, ..Self::whole(text.as_bytes()) }
    }
}

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut rest, mut room) = (self.bytes, self.limit);
        while let ([byte, after_byte @ ..], 1..) = (rest, room) {
            let (letter, after) = split_letter(rest);
            let letter = as_str(letter);
            (rest, room) = (if letter.is_empty() { after_byte } else { after }, room - 1);
            let (before, number, after) = match (letter.chars().next(), byte) {
                (None, _) => ("\\x", u32::from(*byte), ""),
                (Some(code), _)
                    if acts_on_terminal(code) && !matches!(byte, b'\n' | b'\t' | b'\r') =>
                {
                    ("\\u{", code.into(), "}")
                }
                (_, byte) => {
                    f.write_str(match byte {
                        b'\n' if !self.keeps_lines => "\\n",
                        b'\t' => "\\t",
                        b'\r' => "\\r",
                        b' ' if self.ties_words => mark::TIED,
                        _ => letter,
                    })?;
                    continue;
                }
            };
            write!(f, "{before}{number:x}{after}")?;
        }
        f.write_str(if rest.is_empty() { "" } else { "..." })
    }
}
