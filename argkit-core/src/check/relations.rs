//! `requires`, `required_if`, `conflicts` and the groups.

use crate::bind::{Condition, Field, Presence, Scope};
use crate::layer::outside::name_of_source;
use crate::layer::{Due, Sources};
use crate::report::Report;
use crate::report::declaration::DeclarationProblem;
use crate::report::relation::{AnyOf, Given, RelationProblem};
use crate::table::{CommandFlags, FieldFlags, Tag};
use crate::value::{Layer, Origin};

pub(crate) struct Checks {
    pub(super) conflicts: fn(&mut Sources<'_, '_>, &Scope<'_>),
    pub(super) requirements: fn(&mut Sources<'_, '_>, &Scope<'_>),
}

pub(crate) const PART: Checks = Checks { conflicts, requirements };

fn is_given(field: &Field<'_>) -> bool {
    field.seen().is_given()
}

/// On the line an override has left only one of its two. Another source has no order to go by.
const EXCLUSIONS: [Tag; 2] = [Tag::Conflicts, Tag::Overrides];

#[inline]
fn conflicts(sources: &mut Sources<'_, '_>, scope: &Scope<'_>) {
    let mut pairs = Vec::new();
    let mut check = Check { sources, scope };
    for frame in scope.frames().filter(|frame| frame.is_present()) {
        for field in frame.own_fields().filter(is_given) {
            for rival in EXCLUSIONS.into_iter().flat_map(|tag| field.related(scope, tag)) {
                if !scope.owns(rival) {
                    check.put_off(field, rival, false);
                } else if is_given(&rival) {
                    pairs.push((field, rival));
                }
            }
        }
        for group in frame.groups(Tag::OneOf).chain(frame.groups(Tag::AtMostOne)) {
            let given = group.filter(is_given);
            if let Some(first) = given.clone().min_by_key(|member| member.seen().index) {
                pairs.extend(given.filter(|other| *other != first).map(|other| (first, other)));
            }
        }
    }
    for (place, &(one, other)) in pairs.iter().enumerate() {
        if !pairs[..place].iter().any(|pair| [(one, other), (other, one)].contains(pair)) {
            let given = check.given(one);
            check.conflict(given, other);
            check.excuse_members(one);
        }
    }
    for (given, rival) in check.take_dues(false) {
        if is_given(&rival) {
            check.conflict(given, rival);
        }
    }
}

#[inline]
fn requirements(sources: &mut Sources<'_, '_>, scope: &Scope<'_>) {
    let mut check = Check { sources, scope };
    for frame in scope.frames().filter(|frame| frame.is_present()) {
        for field in frame.own_fields() {
            if is_given(&field) {
                field.related(scope, Tag::Requires).for_each(|it| check.requirement(field, it));
            }
            report_flaws(check.sources.report, scope, field, |it| it.seen().is_set());
            if let Some(condition) = field.conditions(Tag::RequiredIf).find(Condition::is_given) {
                check.conditional(field, condition);
            }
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
    for (given, needed) in check.take_dues(true) {
        if check.is_missed(needed) {
            check.miss(given, needed);
        }
    }
}

/// What the compiler could not check is never passed over in silence, where a field `matters`.
#[inline]
pub(crate) fn report_flaws<'a>(
    report: &mut Report<'_>,
    scope: &'a Scope<'a>,
    field: Field<'a>,
    matters: fn(Field<'_>) -> bool,
) {
    for name in field.loose_ends(scope).filter(|_| matters(field)) {
        let field = field.leaves(scope).next().unwrap_or(field);
        report.add(scope, &Origin::NOWHERE, &DeclarationProblem::NoSuchOption { field, name });
    }
    let conditions = field.conditions(Tag::RequiredIf).chain(field.conditions(Tag::DefaultIf));
    for condition in conditions.filter(|it| matters(it.field) && it.wanted().is_none()) {
        if let Condition { field, word: Some(word) } = condition {
            report.add(scope, &Origin::NOWHERE, &DeclarationProblem::NoSuchValue { field, word });
        }
    }
}

struct Check<'c, 's, 'r, 'a> {
    sources: &'c mut Sources<'s, 'r>,
    scope: &'a Scope<'a>,
}

impl<'a> Check<'_, '_, '_, 'a> {
    /// The option that made a field count as given, and where it came from.
    #[inline]
    fn given(&mut self, field: Field<'a>) -> Given {
        let cause = field.leaves(self.scope).find(is_given).unwrap_or(field);
        Given::new(cause, &name_of_source(self.sources, cause))
    }

    /// Leaves a relation to the command above, whose global `other` is.
    #[inline]
    fn put_off(&mut self, field: Field<'a>, other: Field<'a>, is_needed: bool) {
        let (depth, given) = (other.frame.link.opening.depth, self.given(field));
        let name = other.main_name().map_or("", |name| name.declared());
        let due = Due { depth, name, is_needed, given };
        // The steps of a row may each leave the same, and every later step would go through them all.
        if !self.sources.dues.iter().any(|it| it.is_like(&due)) {
            self.sources.dues.push(due);
        }
    }

    /// Those of one kind that were left to this command, each with its global.
    #[inline]
    fn take_dues(&mut self, is_needed: bool) -> Vec<(Given, Field<'a>)> {
        let mut own = Vec::new();
        for due in std::mem::take(self.sources.dues) {
            match due.target(self.scope).filter(|_| due.is_needed == is_needed) {
                Some(global) => own.push((due.given, global)),
                None => self.sources.dues.push(due),
            }
        }
        own
    }

    fn is_excused(&self, field: Field<'a>) -> bool {
        field.leaves(self.scope).any(|leaf| leaf.seen().presence == Presence::Excused)
    }

    fn excuse_members(&self, field: Field<'a>) {
        field.leaves(self.scope).filter(|it| !it.is_always_required()).for_each(Field::excuse);
    }

    #[cold]
    #[inline]
    fn conflict(&mut self, one: Given, other: Field<'a>) {
        let mut both = [one, self.given(other)];
        both.sort_by_key(|given| given.index);
        let [earlier, later] = both;
        let origin =
            if later.layer == Layer::Line { Origin::line(later.index) } else { Origin::NOWHERE };
        self.sources.report.add(self.scope, &origin, &RelationProblem::Conflict { later, earlier });
        self.excuse_members(other);
    }

    /// One that is required by itself has been missed already.
    fn is_missed(&self, needed: Field<'a>) -> bool {
        let is_required = needed.has(FieldFlags::REQUIRED) && needed.frame.is_present();
        !is_given(&needed) && !is_required && !self.is_excused(needed)
    }

    #[inline]
    fn requirement(&mut self, field: Field<'a>, needed: Field<'a>) {
        if !self.scope.owns(needed) {
            self.put_off(field, needed, true);
        } else if self.is_missed(needed) {
            let given = self.given(field);
            self.miss(given, needed);
        }
    }

    #[inline]
    fn miss(&mut self, given: Given, needed: Field<'a>) {
        let leaves = needed.leaves(self.scope);
        let fact = RelationProblem::Unmet { given, needed: AnyOf(leaves.clone().collect()) };
        self.sources.report.add(self.scope, &Origin::NOWHERE, &fact);
        leaves.for_each(Field::excuse);
    }

    /// A required collection is never empty.
    #[inline]
    fn conditional(&mut self, field: Field<'a>, condition: Condition<'a>) {
        if self.is_missed(field) || field.seen().presence == Presence::Empty {
            let (given, word) = (self.given(condition.field), condition.word.unwrap_or(""));
            let needed = AnyOf(field.leaves(self.scope).collect());
            let fact = RelationProblem::RequiredIf { needed, given, word };
            self.sources.report.add(self.scope, &Origin::NOWHERE, &fact);
            field.leaves(self.scope).for_each(Field::excuse);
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
