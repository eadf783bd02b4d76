//! What parses have shown of each node. A default is code, so no table says what it is.

use std::collections::BTreeSet;

use super::occurrence::End;
use super::plan::{Field, Id, Kind, Node, Plan, Presence};
use crate::report::{Error, ErrorKind};
use crate::value::spell::Spelled;

/// A node only ever moves down this list, so the findings come to an end.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Finding {
    Untried,
    /// Left out, it comes back right.
    Default,
    /// Written, it may spoil the line.
    Avoided,
    /// Left out of a line that its gate is on, it comes back wrong.
    Needed,
}

/// Nodes that may be why a line failed, where nothing says which is.
#[derive(Clone, Copy)]
pub(super) enum Suspects {
    /// Left out, though they do not look like their defaults.
    LookSet,
    /// Left out with their defaults unknown, and in no relation.
    Untried,
    /// Written by choice, and able to move other words or to replace a group's default.
    Unruly,
    /// The names of fallbacks, which the word before may take.
    FallbackNames,
    /// Written by choice, with a value that cannot be spelled.
    Mute,
    /// Written by choice.
    Chosen,
}

/// Takes in what one line showed. Each method says whether that is anything new.
pub(super) struct Lesson<'a> {
    pub plan: &'a Plan<'a>,
    pub line: &'a [Presence],
    pub findings: &'a mut [Finding],
}

pub(super) fn from_the_table(plan: &Plan<'_>) -> Vec<Finding> {
    let is_required = |node: &Node<'_>| node.field().is_some_and(|field| field.is_required);
    let finding = |node| if is_required(node) { Finding::Needed } else { Finding::Untried };
    plan.nodes.iter().map(finding).collect()
}

/// Whether a field came back as another value.
pub(super) fn is_wrong(node: &Node<'_>, counterpart: Option<&Spelled>) -> bool {
    counterpart.is_none_or(|other| !node.value.is_like(other) || node.value.mute() != other.mute())
}

impl Lesson<'_> {
    fn find(&mut self, id: Id, finding: Finding) -> bool {
        let is_new = self.findings[id] < finding;
        self.findings[id] = self.findings[id].max(finding);
        is_new
    }

    fn is_written(&self, id: Id) -> bool {
        self.line[id] > Presence::Absent
    }

    /// From the value that the line gave.
    pub fn of_value(&mut self, counterparts: &[Option<&Spelled>]) -> bool {
        let plan = self.plan;
        // Once a name is lost, the words after it are in the wrong commands and prove nothing.
        if plan.commands.iter().any(|command| counterparts[command.nodes.start].is_none()) {
            return false;
        }
        let mut is_new = false;
        for (id, _) in plan.fields(plan.ids()) {
            let node = &plan.nodes[id];
            let closed = plan.gates(id).filter(|gate| !self.is_written(*gate)).last();
            match (is_wrong(node, counterparts[id]), self.is_written(id), closed) {
                (true, _, Some(group)) => is_new |= self.find(group, Finding::Needed),
                (true, true, _) => is_new |= self.find(id, Finding::Avoided),
                (true, false, _) if node.is_writable() => is_new |= self.find(id, Finding::Needed),
                // That changes no line.
                (false, false, None) => _ = self.find(id, Finding::Default),
                _ => {}
            }
        }
        is_new
    }

    /// From the problems with the line: a default need not pass the checks on its own field.
    pub fn of_refusal(&mut self, error: &Error) -> bool {
        // An error has room for few problems, so each stands for all the commands of a row.
        let refused: BTreeSet<_> = (error.problems())
            .filter(|problem| problem.kind() == ErrorKind::InvalidValue)
            .filter_map(|it| Some((it.name()?, it.value().map(|it| it.as_encoded_bytes()))))
            .collect();
        let holds = |field: &Field, value: &[u8]| {
            let mut words = field.occurrences().iter().flat_map(|it| &it.words);
            value.is_empty() || words.any(|word| word.windows(value.len()).any(|it| it == value))
        };
        let mut is_new = false;
        for (id, field) in self.plan.fields(self.plan.ids()) {
            let is_refused = |(name, value): &(&str, Option<&[u8]>)| {
                *name == field.title && value.is_none_or(|value| holds(field, value))
            };
            if self.is_chosen(id) && refused.iter().any(is_refused) {
                is_new |= self.find(id, Finding::Avoided);
            }
        }
        is_new
    }

    /// From a failure alone: the next line does the opposite with each suspect.
    pub fn of_suspicion(&mut self, suspects: Suspects) -> bool {
        let mut is_new = false;
        for command in &self.plan.commands {
            for id in command.nodes.clone() {
                let node = &self.plan.nodes[id];
                let is_untried = self.findings[id] == Finding::Untried && !self.is_written(id);
                let is_missed = match (suspects, &node.kind) {
                    (Suspects::LookSet, Kind::Field(field)) => {
                        node.is_writable() && (field.looks_set)(node.value)
                    }
                    (Suspects::LookSet, Kind::Group { end, is_optional }) => {
                        *is_optional && *end > id + 1
                    }
                    (Suspects::Untried, Kind::Field(_)) => {
                        node.is_writable() && !command.relates(id)
                    }
                    _ => false,
                };
                if is_untried && is_missed {
                    is_new |= self.find(id, Finding::Needed);
                } else if self.is_chosen(id) && self.may_spoil(id, suspects) {
                    is_new |= self.find(id, Finding::Avoided);
                }
            }
        }
        is_new
    }

    fn is_chosen(&self, id: Id) -> bool {
        self.is_written(id) && self.findings[id] != Finding::Needed
    }

    fn may_spoil(&self, id: Id, suspects: Suspects) -> bool {
        let node = &self.plan.nodes[id];
        match (suspects, &node.kind) {
            (Suspects::Unruly, Kind::Field(field)) => {
                !field.is_option()
                    || field.occurrences().iter().any(|it| it.end != End::Closed)
                    || self.plan.gates(id).any(|gate| self.findings[gate] != Finding::Needed)
            }
            (Suspects::FallbackNames, Kind::Subcommand { is_fallback }) => *is_fallback,
            (Suspects::Mute, Kind::Field(_)) => node.value.mute().is_some(),
            (Suspects::Chosen, Kind::Field(_)) => true,
            _ => false,
        }
    }
}
