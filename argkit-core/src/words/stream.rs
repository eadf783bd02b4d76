//! The next word.

use std::any::Any;
use std::ffi::OsString;

use super::file::Tally;
use crate::os;
use crate::report::Problem;
use crate::value::Word;

/// An iterator of words, with a smaller vtable than `dyn Iterator` has.
pub(crate) trait Supply {
    fn advance(&mut self, bytes: &mut Vec<u8>) -> bool;
}

impl<I: Iterator<Item: Into<OsString>>> Supply for I {
    fn advance(&mut self, bytes: &mut Vec<u8>) -> bool {
        self.next()
            .map(|word| drop(std::mem::replace(bytes, os::into_bytes(word.into()))))
            .is_some()
    }
}

/// The response files that are open. Behind a trait, so that a program without any links none of it.
pub(super) trait Splice {
    /// Gives the next word of a file, which will have this `index`, and says whether there is one.
    fn next_word(&mut self, index: usize, bytes: &mut Vec<u8>) -> bool;

    /// Points each problem in a file's word at that file and line, and at the `@name` on the line.
    fn locate(&self, problems: &mut [Problem]);

    fn as_any(&mut self) -> &mut dyn Any;
}

/// The words that no one has looked at yet.
pub(super) struct Unread<'r> {
    supply: &'r mut dyn Supply,
    pub splice: Option<Box<dyn Splice>>,
    /// The next word's index.
    count: usize,
}

impl Unread<'_> {
    #[inline(always)]
    fn advance(&mut self, word: &mut Word) -> bool {
        let is_spliced = self
            .splice
            .as_mut()
            .is_some_and(|splice| splice.next_word(self.count, &mut word.bytes));
        if !is_spliced && !self.supply.advance(&mut word.bytes) {
            return false;
        }
        word.index = self.count;
        self.count += 1;
        true
    }
}

pub(crate) struct Words<'r> {
    pub(super) unread: Unread<'r>,
    /// A word that was looked at and put back, unless its index is 0.
    ahead: Word,
    /// A `--` has been read.
    pub is_escaped: bool,
    pub tally: Tally,
}

impl<'r> Words<'r> {
    /// The words after the program's name.
    pub fn new(supply: &'r mut dyn Supply) -> Self {
        Self {
            unread: Unread { supply, splice: None, count: 1 },
            ahead: Word::default(),
            is_escaped: false,
            tally: Tally::default(),
        }
    }

    /// Puts the next word in place of `word`, and says whether there was one.
    ///
    /// The engine has one word in hand and lends it out, so that only its owner needs code to free it.
    pub fn advance(&mut self, word: &mut Word) -> bool {
        if self.ahead.index > 0 {
            self.take_back(word);
            return true;
        }
        self.unread.advance(word)
    }

    #[cold]
    fn take_back(&mut self, word: &mut Word) {
        std::mem::swap(word, &mut self.ahead);
        self.ahead.index = 0;
    }

    /// Makes `word` the next one again. There is room for one, so it cannot follow a [`Self::peek`].
    pub fn put_back(&mut self, word: &mut Word) {
        debug_assert_eq!(self.ahead.index, 0);
        std::mem::swap(word, &mut self.ahead);
    }

    /// The next word, left where it is.
    #[inline(never)]
    pub fn peek(&mut self) -> Option<&[u8]> {
        let exists = self.ahead.index > 0 || self.unread.advance(&mut self.ahead);
        exists.then_some(&self.ahead.bytes[..])
    }

    /// Ends the reading, and gives each problem the place of its word on the line itself.
    pub fn close(&mut self, problems: &mut [Problem]) {
        self.ahead = Word::default();
        self.unread.splice.as_ref().inspect(|splice| splice.locate(problems));
    }
}
