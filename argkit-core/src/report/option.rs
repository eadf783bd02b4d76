//! A word that is spelled as an option, or nearly so, and is none.

use std::fmt::{self, Display};

use super::gather::Unknown;
use super::misspelling::Nearest;
use super::problem::{Details, Fact};
use super::quote::{Quote, Role};
use super::{ErrorKind, Report, tip};
use crate::bind::{Field, Scope};
use crate::layout::mark::{PLAIN, WRONG};
use crate::table::as_str;
use crate::token::dashes;

#[derive(Debug, thiserror::Error)]
enum OptionProblem<'a> {
    #[error("unknown option '{WRONG}{0}{PLAIN}'")]
    Unknown(Shown<'a>),
    #[error("{}: a long name has two dashes", Self::Unknown(*.0))]
    OneDash(Shown<'a>),
    #[error("{}: '{dash}' is not a plain dash, but U+{:04X}", Self::Unknown(*.name), u32::from(*.dash))]
    Pasted { name: Shown<'a>, dash: char },
}

impl Fact for OptionProblem<'_> {
    fn describe(&self, problem: &mut Details) {
        let (Self::Unknown(name) | Self::OneDash(name) | Self::Pasted { name, .. }) = self;
        problem.about_name(ErrorKind::UnknownOption, name);
    }
}

/// As much of a name as is shown. A letter from inside a cluster is given a dash of its own.
#[derive(Clone, Copy, Debug)]
struct Shown<'a> {
    is_letter: bool,
    text: Quote<'a>,
}

impl Display for Shown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.is_letter { "-" } else { "" })?;
        self.text.text().fmt(f)
    }
}

impl Report<'_> {
    /// Reports an unknown option, and gives the one that it was most likely meant as.
    #[cold]
    #[inline(never)]
    pub fn unknown_option<'a>(
        &mut self,
        scope: &'a Scope<'a>,
        unknown: &Unknown<'_>,
    ) -> Option<Field<'a>> {
        let Unknown { name: typed, index, meant, ref letter, .. } = *unknown;
        let place = self.place_for(Some(index))?;
        let mut near = Nearest::to(dashes::stem(meant.unwrap_or(typed)));
        let name = tip::nearest_option(scope, &mut near);
        let is_letter = name.is_none() && meant.is_none() && letter.start > 0;
        let role = match () {
            () if meant.is_some() || near.distance < 4 => Role::Misspelling,
            () if is_letter => Role::Cluster(letter.end),
            () => Role::Stray,
        };
        let quote = self.quote(scope, typed, index, role);
        let is_letter = is_letter && letter.start > 1 && quote.shows(letter.end);
        let text = typed.get(letter.clone()).filter(|_| is_letter).map_or(quote, Quote::open);
        let shown = Shown { is_letter, text };
        let fact = match as_str(unknown.pasted).chars().next() {
            Some(dash) => OptionProblem::Pasted { name: shown, dash },
            None if meant.is_some() => OptionProblem::OneDash(shown),
            None => OptionProblem::Unknown(shown),
        };
        self.add_at(scope, index, &fact);

        if let (Some(part), None, 1..) = (self.parts.subcommands.get(), meant, near.distance) {
            (part.advise_on_option)(self, scope, place, near.distance, unknown);
        }
        let tip = &mut self.problems.get_mut(place)?.0.tip;
        if let (Some(meant), 1..) = (meant, near.distance) {
            // Help does not show this name, or the fallback has it.
            tip::did_you_mean(format_args!("{}", Quote::open(meant).text()), tip);
            return None;
        }
        match &name {
            _ if !tip.0.is_empty() => return None,
            Some(name) => tip::did_you_mean_name(name, tip),
            None if unknown.has_place => tip::escape(tip),
            None => tip::explain_hiding(&shown.text, tip),
        }
        name.map(|name| name.field)
    }
}
