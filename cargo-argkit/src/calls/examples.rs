//! The examples in doc comments, which are tests too.

use syn::{Attribute, Expr, LitStr};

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

/// A page that `#[doc = include_str!(..)]` makes a doc comment of.
pub fn included(changes: &mut Changes<'_>, source: &Source, attr: &Attribute) -> Option<()> {
    let Expr::Macro(call) = &attr.meta.require_name_value().ok()?.value else { return None };
    let name =
        call.mac.parse_body::<LitStr>().ok().filter(|_| call.mac.path.is_ident("include_str"))?;
    let page = std::fs::read_to_string(source.path.parent()?.join(name.value())).ok()?;
    let mut examples = page.split("```").skip(1).step_by(2);
    let uses_clap = |example: &str| {
        is_test(example.lines().next().unwrap_or_default()) && example.contains("clap::")
    };
    examples.any(uses_clap).then(|| changes.task(source.place(attr), Task::Example))
}

fn is_test(fence: &str) -> bool {
    fence
        .split(['`', ',', ' '])
        .all(|mark| matches!(mark.trim(), "" | "rust" | "no_run" | "should_panic"))
}

/// The first line is the fence.
fn rewrite_one(changes: &mut Changes<'_>, source: &Source, lines: &[(Place, &str)]) {
    if !is_test(lines[0].1) {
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
