//! A TOML text as plain settings, each with its line.

use std::rc::Rc;

use toml::Spanned;
use toml::de::{DeString, DeTable, DeValue};

use super::mistake;
use crate::report::file::Unreadable;

pub(super) struct Setting {
    pub key: Box<str>,
    /// Those of the key, which in a map may be a path.
    pub backslashes: Backslashes,
    pub value: Rc<Value>,
}

pub(super) struct Value {
    pub line: usize,
    pub shape: Shape,
}

pub(super) enum Shape {
    /// A string, or a date as it is written.
    Text(Box<str>, Backslashes),
    /// As it is written, so that `version = 1.10` is not "1.1" to a string.
    Number(Box<str>),
    Boolean(bool),
    Array(Box<[Value]>),
    Table(Box<[Setting]>),
}

/// What TOML has made of the backslashes in a string.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Backslashes {
    Harmless,
    /// One has eaten what follows it, and left no control character to show for it: `"build\x64"`.
    AteLetters,
}

impl Backslashes {
    fn of(written: &str) -> Self {
        let mut bytes = written.strip_prefix('"').unwrap_or("").bytes();
        while bytes.any(|byte| byte == b'\\') {
            if bytes.next() == Some(b'x') {
                return Self::AteLetters;
            }
        }
        Self::Harmless
    }
}

impl Shape {
    /// A value that is no array or table, as a word.
    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Text(text, _) | Self::Number(text) => Some(text),
            Self::Boolean(is_on) => Some(if *is_on { "true" } else { "false" }),
            Self::Array(_) | Self::Table(_) => None,
        }
    }

    /// Whether it is or holds a number such as `1_000`.
    pub fn has_grouped_digits(&self) -> bool {
        match self {
            Self::Number(text) => text.contains('_'),
            Self::Text(..) | Self::Boolean(_) => false,
            Self::Array(items) => items.iter().any(|item| item.shape.has_grouped_digits()),
            Self::Table(entries) => entries.iter().any(|it| it.value.shape.has_grouped_digits()),
        }
    }
}

/// The settings of the top table, in the order written.
pub(super) fn parse(text: &str) -> Result<Vec<Setting>, Unreadable> {
    let table = DeTable::parse(text).map_err(|error| mistake::first(text, error))?;
    // Only now that the parser has freed its tokens.
    let line_ends = text.match_indices('\n').map(|(at, _)| at).collect();
    Ok(Document { text, line_ends }.table(table.into_inner()))
}

struct Document<'a> {
    text: &'a str,
    line_ends: Vec<usize>,
}

impl Document<'_> {
    fn line(&self, at: usize) -> usize {
        self.line_ends.partition_point(|end| *end < at) + 1
    }

    fn written<T>(&self, piece: &Spanned<T>) -> &str {
        self.text.get(piece.span()).unwrap_or("")
    }

    /// Takes the parser's tree apart as it goes, so that the two are never both whole.
    fn table(&self, table: DeTable<'_>) -> Vec<Setting> {
        let mut entries: Vec<_> = table.into_iter().collect();
        entries.sort_unstable_by_key(|(key, _)| key.span().start);
        let setting = |(key, value): (Spanned<DeString<'_>>, _)| Setting {
            value: Rc::new(Value { line: self.line(key.span().start), ..self.value(value) }),
            backslashes: Backslashes::of(self.written(&key)),
            key: key.into_inner().into(),
        };
        entries.into_iter().map(setting).collect()
    }

    fn value(&self, value: Spanned<DeValue<'_>>) -> Value {
        let (line, written) = (self.line(value.span().start), self.written(&value));
        let shape = match value.into_inner() {
            DeValue::String(text) => Shape::Text(text.into(), Backslashes::of(written)),
            DeValue::Integer(_) | DeValue::Float(_) => Shape::Number(written.into()),
            DeValue::Boolean(is_on) => Shape::Boolean(is_on),
            DeValue::Datetime(_) => Shape::Text(written.into(), Backslashes::Harmless),
            DeValue::Array(items) => {
                Shape::Array(items.into_iter().map(|item| self.value(item)).collect())
            }
            DeValue::Table(table) => Shape::Table(self.table(table).into()),
        };
        Value { line, shape }
    }
}
