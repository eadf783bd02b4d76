//! An occurrence that is several words: `--point 1 2 3`.

use super::give::give;
use super::seam;
use crate::bind::{Field, Scope};
use crate::report::Report;
use crate::report::line::WrongCount;
use crate::report::list::PartedTwice;
use crate::table::FieldFlags;
use crate::value::{Input, Layer, Occurrence, Origin, Word};

/// Gives words that came apart, checking their number if the field has an arity.
#[inline]
pub(crate) fn give_words(
    report: &mut Report<'_>,
    scope: &Scope<'_>,
    field: Field<'_>,
    words: &mut [Word],
    origin: Origin<'_>,
) {
    let flags = field.flags();
    if flags.has(FieldFlags::ARITY) && !field.arity().allows(words.len()) {
        field.excuse();
        return report.add(scope, &origin, &WrongCount { field, count: words.len() });
    }
    if origin.layer == Layer::Line && seam::is_among(scope, field, words) {
        report.add(scope, &origin, &PartedTwice(field));
    }
    let mut give = |input: Input<'_>, origin: Origin<'_>| {
        give(report, scope, field, &mut Occurrence::new(input, origin))
    };
    match words {
        _ if flags.has(FieldFlags::POSITIONAL) && flags.has(FieldFlags::STACKABLE) => {
            for word in words {
                give(Input::Whole(&mut word.bytes), origin.of_word(word.index));
            }
        }
        [] if flags.has(FieldFlags::OPTIONAL_VALUE) => give(Input::Bare, origin),
        [word] if !flags.has(FieldFlags::ITEMS) || !flags.has(FieldFlags::ARITY) => {
            give(Input::Whole(&mut word.bytes), origin)
        }
        _ => give(Input::Words(words), origin),
    }
}

/// Gives one text, from a variable or a default, as the words that white space parts it into.
#[inline]
pub(crate) fn give_text(
    report: &mut Report<'_>,
    scope: &Scope<'_>,
    field: Field<'_>,
    text: &[u8],
    origin: Origin<'_>,
) {
    let arity = field.arity();
    let pieces = text.split(|byte| arity.max > 1 && byte.is_ascii_whitespace());
    let word = |bytes: &[u8]| Word { bytes: bytes.to_vec(), index: origin.index };
    let mut words: Vec<Word> = pieces.filter(|piece| !piece.is_empty()).map(word).collect();
    // One word where several are wanted can only be meant as a comma vector.
    if words.len() == 1 && arity.min > 1 {
        words = text.split(|byte| *byte == b',').map(word).collect();
    }
    give_words(report, scope, field, &mut words, origin);
}
