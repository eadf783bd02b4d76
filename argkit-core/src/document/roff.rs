//! The language of man pages, written so that text stays text.

use super::blocks::{Block, Item, Marker, blocks, printable};
use unicode_width::UnicodeWidthChar;

use crate::layout::mark::{LITERAL, PLAIN, TIE};
use crate::styled::Styled;

/// mandoc remarks on a line of source that is longer than 80 bytes.
const LINE: usize = 76;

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

    pub fn heading(&mut self, heading: &str) {
        self.request(&format!("SH {}", quoted(&heading.to_uppercase())));
    }

    pub fn paragraph(&mut self) {
        if !self.is_fresh {
            self.request("PP");
        }
    }

    /// Writes words that are escaped already, for the formatter to fill its lines with.
    pub fn fill(&mut self, escaped: &str) {
        let mut line = String::new();
        for word in escaped.split_ascii_whitespace() {
            if !line.is_empty() && line.len() + word.len() >= LINE {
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
    pub fn text(&mut self, text: &str) {
        for block in blocks(text) {
            match block {
                Block::Paragraph(lines) => {
                    self.paragraph();
                    for (place, line) in lines.iter().enumerate() {
                        if place > 0 {
                            self.request("br");
                        }
                        self.fill(&escape(line));
                    }
                }
                Block::List(items) => self.list(&items),
                Block::Code(lines) => {
                    self.paragraph();
                    self.request("RS 4");
                    self.request("EX");
                    lines.iter().for_each(|line| self.line(&escape(line)));
                    self.request("EE");
                    self.request("RE");
                }
            }
        }
    }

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
            self.fill(&escape(&item.text));
        }
        if items.len() > 1 {
            self.request("PD");
        }
    }

    /// A label, and its text indented under it.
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

/// One line of text, in ASCII, with each character that roff would change spelled by name.
pub(super) fn escape(text: &str) -> String {
    let mut out = Styled::default();
    // The bar keeps the spaces that `text` ends in.
    let printable = printable(&format!("{}|", text.replace('\n', " ")));
    let mut letters = printable[..printable.len() - 1].chars().peekable();
    while let Some(letter) = letters.next() {
        match letter {
            '\\' => out.add("\\e"),
            '-' => out.add("\\-"),
            '\'' => out.add("\\(aq"),
            '"' => out.add("\\(dq"),
            '`' => out.add("\\(ga"),
            '^' => out.add("\\(ha"),
            '~' => out.add("\\(ti"),
            ' '..='~' => out.0.push(letter),
            _ => write!(out, "\\[u{:04X}]", u32::from(letter)),
        }
        // Chinese and Japanese have no spaces, so the formatter is told where else it may break.
        if letter.width() > Some(1) && letters.peek().is_some_and(|next| next.is_alphabetic()) {
            out.add("\\:");
        }
    }
    out.0
}

/// One argument of a request.
pub(super) fn quoted(text: &str) -> String {
    format!("\"{}\"", escape(text))
}

/// A label or a usage line: bold for what is typed as it stands, and italic for placeholders.
pub(super) fn styled(marked: &str) -> String {
    let (mut out, mut is_literal) = (Styled::default(), false);
    // A usage line of the program's own has no marks, and so no telling which is which.
    let has_marks = marked.contains(LITERAL) || marked.starts_with(['<', '[']);
    let is_mark = |letter| matches!(letter, LITERAL | PLAIN | TIE);
    for piece in marked.split_inclusive(is_mark) {
        let text = piece.trim_end_matches(is_mark);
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
