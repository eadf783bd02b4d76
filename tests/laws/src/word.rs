//! One occurrence of a field as words, in any spelling that the dialect has.

use fastrand::Rng;
use model::{Body, Dialect, Field, Shape, Syntax};

/// A word that knows what it is there for, so that a mistake can be aimed at it.
#[derive(Clone)]
pub struct Word {
    pub text: String,
    pub role: Role,
    /// It is an `OpenValue` whose option would take another option too.
    pub takes_dashes: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Name,
    NameAndValue,
    Value,
    /// The last value of an option that would take any plain word after it.
    OpenValue,
    Positional,
    Subcommand,
    /// `--`, a terminator, or a word of an external subcommand.
    Verbatim,
}

impl Word {
    pub fn new(text: impl Into<String>, role: Role) -> Self {
        Self { text: text.into(), role, takes_dashes: false }
    }

    /// The first name of the subcommand that it names.
    pub fn first_name(&self) -> String {
        // A second name differs from the first only in its stem.
        let name = self.text.to_lowercase().replace("also", "cmd");
        // A prefix lacks only the last letter.
        if name.ends_with('g') { name + "o" } else { name }
    }

    pub fn is_dashed_option(&self) -> bool {
        matches!(self.role, Role::Name | Role::NameAndValue) && self.text.starts_with('-')
    }
}

fn long_name(name: &str, command: &Body, rng: &mut Rng) -> String {
    let mut uses = |dialect| command.speaks(dialect) && rng.bool();
    let mut name = name.to_owned();
    if uses(Dialect::Abbreviations) || uses(Dialect::Getopt) {
        name.pop();
    }
    if uses(Dialect::IgnoreCase) {
        name = name.to_uppercase();
    }
    match () {
        () if uses(Dialect::LongOnly) => format!("-{name}"),
        () if uses(Dialect::Slash) => format!("/{name}"),
        () => format!("--{name}"),
    }
}

/// `None` if the dialect of `command`, where the words will stand, cannot say it.
pub fn occurrence(
    field: &Field,
    values: &[String],
    command: &Body,
    rng: &mut Rng,
) -> Option<Vec<Word>> {
    if field.has_terminator && values.is_empty() {
        return Some(vec![Word::new(Field::TERMINATOR, Role::Verbatim)]);
    }
    if field.is_positional {
        return Some(values.iter().map(|value| Word::new(value, Role::Positional)).collect());
    }
    let (syntax, is_getopt) = (field.shape.row().syntax, command.speaks(Dialect::Getopt));
    if field.shape == Shape::Negatable && !values.is_empty() {
        let name = long_name(&format!("no-{}", field.resolved.long), command, rng);
        return Some(vec![Word::new(name, Role::Name)]);
    }
    let long = long_name(&field.resolved.long, command, rng);
    let short = field.resolved.short.filter(|_| rng.bool()).map(|letter| format!("-{letter}"));
    let mark = if command.speaks(Dialect::Assign) && rng.bool() { ':' } else { '=' };
    let takes_value = matches!(field.shape, Shape::Implicit | Shape::MaybeValue);
    let attached = match (syntax, values, &short) {
        (Syntax::Bare, [_], _) if is_getopt && !takes_value => return None,
        (Syntax::Bare, [value], _) => Some(format!("{long}{mark}{value}")),
        (Syntax::OneWord, [value], Some(short)) if !value.is_empty() && rng.bool() => {
            Some(format!("{short}{value}"))
        }
        (Syntax::OneWord, [value], None) if rng.bool() => Some(format!("{long}{mark}{value}")),
        (_, [value], _) if field.is_attached => Some(format!("{long}{mark}{value}")),
        _ => None,
    };
    if let Some(text) = attached {
        return Some(vec![Word::new(text, Role::NameAndValue)]);
    }
    let mut words = vec![Word::new(short.unwrap_or(long), Role::Name)];
    words.extend(values.iter().map(|value| Word::new(value, Role::Value)));
    match syntax {
        Syntax::OpenWords => {
            let last = words.last_mut()?;
            (last.role, last.takes_dashes) = (Role::OpenValue, command.takes_dashes());
        }
        Syntax::Terminated => words.push(Word::new(";", Role::Verbatim)),
        _ => {}
    }
    Some(words)
}
