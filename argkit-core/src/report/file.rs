//! A response file or a settings file that cannot be read.

use std::error::Error;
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

/// What the file is called.
#[derive(Clone, Copy, Debug, thiserror::Error)]
#[error("{0}")]
pub(crate) struct FileKind(pub(super) &'static str);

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
    #[error("it goes past the limit of {0} MiB for all files together")]
    TooLarge(u32),
    #[error("it goes past the limit of {0} files, which counts a file each time it is named")]
    TooMany(u32),
    #[error("it holds a NUL, so it is not text in one encoding; save it as UTF-8")]
    Nul,
    #[error("it is not UTF-8 or UTF-16, and may be in a legacy code page; save it as UTF-8")]
    NotUtf8,
    #[error("it is not valid UTF-{0}; save it as UTF-8")]
    NotWide(u8),
    /// One that only this sort of file can have. Boxed, so that the other sort links none of its words.
    #[error("{0}")]
    Mistake(Box<dyn Error>),
}

impl Cause {
    pub fn mistake(mistake: impl Error + 'static) -> Self {
        Self::Mistake(Box::new(mistake))
    }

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
    #[inline]
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::NotFound | io::ErrorKind::NotADirectory => Cause::Absent.into(),
            _ => Cause::System(error).into(),
        }
    }
}
