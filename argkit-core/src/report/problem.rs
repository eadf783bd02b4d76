//! One entry of an error, and the facts that entries are made from.

use std::ffi::{OsStr, OsString};
use std::fmt::{self, Display};

use super::ErrorKind;
use super::quote::Quote;
use crate::bind::Field;
use crate::help::label::Title;
use crate::os;
use crate::styled::{Escaped, Styled};
use crate::value::{Layer, Origin};

/// What a stage found wrong: a variant of one of this folder's enums, whose `Display` is its sentence.
pub(crate) trait Fact: Display {
    /// Sets the kind of its problem, and whatever it has of a name, a value and a tip.
    fn describe(&self, problem: &mut Details);
}

/// One thing that is wrong with a line. `Display` gives its sentence, with no `error:` and no tip.
#[derive(Clone)]
pub struct Problem(pub(super) Box<Details>);

#[derive(Clone)]
pub(crate) struct Details {
    pub(super) kind: ErrorKind,
    pub(super) index: Option<usize>,
    pub(super) name: Styled,
    pub(super) value: Option<OsString>,
    pub(super) message: Styled,
    pub(super) tip: Styled,
    pub(super) follow_up: FollowUp,
    /// An unknown option and its value, for the tip that moves them to a subcommand.
    pub(super) typed: Styled,
}

/// What later words may add to a tip.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FollowUp {
    None,
    /// A subcommand may have this unknown option, or one that is nearer to it than `distance`.
    Subcommand {
        distance: usize,
    },
    /// More items may join this list.
    List,
    /// Its list has had its tip.
    Joined,
}

impl Details {
    /// Sets its kind, and the option or positional at fault.
    #[inline(never)]
    pub(super) fn about(&mut self, kind: ErrorKind, field: Field<'_>) {
        self.kind = kind;
        write!(self.name, "{}", Title(field));
    }

    /// The same, for a name that is no field's.
    pub(super) fn about_name(&mut self, kind: ErrorKind, name: impl Display) {
        self.kind = kind;
        write!(self.name, "{name}");
    }

    /// A problem's value is whole, or is not there.
    #[inline]
    pub(super) fn set_value(&mut self, value: &Quote<'_>) {
        if let Some(bytes) = value.whole() {
            self.value.get_or_insert_with(|| os::from_bytes(bytes.to_vec()));
        }
    }
}

impl Problem {
    #[cold]
    #[inline]
    pub(super) fn new(kind: ErrorKind, index: Option<usize>, sentence: fmt::Arguments<'_>) -> Self {
        let (name, value, message, tip, typed) = Default::default();
        let follow_up = FollowUp::None;
        let mut details =
            Box::new(Details { kind, index, name, value, message, tip, follow_up, typed });
        details.message.write_fmt(sentence);
        Self(details)
    }

    #[cold]
    #[inline]
    pub(crate) fn of(index: Option<usize>, fact: &dyn Fact) -> Self {
        let mut problem = Self::new(ErrorKind::Custom, index, format_args!("{fact}"));
        fact.describe(&mut problem.0);
        problem
    }

    /// Says where a value came from, if not from the line.
    pub(crate) fn blame(&mut self, origin: &Origin<'_>) {
        write!(self.0.message, "{}", Blame(origin));
    }

    /// Moves it to the word `index` of the line, which stands for a word from `origin`.
    pub(crate) fn relocate(&mut self, index: usize, origin: &Origin<'_>) {
        self.0.index = Some(index);
        self.blame(origin);
    }

    /// What sort of problem it is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The option at fault, such as `--centre`, or the positional, such as `<FILE>`.
    pub fn name(&self) -> Option<&str> {
        Some(self.0.name.0.as_str()).filter(|name| !name.is_empty())
    }

    /// The value at fault, whole and unescaped. That of a `secret` is never kept.
    pub fn value(&self) -> Option<&OsStr> {
        self.0.value.as_deref()
    }

    /// The place of the word at fault; the program's name is 0. For a word of a response file, it is
    /// the place of the `@name`. `None` for what is missing, and for a variable or a setting.
    pub fn index(&self) -> Option<usize> {
        self.0.index
    }
}

impl Display for Problem {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message.plain())
    }
}

impl fmt::Debug for Problem {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.0.kind)
    }
}

/// Where a value came from, as the end of a sentence. The line goes without saying.
#[derive(Debug)]
pub(super) struct Blame<'a>(pub &'a Origin<'a>);

impl Display for Blame<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = Escaped::long(self.0.name);
        match self.0.layer {
            Layer::Env => write!(f, " (from the variable {name})"),
            Layer::File => write!(f, " (at {name}:{})", self.0.index),
            Layer::Default => f.write_str(" (its default)"),
            Layer::Line | Layer::None => Ok(()),
        }
    }
}
