//! Imports run one way: between the stages, and between the files of each.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// The path of a module in its crate.
type Module = Vec<String>;

/// The code of each module under `folder`, without its comments.
fn read(folder: &Path, module: &Module, all: &mut BTreeMap<Module, String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let own = if ["mod", "lib", "main"].contains(&&*name) { vec![] } else { vec![name] };
        let own = [module.clone(), own].concat();
        if path.is_dir() {
            read(&path, &own, all);
        } else if path.extension().is_some_and(|it| it == "rs") {
            let text = fs::read_to_string(&path).unwrap();
            all.insert(own, text.lines().flat_map(|line| line.split("//").next()).collect());
        }
    }
}

/// The paths of the tree that `text` starts with: `a::{b, c::d}` is `a::b` and `a::c::d`.
fn paths(text: &mut &str) -> Vec<Module> {
    *text = text.trim_start_matches([' ', ',']);
    if let Some(inner) = text.strip_prefix('{') {
        let mut all = Vec::new();
        *text = inner;
        while text.trim_start_matches([' ', ',']).starts_with(char::is_alphabetic) {
            all.extend(paths(text));
        }
        *text = text.split_once('}').unwrap().1;
        return all;
    }
    let end = text.find(|letter: char| !letter.is_alphanumeric() && letter != '_').unwrap();
    let (name, rest) = text.split_at(end);
    *text = rest.strip_prefix("::").unwrap_or(rest);
    let below = if rest.starts_with("::") { paths(text) } else { vec![vec![]] };
    below.into_iter().map(|path| [vec![name.to_owned()], path].concat()).collect()
}

fn paths_after(lead: &str, code: &str) -> Vec<Module> {
    code.match_indices(lead).flat_map(|(at, _)| paths(&mut &code[at + lead.len()..])).collect()
}

/// The module that an item is written in, behind whatever `mod.rs` hands it on.
fn home(path: &[String], all: &BTreeMap<Module, String>) -> Module {
    let depth = (0..=path.len()).rfind(|depth| all.contains_key(&path[..*depth])).unwrap();
    let (module, name) = (&path[..depth], path.get(depth));
    let handed_on = paths_after("use ", &all[module]).into_iter().find(|it| it.last() == name);
    match handed_on.filter(|it| all.contains_key(&[module, &it[..1]].concat())) {
        Some(inner) => home(&[module, &inner].concat(), all),
        None => module.to_vec(),
    }
}

/// Each pair of modules with one parent, of which the first imports from the second.
fn imports(name: &str) -> BTreeSet<(Module, Module)> {
    let (mut all, mut pairs) = (BTreeMap::new(), BTreeSet::new());
    read(&Path::new(env!("CARGO_MANIFEST_DIR")).join(name).join("src"), &Vec::new(), &mut all);
    for (from, code) in &all {
        let parent = from.split_last().map_or(&[][..], |it| it.1);
        let near = paths_after("super::", code).into_iter().map(|path| [parent, &path].concat());
        for to in paths_after("crate::", code).into_iter().chain(near).map(|it| home(&it, &all)) {
            if let Some(fork) = from.iter().zip(&to).position(|(from, to)| from != to) {
                pairs.insert((from[..=fork].to_vec(), to[..=fork].to_vec()));
            }
        }
    }
    pairs
}

#[test]
fn no_modules_import_each_other_in_a_circle() {
    for name in ["argkit-core", "argkit-derive"] {
        let mut pairs = imports(name);
        assert!(pairs.len() > 50, "the imports of {name} were not found");
        // An import of what imports nothing is in no circle, nor is one by what nothing imports.
        loop {
            let before = pairs.clone();
            pairs.retain(|(from, to)| {
                before.iter().any(|it| it.0 == *to) && before.iter().any(|it| it.1 == *from)
            });
            if pairs == before {
                break;
            }
        }
        assert!(pairs.is_empty(), "{name}: {pairs:?}");
    }
}

#[test]
fn each_stage_imports_only_from_those_before_it() {
    for (name, root) in [
        ("argkit-core", include_str!("../../argkit-core/src/lib.rs")),
        ("cargo-argkit", include_str!("../../cargo-argkit/src/main.rs")),
    ] {
        let place = |stage: &Module| root.find(&format!("mod {};", stage[0])).unwrap_or(usize::MAX);
        let mut stages = imports(name);
        stages.retain(|(from, to)| from.len() == 1 && place(to) > place(from));
        assert!(stages.is_empty(), "{name}: {stages:?}");
    }
}
