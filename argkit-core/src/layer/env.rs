//! Values from the environment.

use super::sources::{Offer, Sources};
use super::text;
use crate::bind::{Field, Presence, Scope, Seen};
use crate::os::Environment;
use crate::table::FieldFlags;
use crate::value::{Layer, Origin};

/// A field's variable and its value. An empty one is unset, but under `allow_empty`.
#[inline]
pub(super) fn lookup(environment: Environment<'_>, field: Field<'_>) -> Option<(String, Vec<u8>)> {
    let name = field.variable()?;
    let is_set = |value: &Vec<u8>| !value.is_empty() || field.has(FieldFlags::ALLOW_EMPTY);
    environment.get(&name).filter(is_set).map(|value| (name, value))
}

#[inline]
pub(super) fn offers<'a>(environment: Environment<'_>, scope: &'a Scope<'a>) -> Vec<Offer<'a>> {
    let offer = |field: Field<'a>| {
        let (name, value) = lookup(environment, field)?;
        let seen = Seen::new(&Origin::new(Layer::Env, &[], 0), Presence::of(field.flags(), &value));
        let give = move |sources: &mut Sources<'_, '_>| {
            let origin = Origin::new(Layer::Env, name.as_bytes(), 0);
            text::give_from_outside(sources, scope, field, &value, origin);
        };
        Some(Offer { field, seen, give: Box::new(give) })
    };
    scope.fields().filter_map(offer).collect()
}
