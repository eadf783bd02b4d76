//! What the program tells a script. Installed scripts read this for good: see `docs/completions.md`.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;

use crate::bind::Scope;
use crate::help::row;
use crate::layout::prose;
use crate::styled::{Escaped, Styled};
use crate::table::{CommandFlags, as_str};

/// Whether the word is over once a candidate is taken.
#[derive(Clone, Copy)]
pub(super) enum Ending {
    Closed,
    Open,
}

/// What the shell is to list. Each has folders, as the way to the rest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Paths {
    Folders,
    Programs,
    All,
}

/// How a candidate is compared with what has been typed.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Case {
    Same,
    Any,
}

impl Case {
    pub fn of(scope: &Scope<'_>) -> Self {
        if scope.flags.has(CommandFlags::IGNORE_CASE) { Self::Any } else { Self::Same }
    }
}

pub(super) struct Answer<'t> {
    /// The word at the cursor, up to the cursor.
    pub typed: &'t [u8],
    /// How much of that stands before every candidate. The first candidate decides.
    kept: Cell<Option<usize>>,
    text: RefCell<Styled>,
    offered: RefCell<BTreeSet<String>>,
    /// The widest that any field wants.
    paths: Cell<Option<Paths>>,
}

impl<'t> Answer<'t> {
    pub fn new(typed: &'t [u8]) -> Self {
        let (kept, text, offered, paths) = Default::default();
        Self { typed, kept, text, offered, paths }
    }

    pub fn is_empty(&self) -> bool {
        self.kept.get().is_none()
    }

    /// Whether `text` starts with what has been typed from `at` on.
    pub fn fits(&self, case: Case, at: usize, text: &str) -> bool {
        let typed = self.typed.get(at..).unwrap_or(&[]);
        text.as_bytes().get(..typed.len()).is_some_and(|start| {
            start == typed || case == Case::Any && start.eq_ignore_ascii_case(typed)
        })
    }

    /// Offers `text` in place of the word from `at` on, if it fits.
    #[inline]
    pub fn add(&self, case: Case, at: usize, text: &str, doc: &str, ending: Ending) {
        let is_wanted = self.fits(case, at, text) && is_field(text) && self.keep(at);
        if is_wanted && self.offered.borrow_mut().insert(text.to_owned()) {
            let kind = if matches!(ending, Ending::Open) { "part" } else { "word" };
            let summary = prose::plain(row::summary(doc));
            let summary = Escaped::whole(summary.as_bytes());
            writeln!(self.text.borrow_mut(), "{kind}\t{text}\t{summary}");
        }
    }

    /// Has the shell complete the word from `at` on as a path.
    #[inline]
    pub fn paths(&self, at: usize, wanted: Paths) {
        if self.keep(at) {
            self.paths.set(self.paths.get().max(Some(wanted)));
        }
    }

    /// Says whether candidates may start at `at`.
    #[inline]
    fn keep(&self, at: usize) -> bool {
        let kept = as_str(self.typed.get(..at).unwrap_or(&[]));
        if self.is_empty() && (at == 0 || is_field(kept)) {
            self.kept.set(Some(at));
            if at > 0 {
                writeln!(self.text.borrow_mut(), "keep\t{kept}");
            }
        }
        self.kept.get() == Some(at)
    }

    #[inline]
    pub fn into_text(self) -> Styled {
        let mut text = self.text.into_inner();
        text.add(match self.paths.get() {
            None => "",
            Some(Paths::Folders) => "folders",
            // A script that does not know the first line lists more than is wanted, not nothing.
            Some(Paths::Programs) => "runnable\npaths",
            Some(Paths::All) => "paths",
        });
        text
    }
}

/// Whether text can stand in a line of the answer, which has no escapes.
fn is_field(text: &str) -> bool {
    !text.is_empty() && !text.contains(char::is_control)
}
