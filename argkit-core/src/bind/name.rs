//! A field's names, under the prefixes of the flattened fields that hold it.

use std::fmt::{self, Display};

use super::{Field, Frame};
use crate::table::{self, CommandFlags, Entries, Entry, FieldFlags, Tag, as_str};

/// One name of an option. `Display` gives it in its command's dialect.
#[derive(Clone, Copy)]
pub(crate) struct Name<'a> {
    pub field: Field<'a>,
    entry: Entry,
}

/// The option that a name reached.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Match<'a> {
    pub field: Field<'a>,
    pub spelling: Spelling,
}

/// Which of an option's names was typed. It fills a word, as padding would be copied byte by byte.
#[derive(Clone, Copy, PartialEq)]
#[repr(usize)]
pub(crate) enum Spelling {
    Long,
    Short,
    Negation,
}

/// What the flattened fields above a frame put before each of its long names.
#[derive(Clone, Copy)]
pub(crate) struct Prefix {
    pub text: &'static str,
    // Pointers, so that a program with no prefix links neither.
    find: for<'a> fn(&'a Frame<'a>, &[u8]) -> Option<Match<'a>>,
    joined: fn(&Name<'_>) -> &'static str,
}

impl Prefix {
    #[inline]
    pub(super) fn new(outer: Option<Self>, own: &'static str) -> Option<Self> {
        let text = match outer {
            _ if own.is_empty() => return outer,
            Some(outer) => table::intern([outer.text, own].concat()),
            None => own,
        };
        let joined = |name: &Name<'_>| {
            table::intern([as_str(name.split().0), &name.pieces().concat()].concat())
        };
        Some(Self { text, find: find_under_prefix, joined })
    }
}

fn find_under_prefix<'a>(frame: &'a Frame<'a>, word: &[u8]) -> Option<Match<'a>> {
    let mut names = frame.own_fields().flat_map(Field::names);
    names.find(|name| name.is_spelled(word, false)).map(Name::matched)
}

impl<'a> Frame<'a> {
    /// The field with this name.
    #[inline]
    pub(super) fn find(&'a self, word: &[u8]) -> Option<Match<'a>> {
        if let Some(prefix) = &self.prefix {
            return (prefix.find)(self, word);
        }
        let (mut fields, sign) = (self.own_fields(), FieldFlags::of_name(word));
        loop {
            let field = fields.next_with(sign)?;
            if let Some(entry) = self.fields.at(&field.row)?.names().find(|name| name.text == word)
            {
                return Some(Name { field, entry }.matched());
            }
        }
    }
}

/// How well typed text fits a name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Fit {
    No,
    /// The name starts with the text, and goes on.
    Start,
    Whole,
}

impl<'a> Name<'a> {
    pub fn matched(self) -> Match<'a> {
        let spelling = match self.entry.text {
            _ if self.is_negation() => Spelling::Negation,
            name if table::is_short(name) => Spelling::Short,
            _ => Spelling::Long,
        };
        Match { field: self.field, spelling }
    }

    pub fn is_short(&self) -> bool {
        table::is_short(self.entry.text)
    }

    pub fn is_negation(&self) -> bool {
        self.entry.is(Tag::Negation)
    }

    /// Neither an alias nor a negation.
    pub fn is_proper(&self) -> bool {
        self.entry.is(Tag::Name)
    }

    /// Whether it is an alias or the negation of one, and so is never shown.
    #[inline]
    pub fn is_alias(&self) -> bool {
        let stem = self.split().1.get("no-".len()..);
        let is_negated = |own: Name<'_>| own.is_proper() && Some(own.split().1) == stem;
        self.entry.is(Tag::Alias) || self.is_negation() && !self.field.names().any(is_negated)
    }

    /// Its dashes, and what it was declared with after them.
    #[inline]
    pub fn split(&self) -> (&'static [u8], &'static [u8]) {
        let text = self.entry.text;
        text.split_at_checked(table::lead_length(text)).unwrap_or((text, &[]))
    }

    /// The name as it was declared, with its prefix.
    #[inline]
    pub fn declared(&self) -> &'static str {
        self.field.frame.prefix.map_or(as_str(self.entry.text), |prefix| (prefix.joined)(self))
    }

    /// The same, without its dashes.
    #[inline(never)]
    pub fn stem(&self) -> &'static str {
        self.declared().get(table::lead_length(self.entry.text)..).unwrap_or("")
    }

    /// Its dashes, or what the dialect has in their place.
    #[inline]
    pub fn lead(&self) -> &'static str {
        let flags = self.field.frame.command_flags();
        match self.split().0 {
            [b'-', ..] if flags.has(CommandFlags::SLASH) => "/",
            [b'-', ..] if flags.has(CommandFlags::LONG_ONLY) => "-",
            lead => as_str(lead),
        }
    }

    /// The part after the dashes, piece by piece: `no-`, `db-`, `tls`.
    fn pieces(&self) -> [&'static str; 3] {
        let (no, stem) = (if self.is_negation() { "no-" } else { "" }, as_str(self.split().1));
        let prefix = self.field.frame.prefix.map_or("", |prefix| prefix.text);
        [no, prefix, stem.get(no.len()..).unwrap_or("")]
    }

    /// Whether a word is this name, dashes and all.
    pub fn is_spelled(&self, word: &[u8], ignore_case: bool) -> bool {
        word.strip_prefix(self.split().0).is_some_and(|it| self.fit(it, ignore_case) == Fit::Whole)
    }

    /// Compares the part after the dashes.
    pub fn fit(&self, mut typed: &[u8], ignore_case: bool) -> Fit {
        for piece in self.pieces().map(str::as_bytes) {
            let length = piece.len().min(typed.len());
            let ((ours, left), (theirs, rest)) = (piece.split_at(length), typed.split_at(length));
            if ours != theirs && !(ignore_case && ours.eq_ignore_ascii_case(theirs)) {
                return Fit::No;
            }
            if !left.is_empty() {
                return Fit::Start;
            }
            typed = rest;
        }
        if typed.is_empty() { Fit::Whole } else { Fit::No }
    }
}

impl Display for Name<'_> {
    #[inline(never)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.lead())?;
        f.write_str(self.stem())
    }
}

impl fmt::Debug for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl<'a> Field<'a> {
    pub fn names(self) -> Names<'a> {
        Names { field: self, entries: self.record().entries }
    }

    /// The name that messages use: the first with the most dashes, and not a short one if it can be helped.
    #[inline(never)]
    pub fn main_name(self) -> Option<Name<'a>> {
        let (mut main, mut best) = (None, 0);
        for name in self.names() {
            let rank = name.split().0.len() + usize::from(!name.is_short());
            if name.is_proper() && rank > best {
                (main, best) = (Some(name), rank);
            }
        }
        main
    }

    /// The character that attaches a value to its main name.
    #[inline(never)]
    pub fn assign(self) -> &'static str {
        let flags = self.frame.command_flags();
        let is_letter = self.main_name().is_some_and(|name| name.is_short());
        match self.frame.link.opening.marks.get().get(..1) {
            // To `getopt`, all that follows a letter is its value.
            _ if flags.has(CommandFlags::GETOPT) && is_letter => "",
            Some(mark) => mark,
            None if flags.has(CommandFlags::SLASH) => ":",
            None => "=",
        }
    }
}

/// A field's names, aliases and negations. Under a prefix it has no short ones.
pub(crate) struct Names<'a> {
    field: Field<'a>,
    entries: Entries,
}

impl<'a> Iterator for Names<'a> {
    type Item = Name<'a>;

    #[inline(never)]
    fn next(&mut self) -> Option<Name<'a>> {
        loop {
            let name =
                Name { field: self.field, entry: self.entries.pop().filter(Entry::is_name)? };
            if self.field.frame.prefix.is_none() || !name.is_short() {
                return Some(name);
            }
        }
    }
}
