//! A declaration, to be looked at. Man pages, Markdown, JSON and `help_with` all read this one view,
//! which is drawn by the same code as the help page.

mod arg;
mod command;
mod cycle;
mod help;
pub(crate) mod relations;
mod styles;
pub(crate) mod verify;

pub use arg::Arg;
pub use command::Command;
pub use help::Help;
pub(crate) use help::own_page;
pub use styles::{Styles, palette};
