//! The words of one field's value.

use crate::report::unwritable::Reason;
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

/// What an occurrence would take as one more value.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum End {
    /// Nothing.
    #[default]
    Closed,
    /// A plain word.
    Open,
    /// An option too.
    Greedy,
}

/// How a field takes its value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Intake {
    /// By its place, with no name.
    Place,
    Value,
    OptionalValue,
    Switch,
    Counter,
    Constant,
}

/// How one field is typed, in the dialect of its command.
pub(super) struct Syntax<'a> {
    pub intake: Intake,
    pub name: Option<String>,
    pub negation: Option<String>,
    /// The name is a dash and one letter.
    pub is_letter: bool,
    /// What goes between the name and an attached value.
    pub mark: Option<u8>,
    /// Each occurrence adds to the value.
    pub is_stackable: bool,
    /// One occurrence is made of items.
    pub has_items: bool,
    pub arity: Option<Arity>,
    pub delimiter: Option<char>,
    pub terminator: Option<&'a [u8]>,
    pub allows_dash: bool,
    /// Whether a switch may have `false` attached.
    pub takes_false: bool,
    /// Whether the option would take this word as its value, were it the next.
    pub takes: &'a dyn Fn(&[u8]) -> bool,
}

type Words = Result<Vec<Vec<u8>>, Reason>;

impl Syntax<'_> {
    /// At least one occurrence.
    pub fn occurrences(&self, value: &Spelled) -> Result<Vec<Occurrence>, Reason> {
        let mut all = match value.unwrapped() {
            Spelled::Word(count) if self.intake == Intake::Counter => {
                let count = String::from_utf8_lossy(count).parse().ok();
                vec![self.bare(&self.name)?; count.filter(|n| *n <= MOST_REPEATS).unwrap_or(0)]
            }
            Spelled::Items(elements) if self.is_stackable => self.each(elements)?,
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

    /// The occurrences of a collection that each one adds to.
    fn each(&self, elements: &[Spelled]) -> Result<Vec<Occurrence>, Reason> {
        let is_single = |element: &Spelled| !matches!(element.unwrapped(), Spelled::Items(_));
        let is_merged = self.has_items && elements.iter().all(is_single);
        let is_empty = |element: &Spelled| *element.unwrapped() == Spelled::Word(Vec::new());
        let count = match self.arity.filter(|_| self.intake != Intake::Place) {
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

    fn one(&self, value: &Spelled) -> Result<Occurrence, Reason> {
        let mut occurrence = match (self.intake, value.unwrapped()) {
            (_, Spelled::Absent) => return Err(Reason::NoWords),
            (Intake::Switch, Spelled::Word(word)) if word != b"true" => self.switch_off()?,
            (Intake::Switch | Intake::Counter | Intake::Constant, _)
            | (Intake::OptionalValue, Spelled::Mute(..))
            | (_, Spelled::Bare) => self.bare(&self.name)?,
            (Intake::Place, _) => Occurrence { words: self.words(value)?, ..Default::default() },
            _ => self.valued(self.words(value)?)?,
        };
        if let Some(terminator) = self.terminator {
            occurrence.words.push(terminator.to_vec());
            occurrence.end = End::Closed;
        }
        Ok(Occurrence { place: value.place(), ..occurrence })
    }

    /// The values of one occurrence.
    fn words(&self, value: &Spelled) -> Words {
        let apart = self.arity.filter(|_| self.intake != Intake::Place || !self.is_stackable);
        let most = apart.map_or(1, |arity| arity.max.max(1));
        // The words of an `arity` are cut only at a delimiter that was declared.
        let cut_at = self.delimiter.filter(|mark| apart.is_none() || *mark != ',');
        let mut words = words_of(value, cut_at)?;
        if words.len() > most || words.is_empty() && apart.is_none() {
            let delimiter = String::from_iter(self.delimiter);
            let joined = words.split_off(most - 1).join(delimiter.as_bytes());
            words.push(joined);
        }
        let is_enough = apart.is_none_or(|arity| arity.allows(words.len()));
        if is_enough { Ok(words) } else { Err(Reason::NoWords) }
    }

    fn end_after(&self, values: usize) -> End {
        match self.arity.is_some_and(|arity| values < arity.max) {
            false => End::Closed,
            true if self.allows_dash => End::Greedy,
            true => End::Open,
        }
    }

    fn bare(&self, name: &Option<String>) -> Result<Occurrence, Reason> {
        let words = vec![name.clone().ok_or(Reason::NoWords)?.into_bytes()];
        Ok(Occurrence { words, end: self.end_after(0), ..Occurrence::default() })
    }

    fn switch_off(&self) -> Result<Occurrence, Reason> {
        match self.negation {
            None if self.takes_false => self.valued(vec![b"false".to_vec()]),
            _ => self.bare(&self.negation),
        }
    }

    fn valued(&self, mut words: Vec<Vec<u8>>) -> Result<Occurrence, Reason> {
        let mut lead = self.name.clone().ok_or(Reason::NoWords)?.into_bytes();
        let end = self.end_after(words.len());
        let waits = self.arity.is_some() || self.intake == Intake::Value;
        let may_stand_apart = |word: &[u8]| match self.terminator {
            Some(terminator) => word != terminator,
            None => waits && (self.takes)(word),
        };
        let attaches = match &words[..] {
            [] => false,
            // One word cannot be parted from its name by accident, as in a log.
            [_] if !self.is_letter && self.mark.is_some() && end == End::Closed => true,
            [first, ..] => !may_stand_apart(first),
        };
        if attaches {
            let first = words.remove(0);
            if if self.is_letter { first.is_empty() } else { self.mark.is_none() } {
                return Err(Reason::NoWords);
            }
            lead.extend(self.mark);
            lead.extend(first);
        }
        if !words.iter().all(|word| may_stand_apart(word)) {
            return Err(Reason::NoWords);
        }
        words.insert(0, lead);
        Ok(Occurrence { words, end, ..Occurrence::default() })
    }
}

/// A word for each item, however they nest. None may hold `delimiter`.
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
