//! The language of man pages, written so that text stays text.

use super::blocks::{Block, Item, Marker, blocks, printable};
use unicode_width::UnicodeWidthChar;

use crate::layout::mark::{LITERAL, PLAIN, TIE};
use crate::layout::prose::{self, CODE};
use crate::styled::Styled;

/// mandoc remarks on a line of source that is longer than 80 bytes.
const LINE: usize = 76;
/// The columns that a page of 78 has left for a table, in an option's text.
const TABLE: usize = 67;

#[derive(Default)]
pub(super) struct Roff {
    pub source: Styled,
    /// A paragraph has just begun, and asking for another would be a warning.
    is_fresh: bool,
}

impl Roff {
    pub fn request(&mut self, request: &str) {
        writeln!(self.source, ".{request}");
        self.is_fresh = request.starts_with("SH ") || request.starts_with("RS ");
    }

    #[inline]
    pub fn heading(&mut self, heading: &str) {
        self.request(&format!("SH {}", quoted(&heading.to_uppercase())));
    }

    pub fn paragraph(&mut self) {
        if !self.is_fresh {
            self.request("PP");
        }
    }

    /// Writes words that are escaped already, for the formatter to fill its lines with.
    #[inline]
    pub fn fill(&mut self, escaped: &str) {
        let mut line = String::new();
        for word in escaped.split_ascii_whitespace() {
            if !line.is_empty() && length(&line) + length(word) >= LINE {
                // Or a full stop at the end of this line would be given a wider space than others.
                self.line(&(std::mem::take(&mut line) + "\\&"));
            }
            line.extend([if line.is_empty() { "" } else { " " }, word]);
        }
        self.line(&line);
    }

    fn line(&mut self, escaped: &str) {
        let guard = if escaped.is_empty() || escaped.starts_with('.') { "\\&" } else { "" };
        writeln!(self.source, "{guard}{escaped}");
        self.is_fresh = false;
    }

    /// A doc comment, or any text in that form.
    #[inline]
    pub fn text(&mut self, text: &str) {
        for block in blocks(text) {
            match block {
                Block::Paragraph(lines) => {
                    self.paragraph();
                    self.fill_each(&lines);
                }
                Block::List(items) => self.list(&items),
                // Not for tbl, which a formatter runs only if it is told to.
                Block::Table(table) => {
                    self.paragraph();
                    self.unfilled(&table.lines(TABLE));
                }
                Block::Code(lines) => {
                    self.paragraph();
                    self.request("RS 4");
                    self.unfilled(&lines);
                    self.request("RE");
                }
            }
        }
    }

    #[inline]
    fn fill_each(&mut self, lines: &[String]) {
        for (place, line) in lines.iter().enumerate() {
            if place > 0 {
                self.request("br");
            }
            self.fill(&escape(line));
        }
    }

    #[inline]
    fn unfilled(&mut self, lines: &[String]) {
        self.request("EX");
        lines.iter().for_each(|line| self.line(&escape(line)));
        self.request("EE");
    }

    /// The line under NAME. `whatis` reads it with no formatter, and knows no letter by its number.
    #[inline]
    pub fn name(&mut self, name: &str, summary: &str) {
        let kept = |letter: char| if letter.is_ascii() { spelled(letter) } else { letter.into() };
        let [name, summary] =
            [name, summary].map(|text| one_line(text).chars().map(kept).collect::<String>());
        // It would take a hyphen beside a space for the one that ends the name.
        let guard = if name.starts_with("\\-") || name.ends_with("\\-") { "\\&" } else { "" };
        self.fill(&format!("{guard}{name}{guard} \\- {summary}"));
    }

    #[inline]
    fn list(&mut self, items: &[Item]) {
        for (place, item) in items.iter().enumerate() {
            let indent = 2 * item.depth;
            let (marker, width) = match &item.marker {
                Marker::Bullet => ("\\(bu", indent + 2),
                Marker::Number(number) => (number.as_str(), indent + number.len() + 1),
                Marker::None => ("", indent),
            };
            if place == 1 {
                self.request("PD 0");
            }
            let margin = if marker.is_empty() { String::new() } else { "\\ ".repeat(indent) };
            self.request(&format!("IP \"{margin}{marker}\" {width}"));
            self.fill_each(&item.lines);
        }
        if items.len() > 1 {
            self.request("PD");
        }
    }

    /// A label, and its text indented under it.
    #[inline]
    pub fn entry(&mut self, label: &Styled, text: &str) {
        self.paragraph();
        self.fill(&styled(&label.0));
        if !text.trim().is_empty() {
            self.request("RS 4");
            self.text(text);
            self.request("RE");
        }
    }
}

/// How long a text is to mandoc, which first spells each letter that is not ASCII.
fn length(text: &str) -> usize {
    text.chars().map(|letter| if letter.is_ascii() { 1 } else { spelled(letter).len() }).sum()
}

#[inline]
fn one_line(text: &str) -> String {
    printable(text).replace('\n', " ").replace(CODE, "")
}

/// A letter in ASCII, by name if roff would change it.
fn spelled(letter: char) -> String {
    match letter {
        '\\' => "\\e".into(),
        '-' => "\\-".into(),
        '\'' => "\\(aq".into(),
        '"' => "\\(dq".into(),
        '`' => "\\(ga".into(),
        '^' => "\\(ha".into(),
        '~' => "\\(ti".into(),
        ' '..='~' => letter.into(),
        _ => format!("\\[u{:04X}]", u32::from(letter)),
    }
}

/// One line of text, in ASCII.
#[inline]
pub(super) fn escape(text: &str) -> String {
    let (mut out, text) = (Styled::default(), one_line(text));
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        out.add(&spelled(letter));
        // Chinese and Japanese have no spaces, so the formatter is told where else it may break.
        if letter.width() > Some(1) && letters.peek().is_some_and(|next| next.is_alphabetic()) {
            out.add("\\:");
        }
    }
    out.0
}

/// One argument of a request.
#[inline]
pub(super) fn quoted(text: &str) -> String {
    format!("\"{}\"", escape(text))
}

/// A label or a usage line: bold for what is typed as it stands, and italic for placeholders.
#[inline]
pub(super) fn styled(marked: &str) -> String {
    let (mut out, mut is_literal) = (Styled::default(), false);
    // A usage line of the program's own has no marks, and so no telling which is which.
    let has_marks = marked.contains(LITERAL) || prose::plain(marked).starts_with(['<', '[']);
    let is_mark = |letter| matches!(letter, LITERAL | PLAIN | TIE);
    for piece in marked.split_inclusive(is_mark) {
        let text = &prose::plain(piece);
        if is_literal {
            write!(out, "\\fB{}\\fR", escape(text));
        } else {
            let is_frame = |letter| !has_marks || "<>[]|=,. ".contains(letter);
            for part in text.split_inclusive(is_frame) {
                let (name, frame) = part.split_at(part.trim_end_matches(is_frame).len());
                if !name.is_empty() {
                    write!(out, "\\fI{}\\fR", escape(name));
                }
                out.add(&escape(frame));
            }
        }
        out.add(if piece.ends_with(TIE) { "\\~" } else { "" });
        is_literal = piece.ends_with(LITERAL);
    }
    out.0
}
