//! The bytes that describe a declaration to the engine: a record for its head, and one for each member.
//!
//! Imports run one way: `nested`, `parts`, `writer`, `doc`, `head`, `shown`, `record`.

pub mod doc;
pub mod head;
pub mod nested;
mod parts;
pub mod record;
pub mod relations;
pub mod shown;
mod writer;

pub use writer::Table;
