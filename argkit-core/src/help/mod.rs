//! A command in words: its labels, its usage line and its help page, as styled text.

pub(crate) mod around;
pub(crate) mod choices;
mod demands;
pub(crate) mod headings;
pub(crate) mod host;
pub(crate) mod label;
pub(crate) mod notes;
pub(crate) mod open_lists;
pub(crate) mod order;
pub(crate) mod page;
mod parts;
pub(crate) mod relations;
pub(crate) mod rest;
pub(crate) mod row;
pub(crate) mod subcommands;
pub(crate) mod usage;

pub(crate) use parts::Parts;
