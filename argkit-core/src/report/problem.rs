//! One entry of an error, and the facts that entries are made from.

use std::ffi::{OsStr, OsString};
use std::fmt::{self, Display};

use super::ErrorKind;
use super::quote::Quote;
use crate::os;
use crate::styled::{Escaped, Styled};
use crate::value::{Layer, Origin};

/// What a stage found wrong: a variant of one of this folder's enums, whose `Display` is its sentence.
pub(crate) trait Fact: Display {
    /// Sets the kind of its problem, and whatever it has of a name, a value and a tip.
    fn describe(&self, problem: &mut Problem);
}

/// One thing that is wrong with a line. `Display` gives its sentence, with no `error:` and no tip.
#[derive(Clone)]
pub struct Problem {
    pub(super) kind: ErrorKind,
    pub(super) index: Option<usize>,
    pub(super) name: Styled,
    value: Option<OsString>,
    pub(super) message: Styled,
    pub(super) tip: Styled,
    pub(super) follow_up: FollowUp,
    /// The value that went with an unknown option, from the mark or the space before it.
    pub(super) argument: Styled,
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
}

impl Problem {
    #[cold]
    #[inline(never)]
    pub(super) fn new(kind: ErrorKind, index: Option<usize>, sentence: &dyn Display) -> Self {
        let (name, value, mut message, tip, argument): (_, _, Styled, _, _) = Default::default();
        write!(message, "{sentence}");
        Self { kind, index, name, value, message, tip, follow_up: FollowUp::None, argument }
    }

    #[cold]
    pub(crate) fn of(index: Option<usize>, fact: &dyn Fact) -> Self {
        let mut problem = Self::new(ErrorKind::Custom, index, &format_args!("{fact}"));
        fact.describe(&mut problem);
        problem
    }

    /// Sets its kind, and the option or positional at fault.
    #[inline(never)]
    pub(super) fn about(&mut self, kind: ErrorKind, name: &dyn Display) {
        self.kind = kind;
        write!(self.name, "{name}");
    }

    /// A problem's value is whole, or is not there.
    #[inline(never)]
    pub(super) fn set_value(&mut self, value: &Quote<'_>) {
        self.value = value.whole().map(|bytes| os::from_bytes(bytes.to_vec()));
    }

    /// Says where a value came from, if not from the line.
    pub(super) fn blame(&mut self, origin: &Origin<'_>) {
        write!(self.message, "{}", Blame(*origin));
    }

    /// Moves it to the word `index` of the line, which stands for a word from `origin`.
    pub(crate) fn relocate(&mut self, index: usize, origin: &Origin<'_>) {
        self.index = Some(index);
        self.blame(origin);
    }

    /// What sort of problem it is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The option at fault, such as `--centre`, or the positional, such as `<FILE>`.
    pub fn name(&self) -> Option<&str> {
        Some(self.name.0.as_str()).filter(|name| !name.is_empty())
    }

    /// The value at fault, whole and unescaped. That of a `secret` is never kept.
    pub fn value(&self) -> Option<&OsStr> {
        self.value.as_deref()
    }

    /// The place of the word at fault; the program's name is 0. For a word of a response file, it is
    /// the place of the `@name`. `None` for what is missing, and for a variable or a setting.
    pub fn index(&self) -> Option<usize> {
        self.index
    }
}

impl Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message.plain())
    }
}

impl fmt::Debug for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.kind)
    }
}

/// Where a value came from, as the end of a sentence. The line goes without saying.
#[derive(Debug)]
pub(super) struct Blame<'a>(pub Origin<'a>);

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
