//! For each field that the line left out, the one source that gives it: a variable, else a settings
//! file, else its default.

pub(crate) mod defaults;
pub(crate) mod env;
pub(crate) mod outside;
#[cfg(feature = "toml")]
pub(crate) mod settings;
mod sources;
mod text;
pub(crate) mod winner;

pub(crate) use sources::{Due, Files, Offer, Parts, Sources};

use crate::bind::Scope;

/// Fills what the line left out of one command.
pub(crate) fn fill(sources: &mut Sources<'_, '_>, scope: &Scope<'_>) {
    sources.parts.outside.get().inspect(|fill| fill(sources, scope));
    sources.parts.groups.get().inspect(|sum_up| sum_up(scope));
    sources.parts.conditional_defaults.get().inspect(|fill| fill(sources, scope));
    sources.parts.text_defaults.get().inspect(|fill| fill(sources, scope));
}
