//! Questions about a line. An answer is `None` where nothing was given, and an error where that is wrong.

use std::ffi::OsStr;
use std::fmt::Display;
use std::str::FromStr;

use super::{Entry, Loose, Repeat};
use crate::report::output::Output;
use crate::report::undeclared::{Undeclared, Wrong};
use crate::report::{Error, Problem};
use crate::untyped::{convert, is};
use crate::value::Arity;

/// A value, and the place of its word.
type Placed<'a> = (&'a [u8], Option<usize>);

/// A value is converted as a derived field of its type would be. For a `Choice`, ask for a
/// [`Chosen`](crate::Chosen).
impl Loose {
    /// An option's one value, or `None` if the option is absent. As a `bool`, a bare one is true.
    ///
    /// # Errors
    ///
    /// When it has no value or several, is repeated against the rules, or its value is not a `T`.
    pub fn get<T: FromStr<Err: Display> + 'static>(&self, names: &str) -> Result<Option<T>, Error> {
        let Some(entry) = self.occurrence(names, is::<T, bool>())? else { return Ok(None) };
        if entry.values.len() > 1 {
            return Err(wrong_count(entry, Arity::ONE));
        }
        self.values(entry).next().transpose()
    }

    /// As [`get`](Self::get), for an option that must be given.
    ///
    /// # Errors
    ///
    /// As `get`, and when the option is absent.
    pub fn require<T: FromStr<Err: Display> + 'static>(&self, names: &str) -> Result<T, Error> {
        self.get(names)?.ok_or_else(|| missing(names))
    }

    /// Whether a switch is on: true if it is bare, false if it is absent, and else what its value says.
    ///
    /// # Errors
    ///
    /// When its value is not a boolean.
    #[inline]
    pub fn switch(&self, names: &str) -> Result<bool, Error> {
        Ok(self.get(names)?.unwrap_or(false))
    }

    /// The values of an option that takes several words. It is empty if the option is absent.
    ///
    /// # Errors
    ///
    /// When it has too few values, is repeated against the rules, or a value is not a `T`.
    pub fn list<T: FromStr<Err: Display> + 'static>(&self, names: &str) -> Result<Vec<T>, Error> {
        let entries = match self.rules.repeat {
            Repeat::Append => self.occurrences(names).collect(),
            _ => Vec::from_iter(self.occurrence(names, false)?),
        };
        // Where a rule allows no values, a bare option is the empty list.
        let is_empty = |entry: &Entry| {
            let count = self.rules.listed(entry.name());
            entry.values.is_empty() && count.is_some_and(|count| count.min == 0 && count.max > 0)
        };
        let entries = entries.into_iter().filter(|entry| !is_empty(entry));
        entries.flat_map(|entry| self.values(entry)).collect()
    }

    /// Every value of every occurrence, in order, each with its own result. An occurrence that has
    /// too few values is one error.
    pub fn all<T: FromStr<Err: Display> + 'static>(
        &self,
        names: &str,
    ) -> impl Iterator<Item = Result<T, Error>> {
        self.occurrences(names).flat_map(|entry| self.values(entry))
    }

    /// The positional at `place`, from 0, or `None` if there are not so many.
    ///
    /// # Errors
    ///
    /// When it is not a `T`.
    pub fn positional<T: FromStr<Err: Display> + 'static>(
        &self,
        place: usize,
    ) -> Result<Option<T>, Error> {
        let Some((entry, word)) = self.placed().zip(self.positionals()).nth(place) else {
            return Ok(None);
        };
        let number = place + 1;
        convert(word.as_encoded_bytes(), format!("<ARG{number}>").as_bytes(), entry.index).map(Some)
    }

    /// Whether an option is on the line, with a value or without.
    pub fn has(&self, names: &str) -> bool {
        self.occurrences(names).next().is_some()
    }

    /// The options that are not among `known`, as typed and in order.
    pub fn unknown(&self, known: &str) -> impl Iterator<Item = &OsStr> {
        self.strangers(known).map(|entry| &*entry.name)
    }

    /// Checks that every option is among `known`.
    ///
    /// # Errors
    ///
    /// With a problem for each one that is not, up to 20.
    #[inline]
    pub fn only(&self, known: &str) -> Result<(), Error> {
        let unknown = |entry: &Entry| {
            Problem::of(entry.index, &Undeclared { name: entry.name(), wrong: Wrong::Unknown })
        };
        let mut problems: Vec<_> = self.strangers(known).take(20).map(unknown).collect();
        if problems.is_empty() {
            Ok(())
        } else {
            Err(Error::new(&mut problems, &mut Output::default()))
        }
    }

    fn strangers(&self, known: &str) -> impl Iterator<Item = &Entry> {
        self.named().filter(move |entry| !entry.is_among(known))
    }

    fn occurrences(&self, names: &str) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(move |entry| entry.is_among(names))
    }

    /// The one occurrence that counts.
    #[inline]
    fn occurrence(&self, names: &str, is_switch: bool) -> Result<Option<&Entry>, Error> {
        let mut all = self.occurrences(names);
        let first = all.next();
        match self.rules.repeat {
            Repeat::First => Ok(first),
            Repeat::Last => Ok(all.last().or(first)),
            // In `-v file -v`, the first has taken a word that must not vanish.
            _ if is_switch => {
                let is_wrong = |entry: &&Entry| self.values::<bool>(entry).any(|it| it.is_err());
                Ok(self.occurrences(names).find(is_wrong).or(all.last()).or(first))
            }
            _ => all.next().map_or(Ok(first), |again| Err(again.error(Wrong::Repeated))),
        }
    }

    /// At least one result.
    #[inline]
    fn values<T: FromStr<Err: Display> + 'static>(
        &self,
        entry: &Entry,
    ) -> impl Iterator<Item = Result<T, Error>> + use<T> {
        let results: Vec<_> = match self.words_of(entry, is::<T, bool>()) {
            Ok(words) => {
                words.into_iter().map(|(word, index)| convert(word, entry.name(), index)).collect()
            }
            Err(error) => vec![Err(error)],
        };
        results.into_iter()
    }

    /// The values of one occurrence.
    #[inline]
    fn words_of<'a>(&self, entry: &'a Entry, is_switch: bool) -> Result<Vec<Placed<'a>>, Error> {
        let count = self.rules.count(entry.name());
        match entry.values.len() {
            0 if is_switch && count.min == 0 => Ok(vec![(b"true", entry.index)]),
            0 => Err(entry.error(Wrong::NoValue)),
            length if length < count.min => Err(wrong_count(entry, count)),
            _ => {
                let places = usize::from(!entry.is_attached)..;
                let indexes = places.map(|place| entry.index.map(|index| index + place));
                Ok(entry.values.iter().map(|value| value.as_encoded_bytes()).zip(indexes).collect())
            }
        }
    }
}

impl Entry {
    #[inline]
    pub(super) fn error(&self, wrong: Wrong<'_>) -> Error {
        Error::of(self.index, &Undeclared { name: self.name(), wrong })
    }
}

#[inline]
fn wrong_count(entry: &Entry, Arity { min, max }: Arity) -> Error {
    let wanted = Arity { min, max: if min < max { usize::MAX } else { min } };
    entry.error(Wrong::Count { wanted, got: entry.values.len() })
}

#[inline]
fn missing(names: &str) -> Error {
    Error::of(None, &Undeclared { name: main_name(names).as_bytes(), wrong: Wrong::Missing })
}

/// The longest of `names`, with the usual dashes if it has none.
pub(super) fn main_name(names: &str) -> String {
    let name = names.split_ascii_whitespace().rev().max_by_key(|name| name.len()).unwrap_or("");
    let dashes = match name.chars().count() {
        _ if name.starts_with(['-', '/']) => "",
        1 => "-",
        _ => "--",
    };
    format!("{dashes}{name}")
}
