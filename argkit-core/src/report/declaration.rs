//! What a program says for itself, and what `verify()` finds wrong with its declaration.

use super::ErrorKind;
use super::problem::{Details, Fact};
use crate::bind::Scope;
use crate::help::label::Path;
use crate::styled::Escaped;

/// From a command's `validate`, or from `Command::error`.
#[derive(Debug, thiserror::Error)]
#[error("{}", Escaped::lines(if .0.trim().is_empty() { b"the line is refused" } else { .0.as_bytes() }))]
pub(crate) struct Complaint(pub String);

impl Fact for Complaint {
    fn describe(&self, problem: &mut Details) {
        problem.kind = ErrorKind::Custom;
    }
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum DeclarationProblem<'a> {
    #[error("'{}' is a subcommand, and `completions` and `multicall` belong on the program", Path(.0))]
    NotTheProgram(&'a Scope<'a>),
    #[error("the alias '{alias}' of '{}' is taken by another subcommand", Path(.scope))]
    AliasTaken { scope: &'a Scope<'a>, alias: &'a str },
}

impl Fact for DeclarationProblem<'_> {
    fn describe(&self, problem: &mut Details) {
        problem.kind = match self {
            Self::NotTheProgram(_) => ErrorKind::Custom,
            Self::AliasTaken { .. } => ErrorKind::Conflict,
        };
    }
}
