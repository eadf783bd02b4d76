//! A page for a docs site, in CommonMark with GitHub's tables.

use std::collections::BTreeMap;
use std::fmt;

use super::blocks::{Block, Item, Marker, blocks, printable};
use super::inline::{self, Place, code, escape, fence};
use super::outline::{self, Row};
use crate::layout::table::Table;
use crate::styled::Styled;
use crate::view::Command;

/// A command and all below it as one Markdown page, which `Display` gives.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Markdown(pub(super) Command);

impl fmt::Display for Markdown {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let family = outline::family(self.0);
        let mut page = Page { out: Styled::default(), anchors: anchors(&family) };
        for (place, command) in family.into_iter().enumerate() {
            page.command(command, if place == 0 { "#" } else { "##" });
        }
        f.write_str(&page.out.0)
    }
}

struct Page {
    out: Styled,
    /// By the path of each command on the page.
    anchors: BTreeMap<String, String>,
}

impl Page {
    /// Writes one block, after a blank line, with `indent` before each of its lines.
    fn block(&mut self, indent: &str, text: &str) {
        self.out.separate(0, "\n");
        for line in text.lines() {
            writeln!(self.out, "{}{line}", if line.is_empty() { "" } else { indent });
        }
    }

    #[inline]
    fn command(&mut self, command: Command, level: &str) {
        self.block("", &format!("{level} {}", escape(&command.path())));
        self.text("", &outline::description(command));
        self.block("", "Usage:");
        self.block("", &fenced(&printable(&command.usage())));
        for section in outline::sections(command) {
            self.block("", &format!("{level}# {}", escape(&section.heading)));
            section.rows.iter().for_each(|row| self.row(row));
        }
        self.text("", outline::epilog(command));
    }

    #[inline]
    fn row(&mut self, row: &Row) {
        let label = code(&printable(&row.label.plain()));
        let label = match row.target.and_then(|target| self.anchors.get(&target.path())) {
            Some(anchor) => format!("- [{label}](#{anchor})"),
            None => format!("- {label}"),
        };
        let mut blocks = blocks(&row.text).into_iter().peekable();
        match blocks.next_if(|block| matches!(block, Block::Paragraph(lines) if lines.len() == 1)) {
            Some(first) => self.block("", &format!("{label}: {}", source(&first))),
            None => self.block("", &label),
        }
        blocks.for_each(|block| self.block("  ", &source(&block)));
    }

    #[inline]
    fn text(&mut self, indent: &str, text: &str) {
        blocks(text).iter().for_each(|block| self.block(indent, &source(block)));
    }
}

#[inline]
fn source(block: &Block) -> String {
    match block {
        Block::Paragraph(lines) => paragraph(lines, 0),
        Block::List(items) => list(items),
        Block::Table(it) => table(it),
        Block::Code(lines) => fenced(&lines.join("\n")),
    }
}

/// Lines that stay apart, with `indent` before each but the first.
#[inline]
fn paragraph(lines: &[String], indent: usize) -> String {
    let lines: Vec<_> = lines.iter().map(|line| inline::line(line, Place::Line)).collect();
    lines.join(&format!("\\\n{:indent$}", ""))
}

#[inline]
fn list(items: &[Item]) -> String {
    // An item is inside another if it starts where the text of that one does.
    let (mut out, mut starts, mut counts) = (Styled::default(), vec![0], Vec::new());
    for item in items {
        starts.truncate(item.depth + 1);
        counts.resize(item.depth + 1, None);
        let (indent, count) = (starts.last().copied().unwrap_or(0), counts[item.depth].take());
        let marker = match &item.marker {
            // Not `-`, or a list in an epilog would run on from the rows above it.
            Marker::Bullet => "* ".to_owned(),
            Marker::Number(written) => {
                let (number, end) = *counts[item.depth].insert(numbered(written, count));
                format!("{number}{end} ")
            }
            Marker::None => String::new(),
        };
        // Right under a paragraph, only a list that counts from 1 may start.
        let starts_late =
            item.depth > 0 && count.is_none() && counts[item.depth].is_some_and(|it| it.0 != 1);
        let gap = if marker.is_empty() || starts_late { "\n" } else { "" };
        let start = indent + marker.len();
        writeln!(out, "{gap}{:indent$}{marker}{}", "", paragraph(&item.lines, start));
        starts.push(start);
    }
    out.0
}

/// The number of an item and the mark after it, given those of the item before.
///
/// Markdown counts on from a list's first number, so one out of turn starts a list with the other mark.
fn numbered(written: &str, before: Option<(u32, char)>) -> (u32, char) {
    let number = written.trim_end_matches(['.', ')']).parse().unwrap_or(1);
    let end = match before {
        Some((last, end)) if number == last + 1 || number == last => end,
        Some((_, '.')) => ')',
        None if written.ends_with(')') => ')',
        _ => '.',
    };
    (number, end)
}

#[inline]
fn table(table: &Table) -> String {
    let row = |cells: &Vec<String>| {
        let cells: Vec<_> = cells.iter().map(|cell| inline::line(cell, Place::Cell)).collect();
        format!("| {} |", cells.join(" | "))
    };
    let mut lines: Vec<_> = table.rows.iter().map(row).collect();
    lines.insert(1, format!("|{}|", table.rule.join("|")));
    lines.join("\n")
}

/// The anchor that GitHub and mdBook give each command's heading.
#[inline]
fn anchors(family: &[Command]) -> BTreeMap<String, String> {
    let (mut anchors, mut uses) = (BTreeMap::new(), BTreeMap::new());
    for path in family.iter().map(Command::path) {
        let mut anchor = path.to_lowercase().replace(' ', "-");
        anchor.retain(|letter| letter.is_alphanumeric() || matches!(letter, '-' | '_'));
        let earlier = *uses.entry(anchor.clone()).and_modify(|count| *count += 1).or_insert(0);
        anchors.insert(path, if earlier == 0 { anchor } else { format!("{anchor}-{earlier}") });
    }
    anchors
}

#[inline]
fn fenced(text: &str) -> String {
    let fence = fence(text, 3);
    format!("{fence}text\n{text}\n{fence}")
}
