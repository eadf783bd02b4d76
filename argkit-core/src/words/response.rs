//! Response files: `@file` stands for the words in that file.

use std::any::Any;
use std::path::PathBuf;

use super::file;
use super::stream::{Splice, Words};
use crate::bind::Scope;
use crate::os;
use crate::report::file::{Cause, FileKind, FileProblem, Unreadable};
use crate::report::{Problem, Purpose, Report};
use crate::table::CommandFlags;
use crate::value::{Layer, Origin, Word};

const DEEPEST: usize = 16;

/// Opens the file that `word` names. Its words come next. Tab opens none.
pub(crate) fn splice(
    words: &mut Words<'_>,
    report: &mut Report<'_>,
    scope: &Scope<'_>,
    word: &Word,
) {
    let (path, by_lines) = (&word.bytes[1..], scope.has(CommandFlags::RESPONSE_LINES));
    let splice = words.splice.get_or_insert_with(|| Box::new(Stack::default()));
    let stack = splice.as_any().downcast_mut::<Stack>();
    let Some(stack) = stack.filter(|_| report.purpose != Purpose::Complete) else { return };
    if let Err(why) = stack.open(path, word.index, by_lines, &mut words.bytes_read) {
        // Or a file that names itself twice would fail at each of its 2^16 leaves.
        stack.open.clear();
        report.lose_track();
        report.add_at(
            scope,
            word.index,
            &FileProblem { kind: FileKind::Response, path, why: &why },
        );
    }
}

#[derive(Default)]
struct Stack {
    open: Vec<Open>,
    /// The name of every file that was opened.
    names: Vec<Vec<u8>>,
    /// Where each stretch of words came from, in order.
    stretches: Vec<Stretch>,
    /// How many words files have given.
    spliced: usize,
    /// The place on the line of the `@name` that the open files stem from.
    stem: usize,
}

struct Open {
    identity: PathBuf,
    name: usize,
    words: FileWords,
}

/// Words in a row from one line of one file, or from the line itself.
struct Stretch {
    /// The index of the first.
    start: usize,
    /// The file's name and line.
    file: Option<(usize, usize)>,
    /// The place on the line of the first word, or of the `@name`.
    on_line: usize,
}

impl Stack {
    fn open(
        &mut self,
        name: &[u8],
        index: usize,
        by_lines: bool,
        size: &mut u64,
    ) -> Result<(), Unreadable> {
        let path = PathBuf::from(os::from_bytes(name.to_vec()));
        let identity = path.canonicalize().unwrap_or_else(|_| path.clone());
        if let Some(first) = self.open.iter().position(|open| open.identity == identity) {
            let names =
                self.open[first..].iter().map(|open| &self.names[open.name][..]).chain([name]);
            let names = names.map(|name| String::from_utf8_lossy(name).into_owned());
            return Err(Cause::Loop(names.collect()).into());
        }
        if self.open.len() == DEEPEST {
            return Err(Cause::TooDeep(DEEPEST).into());
        }
        let words = FileWords::new(file::read(&path, size)?, by_lines)?;
        if self.open.is_empty() {
            self.stem = index - self.spliced;
        }
        self.open.push(Open { identity, name: self.names.len(), words });
        self.names.push(name.to_vec());
        Ok(())
    }
}

impl Splice for Stack {
    fn next_word(&mut self, index: usize, bytes: &mut Vec<u8>) -> bool {
        // A file stays open while its last word is read, since that may name the file again.
        let (word, file) = loop {
            let Some(open) = self.open.last_mut() else { break (None, None) };
            match open.words.next() {
                Some(Ok(word)) => break (Some(word), Some((open.name, open.words.line))),
                _ => self.open.pop(),
            };
        };
        if self.stretches.last().is_none_or(|last| last.file != file) {
            let on_line = if file.is_some() { self.stem } else { index - self.spliced };
            self.stretches.push(Stretch { start: index, file, on_line });
        }
        self.spliced += usize::from(word.is_some());
        word.map(|word| *bytes = word).is_some()
    }

    fn locate(&self, problems: &mut [Problem]) {
        for problem in problems {
            let Some(index) = problem.index() else { continue };
            match self.stretches.iter().rfind(|stretch| stretch.start <= index) {
                Some(&Stretch { file: Some((name, line)), on_line, .. }) => {
                    problem.relocate(on_line, &Origin::new(Layer::File, &self.names[name], line));
                }
                Some(it) => problem.relocate(it.on_line + (index - it.start), &Origin::NOWHERE),
                None => {}
            }
        }
    }

    fn as_any(&mut self) -> &mut dyn Any {
        self
    }
}

/// The words of one file, cut as they are asked for: there may be millions.
struct FileWords {
    text: String,
    by_lines: bool,
    at: usize,
    /// The line that `at` is on, from 1.
    line: usize,
}

impl FileWords {
    /// Goes through the text once, so that no word is used from a file that cannot be read whole.
    fn new(text: String, by_lines: bool) -> Result<Self, Unreadable> {
        let mut words = Self { text, by_lines, at: 0, line: 1 };
        words.try_for_each(|word| word.map(drop))?;
        Ok(Self { at: 0, line: 1, ..words })
    }

    fn rest(&self) -> &[u8] {
        &self.text.as_bytes()[self.at..]
    }

    fn rest_of_line(&self) -> &[u8] {
        self.rest().split(|byte| *byte == b'\n').next().unwrap_or(&[])
    }

    /// Moves to the next word, past blank lines and comments. Says whether there is one.
    fn find_word(&mut self) -> bool {
        loop {
            let is_line_start = self.at == 0 || self.text.as_bytes()[self.at - 1] == b'\n';
            let is_space = |byte: &&u8| byte.is_ascii_whitespace() && **byte != b'\n';
            let spaces = self.rest().iter().take_while(is_space).count();
            match self.rest().get(spaces) {
                None => return false,
                Some(b'\n') => (self.at, self.line) = (self.at + spaces + 1, self.line + 1),
                Some(_) if self.by_lines => return true,
                Some(b'#') if is_line_start => self.at += self.rest_of_line().len(),
                Some(_) => {
                    self.at += spaces;
                    return true;
                }
            }
        }
    }

    fn quoted_word(&mut self) -> Result<Vec<u8>, Unreadable> {
        let (mut word, mut quote, mut length) = (Vec::new(), None, 0);
        for &byte in self.rest() {
            match (quote, byte) {
                (_, b'\n') => break,
                (None, _) if byte.is_ascii_whitespace() => break,
                (None, 0xe2) if opens_curly_quote(&word, &self.rest()[length..]) => {
                    return Err(Cause::CurlyQuote.on_line(self.line));
                }
                (None, b'"' | b'\'') => quote = Some(byte),
                (Some(open), _) if open == byte => quote = None,
                _ => word.push(byte),
            }
            length += 1;
        }
        self.at += length;
        match quote.map(char::from) {
            Some(quote) => Err(Cause::OpenQuote(quote).on_line(self.line)),
            None => Ok(word),
        }
    }
}

/// A word processor turns the quote at the start of a value into one of these.
fn opens_curly_quote(before: &[u8], rest: &[u8]) -> bool {
    matches!(before, [] | [.., b'=' | b':'] | [b'-', _])
        && ["“", "‘", "„"].iter().any(|quote| rest.starts_with(quote.as_bytes()))
}

impl Iterator for FileWords {
    type Item = Result<Vec<u8>, Unreadable>;

    fn next(&mut self) -> Option<Self::Item> {
        if !self.find_word() {
            return None;
        }
        if !self.by_lines {
            return Some(self.quoted_word());
        }
        let word = self.rest_of_line().to_vec();
        self.at += word.len();
        Some(Ok(word))
    }
}
