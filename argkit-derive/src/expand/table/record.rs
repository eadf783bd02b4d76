//! The record of one field.

use super::writer::Table;
use super::{head, shown};
use crate::attr::{Attr, Key};
use crate::expand::glue::{glue, glue_at};
use crate::format::{Flags, Tag};
use crate::model::{Absent, Field, Intake, Members, Name, Preset, Role, Store, capitals};

pub fn flags(field: &Field<'_>) -> Flags {
    let declared = |attr: &Attr| match attr.key {
        Key::Hidden => Flags::HIDDEN,
        Key::Global => Flags::GLOBAL,
        Key::AllowDash => Flags::ALLOW_DASH,
        Key::Config => Flags::CONFIG,
        Key::Secret => Flags::SECRET,
        Key::Deprecated => Flags::DEPRECATED,
        Key::Repeat => head::repeat(attr),
        _ => Flags::NONE,
    };
    let role = match field.role {
        Role::Option => Flags::NONE,
        Role::Positional => Flags::POSITIONAL,
        Role::Rest => Flags::POSITIONAL | Flags::REST,
        Role::Unknown => Flags::UNKNOWN,
        Role::Flatten if matches!(field.absent, Absent::Required) => Flags::FLATTEN,
        Role::Flatten => Flags::FLATTEN | Flags::OPTIONAL,
        Role::Subcommand => Flags::SUBCOMMAND,
        Role::Print => {
            return field
                .attrs
                .iter()
                .fold(Flags::PRINT | Flags::FLAGGED, |flags, attr| flags | declared(attr));
        }
        Role::Skip => Flags::HIDDEN,
    };
    let intake = match field.intake {
        Intake::Value => Flags::NONE,
        Intake::Switch => Flags::FLAGGED | Flags::BOOLEAN,
        Intake::Counter => Flags::FLAGGED | Flags::COUNTER | Flags::STACKABLE,
        Intake::Constant => Flags::FLAGGED,
    };
    let facts = [
        (field.is_required(), Flags::REQUIRED),
        (field.store != Store::One, Flags::STACKABLE),
        (field.names.iter().any(|name| name.tag == Tag::Negation), Flags::NEGATABLE),
        (field.has_optional_value(), Flags::OPTIONAL_VALUE),
        (field.store == Store::One && field.shape.core().element().is_some(), Flags::VECTOR),
        (field.occurrence().is_items(), Flags::ITEMS),
        (field.shape.core().is_map(), Flags::MAP),
        (field.arity.is_some(), Flags::ARITY),
        (matches!(field.absent, Absent::Preset(Preset::Texts(_))), Flags::TEXT_DEFAULT),
    ];
    let flags = facts
        .iter()
        .fold(role | intake, |flags, (holds, flag)| if *holds { flags | *flag } else { flags });
    field.attrs.iter().fold(flags, |flags, attr| flags | declared(attr))
}

pub fn write(table: &mut Table, field: &Field<'_>, flags: Flags, members: &Members<'_>) {
    table.record(flags, &field.names);
    let is_unusual = |name: &Name| {
        !name.text.starts_with('-') || matches!(name.text.as_bytes(), [_, b'0'..=b'9'])
    };
    if field.names.iter().any(is_unusual) {
        table.parts.add("with_dialects");
    }
    // Only the compiler knows whether a type is a `Choice`.
    let is_read =
        field.intake == Intake::Value && !field.role.is_nested() && !field.has(Key::Parse);
    if is_read && !field.shape.leaves().iter().all(|leaf| leaf.is_builtin()) {
        table.parts.add("with_choices");
    }
    if let Absent::Preset(Preset::Texts(texts)) = &field.absent {
        if field.store == Store::One || field.arity.is_some() {
            table.text(Tag::Default, &texts.join(&field.separator().to_string()));
        } else {
            texts.iter().for_each(|text| table.text(Tag::Default, text));
        }
    }
    field.attrs.iter().for_each(|attr| entry(table, field, attr, members));
    if field.role.is_nested() {
        return;
    }
    if !flags.has(Flags::FLAGGED) && !field.has(Key::InputHint) {
        table.text(Tag::Hint, &capitals(field.ident));
    }
    if field.intake == Intake::Value && field.role != Role::Print && field.cuts_a_word() {
        table.text(Tag::Delimiter, &field.delimiter().to_string());
    }
    shown::write(table, field);
    table.doc(&field.attrs);
}

fn entry(table: &mut Table, field: &Field<'_>, attr: &Attr, members: &Members<'_>) {
    match (attr.key, &attr.value) {
        (Key::Requires, _) => table.places(Tag::Requires, &places(attr, members)),
        (Key::Conflicts, _) => table.places(Tag::Conflicts, &places(attr, members)),
        (Key::Prefix, _) => table.prose(Tag::Prefix, Some(attr)),
        (Key::Terminator, _) => table.prose(Tag::Terminator, Some(attr)),
        (Key::InputHint, _) => table.prose(Tag::Hint, Some(attr)),
        (Key::Heading, _) => table.prose(Tag::Heading, Some(attr)),
        (Key::Deprecated, _) => table.prose(Tag::Deprecated, Some(attr)),
        (Key::Env, Some(_)) => table.prose(Tag::Env, Some(attr)),
        (Key::Env, None) => table.text(Tag::BareEnv, &capitals(field.ident)),
        (Key::Print, Some(function)) => table.compute(
            Tag::Print,
            glue_at!(function.span() => __argkit::print(__argument, #function)),
        ),
        (Key::Complete, Some(function)) => {
            let hint = function.is_untyped_closure().then(|| glue!(__argkit::completing));
            table.compute(
                Tag::Complete,
                glue_at!(function.span() => __argkit::complete(__argument, #hint(#function))),
            );
        }
        _ => {}
    }
}

/// The places of the fields that a relation names.
pub fn places(attr: &Attr, members: &Members<'_>) -> Vec<usize> {
    let place =
        |sibling: &Field<'_>| members.placed().position(|field| std::ptr::addr_eq(field, sibling));
    attr.siblings().iter().filter_map(|ident| place(members.named(ident)?)).collect()
}
