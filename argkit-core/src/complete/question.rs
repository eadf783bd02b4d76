//! What a script asks: `program --complete-line WORD...`, with the word at the cursor last.

use super::answer::Answer;
use super::offer;
use crate::assign::Line;
use crate::bind::Scope;
use crate::os;
use crate::parse::subcommand::follow_name;
use crate::parse::{Parse, command};
use crate::report::{ErrorKind, Purpose};
use crate::table::CommandFlags;
use crate::value::Word;

/// It looks like an option, so that a program that does not know it refuses the line.
const ASK: &[u8] = b"--complete-line";

/// Reads the words before the cursor in a parse of their own, and ends the run with the answer.
#[inline]
pub(super) fn answer_script(parse: &mut Parse<'_>, scope: &Scope<'_>) -> bool {
    if !scope.has(CommandFlags::COMPLETIONS) || parse.reader.words.peek() != Some(ASK) {
        return false;
    }
    let (mut words, mut word) = (Vec::new(), Word::default());
    while parse.reader.words.advance(&mut word) {
        words.push(std::mem::take(&mut word.bytes));
    }
    let at_cursor = words.split_off(words.len().max(2) - 1).concat();
    let before = &mut words.into_iter().skip(1).map(os::from_bytes);
    let mut question =
        Parse::new(parse.features, before, parse.reader.environment, Purpose::Complete);
    question.at_cursor = &at_cursor;
    command::read(&mut question, scope);
    parse.report().end_with_text(ErrorKind::Version, question.report().take_output().text.as_str());
    true
}

#[inline]
pub(super) fn offer(parse: &mut Parse<'_>, line: &Line<'_>) {
    let answer = Answer::new(parse.at_cursor);
    offer::all(&parse.reader, line, &answer);
    end(parse, answer);
}

/// The words after `help` are a path of subcommands.
#[inline]
pub(super) fn offer_topics(parse: &mut Parse<'_>, scope: &Scope<'_>) {
    if !follow_name(parse, scope, &mut offer_topics) {
        let answer = Answer::new(parse.at_cursor);
        if !scope.is_deepest() && parse.reader.words.peek().is_none() {
            offer::subcommands(scope, &answer);
        }
        end(parse, answer);
    }
}

#[inline]
fn end(parse: &mut Parse<'_>, answer: Answer<'_>) {
    parse.report().end_with_text(ErrorKind::Version, answer.into_text().as_str());
}
