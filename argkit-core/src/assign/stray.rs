//! Words that name nothing here, and what may take them in place of an error.

use std::ops::ControlFlow::Continue;

use super::positional;
use super::state::{Flow, Line, Reader, Strays};
use super::vocabulary::Options;
use crate::fill;
use crate::table::{CommandFlags, FieldFlags};
use crate::token::Vocabulary;
use crate::token::dashes::Plain;
use crate::value::{Input, Occurrence, Origin, Word};

pub(crate) const PART: Strays = Strays { to_positional, to_list };

/// Lets a positional, a fallback or an `unknown` list have an unknown option.
pub(crate) fn option(
    reader: &mut Reader<'_>,
    line: &mut Line<'_>,
    word: &mut Word,
) -> Option<Flow> {
    if is_pasted(&line.options, &word.bytes) {
        return None;
    }
    let (strays, to_fallback) = (reader.parts.strays.get(), reader.parts.to_fallback.get());
    strays
        .and_then(|part| (part.to_positional)(reader, line, word))
        .or_else(|| to_fallback?(reader, line, word))
        .or_else(|| reader.keep_unknown(line, word))
}

fn to_positional(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) -> Option<Flow> {
    line.places.next.filter(|next| line.scope.allows_dash(*next))?;
    reader.watch(line.scope, word);
    positional::read(reader, line, word);
    Some(Continue(()))
}

/// Whether a word would name an option, had it only plain dashes.
fn is_pasted(options: &Options<'_>, word: &[u8]) -> bool {
    !word.is_ascii() && {
        let plain = Plain::new(options.name_in(word));
        !plain.pasted.is_empty() && options.is_slip(&plain)
    }
}

fn to_list(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) -> Option<Flow> {
    let scope = line.scope;
    let list =
        scope.has(CommandFlags::HAS_UNKNOWN).then(|| scope.field_with(FieldFlags::UNKNOWN))??;
    let given = &mut Occurrence::new(Input::Whole(&mut word.bytes), Origin::line(word.index));
    fill::give(&mut reader.report, scope, list, given);
    Some(Continue(()))
}
