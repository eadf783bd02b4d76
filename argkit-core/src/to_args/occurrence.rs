//! The words of one field's value.

use super::items::{Cutting, Words, make_up};
use crate::assign::places::size;
use crate::assign::{Options, route};
use crate::bind::{Field, Name};
use crate::fill::seam::has_seam;
use crate::report::unwritable::Reason;
use crate::table::{CommandFlags, FieldFlags};
use crate::token::{Kind, Vocabulary};
use crate::value::Arity;
use crate::value::spell::Spelled;

/// No system would start a process with many more words.
const MOST_REPEATS: usize = 100_000;

/// Words that stay together: an option and its values, or those of one positional.
#[derive(Clone, Default)]
pub(super) struct Occurrence {
    pub words: Vec<Vec<u8>>,
    /// Where it was typed, if its value remembers.
    pub place: Option<usize>,
    pub end: End,
    /// It is a positional only after `--`.
    pub needs_escape: bool,
    pub is_unknown_option: bool,
}

/// What an occurrence would take, were it the next word. Each takes what those before it do.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum End {
    /// Nothing.
    #[default]
    Closed,
    /// A plain word, as more of a list that was typed with spaces.
    Seam,
    /// The name of a subcommand.
    Open,
    /// An option.
    Greedy,
}

/// How one field is typed, in the dialect of its command.
pub(super) struct Syntax<'a> {
    pub options: Options<'a>,
    pub field: Field<'a>,
    /// Some word of the line may start with a comma.
    pub has_leading_comma: bool,
}

impl Syntax<'_> {
    /// At least one occurrence.
    #[inline]
    pub fn occurrences(&self, value: &Spelled) -> Result<Vec<Occurrence>, Reason> {
        let mut all = match value.unwrapped() {
            Spelled::Word(count) if self.field.has(FieldFlags::COUNTER) => {
                let count = String::from_utf8_lossy(count).parse().ok();
                let once = self.bare(self.field.main_name())?;
                vec![once; count.filter(|count| *count <= MOST_REPEATS).unwrap_or(0)]
            }
            Spelled::Items(elements) if self.is_stackable() => self.each(elements)?,
            _ => vec![self.one(value)?],
        };
        // A list keeps its own order, whatever the places of its elements say.
        let mut place = value.place();
        for occurrence in &mut all {
            place = place.max(occurrence.place);
            occurrence.place = place;
        }
        if all.is_empty() { Err(Reason::NoWords) } else { Ok(all) }
    }

    /// The word that ends a positional list. It is no value, so a list that is left out may need it too.
    #[inline]
    pub fn ending(&self) -> Option<Occurrence> {
        self.terminator().filter(|_| self.is_placed()).map(|word| self.placed(vec![word.to_vec()]))
    }

    fn is_placed(&self) -> bool {
        self.field.has(FieldFlags::POSITIONAL | FieldFlags::UNKNOWN)
    }

    fn is_stackable(&self) -> bool {
        self.field.has(FieldFlags::STACKABLE | FieldFlags::REST | FieldFlags::UNKNOWN)
    }

    fn arity(&self) -> Option<Arity> {
        self.field.has(FieldFlags::ARITY).then(|| self.field.arity())
    }

    fn terminator(&self) -> Option<&'static [u8]> {
        self.field.terminator().map(str::as_bytes)
    }

    /// The occurrences of a collection that each one adds to.
    #[inline]
    fn each(&self, elements: &[Spelled]) -> Result<Vec<Occurrence>, Reason> {
        let is_single = |element: &Spelled| !matches!(element.unwrapped(), Spelled::Items(_));
        let is_merged = self.field.has(FieldFlags::ITEMS) && elements.iter().all(is_single);
        let size = if self.is_placed() { size(self.field) } else { Arity::of(1..) };
        if !is_merged {
            let (spare, mut elements) = (elements.last(), Vec::from_iter(elements));
            make_up(self.field, &mut elements, size, spare);
            return elements.into_iter().map(|element| self.one(element)).collect();
        }
        let cutting = Cutting { field: self.field, stands: &|word| self.may_be_alone(word) };
        let shares = match self.arity() {
            Some(arity) if !self.is_placed() => cutting.share_out(elements, arity),
            _ => cutting.word_by_word(elements, Arity { min: size.min.max(1), ..size }),
        };
        let one = |share| self.one(&Spelled::Items(share));
        let mut all = shares.into_iter().map(one).collect::<Result<Vec<_>, _>>()?;
        if all.first().and_then(|it| it.words.first()).is_some_and(|it| self.needs_empty_lead(it)) {
            all.insert(0, one(Vec::new())?);
        }
        Ok(all)
    }

    /// Where a `--` means more than the end of the options, a positional with no items can be that.
    #[inline]
    fn needs_empty_lead(&self, first: &[u8]) -> bool {
        let scope = self.options.scope;
        self.is_placed()
            && scope.has(CommandFlags::OPTIONS_FIRST)
            && scope.has(CommandFlags::HAS_LAST | CommandFlags::HAS_SUBCOMMAND)
            && self.options.is_option(first)
    }

    #[inline]
    fn one(&self, value: &Spelled) -> Result<Occurrence, Reason> {
        let field = self.field;
        let mut occurrence = match value.unwrapped() {
            Spelled::Absent => return Err(Reason::NoWords),
            _ if self.is_placed() => self.placed(self.words(value)?),
            _ if is_off(field, value) => self.switch_off()?,
            _ if field.has(FieldFlags::FLAGGED) => self.bare(field.main_name())?,
            Spelled::Mute(..) if field.has(FieldFlags::OPTIONAL_VALUE) => {
                self.bare(field.main_name())?
            }
            Spelled::Bare => self.bare(field.main_name())?,
            _ => self.valued(self.words(value)?)?,
        };
        if let Some(terminator) = self.terminator().filter(|_| !self.is_placed()) {
            occurrence.words.push(terminator.to_vec());
            occurrence.end = End::Closed;
        }
        Ok(Occurrence { place: value.place(), ..occurrence })
    }

    /// The values of one occurrence.
    #[inline]
    fn words(&self, value: &Spelled) -> Words {
        let arity = self.arity().filter(|_| !(self.is_placed() && self.is_stackable()));
        Cutting { field: self.field, stands: &|word| self.may_be_alone(word) }.words(value, arity)
    }

    /// Whether an item can do without its neighbours. An option of one word attaches any.
    #[inline]
    fn may_be_alone(&self, item: &[u8]) -> bool {
        !self.is_placed() && self.arity().is_none() || self.stands_apart(item)
    }

    /// Whether a value is read as one when it is a word of its own.
    #[inline]
    fn stands_apart(&self, word: &[u8]) -> bool {
        let waits = self.field.has(FieldFlags::ARITY)
            || !self.field.has(FieldFlags::FLAGGED | FieldFlags::OPTIONAL_VALUE);
        match self.terminator() {
            Some(terminator) if word == terminator => false,
            _ if self.is_placed() => !self.is_syntax(word),
            Some(_) => true,
            None => waits && self.options.is_value_for(self.field, word),
        }
    }

    /// Whether a word is a positional only after `--`.
    #[inline]
    fn is_syntax(&self, word: &[u8]) -> bool {
        let scope = self.options.scope;
        let is_file = word.starts_with(b"@") && scope.has(CommandFlags::RESPONSE_FILES);
        let is_option = self.options.is_option(word) || self.options.is_for_fallback(word);
        is_option || is_file || route::starts_one(scope, word)
    }

    #[inline]
    fn placed(&self, words: Vec<Vec<u8>>) -> Occurrence {
        let is_unknown =
            |word: &Vec<u8>| matches!(self.options.last_token(word).kind, Kind::Unknown);
        let is_unknown_option = self.field.has(FieldFlags::UNKNOWN) && words.iter().all(is_unknown);
        let needs_escape = !is_unknown_option && words.iter().any(|it| self.is_syntax(it));
        Occurrence { words, needs_escape, is_unknown_option, ..Occurrence::default() }
    }

    fn end_after(&self, values: &[Vec<u8>]) -> End {
        let next: &[u8] = if self.has_leading_comma { b"," } else { b"" };
        let goes_on = |list: &Vec<u8>| {
            self.field.has(FieldFlags::DELIMITED)
                && !self.options.scope.has(CommandFlags::GETOPT)
                && has_seam(self.field, list, next)
        };
        match self.arity() {
            None if values.last().is_some_and(goes_on) => End::Seam,
            Some(arity) if values.len() < arity.max => {
                if self.options.scope.allows_dash(self.field) { End::Greedy } else { End::Open }
            }
            _ => End::Closed,
        }
    }

    #[inline]
    fn bare(&self, name: Option<Name<'_>>) -> Result<Occurrence, Reason> {
        let words = vec![name.ok_or(Reason::NoWords)?.declared().into()];
        Ok(Occurrence { words, end: self.end_after(&[]), ..Occurrence::default() })
    }

    #[inline]
    pub fn switch_off(&self) -> Result<Occurrence, Reason> {
        match self.field.names().find(Name::is_negation) {
            None if !self.options.scope.has(CommandFlags::GETOPT) => {
                self.valued(vec![b"false".to_vec()])
            }
            negation => self.bare(negation),
        }
    }

    #[inline]
    fn valued(&self, mut words: Vec<Vec<u8>>) -> Result<Occurrence, Reason> {
        let (field, options, end) = (self.field, self.options, self.end_after(&words));
        let name = field.main_name().ok_or(Reason::NoWords)?;
        let mut lead = Vec::from(name.declared());
        let is_letter = name.is_short() && lead.starts_with(b"-");
        let marks = if is_letter { options.marks_after_letter() } else { options.scope.marks() };
        let attaches = match &words[..] {
            [] => false,
            // One word cannot be parted from its name by accident, as in a log.
            [_] if !is_letter && !marks.is_empty() && end < End::Open => true,
            [first, ..] => !self.stands_apart(first),
        };
        if attaches {
            let first = words.remove(0);
            if if is_letter { first.is_empty() } else { marks.is_empty() } {
                return Err(Reason::NoWords);
            }
            lead.extend(marks.first());
            lead.extend(first);
        }
        if !words.iter().all(|word| self.stands_apart(word)) {
            return Err(Reason::NoWords);
        }
        words.insert(0, lead);
        Ok(Occurrence { words, end, ..Occurrence::default() })
    }
}

/// Whether it is a switch that is set to false.
pub(super) fn is_off(field: Field<'_>, value: &Spelled) -> bool {
    field.has(FieldFlags::BOOLEAN)
        && matches!(value.unwrapped(), Spelled::Word(it) if it != b"true")
}
