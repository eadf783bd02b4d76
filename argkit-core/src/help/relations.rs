//! How relations show in help: as notes, and as what the usage line cannot do without.

use super::demands::{Demand, demands, is_shown};
use super::label::{Label, Title, When};
use super::parts::Relations;
use super::rest::follows_escape;
use super::row::{Length, Notes};
use crate::bind::{Field, Scope};
use crate::layout::mark::{FILLED, PLACEHOLDER};
use crate::styled::Styled;
use crate::table::{FieldFlags, Tag};

pub(crate) const PART: Relations = Relations { notes, has_notes, has_demands, usage, in_place };

/// What has a place of its own in the line.
const PLACED: FieldFlags = FieldFlags::POSITIONAL.or(FieldFlags::SUBCOMMAND);

#[inline]
fn has_notes<'a>(scope: &'a Scope<'a>, field: Field<'a>) -> bool {
    let mut text = Styled::default();
    notes(scope, field, &mut Notes::new(&mut text));
    !text.0.is_empty()
}

#[inline]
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
        note("conflicts with: ", &mut field.mutual(scope, Tag::Conflicts));
        note("overrides: ", &mut field.overridden(scope));
        let one_of = match (field.frame.is_last_wins(), field.frame.may_have_none()) {
            (false, false) => Some("one of: "),
            (false, true) => Some("at most one of: "),
            (true, false) => Some("at least one of: "),
            (true, true) => None,
        };
        let others = [
            (Tag::AtMostOne, "at most one of: "),
            (Tag::AnyOf, "at least one of: "),
            (Tag::AllOrNone, "all or none of: "),
        ];
        for (tag, caption) in one_of.map(|caption| (Tag::OneOf, caption)).into_iter().chain(others)
        {
            field.groups(tag).for_each(|mut group| note(caption, &mut group));
        }
    }
    for condition in field.conditions(Tag::RequiredIf).filter(|it| is_shown(&it.field)) {
        out.add("required ", &When(condition).to_string());
    }
}

/// The positional or subcommand at whose place a demand is written.
fn place_of<'a>(demand: &Demand<'a>) -> Option<Field<'a>> {
    demand.iter().flatten().copied().find(|field| field.has(PLACED))
}

/// `<--json|--yaml>`, `<NAME|--all>`, or one option by itself.
#[inline]
fn write(scope: &Scope<'_>, demand: &Demand<'_>, out: &mut Styled) {
    let mut list = Styled::default();
    for way in demand {
        list.separate(0, "|");
        let start = list.0.len();
        for field in way.iter().copied().filter(is_shown) {
            list.separate(start, " ");
            let more = if field.has(FieldFlags::STACKABLE) { "..." } else { "" };
            match field.flags() {
                flags if flags.has(FieldFlags::SUBCOMMAND) => write!(list, "COMMAND{more}"),
                _ if follows_escape(scope, field) => {
                    write!(list, "-- {}{more}", field.text(Tag::Hint))
                }
                flags if flags.has(PLACED) => {
                    write!(list, "{}{more}", field.text(Tag::Hint));
                    if goes_past(way, field) {
                        write_terminator(field, &mut list);
                    }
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

/// Whether a way has a positional or a subcommand after this one.
fn goes_past<'a>(way: &[Field<'a>], field: Field<'a>) -> bool {
    way.iter().skip_while(|it| **it != field).skip(1).any(|it| it.has(PLACED))
}

fn write_terminator(field: Field<'_>, out: &mut Styled) {
    field.terminator().inspect(|word| write!(out, " {word}"));
}

#[inline]
fn has_demands(scope: &Scope<'_>) -> bool {
    !demands(scope, None).is_empty()
}

#[inline]
fn usage(scope: &Scope<'_>, subcommand: Option<Field<'_>>, out: &mut Styled) {
    let demands = demands(scope, subcommand);
    demands.iter().filter(|demand| place_of(demand).is_none()).for_each(|it| write(scope, it, out));
}

#[inline]
fn in_place(
    scope: &Scope<'_>,
    field: Field<'_>,
    subcommand: Option<Field<'_>>,
    out: &mut Styled,
) -> bool {
    let demands = demands(scope, subcommand);
    demands
        .iter()
        .filter(|demand| place_of(demand) == Some(field))
        .for_each(|it| write(scope, it, out));
    let is_demanded = demands.iter().flatten().flatten().any(|demanded| *demanded == field);
    // Whichever way is taken, the positionals after a list wait for its terminator.
    if is_demanded && !demands.iter().flatten().any(|way| goes_past(way, field)) {
        write_terminator(field, out);
    }
    is_demanded
}
