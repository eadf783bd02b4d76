//! The tokens of a line, for a loop written by hand.

mod word;

use core::iter::{Fuse, Peekable};
use core::{fmt, mem, str};

use crate::report::{Excerpt, Mistake, TokenError};
use crate::token::{self, Kind, Rest, Vocabulary, form};
pub(crate) use word::Bytes;
pub use word::Word;

/// An option or a positional, as [`Tokenizer::next`] gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Token<'a, W> {
    /// One letter of `-v` or `-xvf`.
    Short(char),
    /// `--name` or `--name=value`, without its dashes.
    Long(&'a str),
    /// One of the names that were given to [`Tokenizer::exact`].
    Exact(&'static str),
    /// A word that is no option.
    Positional(W),
}

/// Cuts a line into tokens, by the rules of a derived parser. It needs neither `std` nor a heap.
///
/// Only the caller knows which options take a value, so it asks for one after such an option. A
/// value that was attached and not asked for is an error.
///
/// ```
/// use argkit_core::Token::{Long, Positional, Short};
/// use argkit_core::Tokenizer;
///
/// let (mut is_quiet, mut output, mut input) = (false, "-", None);
/// let mut tokens = Tokenizer::new(["app", "-qo", "b.txt", "a.txt"]);
/// while let Some(token) = tokens.next()? {
///     match token {
///         Short('q') | Long("quiet") => is_quiet = true,
///         Short('o') | Long("output") => output = tokens.value()?,
///         Positional(word) if input.is_none() => input = Some(word),
///         _ => return Err(tokens.unexpected()),
///     }
/// }
///
/// assert_eq!((is_quiet, output, input), (true, "b.txt", Some("a.txt")));
/// # Ok::<(), argkit_core::TokenError>(())
/// ```
pub struct Tokenizer<I: Iterator> {
    words: Peekable<Fuse<I>>,
    program: Option<I::Item>,
    exact: Exact,
    /// The word that the last option stood in.
    word: Option<I::Item>,
    rest: Rest,
    /// The last token as it was typed, and its place.
    pub(crate) last: Excerpt,
    last_index: usize,
    last_is_option: bool,
    index: usize,
    is_escaped: bool,
}

/// The only names that a tokenizer knows. What any other option is, its caller decides.
struct Exact(&'static [&'static str]);

impl Vocabulary for Exact {
    type Option = &'static str;

    fn may_be_option(&self, _: &[u8]) -> bool {
        true
    }

    fn named(&self, typed: &[u8]) -> Option<&'static str> {
        self.0.iter().copied().find(|name| name.as_bytes() == typed)
    }

    fn letter(&self, _: &[u8]) -> Option<&'static str> {
        None
    }
}

impl<I: Iterator<Item: Word>> Tokenizer<I> {
    /// A tokenizer of these words, the program's name first: `Tokenizer::new(std::env::args_os())`.
    pub fn new(words: impl IntoIterator<IntoIter = I>) -> Self {
        let mut words = words.into_iter().fuse().peekable();
        Self {
            program: words.next(),
            words,
            exact: Exact(&[]),
            word: None,
            rest: Rest::Nothing,
            last: Excerpt::EMPTY,
            last_index: 0,
            last_is_option: false,
            index: 0,
            is_escaped: false,
        }
    }

    /// Reads each of these names, alone or with `=value`, as a [`Token::Exact`].
    ///
    /// It is for names that would be a cluster or a positional otherwise: `-fin`, `-1`, `+x`.
    #[must_use]
    pub fn exact(self, names: &'static [&'static str]) -> Self {
        Self { exact: Exact(names), ..self }
    }

    /// The next token, or `None` at the end of the line. The first `--` is none: it ends options.
    ///
    /// # Errors
    ///
    /// When the last option has a value that was not asked for, or the next has a name that is not
    /// UTF-8. Reading may go on after either, from the next word.
    #[expect(clippy::should_implement_trait, reason = "a token borrows from its tokenizer")]
    pub fn next(&mut self) -> Result<Option<Token<'_, I::Item>>, TokenError> {
        if let (Rest::Letters(start), Some(word)) = (self.rest, &self.word) {
            return self.option(token::Token::letter(&self.exact, word.raw(), start)).map(Some);
        }
        self.finish_word()?;
        while let Some(word) = self.take_if(|_| true) {
            let token = token::Token::first(&self.exact, word.raw());
            match if self.is_escaped { Kind::Value } else { token.kind } {
                Kind::Escape => self.is_escaped = true,
                Kind::Value => {
                    (self.last, self.last_index) = (Excerpt::of(word.raw()), self.index);
                    self.last_is_option = false;
                    return Ok(Some(Token::Positional(word)));
                }
                _ => {
                    (self.word, self.last_index, self.last_is_option) =
                        (Some(word), self.index, true);
                    return self.option(token).map(Some);
                }
            }
        }
        Ok(None)
    }

    /// The last option's value: what is attached to it, or else the next word.
    ///
    /// # Errors
    ///
    /// When there is no next word, or it is `--` or looks like an option. A negative number does not.
    pub fn value(&mut self) -> Result<I::Item, TokenError> {
        let value = self.values().next();
        value.ok_or_else(|| self.error(Mistake::MissingValue, &[]))
    }

    /// As [`value`](Self::value), but the next word is taken whatever it looks like, as `getopt` does.
    ///
    /// # Errors
    ///
    /// When there is no next word.
    pub fn any_value(&mut self) -> Result<I::Item, TokenError> {
        let value = self.attached().or_else(|| self.take_if(|_| true));
        value.ok_or_else(|| self.error(Mistake::MissingValue, &[]))
    }

    /// The value in the last option's own word, if it has one: `--color=never`, `-cnever`, `-c=never`.
    pub fn attached(&mut self) -> Option<I::Item> {
        let start = mem::replace(&mut self.rest, Rest::Nothing).start()?;
        self.word.take().map(|word| word.tail(start))
    }

    /// The attached value, then each word up to the next option or `--`. It reads only as far as
    /// it is asked to, so `values().take(3)` leaves a fourth.
    pub fn values(&mut self) -> impl Iterator<Item = I::Item> {
        core::iter::from_fn(|| {
            self.attached().or_else(|| {
                let word = self.words.peek()?.raw();
                let is_value = self.is_escaped
                    || form::is_negative_number(word)
                    || matches!(token::Token::first(&self.exact, word).kind, Kind::Value);
                self.take_if(|_| is_value)
            })
        })
    }

    /// The words that are left, verbatim. Those that are not taken are still there for `next`.
    ///
    /// # Errors
    ///
    /// When the last option's word has not been read to its end.
    pub fn rest(&mut self) -> Result<impl Iterator<Item = I::Item>, TokenError> {
        self.finish_word()?;
        Ok(core::iter::from_fn(|| self.take_if(|_| true)))
    }

    /// The error for a token that the caller has no use for, to be called right after `next` gave it.
    pub fn unexpected(&self) -> TokenError {
        let error = self.error(Mistake::UnknownOption, &[]);
        if self.last_is_option {
            return error;
        }
        let (name, value) = (Excerpt::EMPTY, self.last);
        TokenError { mistake: Mistake::UnexpectedPositional, name, value, ..error }
    }

    /// The name that the program was run by, without folders or `.exe`. `None` if there is no first
    /// word, or that name is not UTF-8.
    pub fn program(&self) -> Option<&str> {
        str::from_utf8(form::program_name(self.program.as_ref()?.raw())).ok()
    }

    /// The place of the word that was read last; the program's name is 0.
    pub fn index(&self) -> usize {
        self.index
    }

    /// Whether a `--` has ended the options.
    pub fn is_escaped(&self) -> bool {
        self.is_escaped
    }

    pub(crate) fn take_if(&mut self, test: impl FnOnce(&[u8]) -> bool) -> Option<I::Item> {
        let word = self.words.next_if(|word| test(word.raw()))?;
        self.index += 1;
        Some(word)
    }

    /// An option of the word in hand.
    fn option(
        &mut self,
        token: token::Token<&'static str>,
    ) -> Result<Token<'_, I::Item>, TokenError> {
        let name = self.word.as_ref().and_then(|word| word.raw().get(token.span())).unwrap_or(&[]);
        self.last = Excerpt::of(if token.is_letter() { b"-" } else { b"" }).and(name);
        let text = str::from_utf8(name).ok();
        let option = match token.kind {
            Kind::Option(name) => Some(Token::Exact(name)),
            _ if token.is_letter() => text.and_then(|text| text.chars().next()).map(Token::Short),
            _ => text.and_then(|text| text.get(form::ESCAPE.len()..)).map(Token::Long),
        };
        self.rest = if option.is_some() { token.rest } else { Rest::Nothing };
        option.ok_or_else(|| self.unexpected())
    }

    fn finish_word(&mut self) -> Result<(), TokenError> {
        let unread = self.attached();
        unread.map_or(Ok(()), |value| Err(self.error(Mistake::UnexpectedValue, value.raw())))
    }

    fn error(&self, mistake: Mistake, value: &[u8]) -> TokenError {
        TokenError { mistake, index: self.last_index, name: self.last, value: Excerpt::of(value) }
    }
}

/// The words are left out, as one may be a secret.
impl<I: Iterator> fmt::Debug for Tokenizer<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tokenizer").field("index", &self.index).finish_non_exhaustive()
    }
}
