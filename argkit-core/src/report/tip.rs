//! The tips that problems of several kinds have.

use std::fmt::Display;

use super::near::Nearest;
use super::quote::{Quote, Right};
use crate::bind::{Field, Name, Scope};
use crate::help::label::Title;
use crate::styled::Styled;
use crate::table::FieldFlags;
use crate::token::dashes;

#[inline(never)]
pub(super) fn did_you_mean(spelling: &dyn Display, tip: &mut Styled) {
    write!(tip, "did you mean {}?", Right(spelling));
}

/// Gives the spelling that attaches a value to its option.
#[inline(never)]
pub(super) fn attach(lead: &str, option: Field<'_>, value: &Quote<'_>, tip: &mut Styled) {
    let (name, mark, value) = (Title(option), option.assign(), value.or_placeholder());
    write!(tip, "{lead}: {}", Right(&format_args!("{name}{mark}{value}")));
}

/// For a word that was cut or left out, if there is nothing better to say.
pub(super) fn explain_hiding(word: &Quote<'_>, tip: &mut Styled) {
    if word.whole().is_none() && tip.0.is_empty() {
        tip.add("the word is not shown whole, as it may be a secret");
    }
}

/// The name that a word was most likely meant as, and its distance: 0 if only the dashes differ.
#[inline(never)]
pub(super) fn nearest_option<'a>(scope: &'a Scope<'a>, typed: &[u8]) -> Option<(Name<'a>, usize)> {
    let (mut nearest, mut found) = (Nearest::to(dashes::stem(typed)), None);
    for name in scope.names().filter(|name| !name.field.has(FieldFlags::HIDDEN)) {
        if !name.is_alias() && scope.keeps(&name) && nearest.offer(name.stem()) {
            found = Some((name, nearest.distance));
        }
    }
    found
}
