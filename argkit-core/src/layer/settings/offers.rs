//! What the files have for one command: its own file first, then its table in each file above.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::document::Setting;
use super::load::{Loaded, load};
use super::values::Entry;
use super::{keys, path};
use crate::bind::{Field, Scope};
use crate::layer::sources::{Files, Offer, Sources};
use crate::table::FieldFlags;

#[derive(Default)]
struct Memory {
    loaded: Vec<Rc<Loaded>>,
    /// What subcommands' tables say of globals, for when the command that owns each is filled. The
    /// deepest table is met first, and wins.
    for_globals: BTreeMap<usize, Entry>,
    /// The file of each field that the last command was offered.
    paths: BTreeMap<usize, Rc<Loaded>>,
}

impl Files {
    fn take_memory(&mut self) -> Box<Memory> {
        self.0.take().and_then(|memory| memory.downcast().ok()).unwrap_or_default()
    }
}

/// What the files have for the fields of `scope`, and what they have so far for those `above` it.
pub(super) fn all<'a>(
    sources: &mut Sources<'_, '_>,
    scope: &'a Scope<'a>,
    above: &[&'a Scope<'a>],
) -> Vec<Offer<'a>> {
    let mut memory = sources.files.take_memory();
    let from_below =
        |field: Field<'a>| Some((field, memory.for_globals.remove(&field.identity())?));
    let mut entries: Vec<_> = scope.fields().filter_map(from_below).collect();
    for (field, entry) in in_tables(sources, &mut memory.loaded, scope) {
        if scope.owns(field) {
            entries.push((field, entry));
        } else {
            memory.for_globals.entry(field.identity()).or_insert(entry);
        }
    }
    memory.paths =
        entries.iter().rev().map(|(field, entry)| (field.identity(), entry.file.clone())).collect();
    let from_below = |it: Field<'a>| Some((it, memory.for_globals.get(&it.identity())?.clone()));
    entries.extend(above.iter().flat_map(|home| home.fields()).filter_map(from_below));
    entries.extend(above.iter().flat_map(|home| in_tables(sources, &mut memory.loaded, home)));
    sources.files.0 = Some(memory);
    entries.into_iter().map(|(field, entry)| entry.offer(sources.report, scope, field)).collect()
}

/// What the tables of one command say, of its own fields and of the globals above it.
fn in_tables<'a>(
    sources: &mut Sources<'_, '_>,
    loaded: &mut Vec<Rc<Loaded>>,
    scope: &'a Scope<'a>,
) -> Vec<(Field<'a>, Entry)> {
    let mut entries = Vec::new();
    for home in scope.and_ancestors() {
        let Some(config) = home.field_with(FieldFlags::CONFIG) else { continue };
        let file = load(sources, loaded, home, config);
        for setting in table_of(scope, home, &file.settings) {
            let option = keys::option(scope, &setting.key)
                .filter(|_| keys::subcommand(scope, setting).is_none());
            let Some(name) = option else { continue };
            let (file, value) = (file.clone(), setting.value.clone());
            entries.push((name.field, Entry { file, value, is_negation: name.is_negation() }));
        }
    }
    entries
}

pub(super) fn finish(sources: &mut Sources<'_, '_>, scope: &Scope<'_>) {
    let memory = sources.files.take_memory();
    let file = memory.loaded.iter().find(|file| file.is_of(scope));
    if let (Some(config), Some(file)) = (scope.field_with(FieldFlags::CONFIG), file) {
        path::keep(sources, scope, config, &file.named);
    }
    sources.files.0 = Some(memory);
}

pub(super) fn path_of(files: &mut Files, field: Field<'_>) -> Vec<u8> {
    let memory = files.take_memory();
    let path = memory.paths.get(&field.identity()).map(|file| file.named.path.clone());
    files.0 = Some(memory);
    path.unwrap_or_default()
}

/// The table of `scope`, in the file that `home` names.
fn table_of<'s>(scope: &Scope<'_>, home: &Scope<'_>, top: &'s [Setting]) -> &'s [Setting] {
    let Some(parent) = scope.parent().filter(|_| scope.opening().depth > home.opening().depth)
    else {
        return top;
    };
    let mut tables =
        table_of(parent, home, top).iter().filter_map(|it| keys::subcommand(parent, it));
    let own = tables.find(|(variant, _)| variant.ordinal == scope.opening().variant.ordinal);
    own.map_or(&[], |(_, table)| table)
}
