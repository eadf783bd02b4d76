//! What `#[command(..)]` puts in a record: that of a table's head, or of a variant.

use super::doc;
use super::writer::Table;
use crate::attr::{Attr, Attrs, Key};
use crate::expand::glue::{glue, glue_at};
use crate::format::{CommandFlags, FieldFlags, Flags, Tag};

pub fn repeat<Of>(attr: &Attr) -> Flags<Of> {
    match attr.value.as_ref().and_then(|value| value.ident()) {
        Some(policy) if policy == "first" => Flags::REPEAT_FIRST,
        Some(policy) if policy == "last" => Flags::REPEAT_LAST,
        _ => Flags::REPEAT_ERROR,
    }
}

fn response_style(attr: &Attr) -> CommandFlags {
    match attr.value.as_ref().and_then(|value| value.ident()) {
        Some(style) if style == "lines" => CommandFlags::RESPONSE_LINES,
        Some(style) if style == "gcc" => CommandFlags::RESPONSE_GCC,
        Some(style) if style == "msvc" => CommandFlags::RESPONSE_MSVC,
        Some(style) if style == "rustc" => CommandFlags::RESPONSE_RUSTC,
        _ => CommandFlags::NONE,
    }
}

pub fn flags(attrs: &Attrs) -> CommandFlags {
    let own = |attr: &Attr| match attr.key {
        Key::Abbreviations => CommandFlags::ABBREVIATIONS,
        Key::SubcommandPrefixes => CommandFlags::SUBCOMMAND_PREFIXES,
        Key::OptionsFirst => CommandFlags::OPTIONS_FIRST,
        Key::LongOnly => CommandFlags::LONG_ONLY,
        Key::Slash => CommandFlags::SLASH,
        Key::IgnoreCase => CommandFlags::IGNORE_CASE,
        Key::Assign => CommandFlags::ASSIGN,
        Key::AllowDash => CommandFlags::ALLOW_DASH,
        Key::Getopt => {
            let repeat = CommandFlags::REPEAT_LAST.when(!attrs.has(Key::Repeat));
            CommandFlags::GETOPT | CommandFlags::ABBREVIATIONS | repeat
        }
        Key::Repeat => repeat(attr),
        Key::ResponseFiles => CommandFlags::RESPONSE_FILES | response_style(attr),
        Key::Hidden => CommandFlags::HIDDEN,
        Key::Deprecated => CommandFlags::DEPRECATED,
        Key::Version | Key::LongVersion => CommandFlags::VERSION,
        Key::PropagateVersion => CommandFlags::PROPAGATE_VERSION,
        Key::HelpIfEmpty => CommandFlags::HELP_IF_EMPTY,
        Key::Without => {
            CommandFlags::NO_HELP_OPTION.when(attr.says("help_option"))
                | CommandFlags::NO_HELP_SUBCOMMAND.when(attr.says("help_subcommand"))
                | CommandFlags::NO_VERSION_OPTION.when(attr.says("version_option"))
        }
        Key::NoHelp => CommandFlags::NO_HELP,
        Key::Multicall => CommandFlags::MULTICALL,
        Key::Completions => {
            CommandFlags::COMPLETIONS | CommandFlags::HIDDEN_COMPLETIONS.when(attr.value.is_some())
        }
        Key::Fallback => CommandFlags::FALLBACK,
        Key::External => CommandFlags::EXTERNAL,
        Key::Flatten => CommandFlags::FLATTEN,
        _ => CommandFlags::NONE,
    };
    attrs.iter().fold(CommandFlags::NONE, |flags, attr| flags | own(attr))
}

/// What a head says of a table that has fields with these flags.
pub fn kinds(fields: FieldFlags) -> CommandFlags {
    CommandFlags::HAS_FLATTENED.when(fields.has(FieldFlags::FLATTEN))
        | CommandFlags::HAS_SUBCOMMAND.when(fields.has(FieldFlags::SUBCOMMAND))
        | CommandFlags::HAS_POSITIONAL.when(fields.has(FieldFlags::POSITIONAL))
        | CommandFlags::HAS_LAST.when(fields.has(FieldFlags::LAST))
        | CommandFlags::HAS_UNKNOWN.when(fields.has(FieldFlags::UNKNOWN))
        | CommandFlags::HAS_REQUIRED.when(fields.has(FieldFlags::REQUIRED))
}

/// Starts the record of a struct or an enum, and writes all that it says of itself.
pub fn own_record(table: &mut Table, attrs: &Attrs, structure: CommandFlags) {
    table.command(flags(attrs) | structure, &[]);
    attrs.all(Key::Alias).for_each(|alias| table.prose(Tag::Alias, Some(alias)));
    table.prose(Tag::Name, attrs.get(Key::Name));
    entries(table, attrs);
}

/// All but the names.
pub fn entries(table: &mut Table, attrs: &Attrs) {
    attrs.iter().for_each(|attr| entry(table, attr));
    // A long version by itself is the only one.
    let tag = if attrs.has(Key::Version) { Tag::LongVersion } else { Tag::Version };
    table.prose(tag, attrs.get(Key::LongVersion));
    doc::write(table, attrs);
}

fn entry(table: &mut Table, attr: &Attr) {
    match (attr.key, &attr.value) {
        (Key::Assign, _) => table.prose(Tag::Assign, Some(attr)),
        (Key::EnvPrefix, _) => table.prose(Tag::EnvPrefix, Some(attr)),
        (Key::Heading, _) => table.prose(Tag::Heading, Some(attr)),
        (Key::Deprecated, _) => table.prose(Tag::Deprecated, Some(attr)),
        (Key::DisplayName, _) => table.prose(Tag::DisplayName, Some(attr)),
        (Key::Usage, _) => table.prose(Tag::Usage, Some(attr)),
        (Key::Epilog, _) => table.prose(Tag::Epilog, Some(attr)),
        (Key::LongEpilog, _) => table.prose(Tag::LongEpilog, Some(attr)),
        (Key::Prolog, _) => table.prose(Tag::Prolog, Some(attr)),
        (Key::SubcommandOf, _) => table.prose(Tag::Host, Some(attr)),
        (Key::Order, Some(rank)) => table.number(Tag::Order, rank),
        (Key::MaxWidth, Some(width)) => table.number(Tag::MaxWidth, width),
        (Key::Styles, Some(styles)) => table
            .compute_owned(Tag::Styles, glue_at!(styles.span() => __argkit::palette(&(#styles)))),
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
