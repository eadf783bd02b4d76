//! One occurrence of an option in a right line, and what the model knows of its surroundings.

use std::ops::Range;

use model::{Body, Count, Dialect, Field};

use super::Slip;
use crate::word::{Role, Word};

pub struct Place<'a> {
    pub program: &'a Body,
    pub words: &'a [Word],
    pub at: Range<usize>,
}

impl<'a> Place<'a> {
    pub fn all(program: &'a Body, words: &'a [Word]) -> impl Iterator<Item = Self> {
        let is_more = |word: &&Word| {
            matches!(word.role, Role::Value | Role::OpenValue)
                || word.role == Role::Verbatim && word.text == ";"
        };
        let starts = (0..words.len())
            .filter(|at| matches!(words[*at].role, Role::Name | Role::NameAndValue));
        starts.map(move |start| {
            let end = start + 1 + words[start + 1..].iter().take_while(is_more).count();
            Self { program, words, at: start..end }
        })
    }

    pub fn first(&self) -> &'a Word {
        &self.words[self.at.start]
    }

    /// The last command that was named before it.
    fn named(&self) -> &'a Body {
        let word = self.words[..self.at.start].iter().rfind(|it| it.role == Role::Subcommand);
        let name = word.map(Word::first_name);
        let found =
            self.program.commands().into_iter().find(|it| it.0.last().copied() == name.as_deref());
        found.expect("the line names its own commands").1
    }

    /// The commands that may read it as an option.
    pub fn readers(&self) -> Vec<&'a Body> {
        and_fallbacks(self.named()).collect()
    }

    /// The commands whose row it may be in. They read on when a step has no use for a word.
    pub fn rows(&self) -> Vec<&'a Body> {
        let readers = self.readers();
        let is_row = |body: &&Body| body.menu().is_some_and(|menu| menu.count == Count::Row);
        let is_above = |body: &&Body| {
            body.commands()
                .iter()
                .any(|it| readers.iter().any(|reader| std::ptr::eq(*reader, it.1)))
        };
        self.program.commands().into_iter().map(|it| it.1).filter(is_row).filter(is_above).collect()
    }

    pub fn speaks(&self, dialect: Dialect) -> bool {
        self.readers().iter().any(|body| body.speaks(dialect))
    }

    /// Its letter, if it is not spelled by its long name.
    pub fn letter(&self) -> Option<char> {
        let stem = self.first().text.strip_prefix('-').filter(|it| !it.starts_with('-'))?;
        stem.chars().next().filter(|_| self.by_long_name().is_none())
    }

    fn by_long_name(&self) -> Option<&'a Field> {
        let text = self.first().text.to_lowercase();
        let stem = text.trim_start_matches(['-', '/']).split(['=', ':']).next()?;
        let is_it = |field: &&Field| {
            let long = &field.resolved.long;
            [stem, stem.trim_start_matches("no-")]
                .iter()
                .any(|it| *it == long || *it == &long[..long.len() - 1])
        };
        self.program.all_fields().into_iter().find(is_it)
    }

    /// Whether `test` holds for a field that it may be an occurrence of.
    pub fn is_of(&self, test: impl Fn(&Field) -> bool) -> bool {
        let has_letter = |field: &Field| field.resolved.short == self.letter();
        match self.by_long_name() {
            Some(field) => test(field),
            None => self.program.all_fields().into_iter().any(|it| has_letter(it) && test(it)),
        }
    }

    pub fn follows_open_values(&self) -> bool {
        self.words[..self.at.start].last().is_some_and(|word| word.role == Role::OpenValue)
    }

    /// Whether a word that is no option may be a positional here, or start an external subcommand.
    pub fn takes_plain_words(&self) -> bool {
        self.readers().into_iter().chain(self.rows().into_iter().flat_map(and_fallbacks)).any(
            |body| {
                body.fields().iter().any(|field| field.is_positional)
                    || body.menu().is_some_and(|menu| menu.choices.has_external())
            },
        )
    }

    /// The line with these words in place of the one at `index`, which is of this occurrence.
    pub fn retyped(&self, index: usize, texts: &[&str], may_be_meant: bool) -> Option<Slip> {
        let mut words = self.words.to_vec();
        words.splice(index..=index, texts.iter().map(|it| Word::new(*it, Role::Verbatim)));
        Some(Slip { words, at: self.at.start..self.at.end + texts.len() - 1, may_be_meant })
    }
}

fn and_fallbacks(body: &Body) -> impl Iterator<Item = &Body> {
    std::iter::successors(Some(body), |body| {
        Some(&body.subcommands().into_iter().find(|it| it.is_fallback)?.body)
    })
}
