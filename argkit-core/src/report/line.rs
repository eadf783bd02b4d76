//! What can be wrong with the words of any line. Unknown options and values have files of their own.

use std::fmt;

use super::misspelling::Nearest;
use super::problem::{Details, Fact};
use super::quote::{Quote, Right};
use super::tip::Barrier;
use super::{ErrorKind, Report, tip};
use crate::bind::{Field, Name, Scope};
use crate::help::label::Label;
use crate::layout::mark::{PLAIN, RIGHT};
use crate::styled::Styled;
use crate::table::{CommandFlags, FieldFlags};
use crate::token::dashes;
use crate::value::{Arity, Origin};

/// What the line had before a stray word.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Before<'a> {
    /// The option just before it, if that would have taken it attached.
    pub meant_for: Option<Field<'a>>,
    pub barrier: Option<Barrier>,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum LineProblem<'a> {
    #[error("unexpected argument {word}")]
    UnexpectedWord { scope: &'a Scope<'a>, word: Quote<'a>, before: Before<'a> },
    /// `next` is a word that looks like an option, and would do as the value.
    #[error("'{}' needs a value", Label(*.option))]
    MissingValue {
        option: Field<'a>,
        next: Option<Quote<'a>>,
        choices: Option<fn(Field<'_>) -> Styled>,
    },
    #[error("'{name}' takes no value, but got {value}")]
    UnexpectedValue { name: fmt::Arguments<'a>, value: Quote<'a> },
    #[error("'{}' is given more than once", Label(*.0))]
    Repeated(Field<'a>),
    #[error("'{}' is required", Label(*.field))]
    Missing { field: Field<'a>, tip: Option<fn(Field<'_>, &mut Styled)> },
    #[error("'{}' needs at least one value", Label(*.0))]
    Empty(Field<'a>),
}

impl Report<'_> {
    /// As [`Self::add`]. Each place that made a `&dyn Fact` of it could have a vtable of its own.
    #[cold]
    #[inline(never)]
    pub fn add_common(&mut self, scope: &Scope<'_>, origin: &Origin<'_>, fact: &LineProblem<'_>) {
        self.add(scope, origin, fact);
    }
}

impl Fact for LineProblem<'_> {
    fn describe(&self, problem: &mut Details) {
        let (kind, field) = match *self {
            Self::UnexpectedWord { scope, word, before } => {
                return describe_unexpected(scope, &word, before, problem);
            }
            Self::UnexpectedValue { name, value } => {
                problem.set_value(&value);
                return problem.about_name(ErrorKind::UnexpectedValue, name);
            }
            Self::MissingValue { option, next, choices } => {
                let tip = &mut problem.tip;
                match (next, choices) {
                    (Some(next), _) => {
                        tip::attach("if the next word is its value, attach it", option, &next, tip)
                    }
                    (None, Some(choices)) => list_choices(&choices(option), tip),
                    (None, None) => {}
                }
                (ErrorKind::MissingValue, option)
            }
            Self::Missing { field, tip } => {
                tip.inspect(|tip| tip(field, &mut problem.tip));
                let is_subcommand = field.has(FieldFlags::SUBCOMMAND);
                (
                    if is_subcommand {
                        ErrorKind::MissingSubcommand
                    } else {
                        ErrorKind::MissingRequired
                    },
                    field,
                )
            }
            Self::Repeated(option) => (ErrorKind::Repeated, option),
            Self::Empty(field) => (ErrorKind::MissingRequired, field),
        };
        problem.about(kind, field);
    }
}

#[inline]
pub(crate) fn variable_tip(field: Field<'_>, tip: &mut Styled) {
    if let Some(variable) = field.variable() {
        write!(tip, "it can also come from the variable {variable}");
    }
}

fn list_choices(choices: &Styled, tip: &mut Styled) {
    if !choices.0.is_empty() {
        write!(tip, "use one of: {RIGHT}{choices}{PLAIN}");
    }
}

fn describe_unexpected(
    scope: &Scope<'_>,
    word: &Quote<'_>,
    before: Before<'_>,
    problem: &mut Details,
) {
    problem.kind = ErrorKind::UnexpectedPositional;
    problem.set_value(word);
    let tip = &mut problem.tip;
    if let Some(option) = before.meant_for {
        tip::attach(
            "if it is the value of the option before it, write no space",
            option,
            word,
            tip,
        );
    } else if let Some(word) = word.whole() {
        // Other names than dashed ones are values when misspelt, and any is when its dashes are lost.
        let mut nearest = Nearest::to(dashes::stem(word));
        if let (Some(name), (0, _) | (_, [b'/' | b'+', ..])) =
            (tip::nearest_option(scope, &mut nearest), (nearest.distance, word))
        {
            tip::did_you_mean_option(&name, before.barrier, tip);
        }
    }
    if scope.has(CommandFlags::HAS_LAST) && tip.0.is_empty() {
        tip::escape(tip);
    }
    tip::explain_hiding(word, tip);
}

/// An occurrence of several words has too few or too many.
#[derive(Debug, thiserror::Error)]
#[error("'{}' takes {}, but got {count}", Label(*.field), values(.field.arity()))]
pub(crate) struct WrongCount<'a> {
    pub field: Field<'a>,
    pub count: usize,
}

#[inline]
pub(super) fn values(arity: Arity) -> String {
    let (count, last) = match arity {
        Arity { min, max } if min == max => (format!("{min}"), min),
        Arity { min, max: usize::MAX } => (format!("at least {min}"), min),
        Arity { min, max } => (format!("{min} to {max}"), max),
    };
    count + if last == 1 { " value" } else { " values" }
}

impl Fact for WrongCount<'_> {
    fn describe(&self, problem: &mut Details) {
        problem.about(ErrorKind::WrongCount, self.field);
    }
}

/// An abbreviation that is the start of each of `names`.
#[derive(Debug, thiserror::Error)]
#[error("{typed} is ambiguous{}", could_be(.names))]
pub(crate) struct Ambiguous<'a> {
    pub typed: Quote<'a>,
    pub names: &'a [Name<'a>],
}

fn could_be(names: &[Name<'_>]) -> Styled {
    let mut list = Styled::default();
    for name in names.iter().filter(|name| !name.field.has(FieldFlags::HIDDEN)) {
        let name = name.field.main_name().filter(|_| name.is_alias()).unwrap_or(*name);
        let quoted = Right(&name).to_string();
        if !list.0.contains(&quoted) {
            write!(list, "{}{quoted}", if list.0.is_empty() { ": it could be " } else { " or " });
        }
    }
    list
}

impl Fact for Ambiguous<'_> {
    fn describe(&self, problem: &mut Details) {
        problem.about_name(ErrorKind::AmbiguousOption, self.typed.text());
    }
}
