//! Joins the stretches of a line. Globals move to where they help, or do no harm, and so may a positional.

use std::ffi::OsString;

use super::stretch::{Named, PutOff, Stretch};
use crate::os;

#[inline]
pub(super) fn words(mut stretches: Vec<Stretch>) -> Vec<OsString> {
    shield_external(&mut stretches);
    lend_globals(&mut stretches);
    resume_row(&mut stretches);
    stretches.retain(|stretch| !stretch.is_empty());
    share_escape(&mut stretches);
    let (mut line, mut put_off, last) = (Vec::new(), PutOff::default(), stretches.pop());
    stretches.into_iter().for_each(|stretch| stretch.write_early(&mut put_off, &mut line));
    if let Some(last) = last {
        last.write_last(put_off, &mut line);
    }
    line.into_iter().map(os::from_bytes).collect()
}

/// Ends the step before an external subcommand with a positional of the row's command, if the step would
/// take the first word as an option.
#[inline]
fn shield_external(stretches: &mut [Stretch]) {
    let [above @ .., external] = stretches else { return };
    let parent = external.parent.filter(|_| external.starts_as_option);
    if let Some(positional) = parent.and_then(|it| above[it].spare_positional()) {
        external.lead.splice(..0, positional.words);
    }
}

/// Ends the last step of a row with a positional of the row's command, which then reads on. What follows
/// is all of its words that can stand neither before the steps nor in that one.
#[inline]
fn resume_row(stretches: &mut Vec<Stretch>) {
    let [above @ .., step] = &mut stretches[..] else { return };
    let takes_escape = step.escape_starts_rest && !step.is_empty();
    let stuck = step.parent.filter(|at| step.hands_words_up() && above[*at].is_better_after_row());
    let owner = above.iter().position(|it| takes_escape && !it.rest.is_empty()).or(stuck);
    let end = owner.and_then(|at| above[at].split_off_end());
    stretches.extend(end);
}

/// The words of a fallback with no name follow the `--` that the command above it needs.
#[inline]
fn share_escape(stretches: &mut Vec<Stretch>) {
    let [.., above, fallback] = &mut stretches[..] else { return };
    if above.needs_escape() && above.can_escape() && fallback.bears_escape() {
        above.positionals.append(&mut fallback.positionals);
        above.positionals.append(&mut fallback.rest);
        stretches.pop();
    }
}

/// Ends each command that is left open with a global from above.
#[inline]
fn lend_globals(stretches: &mut [Stretch]) {
    let lendable = |stretch: &Stretch| {
        Vec::from_iter((0..stretch.options.len()).filter(|at| stretch.options[*at].is_lendable))
    };
    let mut unlent: Vec<Vec<usize>> = stretches.iter().map(lendable).collect();
    // From the end, so that the occurrences of one field keep their order.
    for place in (0..stretches.len()).rev() {
        // Those that are no longer in `unlent` have gone to the commands below.
        let (mut at, last_kept) = (0, unlent[place].last().copied());
        stretches[place].options.retain(|option| {
            at += 1;
            !option.is_lendable || Some(at - 1) <= last_kept
        });
        if stretches[place].is_left_open() {
            let mut above =
                std::iter::successors(stretches[place].parent, |it| stretches[*it].parent);
            let lent = above.find_map(|it| Some(stretches[it].options[unlent[it].pop()?].clone()));
            stretches[place].options.extend(lent.map(|it| Named { is_last: true, ..it }));
        }
    }
}
