//! Which file a `config` field names, and reading it once.

use std::path::PathBuf;
use std::rc::Rc;

use super::document::{self, Setting};
use super::keys;
use crate::bind::{Field, Presence, Scope};
use crate::layer::sources::Sources;
use crate::layer::{env, winner};
use crate::os;
use crate::report::file::{Cause, FileProblem};
use crate::report::settings::{SETTINGS_FILE, SettingProblem};
use crate::table::Tag;
use crate::value::{Layer, Origin};
use crate::words::file::{self, LineEnds};

/// A file that has been read.
pub(super) struct Loaded {
    /// The command whose `config` field named it: how deep that is, and which of its parent's subcommands.
    owner: (u8, usize),
    /// The word at which that command began. A fallback that gives way to a name begins twice.
    start: Option<usize>,
    pub path: Vec<u8>,
    pub settings: Vec<Setting>,
}

/// The file that `config`, a field of `home`, names. Its keys are checked when it is first read.
pub(super) fn load(
    sources: &mut Sources<'_, '_>,
    known: &mut Vec<Rc<Loaded>>,
    home: &Scope<'_>,
    config: Field<'_>,
) -> Rc<Loaded> {
    let (path, layer) = path(sources, home, config);
    let origin = config.seen().index_on_line().map_or(Origin::NOWHERE, Origin::line);
    let owner = (home.opening().depth, home.opening().variant.ordinal);
    let start = home.opening().menu.map(|menu| menu.field.seen().index as usize);
    if let Some(place) = known.iter().position(|loaded| loaded.owner == owner) {
        if known[place].path == path {
            return known[place].clone();
        }
        if !home.opening().is_in_row && known[place].start == start {
            sources.report.add(home, &origin, &SettingProblem::NamedLate(config));
        }
        known.swap_remove(place);
    }
    let text = (layer != Layer::None).then(|| {
        file::read(&PathBuf::from(os::from_bytes(path.clone())), LineEnds::Plain, sources.tally)
    });
    let settings = match text.map(|text| document::parse(&text?)) {
        Some(Ok(settings)) => settings,
        Some(Err(why)) if layer > Layer::Default || !matches!(why.cause, Cause::Absent) => {
            sources.report.lose_track();
            sources.report.add(
                home,
                &origin,
                &FileProblem { kind: SETTINGS_FILE, path: &path, why: &why },
            );
            Vec::new()
        }
        _ => Vec::new(),
    };
    keys::check(sources.report, home, &path, &settings);
    let loaded = Rc::new(Loaded { owner, start, path, settings });
    known.push(loaded.clone());
    loaded
}

/// The path that the field will have, and its source. A subcommand needs it before the field is filled.
fn path(sources: &Sources<'_, '_>, home: &Scope<'_>, config: Field<'_>) -> (Vec<u8>, Layer) {
    if config.seen().is_set() {
        return (config.with_text(|path| path.clone()), Layer::Line);
    }
    if let Some((_, path)) = env::lookup(sources.environment, config) {
        let winners = winner::among(sources, home, env::offers(sources.environment, home));
        if winners.iter().any(|offer| offer.field == config) {
            return (path, Layer::Env);
        }
    }
    let record = config.record();
    let path = record
        .all(Tag::Default)
        .next()
        .unwrap_or_else(|| record.text(Tag::ShownDefault).as_bytes());
    let is_named = !path.is_empty() && config.seen().presence != Presence::Excused;
    (path.to_vec(), if is_named { Layer::Default } else { Layer::None })
}
