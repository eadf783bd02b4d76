//! The options of one command, as the tokenizer asks about them.

use crate::bind::{Field, Match, Part, Scope, Spelling};
use crate::report::Report;
use crate::table::{CommandFlags, FieldFlags};
use crate::token::dashes::Plain;
use crate::token::{Kind, Rest, Token, Vocabulary, form};
use crate::value::Word;

#[derive(Clone, Copy)]
pub(crate) struct Options<'a> {
    pub scope: &'a Scope<'a>,
    pub dialect: Option<&'static Dialect>,
    pub(super) lookups: &'a Lookups,
}

/// What features add to the search for a name. A command may switch them on as it is opened.
#[derive(Default)]
pub(crate) struct Lookups {
    pub dialect: Part<&'static Dialect>,
    pub fallback: Part<&'static Fallback>,
    /// Whether a name is that of a command above or below, but for its dashes.
    pub elsewhere: Part<fn(&Scope<'_>, &Plain<'_>) -> bool>,
}

/// What the fallback that the line has not reached yet makes of a name, in its own dialect.
pub(crate) struct Fallback {
    /// As [`Options::is_declared`].
    pub declares: fn(&Options<'_>, &[u8], bool) -> bool,
    /// Whether it is [`Kind::Pasted`] there, where the name may end at another mark.
    pub is_pasted: fn(&Options<'_>, &[u8]) -> bool,
    /// Whether it is all of a name there, and no abbreviation.
    pub has_whole_name: fn(&Options<'_>, &[u8]) -> bool,
    /// Whether a word with another lead than a dash, such as `/out`, is an option of its own.
    pub has_option: fn(&Options<'_>, &[u8]) -> bool,
}

impl Lookups {
    pub(super) fn options<'a>(&'a self, scope: &'a Scope<'a>) -> Options<'a> {
        Options { scope, dialect: self.dialect.get(), lookups: self }
    }
}

/// The rules that a dialect, a name with another prefix or one such as `-1` puts in place of the usual.
pub(crate) struct Dialect {
    pub name_in: for<'w> fn(&Scope<'_>, &'w [u8]) -> &'w [u8],
    pub named: for<'a> fn(&'a Scope<'a>, &[u8]) -> Option<Match<'a>>,
    pub guess: for<'a> fn(&Options<'a>, &[u8]) -> Option<Kind<Match<'a>>>,
    /// Whether it is all of a name, with any lead that the dialect allows.
    pub is_whole_name: fn(&Scope<'_>, &[u8]) -> bool,
    pub is_number: fn(&Scope<'_>, &[u8]) -> bool,
    pub report_ambiguity: fn(&mut Report<'_>, &Scope<'_>, &Word),
}

impl<'a> Vocabulary for Options<'a> {
    type Option = Match<'a>;

    fn may_be_option(&self, word: &[u8]) -> bool {
        match word {
            [b'-' | 0x80..=0xff, _, ..] => true,
            [first, _, ..] => self.dialect.is_some() && first.is_ascii_punctuation(),
            _ => false,
        }
    }

    #[inline]
    fn name_in<'w>(&self, word: &'w [u8]) -> &'w [u8] {
        self.dialect.map_or_else(|| form::name_in(word, b"="), |it| (it.name_in)(self.scope, word))
    }

    /// To `getopt`, a mark after a letter is part of the value.
    fn marks_after_letter(&self) -> &[u8] {
        if self.scope.has(CommandFlags::GETOPT) { &[] } else { self.scope.marks() }
    }

    fn named(&self, name: &[u8]) -> Option<Match<'a>> {
        self.dialect
            .map_or_else(|| self.scope.find(name), |dialect| (dialect.named)(self.scope, name))
    }

    #[inline]
    fn guess(&self, name: &[u8]) -> Option<Kind<Match<'a>>> {
        match name {
            [0x80..=0xff, ..] => {
                let plain = Plain::new(name);
                let is_pasted_below =
                    || self.lookups.fallback.get().is_some_and(|it| (it.is_pasted)(self, name));
                (!plain.pasted.is_empty() && (self.is_slip(&plain) || is_pasted_below()))
                    .then_some(Kind::Pasted)
            }
            _ => (self.dialect?.guess)(self, name),
        }
    }

    fn is_number(&self, word: &[u8]) -> bool {
        form::is_negative_number(word)
            && self.dialect.is_none_or(|it| (it.is_number)(self.scope, word))
    }
}

impl<'a> Options<'a> {
    /// The first token of a word.
    #[inline(never)]
    pub fn token(&self, word: &[u8]) -> Token<Match<'a>> {
        Token::first(self, word)
    }

    /// The last option of a word: the one that takes what is left of it, or the first that is unknown.
    #[inline(never)]
    pub fn last_token(&self, word: &[u8]) -> Token<Match<'a>> {
        let mut token = self.token(word);
        while let (Kind::Option(found), Rest::Letters(start)) = (token.kind, token.rest) {
            if !found.field.has(FieldFlags::FLAGGED) {
                break;
            }
            token = Token::letter(self, word, start);
        }
        token
    }

    /// Whether a word is anything but a value.
    pub fn is_option(&self, word: &[u8]) -> bool {
        !matches!(self.token(word).kind, Kind::Value)
    }

    /// Whether a word is an option to the fallback alone, by a lead of its own dialect.
    #[inline]
    pub fn is_for_fallback(&self, word: &[u8]) -> bool {
        self.lookups.fallback.get().is_some_and(|it| (it.has_option)(self, word))
    }

    /// Whether a word is options, and all of them are known.
    pub fn knows(&self, word: &[u8]) -> bool {
        matches!(self.last_token(word).kind, Kind::Option(_))
    }

    /// Whether a word is one that an option which waits for its value takes.
    #[inline(always)]
    pub fn is_value_for(&self, field: Field<'_>, word: &[u8]) -> bool {
        !field.has(FieldFlags::ATTACHED)
            && (!self.may_be_option(word) || self.is_marked_value_for(field, word))
    }

    #[inline(never)]
    fn is_marked_value_for(&self, field: Field<'_>, word: &[u8]) -> bool {
        if self.scope.has(CommandFlags::GETOPT) && !field.has(FieldFlags::ARITY) {
            return true;
        }
        match self.token(word).kind {
            Kind::Value => true,
            Kind::Escape => false,
            _ => {
                self.scope.allows_dash(field)
                    || form::is_negative_number(word)
                    || field.info().is_dashed_value.is_some_and(|is_value| is_value(word))
            }
        }
    }

    /// Whether a switch may have `=no` attached.
    pub fn takes_boolean(&self, option: &Match<'_>) -> bool {
        option.field.has(FieldFlags::BOOLEAN)
            && option.spelling != Spelling::Negation
            && !self.scope.has(CommandFlags::GETOPT)
    }

    /// The declared name that a name is, but for its dashes. `getopt` knows no such slips.
    #[inline(never)]
    pub fn meant_by<'p>(&self, plain: &'p Plain<'_>) -> Option<&'p [u8]> {
        let (long, short) = (plain.with_dashes(2), plain.with_dashes(1));
        let is_pasted = !plain.pasted.is_empty();
        match () {
            () if self.scope.has(CommandFlags::GETOPT) => None,
            () if self.is_declared(long, is_pasted) => Some(long),
            () => (is_pasted && self.is_declared(short, true)).then_some(short),
        }
    }

    /// Whether a name is one of the program's but for its dashes, be it here or in the wrong place too.
    #[inline]
    pub fn is_slip(&self, plain: &Plain<'_>) -> bool {
        self.meant_by(plain).is_some()
            || self.lookups.elsewhere.get().is_some_and(|has| has(self.scope, plain))
    }

    /// `in_any_form` lets abbreviations and clusters count, but no letter with a value after it:
    /// `–notes.txt` is a file.
    #[inline(never)]
    pub(super) fn is_declared(&self, name: &[u8], in_any_form: bool) -> bool {
        let last = self.last_token(name);
        matches!((last.kind, last.rest), (Kind::Option(_), Rest::Nothing)) && in_any_form
            || self.named(name).is_some()
            || self.lookups.fallback.get().is_some_and(|it| (it.declares)(self, name, in_any_form))
    }
}
