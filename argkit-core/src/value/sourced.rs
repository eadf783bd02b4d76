//! A value that remembers where it came from.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::path::PathBuf;

use super::{Layer, Origin};
use crate::os;

/// Where a value came from.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Source {
    /// The line, or a response file named on it.
    CommandLine {
        /// The place of the word that holds the value; the program's name is 0. The words of a
        /// response file count as if they stood after its `@name`, so this is always the order typed.
        index: usize,
    },
    /// The environment.
    #[non_exhaustive]
    Env {
        /// The variable.
        name: String,
    },
    /// A settings file.
    #[non_exhaustive]
    File {
        /// The file, as it was named.
        path: PathBuf,
        /// The line, from 1.
        line: usize,
    },
    /// The declaration: nothing gave a value.
    #[default]
    Default,
}

/// So that what [`Sourced::source`] gives can be compared as it is.
impl PartialEq<Source> for &Source {
    fn eq(&self, other: &Source) -> bool {
        **self == *other
    }
}

impl Source {
    pub(crate) fn of(origin: &Origin<'_>) -> Self {
        match origin.layer {
            Layer::Line => Self::CommandLine { index: origin.index },
            Layer::Env => Self::Env { name: String::from_utf8_lossy(origin.name).into_owned() },
            Layer::File => {
                Self::File { path: os::from_bytes(origin.name.to_vec()).into(), line: origin.index }
            }
            Layer::Default | Layer::None => Self::Default,
        }
    }
}

/// A value and its [`Source`]. On the line it is just a `T`.
///
/// It derefs to the value, and compares and hashes as the value alone does.
#[derive(Clone, Debug, Default)]
pub struct Sourced<T> {
    value: T,
    source: Source,
}

impl<T> Sourced<T> {
    /// Pairs a value with a source, as a test or a [`ToArgs`](crate::ToArgs) caller may need to.
    pub fn new(value: T, source: Source) -> Self {
        Self { value, source }
    }

    /// The value alone.
    pub fn into_inner(self) -> T {
        self.value
    }

    /// Whether the value was on the line, even if it is the same as the default.
    pub fn is_given(&self) -> bool {
        matches!(self.source, Source::CommandLine { .. })
    }

    /// Where the value came from.
    pub fn source(&self) -> &Source {
        &self.source
    }
}

/// The value, with [`Source::Default`].
impl<T> From<T> for Sourced<T> {
    fn from(value: T) -> Self {
        Self::new(value, Source::Default)
    }
}

impl<T> Deref for Sourced<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T: fmt::Display> fmt::Display for Sourced<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

impl<T: PartialEq> PartialEq for Sourced<T> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<T: Eq> Eq for Sourced<T> {}

impl<T: PartialOrd> PartialOrd for Sourced<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.value.partial_cmp(&other.value)
    }
}

impl<T: Ord> Ord for Sourced<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.value.cmp(&other.value)
    }
}

impl<T: Hash> Hash for Sourced<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}
