//! What a program says for itself, and what `verify()` finds wrong with its declaration.

use super::ErrorKind;
use super::problem::{Details, Fact};
use crate::bind::{Field, Scope};
use crate::help::label::{Path, Title};
use crate::styled::Escaped;

/// From a command's `validate`, `Command::error` or `Error::custom`.
#[derive(Debug, thiserror::Error)]
#[error("{}", Escaped::lines(if .0.trim().is_empty() { b"the line is refused" } else { .0.as_bytes() }))]
pub(crate) struct Complaint(pub String);

impl Fact for Complaint {
    fn describe(&self, problem: &mut Details) {
        problem.kind = ErrorKind::Custom;
    }
}

/// From `parse_over`. It has the title of an option that was given.
#[derive(Debug, thiserror::Error)]
#[error(
    "'{0}' is in a struct that cannot be merged with a base, as it is packed or is flattened by a type parameter or an alias of `Box`"
)]
pub(crate) struct Unmergeable(pub String);

/// A command with `help_if_empty` has no words.
#[derive(Debug, thiserror::Error)]
#[error("'{}' is given nothing", Path(.0))]
pub(crate) struct NoWords<'a>(pub &'a Scope<'a>);

impl Fact for NoWords<'_> {
    fn describe(&self, problem: &mut Details) {
        let has_subcommands = self.0.menu().is_some();
        problem.kind =
            if has_subcommands { ErrorKind::MissingSubcommand } else { ErrorKind::MissingRequired };
    }
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum DeclarationProblem<'a> {
    #[error("'{}' is a subcommand, and `completions` and `multicall` belong on the program", Path(.0))]
    NotTheProgram(&'a Scope<'a>),
    #[error("'{}' is a subcommand, and `subcommand_of` belongs on the program", Path(.0))]
    HostOfSubcommand(&'a Scope<'a>),
    #[error("'{}' has an option that shows its version, and no `version`", Path(.0))]
    NoVersion(&'a Scope<'a>),
    #[error("'{}' is required and would take the name of any subcommand; give it a `terminator`, or make it `global`", Title(*.0))]
    EndlessList(Field<'a>),
    #[error("the alias '{alias}' of '{}' is taken by another subcommand", Path(.scope))]
    AliasTaken { scope: &'a Scope<'a>, alias: &'a str },
    #[error("a relation of '{}' names '{name}', which is no other option of its command nor a global above it{}", Title(*.field), if .name.contains("no-") { "; the `no-` form of a switch does not count" } else { "" })]
    NoSuchOption { field: Field<'a>, name: &'a str },
    #[error("a condition compares '{}' with '{word}', which is no value of it, or is of a type with no `Display` nor `Debug`", Title(*.field))]
    NoSuchValue { field: Field<'a>, word: &'a str },
}

impl Fact for DeclarationProblem<'_> {
    fn describe(&self, problem: &mut Details) {
        problem.kind = match self {
            Self::NotTheProgram(_)
            | Self::HostOfSubcommand(_)
            | Self::NoVersion(_)
            | Self::EndlessList(_)
            | Self::NoSuchOption { .. }
            | Self::NoSuchValue { .. } => ErrorKind::Custom,
            Self::AliasTaken { .. } => ErrorKind::Conflict,
        };
    }
}
