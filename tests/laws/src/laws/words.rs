//! Laws 6 and 7: from words to a value nothing is lost, and none on the way back.

use model::{Dialect, Syntax};

use super::{Law, Verdict, broken};
use crate::outcome::{Outcome, difference};
use crate::subject::Trial;

/// The generated texts in a word: a `w` and five digits.
fn marks(word: &str) -> impl Iterator<Item = &str> {
    let starts = word.match_indices('w').filter_map(|(at, _)| word.get(at..at + 6));
    starts.filter(|mark| mark[1..].bytes().all(|byte| byte.is_ascii_digit()))
}

pub fn none_is_lost(trial: &Trial<'_>) -> Verdict {
    // Where the last occurrence wins, the program has asked to lose the others.
    let drops_repeats = trial
        .subject
        .model
        .commands()
        .iter()
        .any(|(_, body)| body.speaks(Dialect::RepeatLast) || body.speaks(Dialect::Getopt));
    let Outcome::Value(facts) = &trial.outcome else { return Verdict::Silent };
    if drops_repeats && trial.input.mistake.is_some_and(|mistake| !mistake.keeps_places) {
        return Verdict::Silent;
    }
    // So it has where one option overrides another, which a mistake may bring about too.
    let commands = trial.subject.model.commands();
    let has_overrides = commands.iter().any(|(_, body)| !crate::overrides::bonds(body).is_empty());
    if trial.case.line.any(&|visit| !visit.overridden.is_empty())
        || has_overrides && trial.input.mistake.is_some()
    {
        return Verdict::Silent;
    }
    let (value, line) = (facts.join(" "), trial.input.line());
    match line.iter().flat_map(|word| marks(word)).find(|mark| !value.contains(mark)) {
        None => Verdict::Kept,
        Some(mark) => broken(Law::NoWordIsLost, "a word is lost", format!("no {mark} in: {value}")),
    }
}

/// The manual lists values that no words give. An accepted line proves that its value is none of
/// them, unless it had help that `to_args` does without.
fn may_have_no_words(trial: &Trial<'_>, facts: &[String]) -> bool {
    let (program, input) = (&trial.subject.model, &trial.input);
    let is_subcommand =
        |fact: &String| fact.starts_with("command=") || fact.starts_with("external=");
    let last_subcommand = facts.iter().rposition(is_subcommand).unwrap_or(0);
    let names: Vec<_> = program.commands().iter().filter_map(|it| it.0.last().copied()).collect();
    let is_syntax = |text: &str| {
        text.starts_with(['-', '/'])
            || !text.is_empty()
                && names
                    .iter()
                    .any(|it| it.starts_with(&text.to_lowercase().replace("also", "cmd")))
    };
    let fields = program.all_fields();
    let is_in_the_way = |(at, fact): (usize, &String)| {
        let (name, value) = fact.split_once('=').expect("a fact is `name=value`");
        let mut texts = value.split('"').skip(1).step_by(2);
        match fields.iter().find(|field| field.name == name) {
            // A fallback can follow `--` or the end of options only if it is not named.
            Some(field) if field.is_positional => at < last_subcommand && texts.any(is_syntax),
            // A file needs nothing to end such a list, and a line may end it with a parent's option.
            Some(field) if field.shape.row().syntax == Syntax::OpenWords => {
                texts.next().is_some() && (at < last_subcommand || !input.file.is_empty())
            }
            _ => false,
        }
    };
    !input.variables.is_empty() || facts.iter().enumerate().any(is_in_the_way)
}

pub fn are_written_back(trial: &Trial<'_>) -> Verdict {
    let (Outcome::Value(facts), program) = (&trial.outcome, trial.subject.program) else {
        return Verdict::Silent;
    };
    let law = Law::AValueCanBeWrittenBack;
    let written = (program.write)(&trial.input.line(), &trial.input.variables);
    let words: Vec<_> = match written.expect("it was parsed a moment ago") {
        Ok(words) => words.iter().map(|word| word.to_string_lossy().into_owned()).collect(),
        Err(_) if may_have_no_words(trial, facts) => return Verdict::Silent,
        Err(error) => return broken(law, "it cannot be written", error.to_string()),
    };
    let again = Outcome::of(&program.reader, &words, &[]);
    if again.gist() == *facts {
        return Verdict::Kept;
    }
    broken(
        law,
        "the words mean something else",
        format!("{words:?}\n{}", difference(facts, &again.gist())),
    )
}
