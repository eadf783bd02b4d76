//! What is known of a field without knowing its type, and the one meaning of "given".

use crate::table::FieldFlags;
use crate::value::{Layer, Occurrence, Origin, is_off};

#[derive(Clone, Copy)]
pub(crate) struct Seen {
    pub layer: Layer,
    pub presence: Presence,
    /// The place of its last occurrence, its line in the settings file, or the number of its `default_if`.
    pub index: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Presence {
    Absent,
    /// The user meant to give it and made a mistake, so it is not called missing as well.
    Excused,
    /// For Tab alone: a subcommand that has ended has a rival of it.
    RuledOut,
    /// A constant or an optional value set to false. It has no value, so its default applies.
    Declined,
    /// A switch set to false, a count of 0, or a fallback that was not named.
    Off,
    /// A collection with no element.
    Empty,
    On,
}

impl Presence {
    /// Of a field with these flags, once a source has given it this text.
    pub fn of(flags: FieldFlags, text: &[u8]) -> Self {
        if flags.has(FieldFlags::FLAGGED) && is_off(text) { Self::Off } else { Self::On }
    }
}

impl Seen {
    pub const ABSENT: Self = Self { layer: Layer::None, presence: Presence::Absent, index: 0 };

    #[inline]
    pub fn new(origin: &Origin<'_>, presence: Presence) -> Self {
        Self { layer: origin.layer, presence, index: origin.start() as u32 }
    }

    /// What is seen of a field with these flags, once one more occurrence from `origin` has been converted.
    #[inline]
    pub fn after(self, flags: FieldFlags, given: &Occurrence<'_>, origin: &Origin<'_>) -> Self {
        // A list keeps the elements of its earlier occurrences.
        let has_some = || {
            flags.has(FieldFlags::STACKABLE)
                && (self.layer, self.presence) == (origin.layer, Presence::On)
        };
        let presence = match () {
            () if given.is_empty && !has_some() => Presence::Empty,
            () if flags.has(FieldFlags::FLAGGED) => Presence::of(flags, given.bytes()),
            () => Presence::On,
        };
        Self::new(origin, presence)
    }

    /// Whether the line, a variable or a file has had its say, if only to turn it off.
    pub fn is_set(self) -> bool {
        self.layer > Layer::Default
    }

    pub fn is_given(self) -> bool {
        self.is_set() && matches!(self.presence, Presence::Empty | Presence::On)
    }

    /// Whether no source has given it a value, or tried to.
    pub fn lacks_value(self) -> bool {
        matches!(self.presence, Presence::Absent | Presence::Declined)
    }

    /// Which `default_if` has given it a value, from 1. 0 if none has.
    pub fn default_if(self) -> u32 {
        if self.layer == Layer::Default { self.index } else { 0 }
    }

    pub fn index_on_line(self) -> Option<usize> {
        (self.layer == Layer::Line).then_some(self.index as usize)
    }
}
