//! Styled text that has not been laid out yet, since its width and colour depend on where it goes.

use std::{fmt, io};

use super::terminal::Stream;
use crate::layout::mark::{BESIDE, END, Palette, USUAL_PALETTE};
use crate::layout::{Column, HelpWriter, Measure, WriteLines, cut};
use crate::styled::Styled;

/// The width of a page that does not go to a terminal.
pub(crate) const USUAL_WIDTH: usize = 80;
/// Errors in a log keep to one line each, for those who search it.
const UNWRAPPED: usize = usize::MAX / 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Flow {
    Page,
    /// Wrapped only on a terminal.
    Message,
    /// The program's own text, written as it is.
    Verbatim,
}

/// What `styles` and `max_width` decide.
#[derive(Clone, Copy)]
pub(crate) struct Look {
    pub palette: Palette,
    pub widest: usize,
}

impl Default for Look {
    fn default() -> Self {
        Self { palette: USUAL_PALETTE, widest: 100 }
    }
}

pub(crate) struct Output {
    pub look: Look,
    pub text: Styled,
    pub flow: Flow,
    pub measure: Option<Measure>,
    pub tables: Option<WriteLines>,
    /// Takes the styles out of a page of the program's own, where there is no colour.
    pub unstyle: Option<fn(&str, &mut dyn fmt::Write) -> fmt::Result>,
    /// What `COLUMNS` says.
    pub columns: Option<usize>,
}

impl Default for Output {
    fn default() -> Self {
        Self {
            look: Look::default(),
            text: Styled::default(),
            flow: Flow::Message,
            measure: None,
            tables: None,
            unstyle: None,
            columns: None,
        }
    }
}

impl Output {
    #[inline(never)]
    pub fn lay_out(&self, out: &mut dyn fmt::Write, width: usize, color: bool) -> fmt::Result {
        if self.flow == Flow::Verbatim {
            return match self.unstyle {
                Some(unstyle) if !color => unstyle(&self.text.0, out),
                _ => out.write_str(&self.text.0),
            };
        }
        let palette = if color { self.look.palette } else { "" };
        let mut writer = HelpWriter::styled(out, width, self.measure, palette);
        writer.1 = self.tables;
        let (mut rest, mut column, mut wants_gap) = (self.text.0.as_str(), None, false);
        while let (block, Some(after)) = cut(rest, END as u8) {
            if let (name, Some(text)) = cut(block, BESIDE as u8) {
                let column = column.get_or_insert_with(|| column_for(&writer, rest));
                if wants_gap {
                    writer.paragraph("")?;
                }
                writer.row(column, name, text)?;
                wants_gap = cut(text, b'\n').1.is_some();
            } else {
                (column, wants_gap) = (None, false);
                writer.paragraph(block)?;
            }
            rest = after;
        }
        Ok(())
    }

    fn width(&self, terminal: Option<usize>) -> usize {
        match (self.flow, self.columns.or(terminal)) {
            (Flow::Page, width) => width.unwrap_or(USUAL_WIDTH).min(self.look.widest),
            (_, Some(width)) if terminal.is_some() => width,
            _ => UNWRAPPED,
        }
    }

    pub fn print(&self, stream: Stream) -> io::Result<()> {
        let (mut text, terminal) = (Styled::default(), stream.width());
        // `Styled` takes whatever is written to it.
        let _ = self.lay_out(text.as_writer(), self.width(terminal), stream.wants_color());
        stream.write(text.as_str())
    }

    /// For a program that may have printed something itself.
    #[inline(never)]
    pub fn flush_and_print(&self, stream: Stream) -> io::Result<()> {
        flush();
        self.print(stream)
    }
}

/// A stream may be written to without std, so half a line that std holds back must go first.
#[inline(never)]
pub(super) fn flush() {
    // If stdout is broken, the write that follows says so.
    let _ = io::Write::flush(&mut io::stdout());
}

/// The column for the rows at the start of `text`.
fn column_for(writer: &HelpWriter<'_>, mut text: &str) -> Column {
    let mut column = Column::default();
    while let (block, Some(after)) = cut(text, END as u8) {
        let (name, Some(_)) = cut(block, BESIDE as u8) else { break };
        writer.fit(&mut column, name);
        text = after;
    }
    column
}

impl fmt::Display for Output {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lay_out(f, self.width(None), false)
    }
}
