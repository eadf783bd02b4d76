//! Why a text is no value, as a fact. `report` has the words for it.

use std::fmt::{self, Display};

use crate::styled::Styled;

/// Boxed, so that a `Result` with one is as small as its value.
pub struct Fault(pub(crate) Box<Cause>);

pub(crate) struct Cause {
    pub reason: Reason,
    /// The texts that go with the reason, one to a line.
    pub texts: Styled,
    /// Which item of a comma vector, from 1; 0 for the value as a whole.
    pub item: usize,
    /// The text at fault, where that is less than the whole value.
    pub part: Option<Vec<u8>>,
    /// The place of the word at fault, where the value was several words.
    pub index: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reason {
    NotUtf8,
    NotBoolean,
    NotOneCharacter,
    NotWholeNumber,
    /// With the base.
    NotInBase,
    // Each of these four has the least and the most that the type holds. The last two are for a
    // number past the end that its `range` leaves open.
    BelowType,
    AboveType,
    BelowOpenEnd,
    AboveOpenEnd,
    Zero,
    NotNumber,
    NotHexadecimal,
    TooLarge,
    NotPair,
    /// Its type refused it, with an error that cannot be shown.
    Unexplained,
    /// With another type's error, which may quote the text.
    Foreign,
    /// With the words of a `Choice`. A field's own `choices` are in its record.
    NotAChoice,
    OutOfRange,
    /// With how many items it needs, and how many it has.
    Count,
    /// The same for a list, which needs a multiple of the first.
    CountOfElement,
}

impl Fault {
    #[inline]
    pub(crate) fn new(reason: Reason) -> Self {
        Self::with(reason, format_args!(""))
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn with(reason: Reason, texts: fmt::Arguments<'_>) -> Self {
        let mut cause =
            Box::new(Cause { reason, texts: Styled::default(), item: 0, part: None, index: None });
        cause.texts.write_fmt(texts);
        Self(cause)
    }

    #[cold]
    pub(crate) fn foreign(error: &dyn Display) -> Self {
        Self::with(Reason::Foreign, format_args!("{error}"))
    }
}
