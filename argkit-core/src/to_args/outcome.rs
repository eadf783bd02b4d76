//! What came of a line, and which field is to blame if that was not the value.

use super::findings::is_wrong;
use super::plan::{Field, Id, Plan, Presence};
use crate::report::Error;
use crate::report::unwritable::{Reason, Unwritable};
use crate::value::spell::Spelled;

pub(super) enum Outcome {
    Right,
    /// It is spelled the same, but `==` disagrees.
    Unequal(Spelled),
    Wrong(Spelled),
    Refused(Error),
}

impl Outcome {
    pub fn blame(&self, plan: &Plan<'_>, line: &[Presence]) -> Unwritable {
        let is_written = |id: Id| line[id] > Presence::Absent;
        let is_in_reach = |id: Id| is_written(plan.nodes[id].gate);
        let counterparts = match self {
            Self::Wrong(value) => plan.counterparts(value),
            _ => Vec::new(),
        };
        // In a group that is missing, what was left out is not to blame.
        let is_at_fault = |id: Id| match counterparts.get(id) {
            Some(None) => is_written(id),
            Some(other) => is_wrong(&plan.nodes[id], *other),
            None => false,
        };
        let mut fields = plan.fields(plan.ids());
        // One that has no words is the likeliest cause of all else.
        let wordless = (fields.clone())
            .filter(|(id, field)| is_at_fault(*id) || field.is_required && is_in_reach(*id))
            .find_map(|(_, field)| Some((field, field.occurrences.as_ref().err()?)));
        let is_cut_off =
            |id: Id| plan.nodes[id].is_named_subcommand() && is_in_reach(id) && !is_written(id);

        let (field, reason) = match (wordless, self) {
            (Some((field, reason)), _) => (Some(field), reason.clone()),
            _ if plan.ids().any(is_cut_off) => (None, Reason::SubcommandConflict),
            (_, Self::Refused(error)) => refusal(plan, error),
            (_, Self::Unequal(_)) => {
                let mute = fields.find_map(|(id, _)| plan.nodes[id].value.mute());
                (None, mute.map_or(Reason::Unequal, |(name, _)| Reason::UnequalWithNoDisplay(name)))
            }
            _ => (fields.find(|(id, _)| is_at_fault(*id)).map(|(_, field)| field), Reason::Misread),
        };
        match field {
            Some(field) => Unwritable::Field { name: field.title.clone(), reason },
            None => Unwritable::Value(reason),
        }
    }
}

fn refusal<'p>(plan: &'p Plan<'_>, error: &Error) -> (Option<&'p Field>, Reason) {
    let mut fields = plan.fields(plan.ids()).map(|(_, field)| field);
    let first = error.problems().next().filter(|problem| problem.kind().is_failure());
    let name = first.and_then(|problem| problem.name());
    // A secret that strayed into another place would be quoted there.
    let has_secret = fields.clone().any(|field| field.is_secret);
    let sentence = first.filter(|_| !has_secret).map(ToString::to_string);
    let field = fields.find(|field| Some(&*field.title) == name);
    (field, sentence.map_or(Reason::Refused, Reason::RefusedFor))
}
