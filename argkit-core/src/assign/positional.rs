//! A word that is neither an option nor a subcommand.

use super::mistake;
use super::state::{Line, Phase, Reader};
use crate::fill;
use crate::value::{Input, Occurrence, Origin, Word};

#[inline(always)]
pub(super) fn read(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) {
    if reader.parts.phases.get().is_some_and(|phases| (phases.takes)(reader, line, word)) {
        return;
    }
    let (Some(field), Some(slot)) = (line.places.next, line.places.slot) else {
        return read_stray(reader, line, word);
    };
    let (index, waiting) = (word.index, line.waiting.and_then(|_| reader.parts.waiting.get()));
    if waiting.is_some() {
        line.shift_if_doubtful(index);
    }
    match waiting {
        Some(waiting) if !line.places.is_at_rest => {
            reader.muted_if(line.doubts(index), |reader| (waiting.keep)(reader, line, word));
        }
        _ => {
            let given = &mut Occurrence::new(Input::Whole(&mut word.bytes), Origin::line(index));
            let is_doubtful = || line.doubts(index);
            fill::give_in_doubt(&mut reader.report, line.scope, field, slot, given, is_doubtful);
        }
    }
    if line.places.take() {
        line.shift_if_doubtful(index);
        if line.places.is_at_rest && !line.places.is_at_trailing() {
            line.phase = Phase::BeforeRest;
        }
    }
}

/// A word that no positional has room for.
#[cold]
fn read_stray(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) {
    reader.muted_if(line.doubts(word.index), |reader| {
        if reader.keep_unknown(line, word).is_none() {
            mistake::unexpected_word(reader, line, word);
        }
    });
}
