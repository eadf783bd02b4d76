//! Law 8: a word that Tab offers can stand where it is offered.

use argkit::ErrorKind;
use fastrand::Rng;
use programs::Reader;

use super::{Law, Verdict, broken};
use crate::outcome::Outcome;
use crate::subject::Trial;
use crate::word::Role;

/// The whole words in an answer.
fn offers(answer: &str) -> Vec<String> {
    let kept = answer.lines().find_map(|line| line.strip_prefix("keep\t")).unwrap_or_default();
    let words = answer.lines().filter_map(|line| line.strip_prefix("word\t")?.split('\t').next());
    words.map(|word| format!("{kept}{word}")).collect()
}

/// A problem with the last word that no later word could mend.
fn objection(reader: &Reader, line: &[String]) -> Option<(ErrorKind, Outcome)> {
    let outcome = Outcome::of(reader, line, &[]);
    let Outcome::Refusal(error) = &outcome else { return None };
    let of_last = error.problems().filter(|problem| problem.index() == Some(line.len()));
    let is_final =
        |kind: &ErrorKind| !matches!(kind, ErrorKind::MissingValue | ErrorKind::WrongCount);
    let kind = of_last.map(|problem| problem.kind()).find(is_final)?;
    Some((kind, outcome))
}

pub fn offers_are_accepted(trial: &Trial<'_>) -> Verdict {
    let (input, reader) = (&trial.input, &trial.subject.program.reader);
    // Tab reads no variable and no file.
    let is_line_alone = input.variables.is_empty() && input.file.is_empty();
    let is_right = input.mistake.is_none() && matches!(trial.outcome, Outcome::Value(_));
    if !trial.subject.model.has_completions || !is_line_alone || !is_right {
        return Verdict::Silent;
    }
    let cut = Rng::with_seed(trial.case.spelling).usize(..=input.words.len());
    let before = &input.line()[..cut];
    let is_at_value =
        input.words.get(cut).is_some_and(|word| matches!(word.role, Role::Value | Role::OpenValue));
    let mut verdict = Verdict::Silent;
    for start in if is_at_value { &[""][..] } else { &["", "-"] } {
        let question = [&["--complete-line".into()], before, &[start.to_string()]].concat();
        let answer = match Outcome::of(reader, &question, &[]) {
            Outcome::Refusal(error) if error.kind() == ErrorKind::Version => error.to_string(),
            other => {
                return broken(
                    Law::WhatIsSaidIsTrue,
                    "Tab has no answer",
                    format!("{question:?}: {other}"),
                );
            }
        };
        for offer in offers(&answer) {
            let line = [before, &[offer]].concat();
            match objection(reader, &line) {
                Some((kind, outcome)) => {
                    let detail = format!("the last of these is offered: {line:?}\n{outcome}");
                    return broken(Law::WhatIsSaidIsTrue, format!("Tab leads to {kind:?}"), detail);
                }
                None => verdict = Verdict::Kept,
            }
        }
    }
    verdict
}
