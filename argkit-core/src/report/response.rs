//! What is wrong with the words of a response file, or with the way that files name each other.

use super::file::FileKind;

pub(crate) const RESPONSE_FILE: FileKind = FileKind("response file");

/// None quotes the file, which may hold a secret.
#[derive(Debug, thiserror::Error)]
pub(crate) enum ResponseMistake {
    #[error("it names itself, in a loop: {}", .0.join(" -> "))]
    Loop(Vec<String>),
    #[error("response files may nest only {0} deep")]
    TooDeep(usize),
    #[error("a curly quote does not group words; write \" in its place")]
    CurlyQuote,
    #[error("the quote {0} is not closed on its line")]
    OpenQuote(char),
    #[error(
        "a backslash does not escape a quote here, as it does for gcc and MSVC; \
         in place of \\\"..\\\" write '\"..\"'"
    )]
    EscapedQuotes,
}
