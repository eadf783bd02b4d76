//! All the arguments of one command, among which clap's relations reach, and the rules found for them.

use std::collections::BTreeSet;

use crate::find::Place;
use crate::read::{Command, Edge, Field, Group, Key, Member, Role, Wrap};

/// Something that the part at `at` is to say.
#[derive(Clone, PartialEq)]
pub struct Rule {
    pub at: Place,
    pub says: Says,
}

#[derive(Clone, PartialEq)]
pub enum Says {
    Entry(String),
    /// One more target of `conflicts`, `requires` or `overrides`.
    Target(&'static str, String),
    /// One more arm of the `match` that `validate` is.
    Arm(String),
}

pub struct Whole<'w, 'a> {
    pub top: &'w Command<'a>,
    /// Its own fields, and after them the globals above it.
    pub members: Vec<Member<'a>>,
    pub own: usize,
    pub groups: Vec<Group<'a>>,
    /// The pairs that are not given together, the lower first.
    pub conflicts: BTreeSet<(usize, usize)>,
    pub rules: Vec<Rule>,
}

impl<'w, 'a> Whole<'w, 'a> {
    pub fn new(top: &'w Command<'a>) -> Self {
        let mut members = top.members();
        let own = members.len();
        members.extend(
            top.globals_above().into_iter().map(|field| Member { field, through: Vec::new() }),
        );
        let mut nodes = top.model.below(top.node, |edge| edge == Edge::FlattenField);
        nodes.extend(top.model.above(top.node, |edge| edge == Edge::Payload).into_iter().skip(1));
        let groups =
            Command::groups(&Vec::from_iter(nodes.into_iter().map(|node| top.other(node))));
        Self { top, members, own, groups, conflicts: BTreeSet::new(), rules: Vec::new() }
    }

    pub fn field(&self, member: usize) -> &Field<'a> {
        &self.members[member].field
    }

    pub fn arguments(&self) -> Vec<usize> {
        (0..self.own).filter(|at| self.field(*at).is_argument()).collect()
    }

    /// The argument with this id, or those of the group. An id that no field has is under a `cfg`.
    pub fn named(&self, id: &str) -> Vec<usize> {
        match (self.argument(id), self.groups.iter().position(|group| group.id == id)) {
            (None, Some(group)) => self.members_of(group),
            (found, _) => Vec::from_iter(found),
        }
    }

    fn argument(&self, id: &str) -> Option<usize> {
        self.members.iter().position(|it| it.field.id == id && it.field.is_argument())
    }

    pub fn members_of(&self, group: usize) -> Vec<usize> {
        self.groups[group].members.iter().filter_map(|id| self.argument(id)).collect()
    }

    /// The flattened fields that lead to a member, and then itself.
    pub fn path(&self, member: usize) -> Vec<usize> {
        let index = |field: &Field<'_>| {
            self.members.iter().position(|it| it.field.part.place() == field.part.place())
        };
        self.members[member].through.iter().filter_map(index).chain([member]).collect()
    }

    pub fn are_siblings(&self, one: usize, other: usize) -> bool {
        let holder =
            |member: usize| self.members[member].through.last().map(|field| field.part.place());
        one < self.own && other < self.own && holder(one) == holder(other)
    }

    /// The struct or the variant that has this field.
    pub fn holder(&self, member: usize) -> Command<'a> {
        let inner = self.members[member].through.last().and_then(|field| self.top.inside(field));
        inner.unwrap_or_else(|| self.top.other(self.top.node))
    }

    /// What a relation on `from` calls `to`.
    pub fn name(&self, from: usize, to: usize) -> Option<String> {
        match self.are_siblings(from, to) {
            true => Some(self.field(to).part.ident.to_string()),
            false => {
                Some(format!("{:?}", self.field(to).option_name()?)).filter(|_| from < self.own)
            }
        }
    }

    /// What stands for a member that its own struct cannot do without: the `Option` around that struct.
    pub fn absent_with(&self, member: usize) -> Option<usize> {
        if !self.field(member).is_always_required() {
            return Some(member);
        }
        self.path(member).into_iter().rfind(|at| {
            self.field(*at).role == Role::Flatten && self.field(*at).wrap == Wrap::Option
        })
    }

    /// What a message calls a member.
    pub fn title(&self, member: usize) -> String {
        match self.field(member) {
            field if field.role == Role::Subcommand => "a subcommand".to_owned(),
            field if field.role == Role::Flatten => {
                let inside =
                    self.arguments().into_iter().filter(|it| self.path(*it).contains(&member));
                Vec::from_iter(inside.map(|it| self.title(it))).join(" or ")
            }
            field => {
                field.option_name().unwrap_or_else(|| format!("<{}>", field.id.to_uppercase()))
            }
        }
    }

    pub fn conflict(&self, one: usize, other: usize) -> bool {
        self.conflicts.contains(&(one.min(other), one.max(other)))
    }

    pub fn overrides(&self, one: usize, other: usize) -> bool {
        let does = |one: usize, other: usize| {
            self.field(one).settings.texts(Key::Overrides).any(|id| id == self.field(other).id)
        };
        does(one, other) || does(other, one)
    }

    pub fn says(&self, key: Key) -> bool {
        self.top.kin().iter().any(|command| command.settings.has(key))
    }

    pub fn add(&mut self, at: Place, says: Says) {
        let rule = Rule { at, says };
        if !self.rules.contains(&rule) {
            self.rules.push(rule);
        }
    }

    pub fn add_to(&mut self, member: usize, says: Says) {
        self.add(self.field(member).part.place(), says);
    }
}
