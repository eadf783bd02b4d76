//! What an enum of subcommands may say of itself where it is not a command of its own.

use super::text::Buffer;
use crate::table::format::{CommandFlags, Tag};
use crate::table::record::{Table, as_str};

/// What an enum gives to the command that has it as a `subcommand` field.
pub(crate) const LENT: CommandFlags = CommandFlags::VERSION
    .or(CommandFlags::PROPAGATE_VERSION)
    .or(CommandFlags::COMPLETIONS)
    .or(CommandFlags::HIDDEN_COMPLETIONS)
    .or(CommandFlags::MULTICALL)
    .or(CommandFlags::HELP_IF_EMPTY)
    .or(CommandFlags::WITHOUT)
    .or(CommandFlags::NO_HELP);

/// Fails, in a constant, when an enum says what would be lost in a `subcommand` field.
#[track_caller]
pub const fn fits_a_field(table: &Table) {
    refuse(table, CommandFlags::NONE, "a `subcommand` field");
}

/// The same, for a `flatten` variant.
#[track_caller]
pub const fn fits_a_variant(table: &Table) {
    refuse(table, LENT, "a `flatten` variant");
}

#[track_caller]
const fn refuse(table: &Table, also: CommandFlags, place: &str) {
    if let Some(attribute) = lost(table, also) {
        let mut message = Buffer::<256>::EMPTY;
        message.push(b"`");
        message.push(attribute.as_bytes());
        message.push(b"` on this enum has no effect in ");
        message.push(place.as_bytes());
        message.push(b"; move it to the command or the subcommand that it is about");
        panic!("{}", as_str(message.bytes()));
    }
}

/// A `name` is not lost: as on a struct, it is for when the type is read as a whole program.
const fn lost(table: &Table, also: CommandFlags) -> Option<&'static str> {
    let head = table.head();
    if !head.flags.has(CommandFlags::ENUM) {
        return None;
    }
    let flags = head.flags.only(also.or(CommandFlags::DEPRECATED));
    let mut by_flag: &[_] = &[
        (CommandFlags::DEPRECATED, "deprecated"),
        (CommandFlags::VERSION, "version"),
        (CommandFlags::COMPLETIONS, "completions"),
        (CommandFlags::MULTICALL, "multicall"),
        (CommandFlags::NO_HELP, "no_help"),
        (CommandFlags::HELP_IF_EMPTY, "help_if_empty"),
        (CommandFlags::WITHOUT, "without"),
    ];
    while let [(flag, attribute), later @ ..] = by_flag {
        if flags.has(*flag) {
            return Some(attribute);
        }
        by_flag = later;
    }
    let mut entries = head.entries;
    while let Some(entry) = entries.pop() {
        return Some(match () {
            () if entry.is(Tag::Prolog) => "prolog",
            () if entry.is(Tag::LongEpilog) => "long_epilog",
            () if entry.is(Tag::Host) => "subcommand_of",
            // Text that is computed has always passed here, so a program may rely on that.
            () if entry.is_computed() => continue,
            () if entry.is(Tag::Alias) => "alias",
            () if entry.is(Tag::Usage) => "usage",
            () if entry.is(Tag::Epilog) => "epilog",
            () => continue,
        });
    }
    None
}
