//! The shells that have a script.

use std::path::Path;
use std::{env, fmt};

use crate::table::{SHELLS, Table};
use crate::value::choice::Choice;

/// A shell that [`Command::completions`](crate::Command::completions) can write a script for.
///
/// It is a [`Choice`], so a field may hold one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Shell {
    /// `bash`
    Bash,
    /// `zsh`
    Zsh,
    /// `fish`
    Fish,
    /// `elvish`
    Elvish,
    /// `nushell`, or `nu`
    Nushell,
    /// `powershell`, or `pwsh`
    PowerShell,
}

impl Shell {
    /// The user's own, which `SHELL` names. On Windows, where that is unset, PowerShell.
    #[inline]
    pub fn from_env() -> Option<Self> {
        match env::var_os("SHELL") {
            Some(path) => Self::from_word(Path::new(&path).file_stem()?.to_str()?),
            None => cfg!(windows).then_some(Self::PowerShell),
        }
    }

    /// What the file of a program's script is usually called, such as `tool.fish` or `_tool`.
    #[inline]
    pub fn file_name(&self, program: &str) -> String {
        let (before, after) = match self {
            Self::Bash => ("", ".bash"),
            Self::Zsh => ("_", ""),
            Self::Fish => ("", ".fish"),
            Self::Elvish => ("", ".elv"),
            Self::Nushell => ("", ".nu"),
            Self::PowerShell => ("_", ".ps1"),
        };
        [before, program, after].concat()
    }
}

impl Choice for Shell {
    const __TABLE: Table = Table::new(SHELLS);

    fn __at(place: usize) -> Option<Self> {
        let all =
            [Self::Bash, Self::Zsh, Self::Fish, Self::Elvish, Self::Nushell, Self::PowerShell];
        all.get(place).copied()
    }

    fn __place(&self) -> usize {
        *self as usize
    }
}

/// The name that it is typed as.
impl fmt::Display for Shell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_word())
    }
}
