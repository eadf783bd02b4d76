//! Law 8: a usage line parses, once its placeholders are filled and what is optional is left out.

use fastrand::Rng;
use model::{Body, Dialect, Field, Member, Shape, Syntax, Value};

use super::{Law, Verdict, broken};
use crate::outcome::Outcome;
use crate::subject::Subject;
use crate::word::occurrence;

pub fn parses(subject: &Subject) -> Verdict {
    std::fs::write(Value::SETTINGS_PATH, "").expect("the folder is the run's own");
    let (reader, mut verdict) = (&subject.program.reader, Verdict::Silent);
    for (path, _) in subject.model.commands() {
        let root = (reader.command)();
        let usage =
            path.iter().fold(root, |it, name| it.subcommand(name).expect("it is declared")).usage();
        for line in lines(&subject.model, &usage) {
            let Some(line) = with_any_options(&subject.model, &path, line) else { continue };
            // A hosted program's name is two words.
            let words = &line[1 + usize::from(subject.model.is_hosted)..];
            if words.is_empty() && subject.model.has_help_if_empty {
                continue;
            }
            let outcome = Outcome::of(reader, words, &[]);
            if !matches!(outcome, Outcome::Value(_)) {
                let detail = format!("usage:  {usage}\ninput:  {}\n{outcome}", line.join(" "));
                return broken(
                    Law::WhatIsSaidIsTrue,
                    format!("a usage line gives {}", outcome.kind()),
                    detail,
                );
            }
            verdict = Verdict::Kept;
        }
    }
    verdict
}

/// Fills in each `<OPTION>`. `None` if the manual has no way to end an open list there, or if
/// the command has no option that is sure to break no relation.
fn with_any_options(program: &Body, path: &[&str], line: Vec<String>) -> Option<Vec<String>> {
    let (commands, rng) = (program.commands(), &mut Rng::with_seed(0));
    let (mut filled, mut depth, mut greedy) = (Vec::new(), 0, 0);
    for word in line {
        let body = commands.iter().find(|it| it.0 == path[..depth]).expect("it is declared").1;
        let is_list = |it: &&Field| {
            it.shape.row().syntax == Syntax::OpenWords && word.ends_with(&it.resolved.long)
        };
        greedy += usize::from(body.takes_dashes() && program.all_fields().iter().any(is_list));
        depth += usize::from(path.get(depth) == Some(&&*word));
        let needs_end = word == "OPTION" || path[..depth].last() == Some(&&*word);
        if greedy > 1 || greedy > 0 && (needs_end || has_stranded_positional(body)) {
            return None;
        }
        if word != "OPTION" {
            filled.push(word);
            continue;
        }
        let option = free_option(body)?;
        let value = option.shape.draw_given(rng);
        let words = occurrence(option, value.occurrences.first()?, body, rng)?;
        filled.extend(words.into_iter().map(|it| it.text));
    }
    Some(filled)
}

/// Whether a required positional can follow neither the options nor a `--`, once a list takes options.
fn has_stranded_positional(body: &Body) -> bool {
    let fields = body.fields();
    body.speaks(Dialect::OptionsFirst)
        && fields.iter().any(|it| it.is_last)
        && fields.iter().any(|it| it.is_positional && !it.is_last && it.is_required())
}

/// An option of a command that takes no further word, and that no rule or condition could reach.
fn free_option(body: &Body) -> Option<&Field> {
    let all = body.all_fields();
    let is_named = |name: &String| {
        body.rules.iter().any(|rule| rule.members.contains(name))
            || all.iter().any(|it| it.link.as_ref().is_some_and(|it| it.field == *name))
            || all.iter().any(|it| it.required_if.as_ref().is_some_and(|it| it.field == *name))
    };
    let own = body.members.iter().filter_map(|member| match member {
        Member::Field(field) => Some(&**field),
        _ => None,
    });
    own.filter(|it| !it.is_positional && !it.is_required() && it.link.is_none())
        .find(|it| it.shape.row().syntax != Syntax::OpenWords && !is_named(&it.name))
}

/// Cuts at each `mark` that is in no brackets.
fn split(text: &str, mark: char) -> Vec<&str> {
    let mut depth = 0;
    let is_cut = |letter| {
        depth += i32::from(matches!(letter, '<' | '[')) - i32::from(matches!(letter, '>' | ']'));
        depth == 0 && letter == mark
    };
    text.split(is_cut).collect()
}

/// Every line that takes one alternative of each group.
fn lines(program: &Body, usage: &str) -> Vec<Vec<String>> {
    let mut all = vec![Vec::new()];
    for part in split(usage, ' ').into_iter().filter(|part| !part.starts_with('[')) {
        let part = part.trim_end_matches("...");
        let ways = match part.strip_prefix('<').and_then(|it| it.strip_suffix('>')) {
            Some(group) => {
                split(group, '|').into_iter().flat_map(|it| lines(program, it)).collect()
            }
            // Each subcommand has a usage line of its own.
            None if part == "COMMAND" => Vec::new(),
            None => vec![filled(program, part.split('[').next().unwrap_or(part))],
        };
        all = all
            .iter()
            .flat_map(|start| ways.iter().map(move |way| [&start[..], way].concat()))
            .collect();
    }
    all
}

/// A value for a placeholder, which is its field's name in capitals. Any other word is as it stands.
fn filled(program: &Body, word: &str) -> Vec<String> {
    if let Some((name, placeholder)) = word.strip_suffix('>').and_then(|it| it.split_once('<')) {
        return vec![format!("{name}{}", filled(program, placeholder).concat())];
    }
    let rng = &mut Rng::with_seed(0);
    let field = program.all_fields().into_iter().find(|field| field.name.to_uppercase() == word);
    // A usage line cannot say what one value among many would call for.
    let conditions = program.all_fields().into_iter().filter_map(|it| it.required_if.as_ref());
    let on_it = conditions.filter(|it| it.field.to_uppercase() == word);
    let demanding: Vec<_> = on_it.filter_map(|it| it.shown.as_ref()).collect();
    let draw = |shape: Shape| loop {
        let value = shape.draw(rng);
        let word = value.occurrences.concat().into_iter().find(|word| !word.is_empty());
        if let Some(word) = word.filter(|_| !demanding.contains(&&value.shown)) {
            break word;
        }
    };
    vec![field.map(|field| field.shape).map_or(word.into(), draw)]
}
