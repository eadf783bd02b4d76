//! One source file, and places in it.

use std::ops::Range;
use std::path::PathBuf;

use proc_macro2::{Delimiter, TokenTree};
use syn::Item;
use syn::spanned::Spanned;

use crate::error::Error;

pub struct Source {
    /// Its place among the program's sources.
    pub id: usize,
    pub path: PathBuf,
    pub text: String,
    pub syntax: syn::File,
    pub package: usize,
}

/// Some bytes of a source, as it was read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub file: usize,
    pub start: usize,
    pub end: usize,
}

impl Place {
    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }

    pub fn contains(self, other: Self) -> bool {
        self.file == other.file && self.start <= other.start && other.end <= self.end
    }

    /// From its start to the end of `last`.
    pub fn through(self, last: Self) -> Self {
        Self { end: last.end, ..self }
    }

    /// From its start to that of `next`.
    pub fn until(self, next: Self) -> Self {
        Self { end: next.start, ..self }
    }

    pub fn before(self) -> Self {
        Self { end: self.start, ..self }
    }

    pub fn after(self) -> Self {
        Self { start: self.end, ..self }
    }
}

impl Source {
    pub(super) fn read(id: usize, path: PathBuf, package: usize) -> Result<Self, Error> {
        let text = std::fs::read_to_string(&path)
            .map_err(|source| Error::Read { path: path.clone(), source })?;
        // syn would cut the lead off, and every offset with it.
        let lead = lead_length(&text);
        let mut syntax = syn::parse_file(&(" ".repeat(lead) + &text[lead..])).map_err(|error| {
            let (line, reason) = (error.span().start().line, error.to_string());
            Error::Syntax { path: path.clone(), line, reason }
        })?;
        open_macros(&mut syntax.items);
        Ok(Self { id, path, text, syntax, package })
    }

    pub fn place(&self, node: &impl Spanned) -> Place {
        let Range { start, end } = node.span().byte_range();
        Place { file: self.id, start, end }
    }

    pub fn whole(&self) -> Place {
        Place { file: self.id, start: 0, end: self.text.len() }
    }

    pub fn text_of(&self, node: &impl Spanned) -> &str {
        &self.text[self.place(node).range()]
    }

    pub fn line_start(&self, at: usize) -> usize {
        self.text[..at].rfind('\n').map_or(0, |newline| newline + 1)
    }

    /// The white space that the line of this byte starts with.
    pub fn indent(&self, at: usize) -> &str {
        let line = &self.text[self.line_start(at)..];
        &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
    }

    /// What parts something that is put before this byte from it.
    pub fn line_break(&self, at: usize) -> String {
        if self.starts_line(at) { format!("\n{}", self.indent(at)) } else { " ".to_owned() }
    }

    /// The comments in a place that has no literal.
    pub fn comments(&self, place: Place) -> Vec<String> {
        let (mut comments, mut text) = (Vec::new(), &self.text[place.range()]);
        while let Some(start) = text.find("//").into_iter().chain(text.find("/*")).min() {
            let rest = &text[start..];
            let end = if rest.starts_with("//") {
                rest.find('\n')
            } else {
                rest.find("*/").map(|end| end + 2)
            };
            let comment;
            (comment, text) = rest.split_at(end.unwrap_or(rest.len()));
            comments.push(comment.trim_end().to_owned());
        }
        comments
    }

    /// Where its code starts.
    pub fn lead(&self) -> usize {
        lead_length(&self.text)
    }

    pub fn starts_line(&self, at: usize) -> bool {
        self.text[self.line_start(at)..at].trim_start_matches('\u{feff}').trim().is_empty()
    }
}

/// The bytes of a byte order mark and a shebang line.
fn lead_length(text: &str) -> usize {
    let code = text.strip_prefix('\u{feff}').unwrap_or(text);
    let is_shebang =
        code.strip_prefix("#!").is_some_and(|rest| !rest.trim_start().starts_with('['));
    text.len() - code.len() + if is_shebang { code.find('\n').unwrap_or(code.len()) } else { 0 }
}

/// Puts in place of a macro the items that it wraps, as `cfg_if!` does.
fn open_macros(items: &mut Vec<Item>) {
    for mut item in std::mem::take(items) {
        match &mut item {
            Item::Mod(syn::ItemMod { content: Some((_, inner)), .. }) => open_macros(inner),
            Item::Macro(call) if call.ident.is_none() => {
                if let Some(mut inner) = wrapped_items(&call.mac) {
                    open_macros(&mut inner);
                    items.append(&mut inner);
                    continue;
                }
            }
            _ => {}
        }
        items.push(item);
    }
}

fn wrapped_items(call: &syn::Macro) -> Option<Vec<Item>> {
    let parse = |tokens| syn::parse2::<syn::File>(tokens).ok().map(|file| file.items);
    if call.path.segments.last()?.ident != "cfg_if" {
        return parse(call.tokens.clone());
    }
    let branches = call.tokens.clone().into_iter().filter_map(|tree| match tree {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => Some(group.stream()),
        _ => None,
    });
    Some(branches.map(parse).collect::<Option<Vec<_>>>()?.concat())
}
