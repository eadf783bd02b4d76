//! Defaults that are written as text. Generated code has the others.

use super::sources::Sources;
use super::text;
use crate::bind::{Field, Scope};
use crate::table::{FieldFlags, Tag};
use crate::value::Origin;

pub(crate) fn fill(sources: &mut Sources<'_, '_>, scope: &Scope<'_>) {
    for field in scope.fields().with(FieldFlags::TEXT_DEFAULT) {
        if field.seen().lacks_value() && field.frame.is_present() {
            give(sources, scope, field);
        }
    }
}

pub(crate) fn give(sources: &mut Sources<'_, '_>, scope: &Scope<'_>, field: Field<'_>) {
    for default in field.record().all(Tag::Default) {
        text::give(sources, scope, field, default, Origin::DEFAULT);
    }
}
