//! The texts that a table computes.

use std::fmt::{Debug, Display};

use crate::layout::prose::{is_table_rule, plain, settle, with_styles};
use crate::table::intern;

/// A text of a page, which may have styles.
#[inline]
pub fn prose(text: &dyn Display) -> &'static str {
    intern(settle(&with_styles(&text.to_string())))
}

/// A name, a heading or a version, which may not.
#[inline]
pub fn phrase(text: &dyn Display) -> &'static str {
    intern(plain(&text.to_string()))
}

pub fn debug(value: impl Debug) -> String {
    format!("{value:?}")
}

/// One to a line. An item that is not one line cannot be told from two, and is left out.
pub fn lines(items: impl IntoIterator<Item: Display>) -> String {
    let items = items.into_iter().map(|item| item.to_string()).filter(|item| !item.contains('\n'));
    items.collect::<Vec<_>>().join("\n")
}

#[inline]
pub fn words(lines: &str) -> Vec<String> {
    lines.split('\n').map(str::to_owned).collect()
}

/// Doc comments of which some were not literals, so that the derive could not join their lines.
#[inline]
pub fn doc(parts: &[&str]) -> &'static str {
    let lines = parts.iter().flat_map(|part| part.split('\n').map(move |line| (part, line)));
    // The space after `///` is no indent.
    let lines = lines.map(|(part, line)| {
        line.strip_prefix(' ').filter(|_| !part.contains('\n')).unwrap_or(line).trim_end()
    });
    let (mut doc, mut is_fenced, mut is_open) = (String::new(), false, false);
    let (mut lines, mut is_in_table) = (lines.peekable(), false);
    while let Some(line) = lines.next() {
        let text = line.trim_start();
        if text.starts_with("```") {
            (is_fenced, is_open) = (!is_fenced, false);
            continue;
        }
        is_in_table |= lines.peek().is_some_and(|next| is_table_rule(next));
        is_in_table &= text.contains('|');
        let is_prose = !is_fenced && !is_in_table && !text.is_empty();
        let is_code = !is_open && line.starts_with("    ");
        let unnumbered = text.trim_start_matches(|letter: char| letter.is_ascii_digit());
        let bullets = if unnumbered == text { ["- ", "* "] } else { [". ", ") "] };
        let is_item = bullets.iter().any(|bullet| unnumbered.starts_with(bullet));
        doc.extend(match () {
            () if is_open && is_prose && !is_item => [" ", text],
            () if is_fenced => ["\n    ", line],
            () => ["\n", line],
        });
        is_open = is_prose && (is_item || !is_code);
    }
    prose(&doc.trim())
}

/// The same for `verbatim`: each line as it was written, less the space after its slashes.
#[inline]
pub fn verbatim(parts: &[&str]) -> &'static str {
    let lines = parts
        .iter()
        .map(|part| part.strip_prefix(' ').filter(|_| !part.contains('\n')).unwrap_or(part));
    prose(&Vec::from_iter(lines).join("\n").trim_start_matches('\n').trim_end())
}

/// The first paragraph of such a doc comment, where `end` parts paragraphs.
pub fn up_to(doc: &'static str, end: &str) -> &'static str {
    doc.split(end).next().unwrap_or(doc)
}
