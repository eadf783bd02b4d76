//! Runs every check on a declaration, and makes each breach as small as it can be.

use crate::case::Case;
use crate::laws::{Breach, OF_DECLARATIONS, OF_TRIALS, TrialCheck, Verdict};
use crate::report::Report;
use crate::subject::{Subject, Trial};

/// To shrink takes long, and one fault breaks many cases.
const BREACHES_FOR_EACH_CHECK: usize = 4;

/// Makes the checks that have `chosen` in their names.
pub fn judge(subject: &Subject, rounds: usize, chosen: &str, report: &mut Report) {
    let of_trials = Vec::from_iter(OF_TRIALS.iter().filter(|it| it.0.contains(chosen)));
    for (name, check) in OF_DECLARATIONS.iter().filter(|it| it.0.contains(chosen)) {
        if let Some(breach) = report.count(name, check(subject)) {
            report.add(subject, None, breach);
        }
    }
    let mut found: Vec<_> = of_trials.iter().map(|_| Vec::new()).collect();
    for trial in subject.cases(rounds).into_iter().filter_map(|case| subject.run(case)) {
        for ((name, check), found) in of_trials.iter().zip(&mut found) {
            found.extend(report.count(name, check(&trial)).map(|it| (trial.case.clone(), it)));
        }
    }
    for ((_, check), found) in of_trials.iter().zip(found) {
        for (case, breach) in found.into_iter().take(BREACHES_FOR_EACH_CHECK) {
            let trial = subject.run(case).expect("it was spelled before");
            let (trial, breach) = shrink(trial, breach, *check);
            report.add(subject, Some(&trial.input), breach);
        }
    }
}

fn shrink(mut trial: Trial<'_>, mut breach: Breach, check: TrialCheck) -> (Trial<'_>, Breach) {
    loop {
        // With less in it, a case is spelled anew, and the breach may hang on the spelling.
        let spellings = |case: Case| {
            (0..2).map(move |it| Case { spelling: case.spelling ^ it, ..case.clone() })
        };
        let simpler = trial.case.simpler().into_iter().flat_map(spellings).find_map(|case| {
            let simpler = trial.subject.run(case)?;
            match check(&simpler) {
                Verdict::Broken(other) if other.kind == breach.kind => Some((simpler, other)),
                _ => None,
            }
        });
        match simpler {
            Some(simpler) => (trial, breach) = simpler,
            None => return (trial, breach),
        }
    }
}
