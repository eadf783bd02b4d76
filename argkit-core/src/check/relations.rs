//! `requires`, `conflicts` and the groups.

use crate::bind::{Field, Presence, Scope};
use crate::layer::Sources;
use crate::layer::outside::name_of_source;
use crate::report::relation::{AnyOf, Given, RelationProblem};
use crate::table::{CommandFlags, FieldFlags, Tag};
use crate::value::Origin;

pub(crate) struct Checks {
    pub(super) conflicts: fn(&mut Sources<'_, '_>, &Scope<'_>),
    pub(super) requirements: fn(&mut Sources<'_, '_>, &Scope<'_>),
}

pub(crate) const PART: Checks = Checks { conflicts, requirements };

fn is_given(field: &Field<'_>) -> bool {
    field.seen().is_given()
}

fn conflicts(sources: &mut Sources<'_, '_>, scope: &Scope<'_>) {
    let mut check = Check { sources, scope };
    for frame in scope.frames().filter(|frame| frame.is_present()) {
        for field in frame.own_fields().filter(is_given) {
            let later = field.conflicts().filter(|rival| rival.place() > field.place());
            later.filter(is_given).for_each(|rival| check.conflict(field, rival));
        }
        for group in frame.groups(Tag::OneOf) {
            let given = group.filter(is_given);
            if let Some(first) = given.clone().min_by_key(|member| member.seen().index) {
                let is_news = |other: &Field<'_>| {
                    *other != first && !first.conflicts().any(|it| it == *other)
                };
                given.filter(is_news).for_each(|other| check.conflict(first, other));
            }
        }
    }
}

fn requirements(sources: &mut Sources<'_, '_>, scope: &Scope<'_>) {
    let mut check = Check { sources, scope };
    for frame in scope.frames().filter(|frame| frame.is_present()) {
        for field in frame.own_fields().filter(is_given) {
            field.related(Tag::Requires).for_each(|needed| check.requirement(field, needed));
        }
        for group in frame.groups(Tag::OneOf).filter(|_| !frame.may_have_none()) {
            check.some_member(RelationProblem::NoneOfOne, group);
        }
        for group in frame.groups(Tag::AnyOf) {
            check.some_member(RelationProblem::NoneOfAny, group);
        }
        for group in frame.groups(Tag::AllOrNone) {
            if let Some(given) = group.clone().find(is_given) {
                group.for_each(|needed| check.requirement(given, needed));
            }
        }
    }
}

struct Check<'c, 's, 'r, 'a> {
    sources: &'c mut Sources<'s, 'r>,
    scope: &'a Scope<'a>,
}

/// The option that made a field count as given, and the variable or the file that it came from.
struct Cause<'a>(Field<'a>, Vec<u8>);

impl Cause<'_> {
    fn given(&self) -> Given<'_> {
        let seen = self.0.seen();
        Given { field: self.0, origin: Origin::new(seen.layer, &self.1, seen.index as usize) }
    }
}

impl<'a> Check<'_, '_, '_, 'a> {
    fn cause(&mut self, field: Field<'a>) -> Cause<'a> {
        let cause = field.leaves(self.scope).find(is_given).unwrap_or(field);
        Cause(cause, name_of_source(self.sources, cause))
    }

    fn is_excused(&self, field: Field<'a>) -> bool {
        field.leaves(self.scope).any(|leaf| leaf.seen().presence == Presence::Excused)
    }

    #[cold]
    fn conflict(&mut self, one: Field<'a>, other: Field<'a>) {
        let mut causes = [self.cause(one), self.cause(other)];
        causes.sort_by_key(|cause| cause.0.seen().index);
        let [earlier, later] = causes.each_ref().map(Cause::given);
        let origin = later.origin.start_on_line().map_or(Origin::NOWHERE, Origin::line);
        self.sources.report.add(self.scope, &origin, &RelationProblem::Conflict { later, earlier });
        let members = one.leaves(self.scope).chain(other.leaves(self.scope));
        members.filter(|member| !member.is_always_required()).for_each(Field::excuse);
    }

    fn requirement(&mut self, field: Field<'a>, needed: Field<'a>) {
        // One that is required by itself has been missed already.
        if !is_given(&needed) && !needed.has(FieldFlags::REQUIRED) && !self.is_excused(needed) {
            let (cause, leaves) = (self.cause(field), needed.leaves(self.scope));
            let fact = RelationProblem::Unmet {
                given: cause.given(),
                needed: AnyOf(leaves.clone().collect()),
            };
            self.sources.report.add(self.scope, &Origin::NOWHERE, &fact);
            leaves.for_each(Field::excuse);
        }
    }

    /// Reports a group of which nothing is given.
    fn some_member(
        &mut self,
        fact: fn(AnyOf<'a>) -> RelationProblem<'a>,
        mut group: impl Iterator<Item = Field<'a>> + Clone,
    ) {
        if !group.clone().any(|member| is_given(&member) || self.is_excused(member)) {
            let leaves = group.clone().flat_map(|member| member.leaves(self.scope));
            self.sources.report.add(self.scope, &Origin::NOWHERE, &fact(AnyOf(leaves.collect())));
            // A relation that names the whole `OneOf` would miss it again.
            group
                .find(|it| it.frame.head.flags.has(CommandFlags::ONE_OF))
                .inspect(|it| it.excuse());
        }
    }
}
