//! The names of a program that another runs as its subcommand, as cargo runs `cargo-ship`.

use super::label::name_of;
use crate::bind::Scope;
use crate::styled::Escaped;
use crate::table::{Tag, intern};

pub(crate) struct Guest {
    /// `cargo`
    pub host: &'static str,
    /// `ship`
    pub word: &'static str,
}

impl Guest {
    /// `None` unless the command is a program with `subcommand_of`. Its name need not repeat the host's.
    #[inline]
    pub fn of(scope: &Scope<'_>) -> Option<Self> {
        let host = scope.any_head(Tag::Host).filter(|_| scope.parent().is_none())?.text(Tag::Host);
        let name = intern(name_of(scope).to_string());
        let word = name.strip_prefix(host).and_then(|rest| rest.strip_prefix('-'));
        Some(Self { host, word: word.unwrap_or(name) })
    }

    /// The name of the file that the host looks for: `cargo-ship`.
    pub fn program(&self) -> String {
        format!("{}-{}", self.host, self.word)
    }
}

/// `cargo ship`
#[inline]
pub(crate) fn typed_name<'a>(scope: &Scope<'a>) -> Escaped<'a> {
    match Guest::of(scope) {
        Some(Guest { host, word }) => Escaped::long(intern(format!("{host} {word}")).as_bytes()),
        None => name_of(scope),
    }
}
