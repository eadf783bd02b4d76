//! How relations show in help: as notes, and as what the usage line cannot do without.

use super::label::{Label, Title, When};
use super::notes::{Length, Notes};
use super::parts::Relations;
use crate::bind::{Field, Scope};
use crate::layout::mark::{FILLED, PLACEHOLDER};
use crate::styled::Styled;
use crate::table::{FieldFlags, Tag};

pub(crate) const PART: Relations = Relations { notes, has_notes, usage, in_place };

/// What has a place of its own in the line.
const PLACED: FieldFlags = FieldFlags::POSITIONAL.or(FieldFlags::SUBCOMMAND);

fn has_notes<'a>(scope: &'a Scope<'a>, field: Field<'a>) -> bool {
    let mut text = Styled::default();
    notes(scope, field, &mut Notes::new(&mut text));
    !text.0.is_empty()
}

fn notes<'a>(scope: &'a Scope<'a>, field: Field<'a>, out: &mut Notes<'_>) {
    if out.length == Length::Short {
        return;
    }
    let mut note = |caption: &str, members: &mut dyn Iterator<Item = Field<'a>>| {
        let mut list = Styled::default();
        for field in members.flat_map(|member| member.leaves(scope)).filter(is_shown) {
            list.separate(0, ", ");
            match field.has(FieldFlags::SUBCOMMAND) {
                true => list.add("<COMMAND>"),
                false => write!(list, "{}", Title(field)),
            }
        }
        out.add(caption, list.as_str());
    };
    for field in field.and_owners() {
        note("requires: ", &mut field.related(scope, Tag::Requires));
        note("conflicts with: ", &mut field.mutual(scope, Tag::Conflicts).into_iter());
        note("overrides: ", &mut field.overridden(scope).into_iter());
        let one_of = if field.frame.may_have_none() { "at most one of: " } else { "one of: " };
        for (tag, caption) in [
            (Tag::OneOf, one_of),
            (Tag::AtMostOne, "at most one of: "),
            (Tag::AnyOf, "at least one of: "),
            (Tag::AllOrNone, "all or none of: "),
        ] {
            field.groups(tag).for_each(|mut group| note(caption, &mut group));
        }
    }
    for condition in field.conditions(Tag::RequiredIf).filter(|it| is_shown(&it.field)) {
        out.add("required ", &When(condition).to_string());
    }
}

fn is_shown(field: &Field<'_>) -> bool {
    !field.has(FieldFlags::HIDDEN)
}

/// Fields that are typed together.
type Bundle<'a> = Vec<Field<'a>>;

/// The ways to meet one demand of the relations.
type Demand<'a> = Vec<Bundle<'a>>;

/// The ways to give a field: itself, or for a group its required members, or else any one member.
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

/// A bundle with all that its fields need, and that those need.
fn completed<'a>(scope: &'a Scope<'a>, mut bundle: Bundle<'a>) -> Bundle<'a> {
    let mut done = 0;
    while let Some(field) = bundle.get(done).copied() {
        let present = field.frame.owners().filter(|owner| owner.has(FieldFlags::OPTIONAL));
        for needed in field.and_owners().flat_map(|it| it.needs(scope)).chain(present) {
            let is_met = bundle.iter().any(|field| field.and_owners().any(|it| it == needed));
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

/// What a line needs beyond its required fields and `subcommand`.
fn demands<'a>(scope: &'a Scope<'a>, subcommand: Option<Field<'a>>) -> Vec<Demand<'a>> {
    let required = scope.fields().filter(|field| field.is_always_required());
    let certain = completed(scope, required.chain(subcommand).collect());
    let is_new = |field: &Field<'a>| !field.is_always_required() && Some(*field) != subcommand;
    let mut demands: Vec<_> =
        certain.iter().copied().filter(is_new).map(|it| vec![vec![it]]).collect();

    let is_certain = |member: Field<'a>| member.leaves(scope).any(|leaf| certain.contains(&leaf));
    let mut frames: Vec<_> = scope.frames().collect();
    frames.retain(|frame| frame.owners().all(|it| !it.has(FieldFlags::OPTIONAL) || is_certain(it)));
    for frame in frames.into_iter().rev() {
        let groups = frame.groups(Tag::OneOf).chain(frame.groups(Tag::AnyOf));
        for group in groups.filter(|group| !group.clone().any(is_certain)) {
            let ways = group.flat_map(|member| ways(scope, member));
            let is_due = |field: &Field<'a>| is_shown(field) && !certain.contains(field);
            let whole = |way| Bundle::from_iter(completed(scope, way).into_iter().filter(is_due));
            demands.push(ways.map(whole).filter(|way| !way.is_empty()).collect());
        }
    }
    demands
}

/// The positional or subcommand at whose place a demand is written.
fn place_of<'a>(demand: &Demand<'a>) -> Option<Field<'a>> {
    demand.iter().flatten().copied().find(|field| field.has(PLACED))
}

/// `<--json|--yaml>`, `<NAME|--all>`, or one option by itself.
fn write(demand: &Demand<'_>, out: &mut Styled) {
    let mut list = Styled::default();
    for way in demand {
        list.separate(0, "|");
        let start = list.0.len();
        for field in way.iter().copied().filter(is_shown) {
            list.separate(start, " ");
            let more = if field.has(FieldFlags::STACKABLE) { "..." } else { "" };
            match field.flags() {
                flags if flags.has(FieldFlags::SUBCOMMAND) => write!(list, "COMMAND{more}"),
                flags if flags.has(FieldFlags::LAST) => {
                    write!(list, "-- {}{more}", field.text(Tag::Hint))
                }
                flags if flags.has(PLACED) => {
                    write!(list, "{}{more}", field.text(Tag::Hint))
                }
                _ => write!(list, "{}", Label(field)),
            }
        }
    }
    match (list.as_str(), demand.len(), place_of(demand)) {
        ("", ..) => {}
        (list, 1, None) => write!(out, " {list}"),
        (list, ..) => write!(out, " {PLACEHOLDER}<{list}>{FILLED}"),
    }
}

fn usage(scope: &Scope<'_>, subcommand: Option<Field<'_>>, out: &mut Styled) {
    let demands = demands(scope, subcommand);
    demands.iter().filter(|demand| place_of(demand).is_none()).for_each(|it| write(it, out));
}

fn in_place(
    scope: &Scope<'_>,
    field: Field<'_>,
    subcommand: Option<Field<'_>>,
    out: &mut Styled,
) -> bool {
    let demands = demands(scope, subcommand);
    demands.iter().filter(|demand| place_of(demand) == Some(field)).for_each(|it| write(it, out));
    demands.iter().flatten().flatten().any(|demanded| *demanded == field)
}
