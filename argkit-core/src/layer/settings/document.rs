//! A TOML text as plain settings, each with its line.

use std::rc::Rc;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::report::file::{Cause, TomlAdvice, Unreadable};

pub(super) struct Setting {
    pub key: String,
    pub value: Rc<Value>,
}

pub(super) struct Value {
    pub line: usize,
    pub shape: Shape,
}

pub(super) enum Shape {
    /// A string, or any other single value as it is written.
    Text(String),
    Number(String),
    Boolean(bool),
    Array(Vec<Value>),
    Table(Vec<Setting>),
}

impl Shape {
    /// A value that is no array or table, as a word.
    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Text(text) | Self::Number(text) => Some(text),
            Self::Boolean(is_on) => Some(if *is_on { "true" } else { "false" }),
            Self::Array(_) | Self::Table(_) => None,
        }
    }
}

/// The settings of the top table, in the order written.
pub(super) fn parse(text: &str) -> Result<Vec<Setting>, Unreadable> {
    let document =
        Document { text, line_ends: text.match_indices('\n').map(|(at, _)| at).collect() };
    match DeTable::parse(text) {
        Ok(table) => Ok(document.table(table.get_ref())),
        Err(error) => {
            let at = error.span().map(|span| span.start);
            let advice = advice(error.message(), at.and_then(|at| text.get(at..)).unwrap_or(""));
            let cause = Cause::Toml { message: error.message().to_owned(), advice };
            Err(Unreadable { cause, line: at.map(|at| document.line(at)) })
        }
    }
}

/// The likely cause of an error that TOML's own message hides. `rest` starts at the error.
fn advice(message: &str, rest: &str) -> Option<TomlAdvice> {
    let mut letters = rest.lines().next().unwrap_or("").chars();
    match letters.clone().next() {
        _ if message.contains("escape") || message.contains("unicode") => {
            Some(TomlAdvice::WindowsPath)
        }
        Some('“' | '‘' | '„') => Some(TomlAdvice::CurlyQuote),
        _ if letters.any(|letter| letter.is_whitespace() && !letter.is_ascii()) => {
            Some(TomlAdvice::WideSpace)
        }
        _ => None,
    }
}

struct Document<'a> {
    text: &'a str,
    line_ends: Vec<usize>,
}

impl Document<'_> {
    fn line(&self, at: usize) -> usize {
        self.line_ends.partition_point(|end| *end < at) + 1
    }

    fn table(&self, table: &DeTable<'_>) -> Vec<Setting> {
        let mut entries: Vec<_> = table.iter().collect();
        entries.sort_by_key(|(key, _)| key.span().start);
        let setting = |(key, value): (&Spanned<std::borrow::Cow<'_, str>>, _)| Setting {
            key: key.get_ref().to_string(),
            value: Rc::new(Value { line: self.line(key.span().start), ..self.value(value) }),
        };
        entries.into_iter().map(setting).collect()
    }

    fn value(&self, value: &Spanned<DeValue<'_>>) -> Value {
        // As written, so that `version = 1.10` is not "1.1" to a string.
        let written = || self.text.get(value.span()).unwrap_or("");
        let shape = match value.get_ref() {
            DeValue::String(text) => Shape::Text(text.to_string()),
            DeValue::Integer(_) | DeValue::Float(_) => Shape::Number(written().replace('_', "")),
            DeValue::Boolean(is_on) => Shape::Boolean(*is_on),
            DeValue::Datetime(_) => Shape::Text(written().to_owned()),
            DeValue::Array(items) => {
                Shape::Array(items.iter().map(|item| self.value(item)).collect())
            }
            DeValue::Table(table) => Shape::Table(self.table(table)),
        };
        Value { line: self.line(value.span().start), shape }
    }
}
