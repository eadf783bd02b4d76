//! What the engine made of an input.

use std::fmt::{self, Display};
use std::panic::{AssertUnwindSafe, catch_unwind};

use argkit::{Error, Problem};
use programs::{Reader, Variables};

pub enum Outcome {
    Value(Vec<String>),
    Refusal(Error),
    Panic,
}

impl Outcome {
    pub fn of(reader: &Reader, words: &[String], variables: &Variables) -> Self {
        match catch_unwind(AssertUnwindSafe(|| (reader.read)(words, variables))) {
            Ok(Ok(facts)) => Self::Value(facts),
            Ok(Err(error)) => Self::Refusal(error),
            Err(_) => Self::Panic,
        }
    }

    pub fn is_mute(&self) -> bool {
        matches!(self, Self::Refusal(error) if error.to_string().trim().is_empty())
    }

    /// `value`, or the kind of the error.
    pub fn kind(&self) -> String {
        match self {
            Self::Value(_) => "value".into(),
            Self::Refusal(_) if self.is_mute() => "error with no text".into(),
            Self::Refusal(error) => format!("{:?}", error.kind()),
            Self::Panic => "panic".into(),
        }
    }

    /// The value, or the kind of each problem: all but the wording.
    pub fn gist(&self) -> Vec<String> {
        match self {
            Self::Value(facts) => facts.clone(),
            Self::Refusal(error) if !self.is_mute() => {
                error.problems().map(Problem::kind).map(|kind| format!("{kind:?}")).collect()
            }
            _ => vec![self.kind()],
        }
    }
}

impl Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Value(facts) => f.write_str(&facts.join(" ")),
            Self::Refusal(error) => {
                let text = error.to_string();
                write!(f, "{}: {}", self.kind(), text.split("\n\n").next().unwrap_or_default())
            }
            Self::Panic => f.write_str("a panic, whose message is on stderr"),
        }
    }
}

/// The lines that only one of two lists has.
pub fn difference(wanted: &[String], got: &[String]) -> String {
    let only = |one: &[String], other: &[String]| -> Vec<String> {
        one.iter().filter(|line| !other.contains(line)).cloned().collect()
    };
    let (mut lacking, mut surplus) = (only(wanted, got), only(got, wanted));
    if lacking.is_empty() && surplus.is_empty() {
        (lacking, surplus) = (wanted.to_vec(), got.to_vec());
    }
    format!("wanted: {}\ngot:    {}", lacking.join(" "), surplus.join(" "))
}
