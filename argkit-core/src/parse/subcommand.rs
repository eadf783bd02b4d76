//! Going down into a subcommand: to read it, or to show its help.

use super::state::{Parse, Subcommands};
use super::{command, help};
use crate::assign::{Entrance, Footing, Line, Stop, fallback, route};
use crate::bind::{Once, Presence, Reached, Scope, Seen};
use crate::help::page;
use crate::help::row::Length;
use crate::report::output::Flow;
use crate::report::subcommand::SubcommandProblem;
use crate::report::{ErrorKind, Hearing, Role};
use crate::table::{Tag, lead_length};
use crate::token::form;
use crate::value::{Origin, Word};

pub(crate) const PART: Subcommands = Subcommands { begin, follow, finish };

#[inline]
fn follow(parse: &mut Parse<'_>, line: &mut Line<'_>, stop: Stop) -> bool {
    match (stop, line.entrance) {
        (Stop::Enter, Some(entrance)) => return enter(parse, line, entrance),
        (Stop::Help(length), _) => help_option(parse, line, length),
        (Stop::HelpCommand, _) => match parse.completing() {
            Some(completions) => (completions.offer_topics)(parse, line.scope),
            None => help_command(parse, line.scope),
        },
        _ => {}
    }
    false
}

/// Reads a subcommand, and says whether its parent reads on.
#[inline]
fn enter(
    parse: &mut Parse<'_>,
    line: &mut Line<'_>,
    Entrance { variant, reached, index }: Entrance,
) -> bool {
    let Some(menu) = line.scope.menu() else { return false };
    let presence = if reached == Reached::AsFallback { Presence::Off } else { Presence::On };
    menu.field.set_seen(Seen::new(&Origin::line(index), presence));
    if line.scope.is_deepest() {
        let (depth, name) = (line.scope.opening().depth.into(), variant.record.text(Tag::Name));
        let origin = if index > 0 { Origin::line(index) } else { Origin::NOWHERE };
        parse.report().add(line.scope, &origin, &SubcommandProblem::TooDeep { depth, name });
        (line.footing, parse.report().hearing) = (Footing::Lost, Hearing::Nothing);
        return true;
    }
    // Only in a row can the parent have more positionals.
    if let (Some(waiting), false) = (parse.features.assign.waiting.get(), menu.is_row()) {
        (waiting.share_out)(&mut parse.reader, line);
    }
    let read = Once::new(|scope| {
        if !parse.report().is_clean() && reached != Reached::AsFallback {
            parse.report().reconsider_in(scope);
        }
        command::read(parse, scope)
    });
    menu.open(variant, reached, &read);
    if let Some(report) = parse.features.rejection.take() {
        report(parse, line.scope.opening().program, Some((&menu, variant)));
    }
    note_escape(parse, line);
    route::resumes(&parse.reader, &menu)
}

#[inline]
fn begin(parse: &mut Parse<'_>, line: &mut Line<'_>) -> bool {
    note_escape(parse, line);
    parse.features.applet.get().is_none_or(|start| start(parse, line))
}

/// Another command may have read the `--`: the one above a fallback, or a step of a row.
fn note_escape(parse: &mut Parse<'_>, line: &mut Line<'_>) {
    if parse.reader.words.is_escaped {
        line.escape(&mut parse.reader);
    }
}

/// Enters the subcommand that the program's own name chooses.
#[inline]
pub(crate) fn start_applet(parse: &mut Parse<'_>, line: &mut Line<'_>) -> bool {
    let applet = line.scope.menu().and_then(|menu| menu.applet());
    applet.is_none_or(|variant| {
        enter(parse, line, Entrance { variant, reached: Reached::AsApplet, index: 0 })
    })
}

#[inline]
fn finish(parse: &mut Parse<'_>, line: &mut Line<'_>) {
    let scope = line.scope;
    let Some(menu) = scope.menu().filter(|menu| menu.field.seen().lacks_value()) else { return };
    if let Some(fallback) = fallback::entrance(&menu, 0) {
        let hearing = parse.report().hearing;
        enter(parse, line, fallback);
        parse.report().hearing =
            if line.footing == Footing::Lost { hearing } else { parse.report().hearing };
    } else if menu.field.is_always_required() {
        let taken = line
            .taken_name
            .and_then(|(it, positional)| Some((it?.record.text(Tag::Name), positional)));
        parse.report().add(scope, &Origin::NOWHERE, &SubcommandProblem::Missing { scope, taken });
        menu.field.excuse();
    }
}

/// `--help add`, and `add --help` where a required positional took `add`.
#[cold]
#[inline]
fn help_option(parse: &mut Parse<'_>, line: &Line<'_>, length: Length) {
    #[inline]
    fn show(parse: &mut Parse<'_>, scope: &Scope<'_>, length: Length) {
        if !follow_name(parse, scope, &mut |parse, scope| show(parse, scope, length)) {
            help::show_topic(parse, scope, length);
        }
    }

    match (line.scope.menu(), line.taken_name) {
        (Some(menu), Some((Some(variant), _))) if !line.scope.is_deepest() => {
            menu.look(variant, &mut |scope| show(parse, scope, length));
        }
        _ => show(parse, line.scope, length),
    }
}

/// If the next word names a subcommand, takes it and goes on in that one. Says whether it does.
#[inline]
pub(crate) fn follow_name(
    parse: &mut Parse<'_>,
    scope: &Scope<'_>,
    then: &mut dyn FnMut(&mut Parse<'_>, &Scope<'_>),
) -> bool {
    let Some(menu) = scope.menu().filter(|_| !scope.is_deepest()) else { return false };
    let Some(variant) = parse.reader.words.peek().and_then(|name| menu.typed(name)) else {
        return false;
    };
    parse.reader.words.advance(&mut Word::default());
    menu.look(variant, &mut |scope| then(parse, scope));
    true
}

/// The words of the `help` subcommand can only be topics, so one that is none is a mistake.
#[cold]
#[inline]
fn help_command(parse: &mut Parse<'_>, scope: &Scope<'_>) {
    let mut topic = Word::default();
    if follow_name(parse, scope, &mut help_command) {
        return;
    }
    if scope.is_deepest() || !parse.reader.next_word(scope, &mut topic) {
        return help::show_page(parse, scope, Length::Long);
    }
    let (name, is_dashed) = (&topic.bytes[..], form::is_dashed(&topic.bytes));
    let (stem, mut row) =
        (if is_dashed { &name[lead_length(name)..] } else { name }, Default::default());
    if page::write_topic(&parse.features.report.help, scope, stem, &mut row) {
        parse.report().dress_as(scope);
        *parse.report().end_with(ErrorKind::Help, Flow::Page) = row;
    } else if scope.menu().is_some() && !is_dashed && name != b"help" {
        let word = parse.report().quote(scope, name, topic.index, Role::Stray);
        let fact = SubcommandProblem::Unknown { scope, word, before: Default::default() };
        parse.report().add_at(scope, topic.index, &fact);
        parse.report().end();
    } else {
        help::show_page(parse, scope, Length::Long);
    }
}
