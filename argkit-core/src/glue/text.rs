//! The texts that a table computes.

use std::fmt::{Debug, Display};

use crate::table::intern;

/// Text for people. The control characters that carry style inside the engine are dropped.
pub fn prose(text: &dyn Display) -> &'static str {
    let mut text = text.to_string();
    text.retain(|letter| letter >= ' ' || matches!(letter, '\n' | '\t'));
    intern(text)
}

pub fn unless_off(shown: String) -> String {
    if matches!(shown.as_str(), "false" | "0") { String::new() } else { shown }
}

pub fn debug(value: impl Debug) -> String {
    format!("{value:?}")
}

/// One to a line. An item that is not one line cannot be told from two, and is left out.
pub fn lines(items: impl IntoIterator<Item: Display>) -> String {
    let items = items.into_iter().map(|item| item.to_string()).filter(|item| !item.contains('\n'));
    items.collect::<Vec<_>>().join("\n")
}

pub fn words(lines: &str) -> Vec<String> {
    lines.split('\n').map(str::to_owned).collect()
}

/// Doc comments of which some were not literals, so that the derive could not join their lines.
pub fn doc(parts: &[&str]) -> &'static str {
    let lines = parts.iter().flat_map(|part| part.split('\n'));
    let (mut doc, mut is_fenced, mut is_open) = (String::new(), false, false);
    for line in lines.map(str::trim_end) {
        let text = line.trim_start();
        if text.starts_with("```") {
            is_fenced = !is_fenced;
            continue;
        }
        let is_prose = !is_fenced && !text.is_empty();
        let goes_on = is_open && is_prose && !text.starts_with("- ") && !text.starts_with("* ");
        doc.push_str(if goes_on {
            " "
        } else if is_fenced {
            "\n    "
        } else {
            "\n"
        });
        doc.push_str(if is_fenced { line } else { text });
        is_open = is_prose;
    }
    prose(&doc.trim())
}
