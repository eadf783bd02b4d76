//! Joins the stretches of a line. Globals move to where they help, or do no harm.

use std::ffi::OsString;

use super::plan::{Plan, Presence};
use super::stretch::{Named, PutOff, Stretch};
use crate::os;

/// The words of the nodes that are not absent.
pub(super) fn words(plan: &Plan<'_>, chosen: &[Presence]) -> Vec<OsString> {
    let mut stretches: Vec<_> =
        plan.commands.iter().map(|command| Stretch::of(plan, command, chosen)).collect();
    lend_globals(plan, &mut stretches);
    stretches.retain(|stretch| !stretch.is_empty());
    let (mut line, mut put_off) = (Vec::new(), PutOff::default());
    if let Some((last, earlier)) = stretches.split_last_mut() {
        earlier.iter_mut().for_each(|stretch| stretch.write_early(&mut put_off, &mut line));
        last.write_last(put_off, &mut line);
    }
    line.into_iter().map(|word| os::from_bytes(word.to_vec())).collect()
}

/// Ends each command that is left open with a global from above.
fn lend_globals(plan: &Plan<'_>, stretches: &mut [Stretch<'_>]) {
    let lendable = |stretch: &Stretch<'_>| {
        Vec::from_iter((0..stretch.options.len()).filter(|at| stretch.options[*at].is_lendable))
    };
    let mut unlent: Vec<Vec<usize>> = stretches.iter().map(lendable).collect();
    // From the end, so that the occurrences of one field keep their order.
    for (place, command) in plan.commands.iter().enumerate().rev() {
        // Those that are no longer in `unlent` have gone to the commands below.
        let (mut at, last_kept) = (0, unlent[place].last().copied());
        stretches[place].options.retain(|option| {
            at += 1;
            !option.is_lendable || Some(at - 1) <= last_kept
        });
        if stretches[place].is_left_open(command, plan.commands.get(place + 1)) {
            let mut above = std::iter::successors(command.parent, |it| plan.commands[*it].parent);
            let lent = above.find_map(|it| Some(stretches[it].options[unlent[it].pop()?]));
            stretches[place].options.extend(lent.map(|it| Named { is_closer: true, ..it }));
        }
    }
}
