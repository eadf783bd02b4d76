//! The defaults that the engine has a part in: those written as text, and those with a condition.

use super::sources::Sources;
use super::text;
use crate::bind::{Field, Presence, Scope, Seen};
use crate::table::{FieldFlags, Tag};
use crate::value::{Layer, Origin};

pub(crate) fn fill(sources: &mut Sources<'_, '_>, scope: &Scope<'_>) {
    for field in scope.fields().with(FieldFlags::TEXT_DEFAULT) {
        if field.seen().lacks_value() && field.frame.is_present() {
            give(sources, scope, field);
        }
    }
}

/// Gives each absent field its first `default_if` that fits.
#[inline]
pub(crate) fn fill_conditional(sources: &mut Sources<'_, '_>, scope: &Scope<'_>) {
    for field in scope.fields().filter(|it| it.seen().lacks_value() && it.frame.is_present()) {
        field.fitting_default().inspect(|place| give_conditional(sources, scope, field, *place));
    }
}

/// Of a typed one it only notes the place, for generated code to go by.
pub(crate) fn give_conditional(
    sources: &mut Sources<'_, '_>,
    scope: &Scope<'_>,
    field: Field<'_>,
    place: usize,
) {
    let origin = Origin::new(Layer::Default, &[], place + 1);
    for text in field.record().nth_text(Tag::DefaultThen, place).split('\0').skip(1) {
        text::give(sources, scope, field, text.as_bytes(), origin);
    }
    field.set_seen(Seen::new(&origin, Presence::On));
}

pub(crate) fn give(sources: &mut Sources<'_, '_>, scope: &Scope<'_>, field: Field<'_>) {
    for default in field.record().all(Tag::Default) {
        text::give(sources, scope, field, default, Origin::DEFAULT);
    }
}
