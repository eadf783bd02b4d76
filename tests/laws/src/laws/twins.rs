//! Laws 1 and 2: a twin makes the same of every input, right or wrong.

use argkit::Command;
use model::Twin;
use programs::Reader;

use super::{Law, Verdict, broken};
use crate::outcome::{Outcome, difference};
use crate::subject::{Subject, Trial};

fn reader(subject: &Subject, twin: Twin) -> Option<&Reader> {
    subject.program.twins[twin as usize].as_ref()
}

fn reads_as(twin: Twin, law: Law, trial: &Trial<'_>) -> Verdict {
    let Some(reader) = reader(trial.subject, twin) else { return Verdict::Silent };
    let (own, other) =
        (&trial.outcome, Outcome::of(reader, &trial.input.line(), &trial.input.variables));
    let detail = match (own, &other) {
        _ if own.gist() == other.gist() => return Verdict::Kept,
        (Outcome::Value(own), Outcome::Value(other)) => difference(other, own),
        _ => format!("wanted: {other}\ngot:    {own}"),
    };
    let kind = match (own, &other) {
        (Outcome::Value(_), Outcome::Value(_)) => "the twin has another value",
        (Outcome::Refusal(_), Outcome::Refusal(_)) => "the twin has other problems",
        _ => "one twin is refused",
    };
    broken(law, kind, format!("{detail}\n(what is wanted is what the twin {twin:?} gave)"))
}

pub fn reads_as_in_place(trial: &Trial<'_>) -> Verdict {
    reads_as(Twin::InPlace, Law::FlatteningIsInvisible, trial)
}

pub fn reads_as_with_a_spare_field(trial: &Trial<'_>) -> Verdict {
    reads_as(Twin::Spare, Law::AnUnusedFieldChangesNothing, trial)
}

/// The lines of every page.
pub fn pages(command: Command) -> Vec<String> {
    let page = command.help().width(200).to_string();
    let own = page.lines().map(|line| format!("{}\n", line.trim()));
    own.chain(command.subcommands().flat_map(pages)).collect()
}

pub fn shows_as_in_place(subject: &Subject) -> Verdict {
    let Some(twin) = reader(subject, Twin::InPlace) else { return Verdict::Silent };
    let (own, other) = (pages((subject.program.reader.command)()), pages((twin.command)()));
    if own == other {
        return Verdict::Kept;
    }
    broken(Law::FlatteningIsInvisible, "the twin has other help", difference(&other, &own))
}
