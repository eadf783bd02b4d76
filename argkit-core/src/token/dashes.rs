//! A name whose dashes went wrong: one was lost, or a word processor changed them.

use super::form::split_letter;

/// Whether a letter is one that a word processor or a web page puts in place of `-`.
#[inline(never)]
pub(crate) fn is_typographic(letter: &[u8]) -> bool {
    // What Unicode has as a dash, then the hyphen bullet and the soft hyphen.
    const DASHES: &str = "\u{58a}\u{5be}\u{1400}\u{1806}\u{2010}\u{2011}\u{2012}\u{2013}\u{2014}\
        \u{2015}\u{2053}\u{207b}\u{208b}\u{2212}\u{2e17}\u{2e1a}\u{2e3a}\u{2e3b}\u{2e40}\u{2e5d}\
        \u{301c}\u{3030}\u{30a0}\u{fe31}\u{fe32}\u{fe58}\u{fe63}\u{ff0d}\u{10ead}\u{2043}\u{ad}";

    matches!(letter, [first, _, ..] if first.leading_ones() as usize == letter.len())
        && DASHES.as_bytes().windows(letter.len()).any(|dash| dash == letter)
}

/// A word without the dashes, of any kind, or the other marks that lead it.
#[inline(never)]
pub(crate) fn stem(mut word: &[u8]) -> &[u8] {
    loop {
        match split_letter(word) {
            ([b'-' | b'/' | b'+'], rest) => word = rest,
            (letter, rest) if is_typographic(letter) => word = rest,
            _ => return word,
        }
    }
}

/// A name written anew with plain dashes. It needs no heap, as a line that parses may ask for one.
pub(crate) struct Plain<'w> {
    bytes: [u8; 96],
    length: usize,
    /// The first dash that was not plain. Empty if all were.
    pub pasted: &'w [u8],
}

impl<'w> Plain<'w> {
    #[inline(never)]
    pub fn new(mut name: &'w [u8]) -> Self {
        let mut plain = Self { bytes: [b'-'; 96], length: 2, pasted: &[] };
        let stem = stem(name).len();
        while let [first, after_first @ ..] = name {
            let (letter, after_letter) = split_letter(name);
            let (byte, rest) = if is_typographic(letter) {
                plain.pasted = if plain.pasted.is_empty() { letter } else { plain.pasted };
                (b'-', after_letter)
            } else {
                (*first, after_first)
            };
            if let Some(room) = plain.bytes.get_mut(plain.length) {
                *room = byte;
            }
            plain.length += usize::from(name.len() <= stem);
            name = rest;
        }
        plain
    }

    /// With one dash or with two. Empty for a name so long that no one declares it.
    pub fn with_dashes(&self, count: usize) -> &[u8] {
        self.bytes.get(2 - count.min(2)..self.length).unwrap_or(&[])
    }
}
