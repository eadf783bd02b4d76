//! The paragraphs, lists, tables and code of a text that was laid out for a terminal.

use crate::layout::prose::{self, CODE};
use crate::layout::table::Table;
use crate::styled::Escaped;
use crate::token::form::acts_on_terminal;

/// How far a doc comment's code is indented.
const CODE_INDENT: usize = 4;

/// The lines of each but `Code` may have the marks of inline code.
pub(super) enum Block {
    /// Lines that were parted on purpose: a doc comment's paragraph is only one.
    Paragraph(Vec<String>),
    List(Vec<Item>),
    Table(Table),
    /// Lines that keep their spaces, less the indent that they share.
    Code(Vec<String>),
}

pub(super) struct Item {
    /// How many items it stands inside.
    pub depth: usize,
    indent: usize,
    /// The column of its first word.
    start: usize,
    pub marker: Marker,
    pub lines: Vec<String>,
}

#[derive(PartialEq)]
pub(super) enum Marker {
    Bullet,
    /// `1.` or `1)`
    Number(String),
    /// It is a further paragraph of the item that it stands inside.
    None,
}

/// Text with no style, and no character that a terminal or a formatter would take as an order.
///
/// Line breaks and the marks of inline code stay.
#[inline]
pub(super) fn printable(text: &str) -> String {
    let pieces: Vec<_> = text.split(CODE).map(prose::plain).collect();
    let shown = |letter: char| match letter {
        '\t' => "    ".to_owned(),
        '\n' | CODE => letter.into(),
        _ if acts_on_terminal(letter) => Escaped::whole(letter.to_string().as_bytes()).to_string(),
        _ => letter.into(),
    };
    pieces.join(&CODE.to_string()).chars().map(shown).collect()
}

#[inline]
pub(super) fn blocks(text: &str) -> Vec<Block> {
    let text = printable(text);
    let lines: Vec<_> = text.lines().map(str::trim_ascii_end).collect();
    let (mut blocks, mut after_gap, mut rest) = (Vec::new(), false, &lines[..]);
    while let Some(line) = rest.first() {
        let table = Table::starting(rest);
        rest = &rest[table.as_ref().map_or(1, |table| table.rows.len() + 1)..];
        match table {
            Some(table) => blocks.push(Block::Table(table)),
            None if line.is_empty() => {}
            None => add_line(&mut blocks, line, after_gap),
        }
        after_gap = line.is_empty();
    }
    for block in &mut blocks {
        if let Block::Code(lines) = block {
            let filled = lines.iter().filter(|line| !line.is_empty());
            let shared = filled.map(|line| indent(line)).min().unwrap_or(0);
            for line in lines {
                *line = line.get(shared..).unwrap_or("").replace(CODE, "");
            }
        }
    }
    blocks
}

#[inline]
fn add_line(blocks: &mut Vec<Block>, line: &str, after_gap: bool) {
    let item = item(line);
    let starts_list = item.marker != Marker::None && item.indent < CODE_INDENT;
    match blocks.last_mut() {
        Some(Block::List(items)) if is_in_list(items, &item, after_gap) => {
            add_item(items, item, after_gap);
        }
        Some(Block::Code(lines)) if item.indent > 0 && !(starts_list && after_gap) => {
            lines.extend(after_gap.then(String::new));
            lines.push(line.to_owned());
        }
        _ if starts_list => blocks.push(Block::List(vec![item])),
        _ if item.indent > 0 => blocks.push(Block::Code(vec![line.to_owned()])),
        Some(Block::Paragraph(lines)) if !after_gap => lines.push(line.to_owned()),
        _ => blocks.push(Block::Paragraph(vec![line.to_owned()])),
    }
}

fn is_in_list(items: &[Item], item: &Item, after_gap: bool) -> bool {
    let (Some(first), Some(last)) = (items.first(), items.last()) else { return false };
    if item.marker != Marker::None {
        return !after_gap || item.indent < last.start + CODE_INDENT;
    }
    // The derive marks each line of a block of code that follows a list.
    let is_marked = |line: &String| line.split(CODE).map(str::is_empty).eq([true, false, true]);
    let is_code = item.indent >= CODE_INDENT && item.lines.iter().all(is_marked);
    let deepest = last.start.max(first.indent + CODE_INDENT - 1);
    !is_code && (first.indent + 1..=deepest).contains(&item.indent)
}

#[inline]
fn add_item(items: &mut Vec<Item>, item: Item, after_gap: bool) {
    let holds = |outer: &&Item| outer.indent < item.indent && outer.marker != Marker::None;
    let depth = items.iter().rfind(holds).map_or(0, |outer| outer.depth + 1);
    match items.last_mut() {
        Some(last) if item.marker == Marker::None && !after_gap => last.lines.extend(item.lines),
        _ => items.push(Item { depth, ..item }),
    }
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_ascii_start().len()
}

#[inline]
fn item(line: &str) -> Item {
    let whole = line.trim_ascii_start();
    let (first, rest) = whole.split_once(' ').unwrap_or(("", whole));
    let (marker, text) = match first.as_bytes() {
        b"-" | b"*" => (Marker::Bullet, rest.trim_ascii_start()),
        [digits @ .., b'.' | b')']
            if (1..=9).contains(&digits.len()) && digits.iter().all(u8::is_ascii_digit) =>
        {
            (Marker::Number(first.to_owned()), rest.trim_ascii_start())
        }
        _ => (Marker::None, whole),
    };
    let (indent, start) = (indent(line), line.len() - text.len());
    Item { depth: 0, indent, start, marker, lines: vec![text.to_owned()] }
}
