//! What a declaration's text may hold besides letters: styles, inline code and tables.
//!
//! The derive applies this to literals and the core to computed text. Both crates hold this file,
//! and a test keeps the two equal.

#![allow(dead_code, reason = "neither crate needs all of it")]

/// Stands at each end of a doc comment's inline code, in place of its backticks.
pub const CODE: char = '\x0f';
pub const ESCAPE: char = '\x1b';
const RESET: &str = "\x1b[0m";

/// The length of the style that `text` starts with: an SGR sequence of ECMA-48.
pub fn style_length(text: &str) -> Option<usize> {
    let rest = text.strip_prefix("\x1b[")?.as_bytes();
    let end = rest.iter().position(|byte| !matches!(byte, b'0'..=b';'))?;
    // No real style is nearly so long, and the layout counts a style's bytes in a byte.
    (rest.get(end) == Some(&b'm') && end < 250).then_some(end + 3)
}

/// The text with no control character but line breaks and tabs, and no escape code but styles.
#[inline]
pub fn with_styles(text: &str) -> String {
    filter(text, true)
}

/// The same, without the styles too.
#[inline]
pub fn plain(text: &str) -> String {
    filter(text, false)
}

#[inline]
fn filter(mut text: &str, keeps_styles: bool) -> String {
    // Most texts have nothing to drop, and a derive runs unoptimised.
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\n')) {
        return text.to_owned();
    }
    let mut kept = String::new();
    while let Some((code, rest)) = text.split_at_checked(unit_length(text).max(1)) {
        let is_text = !code.starts_with(char::is_control) || matches!(code, "\n" | "\t");
        if is_text || keeps_styles && style_length(code).is_some() {
            kept.push_str(code);
        }
        text = rest;
    }
    kept
}

/// The length of the letter, or of the whole escape code, that `text` starts with.
fn unit_length(text: &str) -> usize {
    let (kind, rest) = match text.as_bytes() {
        [0x1b, kind @ b'@'..=b'_', rest @ ..] => (*kind, rest),
        // The same orders, as the one letter of C1 that stands for each.
        [0xc2, kind @ 0x80..0xa0, rest @ ..] => (kind - 0x40, rest),
        [0x1b, rest @ ..] => return 1 + up_to_final(rest, b'0'),
        _ => return text.chars().next().map_or(0, char::len_utf8),
    };
    2 + match kind {
        b'[' => up_to_final(rest, b'@'),
        b']' | b'P' | b'X' | b'^' | b'_' => string_length(rest),
        _ => 0,
    }
}

/// The length of a code's parameters and its last byte, which is `lowest` or above.
fn up_to_final(bytes: &[u8], lowest: u8) -> usize {
    let mut length = bytes.iter().take_while(|byte| (b'!'..lowest).contains(byte)).count();
    // The shape of the cursor is set by `ESC [ 2 SP q`.
    length += usize::from(length > 0 && bytes.get(length) == Some(&b' '));
    length + usize::from(bytes.get(length).is_some_and(|byte| (lowest..=b'~').contains(byte)))
}

/// The length of a window's title or a link's target. One that never ends is taken for text.
fn string_length(bytes: &[u8]) -> usize {
    let mut rest = bytes;
    loop {
        match rest {
            [0x07, ..] | [0x1b, b'\\', ..] | [0xc2, 0x9c, ..] => return bytes.len() - rest.len(),
            [] | [b'\n' | 0x1b, ..] => return 0,
            [_, after @ ..] => rest = after,
        }
    }
}

/// Moves each style up against a letter, and ends it with its line.
///
/// So a style is never a word or a line of its own, and never runs on into the rest of a page,
/// even of one that shows only the first line.
#[inline]
pub fn settle(text: &str) -> String {
    let (mut out, mut open) = (String::new(), Vec::new());
    for line in text.split('\n') {
        settle_line(line, &mut open, &mut out);
        out.push('\n');
    }
    out.pop();
    out
}

#[inline]
fn settle_line<'a>(mut line: &'a str, open: &mut Vec<(u8, &'a str)>, out: &mut String) {
    let mut waiting: String = open.iter().flat_map(|on| ["\x1b[", on.1, "m"]).collect();
    let (mut spaces, mut is_styled) = (String::new(), false);
    while let Some((unit, rest)) = line.split_at_checked(unit_length(line).max(1)) {
        line = rest;
        if let Some(length) = style_length(unit) {
            let begins_any = apply(&unit[2..length - 1], open);
            if is_styled && !begins_any && waiting.is_empty() {
                out.push_str(unit);
                is_styled = !open.is_empty();
            } else {
                waiting.push_str(unit);
            }
        } else if matches!(unit, " " | "\t") {
            spaces.push_str(unit);
        } else {
            out.extend([&spaces, &waiting, unit]);
            spaces.clear();
            waiting.clear();
            is_styled = !open.is_empty();
        }
    }
    out.extend([if is_styled { RESET } else { "" }, &spaces]);
}

/// Updates the styles that are on, each with the number that ends it. Says whether any began.
fn apply<'a>(mut numbers: &'a str, open: &mut Vec<(u8, &'a str)>) -> bool {
    let mut begins_any = false;
    loop {
        let mut each = numbers.split(';');
        let first = each.next().unwrap_or("");
        let number = first.split(':').next().and_then(|it| it.parse::<u8>().ok()).unwrap_or(0);
        let (end, more) = match number {
            1 | 2 => (22, 0),
            3..=5 | 7..=9 => (number + 20, 0),
            // A colour by its number, or by its red, green and blue.
            38 | 48 | 58 if !first.contains(':') => {
                (number + 1, if each.clone().next() == Some("2") { 4 } else { 2 })
            }
            30..=39 | 90..=97 => (39, 0),
            40..=49 | 100..=107 => (49, 0),
            58 | 59 => (59, 0),
            22..=29 => (number, 0),
            _ => (0, 0),
        };
        let length = first.len() + each.take(more).map(|it| it.len() + 1).sum::<usize>();
        let (style, rest) = numbers.split_at(length);
        if number == end {
            open.retain(|on| end != 0 && on.0 != end);
        } else {
            open.retain(|on| on.1 != style);
            open.push((end, style));
            begins_any = true;
        }
        match rest.strip_prefix(';') {
            Some(rest) => numbers = rest,
            None => return begins_any,
        }
    }
}

/// Whether a line is the one under the head of a table: `|---|:-:|`.
pub fn is_table_rule(line: &str) -> bool {
    let line = line.trim_ascii();
    let inner = line.strip_prefix('|').unwrap_or(line);
    let is_dashes = |cell: &str| {
        let cell = cell.trim_ascii();
        let dashes = cell.strip_prefix(':').unwrap_or(cell);
        let dashes = dashes.strip_suffix(':').unwrap_or(dashes);
        !dashes.is_empty() && dashes.bytes().all(|byte| byte == b'-')
    };
    // `- |` is an item of a list.
    line.contains('|')
        && !line.starts_with("- ")
        && inner.strip_suffix('|').unwrap_or(inner).split('|').all(is_dashes)
}
