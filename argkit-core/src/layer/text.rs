//! A text from a variable, a file or a default, read as if it had been typed.

use super::sources::Sources;
use crate::bind::{Field, Presence, Scope, Seen};
use crate::fill;
use crate::table::FieldFlags;
use crate::value::scalar::Scalar;
use crate::value::{Input, Occurrence, Origin};

/// Gives one occurrence.
pub(super) fn give(
    sources: &mut Sources<'_, '_>,
    scope: &Scope<'_>,
    field: Field<'_>,
    text: &[u8],
    origin: Origin<'_>,
) {
    match sources.parts.arity.get().filter(|_| field.has(FieldFlags::ARITY)) {
        Some(give_words) => give_words(sources.report, scope, field, text, origin),
        None => fill::give(
            sources.report,
            scope,
            field,
            &mut Occurrence::new(Input::Part(text), origin),
        ),
    }
}

/// The same from a variable or a file, where a boolean stands for a stored constant.
#[inline]
pub(super) fn give_from_outside(
    sources: &mut Sources<'_, '_>,
    scope: &Scope<'_>,
    field: Field<'_>,
    text: &[u8],
    origin: Origin<'_>,
) {
    if !field.is_constant() {
        return give(sources, scope, field, text, origin);
    }
    let mut given = Occurrence::new(Input::Part(text), origin);
    match bool::read(&mut given) {
        Ok(is_on) => give_bare_if(is_on, sources, scope, field, origin),
        Err(fault) => {
            field.excuse();
            sources.report.invalid_value(scope, field, &given, fault);
        }
    }
}

/// Gives the option with no value, or else notes that this source has declined it.
pub(super) fn give_bare_if(
    is_on: bool,
    sources: &mut Sources<'_, '_>,
    scope: &Scope<'_>,
    field: Field<'_>,
    origin: Origin<'_>,
) {
    if is_on {
        fill::give(sources.report, scope, field, &mut Occurrence::new(Input::Bare, origin));
    } else if field.seen().lacks_value() {
        field.set_seen(Seen::new(&origin, Presence::Declined));
    }
}
