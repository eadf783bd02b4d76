//! Takes clap's imports out, and puts argkit's where they stood.

use std::collections::{BTreeMap, BTreeSet};

use syn::{Item, UseTree, Visibility};

use crate::change::{Anchor, Changes, Wanted};
use crate::find::{Place, Source, is_clap_crate};
use crate::finding::Note;
use crate::names::{Import, Meaning};

pub fn rewrite(changes: &mut Changes<'_>) {
    let names = changes.names;
    let mut items: BTreeMap<Place, (&Import<'_>, BTreeSet<Place>)> = BTreeMap::new();
    for (at, import) in names.imports.iter().enumerate() {
        if names.imported(at).of_clap().is_some() {
            let removed = &mut items
                .entry(import.source.place(import.item))
                .or_insert((import, BTreeSet::new()))
                .1;
            removed.extend((!is_kept(changes, at)).then(|| import.source.place(import.leaf)));
        }
    }
    let mut wanted = placed(changes);
    for (place, (import, removed)) in items {
        if !removed.is_empty() && matches!(import.item.vis, Visibility::Public(_)) {
            changes.note(place, Note::Export);
        }
        let new = wanted.remove(&place).map(|wanted| statement(import, &wanted));
        match (prune(changes, import.source, &import.item.tree, &removed), new) {
            (true, None) => changes.edits.remove_item(place),
            (true, Some(new)) => {
                let (source, indent) = (import.source, import.source.indent(place.start));
                let comments = source.comments(source.place(&import.item.tree));
                replace_in_order(
                    changes,
                    import,
                    &[comments, vec![new]].concat().join(&format!("\n{indent}")),
                );
            }
            (false, Some(new)) => {
                changes.edits.insert(place, &(new + &import.source.line_break(place.start)))
            }
            (false, None) => {}
        }
    }
    for (anchor, wanted) in changes.wanted.clone() {
        if let Anchor::Block(body) = anchor {
            let source = names.source(body);
            let start = body.end - source.text[body.start + 1..body.end].trim_start().len();
            let first = Place { start, ..body }.before();
            let gap = if source.starts_line(start) { "\n" } else { "" };
            let text = format!("use {} as _;{gap}{}", wanted.path, source.line_break(first.start));
            changes.edits.insert(first, &text);
        }
    }
    names.program.sources.iter().for_each(|source| extern_crates(changes, source));
}

/// An import of the program's own re-export needs that one too.
fn is_kept(changes: &Changes<'_>, import: usize) -> bool {
    let names = changes.names;
    let path_of = |import: usize| {
        if let Meaning::Foreign(path) = names.imported(import) { path } else { String::new() }
    };
    let is_reached =
        |kept: &usize| !names.imports[import].is_private() && path_of(*kept) == path_of(import);
    changes.learnt.kept_imports.iter().any(|kept| *kept == import || is_reached(kept))
}

/// What each `use` is to import of argkit. A scope gets an item once, counting the files that it includes.
fn placed(changes: &Changes<'_>) -> BTreeMap<Place, BTreeSet<Wanted>> {
    let names = changes.names;
    let at_imports = changes.wanted.iter().filter_map(|(anchor, wanted)| match anchor {
        Anchor::Import(import) => Some((&names.imports[*import], wanted)),
        Anchor::Block(_) => None,
    });
    let mut all = Vec::from_iter(at_imports);
    let is_included = |import: &Import<'_>| {
        names.program.is_included(import.source.id) && import.scope == import.source.id
    };
    all.sort_by_key(|(import, _)| {
        (!import.item.attrs.is_empty(), !is_included(import), import.is_private())
    });

    let conditions = |import: &Import<'_>| {
        Vec::from_iter(import.item.attrs.iter().map(|attr| import.source.text_of(attr).to_owned()))
    };
    let (mut placed, mut earlier) =
        (BTreeMap::<_, BTreeSet<_>>::new(), Vec::<(&Import<'_>, &Wanted)>::new());
    for (import, wanted) in all {
        let gives_it = |(other, given): &(&Import<'_>, &Wanted)| {
            let shares_scope = other.scope == import.scope
                || is_included(other) && names.scopes[import.scope].joined.contains(&other.scope);
            *given == wanted
                && shares_scope
                && (other.item.attrs.is_empty() || conditions(other) == conditions(import))
        };
        if !earlier.iter().any(gives_it) {
            let is_alike =
                |other: &&Import<'_>| other.scope == import.scope && head(other) == head(import);
            let first = earlier.iter().map(|(other, _)| *other).find(is_alike).unwrap_or(import);
            placed.entry(first.source.place(first.item)).or_default().insert(wanted.clone());
            earlier.push((import, wanted));
        }
    }
    placed
}

/// A `use` of argkit, under the conditions of the old one and as widely visible.
fn statement(old: &Import<'_>, wanted: &BTreeSet<Wanted>) -> String {
    let leaves = wanted.iter().map(|it| {
        let path = it.path.trim_start_matches("argkit::");
        if it.is_unnamed { format!("{path} as _") } else { path.to_owned() }
    });
    let (styles, leaves): (Vec<_>, Vec<_>) = leaves.partition(|leaf| leaf.starts_with("anstyle::"));
    let braced = |leaves: Vec<String>| {
        if let [only] = &leaves[..] { only.clone() } else { format!("{{{}}}", leaves.join(", ")) }
    };
    let mut statements = Vec::new();
    if !styles.is_empty() {
        statements.push(format!(
            "anstyle::{}",
            braced(styles.iter().map(|leaf| leaf.replace("anstyle::", "")).collect())
        ));
    }
    statements.extend((!leaves.is_empty()).then(|| braced(leaves)));
    let statements =
        Vec::from_iter(statements.iter().map(|tree| format!("{}use argkit::{tree};", head(old))));
    statements.join(&old.source.line_break(old.source.place(old.item).start))
}

/// The attributes and the visibility of a `use`.
fn head<'a>(import: &Import<'a>) -> &'a str {
    let source = import.source;
    &source.text[source.place(import.item).until(source.place(&import.item.use_token)).range()]
}

/// Among imports that are sorted, one to a line, `argkit` goes where rustfmt would put it.
fn replace_in_order(changes: &mut Changes<'_>, old: &Import<'_>, new: &str) {
    let (source, place) = (old.source, old.source.place(old.item));
    let neighbours =
        changes.names.scopes[old.scope].imports.iter().map(|at| changes.names.imports[*at].item);
    let mut earlier =
        Vec::from_iter(neighbours.filter(|item| source.place(item).end <= place.start));
    earlier.dedup_by_key(|item| source.place(*item));
    let (mut first, mut top) = (place, place);
    for item in earlier.into_iter().rev() {
        let gap = &source.text[source.place(item).end..top.start];
        let name = source.text_of(&item.tree);
        let is_after = name > "argkit"
            && !["crate", "self", "super", "std"].iter().any(|own| name.starts_with(own));
        if !gap.trim().is_empty() || gap.matches('\n').count() != 1 || !is_after {
            break;
        }
        top = source.place(item);
        if changes.edits.around(top).is_none() {
            first = top;
        }
    }
    if first == place {
        changes.edits.replace(place, new);
    } else {
        changes.edits.insert(first, &format!("{new}{}", source.line_break(first.start)));
        changes.edits.remove(place);
    }
}

/// Removes these leaves from a tree, unless that leaves nothing of it, which it then says.
fn prune(
    changes: &mut Changes<'_>,
    source: &Source,
    tree: &UseTree,
    removed: &BTreeSet<Place>,
) -> bool {
    match tree {
        UseTree::Path(step) => prune(changes, source, &step.tree, removed),
        UseTree::Group(group) => {
            let items = Vec::from_iter(
                group
                    .items
                    .iter()
                    .map(|item| (source.place(item), prune(changes, source, item, removed))),
            );
            match Vec::from_iter(items.iter().filter(|(_, is_removed)| !is_removed))[..] {
                [(only, _)]
                    if items.len() > 1
                        && !source.text[only.range()].starts_with("self")
                        && !source.text_of(group).contains('/') =>
                {
                    changes.edits.replace(source.place(group), changes.edits.text(*only));
                }
                _ => changes.edits.remove_items(&items),
            }
            !items.is_empty() && items.iter().all(|(_, is_removed)| *is_removed)
        }
        leaf => removed.contains(&source.place(leaf)),
    }
}

fn extern_crates(changes: &mut Changes<'_>, source: &Source) {
    if changes.tasks.iter().any(|(place, _)| changes.names.source(*place).package == source.package)
    {
        return;
    }
    for item in &source.syntax.items {
        if matches!(item, Item::ExternCrate(it) if is_clap_crate(&it.ident.to_string())) {
            changes.edits.remove_item(source.place(item));
        }
    }
}
