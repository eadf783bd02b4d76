//! What a caller may say about a line before it is read.

use std::ops::RangeBounds;

use crate::value::Arity;

/// How [`Loose::with`](crate::Loose::with) reads a line.
///
/// By the usual rules, `-name` is one option, `=` attaches a value, and an option takes the next
/// word unless that looks like an option. So `-v file` is an option and its value, until
/// [`switch`](Self::switch) or [`others_are_switches`](Self::others_are_switches) says otherwise.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct LooseRules {
    listed: Vec<(String, Arity)>,
    others_are_switches: bool,
    no_assign: bool,
    pub(super) clusters: bool,
    pub(super) slash: bool,
    pub(super) repeat: Repeat,
}

/// What a question to a [`Loose`](crate::Loose) makes of an option that was given more than once.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Repeat {
    /// It is an error, except for a switch, whose last occurrence counts.
    #[default]
    Error,
    /// The first occurrence counts.
    First,
    /// The last occurrence counts.
    Last,
    /// [`list`](crate::Loose::list) gives the values of every occurrence. Where one value is asked
    /// for, it is as `Error`.
    Append,
}

impl LooseRules {
    /// The usual rules.
    pub fn new() -> Self {
        Self::default()
    }

    /// These names never take the next word. `--quiet=no` still works.
    #[inline]
    pub fn switch(self, names: &str) -> Self {
        self.values(names, ..=0)
    }

    /// These names take one value.
    #[inline]
    pub fn value(self, names: &str) -> Self {
        self.values(names, 1..=1)
    }

    /// These names take so many words, and as many as they can: `2..=2`, `1..`.
    pub fn values(mut self, names: &str, count: impl RangeBounds<usize>) -> Self {
        self.listed.push((names.to_owned(), Arity::of(count)));
        self
    }

    /// A name that no rule lists never takes the next word: `-v file` is a switch and a positional.
    pub fn others_are_switches(self) -> Self {
        Self { others_are_switches: true, ..self }
    }

    /// No word is cut at `=`: the name in `--key=value` is `key=value`.
    pub fn no_assign(self) -> Self {
        Self { no_assign: true, ..self }
    }

    /// A word with one dash is a cluster of letters, unless a rule lists it as a name. The first
    /// letter that is listed with a value takes the rest of the word.
    pub fn clusters(self) -> Self {
        Self { clusters: true, ..self }
    }

    /// `/name` and `/name:value` are options too. With a second slash, as in `//x` or `/usr/bin`,
    /// the word is a value.
    pub fn slash(self) -> Self {
        Self { slash: true, ..self }
    }

    /// What to make of an option that was given more than once.
    pub fn repeat(self, repeat: Repeat) -> Self {
        Self { repeat, ..self }
    }

    /// What the last rule that lists this name says.
    pub(super) fn listed(&self, name: &[u8]) -> Option<Arity> {
        self.listed.iter().rfind(|(names, _)| is_among(name, names)).map(|(_, count)| *count)
    }

    pub(super) fn count(&self, name: &[u8]) -> Arity {
        self.listed(name).unwrap_or(Arity { min: 0, max: usize::from(!self.others_are_switches) })
    }

    /// The characters that attach a value in this word, the usual one first.
    pub(super) fn marks(&self, word: &[u8]) -> &'static [u8] {
        match word {
            _ if self.no_assign => b"",
            [b'/', ..] => b":=",
            _ => b"=",
        }
    }
}

/// A name without its dashes or its slash.
pub(super) fn stem(name: &[u8]) -> &[u8] {
    let dashes = name.iter().take_while(|byte| **byte == b'-').count();
    name.strip_prefix(b"/").unwrap_or(&name[dashes..])
}

pub(super) fn is_among(name: &[u8], names: &str) -> bool {
    names.split_ascii_whitespace().any(|known| stem(known.as_bytes()) == stem(name))
}
