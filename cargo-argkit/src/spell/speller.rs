//! Gathers the entries of one attribute, and the texts that they are made of.

use std::collections::BTreeMap;

use quote::ToTokens;
use syn::Expr;

use crate::calls;
use crate::change::Changes;
use crate::find::{Place, Source};
use crate::finding::{Note, Task};
use crate::read::{Key, Setting, Settings};

pub struct Speller<'c, 'a> {
    pub changes: &'c mut Changes<'a>,
    pub entries: Vec<String>,
    /// For each named template, the constants that take its place.
    pub constants: BTreeMap<Place, Vec<(String, String)>>,
    /// An expression is rewritten once, however many builds it stands in.
    texts: BTreeMap<Place, String>,
}

impl<'c, 'a> Speller<'c, 'a> {
    pub fn new(changes: &'c mut Changes<'a>) -> Self {
        Self { changes, entries: Vec::new(), constants: BTreeMap::new(), texts: BTreeMap::new() }
    }

    pub fn say(&mut self, entry: impl Into<String>) {
        let entry = entry.into();
        if !self.entries.contains(&entry) {
            self.entries.push(entry);
        }
    }

    pub fn say_if(&mut self, holds: bool, entry: &str) {
        if holds {
            self.say(entry);
        }
    }

    /// Whether an entry so far starts like this.
    pub fn has_said(&self, start: &str) -> bool {
        self.entries.iter().any(|entry| entry.starts_with(start))
    }

    /// Says `name(a, b)` of those words that hold.
    pub fn say_words(&mut self, name: &str, words: &[(bool, &str)]) {
        let words = Vec::from_iter(words.iter().filter(|(holds, _)| *holds).map(|(_, word)| *word));
        self.say_if(!words.is_empty(), &format!("{name}({})", words.join(", ")));
    }

    pub fn source(&self, setting: &Setting) -> &'a Source {
        self.changes.names.source(setting.place)
    }

    /// The new text of an expression that is part of a setting.
    pub fn expr(&mut self, setting: &Setting, expr: &Expr) -> String {
        let source = self.source(setting);
        let rewritten = || calls::expression(self.changes, source, expr);
        self.texts.entry(source.place(expr)).or_insert_with(rewritten).clone()
    }

    /// The same, fit to stand before a `.`.
    pub fn receiver(&mut self, setting: &Setting, expr: &Expr) -> String {
        let text = self.expr(setting, expr);
        match expr {
            Expr::Path(_) | Expr::Call(_) | Expr::MethodCall(_) | Expr::Macro(_) | Expr::Lit(_) => {
                text
            }
            Expr::Field(_) | Expr::Index(_) | Expr::Paren(_) | Expr::Array(_) => text,
            _ => format!("({text})"),
        }
    }

    /// Leaves a setting as it is written, so that the program does not compile until a person has seen it.
    pub fn leave(&mut self, setting: &Setting, task: Task) {
        let source = self.source(setting);
        setting
            .args
            .iter()
            .for_each(|value| self.changes.keep_all(source, value.to_token_stream()));
        self.say(&source.text[setting.place.range()]);
        self.changes.task(setting.place, task);
    }

    pub fn drop_layout(&mut self, setting: &Setting) {
        self.changes.note(setting.place, Note::Layout(setting.name.clone()));
    }

    /// Deals with the settings that no rule reads.
    pub fn remainder(&mut self, settings: &Settings<'_>) {
        for setting in &settings.0 {
            let Some(foreign) = setting.not_understood() else {
                if setting.key == Key::Layout && setting.is_on {
                    self.drop_layout(setting);
                }
                continue;
            };
            let name = foreign.name.clone();
            let task = match foreign.key {
                Key::Unsupported(advice) => Task::Unsupported { name, advice },
                Key::NotLiteral => Task::NotLiteral(name),
                _ => Task::UnknownSetting(name),
            };
            self.leave(setting, task);
        }
    }
}
