//! The table of a type that another holds, or an empty one if it has none.
//!
//! Only the function that reads the type demands its trait. An incremental build would repeat that
//! error for each constant that demanded it too.

use std::marker::PhantomData;

use super::subcommands::Subcommands;
use crate::args::{Args, Group};
use crate::table::{EMPTY_ENUM, Table};

/// Each constant is the inherent one if `T` has the trait, and else that of [`NoTable`].
pub struct TableOf<T>(PhantomData<T>);

impl<T: Group> TableOf<T> {
    pub const GROUP: Table = T::TABLE;
}

impl<T: Args> TableOf<T> {
    pub const COMMAND: Table = T::__TABLE;
}

impl<T: Subcommands> TableOf<T> {
    pub const SUBCOMMANDS: Table = T::__TABLE;
}

pub trait NoTable {
    const GROUP: Table = Table::EMPTY;
    /// An enum's, as a `flatten` variant would refuse any other.
    const COMMAND: Table = Table::new(EMPTY_ENUM);
    const SUBCOMMANDS: Table = Table::EMPTY;
}

impl<T> NoTable for TableOf<T> {}
