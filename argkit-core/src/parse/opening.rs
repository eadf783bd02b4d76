//! What comes before a command's first word is read.

use super::help;
use super::state::Parse;
use crate::bind::Scope;
use crate::help::host::Guest;
use crate::help::row::Length;
use crate::report::Purpose;
use crate::report::declaration::NoWords;
use crate::table::CommandFlags;
use crate::value::Word;

#[inline]
pub(crate) fn begin(parse: &mut Parse<'_>, scope: &Scope<'_>) {
    drop_own_name(parse, scope);
    help_if_empty(parse, scope);
}

/// For `cargo ship`, cargo runs `cargo-ship ship`.
#[inline]
fn drop_own_name(parse: &mut Parse<'_>, scope: &Scope<'_>) {
    let words = &mut parse.reader.words;
    if Guest::of(scope).is_some_and(|guest| words.peek() == Some(guest.word.as_bytes())) {
        words.advance(&mut Word::default());
    }
}

/// The page does not hide a mistake that came before it.
#[inline]
fn help_if_empty(parse: &mut Parse<'_>, scope: &Scope<'_>) {
    let is_heard = parse.report().is_clean() && parse.report().purpose == Purpose::Parse;
    let words = &mut parse.reader.words;
    // A fallback with no name shares the `--` that its parent has read.
    if scope.has(CommandFlags::HELP_IF_EMPTY)
        && is_heard
        && !words.is_escaped
        && words.peek().is_none()
    {
        help::show_page(parse, scope, Length::Short);
        parse.report().blame_page_on(&NoWords(scope));
    }
}
