//! Options of which the later on the line wins.

use crate::bind::{Field, Request, Scope, Seen};
use crate::value::Layer;

/// Has the options that `field` overrides be as if they had not been given.
#[inline]
pub(crate) fn apply<'a>(scope: &'a Scope<'a>, field: Field<'a>) {
    let is_on_line =
        |field: &Field<'a>| field.seen().is_given() && field.seen().layer == Layer::Line;
    if !is_on_line(&field) {
        return;
    }
    let others = field.and_owners().flat_map(|field| field.overridden(scope));
    for other in others.flat_map(|other| other.leaves(scope)).filter(is_on_line) {
        // The words of some positionals are given only when the command has all of them.
        let loser = if other.seen().index > field.seen().index { field } else { other };
        loser.serve(Request::Clear);
        loser.set_seen(Seen::ABSENT);
    }
}
