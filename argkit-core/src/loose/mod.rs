//! A line read with no declaration.
//!
//! `read` turns words into entries by the `rules`, `ask` answers questions about the entries, and
//! `edit` changes them and writes them back.

mod ask;
mod edit;
mod read;
mod rules;

use std::ffi::{OsStr, OsString};

use crate::token::form;
pub use rules::{LooseRules, Repeat};

/// A line read with no declaration: any line is accepted, and the questions come afterwards.
///
/// Wherever `names` are taken, they are one option's, parted by spaces: `"-n --count"`. The number
/// of dashes does not matter, in a question or on the line.
///
/// ```
/// use argkit_core::Loose;
///
/// let line = Loose::parse_from(["app", "in.txt", "--count", "0x10", "-q"]);
///
/// assert_eq!(line.get::<u32>("-n --count")?, Some(16));
/// assert!(line.switch("-q --quiet")?);
/// assert_eq!(line.positional::<String>(0)?.as_deref(), Some("in.txt"));
/// # Ok::<(), argkit_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Loose {
    program: String,
    /// As they were given, after the program's name.
    words: Vec<OsString>,
    rules: LooseRules,
    entries: Vec<Entry>,
    is_changed: bool,
}

/// One occurrence of an option, or one positional.
#[derive(Clone, Debug, Default)]
struct Entry {
    /// As typed, with its dashes. A positional has none.
    name: OsString,
    values: Vec<OsString>,
    /// The place of its first word, if it was read from one.
    index: Option<usize>,
    /// Its first value stood in the same word as its name.
    is_attached: bool,
    /// It stood after `--`.
    is_escaped: bool,
}

impl Entry {
    fn is_positional(&self) -> bool {
        self.name.is_empty()
    }

    fn name(&self) -> &[u8] {
        self.name.as_encoded_bytes()
    }

    fn is_among(&self, names: &str) -> bool {
        !self.is_positional() && rules::is_among(self.name(), names)
    }
}

impl Loose {
    /// Reads the process's own line by the usual rules.
    #[inline]
    pub fn parse() -> Self {
        Self::parse_from(std::env::args_os())
    }

    /// Reads these words, the program's name first, by the usual rules.
    pub fn parse_from(words: impl IntoIterator<Item: Into<OsString>>) -> Self {
        let mut words = words.into_iter().map(Into::into);
        let program = words.next().unwrap_or_default();
        let program = String::from_utf8_lossy(form::program_name(program.as_encoded_bytes()));
        Self::new(program.into_owned(), words.collect(), LooseRules::new())
    }

    /// Reads the same words again by other rules. Changes that were made since are not carried over.
    #[must_use]
    #[inline]
    pub fn with(&self, rules: LooseRules) -> Self {
        Self::new(self.program.clone(), self.words.clone(), rules)
    }

    #[inline]
    fn new(program: String, words: Vec<OsString>, rules: LooseRules) -> Self {
        Self { entries: read::entries(&words, &rules), program, words, rules, is_changed: false }
    }

    /// The name that the program was run by, without folders or `.exe`.
    pub fn program(&self) -> &str {
        &self.program
    }

    /// Whether there was no word after the program's name.
    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// Each option that stands with no value, as typed and in order, repeats too.
    pub fn switches(&self) -> impl Iterator<Item = &OsStr> {
        self.entries.iter().filter(|entry| entry.values.is_empty()).map(|entry| &*entry.name)
    }

    /// Each option that has values, as typed and in order, repeats too.
    pub fn options(&self) -> impl Iterator<Item = (&OsStr, &[OsString])> {
        let options = self.named().filter(|entry| !entry.values.is_empty());
        options.map(|entry| (&*entry.name, &*entry.values))
    }

    /// Each positional, in order.
    pub fn positionals(&self) -> impl Iterator<Item = &OsStr> {
        self.placed().flat_map(|entry| &entry.values).map(|value| &**value)
    }

    fn named(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(|entry| !entry.is_positional())
    }

    fn placed(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(|entry| entry.is_positional())
    }
}
