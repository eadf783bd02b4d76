//! The text of one occurrence, and where it came from.

use super::{Fault, Reason};

/// One element of the line.
#[derive(Default)]
pub(crate) struct Word {
    pub bytes: Vec<u8>,
    /// Its place among the words, with those of response files counted in.
    pub index: usize,
}

impl Word {
    /// Drops what is before `at`, and keeps the allocation.
    #[inline(never)]
    pub fn keep_from(&mut self, at: usize) {
        let at = at.min(self.bytes.len());
        self.bytes.copy_within(at.., 0);
        self.bytes.truncate(self.bytes.len() - at);
    }
}

/// The sources of a value, in their order: a later one overrules an earlier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Layer {
    None,
    Default,
    File,
    Env,
    Line,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Origin<'a> {
    pub layer: Layer,
    /// The variable's name, or the file's path.
    pub name: &'a [u8],
    /// The place of the word that holds the value, or the line of the file.
    pub index: usize,
    /// The option's name is the word before.
    follows_name: bool,
}

impl<'a> Origin<'a> {
    pub const DEFAULT: Self = Self::new(Layer::Default, &[], 0);

    /// Of what was not given at all.
    pub const NOWHERE: Self = Self::new(Layer::None, &[], 0);

    pub const fn new(layer: Layer, name: &'a [u8], index: usize) -> Self {
        Self { layer, name, index, follows_name: false }
    }

    pub const fn line(index: usize) -> Self {
        Self::new(Layer::Line, &[], index)
    }

    /// Of a value on the line, from the places of its option's name and of its first word.
    pub const fn of_value(name: usize, value: usize) -> Self {
        Self { follows_name: value > name, ..Self::line(value) }
    }

    /// The place of the option's name, or else of the value.
    pub fn start(&self) -> usize {
        self.index.wrapping_sub(self.follows_name.into())
    }

    /// That place, if it is on the line.
    pub fn start_on_line(&self) -> Option<usize> {
        (self.layer == Layer::Line).then_some(self.start())
    }

    /// The origin of one of an occurrence's words.
    pub fn of_word(self, index: usize) -> Self {
        Self { index, follows_name: false, ..self }
    }
}

/// What an occurrence has to be converted.
pub(crate) enum Input<'a> {
    /// The option stands alone.
    Bare,
    /// No occurrence at all: an empty array in a settings file, which still overrules a default.
    #[cfg_attr(not(feature = "toml"), expect(dead_code))]
    Nothing,
    /// A word that the value may take for its own.
    Whole(&'a mut Vec<u8>),
    Part(&'a [u8]),
    /// The words of an `arity`, which a declared delimiter cuts further.
    Words(&'a mut [Word]),
    /// The items of an array in a settings file, which nothing cuts.
    #[cfg_attr(not(feature = "toml"), expect(dead_code))]
    Items(&'a mut [Word]),
}

/// One time that a field is given, in any source.
pub struct Occurrence<'a> {
    pub(crate) input: Input<'a>,
    pub(crate) origin: Origin<'a>,
    pub(crate) ignore_case: bool,
    /// The value is checked, but an earlier one stays.
    pub(crate) discard: bool,
    /// The value must copy its bytes, as they are needed afterwards.
    pub(crate) keeps_input: bool,
    /// Set by the conversion: this added no element to its collection.
    pub(crate) is_empty: bool,
}

impl<'a> Occurrence<'a> {
    pub(crate) fn new(input: Input<'a>, origin: Origin<'a>) -> Self {
        let (ignore_case, discard, keeps_input, is_empty) = Default::default();
        Self { input, origin, ignore_case, discard, keeps_input, is_empty }
    }

    /// Other input, under the same rules and from the same place.
    pub(crate) fn with<'b>(&self, input: Input<'b>) -> Occurrence<'b>
    where
        'a: 'b,
    {
        Occurrence { input, discard: false, ..*self }
    }

    pub(crate) fn is_bare(&self) -> bool {
        matches!(self.input, Input::Bare)
    }

    pub(crate) fn bytes(&self) -> &[u8] {
        match &self.input {
            Input::Whole(bytes) => bytes,
            Input::Part(bytes) => bytes,
            Input::Bare | Input::Nothing | Input::Words(_) | Input::Items(_) => &[],
        }
    }

    pub(crate) fn as_str(&self) -> Result<&str, Fault> {
        std::str::from_utf8(self.bytes()).map_err(|_| Fault::new(Reason::NotUtf8))
    }

    /// The bytes, moved out of the word where they are all of it.
    #[inline]
    pub(crate) fn take(&mut self) -> Vec<u8> {
        match &mut self.input {
            Input::Whole(bytes) if !self.keeps_input => std::mem::take(bytes),
            _ => self.copy().into_vec(),
        }
    }

    /// A box comes back in registers, where a vector would need room on the stack.
    #[cold]
    #[inline]
    fn copy(&self) -> Box<[u8]> {
        self.bytes().into()
    }

    #[inline]
    pub(crate) fn take_string(&mut self) -> Result<String, Fault> {
        String::from_utf8(self.take()).map_err(|error| {
            if let Input::Whole(bytes) = &mut self.input {
                **bytes = error.into_bytes();
            }
            Fault::new(Reason::NotUtf8)
        })
    }
}
