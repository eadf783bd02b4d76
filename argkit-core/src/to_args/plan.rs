//! All that could be written of a value, as plain data.

use std::ops::Range;

use super::occurrence::Occurrence;
use crate::report::unwritable::Reason;
use crate::value::spell::Spelled;

/// A node's place in [`Plan::nodes`].
pub(super) type Id = usize;

#[derive(Default)]
pub(super) struct Plan<'v> {
    /// Each comes after the one that holds it.
    pub nodes: Vec<Node<'v>>,
    /// In the order of the line.
    pub commands: Vec<Command>,
}

/// One command's stretch of the line.
#[derive(Default)]
pub(super) struct Command {
    /// Its own node, and then those of its fields.
    pub nodes: Range<Id>,
    /// The place of the command above it.
    pub parent: Option<usize>,
    /// The subcommand's name, or all the words of an external one.
    pub lead: Vec<Vec<u8>>,
    /// The node that says whether the name is written, if it may be left out.
    pub named_by: Option<Id>,
    pub is_external: bool,
    /// An option may not follow a positional, or not in every environment.
    pub has_options_first: bool,
    /// The line ends in this command or in one under it, where its globals are still read.
    pub reaches_end: bool,
    pub demands: Vec<Demand>,
    /// Sets of which no two are given.
    pub rivals: Vec<Vec<Id>>,
}

/// A part of the value: a command, or one of its fields.
pub(super) struct Node<'v> {
    pub kind: Kind,
    pub value: &'v Spelled,
    /// The node that holds it, and the steps from that one's value to its own.
    pub holder: Option<Id>,
    pub steps: Vec<usize>,
    /// The nearest optional group above it, or else its command. It is read only once that is there.
    pub gate: Id,
}

pub(super) enum Kind {
    Command,
    /// A flattened field, whose members are the nodes up to `end`.
    Group {
        end: Id,
        is_optional: bool,
    },
    /// A `subcommand` field that holds one or more. It is written by naming the first.
    Subcommand {
        is_fallback: bool,
    },
    Field(Field),
}

pub(super) struct Field {
    pub title: String,
    pub role: Role,
    pub occurrences: Result<Vec<Occurrence>, Reason>,
    /// How it stands once it is written.
    pub presence: Presence,
    pub is_required: bool,
    /// It is better written than left to its default: a variable could change that, or it was given.
    pub is_wanted: bool,
    /// Whether a value is not what help shows as the default. That is only a hint, as `0x10` is not
    /// `16`. It is asked seldom, as the text of a computed default is kept for good.
    pub looks_set: Box<dyn Fn(&Spelled) -> bool>,
    /// Its word stores one value, which need not be this one.
    pub is_constant: bool,
    pub is_secret: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Option,
    Global,
    Positional,
    /// A positional that only a `--` can end.
    List,
    Rest,
    /// The list of unknown words. So many of them, at its start, are written among the options.
    Unknown {
        options: usize,
    },
}

/// How far a node is on a line.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Presence {
    Absent,
    /// There, but not for a relation: a switch set to false, or a group that has only such.
    Written,
    Given,
}

/// Once the node in `by` is that far, one of `any_of` must reach `presence`.
pub(super) struct Demand {
    pub by: (Id, Presence),
    pub any_of: Vec<Id>,
    pub presence: Presence,
}

impl<'v> Plan<'v> {
    /// The fields among `ids`.
    pub fn fields(&self, ids: Range<Id>) -> impl Iterator<Item = (Id, &Field)> + Clone {
        ids.filter_map(|id| Some((id, self.nodes[id].field()?)))
    }

    pub fn ids(&self) -> Range<Id> {
        0..self.nodes.len()
    }

    /// The node, and each that holds it in its command.
    pub fn and_holders(&self, id: Id) -> impl Iterator<Item = Id> {
        std::iter::successors(Some(id), |id| match self.nodes[*id].kind {
            Kind::Command => None,
            _ => self.nodes[*id].holder,
        })
    }

    /// The optional groups above a node, the nearest first.
    pub fn gates(&self, id: Id) -> impl Iterator<Item = Id> {
        let is_gate =
            |id: &Id| matches!(self.nodes[*id].kind, Kind::Group { is_optional: true, .. });
        self.and_holders(id).skip(1).filter(is_gate)
    }

    /// What another value has in the place of each node.
    pub fn counterparts<'o>(&self, other: &'o Spelled) -> Vec<Option<&'o Spelled>> {
        let mut all: Vec<Option<&Spelled>> = Vec::with_capacity(self.nodes.len());
        for node in &self.nodes {
            let holder = node.holder.map_or(Some(other), |holder| all[holder]);
            all.push(holder.and_then(|holder| holder.at(&node.steps)));
        }
        all
    }
}

impl Node<'_> {
    pub fn field(&self) -> Option<&Field> {
        if let Kind::Field(field) = &self.kind { Some(field) } else { None }
    }

    /// What writing this very node makes of it. `Absent` if it has no words of its own.
    pub fn presence(&self) -> Presence {
        match &self.kind {
            Kind::Field(field) if field.occurrences.is_ok() => field.presence,
            Kind::Subcommand { .. } => Presence::Given,
            _ => Presence::Absent,
        }
    }

    /// Whether it holds a subcommand that only its name can start.
    pub fn is_named_subcommand(&self) -> bool {
        matches!(self.kind, Kind::Subcommand { is_fallback: false })
    }

    pub fn is_writable(&self) -> bool {
        self.presence() > Presence::Absent
    }
}

impl Field {
    pub fn occurrences(&self) -> &[Occurrence] {
        self.occurrences.as_deref().unwrap_or(&[])
    }

    pub fn is_option(&self) -> bool {
        matches!(self.role, Role::Option | Role::Global)
    }

    pub fn is_positional(&self) -> bool {
        matches!(self.role, Role::Positional | Role::List | Role::Rest)
    }
}

impl Command {
    /// Whether a relation names this node.
    pub fn relates(&self, id: Id) -> bool {
        let mut relations = self.demands.iter().filter(|it| it.presence == Presence::Given);
        relations.any(|it| it.by == (id, Presence::Given) || it.any_of.contains(&id))
            || self.rivals.iter().any(|rivals| rivals.contains(&id))
    }
}
