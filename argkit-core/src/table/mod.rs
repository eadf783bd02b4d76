//! A declaration as data: what the derive leaves in the program.

mod builtin;
pub mod check;
mod format;
mod index;
mod intern;
mod record;

pub(crate) use builtin::{
    BUILTINS, BUILTINS_WITH_HIDDEN_COMPLETIONS, COLOR_CHOICES, EMPTY_ENUM, EXTERNAL,
    ONLY_SUBCOMMAND, SHELLS,
};
pub(crate) use format::{CommandFlags, FieldFlags, OfField, Tag, is_short, lead_length};
pub(crate) use index::{Row, Rows};
pub use intern::intern;
pub(crate) use record::{Computed, Entries, Entry, Head, Record, Records, as_str};
pub use record::{Question, Table};
