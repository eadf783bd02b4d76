//! A TOML value as the words that would be typed for it. Each is spelled for the type that reads it.

use super::document::{Backslashes, Setting, Shape, Value};
use crate::bind::Field;
use crate::report::settings::Misshapen;
use crate::table::{FieldFlags, Tag};
use crate::value::{Fault, Input, Kind, Occurrence, Origin, TypeInfo, Word};

pub(super) enum Refusal {
    Shape(Misshapen),
    Count(usize),
    Number(String, Fault),
}

/// A refusal comes with the line that it is about.
pub(super) type Result<T> = std::result::Result<T, (usize, Refusal)>;

pub(super) fn refuse<T>(value: &Value, shape: Misshapen) -> Result<T> {
    Err((value.line, Refusal::Shape(shape)))
}

/// How `1_000` is spelled for a type that may be either a number or a text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Digits {
    AsWritten,
    Ungrouped,
}

/// What a single value is to its field.
#[derive(Clone, Copy)]
struct Role {
    /// Which item it is, as those of a tuple differ. `None` for a text that may yet be cut into items.
    item: Option<usize>,
    /// It is in the value of a map's entry.
    is_of_entry: bool,
}

impl Role {
    const WHOLE: Self = Self { item: None, is_of_entry: false };
    const OF_ENTRY: Self = Self { item: None, is_of_entry: true };

    fn at(self, item: usize) -> Self {
        Self { item: Some(item), ..self }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Speller<'a> {
    pub field: Field<'a>,
    pub digits: Digits,
}

impl Speller<'_> {
    /// A single value that is all of one occurrence.
    pub fn whole(self, value: &Value) -> Result<String> {
        self.single(value, Role::WHOLE)
    }

    /// The items of an array, in a row. An inner array is one word only to an `arity`.
    pub fn items(self, items: &[Value]) -> Result<Vec<Word>> {
        self.check_widths(items)?;
        let has_arity = self.field.has(FieldFlags::ARITY);
        let is_cut = has_arity && self.field.record().has(Tag::Delimiter);
        let mut words = Vec::with_capacity(items.len());
        for item in items {
            match &item.shape {
                Shape::Array(parts) if !has_arity => {
                    for part in parts {
                        words.push(word(part, self.single(part, Role::WHOLE.at(words.len()))?));
                    }
                }
                Shape::Array(parts) => {
                    words.push(word(item, self.joined(item, parts, Role::WHOLE)?))
                }
                _ => {
                    let role = if is_cut { Role::WHOLE } else { Role::WHOLE.at(words.len()) };
                    words.push(word(item, self.single(item, role)?));
                }
            }
        }
        Ok(words)
    }

    /// The items are read in a row, so an inner array of another length would shift them.
    fn check_widths(self, items: &[Value]) -> Result<()> {
        let length =
            |value: &Value| if let Shape::Array(it) = &value.shape { Some(it.len()) } else { None };
        let width = self.field.info().width;
        if width == 0
            || self.field.has(FieldFlags::ARITY)
            || items.iter().all(|it| length(it).is_none())
        {
            return Ok(());
        }
        let wrong = items.iter().find(|item| length(item) != Some(width));
        wrong.map_or(Ok(()), |item| {
            refuse(item, if width == 1 { Misshapen::TooDeep } else { Misshapen::WrongWidth })
        })
    }

    /// The entries of a table, each as `key=value`.
    pub fn pairs(self, entries: &[Setting]) -> Result<Vec<Word>> {
        let has_path_keys = is_path(self.field.info().of_entry.0);
        let pair = |Setting { key, backslashes, value }: &Setting| {
            let text = match (&value.shape, path_mistake(key, *backslashes)) {
                _ if !self.field.has(FieldFlags::MAP) => refuse(value, Misshapen::Table),
                _ if key.contains('=') => refuse(value, Misshapen::EqualsInKey),
                (_, Some(mistake)) if has_path_keys => refuse(value, mistake),
                (Shape::Array(items), _) => self.joined(value, items, Role::OF_ENTRY),
                _ => self.single(value, Role::OF_ENTRY),
            };
            Ok(word(value, format!("{key}={}", text?)))
        };
        entries.iter().map(pair).collect()
    }

    /// An array as the one word that it would be on the line.
    fn joined(self, value: &Value, items: &[Value], role: Role) -> Result<String> {
        let Some(delimiter) = self.field.record().get(Tag::Delimiter) else {
            return refuse(value, Misshapen::TooDeep);
        };
        let items = items.iter().enumerate().map(|(place, item)| self.single(item, role.at(place)));
        match &items.collect::<Result<Vec<_>>>()?[..] {
            items if items.iter().any(|item| item.contains(delimiter)) => {
                refuse(value, Misshapen::Delimiter)
            }
            [item] if item.is_empty() => refuse(value, Misshapen::LoneEmptyItem),
            items => Ok(items.join(delimiter)),
        }
    }

    /// A value that is no array or table.
    fn single(self, value: &Value, role: Role) -> Result<String> {
        let info = self.field.item_info(role.item.unwrap_or(0));
        let kind = if role.is_of_entry { info.of_entry.1 } else { info.kind };
        match (&value.shape, info.in_radix) {
            (Shape::Text(text, backslashes), _) => match path_mistake(text, *backslashes) {
                Some(mistake) if self.may_hold_path(text, role) => refuse(value, mistake),
                _ => Ok(text.to_string()),
            },
            (Shape::Boolean(is_on), _) if kind == Kind::Path => {
                refuse(value, Misshapen::BooleanPath(*is_on))
            }
            (Shape::Boolean(is_on), _) => Ok(is_on.to_string()),
            // A number has its own base, whatever the field's is.
            (Shape::Number(text), Some(in_radix)) => {
                let digits = text.replace('_', "");
                in_radix(&mut Occurrence::new(Input::Part(digits.as_bytes()), Origin::NOWHERE))
                    .map_err(|fault| (value.line, Refusal::Number(text.to_string(), fault)))
            }
            (Shape::Number(text), None) => Ok(match (kind, self.digits) {
                (Kind::Text | Kind::Path | Kind::ParsedPath, _)
                | (Kind::Other, Digits::AsWritten) => text.to_string(),
                _ => text.replace('_', ""),
            }),
            (Shape::Array(_) | Shape::Table(_), _) => refuse(value, Misshapen::TooDeep),
        }
    }

    /// Whether a path is read from the text, or from any part of it.
    fn may_hold_path(self, text: &str, role: Role) -> bool {
        // A text has at most one item more than it has bytes.
        role.item.map_or(0..=text.len(), |item| item..=item).any(|item| {
            let TypeInfo { kind, of_entry: (key, value), .. } = self.field.item_info(item);
            is_path(value) || !role.is_of_entry && (is_path(kind) || is_path(key))
        })
    }
}

fn is_path(kind: Kind) -> bool {
    matches!(kind, Kind::Path | Kind::ParsedPath)
}

/// What shows that TOML has read the separators of a Windows path as escapes, were the text a path.
fn path_mistake(text: &str, backslashes: Backslashes) -> Option<Misshapen> {
    match backslashes {
        // `"C:\new\table"` is valid TOML, with a line end and a tab in it.
        _ if text.contains(char::is_control) => Some(Misshapen::ControlInPath),
        Backslashes::AteLetters => Some(Misshapen::HexInPath),
        Backslashes::Harmless => None,
    }
}

fn word(value: &Value, text: String) -> Word {
    Word { bytes: text.into_bytes(), index: value.line }
}
