//! Words as one line for a POSIX shell.

use std::ffi::OsStr;

use crate::report::Error;
use crate::report::unwritable::Unwritable;
use crate::styled::Styled;
use crate::token::form::acts_on_terminal;

/// What a shell acts on where a command's name should stand.
const RESERVED: &str = "case coproc do done elif else end esac fi for foreach function if in \
    nocorrect repeat select then time until while";

/// Joins words into a line that a POSIX shell reads as exactly those words.
///
/// A word is quoted only if it needs to be. Control characters and bytes that are not UTF-8 are
/// written through `printf`, so the line is safe to show. A line break stays one, inside its quotes.
///
/// ```
/// let line = argkit_core::shell_line(["grep", "-e", "it's $5", "*.txt"])?;
///
/// assert_eq!(line, r"grep -e 'it'\''s $5' '*.txt'");
/// # Ok::<(), argkit_core::Error>(())
/// ```
///
/// # Errors
///
/// When a word holds a NUL, which no shell can pass on.
pub fn shell_line(words: impl IntoIterator<Item: AsRef<OsStr>>) -> Result<String, Error> {
    let mut line = Styled::default();
    for (index, word) in words.into_iter().enumerate() {
        add_word(&mut line, index, word.as_ref().as_encoded_bytes())?;
    }
    Ok(line.0)
}

/// The quotes that a line is inside of.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Quotes {
    None,
    Single,
    /// `$'..'` would be shorter, but dash does not have it.
    Printf,
}

impl Quotes {
    fn ends(self) -> [&'static str; 2] {
        match self {
            Self::None => ["", ""],
            Self::Single => ["'", "'"],
            Self::Printf => ["\"$(printf '", "')\""],
        }
    }

    fn change(&mut self, to: Self, line: &mut Styled) {
        if *self != to {
            write!(line, "{}{}", self.ends()[1], to.ends()[0]);
            *self = to;
        }
    }
}

#[inline]
fn add_word(line: &mut Styled, index: usize, word: &[u8]) -> Result<(), Error> {
    if word.contains(&0) {
        return Err(Error::of(Some(index), &Unwritable::Nul));
    }
    line.separate(0, " ");
    if is_plain(word, index == 0) {
        line.add(crate::table::as_str(word));
        return Ok(());
    }
    let mut quotes = Quotes::None;
    let add_bytes = |bytes: &[u8], quotes: &mut Quotes, line: &mut Styled| {
        for byte in bytes {
            quotes.change(Quotes::Printf, line);
            write!(line, "\\{byte:03o}");
        }
    };
    for chunk in word.utf8_chunks() {
        for letter in chunk.valid().chars() {
            if letter == '\'' {
                quotes.change(Quotes::None, line);
                line.add("\\'");
            // A shell would drop a line break from the end of what `printf` wrote.
            } else if acts_on_terminal(letter) && letter != '\n' {
                add_bytes(letter.encode_utf8(&mut [0; 4]).as_bytes(), &mut quotes, line);
            } else {
                quotes.change(Quotes::Single, line);
                line.0.push(letter);
            }
        }
        add_bytes(chunk.invalid(), &mut quotes, line);
    }
    if word.is_empty() {
        quotes.change(Quotes::Single, line);
    }
    quotes.change(Quotes::None, line);
    Ok(())
}

fn is_plain(word: &[u8], is_first: bool) -> bool {
    let is_safe = |byte: &u8| byte.is_ascii_alphanumeric() || b"_-+=:,./@".contains(byte);
    let is_assignment = word.contains(&b'=') && !word.starts_with(b"-");
    let is_reserved = || RESERVED.split(' ').any(|reserved| reserved.as_bytes() == word);
    // To zsh, `=ls` is the path of `ls`.
    word.first().is_some_and(|first| *first != b'=')
        && word.iter().all(is_safe)
        && !(is_first && (is_assignment || is_reserved()))
}
