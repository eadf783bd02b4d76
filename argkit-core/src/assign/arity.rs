//! Takes the words of an occurrence that is several: `--point 1 2 3`.

use super::mistake;
use super::state::{Line, Reader};
use crate::bind::Field;
use crate::fill::arity::give_words;
use crate::value::{Origin, Word};

/// `word` is the first, if `is_attached`.
#[inline]
pub(crate) fn gather<'a>(
    reader: &mut Reader<'_>,
    line: &mut Line<'a>,
    field: Field<'a>,
    word: &mut Word,
    is_attached: bool,
) {
    let (arity, index) = (field.arity(), word.index);
    let mut words = Vec::from_iter(is_attached.then(|| std::mem::take(word)));

    let (terminator, mut is_ended) = (field.terminator(), false);
    loop {
        let is_value = match terminator {
            Some(end) if reader.next_word(line.scope, word) => {
                is_ended = word.bytes == end.as_bytes();
                !is_ended
            }
            Some(_) => false,
            None if words.len() < arity.max && reader.next_value(line, field, word) => {
                let ends_list = words.len() >= arity.min && starts_fallback(line, field, word);
                if ends_list {
                    reader.words.put_back(word);
                }
                !ends_list
            }
            None => false,
        };
        if !is_value {
            break;
        }
        words.push(std::mem::take(word));
    }
    if !is_ended && words.is_empty() && arity.min > 0 {
        return mistake::missing_value(reader, line, field, index, word);
    }
    if !is_ended && words.len() < arity.max && reader.words.peek().is_none() {
        line.open_option = Some((field, words.len()));
    }
    let first = words.first().map_or(index, |word| word.index);
    let origin = Origin::of_value(index, first);
    give_words(&mut reader.report, line.scope, field, &mut words, origin);
}

/// Whether a word is an option in the dialect of the fallback alone. It ends a list as any option does.
#[inline]
fn starts_fallback(line: &Line<'_>, list: Field<'_>, word: &Word) -> bool {
    !line.scope.allows_dash(list) && line.options.is_for_fallback(&word.bytes)
}
