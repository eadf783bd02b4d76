//! Law 8: what help says of a field is so.

use argkit::Arg;
use model::Field;

use super::{Law, Verdict, broken};
use crate::subject::Subject;

/// Each field, with what the view that help is drawn from has for it.
fn entries(subject: &Subject) -> Vec<(&Field, Arg)> {
    let mut entries = Vec::new();
    for (path, body) in subject.model.commands() {
        let root = (subject.program.reader.command)();
        let command =
            path.iter().fold(root, |it, name| it.subcommand(name).expect("it is declared"));
        let mut positionals = command.positionals();
        for field in body.fields() {
            let is_named = |arg: &Arg| arg.names().any(|name| name.ends_with(&field.resolved.long));
            let arg = if field.is_positional {
                positionals.next()
            } else {
                command.options().find(is_named)
            };
            entries.push((field, arg.unwrap_or_else(|| panic!("help has no {}", field.name))));
        }
    }
    entries
}

/// `claim` gives what is so and what help says, if it says anything.
fn is_true(
    subject: &Subject,
    kind: &str,
    claim: fn(&Field, &Arg) -> Option<(String, String)>,
) -> Verdict {
    let mut verdict = Verdict::Silent;
    for (field, arg) in entries(subject) {
        match claim(field, &arg) {
            Some((wanted, got)) if wanted != got => {
                let detail = format!("{}\nwanted: {wanted}\ngot:    {got}", field.name);
                return broken(Law::WhatIsSaidIsTrue, kind, detail);
            }
            Some(_) => verdict = Verdict::Kept,
            None => {}
        }
    }
    verdict
}

pub fn has_the_default_that_is_used(subject: &Subject) -> Verdict {
    is_true(subject, "help has another default", |field, arg| {
        let used = field.outer_default.as_ref().or(field.default());
        let used = used.filter(|_| field.shape.has_plain_spelling())?.as_one_word();
        // Help may put a default in quotes, as it would be typed at a shell.
        Some((used, arg.default()?.trim_matches(['"', '\'']).into()))
    })
}

pub fn has_the_variable_that_is_read(subject: &Subject) -> Verdict {
    is_true(subject, "help has another variable", |field, arg| {
        Some((field.resolved.variable.clone()?, arg.env().unwrap_or_default().into()))
    })
}
