//! Laws 8 and 9: an error says something, and nothing says a secret.

use model::{Field, Value};

use super::twins::pages;
use super::{Law, Verdict, broken};
use crate::case::{Step, Values, Visit};
use crate::outcome::Outcome;
use crate::subject::{Subject, Trial};

pub fn an_error_has_text(trial: &Trial<'_>) -> Verdict {
    match &trial.outcome {
        Outcome::Value(_) => Verdict::Silent,
        Outcome::Refusal(_) if !trial.outcome.is_mute() => Verdict::Kept,
        outcome => broken(Law::WhatIsSaidIsTrue, outcome.kind(), outcome.to_string()),
    }
}

/// The parts of a value, as typed and as shown, that are long enough not to turn up by chance.
fn telling_parts(value: &Value) -> Vec<String> {
    let texts = value.occurrences.iter().flatten().chain([&value.shown]);
    let parts = texts.flat_map(|text| text.split(|it: char| !it.is_ascii_alphanumeric()));
    parts.filter(|part| part.len() >= 5).map(String::from).collect()
}

fn on_the_line(visit: &Visit) -> Vec<&Values> {
    let below = visit.steps.iter().flat_map(|step| match step {
        Step::Command { visit, .. } => on_the_line(visit),
        Step::External(_) => Vec::new(),
    });
    below.chain([&visit.values, &visit.overridden]).collect()
}

fn secret_fields(subject: &Subject) -> impl Iterator<Item = &Field> {
    subject.model.all_fields().into_iter().filter(|field| field.is_secret)
}

/// The parts of the values that the program can know to be secret. Now and then one is drawn for another
/// value too, and is then no secret.
fn secret_parts(trial: &Trial<'_>) -> Vec<String> {
    let keeps_places = trial.input.mistake.is_none_or(|mistake| mistake.keeps_places);
    let (line, mut secret, mut open) = (on_the_line(&trial.case.line), Vec::new(), Vec::new());
    for field in trial.subject.model.all_fields() {
        let outside = [&trial.case.variables, &trial.case.settings].map(|it| it.get(&field.name));
        let parts = outside.into_iter().flatten().chain(field.default()).flat_map(telling_parts);
        let kind = if field.is_secret { &mut secret } else { &mut open };
        kind.extend(parts);
        let typed = line.iter().filter_map(|it| it.get(&field.name));
        let kind = if field.is_secret && keeps_places { &mut secret } else { &mut open };
        kind.extend(typed.flat_map(telling_parts));
    }
    secret.retain(|part| !open.contains(part));
    secret
}

fn keeps_quiet(text: &str, secrets: &[String], kind: &str) -> Verdict {
    // Another value may be the text that has the digits of a secret number.
    let is_in = |secret: &&String| {
        text.match_indices(*secret)
            .any(|(at, _)| !text[..at].ends_with('w') || secret.starts_with('w'))
    };
    match secrets.iter().find(is_in) {
        Some(secret) => broken(Law::SecretsStaySecret, kind, format!("{secret} is in: {text}")),
        None if secrets.is_empty() => Verdict::Silent,
        None => Verdict::Kept,
    }
}

pub fn no_secret_is_in_an_error(trial: &Trial<'_>) -> Verdict {
    let Outcome::Refusal(error) = &trial.outcome else { return Verdict::Silent };
    let held: Vec<_> = error.problems().map(|problem| problem.value()).collect();
    let secrets = secret_parts(trial);
    keeps_quiet(&format!("{error}\n{error:?}\n{held:?}"), &secrets, "a secret is in an error")
}

pub fn no_secret_is_in_help(subject: &Subject) -> Verdict {
    let defaults =
        secret_fields(subject).flat_map(|it| it.default().into_iter().chain(&it.outer_default));
    let conditional = secret_fields(subject).flat_map(|it| &it.default_if).map(|it| &it.1);
    let secrets: Vec<_> = defaults.chain(conditional).flat_map(telling_parts).collect();
    keeps_quiet(
        &pages((subject.program.reader.command)()).concat(),
        &secrets,
        "a secret is in help",
    )
}
