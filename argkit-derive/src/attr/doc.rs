//! A doc comment as help text: a paragraph or an item of a list is one line, and code is indented.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Expr, ExprLit, Lit};

use super::markup;
use crate::prose::{self, CODE};

pub enum Doc {
    Text(String),
    /// Some lines come from macros such as `include_str!`, which only the compiler can expand.
    Parts(Vec<TokenStream>),
}

impl Default for Doc {
    fn default() -> Self {
        Self::Text(String::new())
    }
}

impl Doc {
    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Text(text) if text.is_empty())
    }
}

pub fn read(values: &[&Expr]) -> Doc {
    read_with(values, clean)
}

/// Each line as it was written, less the space after its slashes.
pub fn verbatim(values: &[&Expr]) -> Doc {
    read_with(values, |source| {
        let source = prose::with_styles(source).replace('\t', "    ");
        let lines = source.lines().map(|line| line.strip_prefix(' ').unwrap_or(line).trim_end());
        Vec::from_iter(lines).join("\n").trim_matches('\n').to_owned()
    })
}

fn read_with(values: &[&Expr], clean: fn(&str) -> String) -> Doc {
    match values.iter().map(|value| literal(value)).collect::<Option<Vec<_>>>() {
        Some(parts) => Doc::Text(clean(&parts.join("\n"))),
        None => Doc::Parts(values.iter().map(ToTokens::to_token_stream).collect()),
    }
}

fn literal(value: &Expr) -> Option<String> {
    match value {
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => Some(text.value()),
        Expr::Group(group) => literal(&group.expr),
        _ => None,
    }
}

fn clean(source: &str) -> String {
    let source = prose::with_styles(source).replace('\t', "    ");
    let text = source.trim_ascii();
    if text.starts_with(char::is_alphabetic) && !text.contains('\n') {
        return markup::strip(text, &[]);
    }
    let lines = unindented(&source);
    let targets = lines.iter().filter_map(|line| link_target(line.trim())).collect();
    let mut page = Page { targets, ..Page::default() };
    let mut lines = lines.into_iter().peekable();
    while let Some(line) = lines.next() {
        let text = line.trim_start();
        match fence(text) {
            Some(fence) => {
                let (is_rust, margin) = (text.contains("rust"), indent(line));
                page.end_paragraph();
                for code in lines.by_ref().take_while(|code| !code.trim_start().starts_with(fence))
                {
                    let is_hidden =
                        is_rust && (code.trim() == "#" || code.trim().starts_with("# "));
                    if !is_hidden {
                        page.code(&code[indent(code).min(margin)..]);
                    }
                }
                page.end_paragraph();
            }
            None => {
                page.is_in_table |= lines.peek().is_some_and(|next| prose::is_table_rule(next));
                page.is_in_table &= line.contains('|');
                page.line(line);
            }
        }
    }
    page.finish()
}

/// The marks that open a block of code. Those that close on the same line are inline code.
fn fence(text: &str) -> Option<&str> {
    let mark = text.chars().next().filter(|mark| matches!(mark, '`' | '~'))?;
    let (marks, rest) = text.split_at(text.len() - text.trim_start_matches(mark).len());
    (marks.len() >= 3 && !rest.contains(mark)).then_some(marks)
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start_matches(' ').len()
}

/// The lines, less the margin that they share. In a block comment, that may hold a star.
fn unindented(source: &str) -> Vec<&str> {
    let mut lines: Vec<&str> = source.lines().collect();
    let is_blank = |line: &&str| line.trim().is_empty();
    let is_starred = |line: &&str| is_blank(line) || line.trim_start().starts_with('*');
    if lines.len() > 2
        && source.ends_with(' ')
        && lines.last().is_some_and(is_blank)
        && lines[1..].iter().all(is_starred)
    {
        for line in &mut lines[1..] {
            *line = line.trim_start().strip_prefix('*').unwrap_or("");
        }
    }
    let margin = lines.iter().filter(|line| !is_blank(line)).map(|line| indent(line)).min();
    lines.into_iter().map(|line| line.get(margin.unwrap_or(0)..).unwrap_or("")).collect()
}

#[derive(Default)]
struct Page<'a> {
    targets: Vec<(&'a str, &'a str)>,
    lines: Vec<String>,
    /// The paragraph or item that the next line may go on with: its lead, and its text.
    open: Option<(String, String)>,
    is_in_list: bool,
    /// A row need not start with a bar, so only the rule under its head tells a table from prose.
    is_in_table: bool,
}

impl Page<'_> {
    fn line(&mut self, line: &str) {
        let (text, margin) = (line.trim(), &line[..indent(line)]);
        let title = Some(text.trim_start_matches('#')).filter(|title| title.starts_with(' '));
        if text.is_empty() || link_target(text).is_some() {
            self.end_paragraph();
        } else if margin.len() >= 4 && self.open.is_none() && !self.is_in_list {
            self.code(&line[4..]);
        } else if self.is_in_table {
            self.start(margin.to_owned(), text);
            self.close();
        } else if is_rule(text) {
            self.end_paragraph();
        } else if let Some((bullet, item)) = self.item(text) {
            self.start(format!("{margin}{bullet} "), item);
            self.is_in_list = true;
        } else if let Some(title) = title {
            self.end_paragraph();
            self.start(String::new(), title.trim());
            self.end_paragraph();
        } else if text.starts_with(['|', '>']) {
            self.start(margin.to_owned(), text);
            self.close();
        } else if let Some((_, so_far)) = &mut self.open {
            // A line of Chinese or Japanese ends anywhere, and stands for no space.
            let is_unspaced =
                |letter| matches!(letter, '\u{2e80}'..='\u{9fff}' | '\u{ff00}'..='\u{ff65}');
            if !(so_far.ends_with(is_unspaced) && text.starts_with(is_unspaced)) {
                so_far.push(' ');
            }
            so_far.push_str(text);
        } else {
            self.is_in_list &= !margin.is_empty();
            self.start(if self.is_in_list { margin } else { "" }.to_owned(), text);
        }
        if let (Some((_, so_far)), true) =
            (&mut self.open, text.ends_with(" \\") || line.ends_with("  "))
        {
            so_far.truncate(so_far.strip_suffix(" \\").unwrap_or(so_far).len());
            self.close();
        }
    }

    /// The bullet and the text of an item. A sentence may wrap before a number, so only 1 starts a list in one.
    fn item<'t>(&self, text: &'t str) -> Option<(&'t str, &'t str)> {
        let (bullet, item) = text.split_once(' ')?;
        if matches!(bullet, "-" | "*" | "+") {
            return Some(("-", item.trim_start()));
        }
        let number: u32 = bullet.strip_suffix(['.', ')'])?.parse().ok()?;
        (number == 1 || self.is_in_list || self.open.is_none())
            .then_some((bullet, item.trim_start()))
    }

    fn start(&mut self, lead: String, text: &str) {
        self.close();
        self.open = Some((lead, text.to_owned()));
    }

    fn code(&mut self, line: &str) {
        let (margin, text) = line.trim_end().split_at(indent(line.trim_end()));
        self.lines.push(match text {
            "" => String::new(),
            // Its indent alone would make it a part of the item above.
            _ if self.is_in_list => format!("    {margin}{CODE}{text}{CODE}"),
            _ => format!("    {margin}{text}"),
        });
    }

    fn close(&mut self) {
        if let Some((lead, text)) = self.open.take() {
            self.lines.push(lead + &markup::strip(&text, &self.targets));
        }
    }

    fn end_paragraph(&mut self) {
        self.close();
        if self.lines.last().is_some_and(|last| !last.is_empty()) {
            self.lines.push(String::new());
        }
    }

    fn finish(mut self) -> String {
        self.close();
        self.lines.join("\n").trim_end().to_owned()
    }
}

/// `[name]: target`
fn link_target(text: &str) -> Option<(&str, &str)> {
    let parts = text.strip_prefix('[')?.split_once("]: ");
    parts.filter(|(_, target)| !target.contains(' ') && target.contains([':', '/']))
}

/// A line across the page, or under a title.
fn is_rule(text: &str) -> bool {
    text.len() >= 3 && ['-', '=', '*', '_'].iter().any(|mark| text.trim_matches(*mark).is_empty())
}
