//! Takes each command of a line through the stages: `assign`, `layer`, `check`.

mod base;
pub(crate) mod command;
pub(crate) mod help;
pub(crate) mod opening;
pub(crate) mod print;
mod program;
mod state;
pub(crate) mod subcommand;
pub(crate) mod validate;

pub use base::Under;
pub(crate) use base::{Methods, Over};
pub(crate) use program::{Ending, Glue, Start, look, run};
pub(crate) use state::{Completions, Parse};
