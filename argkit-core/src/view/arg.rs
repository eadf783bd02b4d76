//! One option or positional.

use std::ops::RangeInclusive;

use super::relations::Relations;
use crate::bind::{Field, Name, Scope};
use crate::help::label::{FullLabel, Title};
use crate::help::row::{self, Length, Notes};
use crate::help::{Parts, choices, headings, notes};
use crate::layout::prose;
use crate::styled::Styled;
use crate::table::{FieldFlags, Tag};

/// An option or a positional of a [`Command`](crate::Command), as its help page has it.
#[derive(Clone)]
pub struct Arg {
    pub(crate) flags: FieldFlags,
    title: String,
    names: Vec<String>,
    negations: Vec<String>,
    label: String,
    /// The label with its marks of style.
    pub(crate) styled_label: Styled,
    hint: &'static str,
    pub(crate) complete_as: Option<&'static str>,
    summary: String,
    doc: String,
    /// The doc comment with its styles, and the marks of its inline code.
    pub(crate) marked_doc: &'static str,
    notes: String,
    heading: &'static str,
    default: &'static str,
    range: &'static str,
    deprecation: &'static str,
    delimiter: Option<&'static str>,
    arity: RangeInclusive<usize>,
    env: Option<String>,
    choices: Vec<(&'static str, String)>,
    pub(crate) marked_choices: Vec<(&'static str, &'static str)>,
    is_required: bool,
    pub(crate) terminator: Option<&'static str>,
    pub(crate) relations: Relations,
}

impl Arg {
    #[inline]
    pub(super) fn new<'a>(parts: &Parts, scope: &'a Scope<'a>, field: Field<'a>) -> Self {
        let record = field.record();
        let (mut label, mut notes, mut choices) =
            (Styled::default(), Styled::default(), Vec::new());
        write!(label, "{}", FullLabel(scope, field));
        notes::add_all(parts, scope, field, &mut Notes::new(&mut notes));
        if !field.has(FieldFlags::HIDE_CHOICES) {
            choices::each(field, &mut |word, doc| choices.push((word, doc)));
        }
        let names: Vec<_> = scope.shown_names(field).collect();
        // An alias has a negation too, which is no more shown than the alias is.
        let negations =
            field.names().filter(|it| it.is_negation() && !it.is_alias() && scope.keeps(it));
        Self {
            flags: field.flags(),
            title: Title(field).to_string(),
            negations: negations.map(|name| name.to_string()).collect(),
            names: names.iter().map(Name::to_string).collect(),
            label: label.plain(),
            styled_label: label,
            hint: record.text(Tag::Hint),
            complete_as: record.get(Tag::CompleteAs),
            summary: prose::plain(row::text(&record, Length::Short)),
            doc: prose::plain(record.text(Tag::Doc)),
            marked_doc: record.text(Tag::Doc),
            notes: notes.plain(),
            heading: headings::of(scope, field),
            default: notes::default(field),
            range: record.text(Tag::Range),
            deprecation: field.deprecation(),
            delimiter: record.get(Tag::Delimiter),
            arity: arity(field),
            env: notes::shown_variable(field),
            choices: choices.iter().map(|(word, doc)| (*word, prose::plain(doc))).collect(),
            marked_choices: choices,
            is_required: field.is_always_required(),
            relations: Relations::new(scope, field),
            terminator: field.terminator(),
        }
    }

    /// What errors call it: `--centre`, or `<FILE>` for a positional.
    pub fn name(&self) -> &str {
        &self.title
    }

    /// The names that help shows, in the order declared. A positional has none.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(String::as_str)
    }

    /// The names that turn it off, such as `--no-color`.
    pub fn negations(&self) -> impl Iterator<Item = &str> {
        self.negations.iter().map(String::as_str)
    }

    /// The left side of its row: `-c, --centre <x,y,z>`.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// The placeholder of its value. A switch has none.
    pub fn input_hint(&self) -> Option<&str> {
        (!self.flags.has(FieldFlags::FLAGGED)).then_some(self.hint)
    }

    /// How many words of value one occurrence has: `0..=0` for a switch, `0..=1` for a value that
    /// is optional. With no limit it ends at `usize::MAX`.
    pub fn arity(&self) -> RangeInclusive<usize> {
        self.arity.clone()
    }

    /// What parts the items within one word, if its value has items.
    pub fn delimiter(&self) -> Option<&str> {
        self.delimiter
    }

    /// Its text as `-h` shows it, which is usually the first paragraph of its doc comment.
    pub fn summary(&self) -> &str {
        &self.summary
    }

    /// Its whole doc comment without rustdoc's markup. A paragraph is one line, and code is indented.
    pub fn doc(&self) -> &str {
        &self.doc
    }

    /// What help says in brackets after its text, apart from its choices: `[default: 1] [env: COUNT]`.
    pub fn notes(&self) -> &str {
        &self.notes
    }

    /// The section of the page that it stands in, such as `Options`.
    pub fn heading(&self) -> &str {
        self.heading
    }

    /// Its default as one would type it. That of a `secret` is not shown, nor one with `hide(default)`.
    pub fn default(&self) -> Option<&str> {
        Some(self.default).filter(|default| !default.is_empty())
    }

    /// The range that its value must be in, as help shows it.
    pub fn range(&self) -> Option<&str> {
        Some(self.range).filter(|range| !range.is_empty())
    }

    /// If it is deprecated, the advice that goes with that, which may be empty.
    pub fn deprecation(&self) -> Option<&str> {
        self.flags.has(FieldFlags::DEPRECATED).then_some(self.deprecation)
    }

    /// The variable that it is read from, unless it has `hide(env)`.
    pub fn env(&self) -> Option<&str> {
        self.env.as_deref()
    }

    /// Each word that its value may be, with that word's doc comment. Hidden ones are left out, as
    /// are all under `hide(choices)`.
    pub fn choices(&self) -> impl Iterator<Item = (&str, &str)> {
        self.choices.iter().map(|(word, doc)| (*word, doc.as_str()))
    }

    /// Whether it is taken by place.
    pub fn is_positional(&self) -> bool {
        self.flags.has(FieldFlags::POSITIONAL)
    }

    /// Whether every line needs it.
    pub fn is_required(&self) -> bool {
        self.is_required
    }

    /// Whether it may be given many times, each adding to its value.
    pub fn is_stackable(&self) -> bool {
        self.flags.has(FieldFlags::STACKABLE)
    }

    /// Whether subcommands accept it too.
    pub fn is_global(&self) -> bool {
        self.flags.has(FieldFlags::GLOBAL)
    }

    /// Whether its value must be kept out of messages and logs.
    pub fn is_secret(&self) -> bool {
        self.flags.has(FieldFlags::SECRET)
    }

    /// Whether help leaves it out.
    pub fn is_hidden(&self) -> bool {
        self.flags.has(FieldFlags::HIDDEN)
    }

    /// Whether it has a row on the `-h` page.
    pub fn is_in_short_help(&self) -> bool {
        !self.flags.has(FieldFlags::HIDDEN | FieldFlags::HIDE_SHORT)
    }

    /// Whether it has a row on the `--help` page.
    pub fn is_in_long_help(&self) -> bool {
        !self.flags.has(FieldFlags::HIDDEN | FieldFlags::HIDE_LONG)
    }
}

fn arity(field: Field<'_>) -> RangeInclusive<usize> {
    match field.flags() {
        flags if flags.has(FieldFlags::FLAGGED) => 0..=0,
        flags if flags.has(FieldFlags::ARITY) => field.arity().min..=field.arity().max,
        flags if flags.has(FieldFlags::OPTIONAL_VALUE) => 0..=1,
        _ => 1..=1,
    }
}

impl std::fmt::Debug for Arg {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Arg").field(&self.label).finish()
    }
}
