//! `Cargo.toml`: its dependencies, and the features that name them.

use std::collections::BTreeSet;
use std::path::Path;

use toml_edit::{DocumentMut, InlineTable, Item, Key, TableLike, Value, value};

use super::dependency::Dependency;
use crate::error::Error;
use crate::find::is_clap_crate;

const KINDS: [&str; 5] = [
    "dependencies",
    "dev-dependencies",
    "build-dependencies",
    "dev_dependencies",
    "build_dependencies",
];

pub struct Manifest<'a> {
    path: &'a Path,
    document: DocumentMut,
}

impl<'a> Manifest<'a> {
    pub fn new(path: &'a Path, text: &str) -> Result<Self, Error> {
        let document = text.parse().map_err(|error: toml_edit::TomlError| {
            let line = text[..error.span().map_or(0, |span| span.start)].matches('\n').count() + 1;
            Error::Syntax { path: path.to_owned(), line, reason: error.message().to_owned() }
        })?;
        Ok(Self { path, document })
    }

    pub fn text(&self) -> String {
        self.document.to_string()
    }

    /// The dependencies that it takes from the workspace.
    pub fn inherited(&mut self) -> Vec<String> {
        let mut names = Vec::new();
        for (_, table) in self.tables() {
            names.extend(
                table
                    .iter()
                    .filter(|(_, entry)| entry.get("workspace").is_some())
                    .map(|(name, _)| name.to_owned()),
            );
        }
        names
    }

    pub fn has_clap(&mut self) -> bool {
        self.tables().into_iter().any(|(_, table)| !claps(table).is_empty())
    }

    /// Puts argkit beside each use of clap, and removes the crates that are not `needed`.
    pub fn move_package(&mut self, dependency: &Dependency, needed: &BTreeSet<String>) {
        let (path, features) = (self.path, self.features());
        let is_always_there = self
            .document
            .get("dependencies")
            .and_then(Item::as_table_like)
            .is_some_and(|table| claps(table).iter().any(|name| !is_optional(table, name)));
        let (mut removed, mut optional, mut is_argkit_optional) =
            (BTreeSet::new(), BTreeSet::new(), false);
        for (place, table) in self.tables() {
            let old = claps(table);
            let Some(first) = old.iter().find(|name| *name == "clap").or(old.first()) else {
                continue;
            };
            let is_covered = is_always_there
                && place != ["dependencies"]
                && !place[place.len() - 1].starts_with("build");
            let are_optional = old.iter().all(|name| is_optional(table, name));
            optional.extend(old.iter().filter(|name| is_optional(table, name)).cloned());
            if !is_covered && !table.contains_key("argkit") {
                let is_inherited =
                    table.get(first).is_some_and(|entry| entry.get("workspace").is_some());
                let mut keys = if is_inherited {
                    InlineTable::from_iter([("workspace", true)])
                } else {
                    dependency.keys(path)
                };
                keys.extend(are_optional.then_some(("optional", true)));
                is_argkit_optional |= are_optional;
                insert(table, first, keys, needed);
            }
            removed.extend(
                old.into_iter()
                    .filter(|name| !is_needed(table, name, needed))
                    .collect::<Vec<_>>()
                    .into_iter()
                    .inspect(|name| remove(table, name)),
            );
        }
        self.remove_empty_tables();
        self.move_features(&removed, &optional, &features, is_argkit_optional);
    }

    /// The same for `[workspace.dependencies]`, of which the members now take those that are `inherited`.
    pub fn move_workspace(&mut self, dependency: &Dependency, inherited: &BTreeSet<String>) {
        let shared = self
            .document
            .get_mut("workspace")
            .and_then(|it| it.as_table_like_mut()?.get_mut("dependencies")?.as_table_like_mut());
        let Some(table) = shared else { return };
        let old = claps(table);
        let kept = old
            .iter()
            .filter(|name| inherited.contains(*name))
            .map(|name| package(table, name))
            .collect();
        if let (Some(first), true) =
            (old.first(), inherited.contains("argkit") && !table.contains_key("argkit"))
        {
            insert(table, first, dependency.keys(self.path), &kept);
        }
        old.iter().filter(|name| !inherited.contains(*name)).for_each(|name| remove(table, name));
    }

    /// A profile's settings for one of clap's crates, which cargo would warn of.
    pub fn remove_profiles(&mut self) {
        let profiles = self.document.get_mut("profile").and_then(Item::as_table_like_mut);
        for (_, profile) in profiles.into_iter().flat_map(|all| all.iter_mut()) {
            if let Some(packages) = profile
                .as_table_like_mut()
                .and_then(|it| it.get_mut("package")?.as_table_like_mut())
            {
                claps(packages).iter().for_each(|name| remove(packages, name));
            }
        }
    }

    fn features(&self) -> Vec<String> {
        let lists = self
            .document
            .get("features")
            .and_then(Item::as_table_like)
            .into_iter()
            .flat_map(|table| table.iter());
        lists
            .filter_map(|(_, list)| list.as_array())
            .flatten()
            .filter_map(|it| Some(it.as_str()?.to_owned()))
            .collect()
    }

    /// An optional dependency is also a feature, unless a list has it as `dep:`. Code may ask for that feature, so it stays.
    fn move_features(
        &mut self,
        removed: &BTreeSet<String>,
        optional: &BTreeSet<String>,
        listed: &[String],
        is_argkit_optional: bool,
    ) {
        let implicit =
            Vec::from_iter(optional.iter().filter(|name| !listed.contains(&format!("dep:{name}"))));
        let argkit = is_argkit_optional.then_some("dep:argkit");
        let lists = self
            .document
            .get_mut("features")
            .and_then(Item::as_table_like_mut)
            .into_iter()
            .flat_map(|table| table.iter_mut());
        for list in lists.filter_map(|(_, list)| list.as_array_mut()) {
            let mut at = 0;
            while let Some(entry) = list.get(at).and_then(Value::as_str).map(str::to_owned) {
                let name = entry.trim_start_matches("dep:").split('/').next().unwrap_or_default();
                let switches_on = optional.contains(name) && entry != name;
                let feature = implicit
                    .iter()
                    .find(|it| **it == name)
                    .filter(|_| switches_on && removed.contains(name));
                let new = feature
                    .map(|it| it.as_str())
                    .or(argkit.filter(|_| switches_on))
                    .filter(|new| list.iter().all(|it| it.as_str() != Some(new)));
                match (removed.contains(name.trim_end_matches('?')) && entry != name, new) {
                    (true, Some(new)) => drop(list.replace(at, new)),
                    (true, None) => {
                        let gone = list.remove(at);
                        if let (0, Some(next)) = (at, list.get_mut(0)) {
                            next.decor_mut()
                                .set_prefix(gone.decor().prefix().cloned().unwrap_or_default());
                        }
                        continue;
                    }
                    (false, Some(new)) => list.push(new),
                    (false, None) => {}
                }
                at += 1;
            }
        }
        for name in
            implicit.into_iter().filter(|name| removed.contains(*name) || is_argkit_optional)
        {
            let own = (!removed.contains(name)).then(|| format!("dep:{name}"));
            let list = Value::from_iter(argkit.map(str::to_owned).into_iter().chain(own));
            self.document.entry("features").or_insert_with(toml_edit::table)[name] = value(list);
        }
    }

    /// Each table of dependencies, and the keys that lead to it.
    fn tables(&mut self) -> Vec<(Vec<String>, &mut dyn TableLike)> {
        let mut tables = Vec::new();
        for (key, item) in self.document.iter_mut() {
            let (key, Some(table)) = (key.get().to_owned(), item.as_table_like_mut()) else {
                continue;
            };
            if KINDS.contains(&&*key) {
                tables.push((vec![key], table));
            } else if key == "target" {
                for (target, kinds) in table.iter_mut() {
                    let kinds =
                        kinds.as_table_like_mut().into_iter().flat_map(|kinds| kinds.iter_mut());
                    let place = |kind: &str| vec![target.get().to_owned(), kind.to_owned()];
                    tables.extend(kinds.filter_map(|(kind, item)| {
                        Some((place(kind.get()), item.as_table_like_mut()?))
                    }));
                }
            }
        }
        tables
    }

    fn remove_empty_tables(&mut self) {
        self.document.retain(|key, item| {
            !KINDS.contains(&key)
                || !item.as_table().is_some_and(|table| table.is_implicit() && table.is_empty())
        });
    }
}

fn package(table: &dyn TableLike, name: &str) -> String {
    table
        .get(name)
        .and_then(|entry| entry.get("package")?.as_str())
        .unwrap_or(name)
        .replace('-', "_")
}

fn claps(table: &dyn TableLike) -> Vec<String> {
    table
        .iter()
        .map(|(name, _)| name.to_owned())
        .filter(|name| is_clap_crate(&package(table, name)))
        .collect()
}

fn is_optional(table: &dyn TableLike, name: &str) -> bool {
    table.get(name).and_then(|entry| entry.get("optional")?.as_bool()).unwrap_or(false)
}

fn is_needed(table: &dyn TableLike, name: &str, needed: &BTreeSet<String>) -> bool {
    needed.contains(&package(table, name))
}

/// Adds argkit in the form of the entry `like`: in its place, or where the order of the names has it.
fn insert(table: &mut dyn TableLike, like: &str, keys: InlineTable, needed: &BTreeSet<String>) {
    let mut entries = Vec::from_iter(
        table.iter().filter_map(|(name, item)| Some((table.key(name)?.clone(), item.clone()))),
    );
    let Some(own) = entries.iter().position(|(key, _)| key.get() == like) else { return };
    let is_plain = |key: &Key| {
        key.leaf_decor()
            .prefix()
            .and_then(|it| it.as_str())
            .is_none_or(|above| !above.contains('\n'))
    };
    let mut at = own;
    while at > 0
        && is_plain(&entries[at].0)
        && entries[at - 1].0.get() > "argkit"
        && entries[at - 1].0.get() < like
    {
        at -= 1;
    }
    let mut item = match (&entries[own].1, keys.get("version").filter(|_| keys.len() == 1)) {
        (Item::Table(old), _)
            if !old.is_dotted() || keys.contains_key("workspace") && keys.len() == 1 =>
        {
            let mut new = keys.into_table();
            new.set_dotted(old.is_dotted());
            new.set_position(old.position());
            Item::Table(new)
        }
        (_, Some(version)) => value(version.clone()),
        _ => value(keys),
    };
    if let (Some(new), Some(old)) =
        (item.as_value_mut(), entries[own].1.as_value().filter(|_| !is_needed(table, like, needed)))
    {
        *new.decor_mut() = old.decor().clone();
    }
    let mut key = Key::new("argkit");
    // What stood above the first of them stays on top, unless it is about a clap that stays too.
    if at < own || !is_needed(table, like, needed) {
        let (next, next_item) = &mut entries[at];
        match (item.as_table_mut().filter(|it| !it.is_dotted()), next_item.as_table_mut()) {
            (Some(new), Some(old)) => *new.decor_mut() = std::mem::take(old.decor_mut()),
            _ => {
                let above = next
                    .leaf_decor()
                    .prefix()
                    .and_then(|it| it.as_str())
                    .unwrap_or_default()
                    .to_owned();
                let is_about_next = at < own
                    && above.trim_end().lines().count() == 1
                    && above.contains('#')
                    && at > 0
                    && !above.starts_with(['\n', '\r']);
                if !is_about_next {
                    next.leaf_decor_mut().set_prefix(above.rsplit('\n').next().unwrap_or_default());
                    key.leaf_decor_mut().set_prefix(above);
                }
            }
        }
    }
    entries.insert(at, (key, item));
    table.clear();
    for (key, item) in entries {
        table.entry_format(&key).or_insert(item);
    }
}

/// A blank line above the entry stays above the next.
fn remove(table: &mut dyn TableLike, name: &str) {
    let above = |table: &dyn TableLike, name: &str| {
        table
            .key(name)
            .and_then(|key| key.leaf_decor().prefix()?.as_str())
            .unwrap_or_default()
            .to_owned()
    };
    let next =
        table.iter().skip_while(|(key, _)| *key != name).nth(1).map(|(key, _)| key.to_owned());
    let starts_group = |above: &str| above.starts_with(['\n', '\r']);
    if let Some(next) =
        next.filter(|next| starts_group(&above(table, name)) && !starts_group(&above(table, next)))
    {
        let prefix = above(table, name) + &above(table, &next);
        table.key_mut(&next).iter_mut().for_each(|key| key.leaf_decor_mut().set_prefix(&*prefix));
    }
    table.remove(name);
}
