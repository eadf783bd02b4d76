//! The impls that each derive writes.
//!
//! Imports run one way: `generics`, `output`, `const_checks`, `reading`, `fields`, `subcommands`,
//! and then a file for each derive.

mod args;
mod base;
mod choice;
mod const_checks;
mod fields;
mod generics;
mod one_of;
mod output;
mod reading;
mod subcommands;
mod to_args;

pub use args::args;
pub use choice::choice;
pub use one_of::one_of;
pub use to_args::to_args;
