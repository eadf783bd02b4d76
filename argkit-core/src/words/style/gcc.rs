//! The style of gcc's manual, and of binutils: either quote groups, and a backslash escapes anything.

use crate::report::response::ResponseMistake;

/// C's white space, which unlike Rust's has the vertical tab.
fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

pub(super) fn find(text: &[u8], at: usize) -> Option<usize> {
    text[at..].iter().position(|byte| !is_space(*byte)).map(|spaces| at + spaces)
}

/// A quote runs over line ends, and the end of the file closes it.
pub(super) fn cut(text: &[u8], word: &mut Vec<u8>) -> Result<usize, ResponseMistake> {
    let (mut bytes, mut quote) = (text.iter(), None);
    while let Some(&byte) = bytes.next() {
        match (quote, byte) {
            // In single quotes too, where a shell would keep it.
            (_, b'\\') => word.extend(bytes.next()),
            (None, b'"' | b'\'') => quote = Some(byte),
            (None, _) if is_space(byte) => break,
            (Some(open), _) if open == byte => quote = None,
            _ => word.push(byte),
        }
    }
    Ok(text.len() - bytes.len())
}
