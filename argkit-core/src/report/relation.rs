//! Fields that were given against a relation.

use std::fmt::{self, Display};

use super::ErrorKind;
use super::problem::{Blame, Details, Fact};
use crate::bind::Field;
use crate::help::label::{Label, Title};
use crate::table::FieldFlags;
use crate::value::{Layer, Origin};

#[derive(Debug, thiserror::Error)]
pub(crate) enum RelationProblem<'a> {
    #[error("{later} cannot be used with {earlier}")]
    Conflict { later: Given, earlier: Given },
    #[error("{given} requires {needed}")]
    Unmet { given: Given, needed: AnyOf<'a> },
    #[error("{needed} is required when {} is '{word}'{}", .given.mention, .given.source)]
    RequiredIf { needed: AnyOf<'a>, given: Given, word: &'a str },
    #[error("one of {0} is required")]
    NoneOfOne(AnyOf<'a>),
    #[error("at least one of {0} is required")]
    NoneOfAny(AnyOf<'a>),
}

impl Fact for RelationProblem<'_> {
    fn describe(&self, problem: &mut Details) {
        match self {
            Self::Conflict { later, .. } => problem.about_name(ErrorKind::Conflict, &later.title),
            Self::Unmet { needed, .. }
            | Self::RequiredIf { needed, .. }
            | Self::NoneOfOne(needed)
            | Self::NoneOfAny(needed) => {
                problem.kind = ErrorKind::MissingRequired;
                needed.0.first().inspect(|field| problem.about(problem.kind, **field));
            }
        }
    }
}

/// A field that was given, with its source. It may outlast the field's command.
#[derive(Debug)]
pub(crate) struct Given {
    pub title: String,
    mention: String,
    source: String,
    pub layer: Layer,
    pub index: usize,
}

impl Given {
    /// `source` is the name of its variable or its file.
    #[inline]
    pub fn new(field: Field<'_>, source: &[u8]) -> Self {
        let (layer, index) = (field.seen().layer, field.seen().index as usize);
        let source = Blame(&Origin::new(layer, source, index)).to_string();
        let (title, mention) = (Title(field).to_string(), AnyOf(vec![field]).to_string());
        Self { title, mention, source, layer, index }
    }
}

impl Display for Given {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.mention, self.source)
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
