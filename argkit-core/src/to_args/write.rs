//! Drafts lines until one is known to give the value.
//!
//! A default is code, so no table says what it is. The first line leaves out all that it may, and its
//! parse shows which fields differ from their defaults, in all the commands of a row at once. The second
//! has those too, and is nearly always right. An optional group shows its defaults only once it is
//! there, which takes a line more.

use std::cell::{Cell, RefCell};
use std::ffi::OsString;

use super::arrange;
use super::blame::{Clues, Outcome};
use super::choose::Wishes;
use super::draft::{Draft, Visit};
use super::notes::Notes;
use super::settings::{self, Winners};
use crate::help::host::Guest;
use crate::layer::{Sources, winner};
use crate::os::Environment;
use crate::parse;
use crate::report::unwritable::{Reason, Unwritable};
use crate::report::{Error, Purpose};
use crate::value::spell::Spelled;
use crate::view::Command;

/// After so many parses, and one for each level of flattened structs and each `default_if`, no further
/// line is tried. A value that has settings gets twice that.
const MOST_PARSES: usize = 9;

/// How many constants that nothing but `==` tells from their defaults are tried in every combination.
const MOST_IN_DOUBT: usize = 10;

/// Parses words: their value, and whether `==` finds it unequal to the one being written.
type Parse<'a> = &'a dyn Fn(&[OsString], Purpose) -> Result<(Spelled, bool), Error>;

#[inline]
pub(super) fn words(
    program: Command,
    value: &Spelled,
    is_comparable: bool,
    parse: Parse<'_>,
) -> Result<Vec<OsString>, Unwritable> {
    let notes = program.look(&|parse, scope| settings::survey(&mut files(parse), scope, value));
    let (notes, parses) = (RefCell::new(notes), Cell::new(0));
    Writer { program, value, is_comparable, parse, notes, parses }.search()
}

/// The sources of a line with no variables set.
fn files<'s, 'p>(parse: &'s mut parse::Parse<'p>) -> Sources<'s, 'p> {
    Sources { environment: Environment::EMPTY, ..parse.sources() }
}

struct Writer<'a> {
    program: Command,
    value: &'a Spelled,
    is_comparable: bool,
    parse: Parse<'a>,
    /// The engine shows a command only to a function that changes nothing.
    notes: RefCell<Notes>,
    parses: Cell<usize>,
}

impl Writer<'_> {
    #[inline]
    fn search(&self) -> Result<Vec<OsString>, Unwritable> {
        let (barest, _) = self.draft(Wishes::None, &Outcome::Untried, &[]);
        let (mut tried, mut outcome) = match self.read(&barest, Purpose::Probe) {
            Ok(()) => (None, Outcome::Untried),
            Err(failure) => (Some(barest), failure),
        };
        let mut wishes = Wishes::Wanted;
        let clues = loop {
            let (words, clues) = self.draft(wishes, &outcome, &[]);
            // Nothing could show that such a field had come back right.
            if let (false, Some((name, type_name))) = (self.is_comparable, clues.mute.clone()) {
                return Err(Unwritable::Field { name, reason: Reason::NoDisplayNorEq(type_name) });
            }
            if self.parses.get() >= (MOST_PARSES + clues.depth) << u8::from(clues.has_settings) {
                break clues;
            }
            // The last line has taught nothing, so other choices are all that is left to try.
            if tried.as_ref() == Some(&words) {
                wishes = match (wishes, &outcome) {
                    (Wishes::Wanted, _) => Wishes::Harmless,
                    (Wishes::Harmless, _) => Wishes::None,
                    // A line that is refused does not show what it lacks.
                    (Wishes::None, Outcome::Refused(_)) => Wishes::Full,
                    (Wishes::None | Wishes::Full, _) if clues.has_settings => Wishes::Settings,
                    _ => break clues,
                };
                continue;
            }
            match self.check(&words) {
                Ok(line) => return Ok(line),
                Err(failure) => (tried, outcome) = (Some(words), failure),
            }
        };
        let is_unequal = matches!(outcome, Outcome::Unequal(_));
        let found = is_unequal.then(|| self.guess_constants(clues.in_doubt)).flatten();
        found.ok_or_else(|| clues.blame(&outcome))
    }

    #[inline]
    fn draft(&self, wishes: Wishes, outcome: &Outcome, guess: &[bool]) -> (Vec<OsString>, Clues) {
        let (value, has_leading_comma) = (self.value, self.value.has_word_from(b","));
        self.program.look(&|parse, scope| {
            let parts = parse.reader.parts;
            let sources = files(parse);
            let winners: Winners<'_> = &|scope, offers| winner::among(&sources, scope, offers);
            let (stretches, unwelcome, to_oust, clues) = Default::default();
            let mut draft = Draft {
                wishes,
                outcome,
                guess,
                winners,
                has_leading_comma,
                stretches,
                unwelcome,
                to_oust,
                clues,
            };
            let visit = Visit {
                value,
                came_back: outcome.value(),
                parent: None,
                next: None,
                is_before_rest: false,
                can_give: &|_| false,
            };
            draft.command(parts, scope, visit, &mut self.notes.borrow_mut());
            let mut words = arrange::words(draft.stretches);
            // A program with `subcommand_of` drops a first word that is its own name.
            if Guest::of(scope)
                .is_some_and(|guest| words.first().is_some_and(|first| *first == *guest.word))
            {
                words.insert(0, words[0].clone());
            }
            (words, draft.clues)
        })
    }

    /// A probe comes first, as a command's `validate` might refuse a line that has much to teach.
    #[inline]
    fn check(&self, words: &[OsString]) -> Result<Vec<OsString>, Outcome> {
        self.read(words, Purpose::Probe)?;
        let mut line = words.to_vec();
        match self.read(&line, Purpose::Parse) {
            // `help_if_empty` wants a word, and this one means nothing.
            Err(Outcome::Refused(error)) if error.is_page() => {
                line.push("--".into());
                self.read(&line, Purpose::Parse)?;
            }
            other => other?,
        }
        Ok(line)
    }

    #[inline]
    fn read(&self, words: &[OsString], purpose: Purpose) -> Result<(), Outcome> {
        self.parses.set(self.parses.get() + 1);
        match (self.parse)(words, purpose).map_err(Outcome::Refused)? {
            (other, _) if !other.is_like(self.value) => Err(Outcome::Wrong(other)),
            (other, true) => Err(Outcome::Unequal(other)),
            _ => Ok(()),
        }
    }

    /// The last resort for a type with `PartialEq` and no other trait: `==` says only yes or no.
    #[inline]
    fn guess_constants(&self, in_doubt: usize) -> Option<Vec<OsString>> {
        let bits = in_doubt.min(MOST_IN_DOUBT);
        let alone = (0..in_doubt).map(|only| Vec::from_iter((0..in_doubt).map(|at| at == only)));
        let sets = (0..1_usize << bits).filter(|set| set.count_ones() > 1);
        let some = sets.map(|set| Vec::from_iter((0..=bits).map(|bit| set >> bit & 1 == 1)));
        let all = (in_doubt > bits).then(|| vec![true]);
        let line = |wishes, guess: &[bool]| {
            self.check(&self.draft(wishes, &Outcome::Untried, guess).0).ok()
        };
        alone.chain(all).chain(some).find_map(|guess| {
            let barest = line(Wishes::None, &guess)?;
            Some(line(Wishes::Wanted, &guess).unwrap_or(barest))
        })
    }
}
