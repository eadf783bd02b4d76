//! Puts the new attributes of a part where clap's stood.

use syn::punctuated::Punctuated;
use syn::{Attribute, Meta, Token};

use super::builds::Entries;
use crate::change::Changes;
use crate::find::{Place, Source};
use crate::finding::Task;
use crate::read::{Part, Unfolded, unfold};

const WIDTH: usize = 100;

pub fn write(changes: &mut Changes<'_>, part: &Part<'_>, family: &str, entries: &Entries) {
    let source = part.source;
    if part.is_malformed {
        return changes.task(part.place(), Task::Malformed);
    }
    let mut old = Vec::new();
    for attr in part.attrs {
        match Vec::from_iter(unfold(source, &attr.meta).iter().map(Unfolded::is_claps)) {
            of_clap if !of_clap.contains(&true) => {}
            of_clap if of_clap.contains(&false) => remove_claps_metas(changes, source, attr),
            _ => old.push(source.place(attr)),
        }
    }
    let at = old.first().copied().unwrap_or(part.start);
    let indent = source.indent(at.start);
    let mut lines = Vec::from_iter(old.iter().flat_map(|attr| comments(part, *attr)));
    let is_inline = lines.is_empty() && !source.starts_line(at.start);
    lines.extend(
        entries
            .iter()
            .map(|(predicate, entries)| laid_out(predicate.as_deref(), family, entries, indent)),
    );
    let joint = if is_inline { " ".to_owned() } else { format!("\n{indent}") };

    match (&old[..], lines.is_empty()) {
        (_, true) => old.iter().for_each(|attr| changes.edits.remove(*attr)),
        ([], false) => changes.edits.insert(at, &(lines.join(&joint) + &joint)),
        ([first, others @ ..], false) => {
            let goes_on =
                !source.text[first.end..].trim_start_matches([' ', '\t', '\r']).starts_with('\n');
            let end = if entries.is_empty() && goes_on { &joint } else { "" };
            changes.edits.replace(*first, lines.join(&joint) + end);
            others.iter().for_each(|attr| changes.edits.remove(*attr));
        }
    }
}

fn laid_out(predicate: Option<&str>, family: &str, entries: &[String], indent: &str) -> String {
    let (open, close) = match predicate {
        Some(predicate) => (format!("#[cfg_attr({predicate}, {family}("), "))]"),
        None => (format!("#[{family}("), ")]"),
    };
    let line = format!("{open}{}{close}", entries.join(", "));
    if indent.len() + line.chars().count() <= WIDTH && !line.contains('\n') {
        return line;
    }
    let step = if indent.contains('\t') { "\t" } else { "    " };
    let start = format!("\n{indent}{step}");
    let entries = Vec::from_iter(entries.iter().map(|entry| entry.replace(LINE_BREAK, &start)));
    format!("{open}{start}{}\n{indent}{close}", entries.join(&format!(",{start}")))
}

/// Stands in an entry for a line break that is to be indented, as one in a string literal is not.
pub const LINE_BREAK: &str = "\n\0";

/// The comments between the settings of an attribute.
fn comments(part: &Part<'_>, attr: Place) -> Vec<String> {
    let settings = part.settings.iter().flat_map(|setting| setting.places());
    let (mut comments, mut at) = (Vec::new(), attr.start);
    for next in settings.filter(|place| attr.contains(*place)).chain([attr.after()]) {
        comments.extend(part.source.comments(Place {
            start: at.min(next.start),
            end: next.start,
            ..attr
        }));
        at = next.end;
    }
    comments
}

/// Of a `cfg_attr` that lists other attributes too.
fn remove_claps_metas(changes: &mut Changes<'_>, source: &Source, attr: &Attribute) {
    let metas =
        attr.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated).unwrap_or_default();
    let is_claps =
        |at: usize, meta: &Meta| at > 0 && unfold(source, meta).iter().all(Unfolded::is_claps);
    let items = metas.iter().enumerate().map(|(at, meta)| (source.place(meta), is_claps(at, meta)));
    changes.edits.remove_items(&Vec::from_iter(items));
}
