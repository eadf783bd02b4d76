//! A value that its field refuses.

use std::fmt::{self, Display};

use super::near::Nearest;
use super::problem::{Fact, Problem};
use super::quote::{Quote, Role};
use super::{ErrorKind, Report, tip};
use crate::bind::{Field, Scope};
use crate::help::choices;
use crate::help::label::{Label, Title};
use crate::layout::mark::{PLAIN, RIGHT};
use crate::layout::{cut, lines};
use crate::styled::{Escaped, Styled};
use crate::table::{Entries, FieldFlags, Tag};
use crate::value::{Cause, Fault, Input, Layer, Occurrence, Reason};

#[derive(Debug, thiserror::Error)]
#[error("invalid value{} for '{}': {why}", Spaced(.why.value), Label(*.field))]
struct Invalid<'a> {
    field: Field<'a>,
    why: Why<'a>,
}

impl Fact for Invalid<'_> {
    fn describe(&self, problem: &mut Problem) {
        let Why { cause, value, .. } = self.why;
        let is_count = matches!(cause.reason, Reason::Count { .. });
        let kind = if is_count { ErrorKind::WrongCount } else { ErrorKind::InvalidValue };
        problem.about(kind, &Title(self.field));
        let Some(value) = value else { return };
        problem.set_value(&Quote::open(value));
        let mut nearest = Nearest::to(cause.part.as_deref().unwrap_or(value));
        let words = lines(self.why.choices()).filter(|_| cause.reason == Reason::NotAChoice);
        if let Some(word) = words.filter(|word| nearest.offer(word)).last() {
            tip::did_you_mean(&word, &mut problem.tip);
        }
    }
}

impl Report<'_> {
    #[cold]
    #[inline(never)]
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
        let mut value = match given.input {
            _ if field.has(FieldFlags::SECRET) => None,
            Input::Words(_) | Input::Items(_) => cause.part.as_deref(),
            _ => Some(given.bytes()),
        };
        if let (Some(text), Layer::Line) = (value, origin.layer) {
            let is_placed = field.has(FieldFlags::POSITIONAL | FieldFlags::UNKNOWN);
            let role = if is_placed { Role::Stray } else { Role::Value };
            value = self.quote(scope, text, origin.index, role).whole();
        }
        let is_secret = value.is_none()
            && (field.has(FieldFlags::SECRET) || !given.bytes().is_empty() || cause.part.is_some());
        let why = Why { cause, value, is_secret, declared: field.record().entries };
        self.add(scope, &origin, &Invalid { field, why });
    }
}

/// A value after a space, if there is one to show.
struct Spaced<'a>(Option<&'a [u8]>);

impl Display for Spaced<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.map_or(Ok(()), |value| write!(f, " {}", Quote::open(value)))
    }
}

/// The end of "invalid value 'x' for '--y': ".
#[derive(Clone, Copy)]
pub(super) struct Why<'a> {
    pub cause: &'a Cause,
    /// The value that the sentence has quoted.
    pub value: Option<&'a [u8]>,
    pub is_secret: bool,
    /// The field's record, for its `range` and `choices`.
    pub declared: Entries,
}

impl fmt::Debug for Why<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl Why<'_> {
    /// One to a line.
    fn choices(&self) -> &str {
        match self.declared.text(Tag::Choices) {
            "" => self.cause.texts.as_str(),
            declared if self.cause.texts.0.is_empty() => declared,
            _ => self.cause.texts.as_str(),
        }
    }

    /// "it ", or "item 2, 'x', ".
    fn subject(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Cause { reason, item, part, .. } = self.cause;
        // Another type's error is a sentence by itself.
        let is_sentence = *reason == Reason::Foreign && !self.is_secret;
        let is_news = |part: &&[u8]| !self.is_secret && (*item > 0 || Some(*part) != self.value);
        let part = part.as_deref().filter(is_news);
        if *item > 0 {
            write!(f, "item {item}{}", if part.is_some() { ", " } else { " " })?;
        }
        let after = match (is_sentence, *item) {
            (true, _) => ": ",
            (_, 0) => " ",
            _ => ", ",
        };
        match part {
            Some(part) => write!(f, "'{}'{after}", Escaped::value(part)),
            None => f.write_str(if *item == 0 && !is_sentence { "it " } else { "" }),
        }
    }
}

impl Display for Why<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.subject(f)?;
        let texts = self.cause.texts.as_str();
        let (min, max) = cut(texts, b'\n');
        let max = max.unwrap_or("");
        let (predicate, object): (_, &dyn Display) = match self.cause.reason {
            Reason::NotUtf8 => ("is not valid UTF-8", &""),
            Reason::NotBoolean => ("is not true or false", &""),
            Reason::NotOneCharacter => ("is not one character", &""),
            Reason::NotWholeNumber => ("is not a whole number", &""),
            Reason::NotInBase(base) => ("is not a number in base ", &usize::from(base)),
            Reason::BeyondType { .. } => return write!(f, "is not between {min} and {max}"),
            Reason::BeyondOpenEnd { is_negative: true } => ("is less than ", &min),
            Reason::BeyondOpenEnd { is_negative: false } => ("is more than ", &max),
            Reason::Zero => ("must not be zero", &""),
            Reason::NotNumber => ("is not a number", &""),
            Reason::NotHexadecimal => ("is not a hexadecimal number", &""),
            Reason::TooLarge => ("is too large a number", &""),
            Reason::NotPair => ("is not in the form KEY=VALUE", &""),
            Reason::Unexplained => ("is not in a form that can be read", &""),
            Reason::Foreign if self.is_secret => ("is not accepted", &""),
            Reason::Foreign => ("", &Escaped::long(texts.as_bytes().trim_ascii_end())),
            Reason::OutOfRange => ("is not in the range ", &self.declared.text(Tag::Range)),
            Reason::NotAChoice => {
                let mut list = Styled::default();
                lines(self.choices()).for_each(|word| choices::join(word, &mut list));
                return write!(f, "is not one of {RIGHT}{list}{PLAIN}");
            }
            Reason::Count { width, got, is_list } => {
                let values = if width == 1 { "value" } else { "values" };
                let each = if is_list { " for each element" } else { "" };
                let (width, got) = (width as usize, got as usize);
                return write!(f, "takes {width} {values}{each}, but got {got}");
            }
        };
        write!(f, "{predicate}{object}")
    }
}
