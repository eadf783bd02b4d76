//! The arguments of a usage line, where an option may go on taking words: each such list stands where it ends.

use super::label::Label;
use super::parts::{Below, Parts};
use super::usage::{self, is_open_list};
use super::{rest, subcommands};
use crate::bind::{Field, Scope};
use crate::layout::mark::{FILLED, LITERAL, PLACEHOLDER};
use crate::styled::Styled;
use crate::table::{CommandFlags, FieldFlags};

/// How the open lists of a command are kept from the words that it has beside them.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ending {
    /// They are followed by `--`, if by any positional.
    Escape,
    /// They follow the positionals.
    AfterPositionals,
    /// They are globals, and follow the subcommand.
    AfterSubcommand,
    /// They are followed by another option. One with `allow_dash` would take that, and so comes after it.
    Option,
}

#[inline]
pub(crate) fn arguments(
    parts: &Parts,
    scope: &Scope<'_>,
    below: Option<&Below<'_>>,
    out: &mut Styled,
) {
    let [mut options, mut placed, mut last] = [(); 3].map(|()| Styled::default());
    usage::options(parts, scope, below, &mut options);
    let is_listed = |it: &Field<'_>| options.as_str().contains(&Label(*it).to_string());
    let lists = || scope.listed().filter(|it| is_open_list(*it)).filter(is_listed);
    if lists().next().is_none() {
        return usage::in_turn(parts, scope, below, out);
    }
    for field in scope.listed().filter(|it| it.has(FieldFlags::POSITIONAL)) {
        let text = if rest::follows_escape(scope, field) { &mut last } else { &mut placed };
        usage::argument(parts, scope, below, field, text);
    }
    let needs_name = scope.shown_menu().is_some_and(|it| subcommands::is_needed(parts, &it));
    let is_past_options = scope.has(CommandFlags::OPTIONS_FIRST) && !placed.0.is_empty();
    // What follows a `--` is for the list that it starts, if there is one, and is no option.
    let starts_list =
        scope.field_with(FieldFlags::REST).is_some_and(|it| rest::follows_escape(scope, it));
    let can_escape = !starts_list && !placed.as_str().contains(LITERAL);
    let ending = match () {
        () if below.is_some() => Ending::Option,
        () if needs_name && lists().all(|it| it.has(FieldFlags::GLOBAL)) => Ending::AfterSubcommand,
        () if needs_name => Ending::Option,
        () if can_escape => Ending::Escape,
        () if is_past_options => Ending::Option,
        () => Ending::AfterPositionals,
    };

    let [mut open, mut closed, mut greedy] = [(); 3].map(|()| Styled::default());
    for field in scope.listed().filter(|it| !it.has(FieldFlags::POSITIONAL)) {
        let text = match is_open_list(field) {
            true if scope.allows_dash(field) => &mut greedy,
            true => &mut open,
            false => &mut closed,
        };
        usage::argument(parts, scope, below, field, text);
    }
    let (mut demanded, mut command) = (Styled::default(), Styled::default());
    usage::demanded(parts, scope, below, &mut demanded);
    usage::placeholder(parts, scope, below, &mut command);
    let is_demanded = |it: Field<'_>| demanded.as_str().contains(&Label(it).to_string());
    let mut early = "";
    // What relations call for goes with the greediest list in it.
    match lists().filter(|it| is_demanded(*it)).map(|it| scope.allows_dash(it)).max() {
        Some(true) => greedy.0.insert_str(0, demanded.as_str()),
        Some(false) => open.add(demanded.as_str()),
        None => early = demanded.as_str(),
    }
    let any_option = format!(" {PLACEHOLDER}<OPTION>{FILLED}");
    let [open, closed, greedy, placed, last, command] =
        [&open, &closed, &greedy, &placed, &last, &command].map(Styled::as_str);
    let escape = if placed.is_empty() { "" } else { " --" };
    let needs_closer = closed.is_empty() && early.is_empty() && greedy.is_empty();
    let closer = if needs_closer { &any_option } else { "" };
    let pieces = match ending {
        Ending::Escape => [closed, early, open, greedy, escape, placed, last, command],
        Ending::AfterPositionals => [closed, early, placed, open, greedy, last, command, ""],
        Ending::AfterSubcommand => [closed, early, placed, last, command, open, greedy, ""],
        Ending::Option => [open, closed, early, closer, greedy, placed, last, command],
    };
    pieces.into_iter().for_each(|piece| out.add(piece));
}
