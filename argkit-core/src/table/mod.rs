//! A declaration as data: what the derive leaves in the program.

mod builtin;
pub mod check;
mod format;
mod intern;
mod record;

pub(crate) use builtin::{
    BUILTINS, BUILTINS_WITH_HIDDEN_COMPLETIONS, EXTERNAL, ONLY_SUBCOMMAND, SHELLS,
};
pub(crate) use format::{CommandFlags, FieldFlags, OfField, Tag, is_short, lead_length};
pub use intern::intern;
pub(crate) use record::{Computed, Entries, Entry, Head, Record, Records, as_str};
pub use record::{Question, Table};
