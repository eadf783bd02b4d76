//! Pipe tables, as GitHub's Markdown has them, set in columns.

use std::fmt;

use super::any_width;
use super::prose::{CODE, is_table_rule, plain, settle};
use super::wrap::Lines;
use super::writer::HelpWriter;

/// A table that is indented so far is code.
const CODE_INDENT: usize = 4;
/// The bar and the two spaces that each column needs.
const FRAME: usize = 3;
/// A column is squeezed no further. Its rule needs as much.
const NARROWEST: usize = 3;

pub(crate) struct Table {
    pub indent: usize,
    /// The cell of the rule for each column, as written: `:---`.
    pub rule: Vec<String>,
    /// The head, then the others. Each has a cell for every column.
    pub rows: Vec<Vec<String>>,
}

impl Table {
    /// The table that these lines start with. It fills one line more than it has rows.
    #[inline]
    pub fn starting(lines: &[&str]) -> Option<Self> {
        let [head, rule, ..] = lines else { return None };
        let (indent, rule) = (head.len() - head.trim_ascii_start().len(), plain(rule));
        if indent >= CODE_INDENT || !head.contains('|') || !is_table_rule(&rule) {
            return None;
        }
        let body = lines[2..].iter().take_while(|line| line.contains('|'));
        let mut rows: Vec<_> = [head].into_iter().chain(body).map(|line| cells(line)).collect();
        let rule = rule.trim_ascii().trim_matches('|').split('|');
        let mut rule: Vec<_> = rule.map(str::to_owned).collect();
        // Markdown would drop the cells that the head has no column for.
        let count = rows.iter().map(Vec::len).fold(rule.len(), usize::max);
        rule.resize(count, "---".to_owned());
        rows.iter_mut().for_each(|row| row.resize(count, String::new()));
        Some(Self { indent, rule, rows })
    }

    /// Its lines, with each cell wrapped in its column if they would not fit in `room`.
    #[inline]
    pub fn lines(&self, room: usize) -> Vec<String> {
        let (widths, mut lines) = (self.widths(room), Vec::new());
        for (place, row) in self.rows.iter().enumerate() {
            let cells: Vec<_> = row.iter().zip(&widths).map(|it| wrapped(it.0, *it.1)).collect();
            for number in 0..cells.iter().map(|cell| cell.lines().count()).max().unwrap_or(1) {
                let texts = cells.iter().map(|cell| cell.lines().nth(number).unwrap_or(""));
                let columns = texts.zip(&self.rule).zip(&widths);
                lines.push(framed(columns.map(|((text, rule), width)| padded(text, rule, *width))));
            }
            if place == 0 {
                lines.push(framed(self.rule.iter().zip(&widths).map(|it| ruled(it.0, *it.1))));
            }
        }
        lines
    }

    #[inline]
    fn widths(&self, room: usize) -> Vec<usize> {
        let room = room.saturating_sub(FRAME * self.rule.len() + 1);
        let (mut widths, mut words) = (Vec::new(), Vec::new());
        for (column, rule) in self.rule.iter().enumerate() {
            let cells = || self.rows.iter().map(|row| row[column].as_str());
            // A table whose author lined it up stays as it is.
            widths
                .push(cells().map(width_of).fold(rule.len().saturating_sub(2).max(1), usize::max));
            words.push(cells().flat_map(|it| it.split(' ')).map(width_of).max().unwrap_or(0));
        }
        for _ in room..widths.iter().sum() {
            // A word is cut only when no column can give way between its words.
            let loose = (0..widths.len()).filter(|column| widths[*column] > NARROWEST);
            match loose.max_by_key(|column| (widths[*column] > words[*column], widths[*column])) {
                Some(widest) => widths[widest] -= 1,
                None => break,
            }
        }
        widths
    }
}

/// Writes the lines of a text from column `start`, with its tables lined up.
#[inline]
pub(crate) fn write_lines(writer: &mut HelpWriter<'_>, text: &str, start: usize) -> fmt::Result {
    let (out, lines) = (&mut writer.0, super::lines(text).collect::<Vec<_>>());
    let mut rest = &lines[..];
    while let Some(line) = rest.first() {
        let (lines, start, taken) = match Table::starting(rest) {
            Some(table) => {
                let start = start + table.indent;
                (table.lines(out.width.saturating_sub(start)), start, table.rows.len() + 1)
            }
            None => (vec![(*line).to_owned()], start, 1),
        };
        lines.iter().try_for_each(|line| out.wrap(line, start).and_then(|()| out.end_line()))?;
        rest = &rest[taken..];
    }
    Ok(())
}

/// Cuts a row at each bar that is neither escaped nor in code.
#[inline]
fn cells(row: &str) -> Vec<String> {
    let (mut text, mut is_code) = (String::new(), false);
    for letter in row.chars() {
        is_code ^= letter == CODE;
        let is_escaped = letter == '|' && text.ends_with('\\');
        text.truncate(text.len() - usize::from(is_escaped));
        text.push(if letter == '|' && !is_escaped && !is_code { '\n' } else { letter });
    }
    // As lines, so that a style that spans cells ends with each and begins anew.
    let mut cells: Vec<_> =
        settle(&text).split('\n').map(|it| it.trim_ascii().to_owned()).collect();
    cells.truncate(cells.len() - usize::from(cells.last().is_some_and(String::is_empty)));
    cells.drain(..usize::from(cells.first().is_some_and(String::is_empty)));
    cells
}

fn lines_on(out: &mut String, width: usize) -> Lines<'_> {
    Lines { out, width, measure: Some(any_width), palette: "", keeps_styles: true, column: 0 }
}

#[inline]
fn width_of(text: &str) -> usize {
    lines_on(&mut String::new(), 0).width_of(text)
}

#[inline]
fn wrapped(cell: &str, width: usize) -> String {
    let mut text = String::new();
    // A `String` takes whatever is written to it.
    let _ = lines_on(&mut text, width).wrap(cell, 0);
    settle(&text) + "\n"
}

#[inline]
fn padded(text: &str, rule: &str, width: usize) -> String {
    let (spare, rule) = (width.saturating_sub(width_of(text)), rule.trim_ascii());
    let before = match (rule.starts_with(':'), rule.ends_with(':')) {
        (_, false) => 0,
        (true, true) => spare / 2,
        (false, true) => spare,
    };
    format!(" {}{text}{} ", " ".repeat(before), " ".repeat(spare - before))
}

/// A cell of the rule, stretched in its middle.
#[inline]
fn ruled(rule: &str, width: usize) -> String {
    let (before, after) = (rule.split('-').next(), rule.rsplit('-').next());
    let ends = [before, after].map(Option::unwrap_or_default);
    let fits = ends.concat().len() < width + 2;
    let [before, after] = if fits { ends } else { ["", ""] };
    [before, &"-".repeat(width + 2 - before.len() - after.len()), after].concat()
}

#[inline]
fn framed(cells: impl Iterator<Item = String>) -> String {
    cells.fold("|".to_owned(), |line, cell| line + &cell + "|")
}
