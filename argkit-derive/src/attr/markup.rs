//! The markup inside a paragraph of rustdoc, which a terminal has no use for.

use crate::prose::{self, CODE, ESCAPE};

/// The label and the target of each line `[label]: target`.
pub type Targets<'a> = [(&'a str, &'a str)];

pub fn strip(mut text: &str, targets: &Targets<'_>) -> String {
    let mut plain = String::new();
    while let Some(at) =
        text.bytes().position(|byte| matches!(byte, b'`' | b'[' | b'*' | b'_' | b'<' | b'\\'))
    {
        plain.push_str(&text[..at]);
        text = &text[at..];
        let word = prose::plain(plain.rsplit(' ').next().unwrap_or(""));
        let is_in_word = word.ends_with(|letter: char| letter.is_alphanumeric() || letter == '/')
            || is_address(&word)
            || word.starts_with("www.");
        let found = match text.as_bytes()[0] {
            b'`' => code(text),
            b'\\' => escape(text, is_in_word && !closes_escaped(text, &word, &plain)),
            b'<' => address(text),
            _ if is_in_word || plain.ends_with(ESCAPE) => None,
            b'[' => link(text, targets),
            _ => emphasis(text, targets),
        };
        // A mark that opens nothing is text, and so is the rest of its run.
        let run = text.bytes().take_while(|byte| *byte == text.as_bytes()[0]).count();
        let (piece, rest) = found.unwrap_or_else(|| (text[..run].to_owned(), &text[run..]));
        plain.push_str(&piece);
        text = rest;
    }
    plain + text
}

/// The plain form of the markup that a text starts with, and what follows it.
type Found<'a> = Option<(String, &'a str)>;

fn code(text: &str) -> Found<'_> {
    let (ticks, rest) = text.split_at(text.len() - text.trim_start_matches('`').len());
    let (code, rest) = rest.split_once(ticks)?;
    let unpadded = code.strip_prefix(' ').and_then(|code| code.strip_suffix(' '));
    // A mark beside a space would be a word of its own when the line wraps.
    let code = unpadded.unwrap_or(code);
    let (before, core) = code.split_at(code.len() - code.trim_start().len());
    let (core, after) = core.split_at(core.trim_end().len());
    let marked = if core.is_empty() { String::new() } else { format!("{CODE}{core}{CODE}") };
    Some((format!("{before}{marked}{after}"), rest))
}

/// A backslash before a mark, unless it parts a Windows path such as `C:\logs\*.txt`.
fn escape(text: &str, is_in_word: bool) -> Found<'_> {
    let marks = if is_in_word { "_[]<>" } else { "_[]<>*`#" };
    let mark = text.get(1..2).filter(|mark| marks.contains(mark))?;
    // In a line that has marks of code, a backtick is known to be text.
    Some((if mark == "`" { format!("{CODE}{CODE}`") } else { mark.to_owned() }, &text[2..]))
}

/// Whether the escape that `text` starts with pairs with one in the `plain` text before it.
fn closes_escaped(text: &str, word: &str, plain: &str) -> bool {
    word.starts_with('*') || text.starts_with("\\`") && plain.contains('`')
}

fn is_address(text: &str) -> bool {
    text.contains("://") && !text.contains(' ')
}

fn address(text: &str) -> Found<'_> {
    let (address, rest) = text[1..].split_once('>')?;
    is_address(address).then(|| (address.to_owned(), rest))
}

/// A link keeps its target only if that is on the web. Plain brackets, as in `[FILE]`, are no link.
fn link<'a>(text: &'a str, targets: &Targets<'_>) -> Found<'a> {
    let (label, rest) = text[1..].split_once(']')?;
    let (target, rest) = match rest.strip_prefix('(').and_then(up_to_closing) {
        Some(inline) => inline,
        None => {
            let reference = rest.strip_prefix('[').and_then(|rest| rest.split_once(']'));
            let (name, rest) = reference.unwrap_or((label, rest));
            let name = if name.is_empty() { label } else { name };
            let is_item = label.starts_with('`') && label.ends_with('`')
                || label.contains("::") && label.starts_with(char::is_alphabetic);
            let defined = targets.iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
            (defined.map(|(_, target)| *target).or(is_item.then_some(""))?, rest)
        }
    };
    let label = strip(label, targets);
    let is_kept = is_address(target) && prose::plain(&label) != target;
    Some((if is_kept { format!("{label} ({target})") } else { label }, rest))
}

/// Parts a text at the `)` that it has no `(` for.
fn up_to_closing(text: &str) -> Option<(&str, &str)> {
    let mut closings = text.match_indices(')').enumerate();
    let (_, (at, _)) =
        closings.find(|(count, (at, _))| text[..*at].matches('(').count() == *count)?;
    Some((&text[..at], &text[at + 1..]))
}

/// `*this*`, `**this**` or `_this_`, but not `*.rs` or `__init__`.
fn emphasis<'a>(text: &'a str, targets: &Targets<'_>) -> Found<'a> {
    let mark = ["***", "**", "*", "_"].into_iter().find(|mark| text.starts_with(mark))?;
    let (inner, rest) = text[mark.len()..].split_once(mark)?;
    let opens = inner.starts_with(|letter: char| letter.is_alphanumeric() || letter == '`');
    let closes = !inner.ends_with([' ', '/']) && !rest.starts_with(char::is_alphanumeric);
    (opens && closes).then(|| (strip(inner, targets), rest))
}
