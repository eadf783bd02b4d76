//! What is to change in the sources: edits, the imports that they need, and what to say of them.

mod edits;
mod facts;
mod imports;

use std::collections::{BTreeMap, BTreeSet};

pub use edits::Edits;
pub use facts::Facts;
pub use imports::{Anchor, Wanted};

use crate::find::Place;
use crate::finding::{Note, Task};
use crate::names::Names;
use crate::read::Model;

pub struct Changes<'a> {
    pub model: &'a Model<'a>,
    pub names: &'a Names<'a>,
    /// What the pass before this one found.
    pub known: Facts,
    pub learnt: Facts,
    pub edits: Edits<'a>,
    pub wanted: BTreeSet<(Anchor, Wanted)>,
    pub tasks: BTreeSet<(Place, Task)>,
    pub notes: BTreeSet<(Place, Note)>,
    /// Whether a name can be imported into a scope, as far as that has been asked.
    free_names: BTreeMap<(usize, String), bool>,
}

impl<'a> Changes<'a> {
    pub fn new(model: &'a Model<'a>, known: Facts) -> Self {
        Self {
            model,
            names: model.names,
            known,
            learnt: Facts::default(),
            edits: Edits::new(&model.names.program.sources),
            wanted: BTreeSet::new(),
            tasks: BTreeSet::new(),
            notes: BTreeSet::new(),
            free_names: BTreeMap::new(),
        }
    }

    pub fn task(&mut self, place: Place, task: Task) {
        self.tasks.insert((place, task));
    }

    pub fn note(&mut self, place: Place, note: Note) {
        self.notes.insert((place, note));
    }
}
