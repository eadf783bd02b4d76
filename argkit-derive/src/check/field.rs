//! Attributes of one field that contradict each other, or its type.

use super::verdict::{Verdict, fault};
use crate::attr::{Expr, Key};
use crate::format::{Tag, lead_length};
use crate::model::{Field, Intake, Role, Store, capitals};

pub fn check<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    name_has_a_letter(field)?;
    unit_variant_is_a_switch(field)?;
    pairs_agree(field)?;
    required_can_be_missed(field)?;
    flagged_has_a_value_to_store(field)?;
    stackable_has_room(field)?;
    negatable_is_a_long_switch(field)?;
    negatable_is_not_negated_already(field)?;
    allow_dash_has_a_word(field)?;
    allow_empty_has_a_variable(field)?;
    attached_is_one_word(field)?;
    terminator_ends_several_words(field)?;
    tab_offers_what_is_accepted(field)?;
    ignore_case_has_choices(field)?;
    repeat_of_a_group_is_last(field)?;
    config_is_one_path(field)
}

fn tab_offers_what_is_accepted<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    let kind = field.attrs.value(Key::CompleteAs).and_then(|kind| kind.ident());
    match (field.attrs.get(Key::CompleteAs), kind) {
        (Some(attr), Some(kind)) if kind != "nothing" && field.has(Key::Choices) => fault(
            attr,
            &format!(
                "Tab would offer {kind}, and only the `choices` are accepted; remove one of them"
            ),
        ),
        _ => Ok(()),
    }
}

fn name_has_a_letter<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    let is_bare = |key| field.attrs.get(key).is_some_and(|attr| attr.value.is_none());
    let shows_a_hint =
        field.intake == Intake::Value && (field.role == Role::Option || field.role.is_positional());
    let is_used = !field.names.is_empty() && !field.has(Key::Names)
        || shows_a_hint && !field.has(Key::InputHint)
        || is_bare(Key::Short)
        || is_bare(Key::Env);
    if is_used && field.ident.to_string().starts_with('_') && capitals(field.ident).is_empty() {
        return fault(
            field.ident,
            "underscores alone give nothing to type or to show; rename this",
        );
    }
    Ok(())
}

fn unit_variant_is_a_switch<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    match field.attrs.any(&[Key::Positional, Key::Implicit, Key::Arity, Key::Stackable]) {
        Some(attr) if !field.shape.is_written() => fault(
            attr,
            &format!(
                "`{}` is for a value, and this variant holds none; remove it, or give the variant a type",
                attr.title
            ),
        ),
        _ => Ok(()),
    }
}

/// The second of each pair is the one underlined.
const CONTRADICTIONS: &[(Key, Key, &str)] = &[
    (Key::Required, Key::Default, "a `required` field cannot have a `default`"),
    (
        Key::Stackable,
        Key::Repeat,
        "a `stackable` field keeps every occurrence, so `repeat` has none to decide on",
    ),
    (Key::Required, Key::DefaultIf, "a `required` field cannot have a `default_if`"),
    (
        Key::Rest,
        Key::Last,
        "a `rest` list starts at its first word, and a `last` list only after `--`",
    ),
    (
        Key::Trailing,
        Key::Last,
        "a `trailing` list starts at its first word, and a `last` list only after `--`",
    ),
    (Key::Rest, Key::Trailing, "`rest` and `trailing` both say where the options end"),
    (Key::Config, Key::AllowEmpty, "no settings file has an empty path"),
    (
        Key::Config,
        Key::Trim,
        "a settings file is opened by the path as typed, which `trim` would not change",
    ),
    (Key::Parse, Key::Radix, "`parse` reads the value, so `radix` would have no effect"),
    (Key::Complete, Key::CompleteAs, "`complete` and `complete_as` both say what Tab offers"),
    (Key::Implicit, Key::Negatable, "an option with an `implicit` value has no opposite"),
    (Key::Config, Key::Secret, "errors name the settings file, so its path cannot be `secret`"),
    (
        Key::Config,
        Key::Implicit,
        "the path of a settings file cannot be `implicit`, though it may have a `default`",
    ),
    (
        Key::Config,
        Key::Parse,
        "a settings file is opened by the path as typed, which `parse` would not change",
    ),
];

fn pairs_agree<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    for (first, second, why) in CONTRADICTIONS {
        if let (true, Some(second)) = (field.has(*first), field.attrs.get(*second)) {
            return fault(second, &format!("{why}; remove one of them"));
        }
    }
    Ok(())
}

fn required_can_be_missed<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    match field.attrs.get(Key::Required) {
        Some(required) if field.intake != Intake::Value => {
            fault(required, "a switch that must be given tells nothing; remove `required`")
        }
        Some(required) if field.is_optional => fault(
            required,
            "a `required` field is never `None`; remove `required`, or the `Option`",
        ),
        _ => Ok(()),
    }
}

fn flagged_has_a_value_to_store<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    let Some(flagged) = field.attrs.get(Key::Flagged) else { return Ok(()) };
    let may_be_integer =
        field.shape.limits().is_some() || field.shape.is_leaf() && !field.shape.is_builtin();
    match field.intake {
        Intake::Counter if !may_be_integer => fault(
            flagged,
            "a `flagged` option takes no value, so nothing could fill this field; make it a `bool`, or add `implicit = ..` to store a constant",
        ),
        Intake::Counter if !field.has(Key::Stackable) => fault(
            flagged,
            "a `flagged` option takes no value; add `stackable` to count it, or `implicit = ..` to store a constant",
        ),
        Intake::Switch | Intake::Constant
            if field.shape.element().is_some_and(|element| element.core().is_bool())
                && field.store == Store::One =>
        {
            fault(flagged, "a switch gives one element each time; add `stackable`")
        }
        Intake::Constant if field.is_required() => fault(
            flagged,
            "this field has no value when the switch is absent; add a `default`, or make it an `Option`",
        ),
        _ => Ok(()),
    }
}

fn stackable_has_room<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    match field.attrs.get(Key::Stackable) {
        Some(stackable) if field.store == Store::One && field.intake != Intake::Counter => fault(
            stackable,
            if field.shape.is_bool() {
                "a `bool` cannot count; remove `stackable`, or make the field an integer with `flagged, stackable`"
            } else {
                "`stackable` adds an element each time, and this field holds one value; make it a `Vec`, or write `repeat = last`"
            },
        ),
        _ => Ok(()),
    }
}

fn negatable_is_a_long_switch<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    let declared = field.attrs.get(Key::Negatable);
    if let (Some(negatable), false) = (declared, field.intake == Intake::Switch) {
        return fault(
            negatable,
            "only a switch is `negatable`; make the field a `bool` or an `Option<bool>`",
        );
    }
    if !field.is_negatable() || field.names.iter().any(|name| name.tag == Tag::Negation) {
        return Ok(());
    }
    match declared.or(field.attrs.get(if field.is_optional { Key::Flagged } else { Key::Default }))
    {
        Some(cause) => fault(
            cause,
            "a switch that can be turned off needs a long name to put `--no-` before; add one, such as \"--name\"",
        ),
        None => Ok(()),
    }
}

/// `--no-cache` would turn the switch on, and `--no-no-cache` off.
fn negatable_is_not_negated_already<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    for name in field.names.iter().filter(|name| field.is_negatable() && name.tag == Tag::Name) {
        let (lead, stem) = name.text.split_at(lead_length(name.text.as_bytes()));
        if let Some(plain) = stem.strip_prefix("no-") {
            return fault(
                name.origin(field.ident, &field.attrs),
                &format!(
                    "`{lead}{stem}` would turn this switch on, and `{lead}no-{stem}` off; name it `{lead}{plain}`, which gives `{lead}{stem}` too"
                ),
            );
        }
    }
    Ok(())
}

fn allow_dash_has_a_word<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    match field.attrs.get(Key::AllowDash) {
        Some(allow_dash) if field.has_optional_value() && field.arity.is_none() => fault(
            allow_dash,
            "an optional value is always attached, where it may have a dash already; remove `allow_dash`",
        ),
        Some(allow_dash) if field.has(Key::Attached) => {
            fault(allow_dash, "an `attached` value may have a dash already; remove `allow_dash`")
        }
        _ => Ok(()),
    }
}

fn allow_empty_has_a_variable<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    match field.attrs.get(Key::AllowEmpty) {
        Some(attr) if !field.has(Key::Env) => fault(
            attr,
            "`allow_empty` is for a variable, and this field has none; add `env`, or remove it",
        ),
        _ => Ok(()),
    }
}

/// An `arity = 1` only makes a `bool` take a value, and leaves the field with none.
fn attached_is_one_word<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    match field.attrs.get(Key::Attached) {
        Some(attached) if field.arity.is_some() => fault(
            attached,
            "an `arity` takes the next words, and an `attached` value is never one of those; remove one of them",
        ),
        _ => Ok(()),
    }
}

fn terminator_ends_several_words<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    match field.attrs.get(Key::Terminator) {
        Some(terminator) if field.role == Role::Positional => match field.store {
            Store::Many | Store::Merged if field.arity.is_none() => Ok(()),
            _ => fault(
                terminator,
                "a `terminator` ends a positional list of any length; make this a `Vec` with no `arity`, or remove it",
            ),
        },
        Some(terminator) if !field.has_words() => fault(
            terminator,
            "a `terminator` ends a value of several words; add `arity = 1..`, or remove it",
        ),
        _ => Ok(()),
    }
}

fn ignore_case_has_choices<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    let may_be_a_choice =
        !field.has(Key::Parse) && field.shape.leaves().iter().any(|leaf| !leaf.is_builtin());
    match field.attrs.get(Key::IgnoreCase) {
        Some(attr) if !field.has(Key::Choices) && !may_be_a_choice => fault(
            attr,
            "`ignore_case` is for a field's choices, and this one has none; add `choices = [..]`, or remove it",
        ),
        _ => Ok(()),
    }
}

fn repeat_of_a_group_is_last<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    let is_last =
        field.attrs.value(Key::Repeat).and_then(Expr::ident).is_some_and(|it| it == "last");
    match field.attrs.get(Key::Repeat) {
        Some(repeat) if field.role == Role::Flatten && !is_last => fault(
            repeat,
            "of the options of a `OneOf`, only the last can win; write `repeat = last`, or remove it",
        ),
        _ => Ok(()),
    }
}

fn config_is_one_path<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    match field.attrs.get(Key::Config) {
        Some(config)
            if !field.shape.is_leaf() || field.shape.is_builtin() && !field.shape.is_text() =>
        {
            fault(
                config,
                "`config` names one file; make the field a `PathBuf` or an `Option<PathBuf>`",
            )
        }
        _ => Ok(()),
    }
}
