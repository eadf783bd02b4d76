//! How much room a letter takes, and whether a line may break beside it.

use unicode_width::UnicodeWidthChar;

use super::mark::ESCAPE;

/// Looks at the first letter of a text, which may be a whole style.
///
/// A program whose help is plain ASCII has none, and links no Unicode table.
pub type Measure = fn(&str) -> Letter;

#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct Letter {
    pub(super) width: u8,
    /// How many bytes of a style follow its first.
    pub(super) tail: u8,
    /// It may not end a line.
    pub(super) opens: bool,
    /// It may not start one.
    pub(super) closes: bool,
}

impl Letter {
    pub(super) const PLAIN: Self = Self { width: 1, tail: 0, opens: false, closes: false };
    pub(super) const UNSEEN: Self = Self { width: 0, ..Self::PLAIN };

    /// Chinese and Japanese have no spaces: a line may break beside any wide letter.
    pub(super) fn may_follow_a_break(self, before: Self) -> bool {
        self.width > 0 && (before.width > 1 || self.width > 1) && !before.opens && !self.closes
    }
}

pub(crate) fn any_width(text: &str) -> Letter {
    /// Joins two emoji into one.
    const JOINER: char = '\u{200d}';

    let letter = text.chars().next().unwrap_or(' ');
    if let Some(rest) = text.strip_prefix(ESCAPE).and_then(|rest| rest.strip_prefix('[')) {
        let numbers = rest.bytes().take_while(|byte| matches!(byte, b'0'..=b';')).count();
        if let (Some(b'm'), Ok(tail)) = (rest.as_bytes().get(numbers), u8::try_from(numbers + 2)) {
            return Letter { tail, ..Letter::UNSEEN };
        }
    }
    Letter {
        tail: 0,
        width: if letter.is_ascii() { 1 } else { letter.width().unwrap_or(0) as u8 },
        opens: matches!(letter, '（' | '「' | '『' | '(' | '[' | '<' | '\'' | JOINER),
        closes: "、。，．）」』！？：；,.)]>':;".contains(letter),
    }
}
