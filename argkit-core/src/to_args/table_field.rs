//! Copies out what the declaration says of one field, and what the engine would make of its words.

use super::occurrence::{Intake, Occurrence, Syntax};
use super::plan::{self, Presence, Role};
use crate::assign::{Options, route};
use crate::bind::{Field, Name};
use crate::help::label::Title;
use crate::table::{CommandFlags, FieldFlags, Tag};
use crate::token::{Kind, Vocabulary};
use crate::value::spell::Spelled;

/// `None` for a `print` field, and for a `skip` field, which has a record only for a text default.
pub(super) fn describe(
    options: Options<'_>,
    field: Field<'_>,
    value: &Spelled,
) -> Option<plan::Field> {
    let (scope, record, intake) = (options.scope, field.record(), intake(field));
    if field.has(FieldFlags::PRINT) || intake != Intake::Place && record.names().next().is_none() {
        return None;
    }
    let name = field.main_name();
    let declared = |name: Name<'_>| name.declared().to_owned();
    let is_letter = name.is_some_and(|name| name.is_short() && name.declared().starts_with('-'));
    let delimiter = record.get(Tag::Delimiter).and_then(|text| text.chars().next());
    let syntax = Syntax {
        intake,
        name: name.map(declared),
        negation: field.names().find(Name::is_negation).map(declared),
        is_letter,
        mark: if is_letter { options.marks_after_letter() } else { scope.marks() }.first().copied(),
        is_stackable: field.has(FieldFlags::STACKABLE | FieldFlags::REST | FieldFlags::UNKNOWN),
        has_items: field.has(FieldFlags::ITEMS),
        arity: field.has(FieldFlags::ARITY).then(|| field.arity()),
        delimiter,
        terminator: record.get(Tag::Terminator).map(str::as_bytes),
        allows_dash: options.allows_dash(field),
        takes_false: !scope.flags.has(CommandFlags::GETOPT),
        takes: &|word| options.is_value_for(field, word),
    };
    let mut occurrences = syntax.occurrences(value);
    for occurrence in occurrences.iter_mut().flatten().filter(|_| intake == Intake::Place) {
        judge(options, occurrence);
        occurrence.needs_escape &=
            !(occurrence.is_unknown_option && field.has(FieldFlags::UNKNOWN));
    }

    let is_off = matches!(value.unwrapped(), Spelled::Word(word) if word == b"false");
    let is_chosen = field.frame.head.flags.has(CommandFlags::ONE_OF) && *value != Spelled::Absent;
    let is_required = field.has(FieldFlags::REQUIRED) || is_chosen;
    let has_variable = record.has(Tag::Env) || record.has(Tag::BareEnv);
    Some(plan::Field {
        title: Title(field).to_string(),
        role: role(options, field, occurrences.as_deref().unwrap_or(&[])),
        occurrences,
        presence: if is_off && intake == Intake::Switch {
            Presence::Written
        } else {
            Presence::Given
        },
        is_required,
        is_wanted: is_required || has_variable || value.place().is_some(),
        looks_set: Box::new(looks_set(field, delimiter.unwrap_or(','))),
        is_constant: intake == Intake::Constant && !is_chosen,
        is_secret: field.has(FieldFlags::SECRET),
    })
}

fn intake(field: Field<'_>) -> Intake {
    let intakes = [
        (FieldFlags::POSITIONAL | FieldFlags::UNKNOWN, Intake::Place),
        (FieldFlags::COUNTER, Intake::Counter),
        (FieldFlags::BOOLEAN, Intake::Switch),
        (FieldFlags::FLAGGED, Intake::Constant),
        (FieldFlags::OPTIONAL_VALUE, Intake::OptionalValue),
    ];
    intakes.into_iter().find(|(flags, _)| field.has(*flags)).map_or(Intake::Value, |(_, it)| it)
}

fn role(options: Options<'_>, field: Field<'_>, occurrences: &[Occurrence]) -> Role {
    if field.has(FieldFlags::UNKNOWN) {
        // Such a positional would take an unknown option that stood before its own word.
        let takes_dash =
            options.scope.fields().with(FieldFlags::POSITIONAL).any(|it| options.allows_dash(it));
        let count = occurrences.iter().take_while(|word| word.is_unknown_option).count();
        return Role::Unknown { options: if takes_dash { 0 } else { count } };
    }
    match field.has(FieldFlags::POSITIONAL) {
        true if field.has(FieldFlags::REST) => Role::Rest,
        true if field.has(FieldFlags::STACKABLE) => Role::List,
        true => Role::Positional,
        false if field.has(FieldFlags::GLOBAL) => Role::Global,
        false => Role::Option,
    }
}

fn looks_set(field: Field<'_>, delimiter: char) -> impl Fn(&Spelled) -> bool + use<> {
    let record = field.record();
    let separator =
        if field.has(FieldFlags::ARITY | FieldFlags::STACKABLE) { ' ' } else { delimiter };
    move |value| match (record.text(Tag::ShownDefault), &*value.shown(separator, delimiter)) {
        // Help leaves out a default that goes without saying.
        ("", shown) => !matches!(shown, "" | "false" | "0") || *value == Spelled::Bare,
        (default, shown) => shown != default,
    }
}

/// Notes what the command would make of words that are meant to stand by themselves.
fn judge(options: Options<'_>, occurrence: &mut Occurrence) {
    for word in &occurrence.words {
        let is_file = word.starts_with(b"@") && options.scope.has(CommandFlags::RESPONSE_FILES);
        occurrence.needs_escape |=
            options.is_option(word) || is_file || route::starts_one(options.scope, word);
        occurrence.is_unknown_option = matches!(options.last_token(word).kind, Kind::Unknown);
    }
}
