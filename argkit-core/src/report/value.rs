//! A value that its field refuses.

use std::fmt::{self, Display};

use super::problem::{Details, Fact};
use super::quote::{Quote, Role};
use super::why::Why;
use super::{ErrorKind, Report};
use crate::bind::{Field, Scope};
use crate::help::label::Label;
use crate::table::FieldFlags;
use crate::value::{Fault, Input, Layer, Occurrence, Reason};

#[derive(Debug, thiserror::Error)]
#[error("invalid value{} for '{}': {why}", Spaced(.why.value), Label(*.field))]
struct Invalid<'a> {
    field: Field<'a>,
    why: Why<'a>,
}

impl Fact for Invalid<'_> {
    fn describe(&self, problem: &mut Details) {
        let Why { cause, value, .. } = self.why;
        let is_count = matches!(cause.reason, Reason::Count | Reason::CountOfElement);
        let kind = if is_count { ErrorKind::WrongCount } else { ErrorKind::InvalidValue };
        problem.about(kind, self.field);
        let Some(value) = value else { return };
        problem.set_value(&Quote::open(value));
        self.why.choices.inspect(|choices| (choices.suggest)(&self.why, &mut problem.tip));
    }
}

impl Report<'_> {
    #[cold]
    #[inline]
    pub fn invalid_value(
        &mut self,
        scope: &Scope<'_>,
        field: Field<'_>,
        given: &Occurrence<'_>,
        fault: Fault,
    ) {
        let cause = &*fault.0;
        let origin = given.origin.of_word(cause.index.unwrap_or(given.origin.index));
        // Of several words, only the one at fault is shown.
        let value = match given.input {
            Input::Words(_) | Input::Items(_) => cause.part.as_deref(),
            _ => Some(given.bytes()),
        };
        let flags = field.flags();
        let role = if flags.has(FieldFlags::POSITIONAL | FieldFlags::UNKNOWN) {
            Role::Stray
        } else {
            Role::Value
        };
        let is_secret = flags.has(FieldFlags::SECRET)
            || origin.layer == Layer::Line
                && self.quote(scope, value.unwrap_or(&[]), origin.index, role).whole().is_none();
        let value = value.filter(|_| !is_secret);
        let (choices, items) = (self.parts.choices.get(), self.parts.items.get());
        let why = Why { cause, value, is_secret, field: Some(field), choices, items };
        self.add(scope, &origin, &Invalid { field, why });
    }
}

/// A value after a space, if there is one to show.
struct Spaced<'a>(Option<&'a [u8]>);

impl Display for Spaced<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.map_or(Ok(()), |value| write!(f, " {}", Quote::open(value)))
    }
}
