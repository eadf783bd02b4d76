//! From a value back to words.
//!
//! ```text
//! write             drafts a line and parses it, until one gives the value
//! draft             goes through the commands of the value, and for each:
//!   entry           sets each field beside its value, and notes what the last line showed of it
//!   occurrence      spells it
//!   items           deals the items of a list into words
//!   settings        says what a settings file would add
//!   choose          says which fields the line holds
//!   stretch         puts their words in order
//!   join            keeps them from taking the word after them
//! arrange           joins the stretches of all the commands
//! blame             says why, if no line gives the value
//! ```

mod arrange;
mod blame;
mod choose;
mod demand;
mod draft;
mod entry;
mod items;
mod join;
mod notes;
mod occurrence;
mod parts;
mod settings;
mod shell;
mod stretch;
mod write;

use std::ffi::OsString;

use crate::args::{self, Args};
use crate::help::host::Guest;
use crate::os::Environment;
use crate::parse::Ending;
use crate::report::{Error, Purpose};
use crate::value::spell::Spelled;
pub use shell::shell_line;

/// A value that can be written back as the words that make it. Derive it, on the command and on
/// each type that the command flattens or has as a subcommand.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be written back as words",
    label = "needed here",
    note = "add `#[derive(argkit::ToArgs)]` to it"
)]
pub trait ToArgs {
    /// Words, without the program's name, that parse to an equal value.
    ///
    /// What equals its default is left out, unless a variable could change it. The words are checked
    /// by parsing them, so the declaration's `default`, `parse` and `validate` code runs a few times.
    ///
    /// # Errors
    ///
    /// When no words give this value, as when an item of a comma vector holds a comma.
    fn to_args(&self) -> Result<Vec<OsString>, Error>
    where
        Self: Args,
    {
        let is_comparable = !self.__differs(self);
        let program = Self::command();
        // The name tells a `subcommand_of` program which word to drop, and must choose no applet.
        let name = program.look(&|_, scope| Guest::of(scope)).map(|guest| guest.program());
        let parse = |words: &[OsString], purpose| {
            let other = parse_back::<Self>(name.as_deref().unwrap_or(""), words, purpose)?;
            Ok((other.__spell(), is_comparable && self.__differs(&other)))
        };
        write::words(program, &self.__spell(), is_comparable, &parse)
            .map_err(|it| Error::of(None, &it))
    }

    #[doc(hidden)]
    fn __spell(&self) -> Spelled;

    /// Whether the two are not known to be equal. A value that cannot be compared differs from itself.
    #[doc(hidden)]
    fn __differs(&self, other: &Self) -> bool;
}

impl<T: ToArgs> ToArgs for Box<T> {
    fn __spell(&self) -> Spelled {
        T::__spell(self)
    }

    fn __differs(&self, other: &Self) -> bool {
        T::__differs(self, other)
    }
}

/// Parses with an empty environment.
fn parse_back<T: Args>(name: &str, words: &[OsString], purpose: Purpose) -> Result<T, Error> {
    let mut words = [OsString::from(name)].into_iter().chain(words.iter().cloned());
    args::read(&mut words, Environment::EMPTY, purpose, Ending::Silent)
}
