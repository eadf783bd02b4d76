//! The fields that no one declares, in the same format as those that someone does.

use super::format::{CommandFlags, FieldFlags, LONG, Tag};
use super::index::{OFFSET, STEP};

type Entries = &'static [(Tag, &'static str)];
type Source = &'static [(FieldFlags, Entries)];

macro_rules! encoded {
    ($source:expr) => {
        &encode::<{ length($source) }>($source)
    };
}

impl FieldFlags {
    /// The options that a command has without declaring them.
    pub(crate) const BUILT_IN: Self = Self::HELP.or(Self::VERSION).or(Self::COMPLETIONS);
    /// The options that print a text and end the run, and so have no value.
    pub(crate) const ENDS_RUN: Self = Self::BUILT_IN.or(Self::PRINT);
}

const NO_HEAD: (FieldFlags, Entries) = (FieldFlags::NONE, &[]);

/// A command has each of these if it has the record's flag.
pub(crate) const BUILTINS: &[u8] =
    encoded!(&[NO_HEAD, (FieldFlags::COMPLETIONS, COMPLETIONS), HELP, VERSION]);

/// The same, for `completions = hidden`.
pub(crate) const BUILTINS_WITH_HIDDEN_COMPLETIONS: &[u8] = encoded!(&[
    NO_HEAD,
    (FieldFlags::COMPLETIONS.or(FieldFlags::HIDDEN), COMPLETIONS),
    HELP,
    VERSION
]);

const COMPLETIONS: Entries = &[
    (Tag::Name, "--completions"),
    (Tag::Hint, "SHELL"),
    (Tag::Doc, "Print a script that makes Tab work in this shell."),
    (Tag::Choices, "bash\nzsh\nfish\nelvish\nnushell\npowershell"),
];

const HELP: (FieldFlags, Entries) = (
    FieldFlags::HELP.or(FieldFlags::FLAGGED),
    &[(Tag::Name, "-h"), (Tag::Name, "--help"), (Tag::Doc, "Print help.")],
);

const VERSION: (FieldFlags, Entries) = (
    FieldFlags::VERSION.or(FieldFlags::FLAGGED),
    &[(Tag::Name, "-V"), (Tag::Name, "--version"), (Tag::Doc, "Print the version.")],
);

/// The fields of an enum that is a command by itself.
pub(crate) const ONLY_SUBCOMMAND: &[u8] =
    encoded!(&[NO_HEAD, (FieldFlags::SUBCOMMAND.or(FieldFlags::REQUIRED), &[])]);

/// An enum with no variants.
pub(crate) const EMPTY_ENUM: &[u8] = encoded!(&[(FieldFlags::new(CommandFlags::ENUM.0), &[])]);

/// The table of an `external` variant: a head, and one list that takes every word.
pub(crate) const EXTERNAL: &[u8] = encoded!(&[
    (FieldFlags::new(CommandFlags::HAS_POSITIONAL.0), &[]),
    (
        FieldFlags::POSITIONAL.or(FieldFlags::REST).or(FieldFlags::STACKABLE),
        &[(Tag::Hint, "WORDS")],
    ),
]);

/// The table that `#[derive(Choice)]` would give `Shell`.
pub(crate) const SHELLS: &[u8] = encoded!(&[
    NO_HEAD,
    (FieldFlags::NONE, &[(Tag::Name, "bash")]),
    (FieldFlags::NONE, &[(Tag::Name, "zsh")]),
    (FieldFlags::NONE, &[(Tag::Name, "fish")]),
    (FieldFlags::NONE, &[(Tag::Name, "elvish")]),
    (FieldFlags::NONE, &[(Tag::Name, "nushell"), (Tag::Alias, "nu")]),
    (FieldFlags::NONE, &[(Tag::Name, "powershell"), (Tag::Alias, "pwsh")]),
]);

/// And `ColorChoice`.
pub(crate) const COLOR_CHOICES: &[u8] = encoded!(&[
    NO_HEAD,
    (FieldFlags::NONE, &[(Tag::Name, "auto")]),
    (FieldFlags::NONE, &[(Tag::Name, "always")]),
    (FieldFlags::NONE, &[(Tag::Name, "never")]),
]);

const ENTRY_HEADER: usize = 2;

const fn length(source: Source) -> usize {
    match source {
        [] => OFFSET,
        [(_, entries), rest @ ..] => STEP + entries_length(entries) + length(rest),
    }
}

const fn entries_length(entries: &[(Tag, &str)]) -> usize {
    match entries {
        [] => 0,
        [(_, text), rest @ ..] => ENTRY_HEADER + text.len() + entries_length(rest),
    }
}

const fn encode<const N: usize>(mut source: Source) -> [u8; N] {
    let (mut bytes, mut at) = ([0; N], OFFSET + source.len() * STEP);
    let mut in_index = put(&mut bytes, 0, &(at as u32).to_le_bytes());
    while let [(flags, entries), rest @ ..] = source {
        in_index = put(&mut bytes, in_index, &flags.or(name_flags(entries)).0.to_le_bytes());
        let mut entries = *entries;
        while let [(tag, text), rest @ ..] = entries {
            assert!(text.len() < LONG as usize);
            at = put(&mut bytes, at, &[*tag as u8, text.len() as u8]);
            at = put(&mut bytes, at, text.as_bytes());
            entries = rest;
        }
        in_index = put(&mut bytes, in_index, &(at as u32).to_le_bytes());
        source = rest;
    }
    bytes
}

const fn name_flags(entries: &[(Tag, &str)]) -> FieldFlags {
    match entries {
        [(Tag::Name | Tag::Alias, name), rest @ ..] => {
            FieldFlags::of_name(name.as_bytes()).or(name_flags(rest))
        }
        _ => FieldFlags::NONE,
    }
}

/// Writes `piece` at `at`, and says where it ends.
const fn put(bytes: &mut [u8], mut at: usize, mut piece: &[u8]) -> usize {
    while let [byte, rest @ ..] = piece {
        bytes[at] = *byte;
        (at, piece) = (at + 1, rest);
    }
    at
}
