//! What a field's value may be: its choices, a path, or what its own function gives.

use std::path::is_separator;

use super::answer::{Answer, Case, Ending, Paths};
use crate::bind::{Field, Scope};
use crate::layout::cut;
use crate::table::{FieldFlags, Tag};
use crate::value::Kind;
use crate::value::choice::shown_words;

/// Offers values for the word from `at` on. `count` words of this occurrence stand before it.
#[inline]
pub(super) fn offer(
    scope: &Scope<'_>,
    field: Field<'_>,
    count: usize,
    mut at: usize,
    answer: &Answer<'_>,
) {
    let record = field.record();
    let (delimiter, mut earlier) = (record.get(Tag::Delimiter), Vec::new());
    if let Some(delimiter) = delimiter.map(str::as_bytes) {
        let is_delimiter = |bytes: &[u8]| bytes == delimiter;
        while let Some(length) = answer.typed[at..].windows(delimiter.len()).position(is_delimiter)
        {
            earlier.push(&answer.typed[at..at + length]);
            at += length + delimiter.len();
        }
    }
    let item = if delimiter.is_some() { earlier.len() } else { count };
    let info = field.item_info(item);

    let is_list = field.has(FieldFlags::VECTOR) && !field.has(FieldFlags::MAP);
    let case = if field.has(FieldFlags::IGNORE_CASE) { Case::Any } else { Case::of(scope) };
    let add = |text: &str, doc: &str| {
        let goes_on = delimiter.is_some() || text.ends_with(['/', '=']);
        if !(is_list && earlier.contains(&text.as_bytes())) {
            answer.add(case, at, text, doc, if goes_on { Ending::Open } else { Ending::Closed });
        }
    };
    let typed = String::from_utf8_lossy(&answer.typed[at..]).into_owned();
    match record.text(Tag::CompleteAs) {
        "nothing" => return,
        "paths" => return answer.paths(at, Paths::All),
        "folders" => return answer.paths(at, Paths::Folders),
        // As in a shell, only a bare name is looked for on `PATH`, which the field's function does.
        "programs" if typed.contains(is_separator) || matches!(&*typed, "." | "..") => {
            return answer.paths(at, Paths::Programs);
        }
        _ => {}
    }
    if let Some(lines) = record.ask(Tag::Complete, &typed) {
        for (text, doc) in lines.split('\n').map(|line| cut(line, b'\t')) {
            add(text, doc.unwrap_or(""));
        }
    } else if record.has(Tag::Choices) {
        record.text(Tag::Choices).split('\n').for_each(|text| add(text, ""));
    } else if info.table.fields().next().is_some() {
        shown_words(&info.table).for_each(|(word, doc)| add(word, doc));
    } else if info.kind == Kind::Boolean || field.has(FieldFlags::BOOLEAN) {
        add("true", "");
        add("false", "");
    } else {
        // A type such as `String`, or a `parse` function, says nothing of paths. A placeholder may.
        let hint = record.text(Tag::Hint).to_ascii_uppercase();
        match hint.rsplit(['_', '-']).next().unwrap_or("") {
            "DIR" | "DIRS" | "DIRECTORY" | "FOLDER" => answer.paths(at, Paths::Folders),
            "FILE" | "FILES" | "PATH" | "PATHS" => answer.paths(at, Paths::All),
            _ if info.kind == Kind::Path => answer.paths(at, Paths::All),
            _ => {}
        }
    }
}
