//! Which source each field of one command comes from, by the manual and the laws.

use std::collections::BTreeMap;

use model::{Body, Field, Form, Member, Relation, Value};

use crate::case::Values;

/// A source's place among the line, the variables and the file. The least wins.
pub type Rank = usize;
const LINE: Rank = 0;

/// A rule, with the fields that each of its members stands for.
pub struct Bond<'a> {
    pub relation: Relation,
    pub members: Vec<Vec<&'a Field>>,
}

impl<'a> Bond<'a> {
    /// The rules that `body` itself has. A `OneOf` is one.
    pub fn own(body: &'a Body) -> Vec<Self> {
        let fields = |name: &String| {
            body.members.iter().find(|it| it.name() == name).expect("a rule names members").fields()
        };
        if body.form == Form::OneOf {
            let members = body.members.iter().map(Member::fields).collect();
            return vec![Self { relation: Relation::OneOf, members }];
        }
        let bonds = body.rules.iter().map(|rule| Self {
            relation: rule.relation,
            members: rule.members.iter().map(fields).collect(),
        });
        bonds.collect()
    }

    /// All that hold within one command.
    pub fn of_command(body: &'a Body) -> Vec<Self> {
        let fields = body.fields();
        let by_name = fields.iter().filter_map(|field| {
            let link = field.link.as_ref()?;
            let other = fields.iter().find(|it| it.name == link.field)?;
            Some(Self { relation: link.relation, members: vec![vec![field], vec![other]] })
        });
        by_name.chain(Self::all(body)).collect()
    }

    fn all(body: &'a Body) -> Vec<Self> {
        let inner = body.members.iter().flat_map(|member| match member {
            Member::Flatten(flatten) => Self::all(&flatten.body),
            _ => Vec::new(),
        });
        inner.chain(Self::own(body)).collect()
    }

    /// The fields that `field` cannot be given with.
    pub fn rivals(&self, field: &Field) -> Vec<&'a Field> {
        let has_it = |member: &Vec<&Field>| member.iter().any(|it| it.name == field.name);
        if !self.relation.excludes() || !self.members.iter().any(has_it) {
            return Vec::new();
        }
        self.members.iter().filter(|member| !has_it(member)).flatten().copied().collect()
    }

    /// Each member that needs another, with that other.
    pub fn needs(&self) -> Vec<(&[&'a Field], &[&'a Field])> {
        let (one, other) = (&self.members[0][..], &self.members[1][..]);
        match self.relation {
            Relation::Requires => vec![(one, other)],
            Relation::AllOrNone => vec![(one, other), (other, one)],
            _ => Vec::new(),
        }
    }
}

#[derive(Default)]
pub struct Layers<'a> {
    chosen: BTreeMap<&'a str, (Rank, &'a Value)>,
    /// The fields that were given and gave way, each with the source that they gave way to.
    gave_way: BTreeMap<&'a str, Rank>,
    /// Neither the manual nor a law says what comes of these sources.
    pub is_open: bool,
}

impl<'a> Layers<'a> {
    /// `afar` gives the highest source in which another command has a rival of a field.
    pub fn new(
        body: &'a Body,
        sources: &[&'a Values],
        afar: &dyn Fn(&Field) -> Option<Rank>,
    ) -> Self {
        let (mut layers, bonds) = (Self::default(), Bond::of_command(body));
        let mut waiting = body.fields();
        for (rank, source) in sources.iter().enumerate() {
            waiting.retain(|field| {
                let value = source.get(&field.name);
                value.map(|value| layers.offer(field, value, rank, &bonds, afar(field))).is_none()
            });
        }
        let needs: Vec<_> = bonds.iter().flat_map(Bond::needs).collect();
        while needs.iter().any(|(needer, needed)| layers.take_along(needer, needed)) {}
        layers
    }

    fn offer(
        &mut self,
        field: &'a Field,
        value: &'a Value,
        rank: Rank,
        bonds: &[Bond<'a>],
        afar: Option<Rank>,
    ) {
        let rivals: Vec<_> = bonds.iter().flat_map(|bond| bond.rivals(field)).collect();
        match self.rank(&rivals).into_iter().chain(afar).min().filter(|winner| *winner < rank) {
            None => drop(self.chosen.insert(&field.name, (rank, value))),
            Some(winner) if value.is_given => drop(self.gave_way.insert(&field.name, winner)),
            // What is off conflicts with nothing, so it may as well stay as go.
            Some(_) => self.is_open |= Some(field.shown(value)) != field.shown_when_absent(),
        }
    }

    /// Drops `needer` if what it needs gave way to a source above them both. Says whether it did.
    fn take_along(&mut self, needer: &[&'a Field], needed: &[&'a Field]) -> bool {
        let winner = needed.iter().filter_map(|it| self.gave_way.get(&*it.name)).min().copied();
        let (Some(rank), Some(winner), None) = (self.rank(needer), winner, self.rank(needed))
        else {
            return false;
        };
        if rank <= winner {
            // The line never gives way, but a variable might.
            self.is_open |= rank != LINE;
            return false;
        }
        // A member that is off needs nothing, so it stays.
        for field in needer {
            if self.is_given(&[field]) {
                self.chosen.remove(&*field.name);
                self.gave_way.insert(&field.name, winner);
            }
        }
        true
    }

    /// The highest source in which one of `fields` is given.
    fn rank(&self, fields: &[&Field]) -> Option<Rank> {
        let chosen = fields.iter().filter_map(|field| self.chosen.get(&*field.name));
        chosen.filter(|(_, value)| value.is_given).map(|(rank, _)| *rank).min()
    }

    pub fn is_given(&self, fields: &[&Field]) -> bool {
        self.rank(fields).is_some()
    }

    pub fn value(&self, field: &Field) -> Option<&'a Value> {
        self.chosen.get(&*field.name).map(|(_, value)| *value)
    }
}
