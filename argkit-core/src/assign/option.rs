//! A word of options: each occurrence in it, and where that one's value is.

use std::ops::ControlFlow::{Break, Continue};

use super::mistake;
use super::state::{Flow, Last, Line, Reader, Stop};
use super::vocabulary::Options;
use crate::bind::{Match, Spelling};
use crate::fill;
use crate::help::page;
use crate::help::row::Length;
use crate::report::Purpose;
use crate::table::{CommandFlags, FieldFlags};
use crate::token::dashes::Plain;
use crate::token::{Kind, Rest, Token, Vocabulary, form};
use crate::value::{Input, Occurrence, Origin, Word};

#[inline]
pub(super) fn read<'a>(
    reader: &mut Reader<'_>,
    line: &mut Line<'a>,
    mut token: Token<Match<'a>>,
    word: &mut Word,
) -> Flow {
    if token.is_letter() || !matches!(token.kind, Kind::Option(_)) {
        if let Some(flow) = screen(reader, line, word) {
            return flow;
        }
    }
    while let Kind::Option(option) = token.kind {
        let (attached, next) = match token.rest {
            Rest::Letters(start) if option.field.has(FieldFlags::FLAGGED) => (None, Some(start)),
            rest => (rest.start(), None),
        };
        occur(reader, line, option, word, attached)?;
        let Some(start) = next else { return Continue(()) };
        token = Token::letter(&line.options, &word.bytes, start);
    }
    mistake::unknown_option(reader, line, word);
    Continue(())
}

/// Deals with a word that is not sure to be options of this command, before any letter of it counts.
#[inline(never)]
fn screen(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) -> Option<Flow> {
    let (options, last) = (line.options, line.options.last_token(&word.bytes));
    match last.kind {
        // `-all` may be three switches, but `-output` is never meant as `-o utput`.
        Kind::Option(last)
            if last.field.has(FieldFlags::FLAGGED) || !lacks_a_dash(&options, &word.bytes) =>
        {
            return None;
        }
        Kind::Option(_) => {}
        Kind::Ambiguous => {
            options
                .dialect
                .inspect(|it| (it.report_ambiguity)(&mut reader.report, line.scope, word));
            line.doubtful = word.index + 1;
            return Some(Continue(()));
        }
        _ => {
            let taken =
                reader.parts.unknown_option.get().and_then(|claim| claim(reader, line, word));
            // GNU acts on each letter as it comes.
            if taken.is_some() || line.scope.has(CommandFlags::GETOPT) {
                return taken;
            }
        }
    }
    if word.bytes == b"-help"
        && options.named(b"--help").is_some_and(|it| it.field.has(FieldFlags::HELP))
    {
        return Some(ask_for_help(reader, Length::Short));
    }
    mistake::unknown_option(reader, line, word);
    Some(Continue(()))
}

/// Whether a cluster is a long name with only one of its dashes.
fn lacks_a_dash(options: &Options<'_>, word: &[u8]) -> bool {
    let name = options.name_in(word);
    !form::is_letter(name) && options.is_slip(&Plain::new(name))
}

fn ask_for_help(reader: &Reader<'_>, length: Length) -> Flow {
    if reader.report.purpose == Purpose::Complete {
        Continue(())
    } else {
        Break(Stop::Help(length))
    }
}

/// One occurrence of an option that `word` names. Its value, if it has one, takes the word's place.
#[inline(always)]
fn occur<'a>(
    reader: &mut Reader<'_>,
    line: &mut Line<'a>,
    option: Match<'a>,
    word: &mut Word,
    attached: Option<usize>,
) -> Flow {
    let (field, flags, index) = (option.field, option.field.flags(), word.index);
    if flags.has(FieldFlags::HELP) {
        return ask_for_help(reader, page::length_for(option));
    }
    if let Some(at) = attached {
        if flags.has(FieldFlags::FLAGGED) && !line.options.takes_boolean(&option) {
            mistake::unexpected_value(reader, line, option, word, at);
            return Continue(());
        }
        word.keep_from(at);
    }
    if let (true, Some(gather)) = (flags.has(FieldFlags::ARITY), reader.parts.arity.get()) {
        gather(reader, line, field, word, attached.is_some());
        return Continue(());
    }
    let is_bare = attached.is_none() && flags.has(FieldFlags::FLAGGED | FieldFlags::OPTIONAL_VALUE);
    if !is_bare && attached.is_none() && !reader.next_value(line, field, word) {
        mistake::missing_value(reader, line, field, index, word);
        return Continue(());
    }
    let is_open = match word.bytes[..] {
        _ if is_bare => true,
        // An empty word of its own was typed on purpose.
        [] if attached.is_none() => false,
        [] | [b'='] if mistake::value_is_apart(reader, field, word) => {
            mistake::missing_value(reader, line, field, index, word);
            return Continue(());
        }
        [] | [b'='] => true,
        _ => false,
    };
    line.last = Some(Last { option, index: word.index, is_open });
    if flags.has(FieldFlags::PRINT | FieldFlags::VERSION | FieldFlags::COMPLETIONS) {
        return ask_for_text(reader, flags);
    }
    let place = word.index;
    let input = match (is_bare, reader.parts.lists.get()) {
        (true, _) if !flags.has(FieldFlags::BOOLEAN) => Input::Bare,
        (true, _) => Input::Part(if option.spelling == Spelling::Negation { b"n" } else { b"y" }),
        (_, Some(lists)) if flags.has(FieldFlags::DELIMITED) => {
            (lists.give)(reader, line, field, word, Origin::of_value(index, place));
            return Continue(());
        }
        _ => Input::Whole(&mut word.bytes),
    };
    let given = &mut Occurrence::new(input, Origin::of_value(index, place));
    fill::give(&mut reader.report, line.scope, field, given);
    Continue(())
}

/// Unlike help, the version and the like do not hide a mistake that came before them.
#[cold]
fn ask_for_text(reader: &mut Reader<'_>, option: FieldFlags) -> Flow {
    reader.report.lose_track();
    match option.has(FieldFlags::COMPLETIONS) {
        true => Break(Stop::Script),
        false if reader.report.is_clean() => Break(Stop::Print),
        false => Continue(()),
    }
}
