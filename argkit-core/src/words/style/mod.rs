//! How the text of a response file is cut into words.

mod gcc;
mod lines;
mod msvc;
mod quoted;

use super::file::LineEnds;
use crate::bind::{Part, Scope};
use crate::report::response::ResponseMistake;
use crate::table::CommandFlags;

/// Cuts the word that a text starts with into the vector, and says how many bytes it took.
type Cut = fn(&[u8], &mut Vec<u8>) -> Result<usize, ResponseMistake>;

pub(crate) struct Style {
    /// Where the next word starts, from this place on.
    pub(super) find: fn(&[u8], usize) -> Option<usize>,
    pub(super) cut: Cut,
    pub(super) line_ends: LineEnds,
    /// An `@name` in the file names another file.
    pub(super) nests: bool,
}

/// The styles besides the usual one. Each is there only if some command declares it.
#[derive(Default)]
pub(crate) struct Styles {
    pub lines: Part<&'static Style>,
    pub gcc: Part<&'static Style>,
    pub msvc: Part<&'static Style>,
    pub rustc: Part<&'static Style>,
}

impl Styles {
    /// The style that a command declares, or inherits.
    pub(super) fn of(&self, scope: &Scope<'_>) -> &'static Style {
        let declared = match scope.flags.only(CommandFlags::RESPONSE_STYLE) {
            CommandFlags::RESPONSE_LINES => self.lines.get(),
            CommandFlags::RESPONSE_GCC => self.gcc.get(),
            CommandFlags::RESPONSE_MSVC => self.msvc.get(),
            CommandFlags::RESPONSE_RUSTC => self.rustc.get(),
            _ => None,
        };
        declared.unwrap_or(&USUAL)
    }
}

const USUAL: Style =
    Style { find: quoted::find, cut: quoted::cut, line_ends: LineEnds::Plain, nests: true };
pub(crate) const LINES: Style = Style { find: lines::find_filled, cut: lines::cut, ..USUAL };
pub(crate) const GCC: Style =
    Style { find: gcc::find, cut: gcc::cut, line_ends: LineEnds::Kept, nests: true };
pub(crate) const MSVC: Style = Style { find: msvc::find, cut: msvc::cut, ..USUAL };
pub(crate) const RUSTC: Style =
    Style { find: lines::find_any, cut: lines::cut, line_ends: LineEnds::Kept, nests: false };
