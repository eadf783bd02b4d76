//! Where options end before any `--`, and what a `--` starts: `rest`, `last`, `options_first`, `getopt`.

use super::state::{Line, Phase, Phases, Reader};
use crate::table::{CommandFlags, FieldFlags};
use crate::token::form::ESCAPE;
use crate::value::Word;

pub(crate) const PART: Phases = Phases { escape, takes };

/// A `--` starts a `last` list. It also ends a list that a `rest` list follows: nothing else could.
fn escape(line: &mut Line<'_>) {
    let ends_list = line.places.next.is_some_and(|next| next.has(FieldFlags::STACKABLE));
    let kind = if ends_list { FieldFlags::REST } else { FieldFlags::LAST };
    if let Some(rest) = line.scope.field_with(kind) {
        line.places.skip_to_rest(rest);
    }
}

fn takes(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &Word) -> bool {
    let (scope, is_escape) = (line.scope, !reader.words.is_escaped && word.bytes == ESCAPE);
    // `POSIXLY_CORRECT` asks `getopt` to stop at the first positional.
    let ends_options = || {
        scope.has(CommandFlags::OPTIONS_FIRST)
            || scope.has(CommandFlags::GETOPT)
                && reader.environment.get("POSIXLY_CORRECT").is_some()
    };
    match line.phase {
        Phase::BeforeRest if is_escape => {
            line.phase = Phase::Verbatim;
            return true;
        }
        Phase::PastOptions if is_escape && scope.has(CommandFlags::HAS_LAST) => {
            line.escape(reader);
            return true;
        }
        _ if line.places.is_at_rest => line.phase = Phase::Verbatim,
        Phase::Anything if ends_options() => line.phase = Phase::PastOptions,
        _ => {}
    }
    false
}
