//! Reading a file once.

use std::path::PathBuf;
use std::rc::Rc;

use super::document::{self, Setting};
use super::keys;
use super::path::{self, Named};
use crate::bind::{Field, Scope};
use crate::layer::sources::Sources;
use crate::os;
use crate::report::file::{Cause, FileProblem};
use crate::report::settings::{SETTINGS_FILE, SettingProblem};
use crate::value::{Layer, Origin};
use crate::words::file::{self, LineEnds};

/// A file that has been read.
pub(super) struct Loaded {
    /// The command whose `config` field named it: how deep that is, and which of its parent's subcommands.
    owner: (u8, usize),
    /// The word at which that command began. A fallback that gives way to a name begins twice.
    start: Option<usize>,
    pub named: Named,
    pub settings: Vec<Setting>,
}

fn owner(home: &Scope<'_>) -> (u8, usize) {
    (home.opening().depth, home.opening().variant.ordinal)
}

impl Loaded {
    pub fn is_of(&self, home: &Scope<'_>) -> bool {
        self.owner == owner(home)
    }
}

/// The file that `config`, a field of `home`, names. Its keys are checked when it is first read.
pub(super) fn load(
    sources: &mut Sources<'_, '_>,
    known: &mut Vec<Rc<Loaded>>,
    home: &Scope<'_>,
    config: Field<'_>,
) -> Rc<Loaded> {
    let named = path::of(sources, home, config);
    let Named { ref path, layer, .. } = named;
    let origin = config.seen().index_on_line().map_or(Origin::NOWHERE, Origin::line);
    let start = home.opening().menu.map(|menu| menu.field.seen().index as usize);
    if let Some(place) = known.iter().position(|loaded| loaded.is_of(home)) {
        if known[place].named.path == *path {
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
                &FileProblem { kind: SETTINGS_FILE, path, why: &why },
            );
            Vec::new()
        }
        _ => Vec::new(),
    };
    keys::check(sources.report, home, path, &settings);
    let loaded = Rc::new(Loaded { owner: owner(home), start, named, settings });
    known.push(loaded.clone());
    loaded
}
