//! The help page as a value, and pages that a program draws for itself.

use std::{fmt, io};

use super::Command;
use crate::bind::Scope;
use crate::help::row::Length;
use crate::layout::{any_width, table};
use crate::parse::help;
use crate::report::Report;
use crate::report::output::{Output, USUAL_WIDTH};
use crate::report::terminal::Stream;
use crate::table::Tag;

/// A command's help page. `Display` gives its text.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Help {
    command: Command,
    width: Option<usize>,
    is_short: bool,
    has_color: bool,
}

impl Command {
    /// The `--help` page: plain, and 80 columns wide unless `max_width` is less.
    pub fn help(&self) -> Help {
        Help { command: *self, width: None, is_short: false, has_color: false }
    }
}

impl Help {
    /// Wraps to this many columns, or to 20 if that is more.
    pub fn width(self, columns: usize) -> Self {
        Self { width: Some(columns.min(usize::MAX / 4)), ..self }
    }

    /// The `-h` page, which has only the first paragraph of each doc comment.
    pub fn short(self) -> Self {
        Self { is_short: true, ..self }
    }

    /// The page with its colours, as escape sequences, whatever the terminal and the environment say.
    pub fn ansi(self) -> Self {
        Self { has_color: true, ..self }
    }

    /// Writes it to stdout as `--help` would: in the terminal's colours, and at its width unless
    /// one is set.
    ///
    /// # Errors
    ///
    /// When stdout cannot be written to. A closed pipe is no error.
    #[inline]
    pub fn print(&self) -> io::Result<()> {
        let mut output = self.output();
        if let Some(width) = self.width {
            (output.columns, output.look.widest) = (Some(width), width);
        }
        if self.has_color {
            return io::Write::write_fmt(&mut io::stdout(), format_args!("{self}"));
        }
        output.flush_and_print(Stream::Stdout)
    }

    #[inline]
    fn output(&self) -> Output {
        let length = if self.is_short { Length::Short } else { Length::Long };
        let show =
            if self.command.wants_usual_page { help::show_usual_page } else { help::show_page };
        let mut output = self.command.look(&|parse, scope| {
            show(parse, scope, length);
            parse.report().take_output()
        });
        output.measure = Some(any_width);
        output.tables = Some(table::write_lines);
        output
    }
}

impl fmt::Display for Help {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let output = self.output();
        let width = self.width.unwrap_or(USUAL_WIDTH.min(output.look.widest));
        output.lay_out(f, width, self.has_color)
    }
}

/// Shows the page of a command that has `help_with`, and says whether this one has.
#[inline]
pub(crate) fn own_page(report: &mut Report<'_>, scope: &Scope<'_>) -> bool {
    let mut command = Command::of(scope);
    command.wants_usual_page = true;
    let page: Option<String> = scope.head(Tag::HelpWith).ask(Tag::HelpWith, &command);
    page.inspect(|page| report.end_with_page(page)).is_some()
}
