//! The walk through the words of one command.

use std::ops::ControlFlow::{Break, Continue};

use super::state::{Flow, Line, Reader, Stop};
use super::{option, positional};
use crate::table::CommandFlags;
use crate::token::{Kind, Token, Vocabulary};
use crate::value::Word;

/// Reads words into a command until something stops it. `word` is room for the one in hand.
#[inline]
pub(crate) fn read(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) -> Stop {
    while reader.advance(line.scope, word) {
        match claim(reader, line, word) {
            None => positional::read(reader, line, word),
            Some(Continue(())) => {}
            Some(Break(stop)) => return stop,
        }
    }
    Stop::End
}

/// Offers a word to all that may have it before a positional.
#[inline]
fn claim(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) -> Option<Flow> {
    if line.takes_options(reader) {
        if line.scope.has(CommandFlags::RESPONSE_FILES) && splice(reader, line, word) {
            return Some(Continue(()));
        }
        if line.options.may_be_option(&word.bytes) {
            if let flow @ Some(_) = read_marked(reader, line, word) {
                return flow;
            }
        }
    }
    let subcommands = reader.parts.subcommands.get().filter(|_| line.takes_subcommands())?;
    (subcommands.route)(reader, line, word)
}

/// Reads a word that starts as an option does, unless it is a value after all.
#[inline]
fn read_marked(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) -> Option<Flow> {
    let token = Token::first(&line.options, &word.bytes);
    match token.kind {
        Kind::Value => None,
        Kind::Escape => {
            line.escape(reader);
            Some(Continue(()))
        }
        _ => Some(option::read(reader, line, token, word)),
    }
}

/// Puts the words of a response file in place of its `@name`, and says whether this is one.
#[cold]
fn splice(reader: &mut Reader<'_>, line: &Line<'_>, word: &Word) -> bool {
    let Reader { parts, words, report, .. } = reader;
    let splice = parts.response_files.get().filter(|_| matches!(word.bytes[..], [b'@', _, ..]));
    splice.is_some_and(|splice| splice(&parts.response_styles, words, report, line.scope, word))
}
