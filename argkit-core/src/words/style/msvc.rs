//! The style of cl.exe: each line is read as Microsoft's C runtime reads a command line.

use std::iter::repeat_n;

use crate::report::response::ResponseMistake;

pub(super) fn find(text: &[u8], at: usize) -> Option<usize> {
    text[at..].iter().position(|byte| !b" \t\n".contains(byte)).map(|spaces| at + spaces)
}

/// The end of the line closes a quote.
pub(super) fn cut(text: &[u8], word: &mut Vec<u8>) -> Result<usize, ResponseMistake> {
    let (mut at, mut is_quoted) = (0, false);
    loop {
        at += match text[at..] {
            [] | [b'\n', ..] => return Ok(at),
            [b' ' | b'\t', ..] if !is_quoted => return Ok(at),
            [b'\\', ..] => backslashes(&text[at..], word),
            [b'"', b'"', ..] if is_quoted => {
                word.push(b'"');
                2
            }
            [b'"', ..] => {
                is_quoted = !is_quoted;
                1
            }
            [byte, ..] => {
                word.push(byte);
                1
            }
        };
    }
}

/// Only before a quote do they escape: each pair is one backslash, and an odd one takes the quote.
fn backslashes(text: &[u8], word: &mut Vec<u8>) -> usize {
    let count = text.iter().take_while(|byte| **byte == b'\\').count();
    let (kept, quotes) = match text.get(count) {
        Some(b'"') => (count / 2, count % 2),
        _ => (count, 0),
    };
    word.extend(repeat_n(b'\\', kept).chain(repeat_n(b'"', quotes)));
    count + quotes
}
