//! The words that a value may be, as help and errors list them.

use super::notes;
use super::parts::{Choices, Parts};
use super::row::{Length, Notes, summary};
use crate::bind::{Field, Scope};
use crate::layout::mark::{HANG, LITERAL, PLAIN};
use crate::styled::{Escaped, Styled};
use crate::table::{FieldFlags, Tag};
use crate::value::choice::shown_words;

pub(crate) const PART: Choices = Choices { joined, survey, notes };

/// Gives each word with its doc comment. Hidden ones are left out.
#[inline(never)]
pub(crate) fn each(field: Field<'_>, each: &mut dyn FnMut(&'static str, &'static str)) {
    let listed = field.text(Tag::Choices);
    if !listed.is_empty() {
        crate::layout::lines(listed).for_each(|word| each(word, ""));
    } else if !field.has(FieldFlags::FLAGGED) {
        shown_words(&field.info().table).for_each(|(word, doc)| each(word, doc));
    }
}

/// Adds a word to a list of them.
pub(crate) fn join(word: &str, list: &mut Styled) {
    list.separate(0, ", ");
    write!(list, "{}", Escaped::whole(if word.is_empty() { b"\"\"" } else { word.as_bytes() }));
}

#[inline]
fn joined(field: Field<'_>) -> Styled {
    let mut list = Styled::default();
    each(field, &mut |word, _| join(word, &mut list));
    list
}

fn are_described(field: Field<'_>) -> bool {
    let mut is_described = false;
    each(field, &mut |_, doc| is_described |= !doc.is_empty());
    is_described
}

fn survey(parts: &Parts, field: Field<'_>) -> bool {
    // Only its type knows whether the words of a `Choice` are ASCII.
    parts.wide_text.set(parts.wide_text.get().or(field.info().measure));
    !field.has(FieldFlags::HIDE_CHOICES) && are_described(field)
}

#[inline]
fn notes(parts: &Parts, scope: &Scope<'_>, field: Field<'_>, notes: &mut Notes<'_>) {
    if field.has(FieldFlags::HIDE_CHOICES) {
        return notes::add_all(parts, scope, field, notes);
    }
    let is_listed = notes.length == Length::Long && are_described(field);
    if !is_listed {
        notes.add("possible values: ", joined(field).as_str());
    }
    notes::add_all(parts, scope, field, notes);
    if is_listed {
        list(field, notes);
    }
}

fn list(field: Field<'_>, notes: &mut Notes<'_>) {
    let (mut column, out) = (0, &mut *notes.out);
    each(field, &mut |word, _| column = word.len().clamp(column, 16));
    write!(out, "{}Possible values:", if notes.gap == " " { "\n" } else { notes.gap });
    each(field, &mut |word, doc| {
        write!(out, "\n- {LITERAL}{word}{PLAIN}");
        if !doc.is_empty() {
            write!(out, ": {:1$}{HANG}{2}", "", column.saturating_sub(word.len()), summary(doc));
        }
    });
}
