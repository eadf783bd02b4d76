//! The walk through the words of one command.

use std::ops::ControlFlow::{Break, Continue};

use super::state::{Flow, Line, Reader, Stop};
use super::{option, positional};
use crate::table::CommandFlags;
use crate::token::{Kind, Token};
use crate::value::Word;

/// Reads words into a command until something stops it. `word` is room for the one in hand.
#[inline]
pub(crate) fn read(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) -> Stop {
    while reader.advance(line.scope, word) {
        if let Break(stop) = read_word(reader, line, word) {
            return stop;
        }
    }
    Stop::End
}

#[inline]
fn read_word(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) -> Flow {
    if line.takes_options(reader) {
        if line.scope.has(CommandFlags::RESPONSE_FILES) && splice(reader, line, word) {
            return Continue(());
        }
        let token = Token::first(&line.options, &word.bytes);
        match token.kind {
            Kind::Value => {}
            Kind::Escape => {
                line.escape(reader);
                return Continue(());
            }
            _ => return option::read(reader, line, token, word),
        }
    }
    let subcommands = reader.parts.subcommands.get().filter(|_| line.takes_subcommands());
    match subcommands.and_then(|part| (part.route)(reader, line, word)) {
        Some(flow) => flow,
        None => {
            positional::read(reader, line, word);
            Continue(())
        }
    }
}

/// Puts the words of a response file in place of its `@name`, and says whether this is one.
#[cold]
fn splice(reader: &mut Reader<'_>, line: &Line<'_>, word: &Word) -> bool {
    let Reader { parts, words, report, .. } = reader;
    let splice = parts.response_files.get().filter(|_| matches!(word.bytes[..], [b'@', _, ..]));
    splice.is_some_and(|splice| splice(&parts.response_styles, words, report, line.scope, word))
}
