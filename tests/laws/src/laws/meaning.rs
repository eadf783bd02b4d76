//! Laws 3 to 6: an input with no mistake comes to what the model says.

use super::{Law, Verdict, broken};
use crate::case::{Case, Step, Values};
use crate::expected::Expected;
use crate::outcome::{Outcome, difference};
use crate::subject::Trial;

pub fn is_the_models(trial: &Trial<'_>) -> Verdict {
    let expected = Expected::of(&trial.subject.model, &trial.case);
    if expected.is_open || trial.input.mistake.is_some() {
        return Verdict::Silent;
    }
    let (wanted, detail) = match (&trial.outcome, expected.problems.first()) {
        (Outcome::Value(facts), None) if *facts == expected.facts => return Verdict::Kept,
        (Outcome::Refusal(error), _) if expected.problems.contains(&error.kind()) => {
            return Verdict::Kept;
        }
        (Outcome::Value(facts), None) => ("another".into(), difference(&expected.facts, facts)),
        (got, None) => {
            ("a value".into(), format!("wanted: {}\ngot:    {got}", expected.facts.join(" ")))
        }
        (got, Some(kind)) => (format!("{kind:?}"), format!("wanted: {kind:?}\ngot:    {got}")),
    };
    broken(
        law_at_stake(&trial.case),
        format!("{} in place of {wanted}", trial.outcome.kind()),
        detail,
    )
}

/// A guess from what the case has, which is a good one once nothing more can be taken from it.
fn law_at_stake(case: &Case) -> Law {
    let has_nothing = |values: &Values| values.values().any(|it| !it.is_given || it.is_empty());
    if has_nothing(&case.variables)
        || has_nothing(&case.settings)
        || case.line.any(&|visit| has_nothing(&visit.values))
    {
        Law::GivenHasOneMeaning
    } else if case.line.any(&|visit| visit.steps.iter().any(Step::is_unnamed)) {
        Law::AFallbackNeedsNoName
    } else if !case.variables.is_empty() || !case.settings.is_empty() {
        Law::SourcesAgree
    } else {
        Law::NoWordIsLost
    }
}
