//! The paragraphs, lists and code of a text that was laid out for a terminal.

use crate::styled::Escaped;

/// How far a doc comment's code is indented.
const CODE: usize = 4;

pub(super) enum Block {
    /// Lines that were parted on purpose: a doc comment's paragraph is only one.
    Paragraph(Vec<String>),
    List(Vec<Item>),
    /// Lines that keep their spaces, less the indent that they share.
    Code(Vec<String>),
}

pub(super) struct Item {
    /// How many items it stands inside.
    pub depth: usize,
    indent: usize,
    pub marker: Marker,
    pub text: String,
}

#[derive(PartialEq)]
pub(super) enum Marker {
    Bullet,
    /// `1.` or `1)`
    Number(String),
    /// It is a further paragraph of the item that it stands inside.
    None,
}

/// Text in which no character would be taken as an order by a terminal or a formatter.
pub(super) fn printable(text: &str) -> String {
    Escaped::lines(text.replace('\t', "    ").replace("\r\n", "\n").as_bytes()).to_string()
}

pub(super) fn blocks(text: &str) -> Vec<Block> {
    let (mut blocks, mut after_gap) = (Vec::new(), false);
    for line in printable(text).lines().map(str::trim_ascii_end) {
        if line.is_empty() {
            after_gap = true;
            continue;
        }
        let (item, is_indented) = (item(line), indent(line) > 0);
        let is_in_list = match item.marker {
            Marker::None => (1..CODE).contains(&item.indent),
            _ => item.indent < CODE || !after_gap,
        };
        match blocks.last_mut() {
            Some(Block::List(items)) if is_in_list => {
                let holds =
                    |outer: &&Item| outer.indent < item.indent && outer.marker != Marker::None;
                let depth = items.iter().rfind(holds).map_or(0, |outer| outer.depth + 1);
                items.push(Item { depth, ..item });
            }
            Some(Block::Code(lines)) if is_indented => {
                lines.extend(after_gap.then(String::new));
                lines.push(line.to_owned());
            }
            _ if is_indented => blocks.push(Block::Code(vec![line.to_owned()])),
            _ if item.marker != Marker::None => blocks.push(Block::List(vec![item])),
            Some(Block::Paragraph(lines)) if !after_gap => lines.push(line.to_owned()),
            _ => blocks.push(Block::Paragraph(vec![line.to_owned()])),
        }
        after_gap = false;
    }
    for block in &mut blocks {
        if let Block::Code(lines) = block {
            let filled = lines.iter().filter(|line| !line.is_empty());
            let shared = filled.map(|line| indent(line)).min().unwrap_or(0);
            lines.iter_mut().for_each(|line| drop(line.drain(..shared.min(line.len()))));
        }
    }
    blocks
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_ascii_start().len()
}

fn item(line: &str) -> Item {
    let whole = line.trim_ascii_start();
    let (first, rest) = whole.split_once(' ').unwrap_or(("", whole));
    let (marker, text) = match first.as_bytes() {
        b"-" | b"*" => (Marker::Bullet, rest),
        [digits @ .., b'.' | b')']
            if (1..=9).contains(&digits.len()) && digits.iter().all(u8::is_ascii_digit) =>
        {
            (Marker::Number(first.to_owned()), rest)
        }
        _ => (Marker::None, whole),
    };
    Item { depth: 0, indent: indent(line), marker, text: text.trim_ascii().to_owned() }
}
