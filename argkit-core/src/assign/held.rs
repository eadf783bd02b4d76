//! Positionals whose places depend on how many words follow, as in `SRC... DEST`.
//!
//! Their words are held until the command has all of them, and then dealt out.

use super::places::{need, placed, size};
use super::state::{Footing, Hand, Held, Line, Reader};
use crate::bind::{Field, Scope};
use crate::fill::arity::give_words;
use crate::table::{FieldFlags, Tag};
use crate::value::{Origin, Word};

pub(crate) const PART: Held = Held { is_needed, hold, deal };

fn terminator(field: Field<'_>) -> Option<&'static [u8]> {
    field.record().get(Tag::Terminator).map(str::as_bytes)
}

fn is_needed(scope: &Scope<'_>) -> bool {
    let mut is_open = false;
    placed(scope).any(|field| {
        let depends = field.has(FieldFlags::ARITY) || is_open && need(field) > 0;
        is_open |= need(field) < size(field).max;
        depends || terminator(field).is_some()
    })
}

/// A `terminator` settles the places of all the words before it.
#[inline]
fn hold(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) {
    let Some(hand) = &mut line.held else { return };
    match up_to_terminator(line.scope, hand.dealt).zip(hand.dealt + 1..).last() {
        Some((list, dealt)) if terminator(list) == Some(&word.bytes) => {
            deal(reader, line);
            line.held = Some(Hand { count: 0, dealt });
            line.places.terminate(list);
        }
        _ => {
            hand.count += 1;
            reader.held.push(std::mem::take(word));
        }
    }
}

/// The positionals that share out the words in hand.
pub(crate) fn up_to_terminator<'a>(
    scope: &Scope<'a>,
    dealt: usize,
) -> impl Iterator<Item = Field<'a>> {
    let mut is_open = true;
    let goes_on =
        move |field: &Field<'a>| std::mem::replace(&mut is_open, terminator(*field).is_none());
    placed(scope).skip(dealt).take_while(goes_on)
}

/// Gives each positional what it needs, and the spare words to the first that have room.
#[inline]
fn deal(reader: &mut Reader<'_>, line: &mut Line<'_>) {
    let Some(Hand { count: count @ 1.., dealt }) = line.held.take() else { return };
    // A subcommand has taken its own from the end already.
    let (scope, mut words) = (line.scope, reader.held.split_off(reader.held.len() - count));
    let mut spare = words.len().saturating_sub(up_to_terminator(scope, dealt).map(need).sum());
    let mut start = 0;
    reader.muted_if(line.footing != Footing::Sure, |reader| {
        for field in up_to_terminator(scope, dealt) {
            let extra = spare.min(size(field).max.saturating_sub(need(field)));
            let end = count.min(start + need(field) + extra);
            if let own @ [_, ..] = &mut words[start..end] {
                let origin = Origin::line(own[0].index);
                give_words(&mut reader.report, scope, field, own, origin);
            }
            (start, spare) = (end, spare - extra);
        }
    });
}
