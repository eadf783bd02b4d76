//! How much room a letter takes, and whether a line may break beside it.

use unicode_width::UnicodeWidthChar;

/// Looks at one letter. A program whose help is ASCII has none, and links no Unicode table.
pub type Measure = fn(&str) -> Letter;

#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct Letter {
    pub(super) width: u8,
    /// It may not end a line.
    pub(super) opens: bool,
    /// It may not start one.
    pub(super) closes: bool,
}

impl Letter {
    pub(super) const PLAIN: Self = Self { width: 1, opens: false, closes: false };
    pub(super) const UNSEEN: Self = Self { width: 0, ..Self::PLAIN };

    /// Chinese and Japanese have no spaces: a line may break beside any wide letter.
    pub(super) fn may_follow_a_break(self, before: Self) -> bool {
        self.width > 0 && (before.width > 1 || self.width > 1) && !before.opens && !self.closes
    }
}

pub(crate) fn any_width(letter: &str) -> Letter {
    /// Joins two emoji into one.
    const JOINER: char = '\u{200d}';

    let letter = letter.chars().next().unwrap_or(' ');
    Letter {
        width: if letter.is_ascii() { 1 } else { letter.width().unwrap_or(0) as u8 },
        opens: matches!(letter, '（' | '「' | '『' | '(' | '[' | '<' | '\'' | JOINER),
        closes: "、。，．）」』！？：；,.)]>':;".contains(letter),
    }
}
