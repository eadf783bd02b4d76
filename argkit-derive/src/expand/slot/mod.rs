//! A field's slot: what the engine fills while it reads, and the glue empties afterwards.
//!
//! Imports run one way: `convert`, `create`, `take`.

mod convert;
mod create;
mod take;

pub use create::new;
pub use take::{by_condition, given, may_be_missing, note_condition, value};
