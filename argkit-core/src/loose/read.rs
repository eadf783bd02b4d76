//! From words to entries. Nothing can fail here: what is wrong waits for a question.

use std::ffi::OsString;

use super::rules::stem;
use super::{Entry, LooseRules};
use crate::os;
use crate::token::form::{self, ESCAPE};
use crate::token::{Kind, Rest, Token, Vocabulary};

/// The rules, as the tokenizer asks about them. Any name is an option.
struct Names<'a> {
    rules: &'a LooseRules,
    /// An option waits for a value, so that a listed name such as `-1` is a number.
    is_waiting: bool,
}

impl Vocabulary for Names<'_> {
    type Option = ();

    fn may_be_option(&self, word: &[u8]) -> bool {
        let name = self.name_in(word);
        let is_named = match name {
            [b'/', stem @ ..] => self.rules.slash && !stem.contains(&b'/'),
            _ if form::is_negative_number(word) => {
                !self.is_waiting && self.rules.listed(name).is_some()
            }
            _ => form::is_dashed(word),
        };
        word == ESCAPE || is_named && !stem(name).is_empty()
    }

    fn name_in<'w>(&self, word: &'w [u8]) -> &'w [u8] {
        form::name_in(word, self.rules.marks(word))
    }

    fn marks_after_letter(&self) -> &[u8] {
        self.rules.marks(b"-")
    }

    fn named(&self, name: &[u8]) -> Option<()> {
        let is_cluster = self.rules.clusters && name.starts_with(b"-") && !name.starts_with(ESCAPE);
        (!is_cluster || self.rules.listed(name).is_some()).then_some(())
    }

    fn letter(&self, _: &[u8]) -> Option<()> {
        Some(())
    }
}

#[inline]
pub(super) fn entries(words: &[OsString], rules: &LooseRules) -> Vec<Entry> {
    let (mut entries, mut is_escaped) = (Vec::<Entry>::new(), false);
    // How many more words the last entry takes.
    let mut room = 0;
    for (word, index) in words.iter().zip(1..) {
        let (bytes, names) = (word.as_encoded_bytes(), Names { rules, is_waiting: room > 0 });
        let token = Token::first(&names, bytes);
        match (if is_escaped { Kind::Value } else { token.kind }, entries.last_mut()) {
            (Kind::Escape, _) => (is_escaped, room) = (true, 0),
            (Kind::Value, Some(last)) if room > 0 => {
                last.values.push(word.clone());
                room -= 1;
            }
            (Kind::Value, _) => {
                let (values, index) = (vec![word.clone()], Some(index));
                entries.push(Entry { values, index, is_escaped, ..Entry::default() });
            }
            _ => {
                add_options(&names, token, bytes, index, &mut entries);
                let left = |it: &Entry| rules.count(it.name()).max.saturating_sub(it.values.len());
                room = entries.last().map_or(0, left);
            }
        }
    }
    entries
}

/// Whether an option that waits for a value would take this word.
pub(super) fn is_value(word: &[u8], rules: &LooseRules) -> bool {
    matches!(Token::first(&Names { rules, is_waiting: true }, word).kind, Kind::Value)
}

#[inline]
fn add_options(
    names: &Names<'_>,
    first: Token<()>,
    word: &[u8],
    index: usize,
    entries: &mut Vec<Entry>,
) {
    let mut next = Some(first);
    while let Some(token) = next {
        let name = [if token.is_letter() { &b"-"[..] } else { b"" }, &word[token.span()]].concat();
        let takes_letters = |at: usize| {
            names.rules.listed(&name).is_some_and(|count| count.max > 0)
                || names.marks_after_letter().contains(&word[at])
        };
        let value = match token.rest {
            Rest::Letters(at) if !takes_letters(at) => None,
            rest => rest.start().map(|at| os::from_bytes(word[at..].to_vec())),
        };
        next = token.next(names, word).filter(|_| value.is_none());
        let (name, index, is_attached) = (os::from_bytes(name), Some(index), value.is_some());
        entries.push(Entry {
            name,
            values: Vec::from_iter(value),
            index,
            is_attached,
            is_escaped: false,
        });
    }
}
