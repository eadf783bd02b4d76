//! What must hold of a command once every source has been read.

pub(crate) mod deprecation;
pub(crate) mod relations;
mod required;

use crate::bind::{Part, Scope};
use crate::layer::Sources;
use crate::report::Report;
use crate::table::CommandFlags;

/// What each feature adds to this stage.
#[derive(Default)]
pub(crate) struct Parts {
    pub relations: Part<&'static relations::Checks>,
    pub deprecation: Part<fn(&mut Report<'_>, &Scope<'_>)>,
}

/// Conflicts come before anything is missed: what a group lacks may only follow from its conflict.
#[inline]
pub(crate) fn all(parts: &Parts, sources: &mut Sources<'_, '_>, scope: &Scope<'_>) {
    parts.relations.get().inspect(|relations| (relations.conflicts)(sources, scope));
    if scope.has(CommandFlags::HAS_REQUIRED) {
        required::check(sources, scope);
    }
    parts.relations.get().inspect(|relations| (relations.requirements)(sources, scope));
    parts.deprecation.get().inspect(|warn| warn(sources.report, scope));
}
