//! Response files: `@file` stands for the words in that file.
//!
//! A file may hold millions of words, so each is cut when it is asked for and nothing is kept of it.
//! The few that turn out wrong are found again in the text.

use std::any::Any;
use std::path::PathBuf;

use super::file::{self, Tally};
use super::stream::{Splice, Words};
use super::style::{Style, Styles};
use crate::bind::Scope;
use crate::os;
use crate::report::file::{Cause, FileProblem, Unreadable};
use crate::report::response::{RESPONSE_FILE, ResponseMistake};
use crate::report::{Problem, Purpose, Report};
use crate::value::{Layer, Origin, Word};

const DEEPEST: usize = 16;
/// The most words that are cut again to find one.
const LONGEST_STRETCH: usize = 4096;

/// Opens the file that `word` names, whose words come next, and says whether it names one. Tab
/// opens none.
#[inline]
pub(crate) fn splice(
    styles: &Styles,
    words: &mut Words<'_>,
    report: &mut Report<'_>,
    scope: &Scope<'_>,
    word: &Word,
) -> bool {
    let splice = words.unread.splice.get_or_insert_with(|| Box::new(Stack::default()));
    let stack = splice.as_any().downcast_mut::<Stack>();
    let Some(stack) = stack.filter(|_| report.purpose != Purpose::Complete) else { return true };
    if stack.open.last().is_some_and(|open| !stack.files[open.place.file].style.nests) {
        return false;
    }
    let path = &word.bytes[1..];
    if let Err(why) = stack.open(path, word.index, styles.of(scope), &mut words.tally) {
        // Or a file that names itself twice would fail at each of its 2^16 leaves.
        stack.open.clear();
        report.lose_track();
        let path = if report.follows_secret(word.index) { b"..." } else { path };
        report.add_at(scope, word.index, &FileProblem { kind: RESPONSE_FILE, path, why: &why });
    }
    true
}

#[derive(Default)]
struct Stack {
    /// Every file that was opened.
    files: Vec<File>,
    open: Vec<Open>,
    /// Where each stretch of words came from, in order.
    stretches: Vec<Stretch>,
    /// How many words files have given.
    spliced: usize,
    /// The place on the line of the `@name` that the open files stem from.
    stem: usize,
}

struct File {
    name: Vec<u8>,
    text: Vec<u8>,
    style: &'static Style,
}

struct Open {
    identity: PathBuf,
    place: Place,
}

/// Between two words of a file.
#[derive(Clone, Copy)]
struct Place {
    file: usize,
    at: usize,
}

/// Words in a row from one file, or from the line itself.
struct Stretch {
    /// The index of the first.
    start: usize,
    /// Just before the first.
    place: Option<Place>,
    /// The place on the line of the first word, or of the `@name`.
    on_line: usize,
}

impl File {
    /// Cuts the word after `at` and moves past it. Gives where it started.
    #[inline]
    fn next_word(&self, at: &mut usize, word: &mut Vec<u8>) -> Result<Option<usize>, Unreadable> {
        let Some(start) = (self.style.find)(&self.text, *at) else { return Ok(None) };
        word.clear();
        let length = (self.style.cut)(&self.text[start..], word)
            .map_err(|mistake| Cause::mistake(mistake).on_line(self.line(start)))?;
        *at = start + length;
        Ok(Some(start))
    }

    /// Where each word after `at` starts.
    fn starts(&self, mut at: usize) -> impl Iterator<Item = Result<usize, Unreadable>> {
        let mut word = Vec::new();
        std::iter::from_fn(move || self.next_word(&mut at, &mut word).transpose())
    }

    fn line(&self, at: usize) -> usize {
        file::line_after(&self.text[..at])
    }
}

impl Stack {
    #[inline]
    fn open(
        &mut self,
        name: &[u8],
        index: usize,
        style: &'static Style,
        tally: &mut Tally,
    ) -> Result<(), Unreadable> {
        let path = PathBuf::from(os::from_bytes(name.to_vec()));
        let identity = path.canonicalize().unwrap_or_else(|_| path.clone());
        if let Some(first) = self.open.iter().position(|open| open.identity == identity) {
            let names = self.open[first..].iter().map(|it| &self.files[it.place.file].name[..]);
            let names = names.chain([name]).map(|name| String::from_utf8_lossy(name).into_owned());
            return Err(Cause::mistake(ResponseMistake::Loop(names.collect())).into());
        }
        if self.open.len() == DEEPEST {
            return Err(Cause::mistake(ResponseMistake::TooDeep(DEEPEST)).into());
        }
        let text = file::read(&path, style.line_ends, tally)?.into_bytes();
        let file = File { name: name.to_vec(), text, style };
        // No word is used from a file that cannot be read whole.
        file.starts(0).try_for_each(|start| start.map(drop))?;
        if self.open.is_empty() {
            self.stem = index - self.spliced;
        }
        self.open.push(Open { identity, place: Place { file: self.files.len(), at: 0 } });
        self.files.push(file);
        Ok(())
    }
}

impl Splice for Stack {
    #[inline]
    fn next_word(&mut self, index: usize, bytes: &mut Vec<u8>) -> bool {
        // A file stays open while its last word is read, since that may name the file again.
        let place = loop {
            let Some(Open { place, .. }) = self.open.last_mut() else { break None };
            let before = *place;
            match self.files[place.file].next_word(&mut place.at, bytes) {
                Ok(Some(_)) => break Some(before),
                _ => self.open.pop(),
            };
        };
        let goes_on = |last: &Stretch| {
            last.place.map(|it| it.file) == place.map(|it| it.file)
                && index - last.start < LONGEST_STRETCH
        };
        if !self.stretches.last().is_some_and(goes_on) {
            let on_line = if place.is_some() { self.stem } else { index - self.spliced };
            self.stretches.push(Stretch { start: index, place, on_line });
        }
        self.spliced += usize::from(place.is_some());
        place.is_some()
    }

    #[inline]
    fn locate(&self, problems: &mut [Problem]) {
        for problem in problems {
            let Some(index) = problem.index() else { continue };
            let Some(stretch) = self.stretches.iter().rfind(|it| it.start <= index) else {
                continue;
            };
            let skipped = index - stretch.start;
            match stretch.place {
                Some(Place { file, at }) => {
                    let file = &self.files[file];
                    let start = file.starts(at).map_while(Result::ok).take(skipped + 1).last();
                    let origin =
                        Origin::new(Layer::File, &file.name, file.line(start.unwrap_or(at)));
                    problem.relocate(stretch.on_line, &origin);
                }
                None => problem.relocate(stretch.on_line + skipped, &Origin::NOWHERE),
            }
        }
    }

    fn as_any(&mut self) -> &mut dyn Any {
        self
    }
}
