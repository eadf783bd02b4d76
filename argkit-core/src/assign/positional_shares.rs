//! Positionals whose places depend on how many words follow, as in `SRC... DEST`.
//!
//! Their words wait until the command has all of them, and are then shared out. So do those of a list
//! that cuts each word, as a slip shows only between two of them.

use std::ops::Range;

use super::places::{need, placed, size};
use super::state::{Batch, Footing, Line, Reader, Waiting};
use crate::bind::{Field, Scope};
use crate::fill::arity::give_words;
use crate::table::FieldFlags;
use crate::value::{Origin, Word};

pub(crate) const PART: Waiting = Waiting { is_needed, keep, share_out };

fn terminator(field: Field<'_>) -> Option<&'static [u8]> {
    field.terminator().map(str::as_bytes)
}

fn is_needed(scope: &Scope<'_>) -> bool {
    let mut is_open = false;
    placed(scope).any(|field| {
        let depends =
            field.has(FieldFlags::ARITY | FieldFlags::MERGED) || is_open && need(field) > 0;
        is_open |= need(field) < size(field).max;
        depends || terminator(field).is_some()
    })
}

/// A `terminator` settles the places of all the words before it.
#[inline]
fn keep(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) {
    let Some(batch) = &mut line.waiting else { return };
    match up_to_terminator(line.scope, batch.served).zip(batch.served + 1..).last() {
        Some((list, served)) if terminator(list) == Some(&word.bytes) => {
            share_out(reader, line);
            line.waiting = Some(Batch { count: 0, served });
            line.places.terminate(list);
        }
        _ => {
            batch.count += 1;
            reader.waiting.push(std::mem::take(word));
        }
    }
}

/// The positionals that share out the words in hand.
pub(crate) fn up_to_terminator<'a>(
    scope: &Scope<'a>,
    served: usize,
) -> impl Iterator<Item = Field<'a>> {
    let mut is_open = true;
    let goes_on =
        move |field: &Field<'a>| std::mem::replace(&mut is_open, terminator(*field).is_none());
    placed(scope).skip(served).take_while(goes_on)
}

/// The words of each positional that gets any: what it needs, and the spare ones if it has room first.
pub(crate) fn shares<'a>(
    scope: &Scope<'a>,
    batch: &Batch,
) -> impl Iterator<Item = (Field<'a>, Range<usize>)> {
    let (count, mut start) = (batch.count, 0);
    let mut spare = count.saturating_sub(up_to_terminator(scope, batch.served).map(need).sum());
    up_to_terminator(scope, batch.served).filter_map(move |field| {
        let extra = spare.min(size(field).max.saturating_sub(need(field)));
        let own = start..count.min(start + need(field) + extra);
        (start, spare) = (own.end, spare - extra);
        (!own.is_empty()).then_some((field, own))
    })
}

#[inline]
fn share_out(reader: &mut Reader<'_>, line: &mut Line<'_>) {
    let Some(batch @ Batch { count: count @ 1.., .. }) = line.waiting.take() else { return };
    // A subcommand has taken its own from the end already.
    let (scope, mut words) = (line.scope, reader.waiting.split_off(reader.waiting.len() - count));
    reader.muted_if(line.footing != Footing::Sure, |reader| {
        for (field, own) in shares(scope, &batch) {
            let origin = Origin::line(words[own.start].index);
            give_words(&mut reader.report, scope, field, &mut words[own], origin);
        }
    });
}
