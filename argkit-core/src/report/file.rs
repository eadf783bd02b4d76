//! A response file or a settings file that cannot be read.

use std::io;

use super::ErrorKind;
use super::problem::{Details, Fact};
use super::quote::Quote;
use crate::styled::Escaped;

#[derive(Debug, thiserror::Error)]
#[error("cannot read the {kind} '{}'{}: {}", Escaped::long(.path), at(.why.line), Escaped::long(.why.cause.to_string().as_bytes()))]
pub(crate) struct FileProblem<'a> {
    pub kind: FileKind,
    pub path: &'a [u8],
    pub why: &'a Unreadable,
}

fn at(line: Option<usize>) -> String {
    line.map_or(String::new(), |line| format!(", line {line}"))
}

impl Fact for FileProblem<'_> {
    fn describe(&self, problem: &mut Details) {
        problem.kind = ErrorKind::File;
        problem.set_value(&Quote::open(self.path));
        if let (Cause::Absent, [b'~', b'/' | b'\\', ..]) = (&self.why.cause, self.path) {
            problem.tip.add("the shell left ~ alone, as it does in quotes and inside a word; write $HOME in its place");
        }
    }
}

#[derive(Clone, Copy, Debug, thiserror::Error)]
pub(crate) enum FileKind {
    #[error("response file")]
    Response,
    #[cfg(feature = "toml")]
    #[error("settings file")]
    Settings,
}

#[derive(Debug)]
pub(crate) struct Unreadable {
    pub cause: Cause,
    pub line: Option<usize>,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum Cause {
    #[error("there is no such file")]
    Absent,
    #[error("it is a folder")]
    Folder,
    #[error("{0}")]
    System(io::Error),
    #[error("it goes past the limit of 64 MiB for all files together")]
    TooLarge,
    #[error("it holds a NUL, so it is not text in one encoding; save it as UTF-8")]
    Nul,
    #[error("it is not UTF-8 or UTF-16, and may be in a legacy code page; save it as UTF-8")]
    NotUtf8,
    #[error("it is not valid UTF-{0}; save it as UTF-8")]
    NotWide(u8),
    #[error("it names itself, in a loop: {}", .0.join(" -> "))]
    Loop(Vec<String>),
    #[error("response files may nest only {0} deep")]
    TooDeep(usize),
    #[error("a curly quote does not group words; write \" in its place")]
    CurlyQuote,
    #[error("the quote {0} is not closed on its line")]
    OpenQuote(char),
    #[cfg(feature = "toml")]
    #[error("{message}{}", .advice.map_or(String::new(), |advice| format!("; {advice}")))]
    Toml { message: String, advice: Option<TomlAdvice> },
}

/// The likely cause of an error that TOML's own message hides.
#[cfg(feature = "toml")]
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub(crate) enum TomlAdvice {
    #[error("a Windows path goes in single quotes")]
    WindowsPath,
    #[error("write \" in place of each curly quote")]
    CurlyQuote,
    #[error("the line holds a no-break or wide space, where TOML takes only a plain one")]
    WideSpace,
}

impl Cause {
    pub fn on_line(self, line: usize) -> Unreadable {
        Unreadable { cause: self, line: Some(line) }
    }
}

impl From<Cause> for Unreadable {
    fn from(cause: Cause) -> Self {
        Self { cause, line: None }
    }
}

impl From<io::Error> for Unreadable {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::NotFound | io::ErrorKind::NotADirectory => Cause::Absent.into(),
            _ => Cause::System(error).into(),
        }
    }
}
