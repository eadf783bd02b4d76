//! What relations make a line need: sets of fields, of which any one makes a line that parses.

use super::usage;
use crate::bind::{Condition, Field, Scope};
use crate::table::{CommandFlags, FieldFlags, Tag};
use crate::value::is_off;

/// Fields that are typed together.
type Bundle<'a> = Vec<Field<'a>>;

/// The ways to meet one demand of the relations. A way of one goes with any way of another.
pub(super) type Demand<'a> = Vec<Bundle<'a>>;

/// The members of a `one_of` or an `any_of`.
type Group<'a> = Vec<Field<'a>>;

pub(super) fn is_shown(field: &Field<'_>) -> bool {
    !field.has(FieldFlags::HIDDEN)
}

/// Whether a bundle has a field, or a member of a flattened one.
fn gives<'a>(bundle: &[Field<'a>], field: Field<'a>) -> bool {
    bundle.iter().any(|given| given.and_owners().any(|it| it == field))
}

/// The ways to give a field: itself, or for a group its required members, or else any one member.
#[inline]
fn ways<'a>(scope: &'a Scope<'a>, field: Field<'a>) -> Vec<Bundle<'a>> {
    let is_needed = |member: &Field<'a>| {
        let mut between = member.frame.owners().take_while(|owner| *owner != field);
        member.has(FieldFlags::REQUIRED) && !between.any(|owner| owner.has(FieldFlags::OPTIONAL))
    };
    match Bundle::from_iter(field.leaves(scope).filter(is_needed)) {
        required if !required.is_empty() => vec![required],
        _ => field.leaves(scope).filter(is_shown).map(|member| vec![member]).collect(),
    }
}

/// The fields with a `required_if` that may hold as soon as an option with no value is typed.
#[inline]
fn required_by_name(option: Field<'_>) -> impl Iterator<Item = Field<'_>> {
    let may_hold = move |it: Condition<'_>| {
        it.field == option && it.word.is_some_and(|word| !is_off(word.as_bytes()))
    };
    let fields = option.frame.own_fields().filter(move |_| option.has(FieldFlags::FLAGGED));
    fields.filter(move |it| it.conditions(Tag::RequiredIf).any(may_hold))
}

/// A bundle with all that its fields need, and that those need.
#[inline]
fn completed<'a>(scope: &'a Scope<'a>, mut bundle: Bundle<'a>) -> Bundle<'a> {
    let mut done = 0;
    while let Some(field) = bundle.get(done).copied() {
        let present = field.frame.owners().filter(|owner| owner.has(FieldFlags::OPTIONAL));
        let needs = field.and_owners().flat_map(|it| it.needs(scope));
        for needed in needs.chain(required_by_name(field)).chain(present) {
            let is_met = gives(&bundle, needed);
            let way = ways(scope, needed).into_iter().next().unwrap_or_default();
            let is_due = |it: &Field<'a>| !is_met || it.has(FieldFlags::REQUIRED);
            let new: Bundle<'a> =
                way.into_iter().filter(|it| is_due(it) && !bundle.contains(it)).collect();
            bundle.extend(new);
        }
        done += 1;
    }
    bundle
}

/// The groups that a line with these fields lacks a member of, each kind in the order declared.
#[inline]
fn unmet<'a>(scope: &'a Scope<'a>, bundle: &[Field<'a>]) -> Vec<Group<'a>> {
    let is_there = |owner: Field<'a>| !owner.has(FieldFlags::OPTIONAL) || gives(bundle, owner);
    let frames: Vec<_> = scope.frames().filter(|frame| frame.owners().all(is_there)).collect();
    let frames = frames.into_iter().rev();
    // Kind by kind, as they would be if the flattened structs were written in place.
    let of_kind = |tag| frames.clone().flat_map(move |it| it.groups(tag));
    let groups = of_kind(Tag::OneOf).chain(of_kind(Tag::AnyOf));
    groups.filter(|group| !group.clone().any(|it| gives(bundle, it))).map(Vec::from_iter).collect()
}

/// Whether a field of one bundle cannot be given with a field of the other.
#[inline]
fn clash<'a>(scope: &'a Scope<'a>, one: &[Field<'a>], other: &[Field<'a>]) -> bool {
    one.iter()
        .flat_map(|it| it.and_owners())
        .flat_map(|it| it.rivals(scope))
        .any(|it| gives(other, it))
}

/// Each way to add to a bundle until no group is unmet, but for those that are `left` to others. An
/// optional flattened field that gets a member brings its own groups with it.
#[inline]
fn solve<'a>(scope: &'a Scope<'a>, bundle: &[Field<'a>], left: &[Group<'a>]) -> Demand<'a> {
    let Some(group) = unmet(scope, bundle).into_iter().find(|group| !left.contains(group)) else {
        return vec![bundle.to_vec()];
    };
    let mut solutions = Demand::new();
    for way in group.into_iter().flat_map(|member| ways(scope, member)) {
        let more = completed(scope, [bundle, &way].concat());
        if !clash(scope, &more[bundle.len()..], &more) {
            solutions.extend(solve(scope, &more, left));
        }
    }
    solutions
}

/// Without the ways that only repeat another, or add to it.
#[inline]
fn shortest(ways: Demand<'_>) -> Demand<'_> {
    let is_needless = |at: usize| {
        ways.iter().enumerate().any(|(other_at, other)| {
            (other.len(), other_at) < (ways[at].len(), at)
                && other.iter().all(|field| ways[at].contains(field))
        })
    };
    (0..ways.len()).filter(|at| !is_needless(*at)).map(|at| ways[at].clone()).collect()
}

/// Without the ways that would not be read as a usage line writes them, unless there are no others.
#[inline]
fn typable<'a>(scope: &'a Scope<'a>, ways: Demand<'a>, goes_on: bool) -> Demand<'a> {
    let is_positional = |field: &Field<'a>| field.has(FieldFlags::POSITIONAL);
    let place = ways.iter().flatten().copied().find(is_positional);
    let is_late = place.is_some() && place != scope.field_with(FieldFlags::POSITIONAL);
    let mut from_place = scope.fields().filter(is_positional).skip_while(|it| Some(*it) != place);
    let goes_on = goes_on || from_place.any(Field::is_always_required);
    // Under `options_first` it stands between the options and the positionals, so no choice can span both.
    let has_greedy =
        scope.listed().any(|it| it.is_always_required() && usage::is_greedy(scope, it));
    let is_typable = |way: &&Bundle<'a>| {
        let mut after_positional = way.iter().skip_while(|it| !is_late && !is_positional(it));
        let has_late_option = after_positional.any(|it| it.main_name().is_some());
        let is_out_of_turn = has_late_option || has_greedy && way.iter().any(is_positional);
        // An open list would take the word that the line goes on with.
        !(goes_on && way.iter().copied().any(usage::is_open_list)
            || is_out_of_turn && scope.has(CommandFlags::OPTIONS_FIRST))
    };
    let typable: Demand<'a> = ways.iter().filter(is_typable).cloned().collect();
    if typable.is_empty() { ways } else { typable }
}

/// An open list with `allow_dash` would take the options of a later demand. So those that may be met by one
/// come last, and all but the very last are met otherwise if they can be.
#[inline]
fn greedy_last<'a>(scope: &'a Scope<'a>, demands: Vec<Demand<'a>>) -> Vec<Demand<'a>> {
    let is_modest = |way: &Bundle<'a>| !way.iter().any(|it| usage::is_greedy(scope, *it));
    let mut ranks: [Vec<Demand<'a>>; 3] = Default::default();
    for ways in demands {
        let rank = match () {
            () if ways.iter().all(is_modest) => 0,
            () if ways.iter().any(is_modest) => 1,
            () => 2,
        };
        ranks[rank].push(ways);
    }
    let mut demands = ranks.concat();
    for ways in demands.iter_mut().rev().skip(1).filter(|ways| ways.iter().any(is_modest)) {
        ways.retain(is_modest);
    }
    demands
}

/// What a line needs beyond its required fields and `subcommand`.
#[inline]
pub(super) fn demands<'a>(scope: &'a Scope<'a>, subcommand: Option<Field<'a>>) -> Vec<Demand<'a>> {
    let mut certain: Bundle<'a> = scope.fields().filter(|it| it.is_always_required()).collect();
    certain.extend(subcommand.filter(|it| !it.is_always_required()));
    let certain = completed(scope, certain);
    let is_new = |field: &Field<'a>| !field.is_always_required() && Some(*field) != subcommand;
    let single = certain.iter().copied().filter(is_new).map(|it| vec![vec![it]]);

    let all = unmet(scope, &certain);
    let ways_for = |groups: &[Group<'a>]| {
        let left: Vec<_> = all.iter().filter(|it| !groups.contains(it)).cloned().collect();
        let added =
            |way: Bundle<'a>| way.into_iter().skip(certain.len()).filter(is_shown).collect();
        let ways = solve(scope, &certain, &left).into_iter().map(added);
        ways.filter(|way: &Bundle<'a>| !way.is_empty()).collect::<Demand<'a>>()
    };
    // Groups that share a field, or whose fields clash, are met together.
    let mut met: Vec<(Vec<Group<'a>>, Demand<'a>)> = Vec::new();
    for group in &all {
        let (mut groups, mut place) = (vec![group.clone()], met.len());
        let ways = loop {
            let ways = ways_for(&groups);
            let ours = ways.concat();
            let is_tied = |theirs: Bundle<'a>| {
                theirs.iter().any(|it| ours.contains(it)) || clash(scope, &ours, &theirs)
            };
            let Some(at) = met.iter().position(|it| is_tied(it.1.concat())) else { break ways };
            groups.extend(met.remove(at).0);
            place = place.min(at);
        };
        met.insert(place, (groups, ways));
    }
    // With a `last` list, no `--` can part an open list from the positionals.
    let is_due = |it: Field<'a>| it.is_always_required() && !it.has(FieldFlags::LAST);
    let goes_on = subcommand.is_some()
        || scope.has(CommandFlags::HAS_LAST)
            && scope.fields().with(FieldFlags::POSITIONAL).any(is_due);
    let shown = met.into_iter().map(|it| shortest(typable(scope, it.1, goes_on)));
    greedy_last(scope, single.chain(shown).collect())
}
