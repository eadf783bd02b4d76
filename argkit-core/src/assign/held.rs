//! Positionals whose places depend on how many words follow, as in `SRC... DEST`.
//!
//! Their words are held until the command has all of them, and then dealt out.

use super::places::{need, placed, size};
use super::state::{Footing, Held, Line, Reader};
use crate::bind::Scope;
use crate::fill::arity::give_words;
use crate::table::FieldFlags;
use crate::value::{Origin, Word};

pub(crate) const PART: Held = Held { is_needed, hold, deal };

fn is_needed(scope: &Scope<'_>) -> bool {
    let mut is_open = false;
    placed(scope).any(|field| {
        let depends = field.has(FieldFlags::ARITY) || is_open && need(field) > 0;
        is_open |= need(field) < size(field).max;
        depends
    })
}

fn hold(reader: &mut Reader<'_>, word: &mut Word) {
    reader.held.push(std::mem::take(word));
}

/// Gives each positional what it needs, and the spare words to the first that have room.
fn deal(reader: &mut Reader<'_>, line: &mut Line<'_>) {
    let Some(count @ 1..) = line.held.take() else { return };
    // A subcommand has taken its own from the end already.
    let (scope, mut words) = (line.scope, reader.held.split_off(reader.held.len() - count));
    let mut spare = words.len().saturating_sub(placed(scope).map(need).sum());
    let mut start = 0;
    reader.muted_if(line.footing != Footing::Sure, |reader| {
        for field in placed(scope) {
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
