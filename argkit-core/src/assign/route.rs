//! Which command a word that is no option is for: this one, a subcommand, or one above.
//!
//! A word goes to the first of these that wants it: a subcommand that it names, a command above whose
//! subcommand it names, the fallback whose option it is, a positional, the `external` variant, the
//! fallback, the `unknown` list. What a step of a row has no place for goes back up. After a `--`, what
//! any subcommand has no place for goes to a `last` list above it.

use std::ops::ControlFlow::{Break, Continue};

use super::state::{Entrance, Flow, Footing, Line, Reader, Stop, Subcommands};
use super::{fallback, mistake};
use crate::bind::{Field, Menu, Presence, Reached, Scope, Seen, Variant};
use crate::fill::would_take;
use crate::report::subcommand::{SubcommandProblem, resembles_one};
use crate::report::{Barrier, ErrorKind, Hearing, Role};
use crate::table::CommandFlags;
use crate::token::dashes::Plain;
use crate::token::form::ESCAPE;
use crate::value::{Origin, Word};

pub(crate) const PART: Subcommands =
    Subcommands { route, watch: |report, scope, word| report.watch_value(scope, word), starts_one };

/// What a word names in a menu: a subcommand, or with no variant the built-in `help`.
fn lookup(menu: &Menu<'_>, word: &[u8]) -> Option<Option<Variant>> {
    let flags = || menu.scope.flags | menu.table.head().flags;
    let is_help = word.eq_ignore_ascii_case(b"help")
        && (word == b"help" || flags().has(CommandFlags::IGNORE_CASE));
    if is_help && menu.has_help() { Some(menu.named(word)) } else { menu.typed(word).map(Some) }
}

/// The menus of the commands that a fallback with no name shares its words with, the nearest first.
fn menus_around<'a>(scope: &'a Scope<'a>) -> impl Iterator<Item = &'a Menu<'a>> {
    scope.and_ancestors().take_while(|scope| scope.is_implied()).filter_map(|it| it.opening().menu)
}

pub(crate) fn starts_one(scope: &Scope<'_>, word: &[u8]) -> bool {
    let own = scope.menu();
    own.iter()
        .chain(scope.rows())
        .chain(menus_around(scope))
        .any(|menu| lookup(menu, word).is_some())
}

/// Whether a name, given two dashes, is an option of a command that a line through this one may pass.
/// `getopt` knows no such slips.
#[inline]
pub(crate) fn is_named_elsewhere(scope: &Scope<'_>, plain: &Plain<'_>) -> bool {
    let name = plain.with_dashes(2);
    let mut is_found = scope.and_ancestors().any(|scope| scope.find(name).is_some());
    // To open every subcommand would cost too much for each `-j4` or `-I../src`.
    if name.iter().all(|byte| byte.is_ascii_alphabetic() || matches!(byte, b'-' | b'_')) {
        scope.each_below(&mut |scope| is_found |= scope.find(name).is_some());
    }
    is_found && !scope.has(CommandFlags::GETOPT)
}

/// Whether a word is the built-in `help`, which a required positional takes only after `--`.
pub(crate) fn is_help(scope: &Scope<'_>, word: &[u8]) -> bool {
    scope.menu().is_some_and(|menu| matches!(lookup(&menu, word), Some(None)))
}

#[inline]
fn route(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) -> Option<Flow> {
    let (scope, menu) = (line.scope, line.scope.menu());
    // Past the options, a `--` still starts a `last` list.
    if scope.has(CommandFlags::HAS_LAST) && word.bytes == ESCAPE {
        return None;
    }
    if let Some(flow) = menu.and_then(|menu| by_name(reader, line, &menu, word)) {
        return Some(flow);
    }
    let is_escaped = reader.words.is_escaped;
    if !is_escaped && word.bytes == ESCAPE && is_for_last_list(line, menu) {
        line.escape(reader);
        return Some(Continue(()));
    }
    let goes_up = match is_escaped {
        false => is_for_above(reader, line, menu.is_some(), word),
        true => is_for_last_list(line, menu),
    };
    if goes_up {
        reader.words.put_back(word);
        return Some(Break(Stop::Above));
    }
    if menu.is_some()
        && line.takes_options(reader)
        && line.options.is_for_fallback(&word.bytes)
        && line.is_filled()
    {
        return to_fallback(reader, line, word);
    }
    match (menu, scope.opening().menu) {
        _ if line.places.next.is_some() => {
            reader.report.watch_value(scope, word);
            None
        }
        (Some(menu), _) => unnamed(reader, line, &menu, word),
        (None, Some(above)) if is_first_word(scope, word) => {
            refuse_first_word(reader, scope, above, word)
        }
        (None, _) => None,
    }
}

/// The word that chose a fallback is one that it has no place for, so it was likely meant for the menu `above`.
#[cold]
#[inline]
fn refuse_first_word(
    reader: &mut Reader<'_>,
    fallback: &Scope<'_>,
    above: &Menu<'_>,
    word: &Word,
) -> Option<Flow> {
    let is_escaped = reader.words.is_escaped;
    if fallback.has(CommandFlags::HAS_UNKNOWN) || is_escaped && above.typed(&word.bytes).is_none() {
        return None;
    }
    let quote = reader.report.quote(fallback, &word.bytes, word.index, Role::Stray);
    let barrier = match () {
        () if above.is_row() => Some(Barrier::Subcommand),
        () => above.scope.has(CommandFlags::OPTIONS_FIRST).then_some(Barrier::Positional),
    };
    let fact = match is_escaped {
        true => SubcommandProblem::Escaped(quote),
        false => SubcommandProblem::Misspelt { scope: above.scope, word: quote, barrier },
    };
    reader.report.add(above.scope, &Origin::line(word.index), &fact);
    Some(Continue(()))
}

/// A name starts its subcommand once the required positionals are filled. `help` does not wait.
fn by_name(
    reader: &mut Reader<'_>,
    line: &mut Line<'_>,
    menu: &Menu<'_>,
    word: &Word,
) -> Option<Flow> {
    let (variant, is_escaped) = (lookup(menu, &word.bytes)?, reader.words.is_escaped);
    if !line.is_filled() && (variant.is_some() || is_escaped) {
        line.taken_name = line.places.next.map(|positional| (variant, positional));
        return None;
    }
    // In `-- help reboot`, the `--` was only there to make `help` a value.
    if is_escaped && !(matches!(line.taken_name, Some((None, _))) && line.places.next.is_none()) {
        return None;
    }
    reader.words.is_escaped = false;
    let entrance = |variant| Entrance { variant, reached: Reached::Directly, index: word.index };
    Some(variant.map_or(Break(Stop::HelpCommand), |variant| line.enter(entrance(variant))))
}

#[inline]
fn is_for_above(reader: &mut Reader<'_>, line: &Line<'_>, has_menu: bool, word: &Word) -> bool {
    let scope = line.scope;
    // A fallback with no name leaves a first word that names a subcommand.
    let is_first = scope.is_implied() && line.places.count == 0;
    if is_first {
        if let Some((menu, named)) =
            menus_around(scope).find_map(|it| Some((it, lookup(it, &word.bytes)?)))
        {
            if !menu.is_row() {
                give_way(reader, scope, menu, named, word);
            }
            return true;
        }
    }
    if !scope.opening().is_in_row || !is_first && !line.is_filled() {
        return false;
    }
    // A word that this command has no place for was meant as the next in the row.
    let is_spare =
        !has_place(line, has_menu) && line.doubtful != word.index && !is_first_word(scope, word);
    is_spare || scope.rows().any(|row| row.typed(&word.bytes).is_some())
}

/// Whether the words after a `--` are for a command above. Of subcommands, only a fallback could take them.
fn is_for_last_list(line: &Line<'_>, menu: Option<Menu<'_>>) -> bool {
    let has_fallback = || menu.is_some_and(|menu| fallback::entrance(&menu, 0).is_some());
    line.scope.and_ancestors().skip(1).any(|it| it.has(CommandFlags::HAS_LAST))
        && !has_place(line, has_fallback())
}

fn has_place(line: &Line<'_>, has_menu: bool) -> bool {
    has_menu || line.places.next.is_some() || line.scope.has(CommandFlags::HAS_UNKNOWN)
}

/// Whether a fallback was entered for this very word, which the commands above have turned down.
fn is_first_word(scope: &Scope<'_>, word: &Word) -> bool {
    menus_around(scope).any(|menu| menu.field.seen().index as usize == word.index)
}

/// The line has begun as the fallback, and now names another subcommand, or `help`. It is read on as that.
#[cold]
#[inline]
fn give_way(
    reader: &mut Reader<'_>,
    fallback: &Scope<'_>,
    menu: &Menu<'_>,
    named: Option<Variant>,
    word: &Word,
) {
    menu.field.set_seen(Seen { presence: Presence::Excused, ..menu.field.seen() });
    if named.is_none() {
        return;
    }
    fallback.fields().for_each(Field::excuse);
    // An unknown option is what led to the fallback, and is the one mistake.
    if !reader.report.has(ErrorKind::UnknownOption) {
        let quote = reader.report.quote(fallback, &word.bytes, word.index, Role::Stray);
        let fact = SubcommandProblem::AfterFallback { fallback, word: quote };
        reader.report.add(menu.scope, &Origin::line(word.index), &fact);
    }
}

/// A word that names no subcommand, and that no positional has room for.
#[inline]
fn unnamed(
    reader: &mut Reader<'_>,
    line: &mut Line<'_>,
    menu: &Menu<'_>,
    word: &mut Word,
) -> Option<Flow> {
    let (scope, index, is_escaped) = (line.scope, word.index, reader.words.is_escaped);
    if let (started @ [_, _, ..], false) = (&menu.started(&word.bytes)[..], is_escaped) {
        let word = reader.report.quote(scope, &word.bytes, index, Role::Misspelling);
        reader.report.add_at(scope, index, &SubcommandProblem::Ambiguous { word, started });
        menu.field.excuse();
        (line.footing, reader.report.hearing) = (Footing::Lost, Hearing::Nothing);
        return Some(Continue(()));
    }
    if let Some(variant) = menu.with_flag(CommandFlags::EXTERNAL).filter(|_| !is_escaped) {
        match (line.doubtful == index).then(|| reader.words.peek()).flatten() {
            // In `--bogus x build`, the word before the name was meant as a value.
            Some(next) if menu.typed(next).is_some() => return Some(Continue(())),
            // The line is wrong already, so the subcommand can do without its first word.
            Some(_) => {}
            None => reader.words.put_back(word),
        }
        return Some(line.enter(Entrance { variant, reached: Reached::Directly, index }));
    }
    if let Some(flow) = to_fallback(reader, line, word).or_else(|| reader.keep_unknown(line, word))
    {
        return Some(flow);
    }
    menu.field.excuse();
    // How much of the word is shown depends on the positionals before it.
    reader.parts.waiting.get().inspect(|waiting| (waiting.share_out)(reader, line));
    let is_item = mistake::list_before(line, word)
        .is_some_and(|list| would_take(&reader.report, list, &word.bytes))
        && !resembles_one(scope, &word.bytes);
    let (quote, origin) =
        (reader.report.quote(scope, &word.bytes, index, Role::Stray), Origin::line(index));
    if is_escaped && menu.typed(&word.bytes).is_some() {
        reader.report.add(scope, &origin, &SubcommandProblem::Escaped(quote));
    } else if is_escaped {
        return None;
    } else if is_item && reader.words.peek().is_some() {
        // It is no positional, so it does not end the options of an `options_first` command.
        mistake::unexpected_word(reader, line, word);
    } else if line.doubtful + 1 == index && may_be_further_value(reader, line, word) {
        line.doubtful = index;
    } else if line.doubtful != index {
        let before = mistake::before(reader, line, word);
        reader.report.add(
            scope,
            &origin,
            &SubcommandProblem::Unknown { scope, word: quote, before },
        );
        (line.footing, reader.report.hearing) = (Footing::Lost, Hearing::Nothing);
    }
    Some(Continue(()))
}

/// In `--bogus 1 2 build`, an unknown option may have had several values.
#[inline]
fn may_be_further_value(reader: &mut Reader<'_>, line: &Line<'_>, word: &Word) -> bool {
    line.doubtful > 0
        && reader.words.peek().is_some_and(|next| !line.options.is_option(next))
        && !resembles_one(line.scope, &word.bytes)
}

fn to_fallback(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) -> Option<Flow> {
    let entrance = fallback::entrance(&line.scope.menu()?, word.index)?;
    reader.words.put_back(word);
    Some(line.enter(entrance))
}

pub(crate) fn option_to_fallback(
    reader: &mut Reader<'_>,
    line: &mut Line<'_>,
    word: &mut Word,
) -> Option<Flow> {
    if fallback::hides_a_lost_dash(&line.options, &word.bytes) {
        mistake::unknown_option(reader, line, word);
        return Some(Continue(()));
    }
    to_fallback(reader, line, word)
}

/// Whether a command reads on after one of its subcommands has ended: in a row, if that has given way, or
/// for a `last` list.
pub(crate) fn resumes(reader: &Reader<'_>, menu: &Menu<'_>) -> bool {
    menu.is_row()
        || menu.field.seen().presence == Presence::Excused
        || reader.words.is_escaped && menu.scope.has(CommandFlags::HAS_LAST)
}
