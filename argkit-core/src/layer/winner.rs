//! Which source wins a field.
//!
//! A field comes whole from its highest source. That one still gives way if a higher source gives a
//! rival of the field, and it takes with it whatever needs it.

use super::sources::{Offer, Sources};
use crate::bind::{Field, Presence, Scope, Seen};
use crate::table::FieldFlags;
use crate::value::Layer;

/// Those of `offers` that win. They come with the highest source first, and no field is changed. Some may
/// be for the commands above `scope`.
#[inline]
pub(crate) fn among<'a>(
    sources: &Sources<'_, '_>,
    scope: &'a Scope<'a>,
    mut offers: Vec<Offer<'a>>,
) -> Vec<Offer<'a>> {
    // Each is seen as if it had won, so that relations can be asked about it.
    offers.retain(|offer| {
        let is_open = offer.field.seen().presence == Presence::Absent;
        if is_open {
            offer.field.set_seen(offer.seen);
        }
        is_open
    });
    sources.parts.relations.get().inspect(|give_way| give_way(sources, scope, &mut offers));
    offers.iter().for_each(|offer| offer.field.set_seen(Seen::ABSENT));
    offers
}

#[inline]
pub(crate) fn give_way<'a>(
    sources: &Sources<'_, '_>,
    scope: &'a Scope<'a>,
    offers: &mut Vec<Offer<'a>>,
) {
    for higher in [Layer::Line, Layer::Env] {
        let mut gone = Vec::new();
        loop {
            scope.and_ancestors().for_each(Scope::sum_up_groups);
            let must_go = |offer: &Offer<'a>| {
                offer.seen.layer < higher
                    && offer.seen.is_given()
                    && (is_excluded(sources, scope, offer.field, higher)
                        || needs_any(scope, offer.field, &gone))
            };
            let Some(place) = offers.iter().position(must_go) else { break };
            let field = offers.remove(place).field;
            field.set_seen(Seen::ABSENT);
            gone.push(field);
        }
    }
}

/// Whether a rival of a field, or of a group that holds it, is given in this source.
#[inline]
fn is_excluded<'a>(
    sources: &Sources<'_, '_>,
    scope: &'a Scope<'a>,
    field: Field<'a>,
    layer: Layer,
) -> bool {
    let is_given = |rival: Field<'a>| rival.seen().is_given() && rival.seen().layer == layer;
    let mut from_below = sources.dues.iter().filter(|it| !it.is_needed && it.given.layer == layer);
    field.and_owners().flat_map(|it| it.rivals(scope)).any(is_given)
        || from_below.any(|due| due.target(scope.home_of(field)) == Some(field))
}

/// Whether a field cannot be given now that these have given way.
#[inline]
fn needs_any<'a>(scope: &'a Scope<'a>, field: Field<'a>, gone: &[Field<'a>]) -> bool {
    let is_lost = |needed: Field<'a>| {
        !needed.seen().is_given() && gone.iter().any(|it| it.and_owners().any(|it| it == needed))
    };
    // An optional group cannot be there without its required members, nor without one of a `OneOf`.
    let breaks_group = |lost: &Field<'a>| {
        let is_due = |it: &Field<'a>| it.has(FieldFlags::REQUIRED) || it.is_last_of_a_group();
        let due = lost.and_owners().take_while(|it| !it.has(FieldFlags::OPTIONAL)).find(is_due);
        let group = due.and_then(|due| due.frame.owners().find(|it| it.has(FieldFlags::OPTIONAL)));
        group.is_some_and(|group| field.frame.owners().any(|owner| owner == group))
    };
    field.and_owners().flat_map(|it| it.needs(scope)).any(is_lost) || gone.iter().any(breaks_group)
}
