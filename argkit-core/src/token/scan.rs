//! The tokens of one word.

use core::ops::Range;

use super::form::{self, ESCAPE};

/// One option of a word, or the word as a whole.
#[derive(Clone, Copy)]
pub(crate) struct Token<O> {
    pub kind: Kind<O>,
    /// Where its name starts: at 0, or past the dash if it is one letter of a cluster.
    start: usize,
    end: usize,
    pub rest: Rest,
}

#[derive(Clone, Copy)]
pub(crate) enum Kind<O> {
    Value,
    /// `--`
    Escape,
    Option(O),
    /// It is spelled as an option, and names none.
    Unknown,
    /// It is the start of several names.
    #[cfg_attr(not(feature = "std"), expect(dead_code))]
    Ambiguous,
    /// It would be an option, had it plain dashes.
    #[cfg_attr(not(feature = "std"), expect(dead_code))]
    Pasted,
}

/// What follows a token in its word, and where that starts.
#[derive(Clone, Copy)]
pub(crate) enum Rest {
    Nothing,
    /// A value, after a mark such as `=`.
    Value(usize),
    /// More letters, unless the option takes them as its value.
    Letters(usize),
}

impl Rest {
    /// Where the value starts, for an option that takes one.
    pub fn start(self) -> Option<usize> {
        match self {
            Self::Nothing => None,
            Self::Value(at) | Self::Letters(at) => Some(at),
        }
    }
}

/// What the reader of a line knows of its options.
pub(crate) trait Vocabulary {
    type Option: Copy;

    /// False for a word that can only be a value.
    fn may_be_option(&self, word: &[u8]) -> bool;

    /// The start of a word that is its name. If more follows, that is a mark and then a value.
    fn name_in<'w>(&self, word: &'w [u8]) -> &'w [u8] {
        form::name_in(word, b"=")
    }

    /// The characters that part a letter from its value.
    fn marks_after_letter(&self) -> &[u8] {
        b"="
    }

    /// The option that has exactly this name.
    fn named(&self, name: &[u8]) -> Option<Self::Option>;

    /// The option that one letter of a cluster is. `name` is that letter after a dash.
    fn letter(&self, name: &[u8]) -> Option<Self::Option> {
        self.named(name)
    }

    /// What else a word that is no exact name may stand for, such as an abbreviation.
    fn guess(&self, _name: &[u8]) -> Option<Kind<Self::Option>> {
        None
    }

    /// Whether a word is a negative number, and so a value.
    fn is_number(&self, word: &[u8]) -> bool {
        form::is_negative_number(word)
    }
}

impl<O: Copy> Token<O> {
    /// The first token of a word.
    #[inline(always)]
    pub fn first(vocabulary: &impl Vocabulary<Option = O>, word: &[u8]) -> Self {
        if !vocabulary.may_be_option(word) {
            return Self::whole(Kind::Value, word);
        }
        if word == ESCAPE {
            return Self::whole(Kind::Escape, word);
        }
        let name = vocabulary.name_in(word);
        // An exact name goes first, or `-fin` would read as `-f in`.
        match vocabulary.named(name) {
            // After a letter, `=` has a rule of its own.
            Some(option) if name.len() == word.len() || !is_letter(vocabulary, name) => {
                Self::of_name(Kind::Option(option), name, word)
            }
            None if vocabulary.is_number(word) => Self::whole(Kind::Value, word),
            _ => Self::inexact(vocabulary, word, name),
        }
    }

    fn whole(kind: Kind<O>, word: &[u8]) -> Self {
        Self::of_name(kind, word, word)
    }

    fn of_name(kind: Kind<O>, name: &[u8], word: &[u8]) -> Self {
        let end = name.len();
        let rest = if end == word.len() { Rest::Nothing } else { Rest::Value(end + 1) };
        Self { kind, start: 0, end, rest }
    }

    /// The first token of a word whose name is not to be read as it stands.
    #[cold]
    fn inexact(vocabulary: &impl Vocabulary<Option = O>, word: &[u8], name: &[u8]) -> Self {
        match (vocabulary.guess(name), word) {
            (Some(kind), _) => Self::of_name(kind, name, word),
            (None, [b'-', b'-', ..]) => Self::of_name(Kind::Unknown, name, word),
            (None, [b'-', _, ..]) => Self::letter(vocabulary, word, 1),
            (None, _) => Self::whole(Kind::Value, word),
        }
    }

    /// The letter that starts at `start` in a cluster.
    pub fn letter(vocabulary: &impl Vocabulary<Option = O>, word: &[u8], start: usize) -> Self {
        let (letter, after) = form::split_letter(word.get(start..).unwrap_or(&[]));
        let mut name = [b'-'; 5];
        name.iter_mut().skip(1).zip(letter).for_each(|(room, byte)| *room = *byte);
        let option = vocabulary.letter(name.get(..=letter.len()).unwrap_or(&name));
        let end = start + letter.len();
        let rest = match after {
            [] => Rest::Nothing,
            // `-o=x` gives `x`, but `-d=` gives `=`, as `cut` needs.
            [first, _, ..] if form::is_among(*first, vocabulary.marks_after_letter()) => {
                Rest::Value(end + 1)
            }
            _ => Rest::Letters(end),
        };
        Self { kind: option.map_or(Kind::Unknown, Kind::Option), start, end, rest }
    }

    /// The next letter of its cluster, for one that takes no value.
    #[cfg(feature = "std")]
    pub fn next(&self, vocabulary: &impl Vocabulary<Option = O>, word: &[u8]) -> Option<Self> {
        match self.rest {
            Rest::Letters(start) => Some(Self::letter(vocabulary, word, start)),
            Rest::Nothing | Rest::Value(_) => None,
        }
    }

    pub fn is_letter(&self) -> bool {
        self.start > 0
    }

    /// Its name as typed. That of a letter lacks the dash.
    pub fn span(&self) -> Range<usize> {
        self.start..self.end
    }
}

#[cold]
fn is_letter(vocabulary: &impl Vocabulary, name: &[u8]) -> bool {
    form::is_letter(name) && vocabulary.letter(name).is_some()
}
