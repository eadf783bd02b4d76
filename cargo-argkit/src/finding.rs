//! All that the tool says about a place in a program.

/// What needs a person: why, and then what to write.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, thiserror::Error)]
pub enum Task {
    #[error("`{name}` has no counterpart; {advice}")]
    Unsupported { name: String, advice: &'static str },
    #[error("`{0}` is not a setting that this tool knows; write what argkit's manual has for it")]
    UnknownSetting(String),
    #[error("the value of `{0}` is not plain to see; write argkit's spelling with a literal")]
    NotLiteral(String),
    #[error("this attribute cannot be read; write it in argkit's spelling")]
    Malformed,
    #[error("too many `cfg` conditions meet here; write its attributes for each case")]
    TooManyConditions,
    #[error(
        "`{0}` does not derive clap's traits here; declare it with `#[derive(Args)]`, or write its options in place"
    )]
    ForeignArgs(String),
    #[error(
        "`{0}` is another crate's `ValueEnum`; write `parse = f`, or copy it to an enum that derives `Choice`"
    )]
    ForeignChoice(String),
    #[error("this type is both a value and a subcommand; make one enum for each")]
    TwoRoles,
    #[error(
        "this parser is made of clap's parts; write `parse = f`, with `f: fn(&str) -> Result<T, impl Display>`"
    )]
    Parser,
    #[error("argkit has no such action for this type; make the field a `bool`, a count or a `Vec`")]
    Action,
    #[error(
        "clap stores this variable as it is, and argkit takes `true` for the switch being given; make the field a `bool` with `default = true`, which has a `--no-` form"
    )]
    OffByVariable,
    #[error(
        "this field cannot hold that many values; make it a `Vec`, or write `implicit = ..` for a bare option"
    )]
    Count,
    #[error(
        "argkit cannot store what clap did for the bare option; write `arity = 0..=1`, either with `implicit = ..` on an `Option<T>`, or alone on an `Option<Option<T>>`"
    )]
    Implicit,
    #[error(
        "argkit cannot read this default as clap does; write `default = ..` with a value of the field's type"
    )]
    Default,
    #[error("positionals stand in the order of their fields; move this one, and remove `index`")]
    Index,
    #[error(
        "argkit's `last` and `trailing` are for a `Vec` of plain words, and `trailing` for a command with no subcommands; make the field such a list, or use an `external` variant"
    )]
    Rest,
    #[error(
        "no argkit relation reaches far enough to say that {0}; see to it in `#[command(validate = f)]`, or after parsing"
    )]
    OutOfReach(String),
    #[error(
        "`{0}` is always required, so no line could keep `{1}`; make it an `Option` and write that, or do without"
    )]
    Required(String, String),
    #[error(
        "`{0}` is flattened into several commands, and a relation of this holds in only some; check it in their `#[command(validate = f)]`"
    )]
    Shared(String),
    #[error(
        "in argkit this belongs to the command around the enum; write what `{0}` becomes on `{1}`"
    )]
    Moves(String, String),
    #[error(
        "clap gives this field the value of the global `{0}` above it; remove it, and read the parent's"
    )]
    SharedGlobal(String),
    #[error(
        "this template is not a plain text; write `prolog` and `epilog` for what stands around the page, or `help_with = f` for another layout"
    )]
    Template,
    #[error("this implements clap's `{name}`; {advice}")]
    Impl { name: String, advice: &'static str },
    #[error("`{name}` is clap's; {advice}")]
    Item { name: String, advice: &'static str },
    #[error("argkit's `{owner}` has no `{method}`; {advice}")]
    Method { owner: &'static str, method: String, advice: &'static str },
    #[error(
        "this macro declares a type for clap; derive `Args` or `Choice` in it, with argkit's attributes"
    )]
    InMacro,
    #[error("an example here uses clap; write it for argkit")]
    Example,
    /// What an earlier run wrote in the source.
    #[error("{0}; then remove this comment")]
    Marked(String),
}

impl Task {
    /// Whether a later run finds it too, by the path of clap's that stays there.
    pub fn is_found_again(&self) -> bool {
        matches!(
            self,
            Self::Item { .. } | Self::Impl { .. } | Self::InMacro | Self::Example | Self::Marked(_)
        )
    }
}

/// What differs from now on, though nothing has to be done.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, thiserror::Error)]
pub enum Note {
    #[error("`{0}` only shaped clap's pages, and was removed")]
    Layout(String),
    #[error("argkit writes no script for Fig, so this one was removed")]
    Fig,
    #[error("this is no longer exported; other crates can import it from argkit")]
    Export,
    #[error(
        "a global that is repeated before and after a subcommand now adds up; clap kept the last level's"
    )]
    GlobalAddsUp,
    #[error("`--name=a b` now gives this option both words; clap gave it the first")]
    AttachedFirst,
    #[error("an empty value now gives this list no items; clap gave it one that is empty")]
    EmptyList,
    #[error("a variable for this option is now parted at white space")]
    PartedVariable,
    #[error("`--` is no longer taken as this option's value, unless it is attached")]
    EscapeAsValue,
    #[error("this option now takes every word up to its terminator; clap stopped at an option")]
    Terminator,
    #[error(
        "`-nvalue` is now the option `-n`, where there is one; clap gave that word to this positional"
    )]
    Dashes,
    #[error("a choice in another case is now stored as it is declared")]
    DeclaredCase,
    #[error("`{0}` no longer counts as present when it only has its default")]
    DefaultIsAbsent(String),
    #[error("`{0}` is now required here even beside an option that conflicts with it")]
    RequiredAnyway(String),
    #[error(
        "a word that names a subcommand now starts it, even after the words of a list, or after an option"
    )]
    SubcommandStarts,
    #[error("an external subcommand can no longer follow `--`")]
    ExternalAfterEscape,
    #[error("a line with no words now gets help even when a variable is set")]
    HelpDespiteVariables,
    #[error("a variable for this switch must now be a word such as `1`, `yes` or `false`")]
    Falsey,
    #[error("this value must now be UTF-8")]
    Utf8,
    #[error("argkit has this kind as `{0}` in some cases, and that kind for other mistakes too")]
    Kind(&'static str),
    #[error("argkit needs Rust {needed}, which is newer than this package's `rust-version`")]
    RustVersion { needed: &'static str },
}
