//! The pieces of a row: its text, and the notes in brackets after that.

use crate::layout::cut;
use crate::layout::mark::{BESIDE, END, HEADING, NOTE, PLAIN};
use crate::styled::{Escaped, Styled};
use crate::table::{Entries, Tag};

/// `-h` or `--help`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Length {
    Short,
    Long,
}

/// The first paragraph of a doc comment, or its first line if a list follows at once.
pub(crate) fn summary(doc: &str) -> &str {
    cut(doc, b'\n').0
}

/// What a page shows of a field's or a command's text.
#[inline]
pub(crate) fn text(record: &Entries, length: Length) -> &'static str {
    let is_declared = length == Length::Short && record.has(Tag::Summary);
    let text = record.text(if is_declared { Tag::Summary } else { Tag::Doc });
    if is_declared || length == Length::Long { text } else { summary(text) }
}

#[inline]
pub(super) fn write_heading(heading: &str, out: &mut Styled) {
    write!(out, "\n{HEADING}{heading}:{PLAIN}{END}");
}

pub(crate) struct Notes<'a> {
    pub out: &'a mut Styled,
    /// What goes before the next one.
    pub gap: &'static str,
    /// The page that they are for.
    pub length: Length,
}

impl<'a> Notes<'a> {
    /// Notes that follow no text.
    pub fn new(out: &'a mut Styled) -> Self {
        Self { out, gap: "", length: Length::Long }
    }

    /// Writes the text of a row whose name is written. Its notes come next.
    pub(super) fn after(text: &str, length: Length, out: &'a mut Styled) -> Self {
        write!(out, "{BESIDE}{text}");
        // After a list or a block of code, notes would read as part of it.
        let gap = match cut(text, b'\n') {
            (_, Some(_)) => "\n\n",
            ("", None) => "",
            _ => " ",
        };
        Self { out, gap, length }
    }

    /// Adds one note, which stays on one line if it can. A caption with no text is left out.
    #[inline(never)]
    pub fn add(&mut self, caption: &str, text: &str) {
        if !text.is_empty() {
            let (gap, caption, text) = (self.gap, Escaped::tied(caption), Escaped::tied(text));
            write!(self.out, "{gap}{NOTE}[{caption}{PLAIN}{text}{NOTE}]{PLAIN}");
            self.gap = " ";
        }
    }

    pub(super) fn add_deprecation(&mut self, advice: &str) {
        match advice {
            "" => self.add("", "deprecated"),
            advice => self.add("deprecated: ", advice),
        }
    }
}
