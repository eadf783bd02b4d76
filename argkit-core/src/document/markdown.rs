//! A page for a docs site, in CommonMark.

use std::collections::BTreeMap;
use std::fmt;

use super::blocks::{Block, Item, Marker, blocks, printable};
use super::outline::{self, Row};
use crate::styled::Styled;
use crate::view::Command;

/// A command and all below it as one Markdown page, which `Display` gives.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Markdown(pub(super) Command);

impl fmt::Display for Markdown {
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

    fn command(&mut self, command: Command, level: &str) {
        self.block("", &format!("{level} {}", escape(&command.path())));
        self.text("", &outline::description(command));
        self.block("", "Usage:");
        self.block("", &fenced(&printable(&command.usage())));
        for section in outline::sections(command) {
            self.block("", &format!("{level}# {}", escape(&section.heading)));
            section.rows.iter().for_each(|row| self.row(row));
        }
        self.text("", &command.epilog().unwrap_or_default());
    }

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

    fn text(&mut self, indent: &str, text: &str) {
        blocks(text).iter().for_each(|block| self.block(indent, &source(block)));
    }
}

fn source(block: &Block) -> String {
    match block {
        Block::Paragraph(lines) => {
            lines.iter().map(|line| escape(line)).collect::<Vec<_>>().join("\\\n")
        }
        Block::List(items) => list(items),
        Block::Code(lines) => fenced(&lines.join("\n")),
    }
}

fn list(items: &[Item]) -> String {
    // An item is inside another if it starts where the text of that one does.
    let (mut out, mut starts) = (Styled::default(), vec![0]);
    for item in items {
        starts.truncate(item.depth + 1);
        let indent = starts.last().copied().unwrap_or(0);
        let marker = match &item.marker {
            // Not `-`, or a list in an epilog would run on from the rows above it.
            Marker::Bullet => "* ".to_owned(),
            Marker::Number(number) => format!("{number} "),
            Marker::None => String::new(),
        };
        let gap = if marker.is_empty() { "\n" } else { "" };
        writeln!(out, "{gap}{:indent$}{marker}{}", "", escape(&item.text));
        starts.push(indent + marker.len());
    }
    out.0
}

/// The anchor that GitHub and mdBook give each command's heading.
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

/// One line of text, with a backslash before all that CommonMark or a usual extension acts on.
fn escape(text: &str) -> String {
    let (text, mut out) = (printable(&text.replace('\n', " ")), String::new());
    for (at, letter) in text.char_indices() {
        let (before, after) = (&text[..at], &text[at + letter.len_utf8()..]);
        let is_markup = match letter {
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '&' | '~' | '|' | '#' | '$' => true,
            '{' | '}' => true,
            // Smart punctuation would make a dash of `--quiet`, and an ellipsis of `1..=9`.
            '.' if before.ends_with('.') => true,
            '-' => at == 0 || before.ends_with('-') || after.starts_with('-'),
            '+' | '=' | ':' => at == 0,
            '.' | ')' => at > 0 && before.bytes().all(|byte| byte.is_ascii_digit()),
            _ => false,
        };
        out.extend(is_markup.then_some('\\'));
        out.push(letter);
    }
    out
}

/// More backticks than `text` has in a row, and at least `fewest`.
fn fence(text: &str, fewest: usize) -> String {
    let longest = text.split(|letter| letter != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(fewest.max(longest + 1))
}

fn code(text: &str) -> String {
    let (fence, pad) = (fence(text, 1), if text.contains('`') { " " } else { "" });
    format!("{fence}{pad}{}{pad}{fence}", text.replace('\n', " "))
}

fn fenced(text: &str) -> String {
    let fence = fence(text, 3);
    format!("{fence}text\n{text}\n{fence}")
}
