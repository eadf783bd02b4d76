//! A word that is spelled as an option, or nearly so, and is none.

use std::ops::Range;

use super::problem::{Fact, FollowUp, Problem};
use super::quote::{Quote, Right, Role};
use super::{ErrorKind, Report, tip};
use crate::bind::{Field, Name, Scope};
use crate::layout::mark::{PLAIN, WRONG};
use crate::styled::Styled;
use crate::table::as_str;
use crate::value::{Origin, Word};

/// What the line holds, where an option was looked for.
pub(crate) struct Unknown<'a> {
    pub word: &'a Word,
    /// How long its name is, before any attached value.
    pub length: usize,
    pub cause: Cause<'a>,
    /// Its first dash that is not a plain one. Empty if it has none.
    pub pasted: &'a [u8],
    pub next: Option<&'a [u8]>,
    /// A positional would take it after `--`.
    pub has_place: bool,
}

pub(crate) enum Cause<'a> {
    /// No option has its name.
    Name,
    /// This letter of its cluster is no option.
    Letter(Range<usize>),
    /// It is this long name less one dash, or this spelling with dashes that are not plain.
    Dashes(&'a [u8]),
}

#[derive(Debug, thiserror::Error)]
enum OptionProblem<'a> {
    #[error("unknown option '{WRONG}{name}{PLAIN}'")]
    Unknown { name: &'a Styled },
    #[error("unknown option '{WRONG}{name}{PLAIN}': a long name has two dashes")]
    OneDash { name: &'a Styled },
    #[error("unknown option '{WRONG}{name}{PLAIN}': '{dash}' (U+{code:04X}) is not a plain dash")]
    Pasted { name: &'a Styled, dash: &'a str, code: u32 },
}

impl Fact for OptionProblem<'_> {
    fn describe(&self, problem: &mut Problem) {
        let (Self::Unknown { name } | Self::OneDash { name } | Self::Pasted { name, .. }) = self;
        problem.about(ErrorKind::UnknownOption, name);
    }
}

impl Report<'_> {
    /// Reports an unknown option, and gives the one that it was most likely meant as.
    #[cold]
    pub fn unknown_option<'a>(
        &mut self,
        scope: &'a Scope<'a>,
        unknown: &Unknown<'_>,
    ) -> Option<Field<'a>> {
        let (bytes, index) = (&unknown.word.bytes[..], unknown.word.index);
        let place = self.place_for(Some(index))?;
        // What follows a name may be a secret, so it is never part of the message.
        let (typed, attached) = bytes.split_at_checked(unknown.length)?;
        let plain = if let Cause::Dashes(plain) = unknown.cause { plain } else { typed };
        let near = tip::nearest_option(scope, plain);
        let (role, letter) = match (&unknown.cause, near) {
            (Cause::Dashes(_), _) | (_, Some((_, ..4))) => (Role::Misspelling, 0..0),
            (Cause::Letter(letter), None) => (Role::Cluster(letter.end), letter.clone()),
            _ => (Role::Stray, 0..0),
        };
        let (quote, mut name) = (self.quote(scope, typed, index, role), Styled::default());
        match typed.get(letter.clone()).filter(|_| letter.start > 1 && quote.shows(letter.end)) {
            Some(letter) => write!(name, "-{}", Quote::open(letter).text()),
            None => write!(name, "{}", quote.text()),
        }
        let dash = as_str(unknown.pasted);
        let fact = match (&unknown.cause, dash.chars().next()) {
            (_, Some(code)) => OptionProblem::Pasted { name: &name, dash, code: code.into() },
            (Cause::Dashes(_), None) => OptionProblem::OneDash { name: &name },
            _ => OptionProblem::Unknown { name: &name },
        };
        self.add(scope, &Origin::line(index), &fact);

        let subcommands = self.parts.subcommands.get();
        let problem = self.problems.get_mut(place)?;
        let (tip, distance) = (&mut problem.tip, near.map_or(usize::MAX, |near| near.1));
        if let Cause::Dashes(plain) = unknown.cause {
            let meant = near.filter(|near| near.1 == 0).map(|near| near.0);
            advise(meant, plain, tip);
            return meant.map(|name| name.field);
        }
        if let (Some(subcommands), 1..) = (subcommands, distance) {
            (subcommands.tip_for_option)(scope, name.0.as_bytes(), tip);
            problem.follow_up =
                FollowUp::Subcommand { distance: if tip.0.is_empty() { distance } else { 1 } };
            match (attached, unknown.next) {
                _ if quote.whole().is_none() => {}
                ([], Some(next)) => write!(problem.argument, " {}", Quote::open(next).text()),
                _ => write!(problem.argument, "{}", Quote::open(attached).text()),
            }
        }
        match near {
            _ if !tip.0.is_empty() => return None,
            Some((name, _)) => tip::did_you_mean(&name, tip),
            None if unknown.has_place => {
                write!(tip, "to pass it as a value, put {} before it", Right(&"--"))
            }
            None => tip::explain_hiding(&quote, tip),
        }
        near.map(|near| near.0.field)
    }
}

/// The tip for a name whose dashes are wrong. One that help does not show is given as it was meant.
fn advise(meant: Option<Name<'_>>, plain: &[u8], tip: &mut Styled) {
    match meant {
        Some(name) => tip::did_you_mean(&name, tip),
        None => tip::did_you_mean(&Quote::open(plain).text(), tip),
    }
}
