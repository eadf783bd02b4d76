//! Why a text is no value, as a fact. `report` has the words for it.

use std::fmt::Display;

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
    NotInBase(u8),
    /// With the least and the most that the type holds.
    BeyondType {
        is_negative: bool,
    },
    /// The same, where a `range` sets the other limit.
    BeyondOpenEnd {
        is_negative: bool,
    },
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
    /// It has `got` items, where it needs `width`, or for a list a multiple of that.
    Count {
        width: u32,
        got: u32,
        is_list: bool,
    },
}

impl Fault {
    #[cold]
    #[inline(never)]
    pub(crate) fn new(reason: Reason) -> Self {
        Self(Box::new(Cause { reason, texts: Styled::default(), item: 0, part: None, index: None }))
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn with(mut self, text: &dyn Display) -> Self {
        self.0.texts.separate(0, "\n");
        write!(self.0.texts, "{text}");
        self
    }

    #[cold]
    pub(crate) fn foreign(error: &dyn Display) -> Self {
        Self::new(Reason::Foreign).with(error)
    }
}
