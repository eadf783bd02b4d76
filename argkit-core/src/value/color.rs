//! The usual words of a `--color` option.

use std::fmt;

use super::choice::Choice;
use crate::table::{COLOR_CHOICES, Table};

/// When a program colours its own output. It is a [`Choice`], so a field may hold one.
///
/// It has no say in the colours of help and errors, which follow the terminal.
///
/// It will get no further variant, so a `match` needs no `_`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum ColorChoice {
    /// `auto`: on a terminal.
    #[default]
    Auto,
    /// `always`
    Always,
    /// `never`
    Never,
}

impl Choice for ColorChoice {
    const __TABLE: Table = Table::new(COLOR_CHOICES);

    fn __at(place: usize) -> Option<Self> {
        [Self::Auto, Self::Always, Self::Never].get(place).copied()
    }

    fn __place(&self) -> usize {
        *self as usize
    }
}

/// The word that it is typed as.
impl fmt::Display for ColorChoice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_word())
    }
}
