//! A description for other programs to read.

use std::fmt::{self, Write};

use super::outline;
use crate::table::FieldFlags;
use crate::view::relations::Case;
use crate::view::{Arg, Command};

/// Raised when a key is removed or changes its meaning, and not when one is added.
const FORMAT_VERSION: usize = 1;

/// A command and all below it as one JSON object, which `Display` gives. What is hidden is left out.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Json(pub(super) Command);

impl fmt::Display for Json {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let version = ("format_version", Value::Number(FORMAT_VERSION));
        Value::Object(vec![version, ("command", command(self.0))]).write(f, 0)?;
        f.write_char('\n')
    }
}

#[inline]
fn command(it: Command) -> Value {
    let (positionals, options): (Vec<_>, Vec<_>) = outline::args(it).partition(Arg::is_positional);
    let repeats = it.repeats();
    let subcommands = outline::subcommands(it).filter(|_| repeats.is_none());
    Value::Object(vec![
        ("name", text(it.name())),
        ("names", Value::List(it.names().map(text).collect())),
        ("path", text(&it.path())),
        ("version", optional(it.version().as_deref())),
        ("long_version", optional(it.long_version().as_deref())),
        ("summary", text(&it.summary())),
        ("doc", text(&it.doc())),
        ("usage", text(&it.usage())),
        ("prolog", optional(it.prolog().as_deref())),
        ("epilog", optional(it.epilog().as_deref())),
        ("long_epilog", optional(it.long_epilog().as_deref())),
        ("heading", optional(it.parent().map(|_| it.heading()).as_deref())),
        ("deprecated", optional(it.deprecation().as_deref())),
        ("fallback", Value::Bool(it.is_fallback())),
        ("positionals", Value::List(positionals.iter().map(arg).collect())),
        ("options", Value::List(options.iter().map(arg).collect())),
        ("subcommands", Value::List(subcommands.map(command).collect())),
        ("repeats", optional(repeats.map(|above| above.path()).as_deref())),
    ])
}

#[inline]
fn arg(it: &Arg) -> Value {
    let choice = |(word, doc)| Value::Object(vec![("word", text(word)), ("doc", text(doc))]);
    let ((fewest, most), relations) = (it.arity().into_inner(), &it.relations);
    let names = |names: &[String]| Value::List(names.iter().map(|name| text(name)).collect());
    Value::Object(vec![
        ("name", text(it.name())),
        ("names", Value::List(it.names().map(text).collect())),
        ("negations", Value::List(it.negations().map(text).collect())),
        ("label", text(it.label())),
        ("input_hint", optional(it.input_hint())),
        ("summary", text(it.summary())),
        ("doc", text(it.doc())),
        ("notes", text(it.notes())),
        ("heading", text(it.heading())),
        ("min_values", Value::Number(fewest)),
        ("max_values", if most == usize::MAX { Value::Null } else { Value::Number(most) }),
        ("delimiter", optional(it.delimiter())),
        ("choices", Value::List(it.choices().map(choice).collect())),
        ("complete_as", optional(it.complete_as)),
        ("range", optional(it.range())),
        ("default", optional(it.default())),
        ("env", optional(it.env())),
        ("deprecated", optional(it.deprecation())),
        ("required", Value::Bool(it.is_required())),
        ("stackable", Value::Bool(it.is_stackable())),
        ("global", Value::Bool(it.is_global())),
        ("secret", Value::Bool(it.is_secret())),
        ("in_short_help", Value::Bool(it.is_in_short_help())),
        ("in_long_help", Value::Bool(it.is_in_long_help())),
        ("last", Value::Bool(it.flags.has(FieldFlags::LAST))),
        ("attached", Value::Bool(it.flags.has(FieldFlags::ATTACHED))),
        ("ignore_case", Value::Bool(it.flags.has(FieldFlags::IGNORE_CASE))),
        ("trim", Value::Bool(it.flags.has(FieldFlags::TRIM))),
        ("terminator", optional(it.terminator)),
        ("requires", names(&relations.requires)),
        ("conflicts", names(&relations.conflicts)),
        ("overrides", names(&relations.overrides)),
        ("required_if", Value::List(relations.required_if.iter().map(condition).collect())),
        ("default_if", Value::List(relations.default_if.iter().map(conditional_default).collect())),
    ])
}

#[inline]
fn condition(it: &Case) -> Value {
    Value::Object(vec![("name", text(&it.name)), ("is", optional(it.word))])
}

#[inline]
fn conditional_default(it: &Case) -> Value {
    let default = optional(Some(it.default).filter(|text| !text.is_empty()));
    Value::Object(vec![("name", text(&it.name)), ("is", optional(it.word)), ("default", default)])
}

enum Value {
    Null,
    Bool(bool),
    Number(usize),
    Text(String),
    List(Vec<Value>),
    Object(Vec<(&'static str, Value)>),
}

fn text(text: &str) -> Value {
    Value::Text(text.to_owned())
}

#[inline]
fn optional(value: Option<&str>) -> Value {
    value.map_or(Value::Null, text)
}

impl Value {
    #[inline]
    fn write(&self, f: &mut fmt::Formatter<'_>, indent: usize) -> fmt::Result {
        let (open, close, members): (_, _, Vec<_>) = match self {
            Self::Null => return f.write_str("null"),
            Self::Bool(value) => return write!(f, "{value}"),
            Self::Number(value) => return write!(f, "{value}"),
            Self::Text(text) => return write_text(f, text),
            Self::List(values) => ('[', ']', values.iter().map(|value| (None, value)).collect()),
            Self::Object(pairs) => {
                ('{', '}', pairs.iter().map(|(key, value)| (Some(key), value)).collect())
            }
        };
        f.write_char(open)?;
        for (place, (key, value)) in members.iter().enumerate() {
            write!(f, "{}\n{:indent$}  ", if place == 0 { "" } else { "," }, "")?;
            if let Some(key) = key {
                write!(f, "\"{key}\": ")?;
            }
            value.write(f, indent + 2)?;
        }
        if !members.is_empty() {
            write!(f, "\n{:indent$}", "")?;
        }
        f.write_char(close)
    }
}

fn write_text(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    f.write_char('"')?;
    for letter in text.chars() {
        match letter {
            '"' | '\\' => write!(f, "\\{letter}"),
            '\n' => f.write_str("\\n"),
            _ if letter.is_control() => write!(f, "\\u{:04x}", u32::from(letter)),
            _ => f.write_char(letter),
        }?;
    }
    f.write_char('"')
}
