//! Works out the new text of each file, and then writes them all.

mod dependency;
mod imports;
mod manifest;
mod markers;
mod plan;
mod unused;
mod write;

pub use dependency::Dependency;
pub use plan::{Listed, Plan};
pub use write::write;
