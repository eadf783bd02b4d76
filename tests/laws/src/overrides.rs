//! Options of which the later on the line wins. A case says which lose, and its line has them first.

use fastrand::Rng;
use model::{Body, Field, Member, Relation};

use crate::case::{Values, Visit};
use crate::layers::Bond;

/// Those of one command.
pub fn bonds(command: &Body) -> Vec<Bond<'_>> {
    let declared =
        Bond::of_command(command).into_iter().filter(|it| it.relation == Relation::Overrides);
    declared.chain(last_wins(command)).collect()
}

fn last_wins(body: &Body) -> Vec<Bond<'_>> {
    let each = body.members.iter().flat_map(|member| match member {
        Member::Flatten(it) if it.is_last_wins => Bond::own(&it.body),
        Member::Flatten(it) => last_wins(&it.body),
        _ => Vec::new(),
    });
    each.collect()
}

fn is_given(values: &Values, field: &Field) -> bool {
    values.get(&field.name).is_some_and(|value| value.is_given)
}

/// Takes out of `values` all but one member of each bond.
pub fn take_losers(command: &Body, values: &mut Values, rng: &mut Rng) -> Values {
    let mut losers = Values::new();
    for mut bond in bonds(command) {
        bond.members.retain(|member| member.iter().any(|it| is_given(values, it)));
        rng.shuffle(&mut bond.members);
        for field in bond.members.iter().skip(1).flatten() {
            if is_given(values, field) {
                losers.extend(values.remove_entry(&field.name));
            }
        }
    }
    losers
}

/// The occurrences that leave no trace: each loser that still has a winner, and now and then that
/// winner before it, to be cleared and given again.
pub fn said_in_vain<'a>(
    command: &'a Body,
    visit: &'a Visit,
    rng: &mut Rng,
) -> Vec<(&'a Field, &'a [String])> {
    let mut said = Vec::new();
    for (name, value) in &visit.overridden {
        let loser = command.fields().into_iter().find(|it| it.name == *name).expect("it was drawn");
        let mut rivals = bonds(command).into_iter().flat_map(|bond| bond.rivals(loser));
        let Some(winner) = rivals.find(|it| is_given(&visit.values, it)) else { continue };
        let early = (said.is_empty() && rng.bool()).then(|| (winner, &visit.values[&winner.name]));
        for (field, value) in early.into_iter().chain([(loser, value)]) {
            said.extend(value.occurrences.iter().map(|words| (field, &words[..])));
        }
    }
    said
}
