//! What each path in the sources stands for: an item of the program, or one of clap's.

mod clap;
mod constant;
mod resolve;
mod scope;
mod tokens;

pub use constant::{arguments, bare, function_in, last_name, literal, tail};
pub use resolve::{Meaning, Space};
pub use scope::{Defined, Import, Names};
pub use tokens::paths_in;
