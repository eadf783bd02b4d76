//! Reads the bytes of a table: its records, and their entries.

use std::any::Any;
use std::ops::Deref;

use super::format::{COMPUTED, CommandFlags, Flags, LONG, OfCommand, OfField, Tag};
use super::index::{Row, Rows};

/// Gives the texts that only code can, by number. Those that are not for keeping answer a question.
pub type Computed = fn(u16, Option<&mut Question<'_>>) -> &'static str;

/// A call of one of the declaration's own functions.
pub struct Question<'a> {
    pub(crate) argument: &'a dyn Any,
    pub(crate) answer: Option<String>,
}

/// One struct or enum.
#[derive(Clone, Copy)]
pub struct Table {
    pub(crate) bytes: &'static [u8],
    pub(crate) computed: Option<Computed>,
    /// The table of each flattened field or variant, in order.
    pub(crate) flattened: &'static [Table],
}

impl Table {
    pub const EMPTY: Self = Self::new(&[]);

    pub const fn new(bytes: &'static [u8]) -> Self {
        Self { bytes, computed: None, flattened: &[] }
    }

    pub const fn computed(self, computed: Computed) -> Self {
        Self { computed: Some(computed), ..self }
    }

    pub const fn flattened(self, flattened: &'static [Table]) -> Self {
        Self { flattened, ..self }
    }

    /// The head, and the records after it.
    pub(crate) const fn split<Of>(&self) -> (Head, Records<Of>) {
        let Self { bytes, computed, .. } = *self;
        let mut all = Records { rows: Rows::of(bytes), bytes, computed };
        let head = if let Some(head) = all.pop() { head } else { Record::EMPTY };
        (head, Records { rows: all.rows.cast(), bytes, computed })
    }

    pub(crate) const fn head(&self) -> Head {
        self.split::<OfField>().0
    }

    /// Whether its head has one of `flags`, or that of a table flattened into it.
    pub(crate) const fn has_anywhere(&self, flags: CommandFlags) -> bool {
        let (mut has_it, mut flattened) = (self.head().flags.has(flags), self.flattened);
        while let [table, later @ ..] = flattened {
            (has_it, flattened) = (has_it || table.has_anywhere(flags), later);
        }
        has_it
    }

    /// The fields of a struct, or the words of a `Choice`.
    pub(crate) const fn fields(&self) -> Records<OfField> {
        self.split().1
    }

    pub(crate) const fn variants(&self) -> Records<OfCommand> {
        self.split().1
    }
}

/// A run of records.
#[derive(Clone, Copy)]
pub(crate) struct Records<Of> {
    pub rows: Rows<Of>,
    /// All of their table.
    bytes: &'static [u8],
    computed: Option<Computed>,
}

impl<Of> Records<Of> {
    pub const fn pop(&mut self) -> Option<Record<Of>> {
        if let Some(row) = self.rows.pop() { self.at(&row) } else { None }
    }

    pub const fn at(&self, row: &Row<Of>) -> Option<Record<Of>> {
        let Some(bytes) = row.entries(self.bytes) else { return None };
        Some(Record { flags: row.flags(), entries: Entries { bytes, computed: self.computed } })
    }
}

impl<Of> Iterator for Records<Of> {
    type Item = Record<Of>;

    fn next(&mut self) -> Option<Record<Of>> {
        self.pop()
    }
}

/// One field, variant or head.
#[derive(Clone, Copy)]
pub(crate) struct Record<Of> {
    pub flags: Flags<Of>,
    pub entries: Entries,
}

/// What `#[command(..)]` says, on a type or on a variant.
pub(crate) type Head = Record<OfCommand>;

impl<Of> Record<Of> {
    pub const EMPTY: Self = Self { flags: Flags::NONE, entries: Entries::NONE };
}

impl<Of> Deref for Record<Of> {
    type Target = Entries;

    fn deref(&self) -> &Entries {
        &self.entries
    }
}

/// The texts of one record.
#[derive(Clone, Copy)]
pub(crate) struct Entries {
    bytes: &'static [u8],
    computed: Option<Computed>,
}

impl Entries {
    pub const NONE: Self = Self { bytes: &[], computed: None };

    pub const fn pop(&mut self) -> Option<Entry> {
        let (tag, length, rest) = match *self.bytes {
            [tag, LONG, a, b, c, d, ref rest @ ..] => (tag, u32::from_le_bytes([a, b, c, d]), rest),
            [tag, length, ref rest @ ..] => (tag, length as u32, rest),
            _ => return None,
        };
        let Some((text, rest)) = rest.split_at_checked(length as usize) else { return None };
        self.bytes = rest;
        Some(Entry { tag, text })
    }

    /// Its names, aliases and negations. They stand first, so a parse never reaches the help text.
    pub fn names(mut self) -> impl Iterator<Item = Entry> {
        std::iter::from_fn(move || self.pop().filter(Entry::is_name))
    }

    /// Every text under `tag`.
    pub fn all(mut self, tag: Tag) -> impl Iterator<Item = &'static [u8]> + Clone {
        std::iter::from_fn(move || self.pop_until(tag).map(|entry| entry.text))
    }

    #[inline(never)]
    fn pop_until(&mut self, tag: Tag) -> Option<Entry> {
        std::iter::from_fn(|| self.pop()).find(|entry| entry.is(tag))
    }

    pub fn has(&self, tag: Tag) -> bool {
        { *self }.pop_until(tag).is_some()
    }

    /// The text under `tag`. Empty when there is none.
    #[inline(never)]
    pub fn text(&self, tag: Tag) -> &'static str {
        match ({ *self }.pop_until(tag), self.computed) {
            (Some(entry), Some(computed)) if entry.is_computed() => computed(entry.number(), None),
            (entry, _) => entry.map_or("", |entry| as_str(entry.text)),
        }
    }

    /// The text of one of several entries under `tag`.
    pub fn nth_text(mut self, tag: Tag, place: usize) -> &'static str {
        (0..place).for_each(|_| _ = self.pop_until(tag));
        self.text(tag)
    }

    /// The text under `tag`, if there is one.
    pub fn get(&self, tag: Tag) -> Option<&'static str> {
        self.has(tag).then(|| self.text(tag))
    }

    /// Calls the declaration's own function for `tag`.
    #[inline]
    pub fn ask(&self, tag: Tag, argument: &dyn Any) -> Option<String> {
        let mut question = Question { argument, answer: None };
        self.computed?({ *self }.pop_until(tag)?.number(), Some(&mut question));
        question.answer
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Entry {
    tag: u8,
    pub text: &'static [u8],
}

impl Entry {
    fn number(&self) -> u16 {
        self.text.first_chunk().map_or(0, |bytes| u16::from_le_bytes(*bytes))
    }

    pub const fn is(&self, tag: Tag) -> bool {
        self.tag & !COMPUTED == tag as u8
    }

    pub const fn is_computed(&self) -> bool {
        self.tag & COMPUTED != 0
    }

    pub const fn is_name(&self) -> bool {
        self.tag <= Tag::Negation as u8
    }
}

/// The text of an entry. The derive writes only UTF-8.
#[inline(never)]
pub(crate) const fn as_str(text: &[u8]) -> &str {
    match std::str::from_utf8(text) {
        Ok(text) => text,
        Err(_) => "",
    }
}
