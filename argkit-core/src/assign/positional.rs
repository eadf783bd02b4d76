//! A word that is neither an option nor a subcommand.

use super::mistake;
use super::state::{Footing, Line, Phase, Reader};
use crate::fill;
use crate::value::{Input, Occurrence, Origin, Word};

#[inline(always)]
pub(super) fn read(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) {
    if reader.parts.phases.get().is_some_and(|phases| (phases.takes)(reader, line, word)) {
        return;
    }
    let is_doubtful = line.doubtful == word.index;
    reader.muted_if(is_doubtful || line.footing != Footing::Sure, |reader| {
        place(reader, line, word, is_doubtful)
    });
}

#[inline(always)]
fn place(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word, is_doubtful: bool) {
    let Some(field) = line.places.next else {
        if reader.parts.strays.get().and_then(|strays| (strays.word)(reader, line, word)).is_none()
        {
            mistake::unexpected_word(reader, line, word);
        }
        return;
    };
    match (line.waiting, reader.parts.waiting.get()) {
        (Some(_), Some(waiting)) if !line.places.is_at_rest => (waiting.keep)(reader, line, word),
        _ => {
            let given =
                &mut Occurrence::new(Input::Whole(&mut word.bytes), Origin::line(word.index));
            fill::give(&mut reader.report, line.scope, field, given);
        }
    }
    let (was_at_rest, is_full) = (line.places.is_at_rest, line.places.take());
    if is_doubtful && (is_full || line.waiting.is_some()) && line.footing == Footing::Sure {
        line.footing = Footing::Shifted;
    }
    if was_at_rest {
        line.phase = Phase::Verbatim;
    } else if line.places.is_at_rest && !line.places.is_at_trailing() {
        line.phase = Phase::BeforeRest;
    }
}
