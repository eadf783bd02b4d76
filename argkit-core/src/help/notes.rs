//! What is noted after a field's text: `[default: 1] [env: COUNT]`.

use super::Parts;
use super::label::When;
use super::row::Notes;
use crate::bind::{Condition, Field, Scope};
use crate::table::{FieldFlags, Tag};

/// Every note on a field but its choices, which the long page sets as a list.
#[inline]
pub(crate) fn add_all(parts: &Parts, scope: &Scope<'_>, field: Field<'_>, notes: &mut Notes<'_>) {
    let flags = field.flags();
    if flags.has(FieldFlags::REQUIRED) && !flags.has(FieldFlags::POSITIONAL) {
        let is_always = field.is_always_required();
        notes.add("", if is_always { "required" } else { "required with its group" });
    }
    if flags.has(FieldFlags::STACKABLE) && !flags.has(FieldFlags::POSITIONAL) {
        notes.add("", "repeatable");
    }
    notes.add("", field.text(Tag::Form));
    notes.add("range: ", field.text(Tag::Range));
    notes.add("if bare: ", field.text(Tag::ShownImplicit));
    parts.defaults.get().unwrap_or(own_default)(scope, field, notes);
    parts.env.get().inspect(|add| add(scope, field, notes));
    parts.relations.get().inspect(|relations| (relations.notes)(scope, field, notes));
    parts.deprecation.get().inspect(|add| add(scope, field, notes));
}

/// The derive leaves out that of a `secret`.
#[inline]
fn own_default(_: &Scope<'_>, field: Field<'_>, notes: &mut Notes<'_>) {
    notes.add("default: ", field.text(Tag::ShownDefault));
}

/// The value that a field has when nothing is given, unless that is hidden.
#[inline]
pub(crate) fn default(field: Field<'_>) -> &'static str {
    if field.has(FieldFlags::HIDE_DEFAULT) {
        return "";
    }
    field.usual_default()
}

/// The variable that a field is read from, unless that is hidden.
#[inline]
pub(crate) fn shown_variable(field: Field<'_>) -> Option<String> {
    field.variable().filter(|_| !field.has(FieldFlags::HIDE_ENV))
}

#[inline]
pub(crate) fn defaults<'a>(scope: &'a Scope<'a>, field: Field<'a>, notes: &mut Notes<'_>) {
    if field.has(FieldFlags::HIDE_DEFAULT) {
        return;
    }
    let (used, own) = (field.usual_default(), field.text(Tag::ShownDefault));
    notes.add("default: ", used);
    if used != own && field.base().is_none() {
        notes.add("once its group is given: ", own);
    }
    for (place, condition) in field.conditions(Tag::DefaultIf).enumerate() {
        let value = match field.record().nth_text(Tag::ShownDefaultThen, place) {
            "" => "none",
            value => value,
        };
        let shown = condition.field.leaves(scope).filter(|it| !it.has(FieldFlags::HIDDEN));
        for member in shown.filter(|_| !field.has(FieldFlags::SECRET)) {
            notes.add(
                &format!("default {}: ", When(Condition { field: member, ..condition })),
                value,
            );
        }
    }
}

#[inline]
pub(crate) fn variable(_: &Scope<'_>, field: Field<'_>, notes: &mut Notes<'_>) {
    notes.add("env: ", &shown_variable(field).unwrap_or_default());
}

pub(crate) fn deprecation(_: &Scope<'_>, field: Field<'_>, notes: &mut Notes<'_>) {
    if field.has(FieldFlags::DEPRECATED) {
        notes.add_deprecation(field.deprecation());
    }
}
