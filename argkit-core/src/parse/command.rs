//! One command, from its first word to its last check.

use super::help;
use super::state::Parse;
use crate::assign::{self, Footing, Line, Stop};
use crate::bind::{Match, Scope};
use crate::report::Hearing;
use crate::value::Word;
use crate::{check, layer};

/// Reads the line into a command, and says whether its value can be built.
pub(crate) fn read(parse: &mut Parse<'_>, scope: &Scope<'_>) -> bool {
    let mut line = Line::new(parse.reader.parts, scope);
    take_words(parse, &mut line);
    if line.footing == Footing::Lost {
        parse.report().hearing = Hearing::All;
    }
    if !parse.report().has_ended() {
        match parse.completing() {
            Some(completions) => (completions.leave)(scope),
            None => settle(parse, &mut line),
        }
    }
    parse.report().is_clean()
}

fn take_words(parse: &mut Parse<'_>, line: &mut Line<'_>) {
    let (features, mut word) = (parse.features, Word::default());
    if features.subcommands.get().is_some_and(|it| !(it.begin)(parse, line)) {
        return;
    }
    features.opening.get().inspect(|begin| begin(parse, line.scope));
    while !parse.report().has_ended() {
        let stop = assign::read(&mut parse.reader, line, &mut word);
        if stop == Stop::End {
            parse.completing().inspect(|completions| (completions.offer)(parse, line));
            return;
        }
        if !follow(parse, line, stop, &word) {
            return;
        }
    }
}

/// Does what has stopped the reading, and says whether to read on.
#[inline(never)]
fn follow(parse: &mut Parse<'_>, line: &mut Line<'_>, stop: Stop, word: &Word) -> bool {
    let (features, scope) = (parse.features, line.scope);
    match (stop, features.subcommands.get(), line.last_option()) {
        (Stop::Print, _, Some(option)) => {
            features.print.get().inspect(|print| print(parse.report(), scope, option));
        }
        (Stop::Script, _, Some(Match { field, .. })) => {
            let completions = features.completions.get();
            completions.inspect(|it| (it.print_script)(parse.report(), scope, field, word));
        }
        (_, Some(subcommands), _) => return (subcommands.follow)(parse, line, stop),
        (Stop::Help(length), ..) => help::show_topic(parse, scope, length),
        _ => return false,
    }
    true
}

/// What the line left out comes from elsewhere, or is missed.
fn settle(parse: &mut Parse<'_>, line: &mut Line<'_>) {
    let (features, scope) = (parse.features, line.scope);
    features.assign.waiting.get().inspect(|waiting| (waiting.share_out)(&mut parse.reader, line));
    features.subcommands.get().inspect(|subcommands| (subcommands.finish)(parse, line));
    features.assign.lists.get().inspect(|lists| (lists.finish)(parse.report(), scope));
    if !parse.report().has_ended() {
        let sources = &mut parse.sources();
        layer::fill(sources, scope);
        check::all(&features.check, sources, scope);
    }
}
