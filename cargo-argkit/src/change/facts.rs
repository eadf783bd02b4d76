//! What is found in one place, and decides how another is spelled.

use std::collections::{BTreeMap, BTreeSet};

use crate::find::Place;

/// A declaration is named by its place in the model.
#[derive(Default, PartialEq)]
pub struct Facts {
    /// The imports that code still needs from clap.
    pub kept_imports: BTreeSet<usize>,
    /// The files that use the builder, in which `Command` is still clap's.
    pub builders: BTreeSet<usize>,
    /// The declarations whose `command()` goes into a man page or a script.
    pub documented: BTreeSet<usize>,
    /// Those that are asked for their name.
    pub asked_for_name: BTreeSet<usize>,
    /// Those that have a completion script.
    pub scripted: BTreeSet<usize>,
    /// The name that each is installed under, where a call says so.
    pub installed_as: BTreeMap<usize, String>,
    /// Those whose `command()` is called at all.
    pub inspected: BTreeSet<usize>,
    /// The enums that keep a `value_variants` of their own.
    pub own_variants: BTreeSet<Place>,
    /// Whether a type of the program stands for a shell.
    pub has_own_shells: bool,
}
