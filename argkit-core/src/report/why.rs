//! Why a value is refused: the end of the sentence.

use std::fmt::{self, Display};

use super::misspelling::Nearest;
use super::tip;
use crate::bind::Field;
use crate::help::choices;
use crate::layout::mark::{PLAIN, RIGHT};
use crate::layout::{cut, lines};
use crate::styled::{Escaped, Styled};
use crate::table::Tag;
use crate::value::{Cause, Reason};

pub(crate) struct Choices {
    pub list: Explain,
    /// Writes the tip for what was typed.
    pub suggest: fn(&Why<'_>, &mut Styled),
}

/// The end of "invalid value 'x' for '--y': ".
#[derive(Clone, Copy)]
pub(crate) struct Why<'a> {
    pub cause: &'a Cause,
    /// The value that the sentence has quoted.
    pub value: Option<&'a [u8]>,
    pub is_secret: bool,
    /// For its `range` and `choices`.
    pub field: Option<Field<'a>>,
    pub choices: Option<&'static Choices>,
    pub items: Option<Explain>,
}

pub(crate) type Explain = fn(&Why<'_>, &mut fmt::Formatter<'_>) -> fmt::Result;

pub(crate) const CHOICES: Choices = Choices { list, suggest };

#[inline]
fn list(why: &Why<'_>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let mut list = Styled::default();
    lines(why.listed()).for_each(|word| choices::join(word, &mut list));
    write!(f, "{RIGHT}{list}{PLAIN}")
}

fn suggest(why: &Why<'_>, tip: &mut Styled) {
    let (Reason::NotAChoice, Some(value)) = (why.cause.reason, why.value) else { return };
    let mut nearest = Nearest::to(why.cause.part.as_deref().unwrap_or(value));
    if let Some(word) = lines(why.listed()).filter(|word| nearest.offer(word)).last() {
        tip::did_you_mean(format_args!("{}", Escaped::whole(word.as_bytes())), tip);
    }
}

impl fmt::Debug for Why<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl Why<'_> {
    fn declared(&self, tag: Tag) -> &str {
        self.field.map_or("", |field| field.text(tag))
    }

    /// The words of a `Choice`, or else the field's `choices`.
    fn listed(&self) -> &str {
        match self.cause.texts.as_str() {
            "" => self.declared(Tag::Choices),
            words => words,
        }
    }

    /// Another type's error is a sentence by itself, and needs no subject.
    fn is_sentence(&self) -> bool {
        self.cause.reason == Reason::Foreign && !self.is_secret
    }

    /// All that follows the subject.
    #[inline(never)]
    fn finish(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (reason, texts) = (self.cause.reason, self.cause.texts.as_str());
        let (first, second) = cut(texts, b'\n');
        f.write_str(predicate(reason))?;
        f.write_str(match (reason, self.choices) {
            _ if self.is_sentence() => {
                return Escaped::long(texts.as_bytes().trim_ascii_end()).fmt(f);
            }
            (Reason::NotAChoice, Some(choices)) => return (choices.list)(self, f),
            (Reason::Foreign, _) => "is not accepted",
            (Reason::OutOfRange, _) => self.declared(Tag::Range),
            (Reason::AboveOpenEnd, _) => second.unwrap_or(""),
            (Reason::BelowType | Reason::AboveType, _) => {
                return write!(f, "{first} and {}", second.unwrap_or(""));
            }
            _ => first,
        })
    }
}

/// Names the item at fault, if one is, as in "item 2, 'x', is not a number".
pub(crate) fn explain_items(why: &Why<'_>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let Cause { reason, item, part, texts, .. } = why.cause;
    let is_news = |part: &&[u8]| !why.is_secret && (*item > 0 || Some(*part) != why.value);
    let part = part.as_deref().filter(is_news).map(Escaped::value);
    match (part, *item, why.is_sentence()) {
        (None, 0, true) => Ok(()),
        (None, 0, false) => f.write_str("it "),
        (None, item, _) => write!(f, "item {item} "),
        (Some(part), 0, true) => write!(f, "'{part}': "),
        (Some(part), 0, false) => write!(f, "'{part}' "),
        (Some(part), item, true) => write!(f, "item {item}, '{part}': "),
        (Some(part), item, false) => write!(f, "item {item}, '{part}', "),
    }?;
    why.finish(f)?;
    if let (Reason::Count | Reason::CountOfElement, (needed, Some(got))) =
        (reason, cut(texts.as_str(), b'\n'))
    {
        let values = if needed == "1" { "value" } else { "values" };
        let each = if *reason == Reason::Count { "" } else { " for each element" };
        write!(f, " {values}{each}, but got {got}")?;
    }
    Ok(())
}

/// How the sentence goes on after its subject. Some are followed by the texts of their cause.
#[inline(never)]
fn predicate(reason: Reason) -> &'static str {
    match reason {
        Reason::NotUtf8 => "is not valid UTF-8",
        Reason::NotBoolean => "is not true or false",
        Reason::NotOneCharacter => "is not one character",
        Reason::NotWholeNumber => "is not a whole number",
        Reason::NotInBase => "is not a number in base ",
        Reason::BelowType | Reason::AboveType => "is not between ",
        Reason::BelowOpenEnd => "is less than ",
        Reason::AboveOpenEnd => "is more than ",
        Reason::Zero => "must not be zero",
        Reason::NotNumber => "is not a number",
        Reason::NotHexadecimal => "is not a hexadecimal number",
        Reason::TooLarge => "is too large a number",
        Reason::NotPair => "is not in the form KEY=VALUE",
        Reason::Unexplained => "is not in a form that can be read",
        Reason::Foreign => "",
        Reason::OutOfRange => "is not in the range ",
        Reason::NotAChoice => "is not one of ",
        Reason::Count | Reason::CountOfElement => "takes ",
    }
}

impl Display for Why<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(explain) = self.items {
            return explain(self, f);
        }
        f.write_str(if self.is_sentence() { "" } else { "it " })?;
        self.finish(f)
    }
}
