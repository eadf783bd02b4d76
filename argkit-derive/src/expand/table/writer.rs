//! Writes a table in the format that the core reads, and notes which parts of the engine it needs.

use proc_macro2::{Literal, TokenStream};
use quote::ToTokens;

use super::parts::Parts;
use crate::attr::{Attr, Expr};
use crate::expand::glue::{glue, glue_at};
use crate::format::{COMPUTED, CommandFlags, FieldFlags, Flags, LONG, Tag};
use crate::model::Name;
use crate::prose;

#[derive(Default)]
pub struct Table {
    /// The flags of each record, and where its entries start.
    records: Vec<(u64, usize)>,
    entries: Vec<u8>,
    /// An expression of type `&'static str` for each computed entry.
    computed: Vec<TokenStream>,
    pub flattened: Vec<TokenStream>,
    pub parts: Parts,
}

impl Table {
    /// Starts the record of a head or a variant.
    pub fn command(&mut self, flags: CommandFlags, names: &[Name]) {
        self.parts.add_for_command(flags);
        self.record(flags, names);
    }

    /// Starts the record of a field, or of a word of a `Choice`.
    pub fn field(&mut self, flags: FieldFlags, names: &[Name]) {
        self.parts.add_for_field(flags);
        self.record(flags, names);
    }

    fn record<Of>(&mut self, flags: Flags<Of>, names: &[Name]) {
        let flags =
            names.iter().fold(flags, |flags, name| flags | Flags::of_name(name.text.as_bytes()));
        self.records.push((flags.0, self.entries.len()));
        for name in names {
            self.text(name.tag, &name.text);
        }
    }

    fn entry(&mut self, tag: u8, text: &[u8]) {
        self.parts.add_for_tag(tag & !COMPUTED);
        let length = u8::try_from(text.len()).unwrap_or(LONG);
        self.entries.extend_from_slice(&[tag, length]);
        if length == LONG {
            self.entries.extend_from_slice(&(text.len() as u32).to_le_bytes());
        }
        self.entries.extend_from_slice(text);
    }

    pub fn text(&mut self, tag: Tag, text: &str) {
        if !text.is_ascii() {
            self.parts.add("with_wide_text");
        }
        self.entry(tag as u8, text.as_bytes());
    }

    /// The places of sibling fields.
    pub fn places(&mut self, tag: Tag, places: &[usize]) {
        let mut bytes = Vec::new();
        for place in places {
            bytes.extend_from_slice(&(*place as u16).to_le_bytes());
        }
        self.entry(tag as u8, &bytes);
    }

    /// Text that only the program can give. `code` may use `__argument`.
    pub fn compute(&mut self, tag: Tag, code: TokenStream) {
        self.entry(tag as u8 | COMPUTED, &(self.computed.len() as u16).to_le_bytes());
        self.computed.push(code);
    }

    /// The same, for code that gives a `String`.
    pub fn compute_owned(&mut self, tag: Tag, code: TokenStream) {
        self.compute(tag, glue!(__argkit::intern(#code)));
    }

    /// Text for people, from an attribute's literal or expression.
    pub fn prose(&mut self, tag: Tag, attr: Option<&Attr>) {
        let Some(value) = attr.and_then(|attr| attr.value.as_ref()) else { return };
        match (value.text().map(|text| text.replace('\t', "    ")), is_running(tag)) {
            (Some(text), true) => self.running(tag, &prose::with_styles(&text)),
            (Some(text), false) => self.text(tag, &prose::plain(&text)),
            (None, true) => {
                self.parts.add("with_tables");
                self.compute(tag, glue_at!(value.span() => __argkit::prose(&(#value))));
            }
            (None, false) => {
                if tag == Tag::Hint {
                    self.parts.add("with_wide_text");
                }
                self.compute(tag, glue_at!(value.span() => __argkit::phrase(&(#value))));
            }
        }
    }

    /// Running text whose only escape codes are styles.
    pub(super) fn running(&mut self, tag: Tag, text: &str) {
        let is_styled = text.contains(prose::ESCAPE);
        if is_styled {
            self.parts.add("with_wide_text");
        }
        if text.contains('|') && prose::plain(text).lines().any(prose::is_table_rule) {
            self.parts.add("with_tables");
        }
        if is_styled { self.text(tag, &prose::settle(text)) } else { self.text(tag, text) }
    }

    /// A whole number, from an attribute's literal.
    pub fn number(&mut self, tag: Tag, number: &Expr) {
        self.text(tag, &number.word().unwrap_or_default());
    }

    pub fn literal(&self) -> Literal {
        let index = (size_of::<u32>() + size_of::<u64>()) * self.records.len() + size_of::<u32>();
        let offset = |at: usize| ((index + at) as u32).to_le_bytes();
        let mut bytes = Vec::new();
        for (flags, start) in &self.records {
            bytes.extend_from_slice(&offset(*start));
            bytes.extend_from_slice(&flags.to_le_bytes());
        }
        bytes.extend_from_slice(&offset(self.entries.len()));
        bytes.extend_from_slice(&self.entries);
        Literal::byte_string(&bytes)
    }

    /// An expression of type `Table`. `bytes` stands for [`Self::literal`].
    pub fn expression(&self, bytes: &dyn ToTokens) -> TokenStream {
        let mut table = glue!(__argkit::Table::new(#bytes));
        if let Some((last, others)) = self.computed.split_last() {
            let numbers = (0..others.len()).map(Literal::usize_unsuffixed);
            table.extend(glue!(.computed(|__number, __argument| match __number { #(#numbers => #others,)* _ => #last })));
        }
        if !self.flattened.is_empty() {
            let flattened = &self.flattened;
            table.extend(glue!(.flattened(&[#(#flattened),*])));
        }
        table
    }
}

/// Whether a text is running text of a page, where styles and tables have a place.
fn is_running(tag: Tag) -> bool {
    matches!(
        tag,
        Tag::Doc | Tag::Summary | Tag::Prolog | Tag::Epilog | Tag::LongEpilog | Tag::Usage
    )
}
