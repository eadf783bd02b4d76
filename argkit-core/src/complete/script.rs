//! The script that makes a shell ask.

use std::path::{Path, PathBuf};
use std::{fmt, io};

use super::Shell;
use crate::bind::{Field, Scope};
use crate::help::host::Guest;
use crate::help::label::name_of;
use crate::os;
use crate::report::{ErrorKind, Report};
use crate::styled::Styled;
use crate::table::{CommandFlags, as_str};
use crate::value::choice::Choice;
use crate::value::{Fault, Input, Occurrence, Origin, Reason, Word};
use crate::view::Command;

/// The script that makes Tab work in one shell. `Display` gives its text.
#[derive(Clone, Debug)]
#[must_use]
pub struct CompletionScript {
    shell: Shell,
    program: String,
    is_answered: bool,
}

impl Command {
    /// The script that makes Tab work in `shell`, for the whole program. For an applet of a
    /// `multicall` program, it is the script for that applet's name.
    ///
    /// The script asks the program what to offer, so the program needs `#[command(completions)]`.
    /// Without that, all that the script does when it is loaded is to say so.
    #[inline]
    pub fn completions(&self, shell: Shell) -> CompletionScript {
        self.look(&|_, scope| CompletionScript::new(scope, shell))
    }
}

impl CompletionScript {
    /// The script for the program when it is installed under this name.
    pub fn program(self, name: impl Into<String>) -> Self {
        Self { program: name.into(), ..self }
    }

    /// Writes it in `folder`, making that if need be, under its [file name](Shell::file_name).
    ///
    /// # Errors
    ///
    /// When the file cannot be written.
    pub fn write_in(&self, folder: impl AsRef<Path>) -> io::Result<PathBuf> {
        os::write_in(folder.as_ref(), &self.shell.file_name(&self.program), &self.to_string())
    }

    #[inline]
    fn new(scope: &Scope<'_>, shell: Shell) -> Self {
        let (mut root, mut below) = (scope, scope);
        while let Some(parent) = root.parent() {
            (root, below) = (parent, root);
        }
        let named = if root.has(CommandFlags::MULTICALL) { below } else { root };
        let program =
            Guest::of(named).map_or_else(|| name_of(named).to_string(), |it| it.program());
        Self { shell, program, is_answered: root.has(CommandFlags::COMPLETIONS) }
    }
}

/// `--completions SHELL`. Like `--version`, it does not hide a mistake that came before it.
#[inline]
pub(super) fn print(report: &mut Report<'_>, scope: &Scope<'_>, field: Field<'_>, word: &Word) {
    let mut name = as_str(&word.bytes).to_owned();
    if scope.has(CommandFlags::IGNORE_CASE) {
        name.make_ascii_lowercase();
    }
    match Shell::from_word(&name) {
        Some(shell) if report.is_clean() => {
            report.end_with_text(
                ErrorKind::Version,
                &CompletionScript::new(scope, shell).to_string(),
            );
        }
        Some(_) => {}
        None => {
            let given = Occurrence::new(Input::Part(&word.bytes), Origin::line(word.index));
            report.invalid_value(scope, field, &given, Fault::new(Reason::NotAChoice));
        }
    }
}

impl fmt::Display for CompletionScript {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { shell, program, is_answered } = self;
        if *shell == Shell::Zsh {
            // This line knows no quotes, and would read a space or `=` as the end of the name.
            writeln!(f, "#compdef {}", program.replace([' ', '=', '\n'], "_"))?;
        }
        if !is_answered {
            let message = format!("{program}: no completions, as it lacks #[command(completions)]");
            let message = shell.quote(&message);
            return match shell {
                Shell::Nushell => writeln!(f, "print --stderr {message}"),
                Shell::PowerShell => writeln!(f, "Write-Warning {message}"),
                _ => writeln!(f, "echo {message} >&2"),
            };
        }
        // A checkout on Windows may have given the templates line ends that no shell takes.
        for line in shell.template().lines() {
            let line = line.replace("@ID@", &identifier(program));
            writeln!(f, "{}", line.replace("@NAME@", &shell.quote(program)))?;
        }
        Ok(())
    }
}

/// Letters and digits that no other name gives, for the names of the script's functions.
#[inline]
fn identifier(name: &str) -> String {
    let mut identifier = Styled::default();
    for byte in name.bytes() {
        match byte.is_ascii_alphanumeric() {
            true => write!(identifier, "{}", char::from(byte)),
            false => write!(identifier, "_{byte:02x}"),
        }
    }
    identifier.0
}

impl Shell {
    fn template(self) -> &'static str {
        match self {
            Self::Bash => include_str!("scripts/complete.bash"),
            Self::Zsh => include_str!("scripts/complete.zsh"),
            Self::Fish => include_str!("scripts/complete.fish"),
            Self::Elvish => include_str!("scripts/complete.elv"),
            Self::Nushell => include_str!("scripts/complete.nu"),
            Self::PowerShell => include_str!("scripts/complete.ps1"),
        }
    }

    /// A string literal in which the shell expands nothing.
    #[inline]
    fn quote(self, text: &str) -> String {
        // Nushell's single quotes have no escape, and its double ones expand nothing.
        let quote = if self == Self::Nushell { '"' } else { '\'' };
        let mut quoted = String::from(quote);
        for letter in text.chars() {
            match (self, letter) {
                (Self::Bash | Self::Zsh, '\'') => quoted.push_str("'\\'"),
                (Self::Fish, '\'' | '\\') | (Self::Nushell, '"' | '\\') => quoted.push('\\'),
                (Self::Elvish, '\'') | (Self::PowerShell, '\'' | '\u{2018}'..='\u{201b}') => {
                    quoted.push(letter);
                }
                _ => {}
            }
            quoted.push(letter);
        }
        quoted.push(quote);
        quoted
    }
}
