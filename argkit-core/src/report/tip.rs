//! The tips that problems of several kinds have. Any other stands with its problem.

use std::fmt;

use super::misspelling::Nearest;
use super::quote::Quote;
use crate::bind::{Field, Name, Scope};
use crate::help::label::Title;
use crate::layout::mark::{PLAIN, RIGHT};
use crate::styled::Styled;
use crate::table::FieldFlags;

/// What stands before a word, and keeps a command's options from being read in its place.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Barrier {
    Escape,
    /// With `options_first`.
    Positional,
    /// One of a row, after which only globals are read.
    Subcommand,
}

#[inline(never)]
pub(super) fn did_you_mean(spelling: fmt::Arguments<'_>, tip: &mut Styled) {
    write!(tip, "did you mean '{RIGHT}{spelling}{PLAIN}'?");
}

#[inline(never)]
pub(super) fn did_you_mean_name(name: &Name<'_>, tip: &mut Styled) {
    did_you_mean(format_args!("{name}"), tip);
}

/// For a word that was not read as an option.
pub(super) fn did_you_mean_option(name: &Name<'_>, barrier: Option<Barrier>, tip: &mut Styled) {
    did_you_mean_name(name, tip);
    tip.add(match barrier {
        Some(Barrier::Escape) => " It goes before --",
        Some(Barrier::Positional) => " It goes before the positionals",
        Some(Barrier::Subcommand) if !name.field.has(FieldFlags::GLOBAL) => {
            " It goes before the subcommands"
        }
        _ => "",
    });
}

/// Gives the spelling that attaches a value to its option.
#[inline(never)]
pub(super) fn attach(lead: &str, option: Field<'_>, value: &Quote<'_>, tip: &mut Styled) {
    let (name, mark, value) = (Title(option), option.assign(), value.or_placeholder());
    tip.add(lead);
    write!(tip, ": '{RIGHT}{name}{mark}{value}{PLAIN}'");
}

#[inline(never)]
pub(super) fn escape(tip: &mut Styled) {
    write!(tip, "to pass it as a value, put '{RIGHT}--{PLAIN}' before it");
}

/// For a word that was cut or left out, if there is nothing better to say.
pub(super) fn explain_hiding(word: &Quote<'_>, tip: &mut Styled) {
    if word.whole().is_none() && tip.0.is_empty() {
        tip.add("the word is not shown whole, as it may be a secret");
    }
}

/// The name that is nearest to a word without its dashes.
#[inline(never)]
pub(super) fn nearest_option<'a>(
    scope: &'a Scope<'a>,
    nearest: &mut Nearest<'_>,
) -> Option<Name<'a>> {
    let mut found = None;
    for field in scope.listed() {
        for name in field.names() {
            if !name.is_alias() && scope.keeps(&name) && nearest.offer(name.stem()) {
                found = Some(name);
            }
        }
    }
    found
}
