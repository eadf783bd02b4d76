/// What sort of problem it is, apart from its wording.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The line asked for help.
    Help,
    /// The line asked for the version, a completion script, or what a `print` field prints.
    Version,
    /// No option has this name.
    UnknownOption,
    /// An abbreviation fits several options.
    AmbiguousOption,
    /// No subcommand has this name.
    UnknownSubcommand,
    /// The command needs a subcommand.
    MissingSubcommand,
    /// No positional has room for this word, or subcommands nest too deeply.
    UnexpectedPositional,
    /// Something that must be given was not.
    MissingRequired,
    /// An option that takes a value has none.
    MissingValue,
    /// An option that takes no value has one.
    UnexpectedValue,
    /// A value could not be converted or failed a check, or `to_args` could not spell one.
    InvalidValue,
    /// An option has too few or too many values.
    WrongCount,
    /// An option that may be given once was given again.
    Repeated,
    /// Two options exclude each other.
    Conflict,
    /// A response file or a settings file cannot be read.
    File,
    /// The program's own complaint: a command's `validate`, `Command::error` or `Error::custom`.
    Custom,
}

impl ErrorKind {
    pub(crate) fn is_failure(self) -> bool {
        !matches!(self, Self::Help | Self::Version)
    }
}
