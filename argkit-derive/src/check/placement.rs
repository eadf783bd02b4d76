//! Where each attribute may stand. One that would have no effect is an error.

use crate::attr::Key::*;
use crate::attr::{Attr, Attrs, Key};
use crate::errors::Errors;
use crate::model::{Choice, Field, Intake, Payload, Preset, Role, Variant};

/// What says how a value is typed, read or checked.
const OF_VALUE: &[Key] = &[
    InputHint, Delimiter, Arity, Choices, Range, Parse, Spell, Validate, Radix, Whole, AllowDash,
    Complete, CompleteAs, Secret, Config, IgnoreCase, Trim, AllowEmpty,
];
const OF_OPTION: &[Key] = &[
    Names, Short, Alias, Flagged, Implicit, Negatable, Repeat, Global, Terminator, Attached,
    Overrides, Order,
];
const OF_ANY_ARGUMENT: &[Key] = &[Required, Stackable, Default, Env, Deprecated];
const IN_HELP: &[Key] = &[Hidden, Heading, Help, LongHelp, Verbatim, Hide];
const RELATIONS: &[Key] = &[Requires, Conflicts];
const CONDITIONS: &[Key] = &[RequiredIf, DefaultIf];
const GROUPS: &[Key] = &[OneOf, AtMostOne, AnyOf, AllOrNone];
const OF_VARIANT: &[Key] = &[Fallback, External, Flatten, Skip, Order];

fn title(attr: &Attr) -> String {
    if attr.key == Names { attr.title.to_owned() } else { format!("`{}`", attr.title) }
}

/// Reports each attribute that is not `allowed` on `place`, and says whether there was none.
fn only(attrs: &Attrs, allowed: &[&[Key]], place: &str, errors: &mut Errors) -> bool {
    let before = errors.count();
    for attr in attrs.iter().filter(|attr| !allowed.iter().any(|keys| keys.contains(&attr.key))) {
        let mend = if attr.key == Prefix { "move it to a `flatten` field" } else { "remove it" };
        errors.at(attr, &format!("{} makes no sense on {place}; {mend}", title(attr)));
    }
    errors.count() == before
}

/// Reports each attribute that is one of `refused`, and says whether there was none.
fn never(attrs: &Attrs, refused: &[Key], why: &str, errors: &mut Errors) -> bool {
    let before = errors.count();
    for attr in attrs.iter().filter(|attr| refused.contains(&attr.key)) {
        errors.at(attr, &format!("{} {why}", title(attr)));
    }
    errors.count() == before
}

pub fn on_field(field: &Field<'_>, errors: &mut Errors) -> bool {
    let (place, allowed): (_, &[&[Key]]) = match field.role {
        Role::Option => {
            ("an option", &[OF_OPTION, OF_ANY_ARGUMENT, OF_VALUE, IN_HELP, RELATIONS, CONDITIONS])
        }
        Role::Positional => (
            "a positional",
            &[&[Positional, Terminator], OF_ANY_ARGUMENT, OF_VALUE, IN_HELP, RELATIONS, CONDITIONS],
        ),
        Role::Rest => (
            match () {
                () if field.has(Last) => "a `last` list",
                () if field.has(Rest) => "a `rest` list",
                () => "a `trailing` list",
            },
            &[
                &[Rest, Last, Positional, AllowDash, InputHint, Parse, Spell, Validate, Secret],
                &[Trailing, Complete, CompleteAs, AllowEmpty],
                OF_ANY_ARGUMENT,
                IN_HELP,
                RELATIONS,
                CONDITIONS,
            ],
        ),
        Role::Unknown => {
            ("an `unknown` list", &[&[Unknown, Hidden, Parse, Spell, Validate], RELATIONS])
        }
        Role::Flatten => (
            "a `flatten` field",
            &[
                &[Flatten, Prefix, Global, Hidden, Heading, Deprecated, Default, Repeat, Overrides],
                RELATIONS,
            ],
        ),
        Role::Subcommand => (
            "a `subcommand` field",
            &[&[Subcommand, Required, Default, Hidden, Heading, RequiredIf], RELATIONS],
        ),
        Role::Print => (
            if field.has(Print) { "a `print` field" } else { "a `shows` field" },
            &[&[Print, Shows, Names, Short, Alias, Flagged, Global, Order], IN_HELP],
        ),
        Role::Skip => ("a `skip` field", &[&[Skip, Default]]),
    };
    only(&field.attrs, allowed, place, errors) && on_switch(field, errors)
}

fn on_switch(field: &Field<'_>, errors: &mut Errors) -> bool {
    let why = match field.intake {
        Intake::Value => return true,
        _ if !field.shape.is_written() => {
            "is for a value, and this variant holds none; remove it, or give the variant a type"
        }
        _ if field.has(Flagged) => {
            "is for a value, and a `flagged` option takes none; remove one of them"
        }
        _ if field.has(IgnoreCase) => "is for a value, and a `bool` is a switch; remove it",
        _ => "is for a value, and a `bool` is a switch; remove it, or add `arity = 1` to take one",
    };
    // A constant that is given as text still has to be read.
    let is_needed = |key: &Key| match key {
        Parse => matches!(field.implicit(), Some(Preset::Texts(_))),
        Spell | Radix | Whole => field.intake == Intake::Constant,
        _ => false,
    };
    let refused: Vec<Key> =
        OF_VALUE.iter().chain(&[Attached]).copied().filter(|key| !is_needed(key)).collect();
    never(&field.attrs, &refused, why, errors)
}

pub fn on_one_of_variant(field: &Field<'_>, errors: &mut Errors) -> bool {
    let own =
        &[Names, Short, Alias, Flagged, Implicit, Repeat, Positional, Stackable, Env, Deprecated];
    only(&field.attrs, &[own, OF_VALUE, IN_HELP, &[Order, Attached]], "a `OneOf` variant", errors)
        && on_field(field, errors)
}

pub fn on_one_of(attrs: &Attrs, errors: &mut Errors) {
    only(
        attrs,
        &[&[Crate, Heading, Hidden, Deprecated, EnvPrefix, RenameAll]],
        "a `OneOf` enum",
        errors,
    );
}

pub fn on_choice(choice: &Choice<'_>, errors: &mut Errors) {
    only(&choice.item.attrs, &[&[Crate, RenameAll]], "a `Choice` enum", errors);
    if !choice.words.is_empty() && choice.words.iter().all(|word| word.attrs.has(Skip)) {
        errors.at(
            &choice.item.input.ident,
            "nothing could be chosen from this enum; remove `skip` from a variant",
        );
    }
    for word in &choice.words {
        if word.attrs.has(Skip) {
            only(&word.attrs, &[&[Skip]], "a skipped variant", errors);
        } else {
            only(&word.attrs, &[&[Names, Alias, Hidden, Help]], "a `Choice` variant", errors);
        }
    }
}

/// What a struct or an enum cannot say of itself.
fn on_type(attrs: &Attrs, errors: &mut Errors) {
    if let Some(name) = attrs.get(Names) {
        let text = name.text().unwrap_or_default();
        errors.at(
            name,
            &format!("a subcommand's names belong on its variant; for the program's, write `name = {text:?}`"),
        );
    }
}

pub fn on_struct(attrs: &Attrs, errors: &mut Errors) {
    on_type(attrs, errors);
    never(attrs, OF_VARIANT, "belongs on a variant of an enum of subcommands", errors);
}

pub fn on_enum(attrs: &Attrs, errors: &mut Errors) {
    on_type(attrs, errors);
    never(attrs, OF_VARIANT, "belongs on one of the variants", errors);
    never(attrs, GROUPS, "names fields; move it to the struct or variant that has them", errors);
    never(
        attrs,
        &[Defaults],
        "is for a struct; to choose a subcommand when none is named, mark it `fallback`",
        errors,
    );
}

pub fn on_variant(variant: &Variant<'_>, errors: &mut Errors) -> bool {
    let attrs = &variant.attrs;
    if attrs.has(Skip) {
        return only(attrs, &[&[Skip]], "a skipped variant", errors);
    }
    if attrs.has(Flatten) {
        return only(attrs, &[&[Flatten, Heading, Hidden]], "a `flatten` variant", errors);
    }
    if attrs.has(External) {
        return only(attrs, &[&[External, Hidden, Validate]], "an `external` variant", errors);
    }
    let has_fields = matches!(variant.payload, Payload::Fields(_));
    never(
        attrs,
        &[Multicall, Completions, Crate, SubcommandOf],
        "is for the whole program; move it to the outermost struct or enum",
        errors,
    ) & never(
        attrs,
        &[Defaults],
        "needs a struct's own `Default`; move it to a struct that the variant holds",
        errors,
    ) & (has_fields
        || never(attrs, GROUPS, "names fields; move it to the struct that has them", errors))
}
