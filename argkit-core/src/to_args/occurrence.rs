//! The words of one field's value.

use crate::assign::list::has_seam;
use crate::assign::{Options, route};
use crate::bind::{Field, Name};
use crate::report::unwritable::Reason;
use crate::table::{CommandFlags, FieldFlags, Tag};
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

type Words = Result<Vec<Vec<u8>>, Reason>;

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
        let is_empty = |element: &Spelled| *element.unwrapped() == Spelled::Word(Vec::new());
        let count = match self.arity().filter(|_| !self.is_placed()) {
            _ if !is_merged => return elements.iter().map(|element| self.one(element)).collect(),
            Some(arity) => elements.len().div_ceil(arity.max.max(1)).max(1),
            // An empty word has no items, so an empty item needs company.
            None if elements.is_empty() || elements.iter().any(is_empty) => 1,
            None => elements.len(),
        };
        // The product would overflow 32 bits in a long list.
        let start = |share: usize| (share as u64 * elements.len() as u64 / count as u64) as usize;
        let share = |share| Spelled::Items(elements[start(share)..start(share + 1)].to_vec());
        (0..count).map(|place| self.one(&share(place))).collect()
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
        let delimiter = self.field.record().text(Tag::Delimiter);
        let apart = self.arity().filter(|_| !(self.is_placed() && self.is_stackable()));
        let most = apart.map_or(1, |arity| arity.max.max(1));
        // The words of an `arity` are cut only at a delimiter that was declared.
        let cut_at = delimiter.chars().next().filter(|mark| apart.is_none() || *mark != ',');
        let mut words = words_of(value, cut_at)?;
        if words.len() > most || words.is_empty() && apart.is_none() {
            let joined = words.split_off(most - 1).join(delimiter.as_bytes());
            words.push(joined);
        }
        let is_enough = apart.is_none_or(|arity| arity.allows(words.len()));
        if is_enough { Ok(words) } else { Err(Reason::NoWords) }
    }

    #[inline]
    fn placed(&self, words: Vec<Vec<u8>>) -> Occurrence {
        let (options, scope) = (self.options, self.options.scope);
        let is_syntax = |word: &Vec<u8>| {
            let is_file = word.starts_with(b"@") && scope.has(CommandFlags::RESPONSE_FILES);
            options.is_option(word) || is_file || route::starts_one(scope, word)
        };
        let is_unknown = |word: &Vec<u8>| matches!(options.last_token(word).kind, Kind::Unknown);
        let is_unknown_option = self.field.has(FieldFlags::UNKNOWN) && words.iter().all(is_unknown);
        let needs_escape = !is_unknown_option && words.iter().any(is_syntax);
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
                if self.options.allows_dash(self.field) {
                    End::Greedy
                } else {
                    End::Open
                }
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
        let waits = field.has(FieldFlags::ARITY)
            || !field.has(FieldFlags::FLAGGED | FieldFlags::OPTIONAL_VALUE);
        let may_stand_apart = |word: &[u8]| match self.terminator() {
            Some(terminator) => word != terminator,
            None => waits && options.is_value_for(field, word),
        };
        let attaches = match &words[..] {
            [] => false,
            // One word cannot be parted from its name by accident, as in a log.
            [_] if !is_letter && !marks.is_empty() && end < End::Open => true,
            [first, ..] => !may_stand_apart(first),
        };
        if attaches {
            let first = words.remove(0);
            if if is_letter { first.is_empty() } else { marks.is_empty() } {
                return Err(Reason::NoWords);
            }
            lead.extend(marks.first());
            lead.extend(first);
        }
        if !words.iter().all(|word| may_stand_apart(word)) {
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

/// A word for each item, however they nest. None may hold `delimiter`.
#[inline]
pub(super) fn words_of(value: &Spelled, delimiter: Option<char>) -> Words {
    let mut word = Vec::new();
    match value.unwrapped() {
        Spelled::Items(items) => {
            let mut words = Vec::new();
            for item in items {
                words.extend(words_of(item, delimiter)?);
            }
            let is_in =
                |mark: &char| words.iter().any(|it| String::from_utf8_lossy(it).contains(*mark));
            return delimiter.filter(is_in).map(Reason::Delimiter).map_or(Ok(words), Err);
        }
        Spelled::Pair(pair) if words_of(&pair[0], None)?.concat().contains(&b'=') => {
            return Err(Reason::EqualsInKey);
        }
        _ => value.write(',', ',', &mut word).map_err(Reason::NoDisplay)?,
    }
    Ok(vec![word])
}
