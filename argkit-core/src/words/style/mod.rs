//! How the text of a response file is cut into words.

mod gcc;
mod lines;
mod msvc;
mod quoted;

use super::file::LineEnds;
use crate::bind::Scope;
use crate::report::response::ResponseMistake;
use crate::table::CommandFlags;

/// Cuts the word that a text starts with into the vector, and says how many bytes it took.
type Cut = fn(&[u8], &mut Vec<u8>) -> Result<usize, ResponseMistake>;

pub(super) struct Style {
    /// Where the next word starts, from this place on.
    pub find: fn(&[u8], usize) -> Option<usize>,
    pub cut: Cut,
    pub line_ends: LineEnds,
    /// An `@name` in the file names another file.
    pub nests: bool,
}

/// The style that a command declares, or inherits.
pub(super) fn of(scope: &Scope<'_>) -> &'static Style {
    match scope.flags.only(CommandFlags::RESPONSE_STYLE) {
        CommandFlags::RESPONSE_LINES => {
            &Style { find: lines::find_filled, cut: lines::cut, ..USUAL }
        }
        CommandFlags::RESPONSE_GCC => {
            &Style { find: gcc::find, cut: gcc::cut, line_ends: LineEnds::Kept, nests: true }
        }
        CommandFlags::RESPONSE_MSVC => &Style { find: msvc::find, cut: msvc::cut, ..USUAL },
        CommandFlags::RESPONSE_RUSTC => &Style {
            find: lines::find_any,
            cut: lines::cut,
            line_ends: LineEnds::Kept,
            nests: false,
        },
        _ => &USUAL,
    }
}

const USUAL: Style =
    Style { find: quoted::find, cut: quoted::cut, line_ends: LineEnds::Plain, nests: true };
