//! The record of one field.

use super::writer::Table;
use super::{doc, head, relations, shown};
use crate::attr::{Attr, Key};
use crate::expand::glue::{glue, glue_at};
use crate::format::{FieldFlags, Tag};
use crate::model::{Absent, Field, Intake, Members, Name, Preset, Role, Store, capitals};

pub fn flags(field: &Field<'_>) -> FieldFlags {
    let declared = |attr: &Attr| match attr.key {
        Key::Hidden => FieldFlags::HIDDEN,
        Key::Hide => {
            FieldFlags::HIDE_CHOICES.when(attr.says("choices"))
                | FieldFlags::HIDE_DEFAULT.when(attr.says("default"))
                | FieldFlags::HIDE_ENV.when(attr.says("env"))
                | FieldFlags::HIDE_SHORT.when(attr.says("short_help"))
                | FieldFlags::HIDE_LONG.when(attr.says("long_help"))
        }
        Key::Shows if attr.says("version") => FieldFlags::VERSION,
        Key::Shows => {
            FieldFlags::HELP
                | FieldFlags::SHOWS_SHORT.when(attr.says("short_help"))
                | FieldFlags::SHOWS_LONG.when(attr.says("long_help"))
        }
        Key::Global => FieldFlags::GLOBAL,
        Key::AllowDash => FieldFlags::ALLOW_DASH,
        Key::Config => FieldFlags::CONFIG,
        Key::Secret => FieldFlags::SECRET,
        Key::Deprecated => FieldFlags::DEPRECATED,
        Key::Last => FieldFlags::LAST,
        Key::Trailing => FieldFlags::TRAILING,
        Key::AllowEmpty => FieldFlags::ALLOW_EMPTY,
        Key::Attached => FieldFlags::ATTACHED,
        Key::IgnoreCase => FieldFlags::IGNORE_CASE,
        Key::Trim => FieldFlags::TRIM,
        Key::Conflicts | Key::Overrides => FieldFlags::NAMES_RIVAL,
        Key::Repeat => head::repeat(attr),
        _ => FieldFlags::NONE,
    };
    let role = match field.role {
        Role::Option => FieldFlags::NONE,
        Role::Positional => FieldFlags::POSITIONAL,
        Role::Rest => FieldFlags::POSITIONAL | FieldFlags::REST,
        Role::Unknown => FieldFlags::UNKNOWN,
        Role::Flatten if matches!(field.absent, Absent::Required) => FieldFlags::FLATTEN,
        Role::Flatten => FieldFlags::FLATTEN | FieldFlags::OPTIONAL,
        Role::Subcommand => FieldFlags::SUBCOMMAND,
        Role::Print => {
            return field
                .attrs
                .iter()
                .fold(FieldFlags::PRINT | FieldFlags::FLAGGED, |flags, attr| {
                    flags | declared(attr)
                });
        }
        Role::Skip => FieldFlags::HIDDEN,
    };
    let intake = match field.intake {
        Intake::Value => FieldFlags::NONE,
        Intake::Switch => FieldFlags::FLAGGED | FieldFlags::BOOLEAN,
        Intake::Counter => FieldFlags::FLAGGED | FieldFlags::COUNTER | FieldFlags::STACKABLE,
        Intake::Constant => FieldFlags::FLAGGED,
    };
    let facts = [
        (field.is_required(), FieldFlags::REQUIRED),
        (field.store != Store::One, FieldFlags::STACKABLE),
        (field.names.iter().any(|name| name.tag == Tag::Negation), FieldFlags::NEGATABLE),
        (field.has_optional_value(), FieldFlags::OPTIONAL_VALUE),
        (field.store == Store::One && field.shape.core().element().is_some(), FieldFlags::VECTOR),
        (field.occurrence().is_items(), FieldFlags::ITEMS),
        (field.shape.core().is_map(), FieldFlags::MAP),
        (
            [&field.shape, field.occurrence()].iter().any(|it| it.core().is_distinct()),
            FieldFlags::DISTINCT,
        ),
        (field.arity.is_some(), FieldFlags::ARITY),
        (field.has_words() && field.has(Key::Delimiter), FieldFlags::CUTS_WORDS),
        (field.is_delimited(), FieldFlags::DELIMITED),
        (field.store == Store::Merged, FieldFlags::MERGED),
        (field.is_optional && field.intake != Intake::Value, FieldFlags::THREE_WAY),
        (matches!(field.absent, Absent::Preset(Preset::Texts(_))), FieldFlags::TEXT_DEFAULT),
    ];
    let flags = facts
        .iter()
        .fold(role | intake, |flags, (holds, flag)| if *holds { flags | *flag } else { flags });
    field.attrs.iter().fold(flags, |flags, attr| flags | declared(attr))
}

pub fn write(table: &mut Table, field: &Field<'_>, flags: FieldFlags, members: &Members<'_>) {
    table.field(flags, &field.names);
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
        field.occurrences_of(texts).iter().for_each(|text| table.text(Tag::Default, text));
    }
    relations::write(table, field, members);
    field.attrs.iter().for_each(|attr| entry(table, field, attr));
    if field.role == Role::Flatten {
        return shown::of_members(table, field);
    }
    if field.role == Role::Subcommand {
        // Only one in an optional group is ever called missing by itself.
        if field.is_required() {
            table.text(Tag::Hint, "COMMAND");
        }
        return;
    }
    if !flags.has(FieldFlags::FLAGGED) && !field.has(Key::InputHint) {
        table.text(Tag::Hint, &capitals(field.ident));
    }
    if field.intake == Intake::Value && field.role != Role::Print && field.cuts_a_word() {
        table.text(Tag::Delimiter, &field.delimiter().to_string());
    }
    shown::write(table, field);
    doc::write(table, &field.attrs);
}

fn entry(table: &mut Table, field: &Field<'_>, attr: &Attr) {
    match (attr.key, &attr.value) {
        (Key::Prefix, _) => table.prose(Tag::Prefix, Some(attr)),
        (Key::Terminator, _) => table.prose(Tag::Terminator, Some(attr)),
        (Key::InputHint, _) => table.prose(Tag::Hint, Some(attr)),
        (Key::Heading, _) => table.prose(Tag::Heading, Some(attr)),
        (Key::Order, Some(rank)) => table.number(Tag::Order, rank),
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
        (Key::CompleteAs, Some(kind)) => {
            let kind = kind.ident().map(ToString::to_string).unwrap_or_default();
            table.text(Tag::CompleteAs, &kind);
            // As the field's own function, the search is linked only where a field asks for it.
            if kind == "programs" {
                table.compute(
                    Tag::Complete,
                    glue!(__argkit::complete(__argument, __argkit::programs)),
                );
            }
        }
        _ => {}
    }
}
