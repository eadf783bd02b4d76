//! What is wrong with a line that has no declaration: one that `Loose` or a `Tokenizer` reads.

use super::problem::{Details, Fact};
use super::quote::Quote;
use super::token::{Mistake, TokenError};
use super::why::{Why, explain_items};
use super::{Error, ErrorKind, line};
use crate::styled::Escaped;
use crate::value::{Arity, Cause};

/// A problem with the option or the positional that is called `name`.
pub(crate) struct Undeclared<'a> {
    pub name: &'a [u8],
    pub wrong: Wrong<'a>,
}

pub(crate) enum Wrong<'a> {
    Unknown,
    Missing,
    Repeated,
    NoValue,
    Count {
        wanted: Arity,
        got: usize,
    },
    Invalid {
        value: &'a [u8],
        cause: &'a Cause,
    },
    /// It was changed, and no words say what it is now.
    Unwritable,
}

impl std::fmt::Display for Undeclared<'_> {
    #[inline]
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let name = Escaped::value(self.name);
        match self.wrong {
            Wrong::Unknown => write!(f, "unknown option {}", Quote::open(self.name)),
            Wrong::Missing => write!(f, "'{name}' is required"),
            Wrong::Repeated => write!(f, "'{name}' is given more than once"),
            Wrong::NoValue => write!(f, "'{name}' needs a value"),
            Wrong::Count { wanted, got } => {
                write!(f, "'{name}' takes {}, but got {got}", line::values(wanted))
            }
            Wrong::Invalid { value, cause } => {
                let (field, choices, items) = (None, None, Some(explain_items as _));
                let why =
                    Why { cause, value: Some(value), is_secret: false, field, choices, items };
                write!(f, "invalid value {} for '{name}': {why}", Quote::open(value))
            }
            Wrong::Unwritable => {
                write!(
                    f,
                    "'{name}' cannot be written back: its words would be read as something else"
                )
            }
        }
    }
}

impl Fact for Undeclared<'_> {
    fn describe(&self, problem: &mut Details) {
        let kind = match self.wrong {
            Wrong::Unknown => ErrorKind::UnknownOption,
            Wrong::Missing => ErrorKind::MissingRequired,
            Wrong::Repeated => ErrorKind::Repeated,
            Wrong::NoValue => ErrorKind::MissingValue,
            Wrong::Count { .. } => ErrorKind::WrongCount,
            Wrong::Invalid { .. } | Wrong::Unwritable => ErrorKind::InvalidValue,
        };
        problem.about_name(kind, Escaped::value(self.name));
        if let Wrong::Invalid { value, .. } = self.wrong {
            problem.set_value(&Quote::open(value));
        }
    }
}

/// Why a word is no `Chosen`.
#[derive(Debug, thiserror::Error)]
#[error("it is not one of {}", .0.join(", "))]
pub(crate) struct NotChosen(pub Vec<&'static str>);

impl Fact for TokenError {
    fn describe(&self, problem: &mut Details) {
        let (kind, has_value) = match self.mistake {
            Mistake::UnknownOption => (ErrorKind::UnknownOption, false),
            Mistake::UnexpectedPositional => (ErrorKind::UnexpectedPositional, true),
            Mistake::MissingValue => (ErrorKind::MissingValue, false),
            Mistake::UnexpectedValue => (ErrorKind::UnexpectedValue, true),
        };
        problem.about_name(kind, self.name);
        if has_value && !self.value.is_cut {
            problem.set_value(&Quote::open(self.value.bytes()));
        }
    }
}

impl From<TokenError> for Error {
    #[inline]
    fn from(error: TokenError) -> Self {
        Self::of(Some(error.index), &error)
    }
}
