//! Laws 6, 8 and 9 for a right line with one slip: it means the same or is refused, the tip mends it,
//! and no secret is shown.

use argkit::{Error, ErrorKind, Problem};

use super::messages::no_secret_is_in_an_error;
use super::{Law, Verdict, broken};
use crate::outcome::{Outcome, difference};
use crate::slip::{Kind, Slip};
use crate::subject::Trial;

pub fn is_caught(trial: &Trial<'_>, kind: Kind) -> Verdict {
    each(trial, Some(kind), &|slip, slipped| match &slipped.outcome {
        Outcome::Refusal(error) if error.exit_code() != 0 => Verdict::Kept,
        outcome if outcome.gist() == trial.outcome.gist() => Verdict::Kept,
        _ if slip.may_be_meant => Verdict::Silent,
        outcome => {
            let detail = difference(&trial.outcome.gist(), &outcome.gist());
            broken(Law::NoWordIsLost, "a slip has another meaning", detail)
        }
    })
}

pub fn no_secret_is_shown(trial: &Trial<'_>) -> Verdict {
    each(trial, None, &|_, slipped| no_secret_is_in_an_error(slipped))
}

pub fn the_tip_parses(trial: &Trial<'_>) -> Verdict {
    each(trial, None, &|slip, slipped| {
        let Outcome::Refusal(error) = &slipped.outcome else { return Verdict::Silent };
        let Some((line, written)) = follow_tip(error, slip) else { return Verdict::Silent };
        let mended = run(trial, &line);
        let (lead, _) = tip(error).expect("it was followed");
        // A name that is offered by itself says nothing of its value.
        let is_refusal = |kind| is_of_a_name(kind) || lead != "did you mean" && is_of_a_count(kind);
        // A placeholder is no value, and so has no items to count.
        let is_filled_in = |it: &Problem| {
            !line[written..].iter().any(|word| word.ends_with("VALUE")) || !is_of_items(it)
        };
        let is_at_fault = |it: &Problem| {
            is_refusal(it.kind()) && it.index() == Some(written + 1) && is_filled_in(it)
        };
        let is_refused =
            matches!(&mended, Outcome::Refusal(error) if error.problems().any(is_at_fault));
        // A tip that joins a list claims to know all that was meant.
        let is_other = error.to_string().contains("has a space in it")
            && mended.gist() != trial.outcome.gist();
        let kind = match (is_refused, is_other) {
            (true, _) => format!("a tip does not parse: {lead}"),
            (_, true) => "a tip joins another list".into(),
            _ => return Verdict::Kept,
        };
        broken(
            Law::WhatIsSaidIsTrue,
            kind,
            format!("{}\nthen:   app {}\n{mended}", slipped.outcome, line.join(" ")),
        )
    })
}

/// Whether one word has the wrong number of items, as opposed to an option the wrong number of words.
fn is_of_items(problem: &Problem) -> bool {
    problem.kind() == ErrorKind::WrongCount && problem.to_string().starts_with("invalid value")
}

fn is_of_a_name(kind: ErrorKind) -> bool {
    use ErrorKind::{AmbiguousOption, UnexpectedPositional, UnknownOption, UnknownSubcommand};
    matches!(kind, UnknownOption | AmbiguousOption | UnknownSubcommand | UnexpectedPositional)
}

fn is_of_a_count(kind: ErrorKind) -> bool {
    matches!(kind, ErrorKind::MissingValue | ErrorKind::UnexpectedValue | ErrorKind::WrongCount)
}

fn run(trial: &Trial<'_>, line: &[String]) -> Outcome {
    Outcome::of(&trial.subject.program.reader, line, &trial.input.variables)
}

/// Judges the slips of one kind, or else all.
fn each(
    trial: &Trial<'_>,
    only: Option<Kind>,
    judge: &dyn Fn(&Slip, &Trial<'_>) -> Verdict,
) -> Verdict {
    let mut verdict = Verdict::Silent;
    for (_, slip, slipped) in trial.slips().iter().filter(|it| only.is_none_or(|kind| it.0 == kind))
    {
        match judge(slip, slipped) {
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

/// The tip of the first problem, if it ends with a spelling: what leads up to that, and the spelling.
fn tip(error: &Error) -> Option<(String, String)> {
    let text = error.to_string();
    let tip = text.lines().nth(1)?.strip_prefix("  tip: ")?.trim_end_matches('?');
    let (lead, spelling) = tip.strip_suffix('\'')?.rsplit_once(" '")?;
    Some((lead.trim_end_matches(':').into(), spelling.into()))
}

/// As a shell would part them. The generated values need no quotes but double ones.
fn unquoted_words(text: &str) -> Vec<String> {
    let mut is_quoted = false;
    let parts = text.split(|letter| {
        is_quoted ^= letter == '"';
        letter == ' ' && !is_quoted
    });
    parts.map(|word| word.replace('"', "")).collect()
}

/// The line as one would retype it who does what the tip says, and where the tip's words start.
fn follow_tip(error: &Error, slip: &Slip) -> Option<(Vec<String>, usize)> {
    let (_, spelling) = tip(error)?;
    let index = error.problems().next()?.index()? - 1;
    // Where the slip has a reading of its own, the problem is with that, and not with the slip.
    if !slip.at.contains(&index) || slip.may_be_meant {
        return None;
    }
    let mut line: Vec<_> = slip.words.iter().map(|word| word.text.clone()).collect();
    let (replaced, words) = match spelling.trim_start_matches("cargo ").strip_prefix("app ") {
        Some(rest) => {
            line.drain(slip.at.clone());
            let words = unquoted_words(rest).into_iter();
            let (path, option): (Vec<_>, Vec<_>) = {
                let length = words.clone().take_while(|it| !it.starts_with(['-', '/'])).count();
                (words.clone().take(length).collect(), words.skip(length).collect())
            };
            // A command that the line does not name is no place to put it.
            let at = match path.last() {
                Some(name) => line.iter().position(|it| it.eq_ignore_ascii_case(name))? + 1,
                None => 0,
            };
            (at..at, option)
        }
        None if spelling.contains(['=', ':']) => (slip.at.clone(), vec![spelling]),
        None => {
            let attached = line[index].split_once(['=', ':']).map(|it| format!("={}", it.1));
            (index..index + 1, vec![spelling + &attached.unwrap_or_default()])
        }
    };
    let written = replaced.start;
    line.splice(replaced, words);
    Some((line, written))
}
