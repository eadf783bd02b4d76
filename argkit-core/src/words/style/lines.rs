//! A word to a line: `lines`, which skips blank ones, and `rustc`, to which they are words too.

use crate::report::response::ResponseMistake;

pub(super) fn find_any(text: &[u8], at: usize) -> Option<usize> {
    (at < text.len()).then_some(at)
}

pub(super) fn find_filled(text: &[u8], at: usize) -> Option<usize> {
    let blank = text[at..].iter().position(|byte| !byte.is_ascii_whitespace())?;
    let last_end = text[at..at + blank].iter().rposition(|byte| *byte == b'\n');
    Some(last_end.map_or(at, |end| at + end + 1))
}

pub(super) fn cut(text: &[u8], word: &mut Vec<u8>) -> Result<usize, ResponseMistake> {
    let line = text.split_inclusive(|byte| *byte == b'\n').next().unwrap_or(text);
    let ([bare @ .., b'\r', b'\n'] | [bare @ .., b'\n'] | bare) = line;
    word.extend_from_slice(bare);
    Ok(line.len())
}
