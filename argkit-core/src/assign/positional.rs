//! A word that is neither an option nor a subcommand.

use super::mistake;
use super::state::{Footing, Line, Phase, Reader};
use crate::fill;
use crate::table::CommandFlags;
use crate::token::form::ESCAPE;
use crate::value::{Input, Occurrence, Origin, Word};

pub(super) fn read(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) {
    let is_escape = || !reader.words.is_escaped && word.bytes == ESCAPE;
    match line.phase {
        Phase::BeforeRest if is_escape() => return line.phase = Phase::Verbatim,
        Phase::PastOptions if is_escape() && line.scope.has(CommandFlags::HAS_LAST) => {
            return line.escape(reader);
        }
        _ => {}
    }
    if line.scope.has(CommandFlags::OPTIONS_FIRST | CommandFlags::GETOPT)
        && line.phase == Phase::Anything
    {
        line.phase = phase_after_positional(reader, line);
    }
    let is_doubtful = line.doubtful == word.index;
    reader.muted_if(is_doubtful || line.footing != Footing::Sure, |reader| {
        place(reader, line, word, is_doubtful)
    });
}

/// `POSIXLY_CORRECT` asks `getopt` to stop at the first positional.
#[cold]
fn phase_after_positional(reader: &Reader<'_>, line: &Line<'_>) -> Phase {
    let ends_options = line.scope.has(CommandFlags::OPTIONS_FIRST)
        || reader.environment.get("POSIXLY_CORRECT").is_some();
    if ends_options { Phase::PastOptions } else { Phase::Anything }
}

fn place(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word, is_doubtful: bool) {
    let Some(field) = line.places.next else {
        if reader.parts.strays.get().and_then(|strays| (strays.word)(reader, line, word)).is_none()
        {
            mistake::unexpected_word(reader, line, word);
        }
        return;
    };
    match (line.held, reader.parts.held.get()) {
        (Some(_), Some(held)) if !line.places.is_at_rest => (held.hold)(reader, line, word),
        _ => {
            let given =
                &mut Occurrence::new(Input::Whole(&mut word.bytes), Origin::line(word.index));
            fill::give(&mut reader.report, line.scope, field, given);
        }
    }
    let (was_at_rest, is_full) = (line.places.is_at_rest, line.places.take());
    if is_doubtful && (is_full || line.held.is_some()) && line.footing == Footing::Sure {
        line.footing = Footing::Shifted;
    }
    if line.places.is_at_rest {
        line.phase = if was_at_rest { Phase::Verbatim } else { Phase::BeforeRest };
    }
}
