//! A key or a value of a settings file that fits no field.

use super::file::FileKind;
use super::misspelling::Nearest;
use super::problem::{Details, Fact};
use super::quote::Quote;
use super::{ErrorKind, tip};
use crate::bind::Field;
use crate::help::label::Label;

pub(crate) const SETTINGS_FILE: FileKind = FileKind("settings file");

#[derive(Debug, thiserror::Error)]
pub(crate) enum SettingProblem<'a> {
    #[error("unknown key {}", Quote::open(.key.as_bytes()))]
    UnknownKey { key: &'a str, meant: Option<&'a Key<'a>> },
    #[error("{} is set twice, under two spellings", Quote::open(.0.as_bytes()))]
    SetTwice(&'a str),
    #[error("invalid value for '{}': {shape}", Label(*.field))]
    Misshapen { field: Field<'a>, shape: Misshapen },
    #[error("'{}' must come before the second of several subcommands", Label(*.0))]
    NamedLate(Field<'a>),
}

#[derive(Clone, Copy, Debug, thiserror::Error)]
pub(crate) enum Misshapen {
    #[error("it takes one value, not an array or a table")]
    NotSingle,
    #[error("it takes no table")]
    Table,
    #[error("it is nested too deeply")]
    TooDeep,
    #[error("an element has the wrong number of values")]
    WrongWidth,
    #[error("an item holds the character that parts items")]
    Delimiter,
    #[error("a key cannot hold '='")]
    EqualsInKey,
    #[error("the path holds a control character; a Windows path goes in single quotes")]
    ControlInPath,
    #[error("in double quotes \\x starts an escape; a Windows path goes in single quotes")]
    HexInPath,
    #[error("an empty string cannot be the only item here, as it would read as no items")]
    LoneEmptyItem,
    #[error("{0} is no path; leave the key out, or for a file of that name write \"{0}\"")]
    BooleanPath(bool),
}

/// A key that a table may hold: an option's, or with no field a subcommand's.
#[derive(Debug)]
pub(crate) struct Key<'a> {
    pub text: String,
    pub field: Option<Field<'a>>,
}

/// The key that an unknown one was most likely meant as.
pub(crate) fn nearest_key<'a>(typed: &str, known: Vec<Key<'a>>) -> Option<Key<'a>> {
    let mut nearest = Nearest::to(typed.as_bytes());
    known.into_iter().filter(|key| nearest.offer(&key.text)).fold(None, |_, key| Some(key))
}

impl Fact for SettingProblem<'_> {
    fn describe(&self, problem: &mut Details) {
        match *self {
            Self::UnknownKey { key, meant } => {
                problem.about_name(ErrorKind::UnknownOption, Quote::open(key.as_bytes()).text());
                match meant {
                    Some(Key { text, field: Some(_) }) => {
                        tip::did_you_mean(format_args!("{text}"), &mut problem.tip)
                    }
                    Some(Key { text, .. }) => {
                        tip::did_you_mean(format_args!("[{text}]"), &mut problem.tip)
                    }
                    None => {}
                }
            }
            Self::SetTwice(_) => problem.kind = ErrorKind::Repeated,
            Self::Misshapen { field, .. } => problem.about(ErrorKind::InvalidValue, field),
            Self::NamedLate(_) => problem.kind = ErrorKind::File,
        }
    }
}
