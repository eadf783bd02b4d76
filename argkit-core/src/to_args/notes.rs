//! What is kept from one line to the next.

use std::collections::BTreeMap;

use crate::bind::Seen;
use crate::value::Layer;

/// The notes on the entries of one command, and on its subcommands.
#[derive(Default)]
pub(super) struct Notes {
    pub own: Vec<Note>,
    /// What settings files offer its fields, by their places.
    pub offers: BTreeMap<usize, Seen>,
    pub below: Vec<Notes>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Note {
    pub finding: Finding,
    /// What the last line left it to: its own words, a file or a default. `None` if that line had no
    /// place for it, as in a group that was not there.
    pub source: Option<Layer>,
    /// The default that the last line chose for it, and those that have gone wrong, as `default_bit`s.
    pub default: u64,
    pub wrong_defaults: u64,
    /// It went wrong when it was left to a file.
    pub has_wrong_setting: bool,
}

/// A field only ever moves down this list, so the lines come to an end.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Finding {
    /// As far as is known, it may be written or left out.
    #[default]
    Free,
    /// It went wrong when it was written.
    Avoided,
    /// It went wrong when it was left out.
    Needed,
}
