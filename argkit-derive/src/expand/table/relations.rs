//! The entries that name other fields.

use super::shown;
use super::writer::Table;
use crate::attr::{Attrs, Condition, Expr, Key};
use crate::format::Tag;
use crate::model::{Field, Members, Preset, Role};

const RELATIONS: [(Key, Tag); 3] = [
    (Key::Requires, Tag::Requires),
    (Key::Conflicts, Tag::Conflicts),
    (Key::Overrides, Tag::Overrides),
];

const GROUPS: [(Key, Tag); 4] = [
    (Key::OneOf, Tag::OneOf),
    (Key::AtMostOne, Tag::AtMostOne),
    (Key::AnyOf, Tag::AnyOf),
    (Key::AllOrNone, Tag::AllOrNone),
];

fn place(target: &Expr, members: &Members<'_>) -> Option<usize> {
    members.place_of(members.target(target)?)
}

/// Those of a head.
pub fn groups(table: &mut Table, command: &Attrs, members: &Members<'_>) {
    for (key, tag) in GROUPS {
        for group in command.all(key) {
            let targets = group.targets();
            table.places(tag, &Vec::from_iter(targets.iter().filter_map(|it| place(it, members))));
        }
    }
}

/// Those of a field.
pub(super) fn write(table: &mut Table, field: &Field<'_>, members: &Members<'_>) {
    for (key, tag) in RELATIONS {
        for target in field.attrs.get(key).map(|attr| attr.targets()).unwrap_or_default() {
            let own = place(&target, members).map(|place| place.to_string());
            table.text(tag, own.as_deref().or(target.text()).unwrap_or(""));
        }
    }
    for (key, tag) in [(Key::RequiredIf, Tag::RequiredIf), (Key::DefaultIf, Tag::DefaultIf)] {
        for condition in field.attrs.all(key).filter_map(|attr| attr.condition()) {
            table.text(tag, &spelled(&condition, members));
        }
    }
    for default in field.conditional_defaults() {
        let texts = match &default {
            Preset::Texts(texts) => [vec![String::new()], field.occurrences_of(texts)].concat(),
            Preset::Typed(_) => Vec::new(),
        };
        table.text(Tag::DefaultThen, &texts.join("\0"));
        shown::conditional_default(table, field, &default);
    }
    if field.role == Role::Flatten && field.has(Key::Repeat) {
        table.parts.add("with_overrides");
    }
}

fn spelled(condition: &Condition, members: &Members<'_>) -> String {
    let place =
        members.named(&condition.field).and_then(|field| members.place_of(field)).unwrap_or(0);
    match condition.word.as_ref().and_then(Expr::word) {
        Some(word) => format!("{place}={word}"),
        None => place.to_string(),
    }
}
