//! Why a settings file is not TOML, in terms of what its writer did.

/// None quotes the file, which may hold a secret.
#[derive(Debug, thiserror::Error)]
pub(crate) enum TomlMistake {
    #[error("text goes in quotes, as in key = 'text'")]
    Unquoted,
    #[error("write {0}, in lower case, or if text is meant put it in quotes")]
    Boolean(bool),
    #[error("to give no value leave the key out, or if text is meant put it in quotes")]
    Null,
    #[error("write a number as 1000 or 0.5, a list as [1, 2], and any other value in quotes")]
    Number,
    #[error("a number cannot start with 0; drop the zero, write 0o for octal, or put it in quotes")]
    LeadingZero,
    #[error("the key has no value; give it one, or leave the key out")]
    NoValue,
    #[error("# starts a comment, so the key has no value; text goes in quotes")]
    HashValue,
    #[error("a setting is written key = value, on one line and with no space in the key")]
    NoSetting,
    #[error("a setting is written key = value, with no dashes before the key")]
    CommandLine,
    #[error("it looks like JSON, and must be TOML: key = value, one to a line")]
    Json,
    #[error("the ``` of a Markdown page is no part of the settings; remove that line")]
    Fence,
    #[error("a comment starts with #")]
    Comment,
    #[error("a key goes in quotes unless it is only ASCII letters, digits, - and _")]
    KeyLetters,
    #[error("a table's heading is written [name] or [name.inner], on a line of its own")]
    Heading,
    #[error("only a comment that starts with # may follow a value on its line")]
    Trailing,
    #[error("a list goes in brackets, as in key = ['a', 'b']")]
    NoBrackets,
    #[error("a list is written ['a', 'b'], with one comma between items and a closing ]")]
    List,
    #[error("a table is written {{ a = 1, b = 2 }}, with one comma between entries")]
    InlineTable,
    #[error("a quote is not closed on its line")]
    OpenQuote,
    #[error("a triple quote on this line or above it is never closed")]
    OpenTripleQuote,
    #[error("a quote inside the text ends it; put the other kind of quotes around the text")]
    InnerQuote,
    #[error("in double quotes a backslash starts an escape; a Windows path goes in single quotes")]
    Backslash,
    #[error("only straight quotes go around text; write \" in place of each curly quote")]
    CurlyQuote,
    #[error("the line holds a no-break or wide space, where TOML takes only a plain one")]
    WideSpace,
    #[error("the line holds the character U+{:04X}, which cannot stand there", u32::from(*.0))]
    Character(char),
    #[error("the key or table is already set above; remove the duplicate key")]
    Duplicate,
    #[error("the key already has a value, so it cannot also be a table")]
    NotTable,
    #[error("its arrays or tables are nested too deeply")]
    TooDeep,
    /// In the words of the parser.
    #[error("it is not TOML: {0}")]
    Other(String),
}
