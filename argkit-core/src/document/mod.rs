//! Man pages, Markdown and JSON. Each is drawn from a [`Command`], as help is, so none can disagree.
//!
//! `outline` puts a command's rows under their headings and `blocks` finds the lists, the tables and
//! the code in a doc comment. `man` with `roff`, `markdown` with `inline`, and `json` write the formats.

mod blocks;
mod date;
mod inline;
mod json;
mod man;
mod markdown;
mod outline;
mod roff;

pub use json::Json;
pub use man::Man;
pub use markdown::Markdown;

use crate::view::Command;

impl Command {
    /// Its man page. [`Man::write_all`] writes that of each subcommand too.
    pub fn man(&self) -> Man {
        Man::new(*self)
    }

    /// One Markdown page on it and on every command below it.
    pub fn markdown(&self) -> Markdown {
        Markdown(*self)
    }

    /// A description in JSON of it and of every command below it.
    pub fn json(&self) -> Json {
        Json(*self)
    }
}
