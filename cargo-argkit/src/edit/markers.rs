//! The comments that keep a task in the source until a person has done it.
//!
//! Once a declaration is argkit's, a later run could not find its tasks again without them.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;

use crate::change::Changes;
use crate::find::{Place, Source};
use crate::finding::Task;

pub const MARKER: &str = "// TODO(argkit): ";

pub fn add(changes: &mut Changes<'_>) {
    for (place, task) in changes.tasks.clone() {
        let source = changes.names.source(place);
        if !task.is_found_again() {
            let mut start = source.line_start(place.start);
            // Neither a new text nor a literal can have a comment in the middle.
            while let Some(outer) =
                enclosing(changes, source, start).filter(|outer| outer.start < start)
            {
                start = source.line_start(outer.start);
            }
            start += source.text[start..].len()
                - source.text[start..].trim_start_matches('\u{feff}').len();
            let comment = format!("{}{MARKER}{task}\n", source.indent(start));
            if !source.text[..start]
                .lines()
                .rev()
                .take_while(|line| line.contains(MARKER))
                .any(|line| line.trim() == comment.trim())
            {
                changes.edits.insert(Place { start, end: start, ..place }, &comment);
            }
        }
    }
}

/// Each marker of a text, with its line.
pub fn found(text: &str) -> impl Iterator<Item = (usize, Task)> {
    let marked = |(at, line): (usize, &str)| {
        Some((at + 1, Task::Marked(line.trim().strip_prefix(MARKER)?.to_owned())))
    };
    text.lines().enumerate().filter_map(marked)
}

fn enclosing(changes: &Changes<'_>, source: &Source, at: usize) -> Option<Place> {
    let point = Place { file: source.id, start: at, end: at };
    changes
        .edits
        .around(point)
        .or_else(|| literal_around(source, source.syntax.to_token_stream(), point))
}

fn literal_around(source: &Source, tokens: TokenStream, point: Place) -> Option<Place> {
    tokens.into_iter().find_map(|tree| match &tree {
        TokenTree::Group(group) if source.place(group).contains(point) => {
            literal_around(source, group.stream(), point)
        }
        TokenTree::Literal(text) => Some(source.place(text))
            .filter(|place| place.contains(point) && point.start < place.end),
        _ => None,
    })
}
