//! What may stand at the cursor: an option, a subcommand or a value.

use super::answer::{Answer, Case, Ending, Paths};
use super::values;
use crate::assign::{Footing, Line, Options, Reader, fallback, places, positional_shares};
use crate::bind::{Field, Name, Presence, Scope, Seen};
use crate::help::row::{self, Length};
use crate::help::subcommands::{HELP_DOC, names};
use crate::table::{CommandFlags, FieldFlags, Tag, as_str};
use crate::token::{Kind, Rest, Vocabulary};
use crate::value::Origin;

#[inline]
pub(super) fn all(reader: &Reader<'_>, line: &Line<'_>, answer: &Answer<'_>) {
    // Words that wait for their places exclude what their positionals would.
    for (field, _) in
        line.waiting.iter().flat_map(|batch| positional_shares::shares(line.scope, batch))
    {
        field.set_seen(Seen::new(&Origin::line(0), Presence::On));
    }
    line.scope.and_ancestors().for_each(Scope::sum_up_groups);
    if line.scope.has(CommandFlags::EXTERNAL) {
        answer.paths(0, Paths::All);
    } else if let Some((field, count)) = line.open_option {
        values::offer(line.scope, field, count, 0, answer);
        // Only an option can end a variable number of words.
        let may_end = field.has(FieldFlags::ARITY) && field.terminator().is_none();
        if may_end && count >= field.arity().min && !answer.typed.is_empty() {
            options(line.options, Some(field), answer);
            rest_of_option(line.options, answer);
        }
    } else if line.footing != Footing::Lost {
        next_word(reader, line, answer);
    }
}

#[inline]
fn next_word(reader: &Reader<'_>, line: &Line<'_>, answer: &Answer<'_>) {
    let (scope, typed, takes_options) = (line.scope, answer.typed, line.takes_options(reader));
    if takes_options && typed.starts_with(b"@") && scope.has(CommandFlags::RESPONSE_FILES) {
        return answer.paths(1, Paths::All);
    }
    let (next, mut is_option) = (line.places.next, false);
    if takes_options && !typed.is_empty() {
        options(line.options, None, answer);
        if line.options.knows(typed) {
            return rest_of_option(line.options, answer);
        }
        // One dash is a value, but far more often the start of a name.
        is_option = (typed == b"-" || line.options.is_option(typed))
            && !next.is_some_and(|next| line.scope.allows_dash(next));
    }
    let may_descend = !reader.words.is_escaped && line.takes_subcommands() && !scope.is_deepest();
    let menu = scope.shown_menu().filter(|menu| may_descend && !is_excluded(scope, menu.field));
    if !is_option {
        if may_descend && line.is_filled() {
            commands_in_reach(scope, menu.is_some(), answer);
        }
        positional_values(line, answer);
    }
    if let Some(menu) = menu.filter(|_| is_option || next.is_none()) {
        if let Some(fallback) = fallback::entrance(&menu, 0) {
            menu.look(fallback.variant, &mut |scope| {
                if !scope.has(CommandFlags::HIDDEN) {
                    next_word(reader, &Line::new(reader.parts, scope), answer);
                }
            });
        }
    }
    // Beside other candidates they would be a crowd, so they wait for their first mark.
    if takes_options && typed.is_empty() && answer.is_empty() && next.is_none() {
        options(line.options, None, answer);
    }
}

/// Whether the line has something that `field` conflicts with.
#[inline]
fn is_excluded<'a>(scope: &'a Scope<'a>, field: Field<'a>) -> bool {
    let mut rivals = field.and_owners().flat_map(|it| it.conflicts(scope));
    field.seen().presence == Presence::RuledOut || rivals.any(|rival| rival.seen().is_given())
}

/// Marks the globals that a step of a row conflicts with, as its own fields are gone by the next step.
#[inline]
pub(super) fn rule_out_globals(scope: &Scope<'_>) {
    scope.sum_up_groups();
    let rivals = scope.given().flat_map(|it| it.conflicts(scope));
    for global in rivals.filter(|it| !scope.owns(*it) && !it.seen().is_given()) {
        global.set_seen(Seen { presence: Presence::RuledOut, ..Seen::ABSENT });
    }
}

/// `current` is an option whose words are still being read.
#[inline]
fn options<'a>(options: Options<'a>, current: Option<Field<'a>>, answer: &Answer<'_>) {
    for field in options
        .scope
        .reachable()
        .filter(|it| !it.has(FieldFlags::HIDDEN) && !is_excluded(options.scope, *it))
    {
        let seen = field.seen();
        let is_used_up =
            (seen.is_set() || current == Some(field)) && !field.has(FieldFlags::STACKABLE);
        for name in field.names().filter(|name| !name.is_alias()) {
            let is_opposite =
                field.has(FieldFlags::NEGATABLE) && name.is_negation() == seen.is_given();
            if !is_used_up || is_opposite {
                option(options, &name, answer);
            }
        }
    }
}

/// Offers a name in the dialect's spelling, or as declared if it was begun that way.
#[inline]
fn option<'a>(options: Options<'a>, name: &Name<'a>, answer: &Answer<'_>) {
    let (scope, field) = (options.scope, name.field);
    // A nearer option may have taken the name over.
    let is_its = |text: &str| {
        let token = options.token(text.as_bytes());
        !token.is_letter() && matches!(token.kind, Kind::Option(found) if found.field == field)
    };
    let is_good = |text: &String| answer.fits(Case::of(scope), 0, text) && is_its(text);
    let Some(mut text) = [name.to_string(), name.declared().to_owned()].into_iter().find(is_good)
    else {
        return;
    };
    let mut ending = Ending::Closed;
    // Such a value counts only when attached. Where it is optional, a second Tab asks for it.
    if field.has(FieldFlags::OPTIONAL_VALUE | FieldFlags::ATTACHED)
        && !field.has(FieldFlags::FLAGGED | FieldFlags::ARITY)
    {
        ending = Ending::Open;
        if text.len() == answer.typed.len() || !field.has(FieldFlags::OPTIONAL_VALUE) {
            let marks = if name.is_short() { options.marks_after_letter() } else { scope.marks() };
            let mark = as_str(marks.get(..1).unwrap_or(&[]));
            text += if text.starts_with('/') { field.assign() } else { mark };
        }
    }
    answer.add(Case::of(scope), 0, &text, row::text(&field.record(), Length::Short), ending);
}

/// If the word names known options already, it may go on with a value.
#[inline]
fn rest_of_option(options: Options<'_>, answer: &Answer<'_>) {
    let (scope, typed) = (options.scope, answer.typed);
    let last = options.last_token(typed);
    let Kind::Option(option) = last.kind else { return };
    let at = match last.rest {
        Rest::Nothing if last.is_letter() => {
            return answer.add(Case::of(scope), 0, as_str(typed), "", Ending::Closed);
        }
        Rest::Nothing => return,
        // A finished `-o=` gives `=` as the value, but this one is about to go on.
        Rest::Letters(at) if matches!(&typed[at..], [it] if options.marks_after_letter().contains(it)) => {
            at + 1
        }
        Rest::Letters(at) | Rest::Value(at) => at,
    };
    if !option.field.has(FieldFlags::FLAGGED) || options.takes_boolean(&option) {
        values::offer(scope, option.field, 0, at, answer);
    }
}

/// Its own subcommands, and those that may follow it in a row.
#[inline]
fn commands_in_reach(scope: &Scope<'_>, has_own: bool, answer: &Answer<'_>) {
    if has_own {
        subcommands(scope, answer);
        if scope.menu().is_some_and(|menu| menu.has_help()) {
            answer.add(Case::of(scope), 0, "help", HELP_DOC, Ending::Closed);
        }
    }
    scope.rows().for_each(|row| subcommands(row.scope, answer));
}

#[inline]
pub(super) fn subcommands(scope: &Scope<'_>, answer: &Answer<'_>) {
    let Some(menu) = scope.shown_menu() else { return };
    menu.each_shown(&mut |command| {
        let summary = row::text(&command.head(Tag::Doc), Length::Short);
        names(command)
            .for_each(|name| answer.add(Case::of(scope), 0, name, summary, Ending::Closed));
    });
}

/// In `SRC... DEST` a word's place depends on how many follow it, so each that it may have counts.
#[inline]
fn positional_values(line: &Line<'_>, answer: &Answer<'_>) {
    let offer = |field: Field<'_>, count: usize| {
        if !field.has(FieldFlags::HIDDEN) && !is_excluded(line.scope, field) {
            values::offer(line.scope, field, count, 0, answer);
        }
    };
    let Some(next) = line.places.next else { return };
    let Some(batch) = line.waiting.filter(|_| !next.has(FieldFlags::REST)) else {
        return offer(next, 0);
    };
    let count = batch.count;
    let (mut earliest, mut end) = (0, 0_usize);
    for field in positional_shares::up_to_terminator(line.scope, batch.served) {
        end = end.saturating_add(places::size(field).max);
        if (earliest..end).contains(&count) {
            offer(field, count - earliest);
        }
        earliest += places::need(field);
    }
}
