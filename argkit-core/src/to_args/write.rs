//! From a plan to a line that is known to give its value.
//!
//! The barest line is parsed to learn the defaults, of all the commands in a row at once. The whole
//! line is then chosen by rule and checked. It is chosen again only if the check shows something new,
//! such as the defaults inside a group that the barest line left closed.

use std::ffi::OsString;

use super::arrange;
use super::choose::{Extent, choose};
use super::findings::{self, Finding, Lesson, Suspects};
use super::outcome::Outcome;
use super::plan::{Id, Plan, Presence};
use crate::report::unwritable::Unwritable;
use crate::report::{Error, ErrorKind};
use crate::value::spell::Spelled;

/// How many lines are tried, besides one for each level of optional groups.
const MOST_LINES: usize = 12;

/// How many constants that nothing but `==` tells from their defaults are tried both ways.
const MOST_IN_DOUBT: usize = 4;

/// Parses words: their value, and whether `==` finds it unequal to the one being written.
pub(super) type Parse<'a> = &'a dyn Fn(Vec<OsString>, Extent) -> Result<(Spelled, bool), Error>;

pub(super) struct Writer<'a> {
    pub plan: &'a Plan<'a>,
    pub value: &'a Spelled,
    pub parse: Parse<'a>,
}

impl Writer<'_> {
    pub fn write(&self) -> Result<Vec<OsString>, Unwritable> {
        let plan = self.plan;
        let depth = plan.ids().map(|id| plan.gates(id).count()).max().unwrap_or(0);
        let (mut findings, mut extent) = (findings::from_the_table(plan), Extent::Barest);
        let mut lines_left = MOST_LINES + depth;
        loop {
            let line = choose(plan, &findings, extent);
            let outcome = self.try_line(&line, extent);
            let mut lesson = Lesson { plan, line: &line, findings: &mut findings };
            let is_new = match &outcome {
                Outcome::Right if extent == Extent::Whole => {
                    return Ok(arrange::words(plan, &line));
                }
                Outcome::Right => lesson.of_value(&plan.counterparts(self.value)),
                Outcome::Unequal(value) | Outcome::Wrong(value) => {
                    lesson.of_value(&plan.counterparts(value))
                }
                Outcome::Refused(error) => lesson.of_refusal(error),
            };
            lines_left -= 1;
            let has_probed = extent == Extent::Barest && !matches!(outcome, Outcome::Refused(_));
            let suspect = |suspects: &Suspects| lesson.of_suspicion(*suspects);
            if lines_left == 0 || !(is_new || has_probed || suspects(&outcome).iter().any(suspect))
            {
                let found =
                    matches!(outcome, Outcome::Unequal(_)).then(|| self.try_constants(&findings));
                return found.flatten().ok_or_else(|| outcome.blame(plan, &line));
            }
            if has_probed {
                extent = Extent::Whole;
            }
        }
    }

    fn try_line(&self, line: &[Presence], extent: Extent) -> Outcome {
        match (self.parse)(arrange::words(self.plan, line), extent) {
            Err(error) => Outcome::Refused(error),
            Ok((value, _)) if !value.is_like(self.value) => Outcome::Wrong(value),
            Ok((value, true)) => Outcome::Unequal(value),
            Ok(_) => Outcome::Right,
        }
    }

    /// The last resort for a type with `PartialEq` and no other trait: `==` says only yes or no.
    fn try_constants(&self, findings: &[Finding]) -> Option<Vec<OsString>> {
        let is_in_doubt = |id: &Id| {
            let node = &self.plan.nodes[*id];
            let is_constant = node.field().is_some() && node.is_writable();
            is_constant && findings[*id] != Finding::Needed && node.value.mute().is_some()
        };
        let in_doubt: Vec<Id> = self.plan.ids().filter(is_in_doubt).collect();
        let bits = in_doubt.len().min(MOST_IN_DOUBT);
        (1..1_usize << bits).find_map(|set| {
            let mut findings = findings.to_vec();
            // Those beyond the last bit go with it.
            let is_set = |(place, _): &(usize, _)| set >> place.min(&(bits - 1)) & 1 == 1;
            (in_doubt.iter().enumerate().filter(is_set))
                .for_each(|(_, id)| findings[*id] = Finding::Needed);
            let line = choose(self.plan, &findings, Extent::Whole);
            let is_right = matches!(self.try_line(&line, Extent::Whole), Outcome::Right);
            is_right.then(|| arrange::words(self.plan, &line))
        })
    }
}

/// What may be behind a failure that taught nothing, the likeliest first.
fn suspects(outcome: &Outcome) -> &'static [Suspects] {
    use Suspects::*;
    match outcome {
        Outcome::Right => &[],
        Outcome::Unequal(_) => &[Mute, Chosen],
        // A command's `validate` may refuse the defaults, and then no value shows what they are.
        Outcome::Refused(error) if error.kind() == ErrorKind::Custom => &[LookSet, Untried, Chosen],
        Outcome::Refused(_) | Outcome::Wrong(_) => &[Unruly, FallbackNames, Chosen, LookSet],
    }
}
