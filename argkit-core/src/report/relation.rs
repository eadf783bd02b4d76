//! Fields that were given against a relation.

use std::fmt::{self, Display};

use super::ErrorKind;
use super::problem::{Blame, Details, Fact};
use crate::bind::Field;
use crate::help::label::Label;
use crate::table::FieldFlags;
use crate::value::Origin;

#[derive(Debug, thiserror::Error)]
pub(crate) enum RelationProblem<'a> {
    #[error("{later} cannot be used with {earlier}")]
    Conflict { later: Given<'a>, earlier: Given<'a> },
    #[error("{given} requires {needed}")]
    Unmet { given: Given<'a>, needed: AnyOf<'a> },
    #[error("one of {0} is required")]
    NoneOfOne(AnyOf<'a>),
    #[error("at least one of {0} is required")]
    NoneOfAny(AnyOf<'a>),
}

impl Fact for RelationProblem<'_> {
    fn describe(&self, problem: &mut Details) {
        let (kind, field) = match self {
            Self::Conflict { later, .. } => (ErrorKind::Conflict, Some(&later.field)),
            Self::Unmet { needed, .. } | Self::NoneOfOne(needed) | Self::NoneOfAny(needed) => {
                (ErrorKind::MissingRequired, needed.0.first())
            }
        };
        problem.kind = kind;
        field.inspect(|field| problem.about(kind, **field));
    }
}

/// A field that was given, with its source.
#[derive(Debug)]
pub(crate) struct Given<'a> {
    pub field: Field<'a>,
    pub origin: Origin<'a>,
}

impl Display for Given<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        mention(f, self.field)?;
        Blame(&self.origin).fmt(f)
    }
}

/// `'--a', '--b' or '--c'`. Hidden ones are named only if all are.
#[derive(Debug)]
pub(crate) struct AnyOf<'a>(pub Vec<Field<'a>>);

impl Display for AnyOf<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let are_hidden = self.0.iter().all(|field| field.has(FieldFlags::HIDDEN));
        let shown = self.0.iter().filter(|field| are_hidden || !field.has(FieldFlags::HIDDEN));
        let count = shown.clone().count();
        for (place, field) in shown.enumerate() {
            f.write_str(match place {
                0 => "",
                _ if place + 1 == count => " or ",
                _ => ", ",
            })?;
            mention(f, *field)?;
        }
        Ok(())
    }
}

fn mention(f: &mut fmt::Formatter<'_>, field: Field<'_>) -> fmt::Result {
    match field.has(FieldFlags::SUBCOMMAND) {
        true => f.write_str("a subcommand"),
        false => write!(f, "'{}'", Label(field)),
    }
}
