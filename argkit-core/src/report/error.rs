//! What a parse gives in place of a value: problems, or a page to print.

use std::fmt::{self, Display};
use std::io;
use std::mem::{self, ManuallyDrop};

use super::ErrorKind;
use super::declaration::Complaint;
use super::output::{Flow, Output, flush};
use super::problem::{Fact, Problem};
use super::terminal::Stream;
use crate::layout::mark::{END, ERROR, HANG, PLAIN, RIGHT};
use crate::styled::Styled;

/// Why there is no value: what is wrong with the line, or the help or version that it asked for.
///
/// `Display` is the plain text that [`print`](Self::print) would write. `Debug` reads the same, so
/// `?` in `main` looks right.
#[derive(thiserror::Error)]
#[error("{}", .0.output)]
pub struct Error(Box<Contents>);

#[derive(Default)]
struct Contents {
    problems: Vec<Problem>,
    output: Output,
}

impl Error {
    /// Takes at least one problem, and the usage that follows. `output` holds that usage, and may be empty.
    ///
    /// They are lent and swapped, as to own them on the way would link code to drop them.
    #[cold]
    #[inline]
    pub(crate) fn new(problems: &mut Vec<Problem>, output: &mut Output) -> Self {
        let mut text = Styled::default();
        for Problem(problem) in &*problems {
            // A page speaks for itself.
            if output.flow == Flow::Message {
                paragraph(format_args!("{ERROR}error"), &problem.message, &mut text);
            }
            paragraph(format_args!("  {RIGHT}tip"), &problem.tip, &mut text);
        }
        if !output.text.0.is_empty() {
            text.separate(0, "\x1e");
        }
        text.add(&output.text.0);
        output.text = text;
        let mut contents = Box::<Contents>::default();
        mem::swap(&mut contents.problems, problems);
        mem::swap(&mut contents.output, output);
        Self(contents)
    }

    /// One problem with no usage after it.
    #[cold]
    #[inline]
    pub(crate) fn of(index: Option<usize>, fact: &dyn Fact) -> Self {
        Self::new(&mut vec![Problem::of(index, fact)], &mut Output::default())
    }

    /// The program's own complaint, of kind [`ErrorKind::Custom`], where no [`Command`](crate::Command)
    /// is at hand. It has no usage after it, and the usual colours.
    pub fn custom(message: impl Display) -> Self {
        Self::of(None, &Complaint(message.to_string()))
    }

    /// Whether its text is a page, in place of its problems.
    pub(crate) fn is_page(&self) -> bool {
        self.0.output.flow != Flow::Message
    }

    /// The kind of the first problem.
    pub fn kind(&self) -> ErrorKind {
        self.0.problems.first().map_or(ErrorKind::Custom, Problem::kind)
    }

    /// Every independent problem, in the order typed, up to 20. Help and the version are one each.
    pub fn problems(&self) -> impl ExactSizeIterator<Item = &Problem> + Clone {
        self.0.problems.iter()
    }

    /// 0 for help and the version, and 2 for a wrong line.
    pub fn exit_code(&self) -> i32 {
        if self.kind().is_failure() { 2 } else { 0 }
    }

    /// Writes help and the version to stdout and all else to stderr, dressed for the terminal.
    ///
    /// # Errors
    ///
    /// When the stream cannot be written to. A closed pipe is no error: its reader has seen enough.
    #[inline]
    pub fn print(&self) -> io::Result<()> {
        self.0.output.flush_and_print(self.stream())
    }

    fn stream(&self) -> Stream {
        if self.kind().is_failure() { Stream::Stderr } else { Stream::Stdout }
    }

    /// Prints, and ends the process with [`exit_code`](Self::exit_code), or with 1 if help could
    /// not be written.
    #[inline(never)]
    pub fn exit(&self) -> ! {
        flush();
        self.write_and_exit()
    }

    /// For the parse calls, which come before a program's own output.
    #[inline(never)]
    pub(crate) fn write_and_exit(&self) -> ! {
        // Nothing here is freed, as the process ends.
        let (code, written) =
            (self.exit_code(), ManuallyDrop::new(self.0.output.print(self.stream())));
        if let (Err(error), 0) = (&*written, code) {
            let mut text = ManuallyDrop::new(Styled::default());
            writeln!(text, "error: cannot write to stdout: {error}");
            // There is nowhere left to say so if this fails too.
            mem::forget(Stream::Stderr.write(text.as_str()));
            std::process::exit(1)
        }
        std::process::exit(code)
    }
}

#[inline(never)]
fn paragraph(caption: fmt::Arguments<'_>, text: &Styled, out: &mut Styled) {
    if !text.0.is_empty() {
        write!(out, "{caption}:{PLAIN} {HANG}{text}{END}");
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
