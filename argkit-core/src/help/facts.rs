//! What is noted after a field's text: `[default: 1] [env: COUNT]`.

use super::Parts;
use super::notes::Notes;
use crate::bind::{Field, Scope};
use crate::table::{FieldFlags, Tag};

/// Every note on a field but its choices, which the long page sets as a list.
#[inline(never)]
pub(crate) fn add_all(parts: &Parts, scope: &Scope<'_>, field: Field<'_>, notes: &mut Notes<'_>) {
    let (flags, record) = (field.flags(), field.record());
    if flags.has(FieldFlags::REQUIRED) && !flags.has(FieldFlags::POSITIONAL) {
        let is_always = field.is_always_required();
        notes.add("", if is_always { "required" } else { "required with its group" });
    }
    if flags.has(FieldFlags::STACKABLE) && !flags.has(FieldFlags::POSITIONAL) {
        notes.add("", "repeatable");
    }
    notes.add("", record.text(Tag::Form));
    notes.add("range: ", record.text(Tag::Range));
    notes.add("if bare: ", record.text(Tag::ShownImplicit));
    let (used, own) = (default(parts, field), record.text(Tag::ShownDefault));
    notes.add("default: ", used);
    notes.add("once its group is given: ", if used == own { "" } else { own });
    let relations = parts.relations.get().map(|relations| relations.notes);
    for add in [parts.env.get(), relations, parts.deprecation.get()] {
        add.inspect(|add| add(scope, field, notes));
    }
}

/// The value that a field has when nothing is given. The derive leaves out that of a `secret`.
pub(crate) fn default(parts: &Parts, field: Field<'_>) -> &'static str {
    let of_group = parts.group_default.get().and_then(|find| find(field));
    of_group.unwrap_or_else(|| field.record().text(Tag::ShownDefault))
}

pub(crate) fn variable(_: &Scope<'_>, field: Field<'_>, notes: &mut Notes<'_>) {
    notes.add("env: ", &field.variable().unwrap_or_default());
}

pub(crate) fn deprecation(_: &Scope<'_>, field: Field<'_>, notes: &mut Notes<'_>) {
    if field.has(FieldFlags::DEPRECATED) {
        notes.add_deprecation(field.deprecation());
    }
}
