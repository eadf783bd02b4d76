//! Control characters that carry style inside a text.
//!
//! They have no width, so colour cannot move a line break. They cannot be forged, since the control
//! characters in a user's words are escaped before they join a text.

#![cfg_attr(not(feature = "std"), allow(dead_code, reason = "only pages and errors are styled"))]

/// Starts a style of the program's own, as a terminal reads it. Only a `Measure` knows where it ends.
pub(crate) const ESCAPE: char = '\x1b';
/// The first of the marks, which `prose` sets round inline code.
const CODE: char = '\x0f';
/// Ends a style.
pub(crate) const PLAIN: char = '\x10';
pub(crate) const HEADING: char = '\x11';
/// What is typed as it stands.
pub(crate) const LITERAL: char = '\x12';
pub(crate) const NOTE: char = '\x13';
pub(crate) const ERROR: char = '\x14';
/// The user's word that is at fault.
pub(crate) const WRONG: char = '\x15';
/// What to type in its place.
pub(crate) const RIGHT: char = '\x16';
/// When the line wraps, it goes on under this place.
pub(crate) const HANG: char = '\x17';
/// The word before the usage line.
pub(crate) const USAGE: char = '\x18';
/// What stands for a value.
pub(crate) const PLACEHOLDER: char = '\x19';
/// Ends a placeholder. As that usually has no style, this usually ends none.
pub(crate) const FILLED: char = '\x1a';
/// Parts a row's name from its text.
pub(crate) const BESIDE: char = '\x1d';
/// Ends a paragraph or a row.
pub(crate) const END: char = '\x1e';
/// A space at which a line does not break.
pub(crate) const TIE: char = '\x1f';
pub(crate) const TIED: &str = "\x1f";

pub(crate) fn is_invisible(mark: char) -> bool {
    (CODE..=FILLED).contains(&mark)
}

/// The escape sequence of each mark from `PLAIN` to `FILLED`, padded with spaces to one length.
// One string, as a table of them would cost a relocation each.
pub(crate) type Palette = &'static str;

pub(crate) const USUAL_PALETTE: Palette = "\x1b[0m   \x1b[1;4m \x1b[1m   \x1b[2m   \x1b[1;31m\x1b[33m  \x1b[32m         \x1b[1;4m               ";

/// The escape sequence that shows a mark on a terminal.
pub(crate) fn ansi(palette: Palette, mark: char) -> &'static str {
    let length = palette.len() / (FILLED as usize + 1 - PLAIN as usize);
    let at = (mark as usize).wrapping_sub(PLAIN as usize).wrapping_mul(length);
    super::cut(palette.get(at..at.wrapping_add(length)).unwrap_or(""), b' ').0
}
