//! The examples in doc comments, which are tests too.

use crate::change::Changes;
use crate::find::{Place, Source};
use crate::finding::Task;

const IMPORT: &str = "use clap::Parser;";

pub fn rewrite(changes: &mut Changes<'_>, source: &Source) {
    let (mut example, mut start): (Option<Vec<(Place, &str)>>, _) = (None, 0);
    for line in source.text.split_inclusive('\n') {
        let place = Place { file: source.id, start, end: start + line.len() };
        start = place.end;
        let text = line.trim_start();
        let Some(text) = text.strip_prefix("///").or(text.strip_prefix("//!")) else { continue };
        match (text.trim_start().starts_with("```"), &mut example) {
            (true, None) => example = Some(vec![(place, text)]),
            (true, Some(_)) => {
                example.take().iter().for_each(|lines| rewrite_one(changes, source, lines))
            }
            (false, Some(lines)) => lines.push((place, text)),
            (false, None) => {}
        }
    }
}

/// The first line is the fence.
fn rewrite_one(changes: &mut Changes<'_>, source: &Source, lines: &[(Place, &str)]) {
    let mut marks = lines[0].1.split(['`', ',', ' ']).map(str::trim);
    if !marks.all(|mark| matches!(mark, "" | "rust" | "no_run" | "should_panic")) {
        return;
    }
    let derives = lines.iter().any(|(_, text)| text.contains("derive(") && text.contains("Parser"));
    for (place, text) in lines.iter().filter(|(_, text)| text.contains("clap::")) {
        if text.contains(IMPORT) && !derives {
            changes.edits.replace(
                *place,
                source.text[place.range()].replace(IMPORT, "use argkit::Args as _;"),
            );
        } else {
            return changes.task(*place, Task::Example);
        }
    }
}
