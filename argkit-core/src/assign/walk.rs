//! The walk through the words of one command.

use std::ops::ControlFlow::{Break, Continue};

use super::state::{Flow, Line, Reader, Stop};
use super::{option, positional};
use crate::table::CommandFlags;
use crate::token::{Kind, Vocabulary};
use crate::value::Word;

/// Reads words into a command until something stops it. `word` is room for the one in hand.
pub(crate) fn read(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) -> Stop {
    while reader.advance(line.scope, word) {
        if let Break(stop) = read_word(reader, line, word) {
            return stop;
        }
    }
    Stop::End
}

fn read_word(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) -> Flow {
    if line.takes_options(reader) {
        if let ([b'@', _, ..], Some(splice)) = (&word.bytes[..], reader.parts.response_files.get())
        {
            if line.scope.has(CommandFlags::RESPONSE_FILES)
                && splice(&mut reader.words, &mut reader.report, line.scope, word)
            {
                return Continue(());
            }
        }
        if line.options.may_be_option(&word.bytes) {
            let token = line.options.token(&word.bytes);
            match token.kind {
                Kind::Value => {}
                Kind::Escape => {
                    line.escape(reader);
                    return Continue(());
                }
                _ => return option::read(reader, line, token, word),
            }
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
