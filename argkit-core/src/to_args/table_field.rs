//! Copies out what the declaration says of one field, and what the engine would make of its words.

use super::occurrence::{Intake, Occurrence, Syntax};
use super::plan::{self, Presence, Role};
use crate::bind::{Field, Name, Scope};
use crate::read::Reader;
use crate::read::option::Reading;
use crate::read::subcommand::Menu;
use crate::render::label::Title;
use crate::table::{Flags, Tag};
use crate::token::form::ESCAPE;
use crate::value::spell::Spelled;

/// `None` for a `print` field, and for a `skip` field, which has a record only for a text default.
pub(super) fn describe(
    reader: &mut Reader<'_>,
    scope: &Scope<'_>,
    field: Field<'_>,
    value: &Spelled,
) -> Option<plan::Field> {
    let (record, intake) = (field.record(), intake(field));
    if field.has(Flags::PRINT) || intake != Intake::Place && record.names().next().is_none() {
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
        mark: if is_letter { scope.marks_after_letter() } else { scope.marks() }.first().copied(),
        is_stackable: field.has(Flags::STACKABLE | Flags::REST | Flags::UNKNOWN),
        has_items: field.has(Flags::ITEMS),
        arity: field.has(Flags::ARITY).then(|| field.about().arity),
        delimiter,
        terminator: record.get(Tag::Terminator).map(str::as_bytes),
        allows_dash: scope.flags.has(Flags::ALLOW_DASH) || field.has(Flags::ALLOW_DASH),
        takes_false: !scope.flags.has(Flags::GETOPT),
        takes: &|word| reader.is_value_for(scope, field, word),
    };
    let mut occurrences = syntax.occurrences(value);
    for occurrence in occurrences.iter_mut().flatten().filter(|_| intake == Intake::Place) {
        judge(reader, scope, occurrence);
        occurrence.needs_escape &= !(occurrence.is_unknown_option && field.has(Flags::UNKNOWN));
    }

    let is_off = matches!(value.unwrapped(), Spelled::Word(word) if word == b"false");
    let is_chosen = field.frame.head.flags.has(Flags::ONE_OF) && *value != Spelled::Absent;
    let is_required = field.has(Flags::REQUIRED) || is_chosen;
    let has_variable = record.has(Tag::Env) || record.has(Tag::BareEnv);
    Some(plan::Field {
        title: Title(field).to_string(),
        role: role(scope, field, occurrences.as_deref().unwrap_or(&[])),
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
        is_secret: field.has(Flags::SECRET),
    })
}

fn intake(field: Field<'_>) -> Intake {
    let intakes = [
        (Flags::POSITIONAL | Flags::UNKNOWN, Intake::Place),
        (Flags::COUNTER, Intake::Counter),
        (Flags::BOOLEAN, Intake::Switch),
        (Flags::FLAGGED, Intake::Constant),
        (Flags::OPTIONAL_VALUE, Intake::OptionalValue),
    ];
    intakes.into_iter().find(|(flags, _)| field.has(*flags)).map_or(Intake::Value, |(_, it)| it)
}

fn role(scope: &Scope<'_>, field: Field<'_>, occurrences: &[Occurrence]) -> Role {
    if field.has(Flags::UNKNOWN) {
        // Such a positional would take an unknown option that stood before its own word.
        let takes_dash = |field: Field<'_>| {
            field.has(Flags::POSITIONAL)
                && (field.has(Flags::ALLOW_DASH) || scope.flags.has(Flags::ALLOW_DASH))
        };
        let options = occurrences.iter().take_while(|word| word.is_unknown_option).count();
        return Role::Unknown { options: if scope.fields().any(takes_dash) { 0 } else { options } };
    }
    match field.has(Flags::POSITIONAL) {
        true if field.has(Flags::REST) => Role::Rest,
        true if field.has(Flags::STACKABLE) => Role::List,
        true => Role::Positional,
        false if field.has(Flags::GLOBAL) => Role::Global,
        false => Role::Option,
    }
}

fn looks_set(field: Field<'_>, delimiter: char) -> impl Fn(&Spelled) -> bool + use<> {
    let record = field.record();
    let separator = if field.has(Flags::ARITY | Flags::STACKABLE) { ' ' } else { delimiter };
    move |value| match (record.text(Tag::ShownDefault), &*value.shown(separator, delimiter)) {
        // Help leaves out a default that goes without saying.
        ("", shown) => !matches!(shown, "" | "false" | "0") || *value == Spelled::Bare,
        (default, shown) => shown != default,
    }
}

/// Notes what the command would make of words that are meant to stand by themselves.
fn judge(reader: &mut Reader<'_>, scope: &Scope<'_>, occurrence: &mut Occurrence) {
    for word in &occurrence.words {
        let reading = reader.reading(scope, word);
        let is_option = !matches!(reading, Reading::Value);
        let is_file = word.starts_with(b"@") && scope.flags.has(Flags::RESPONSE_FILES);
        let mut menus = scope.and_ancestors().filter_map(Menu::of).filter(|menu| {
            std::ptr::addr_eq(menu.scope, scope) || menu.field.has(Flags::STACKABLE)
        });
        let is_command = menus.any(|menu| menu.named(reader, word).is_some())
            || word == b"help" && scope.flags.has(Flags::SUBCOMMAND);
        occurrence.needs_escape |= is_option || is_file || is_command;
        occurrence.is_unknown_option = is_option
            && word != ESCAPE
            && !matches!(reading, Reading::Ambiguous)
            && !reader.knows(scope, reading, word);
    }
}
