//! The packages to move, and their source files.

mod modules;
mod source;
mod workspace;

pub use modules::{Link, Program};
pub use source::{Place, Source};
pub use workspace::{Package, TargetKind, Workspace, is_clap_crate};
