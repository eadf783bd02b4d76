//! Where a line of text breaks.

use core::fmt::{self, Write};

use super::letter::{Letter, Measure};
use super::mark;

/// An output that knows its column.
pub(super) struct Lines<'a> {
    pub out: &'a mut dyn Write,
    pub width: usize,
    pub measure: Option<Measure>,
    /// Empty for no colour.
    pub palette: mark::Palette,
    /// Whether the styles that the text has of its own are written.
    pub keeps_styles: bool,
    pub column: usize,
}

impl Lines<'_> {
    /// Takes the first letter from `text`.
    #[inline(never)]
    fn take<'t>(&self, text: &mut &'t str) -> Option<(&'t str, Letter)> {
        let byte = *text.as_bytes().first()?;
        let kind = match self.measure {
            _ if mark::is_invisible(byte.into()) => Letter::UNSEEN,
            Some(measure) => measure(text),
            None => Letter::PLAIN,
        };
        let length = byte.leading_ones().max(1) as usize + usize::from(kind.tail);
        let letter;
        (letter, *text) = text.split_at_checked(length)?;
        Some((letter, kind))
    }

    #[inline(never)]
    pub fn width_of(&self, mut text: &str) -> usize {
        core::iter::from_fn(|| self.take(&mut text)).map(|(_, kind)| usize::from(kind.width)).sum()
    }

    pub fn end_line(&mut self) -> fmt::Result {
        self.column = 0;
        self.out.write_str("\n")
    }

    /// Writes one line of text from column `start`, on as many lines as it needs.
    ///
    /// Spaces are kept, except at a break, so that code keeps its shape.
    #[inline(never)]
    pub fn wrap(&mut self, mut text: &str, start: usize) -> fmt::Result {
        let hang = start + self.lead(text);
        let hang = if hang + 12 > self.width { start } else { hang };
        let (mut column, mut is_first) = (start, true);
        while !text.is_empty() {
            let trimmed = trim_start(text.strip_prefix(mark::TIED).unwrap_or(text));
            column += text.len() - trimmed.len();
            let end = self.piece_length(trimmed, self.width - hang);
            let mut piece;
            (piece, text) = trimmed.split_at_checked(end).unwrap_or((trimmed, ""));
            let is_past_lead = !is_first && self.column >= hang;
            if is_past_lead && !piece.is_empty() && column + self.width_of(piece) > self.width {
                self.end_line()?;
                column = hang;
            }
            while let Some((letter, kind)) = self.take(&mut piece) {
                let width = usize::from(kind.width);
                // Only a piece that is longer than a whole line gets here.
                if width > 0 && column > hang && column + width > self.width {
                    if self.column > 0 {
                        self.end_line()?;
                    }
                    column = hang;
                }
                self.put(letter, column, width)?;
                column += width;
            }
            is_first = false;
        }
        Ok(())
    }

    /// How far the later lines of a wrapped line are indented: past spaces, and a bullet or a number.
    fn lead(&self, mut line: &str) -> usize {
        if let (lead, Some(_)) = super::cut(line, mark::HANG as u8) {
            return self.width_of(lead);
        }
        let (mut spaces, mut bullet, mut is_whole) = (0, 0, false);
        while let Some((letter, _)) = self.take(&mut line) {
            match first(letter) {
                mark::ESCAPE => {}
                ' ' | '\t' if bullet == 0 => spaces += 1,
                ' ' if is_whole => return spaces + bullet + 1,
                _ if is_whole => break,
                '0'..='9' => bullet += 1,
                '-' | '*' if bullet == 0 => (bullet, is_whole) = (1, true),
                '.' | ')' if bullet > 0 => (bullet, is_whole) = (bullet + 1, true),
                _ => break,
            }
        }
        spaces
    }

    /// How much of the start of `text` must stay together.
    #[inline(never)]
    fn piece_length(&self, text: &str, room: usize) -> usize {
        let (mut rest, mut before) = (text, Letter { opens: true, ..Letter::PLAIN });
        let (mut filled, mut seam, mut is_tied) = (0, 0, false);
        while let Some((letter, kind)) = self.take(&mut rest) {
            let (at, letter) = (text.len() - rest.len() - letter.len(), first(letter));
            // What is too long for any line gives way at a seam, sooner than inside a word.
            if letter == mark::TIE || !is_tied && matches!(letter, '|' | '/') {
                (seam, is_tied) = (at, letter == mark::TIE);
            }
            filled += usize::from(kind.width);
            if letter.is_ascii_whitespace() || kind.may_follow_a_break(before) {
                return at;
            }
            if filled > room && seam > 0 {
                return seam;
            }
            if kind.width > 0 || kind.opens {
                before = kind;
            }
        }
        text.len()
    }

    fn put(&mut self, letter: &str, column: usize, width: usize) -> fmt::Result {
        let is_mark = mark::is_invisible(first(letter));
        let text = if is_mark { mark::ansi(self.palette, first(letter)) } else { letter };
        let is_style = width == 0 && first(text) == mark::ESCAPE;
        if letter == mark::TIED || is_style && !self.keeps_styles {
            return Ok(());
        }
        // Padding waits for a letter, so that no line ends in spaces. A style would underline it.
        while (width > 0 || is_style && column + 1 < self.width) && self.column < column {
            self.column += 1;
            self.out.write_str(" ")?;
        }
        self.column += width;
        self.out.write_str(text)
    }
}

/// A letter's first byte, which is all of it if it is ASCII.
fn first(letter: &str) -> char {
    letter.bytes().next().unwrap_or(0).into()
}

#[inline(never)]
pub(super) fn trim_start(text: &str) -> &str {
    text.trim_ascii_start()
}
