//! Law 6 for a right line with one slip: it means the same, or is refused.

use super::{Law, Verdict, broken};
use crate::input::Input;
use crate::outcome::{Outcome, difference};
use crate::slip::{Make, Place, Slip};
use crate::subject::Trial;

/// Makes the slip at each place of the line in turn.
pub fn is_caught(trial: &Trial<'_>, make: Make) -> Verdict {
    each(trial, &[make], &|slip, slipped| match &slipped.outcome {
        Outcome::Refusal(error) if error.exit_code() != 0 => Verdict::Kept,
        outcome if outcome.gist() == trial.outcome.gist() => Verdict::Kept,
        _ if slip.may_be_meant => Verdict::Silent,
        outcome => {
            let detail = difference(&trial.outcome.gist(), &outcome.gist());
            broken(Law::NoWordIsLost, "a slip has another meaning", detail)
        }
    })
}

fn run(trial: &Trial<'_>, line: &[String]) -> Outcome {
    Outcome::of(&trial.subject.program.reader, line, &trial.input.variables)
}

fn each(
    trial: &Trial<'_>,
    kinds: &[Make],
    judge: &dyn Fn(&Slip, &Trial<'_>) -> Verdict,
) -> Verdict {
    let mut verdict = Verdict::Silent;
    if trial.input.mistake.is_some() || !matches!(trial.outcome, Outcome::Value(_)) {
        return verdict;
    }
    for slip in Place::all(&trial.subject.model, &trial.input.words)
        .flat_map(|it| kinds.iter().filter_map(move |make| make(&it)))
    {
        let input = Input { words: slip.words.clone(), ..trial.input.clone() };
        let outcome = run(trial, &input.line());
        let slipped = Trial { subject: trial.subject, case: trial.case.clone(), input, outcome };
        match judge(&slip, &slipped) {
            Verdict::Silent => {}
            Verdict::Kept => verdict = Verdict::Kept,
            Verdict::Broken(breach) => {
                let detail =
                    format!("slip:   app {}\n{}", slipped.input.line().join(" "), breach.detail);
                return broken(breach.law, breach.kind, detail);
            }
        }
    }
    verdict
}
