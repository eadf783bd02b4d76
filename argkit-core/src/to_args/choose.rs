//! Which nodes a line holds, by rule. Nothing is parsed here.

use super::findings::Finding;
use super::occurrence::End;
use super::plan::{Command, Id, Kind, Plan, Presence};
use super::stretch::Stretch;

/// Groups that overlap can make a choice as hard as any puzzle, so one search gives up after so many dead ends.
const MOST_DEAD_ENDS: usize = 4096;

/// How much a line is to hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Extent {
    /// Only what a value cannot be built without, so that every other field shows its default.
    Barest,
    /// Also what the relations need, and what is wanted.
    Whole,
}

/// How far each node is on the line.
pub(super) fn choose(plan: &Plan<'_>, findings: &[Finding], extent: Extent) -> Vec<Presence> {
    let mut line = vec![Presence::Absent; plan.nodes.len()];
    for (place, command) in plan.commands.iter().enumerate() {
        let is_reached = plan.nodes[command.nodes.start].holder.is_none_or(|menu| {
            let is_implied = command.named_by.is_some();
            let parent = plan.and_holders(menu).last().filter(|_| is_implied);
            line[parent.unwrap_or(menu)] > Presence::Absent
        });
        if is_reached {
            let (line, undo) = (&mut line[..], Vec::new());
            Choice { plan, findings, extent, command, line, undo, dead_ends: 0 }.make(place);
        }
    }
    line
}

/// The choice for one command.
struct Choice<'a> {
    plan: &'a Plan<'a>,
    findings: &'a [Finding],
    extent: Extent,
    command: &'a Command,
    line: &'a mut [Presence],
    /// Each node that was raised, with what it was before.
    undo: Vec<(Id, Presence)>,
    dead_ends: usize,
}

/// Whether what the line asks for may be met with a node that is better avoided.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Urgency {
    Must,
    May,
}

impl Choice<'_> {
    fn make(&mut self, place: usize) {
        let (plan, ids) = (self.plan, self.command.nodes.clone());
        self.line[ids.start] = Presence::Written;
        self.write_needed();
        self.name_subcommand();
        // If that fails, the parse says which relation is broken.
        if !self.meet_demands(Urgency::Must) {
            return;
        }
        for id in ids.clone() {
            let is_wanted = match &plan.nodes[id].kind {
                Kind::Field(field) => field.is_wanted && self.extent == Extent::Whole,
                Kind::Subcommand { is_fallback } => *is_fallback,
                _ => false,
            };
            if is_wanted && self.line[id] == Presence::Absent {
                self.write_one_of(&[id], Presence::Written, Urgency::May);
            }
        }
        let stretch = Stretch::of(plan, self.command, self.line);
        if stretch.is_left_open(self.command, plan.commands.get(place + 1)) {
            let closers = plan.fields(ids).filter(|(_, field)| {
                field.is_option()
                    && field.occurrences().last().is_some_and(|it| it.end == End::Closed)
            });
            let closers: Vec<Id> = closers.map(|(id, _)| id).collect();
            self.write_one_of(&closers, Presence::Written, Urgency::May);
        }
    }

    fn raise(&mut self, id: Id, presence: Presence) {
        for id in self.plan.and_holders(id) {
            if self.line[id] < presence {
                self.undo.push((id, std::mem::replace(&mut self.line[id], presence)));
            }
        }
    }

    fn undo_after(&mut self, raised: usize) {
        self.undo.drain(raised..).rev().for_each(|(id, before)| self.line[id] = before);
    }

    /// One that conflicts with what is needed can only be its field's default, and is left out.
    fn name_subcommand(&mut self) {
        let is_named = |id: &Id| self.plan.nodes[*id].is_named_subcommand();
        if let Some(id) = self.command.nodes.clone().find(is_named) {
            let (raised, had_conflict) = (self.undo.len(), self.has_conflict());
            self.raise(id, Presence::Given);
            self.write_needed();
            if self.has_conflict() && !had_conflict {
                self.undo_after(raised);
            }
        }
    }

    /// Writes what is needed wherever its gate is open. That leaves no choice.
    fn write_needed(&mut self) {
        loop {
            let raised = self.undo.len();
            for id in self.command.nodes.clone() {
                let node = &self.plan.nodes[id];
                let is_needed =
                    self.findings[id] == Finding::Needed && self.line[node.gate] > Presence::Absent;
                match node.kind {
                    Kind::Group { .. } if is_needed => self.raise(id, Presence::Written),
                    _ if is_needed => self.raise(id, node.presence()),
                    _ => {}
                }
            }
            if self.undo.len() == raised {
                return;
            }
        }
    }

    /// The first demand that the line does not meet: the nodes that would, and how far they must go.
    fn unmet(&self) -> Option<(Vec<Id>, Presence)> {
        let has = |id: Id, presence| self.line[id] >= presence;
        let mut demands = (self.command.demands.iter())
            .filter(|it| it.presence == Presence::Written || self.extent == Extent::Whole);
        let demand = demands
            .find(|it| has(it.by.0, it.by.1) && !it.any_of.iter().any(|id| has(*id, it.presence)));
        // A group is there only through a member.
        let is_hollow = |id: &Id| {
            matches!(self.plan.nodes[*id].kind, Kind::Group { .. })
                && has(*id, Presence::Written)
                && !self.leaves(*id).any(|member| has(member, Presence::Written))
        };
        match demand {
            Some(demand) => Some((demand.any_of.clone(), demand.presence)),
            None => Some((vec![self.command.nodes.clone().rfind(is_hollow)?], Presence::Written)),
        }
    }

    /// The node, or the members of a group, that have words of their own.
    fn leaves(&self, id: Id) -> impl Iterator<Item = Id> {
        let end = if let Kind::Group { end, .. } = self.plan.nodes[id].kind { end } else { id + 1 };
        (id..end).filter(|id| self.plan.nodes[*id].is_writable())
    }

    fn has_conflict(&self) -> bool {
        let is_given = |id: &&Id| self.line[**id] == Presence::Given;
        self.command.rivals.iter().any(|rivals| rivals.iter().filter(is_given).count() > 1)
    }

    fn meet_demands(&mut self, urgency: Urgency) -> bool {
        !self.has_conflict()
            && self.unmet().is_none_or(|(ids, presence)| self.write_one_of(&ids, presence, urgency))
    }

    /// Writes the best of `ids` with all that it demands, or leaves the line as it was.
    fn write_one_of(&mut self, ids: &[Id], presence: Presence, urgency: Urgency) -> bool {
        let leaves = ids.iter().flat_map(|id| self.leaves(*id));
        let mut leaves: Vec<Id> = leaves
            .filter(|id| self.plan.nodes[*id].presence() >= presence)
            .filter(|id| urgency == Urgency::Must || self.findings[*id] != Finding::Avoided)
            .collect();
        leaves.sort_by_cached_key(|id| self.drawbacks(*id));
        for id in leaves {
            let raised = self.undo.len();
            self.raise(id, self.plan.nodes[id].presence());
            self.write_needed();
            if self.meet_demands(urgency) {
                return true;
            }
            self.undo_after(raised);
            self.dead_ends += 1;
            if self.dead_ends > MOST_DEAD_ENDS {
                break;
            }
        }
        false
    }

    /// What speaks against writing a node that the line could do without, the gravest first.
    fn drawbacks(&self, id: Id) -> [bool; 4] {
        let field = self.plan.nodes[id].field();
        [
            self.findings[id] == Finding::Avoided,
            field.is_some_and(|field| field.is_constant),
            field.is_some_and(|field| !field.is_wanted),
            self.plan.and_holders(id).any(|id| self.command.relates(id)),
        ]
    }
}
