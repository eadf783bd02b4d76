//! From a value back to words.
//!
//! ```text
//! table, table_field   the value beside its declaration -> plan, with the words from occurrence
//! choose               plan and findings -> which fields a line holds
//! stretch, arrange     -> their order
//! write                parses that line, adds to the findings, and gives the words
//! outcome              or says why there are none
//! ```
//!
//! Only the first two files and this one know the engine.

mod arrange;
mod choose;
mod findings;
mod occurrence;
mod outcome;
mod plan;
mod shell;
mod stretch;
mod table;
mod table_field;
mod write;

use std::ffi::OsString;

use crate::args::{self, Args};
use crate::os::Environment;
use crate::parse::Ending;
use crate::report::unwritable::{Reason, Unwritable};
use crate::report::{Error, Purpose};
use crate::value::spell::Spelled;
use crate::view::Command;
use choose::Extent;
pub use shell::shell_line;
use write::{Parse, Writer};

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
        let parse = |words, extent| {
            let other = parse_back::<Self>(words, extent)?;
            Ok((other.__spell(), is_comparable && self.__differs(&other)))
        };
        write(Self::command(), &self.__spell(), is_comparable, &parse)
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

fn write(
    program: Command,
    value: &Spelled,
    is_comparable: bool,
    parse: Parse<'_>,
) -> Result<Vec<OsString>, Unwritable> {
    let plan = &table::plan(program, value);
    // Nothing could show that such a field had come back right.
    for (id, field) in plan.fields(plan.ids()).filter(|_| !is_comparable) {
        if let Some((type_name, _)) = plan.nodes[id].value.mute() {
            let (name, reason) = (field.title.clone(), Reason::NoDisplayNorEq(type_name));
            return Err(Unwritable::Field { name, reason });
        }
    }
    Writer { plan, value, parse }.write()
}

/// Parses with an empty environment, and under a name that chooses no `multicall` subcommand.
fn parse_back<T: Args>(words: Vec<OsString>, extent: Extent) -> Result<T, Error> {
    let mut words = [OsString::new()].into_iter().chain(words);
    let no_variables = Vec::<(OsString, OsString)>::new();
    let purpose = if extent == Extent::Barest { Purpose::Probe } else { Purpose::Parse };
    args::read(&mut words, Environment::Given(&no_variables), purpose, Ending::Silent)
}
