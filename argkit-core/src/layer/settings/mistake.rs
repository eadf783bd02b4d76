//! What the writer of a file did, from where the TOML parser stopped and what it expected there.

use toml::de::{DeTable, DeValue, Error};

use crate::report::file::{Cause, Unreadable};
use crate::report::toml::TomlMistake::{self, *};
use crate::value::scalar::boolean;
use crate::words::file::line_after;

/// The first mistake in a text that the parser has refused with `error`.
pub(super) fn first(text: &str, error: Error) -> Unreadable {
    // The parser looks inside values last, so an open quote is blamed on the line after it.
    let above = text.get(..place(&error)).and_then(|before| before.rfind('\n'));
    let earlier = above.and_then(|end| DeTable::parse(&text[..=end]).err());
    // To cut a text short may leave a bracket or a triple quote open.
    let is_real = |error: &Error| {
        !["unclosed", "invalid multi-line"].iter().any(|it| error.message().starts_with(it))
    };
    let error = earlier.filter(is_real).unwrap_or(error);
    let at = place(&error).min(text.len());
    let line = error.span().map(|_| line_after(&text.as_bytes()[..at]));
    Unreadable { cause: Cause::mistake(find(text, at, error.message())), line }
}

fn place(error: &Error) -> usize {
    error.span().map_or(0, |span| span.start)
}

/// `message` is the parser's, about the place `at`.
fn find(text: &str, at: usize, message: &str) -> TomlMistake {
    let (before, rest) = text.split_at_checked(at).unwrap_or((text, ""));
    let start = before.rfind('\n').map_or(0, |end| end + 1);
    let line = text[start..].lines().next().unwrap_or("");
    let (before, rest) = (&before[start..], rest.lines().next().unwrap_or(""));
    let says = |phrases: &[&str]| phrases.iter().any(|phrase| message.contains(phrase));
    let control = rest.chars().find(|letter| letter.is_ascii_control() && *letter != '\t');
    match control {
        _ if says(&["duplicate key"]) => Duplicate,
        _ if says(&["cannot extend"]) => NotTable,
        _ if says(&["recurs"]) => TooDeep,
        _ if says(&["escape", "unicode"]) => Backslash,
        Some(control) => Character(control),
        _ if says(&["invalid multi-line"]) => OpenTripleQuote,
        _ if says(&["invalid basic string", "invalid literal string"]) => open_quote(line),
        _ if says(&["inline table", "between key-value pairs"]) => {
            odd_letter(rest).unwrap_or(InlineTable)
        }
        _ if says(&["array table", "unclosed table", "table open"]) => Heading,
        _ if says(&["array"]) => odd_letter(rest).unwrap_or(List),
        _ if says(&["unexpected key or value"]) => after_value(line, before, rest),
        _ if says(&["key", "extra `=`"]) => in_key(line.trim_ascii_start()),
        _ if says(&["quote", "invalid", "zero", "digits", "radix", "sign", "prefix", "value"]) => {
            let start = before.rfind(['=', ',', '[']).map_or(0, |mark| mark + 1);
            bare_value(line[start..].split([',', ']', '}']).next().unwrap_or(""))
        }
        _ => Other(message.to_owned()),
    }
}

fn is_curly_quote(letter: char) -> bool {
    matches!(letter, '‘'..='‟' | '«' | '»')
}

/// What a word processor or a web page leaves, before any quote or comment in `text`.
fn odd_letter(text: &str) -> Option<TomlMistake> {
    let mut before = ' ';
    text.chars().take_while(|letter| !matches!(letter, '"' | '\'' | '#')).find_map(|letter| {
        // Inside a word, a curly quote is an apostrophe.
        let is_in_word = std::mem::replace(&mut before, letter).is_alphanumeric();
        match letter {
            _ if is_curly_quote(letter) && !is_in_word => Some(CurlyQuote),
            _ if letter.is_whitespace() && !letter.is_ascii() => Some(WideSpace),
            '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '＝' => Some(Character(letter)),
            _ => None,
        }
    })
}

fn open_quote(line: &str) -> TomlMistake {
    match line.trim_ascii_end() {
        line if line.ends_with(is_curly_quote) => CurlyQuote,
        line if line.ends_with("\\\"") => Backslash,
        _ => OpenQuote,
    }
}

fn is_foreign_comment(text: &str) -> bool {
    [";", "//", "/*"].iter().any(|mark| text.starts_with(mark))
}

/// The line has gone wrong before any value.
fn in_key(line: &str) -> TomlMistake {
    let key = line.split_once('=').map(|(key, _)| key);
    match (line.as_bytes(), odd_letter(key.unwrap_or(line))) {
        _ if is_foreign_comment(line) => Comment,
        (_, Some(odd)) => odd,
        ([b'`', b'`', b'`', ..], _) => Fence,
        ([b'{', ..], _) => Json,
        ([b'[', ..], _) => Heading,
        ([b'-', b'-' | b'a'..=b'z', ..], _) => CommandLine,
        _ => {
            let is_plain = |letter: char| letter.is_ascii_alphanumeric() || "-_. ".contains(letter);
            if key.is_none_or(|key| key.contains(": ") || key.chars().all(is_plain)) {
                NoSetting
            } else {
                KeyLetters
            }
        }
    }
}

/// `before` would be a whole line, but `rest` follows it.
fn after_value(line: &str, before: &str, rest: &str) -> TomlMistake {
    let value = line.split_once('=').map_or("", |(_, value)| value.trim_ascii());
    match odd_letter(rest) {
        Some(odd) => odd,
        _ if line.trim_ascii_start().starts_with('[') => Heading,
        _ if !value.is_empty() && !value.starts_with(['"', '\'', '[', '{']) => bare_value(value),
        _ if rest.strip_prefix(',').is_some_and(|more| !more.trim_ascii().is_empty()) => NoBrackets,
        _ if before.ends_with(['"', '\'']) && rest.contains(['"', '\'']) => InnerQuote,
        _ => Trailing,
    }
}

/// `text` starts at a value that has no quotes, and is no number, boolean or date.
fn bare_value(text: &str) -> TomlMistake {
    let (value, comment) = text.split_once('#').unwrap_or((text, ""));
    let value = value.trim_ascii();
    let head = value.split(" /").next().and_then(|it| it.split(';').next()).unwrap_or(value);
    let head = head.trim_ascii_end().trim_end_matches(',');
    let is_digit = |letter: char| letter.is_ascii_digit();
    let is_of_number = |letter: char| is_digit(letter) || " .,_'+-−".contains(letter);
    match (odd_letter(value), boolean(value.as_bytes())) {
        (Some(odd), _) => odd,
        _ if value.is_empty() && comment.starts_with(char::is_alphanumeric) => HashValue,
        _ if value.is_empty() => NoValue,
        (_, Some(is_on)) => Boolean(is_on),
        _ if ["null", "none", "nil"].iter().any(|it| it.eq_ignore_ascii_case(value)) => Null,
        _ if head != value && DeValue::parse(head).is_ok() => Trailing,
        _ if value.starts_with('0') && value.chars().all(is_digit) => LeadingZero,
        _ if value.contains(is_digit) && value.chars().all(is_of_number) => Number,
        _ => Unquoted,
    }
}
