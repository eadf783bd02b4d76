//! The usual style, for files that people write: quotes group, and a backslash is itself.

use crate::report::response::ResponseMistake;

/// Goes past white space and comments.
pub(super) fn find(text: &[u8], mut at: usize) -> Option<usize> {
    let mut is_first_on_line = at == 0;
    loop {
        match *text.get(at)? {
            b'\n' => is_first_on_line = true,
            b'#' if is_first_on_line => at += text[at..].iter().position(|it| *it == b'\n')?,
            byte if byte.is_ascii_whitespace() => {}
            _ => return Some(at),
        }
        at += 1;
    }
}

pub(super) fn cut(text: &[u8], word: &mut Vec<u8>) -> Result<usize, ResponseMistake> {
    let (mut quote, mut at) = (None, 0);
    while let Some(&byte) = text.get(at) {
        match (quote, byte) {
            (_, b'\n') => break,
            (None, _) if byte.is_ascii_whitespace() => break,
            (None, 0xe2) if opens_curly_quote(word, &text[at..]) => {
                return Err(ResponseMistake::CurlyQuote);
            }
            (None | Some(b'"'), b'\\') if opens_escaped_pair(&text[at..], quote.is_some()) => {
                return Err(ResponseMistake::EscapedQuotes);
            }
            (None, b'"' | b'\'') => quote = Some(byte),
            (Some(open), _) if open == byte => quote = None,
            _ => word.push(byte),
        }
        at += 1;
    }
    quote.map_or(Ok(at), |quote| Err(ResponseMistake::OpenQuote(quote.into())))
}

/// A word processor turns the quote at the start of a value into one of these.
fn opens_curly_quote(before: &[u8], rest: &[u8]) -> bool {
    matches!(before, [] | [.., b'=' | b':'] | [b'-', _])
        && ["“", "‘", "„"].iter().any(|quote| rest.starts_with(quote.as_bytes()))
}

/// Whether a text starts as `\"..\"`, which a build tool writes for quotes that belong to the value.
fn opens_escaped_pair(text: &[u8], is_quoted: bool) -> bool {
    let [b'\\', b'"', rest @ ..] = text else { return false };
    let Some(end) = rest.iter().position(|byte| matches!(byte, b'"' | b'\n')) else { return false };
    let (between, after) = rest.split_at(end);
    // `"C:\my runs\" D:\"my data"` is two Windows paths.
    let ends_folder = is_quoted && rest[0].is_ascii_whitespace() && !after.starts_with(br#""""#);
    between.ends_with(b"\\") && after.starts_with(b"\"") && !ends_folder
}
