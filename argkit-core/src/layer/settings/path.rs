//! Which file a `config` field names. That is settled by the line and the variables, before any file is read.

use crate::bind::{Field, Presence, Request, Scope, Seen};
use crate::layer::sources::Sources;
use crate::layer::{env, text, winner};
use crate::table::Tag;
use crate::value::{Layer, Origin};

pub(super) struct Named {
    pub path: Vec<u8>,
    /// `None` if there is no file to read.
    pub layer: Layer,
    /// Which `default_if` named it, from 1.
    default_if: usize,
}

impl Named {
    fn given(path: Vec<u8>, layer: Layer) -> Self {
        Self { path, layer, default_if: 0 }
    }

    fn by_default(config: Field<'_>) -> Self {
        let (mut paths, place) = (config.default_in_force(), config.fitting_default());
        // A derived `Default` of its group names no file, and is no wish to do without one.
        if paths.is_empty() && place.is_none() && config.base().is_none() {
            paths = config.own_default();
        }
        let path = paths.first().copied().unwrap_or("");
        let is_named = !path.is_empty() && config.seen().presence != Presence::Excused;
        Self {
            path: path.into(),
            layer: if is_named { Layer::Default } else { Layer::None },
            default_if: place.map_or(0, |place| place + 1),
        }
    }
}

/// The path that the field will have. A subcommand needs it before `home` is filled.
pub(super) fn of(sources: &mut Sources<'_, '_>, home: &Scope<'_>, config: Field<'_>) -> Named {
    if config.seen().is_set() {
        return Named::given(config.with_text(|path| path.clone()), Layer::Line);
    }
    let offers = winner::among(sources, home, env::offers(sources.environment, home));
    let fields = Vec::from_iter(offers.iter().map(|offer| offer.field));
    if let Some((_, path)) =
        env::lookup(sources.environment, config).filter(|_| fields.contains(&config))
    {
        return Named::given(path, Layer::Env);
    }

    // The variables count for a moment. Only a condition could ask for their values.
    let hearing = sources.report.mute_if(true);
    for offer in offers {
        match config.record().has(Tag::DefaultIf) {
            true => (offer.give)(sources),
            false => offer.field.set_seen(offer.seen),
        }
    }
    sources.report.hearing = hearing;
    home.sum_up_groups();
    let named = Named::by_default(config);
    for field in fields {
        field.serve(Request::Clear);
        field.set_seen(Seen::ABSENT);
    }
    home.sum_up_groups();
    named
}

/// A file may set what the default of its own path depends on. The field still names the file that was read.
pub(super) fn keep(
    sources: &mut Sources<'_, '_>,
    home: &Scope<'_>,
    config: Field<'_>,
    read: &Named,
) {
    home.sum_up_groups();
    if config.seen().lacks_value() && Named::by_default(config).path != read.path {
        let origin = Origin::new(Layer::Default, &[], read.default_if);
        if !read.path.is_empty() {
            text::give(sources, home, config, &read.path, origin);
        }
        config.set_seen(Seen::new(&origin, Presence::On));
    }
}
