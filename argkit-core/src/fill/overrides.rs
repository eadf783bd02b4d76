//! Options of which the later on the line wins.

use crate::bind::{Field, Request, Scope, Seen};
use crate::table::FieldFlags;
use crate::value::Layer;

/// Has the options that `field` overrides be as if they had not been given.
#[inline]
pub(crate) fn apply<'a>(scope: &'a Scope<'a>, field: Field<'a>) {
    let is_on_line = |field: &Field<'a>| field.seen().layer == Layer::Line;
    if !is_on_line(&field) || !field.seen().is_given() {
        return;
    }
    for rival in field.and_owners().flat_map(|field| field.overridden(scope)) {
        // A switch that is off stays so, unless it would keep its group there.
        let is_due = |it: &Field<'a>| it.seen().is_given() || rival.has(FieldFlags::OPTIONAL);
        for other in rival.leaves(scope).filter(is_on_line).filter(is_due) {
            // The words of some positionals are given only when the command has all of them.
            let is_later = other.seen().is_given() && other.seen().index > field.seen().index;
            let loser = if is_later { field } else { other };
            loser.serve(Request::Clear);
            loser.set_seen(Seen::ABSENT);
        }
    }
}
