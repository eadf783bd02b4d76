//! One line of text in Markdown: its code and its web addresses as such, and all else as text.

use super::blocks::printable;
use crate::layout::prose::CODE;

/// What GitHub makes a link of. No other scheme becomes one, so none can run a script.
const ADDRESSES: [&str; 4] = ["https://", "http://", "ftp://", "www."];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    Line,
    /// In a table, where a bar ends the cell even in code or a link.
    Cell,
}

#[inline]
pub(super) fn line(text: &str, place: Place) -> String {
    let text = printable(&text.replace('\n', " "));
    // Code that touches other code is one piece, or their backticks would make one run.
    let marked = if text.contains(CODE) { text } else { mark_code(&text) };
    let marked = marked.replace(&format!("{CODE}{CODE}"), "");
    let guard = |it: String| if place == Place::Cell { it.replace('|', "\\|") } else { it };
    let mut out = String::new();
    for (number, mut piece) in marked.split(CODE).enumerate() {
        if number % 2 == 1 {
            out += &guard(code(piece));
            continue;
        }
        while let Some((before, address, after)) = first_address(piece) {
            out += &escape(before);
            out += &guard(link(address));
            piece = after;
        }
        out += &escape(piece);
    }
    out
}

/// Marks the code of a text that the derive has not read as Markdown, such as an epilog.
#[inline]
fn mark_code(mut text: &str) -> String {
    let mut out = String::new();
    while let Some(at) = text.find('`') {
        let (ticks, rest) = split_ticks(&text[at..]);
        out += &text[..at];
        text = match closed(rest, ticks) {
            Some((code, after)) => {
                out += &format!("{CODE}{code}{CODE}");
                after
            }
            None => {
                out += ticks;
                rest
            }
        };
    }
    out + text
}

fn split_ticks(text: &str) -> (&str, &str) {
    text.split_at(text.len() - text.trim_start_matches('`').len())
}

/// The code up to the next run of as many `ticks`, and what follows that.
fn closed<'a>(text: &'a str, ticks: &str) -> Option<(&'a str, &'a str)> {
    let mut rest = text;
    loop {
        let run;
        (run, rest) = split_ticks(&rest[rest.find('`')?..]);
        if run == ticks {
            let code = &text[..text.len() - rest.len() - run.len()];
            let code = code.strip_prefix(' ').and_then(|it| it.strip_suffix(' ')).unwrap_or(code);
            // Between `one' and `another' there is no code.
            return (!code.is_empty() && code.trim() == code).then_some((code, rest));
        }
    }
}

/// The text before the first web address, the address, and the text after it.
fn first_address(text: &str) -> Option<(&str, &str, &str)> {
    text.char_indices().find_map(|(at, _)| {
        let (before, rest) = text.split_at(at);
        let starts = |it: &&str| rest.get(..it.len()).is_some_and(|to| to.eq_ignore_ascii_case(it));
        let start = ADDRESSES.into_iter().find(starts)?;
        let is_in_word = before.ends_with(|it: char| it.is_ascii_alphanumeric())
            || start == "www." && before.ends_with(['/', '.', '@', '-', '_', '\\']);
        let (address, after) = rest.split_at(address_length(rest));
        let has_host =
            address.get(start.len()..)?.starts_with(|it: char| it.is_alphanumeric() || it == '[');
        (has_host && !is_in_word).then_some((before, address, after))
    })
}

/// An address leaves out the punctuation that follows it, and a bracket that it did not open.
fn address_length(text: &str) -> usize {
    let is_part = |letter: char| {
        letter.is_alphanumeric() || letter.is_ascii_graphic() && !"<>\"`\\".contains(letter)
    };
    let mut address = &text[..text.find(|letter| !is_part(letter)).unwrap_or(text.len())];
    loop {
        address = address.trim_end_matches(['.', ',', ':', ';', '!', '?', '*', '\'']);
        let is_unopened = |[open, close]: [char; 2]| {
            address.ends_with(close)
                && address.matches(close).count() > address.matches(open).count()
        };
        if ![['(', ')'], ['[', ']'], ['{', '}']].into_iter().any(is_unopened) {
            return address.len();
        }
        address = &address[..address.len() - 1];
    }
}

#[inline]
fn link(address: &str) -> String {
    let scheme = if address.starts_with(['w', 'W']) { "http://" } else { "" };
    // Renderers disagree on whether `&amp;` is one letter in the short form.
    if scheme.is_empty() && !(address.contains('&') && address.contains(';')) {
        return format!("<{address}>");
    }
    let label = escape(address).replace("\\|", "&#124;");
    format!("[{label}](<{scheme}{}>)", address.replace('&', "&amp;"))
}

/// Text with a backslash before all that CommonMark or a usual extension acts on.
#[inline]
pub(super) fn escape(text: &str) -> String {
    let (text, mut out) = (printable(&text.replace('\n', " ")), String::new());
    for (at, letter) in text.char_indices() {
        let (before, after) = (&text[..at], &text[at + letter.len_utf8()..]);
        let is_markup = match letter {
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '&' | '~' | '|' | '#' | '$' => true,
            '{' | '}' => true,
            // GitHub would make a link of what follows, with these backslashes in it.
            ':' if after.starts_with("//") => true,
            '.' if before.ends_with("www") => true,
            // Before a link it would make a picture of that.
            '!' => after.is_empty(),
            // Smart punctuation would make a dash of `--quiet`, and an ellipsis of `1..=9`.
            '.' if before.ends_with('.') => true,
            '-' => at == 0 || before.ends_with('-') || after.starts_with('-'),
            '+' | '=' | ':' => at == 0,
            '.' | ')' => at > 0 && before.bytes().all(|byte| byte.is_ascii_digit()),
            _ => false,
        };
        out.extend(is_markup.then_some('\\'));
        out.push(letter);
    }
    out
}

/// More backticks than `text` has in a row, and at least `fewest`.
#[inline]
pub(super) fn fence(text: &str, fewest: usize) -> String {
    let longest = text.split(|letter| letter != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(fewest.max(longest + 1))
}

#[inline]
pub(super) fn code(text: &str) -> String {
    let text = text.replace('\n', " ");
    let is_padded = text.contains('`') || text.starts_with(' ') && text.ends_with(' ');
    let (fence, pad) = (fence(&text, 1), if is_padded { " " } else { "" });
    format!("{fence}{pad}{text}{pad}{fence}")
}
