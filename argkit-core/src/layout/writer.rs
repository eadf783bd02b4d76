//! Paragraphs, and rows of a name beside its text.

use core::fmt::{self, Write};

use super::mark::Palette;
use super::wrap::{Lines, trim_start};
use super::{Measure, any_width};

const INDENT: usize = 2;
const GAP: usize = 2;
/// Where a text starts when it stands under its name.
const UNDER: usize = 6;
/// The text column is never narrower than this, nor than half of the page.
const NARROWEST_TEXT: usize = 26;

/// Lays out a help page on any [`fmt::Write`], with no heap.
///
/// Text wraps by display width, so wide letters line up, and none of it is ever lost. An ANSI style
/// in it is passed on, and takes no room.
///
/// ```
/// use argkit_core::HelpWriter;
///
/// let mut page = String::new();
/// let mut writer = HelpWriter::new(&mut page, 50);
/// writer.paragraph("Options:")?;
/// writer.rows(&[("-q, --quiet", "Print nothing."), ("-n <N>", "How many to draw.")])?;
///
/// assert_eq!(page, "Options:\n  -q, --quiet  Print nothing.\n  -n <N>       How many to draw.\n");
/// # Ok::<(), core::fmt::Error>(())
/// ```
pub struct HelpWriter<'a>(pub(super) Lines<'a>, pub(crate) Option<WriteLines>);

/// Writes the lines of a text from a column, in a program whose texts may have tables.
pub(crate) type WriteLines = fn(&mut HelpWriter<'_>, &str, usize) -> fmt::Result;

impl<'a> HelpWriter<'a> {
    /// A writer whose lines fill at most `width` columns, or 20 if that is more.
    pub fn new(out: &'a mut dyn Write, width: usize) -> Self {
        let mut writer = Self::styled(out, width, Some(any_width), "");
        writer.0.keeps_styles = true;
        writer
    }

    pub(crate) fn styled(
        out: &'a mut dyn Write,
        width: usize,
        measure: Option<Measure>,
        palette: Palette,
    ) -> Self {
        let width = width.max(20);
        Self(
            Lines { out, width, measure, palette, keeps_styles: !palette.is_empty(), column: 0 },
            None,
        )
    }

    /// Writes text from the left edge. Its own line breaks and indents are kept, and an item of a
    /// list wraps under its first word. The empty text is a blank line.
    ///
    /// # Errors
    ///
    /// When the output fails.
    pub fn paragraph(&mut self, text: &str) -> fmt::Result {
        self.lines(text, 0)
    }

    /// Writes names and their texts in two columns. Where there is no room, a text goes under its name.
    ///
    /// # Errors
    ///
    /// When the output fails.
    pub fn rows(&mut self, rows: &[(&str, &str)]) -> fmt::Result {
        let mut column = Column::default();
        rows.iter().for_each(|(name, _)| self.fit(&mut column, name));
        rows.iter().try_for_each(|(name, text)| self.row(&column, name, text))
    }

    /// Makes room in `column` for a name.
    pub(crate) fn fit(&self, column: &mut Column, name: &str) {
        let end = INDENT + self.0.width_of(name) + GAP;
        if end <= (self.0.width / 2).min(self.0.width.saturating_sub(NARROWEST_TEXT)) {
            column.start = column.start.max(end);
            column.fitting += 1;
        } else {
            column.too_long += 1;
        }
    }

    pub(crate) fn row(&mut self, column: &Column, name: &str, text: &str) -> fmt::Result {
        // A few long names drop their own texts a line; many drop them all.
        let is_beside = column.fitting > 2 * column.too_long;
        // Above its text, a name that is indented to line up with others would pass for text too.
        let (name, start) =
            if is_beside { (name, column.start) } else { (trim_start(name), UNDER) };
        self.0.wrap(name, INDENT)?;
        let is_in_the_way = !is_beside || INDENT + self.0.width_of(name) + GAP > start;
        if is_in_the_way && !text.is_empty() {
            self.0.end_line()?;
        }
        self.lines(text, start)
    }

    #[inline(never)]
    fn lines(&mut self, text: &str, start: usize) -> fmt::Result {
        if let Some(write) = self.1 {
            return write(self, text, start);
        }
        for line in super::lines(text) {
            self.0.wrap(line, start)?;
            self.0.end_line()?;
        }
        Ok(())
    }
}

impl fmt::Debug for HelpWriter<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("HelpWriter").field("width", &self.0.width).finish_non_exhaustive()
    }
}

/// Where the texts of some rows start.
#[derive(Default)]
pub(crate) struct Column {
    start: usize,
    fitting: usize,
    too_long: usize,
}
