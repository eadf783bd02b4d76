//! The text of a field or a command: all of it for `--help`, and its summary for `-h`.

use super::writer::Table;
use crate::attr::{Attrs, Doc, Key};
use crate::expand::glue::glue;
use crate::format::Tag;

pub fn write(table: &mut Table, attrs: &Attrs) {
    match (attrs.get(Key::LongHelp), attrs.get(Key::Help)) {
        (None, None) => comment(table, attrs),
        (None, help) => table.prose(Tag::Doc, help),
        (long_help, None) => {
            table.prose(Tag::Doc, long_help);
            summary(table, attrs);
        }
        (long_help, help) => {
            table.prose(Tag::Doc, long_help);
            table.prose(Tag::Summary, help);
        }
    }
}

fn comment(table: &mut Table, attrs: &Attrs) {
    match &attrs.doc {
        Doc::Text(text) if text.is_empty() => {}
        Doc::Text(text) => table.running(Tag::Doc, text),
        Doc::Parts(parts) => {
            let read = if attrs.has(Key::Verbatim) { glue!(verbatim) } else { glue!(doc) };
            table.parts.add("with_tables");
            table.compute(Tag::Doc, glue!(__argkit::#read(&[#(#parts),*])));
        }
    }
    // Any other has its first paragraph on one line, where the engine finds it.
    if attrs.has(Key::Verbatim) {
        summary(table, attrs);
    }
}

/// The first paragraph of the doc comment.
fn summary(table: &mut Table, attrs: &Attrs) {
    let (read, end) =
        if attrs.has(Key::Verbatim) { (glue!(verbatim), "\n\n") } else { (glue!(doc), "\n") };
    match &attrs.doc {
        Doc::Text(text) if text.is_empty() => {}
        Doc::Text(text) => table.running(Tag::Summary, text.split(end).next().unwrap_or(text)),
        Doc::Parts(parts) => {
            table.parts.add("with_tables");
            table.compute(
                Tag::Summary,
                glue!(__argkit::up_to(__argkit::#read(&[#(#parts),*]), #end)),
            );
        }
    }
}
