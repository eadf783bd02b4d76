//! The subcommand that starts with no word for it, and what it would make of a word before it has.

use super::state::Entrance;
use super::vocabulary::{Fallback, Options};
use crate::bind::{Match, Menu, Once, Reached, Spelling};
use crate::table::{CommandFlags, FieldFlags};
use crate::token::Kind;
use crate::value::Layer;

pub(crate) const PART: Fallback = Fallback { declares, is_pasted, has_whole_name, has_option };

/// The fallback, if no subcommand has been entered yet.
pub(crate) fn entrance(menu: &Menu<'_>, index: usize) -> Option<Entrance> {
    let variant = menu
        .with_flag(CommandFlags::FALLBACK)
        .filter(|_| menu.field.seen().layer == Layer::None)?;
    Some(Entrance { variant, reached: Reached::AsFallback, index })
}

/// Puts a question to the fallback of a command, which answers in its own dialect.
fn ask(options: &Options<'_>, question: &dyn Fn(&Options<'_>) -> bool) -> bool {
    let Some(menu) = options.scope.menu().filter(|_| !options.scope.is_deepest()) else {
        return false;
    };
    let mut answer = false;
    if let Some(Entrance { variant, reached, .. }) = entrance(&menu, 0) {
        let look = Once::new(|scope| {
            answer = question(&options.lookups.options(scope));
            false
        });
        menu.open(variant, reached, &look);
    }
    answer
}

fn declares(options: &Options<'_>, name: &[u8], in_any_form: bool) -> bool {
    ask(options, &|fallback| fallback.is_declared(name, in_any_form))
}

fn is_pasted(options: &Options<'_>, word: &[u8]) -> bool {
    ask(options, &|fallback| matches!(fallback.token(word).kind, Kind::Pasted))
}

/// Only a dialect asks, as no other has abbreviations.
fn has_whole_name(options: &Options<'_>, name: &[u8]) -> bool {
    ask(options, &|fallback| {
        fallback.dialect.is_some_and(|it| (it.is_whole_name)(fallback.scope, name))
            || has_whole_name(fallback, name)
    })
}

/// Whether a fallback reads a word as one name, and `test` holds for that option and for the depth of
/// the command that declares it. The built-in options are no command's.
fn reads(options: &Options<'_>, word: &[u8], test: &dyn Fn(Match<'_>, u8) -> bool) -> bool {
    ask(options, &|fallback| {
        let token = fallback.token(word);
        let Kind::Option(found) = token.kind else { return reads(fallback, word, test) };
        let depth = fallback.scope.home_of(found.field).opening().depth;
        !token.is_letter() && !found.field.has(FieldFlags::BUILT_IN) && test(found, depth)
    })
}

fn has_option(options: &Options<'_>, word: &[u8]) -> bool {
    matches!(word, [lead, _, ..] if lead.is_ascii_punctuation() && *lead != b'-')
        && reads(options, word, &|_, depth| depth > options.scope.opening().depth)
}

/// Whether a word is a long name from above that has lost a dash, and that only the dialect of the
/// fallback would let through. It would start the fallback, which nobody asked for.
pub(super) fn hides_a_lost_dash(options: &Options<'_>, word: &[u8]) -> bool {
    let here = options.scope;
    !word.starts_with(b"--")
        && !here.has(CommandFlags::GETOPT)
        && reads(options, word, &|found, depth| {
            found.spelling != Spelling::Short && depth <= here.opening().depth
        })
}
