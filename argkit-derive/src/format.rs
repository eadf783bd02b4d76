//! The vocabulary of a table: the contract between the derive, which writes, and the core, which reads.
//!
//! Both crates hold this file, and a test keeps the two equal. Were it shared through a dependency,
//! one crate could not compile until the other had.
//!
//! ```text
//! table  = index, then the entries of each record (names first)
//! index  = offset, then flags and offset for each record: the head, and each field or variant
//! offset = u32: where the entries of one record end, and those of the next start
//! flags  = u64
//! entry  = tag: u8, length, text
//! length = u8, or else LONG and then u32
//! ```
//!
//! Numbers are little-endian. A table holds no pointer, so it costs no relocation at start-up.

#![allow(dead_code, reason = "each crate uses its own half")]

use core::marker::PhantomData;

/// Set in a tag when the entry holds, in place of its text, the `u16` to ask the table's function with.
pub const COMPUTED: u8 = 0x80;

/// Stands for a length of this much or more, which then follows in full.
pub const LONG: u8 = u8::MAX;

/// What an entry's text is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tag {
    Name,
    Alias,
    /// The `--no-` form of a name or an alias.
    Negation,
    Hint,
    Doc,
    /// What `-h` shows, where that is not the first line of the `Doc`.
    Summary,
    /// The rank of a row on its page, in decimal.
    Order,
    Heading,
    Deprecated,
    /// A default to be read as if typed. Each entry is one occurrence.
    Default,
    ShownDefault,
    ShownImplicit,
    /// On a flattened field with a default: asked what that default has for one member.
    MemberDefault,
    /// One to a line.
    Choices,
    Range,
    Delimiter,
    /// The word that ends an occurrence of several.
    Terminator,
    /// How a value of several items is typed, in a few words.
    Form,
    Env,
    /// A variable that `EnvPrefix` goes before.
    BareEnv,
    Prefix,
    Print,
    Complete,
    /// The word of `complete_as`.
    CompleteAs,
    Version,
    LongVersion,
    /// What stands before the version, in place of the command's path.
    DisplayName,
    Usage,
    Prolog,
    Epilog,
    LongEpilog,
    /// The escape sequence of each mark of style, one to a line.
    Styles,
    /// In decimal.
    MaxWidth,
    /// The program that runs this one as a subcommand of its own.
    Host,
    HelpWith,
    EnvPrefix,
    Assign,
    // Each entry names one other field: by its place among its siblings, in decimal, or as an option.
    Requires,
    Conflicts,
    Overrides,
    // Each entry is a condition: the place of a sibling, and `=word` if that must be its value.
    RequiredIf,
    DefaultIf,
    /// One for each `DefaultIf`: a NUL before each occurrence to read, or nothing if code has the value.
    DefaultThen,
    /// One for each `DefaultIf`.
    ShownDefaultThen,
    // A group holds the places of its fields, each a `u16`.
    AtMostOne,
    OneOf,
    AnyOf,
    AllOrNone,
}

/// A set of facts. `Of` says what they are about, so that no bit is read as another's.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Flags<Of>(pub u64, PhantomData<Of>);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OfField {}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OfCommand {}

/// Of a field, or of a word of a `Choice`.
pub type FieldFlags = Flags<OfField>;

/// Of a table's head, or of a variant.
pub type CommandFlags = Flags<OfCommand>;

/// What either may be. Bits 0 to 7.
impl<Of> Flags<Of> {
    pub const NONE: Self = Self::new(0);
    /// It stands for the members of another table.
    pub const FLATTEN: Self = Self::bit(0);
    pub const HIDDEN: Self = Self::bit(1);
    pub const DEPRECATED: Self = Self::bit(2);
    pub const ALLOW_DASH: Self = Self::bit(3);
    pub const REPEAT_ERROR: Self = Self::bit(4);
    pub const REPEAT_FIRST: Self = Self::bit(5);
    pub const REPEAT_LAST: Self = Self::bit(6);
    pub const REPEAT: Self = Self::REPEAT_ERROR.or(Self::REPEAT_FIRST).or(Self::REPEAT_LAST);
}

/// Bits 8 to 51.
impl FieldFlags {
    pub const POSITIONAL: Self = Self::bit(8);
    pub const REQUIRED: Self = Self::bit(9);
    /// Each occurrence adds to the value: a positional list too, and subcommands in a row.
    pub const STACKABLE: Self = Self::bit(10);
    pub const FLAGGED: Self = Self::bit(11);
    /// A switch that holds true or false.
    pub const BOOLEAN: Self = Self::bit(12);
    pub const COUNTER: Self = Self::bit(13);
    pub const NEGATABLE: Self = Self::bit(14);
    pub const OPTIONAL_VALUE: Self = Self::bit(15);
    /// The whole of a collection is one occurrence.
    pub const VECTOR: Self = Self::bit(16);
    /// One occurrence is made of items: a vector, an array or a tuple.
    pub const ITEMS: Self = Self::bit(17);
    pub const MAP: Self = Self::bit(18);
    /// One occurrence is several words; the slot knows how many.
    pub const ARITY: Self = Self::bit(19);
    pub const GLOBAL: Self = Self::bit(20);
    pub const REST: Self = Self::bit(21);
    pub const UNKNOWN: Self = Self::bit(22);
    pub const SUBCOMMAND: Self = Self::bit(23);
    pub const CONFIG: Self = Self::bit(24);
    pub const SECRET: Self = Self::bit(25);
    pub const TEXT_DEFAULT: Self = Self::bit(26);
    /// A flattened field that is left out until one of its members is given.
    pub const OPTIONAL: Self = Self::bit(27);
    /// A switch or a counter in an `Option`, to which off is not the same as absent.
    pub const THREE_WAY: Self = Self::bit(28);
    pub const PRINT: Self = Self::bit(29);
    // The built-in options.
    pub const HELP: Self = Self::bit(30);
    pub const VERSION: Self = Self::bit(31);
    pub const COMPLETIONS: Self = Self::bit(32);
    /// An option whose value is one word that is cut at a delimiter.
    pub const DELIMITED: Self = Self::bit(33);
    /// Each occurrence adds any number of elements, so that where one ends makes no difference.
    pub const MERGED: Self = Self::bit(34);
    /// A `rest` list that only a `--` starts.
    pub const LAST: Self = Self::bit(35);
    pub const TRIM: Self = Self::bit(36);
    pub const ATTACHED: Self = Self::bit(37);
    pub const IGNORE_CASE: Self = Self::bit(38);
    /// A `rest` list that only its own first word starts.
    pub const TRAILING: Self = Self::bit(39);
    pub const ALLOW_EMPTY: Self = Self::bit(40);
    /// It has a `conflicts` or an `overrides`.
    pub const NAMES_RIVAL: Self = Self::bit(41);
    /// A set or a map, to which an element adds nothing the second time.
    pub const DISTINCT: Self = Self::bit(42);
    /// Each word of its `arity` holds any number of items, as it declares a `delimiter`.
    pub const CUTS_WORDS: Self = Self::bit(43);
}

/// What a field says of help.
impl FieldFlags {
    // A `HELP` option that shows this page, by whichever of its names.
    pub const SHOWS_SHORT: Self = Self::bit(45);
    pub const SHOWS_LONG: Self = Self::bit(46);
    // What `hide` leaves out.
    pub const HIDE_DEFAULT: Self = Self::bit(47);
    pub const HIDE_CHOICES: Self = Self::bit(48);
    pub const HIDE_ENV: Self = Self::bit(49);
    pub const HIDE_SHORT: Self = Self::bit(50);
    pub const HIDE_LONG: Self = Self::bit(51);
}

/// What a command says of help.
impl CommandFlags {
    pub const HELP_IF_EMPTY: Self = Self::bit(44);
    /// The head of an enum in which a variant has an `Order`.
    pub const HAS_ORDER: Self = Self::bit(45);
    pub const NO_HELP_OPTION: Self = Self::bit(46);
    pub const NO_HELP_SUBCOMMAND: Self = Self::bit(47);
    pub const NO_VERSION_OPTION: Self = Self::bit(48);
    pub const WITHOUT: Self =
        Self::NO_HELP_OPTION.or(Self::NO_HELP_SUBCOMMAND).or(Self::NO_VERSION_OPTION);
}

/// Bits 8 to 51.
impl CommandFlags {
    // The kinds of field that a table has.
    pub const HAS_POSITIONAL: Self = Self::bit(8);
    pub const HAS_UNKNOWN: Self = Self::bit(9);
    pub const HAS_SUBCOMMAND: Self = Self::bit(10);
    pub const HAS_FLATTENED: Self = Self::bit(11);
    /// The head of an enum of subcommands.
    pub const ENUM: Self = Self::bit(12);
    /// The head of a `OneOf` enum.
    pub const ONE_OF: Self = Self::bit(13);
    pub const FALLBACK: Self = Self::bit(14);
    pub const EXTERNAL: Self = Self::bit(15);
    pub const VERSION: Self = Self::bit(16);
    pub const COMPLETIONS: Self = Self::bit(17);
    pub const NO_HELP: Self = Self::bit(18);
    pub const MULTICALL: Self = Self::bit(19);
    pub const ABBREVIATIONS: Self = Self::bit(20);
    pub const OPTIONS_FIRST: Self = Self::bit(21);
    pub const LONG_ONLY: Self = Self::bit(22);
    pub const SLASH: Self = Self::bit(23);
    pub const IGNORE_CASE: Self = Self::bit(24);
    pub const GETOPT: Self = Self::bit(25);
    /// The record has an `Assign` entry.
    pub const ASSIGN: Self = Self::bit(26);
    pub const RESPONSE_FILES: Self = Self::bit(27);
    pub const RESPONSE_LINES: Self = Self::bit(28);
    pub const RESPONSE_GCC: Self = Self::bit(49);
    pub const RESPONSE_MSVC: Self = Self::bit(50);
    pub const RESPONSE_RUSTC: Self = Self::bit(51);
    /// How the words of a response file are parted, if not in the usual way.
    pub const RESPONSE_STYLE: Self = Self::RESPONSE_LINES
        .or(Self::RESPONSE_GCC)
        .or(Self::RESPONSE_MSVC)
        .or(Self::RESPONSE_RUSTC);
    pub const HAS_REQUIRED: Self = Self::bit(29);
    /// The head of an enum in which a variant is the `FALLBACK`.
    pub const HAS_FALLBACK: Self = Self::bit(34);
    pub const PROPAGATE_VERSION: Self = Self::bit(33);
    pub const HIDDEN_COMPLETIONS: Self = Self::bit(30);
    pub const HAS_LAST: Self = Self::bit(31);
    pub const SUBCOMMAND_PREFIXES: Self = Self::bit(32);
}

impl<Of> Flags<Of> {
    pub const fn new(bits: u64) -> Self {
        Self(bits, PhantomData)
    }

    const fn bit(place: u32) -> Self {
        Self::new(1 << place)
    }

    /// One of bits 52 to 63. A record has that of each of its names, so a search skips most records unread.
    pub const fn of_name(name: &[u8]) -> Self {
        let last = if let [.., last] = name { *last as usize } else { 0 };
        Self::new(1 << 52 << ((name.len() + last) % 12))
    }

    /// Whether any of `flags` is in the set.
    pub const fn has(self, flags: Self) -> bool {
        self.0 & flags.0 != 0
    }

    pub const fn or(self, flags: Self) -> Self {
        Self::new(self.0 | flags.0)
    }

    pub const fn only(self, flags: Self) -> Self {
        Self::new(self.0 & flags.0)
    }

    pub const fn without(self, flags: Self) -> Self {
        Self::new(self.0 & !flags.0)
    }

    /// The set if `holds`, and else none.
    pub const fn when(self, holds: bool) -> Self {
        if holds { self } else { Self::NONE }
    }

    /// Those that a field and a command may both have, as flags of the other.
    pub const fn shared<Other>(self) -> Flags<Other> {
        Flags::new(self.0 & 0xff)
    }
}

impl<Of> core::ops::BitOr for Flags<Of> {
    type Output = Self;

    fn bitor(self, flags: Self) -> Self {
        self.or(flags)
    }
}

/// How many bytes of a name are its dashes, or what stands in their place.
#[inline]
pub const fn lead_length(name: &[u8]) -> usize {
    match name {
        [] => 0,
        [first, second, _, ..] if *first == *second => 2,
        _ => 1,
    }
}

/// Whether a name is one mark and one letter, like `-v` or `+é`.
#[inline]
pub const fn is_short(name: &[u8]) -> bool {
    // The first byte of a letter that is not ASCII starts with a 1 for each of its bytes.
    matches!(name, [_, first, rest @ ..] if rest.is_empty() || *first > 0x7f && first.leading_ones() as usize == rest.len() + 1)
}
