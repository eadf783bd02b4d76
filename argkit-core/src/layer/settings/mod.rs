//! Settings files: a key for each long name, and a table for each subcommand.

mod document;
mod keys;
mod load;
mod mistake;
mod occurrences;
mod offers;
mod path;
mod spelling;
mod values;

use super::sources::Settings;

pub(crate) const PART: Settings =
    Settings { offers: offers::all, finish: offers::finish, path_of: offers::path_of };
