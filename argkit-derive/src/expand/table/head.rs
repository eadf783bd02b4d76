//! What `#[command(..)]` puts in a record: that of a table's head, or of a variant.

use super::writer::Table;
use crate::attr::{Attr, Attrs, Key};
use crate::expand::glue::{glue, glue_at};
use crate::format::{Flags, Tag};

/// The flags of one attribute that subcommands inherit.
pub fn dialect(attr: &Attr) -> Flags {
    match attr.key {
        Key::Abbreviations => Flags::ABBREVIATIONS,
        Key::OptionsFirst => Flags::OPTIONS_FIRST,
        Key::LongOnly => Flags::LONG_ONLY,
        Key::Slash => Flags::SLASH,
        Key::IgnoreCase => Flags::IGNORE_CASE,
        Key::Assign => Flags::ASSIGN,
        Key::AllowDash => Flags::ALLOW_DASH,
        Key::Getopt => Flags::GETOPT | Flags::ABBREVIATIONS,
        Key::Repeat => repeat(attr),
        Key::ResponseFiles if attr.value.is_some() => Flags::RESPONSE_FILES | Flags::RESPONSE_LINES,
        Key::ResponseFiles => Flags::RESPONSE_FILES,
        _ => Flags::NONE,
    }
}

pub fn repeat(attr: &Attr) -> Flags {
    match attr.value.as_ref().and_then(|value| value.ident()) {
        Some(policy) if policy == "first" => Flags::REPEAT_FIRST,
        Some(policy) if policy == "last" => Flags::REPEAT_LAST,
        _ => Flags::REPEAT_ERROR,
    }
}

pub fn dialects(attrs: &Attrs) -> Flags {
    let flags = attrs.iter().fold(Flags::NONE, |flags, attr| flags | dialect(attr));
    let is_implied = flags.has(Flags::GETOPT) && !flags.has(Flags::REPEAT);
    if is_implied { flags | Flags::REPEAT_LAST } else { flags }
}

pub fn flags(attrs: &Attrs) -> Flags {
    let own = |attr: &Attr| match attr.key {
        Key::Hidden => Flags::HIDDEN,
        Key::Deprecated => Flags::DEPRECATED,
        Key::Version => Flags::VERSION,
        Key::NoHelp => Flags::NO_HELP,
        Key::Multicall => Flags::MULTICALL,
        Key::Completions => Flags::COMPLETIONS,
        Key::Fallback => Flags::FALLBACK,
        Key::External => Flags::EXTERNAL,
        Key::Flatten => Flags::FLATTEN,
        _ => Flags::NONE,
    };
    attrs.iter().fold(dialects(attrs), |flags, attr| flags | own(attr))
}

/// Starts the record of a struct or an enum, and writes all that it says of itself.
pub fn own_record(table: &mut Table, attrs: &Attrs, structure: Flags) {
    table.record(flags(attrs) | structure, &[]);
    attrs.all(Key::Alias).for_each(|alias| table.prose(Tag::Alias, Some(alias)));
    table.prose(Tag::Name, attrs.get(Key::Name));
    entries(table, attrs);
}

/// All but the names.
pub fn entries(table: &mut Table, attrs: &Attrs) {
    attrs.iter().for_each(|attr| entry(table, attr));
    table.doc(attrs);
}

pub fn entry(table: &mut Table, attr: &Attr) {
    match (attr.key, &attr.value) {
        (Key::Assign, _) => table.prose(Tag::Assign, Some(attr)),
        (Key::EnvPrefix, _) => table.prose(Tag::EnvPrefix, Some(attr)),
        (Key::Heading, _) => table.prose(Tag::Heading, Some(attr)),
        (Key::Deprecated, _) => table.prose(Tag::Deprecated, Some(attr)),
        (Key::Usage, _) => table.prose(Tag::Usage, Some(attr)),
        (Key::Epilog, _) => table.prose(Tag::Epilog, Some(attr)),
        (Key::Version, Some(_)) => table.prose(Tag::Version, Some(attr)),
        (Key::Version, None) => {
            table.compute(Tag::Version, glue!(::core::env!("CARGO_PKG_VERSION")))
        }
        (Key::HelpWith, Some(function)) => {
            let hint = function.is_untyped_closure().then(|| glue!(__argkit::drawing));

            table.compute(
                Tag::HelpWith,
                glue_at!(function.span() => __argkit::draw(__argument, #hint(#function))),
            );
        }
        _ => {}
    }
}
