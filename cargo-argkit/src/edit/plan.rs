//! All that a run will change and say, before any of it is done.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use cargo_metadata::semver::Version;

use super::dependency::Dependency;
use super::manifest::Manifest;
use super::{imports, markers, unused};
use crate::change::Changes;
use crate::error::Error;
use crate::find::{Place, Source, is_clap_crate};
use crate::finding::{Note, Task};

pub struct Plan {
    pub files: Vec<File>,
    pub tasks: Vec<Listed<Task>>,
    pub notes: Vec<Listed<Note>>,
}

pub struct File {
    pub path: PathBuf,
    pub old: String,
    pub new: String,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Listed<T> {
    pub path: PathBuf,
    /// Before the files are written, and after.
    pub lines: (usize, usize),
    pub finding: T,
}

impl Plan {
    pub fn new(mut changes: Changes<'_>, dependency: &Dependency) -> Result<Self, Error> {
        let sources = &changes.names.program.sources;
        imports::rewrite(&mut changes);
        unused::tidy(&mut changes);
        markers::add(&mut changes);

        let mut plan = Self { files: Vec::new(), tasks: Vec::new(), notes: Vec::new() };
        plan.tasks.extend(
            changes.tasks.iter().map(|(place, task)| listed(&changes, *place, task.clone())),
        );
        plan.notes.extend(
            changes.notes.iter().map(|(place, note)| listed(&changes, *place, note.clone())),
        );
        for source in sources {
            for (line, task) in markers::found(&source.text) {
                let start = source.text.split_inclusive('\n').take(line - 1).map(str::len).sum();
                plan.tasks.push(listed(
                    &changes,
                    Place { file: source.id, start, end: start },
                    task,
                ));
            }
            plan.add(&source.path, &source.text, new_text(&changes, source));
        }
        plan.manifests(&changes, dependency)?;
        plan.tasks.sort();
        Ok(plan)
    }

    pub fn is_complete(&self) -> bool {
        self.tasks.is_empty()
    }

    fn add(&mut self, path: &Path, old: &str, new: String) {
        if new != old {
            self.files.push(File { path: path.to_owned(), old: old.to_owned(), new });
        }
    }

    fn manifests(&mut self, changes: &Changes<'_>, dependency: &Dependency) -> Result<(), Error> {
        let (program, workspace) = (changes.names.program, changes.names.program.workspace);
        let root = workspace.root.join("Cargo.toml");
        let paths = workspace
            .packages
            .iter()
            .map(|it| &it.manifest)
            .chain(&workspace.other_manifests)
            .chain([&root]);
        let read = |path: &'_ PathBuf| {
            std::fs::read_to_string(path)
                .map_err(|source| Error::Read { path: path.clone(), source })
        };
        let texts =
            paths.map(|path| Ok((path, read(path)?))).collect::<Result<BTreeMap<_, _>, Error>>()?;
        let mut manifests = texts
            .iter()
            .map(|(path, text)| Ok((*path, Manifest::new(path, text)?)))
            .collect::<Result<BTreeMap<_, _>, Error>>()?;
        let as_read = BTreeMap::from_iter(manifests.iter().map(|(path, it)| (*path, it.text())));

        for (at, package) in workspace.packages.iter().enumerate() {
            let sources =
                Vec::from_iter(program.sources.iter().filter(|source| source.package == at));
            let has_tasks =
                self.tasks.iter().any(|task| sources.iter().any(|source| source.path == task.path));
            let texts = Vec::from_iter(
                sources.iter().filter(|_| has_tasks).map(|source| new_text(changes, source)),
            );
            let is_named = |name: &str| {
                has_tasks && (name == "clap" || texts.iter().any(|text| text.contains(name)))
            };
            let needed = package.crates.iter().filter(|(in_code, name)| {
                is_clap_crate(name) && is_named(if name == "clap" { name } else { in_code })
            });
            let needed = needed.map(|(_, name)| name.clone()).collect();
            manifests
                .entry(&package.manifest)
                .and_modify(|manifest| manifest.move_package(dependency, &needed));

            let needed = env!("CARGO_PKG_RUST_VERSION");
            let is_older = |own: &Version| {
                Version::parse(&format!("{needed}.0")).is_ok_and(|needed| *own < needed)
            };
            if package.rust_version.as_ref().is_some_and(is_older)
                && package.crates.iter().all(|(_, name)| name != "argkit")
            {
                let line = line_of(&as_read[&package.manifest], "rust-version");
                let lines = (line, line_of(&manifests[&package.manifest].text(), "rust-version"));
                self.notes.push(Listed {
                    path: package.manifest.clone(),
                    lines,
                    finding: Note::RustVersion { needed },
                });
            }
        }
        if !workspace.packages.is_empty()
            && manifests.values_mut().all(|manifest| !manifest.has_clap())
        {
            manifests.entry(&root).and_modify(Manifest::remove_profiles);
        }
        let inherited = BTreeSet::from_iter(manifests.values_mut().flat_map(Manifest::inherited));
        if !workspace.packages.is_empty() {
            manifests
                .entry(&root)
                .and_modify(|manifest| manifest.move_workspace(dependency, &inherited));
        }
        for (path, manifest) in
            manifests.iter().filter(|(path, manifest)| manifest.text() != as_read[*path])
        {
            let old = &texts[path];
            let lead = if old.starts_with('\u{feff}') { "\u{feff}" } else { "" };
            self.add(path, old, format!("{lead}{}", with_line_ends(old, &manifest.text())));
        }
        Ok(())
    }
}

fn line_of(text: &str, start: &str) -> usize {
    text.lines().position(|line| line.starts_with(start)).map_or(1, |at| at + 1)
}

/// A text with the line ends that `like` has.
fn with_line_ends(like: &str, text: &str) -> String {
    let has_returns = like.split_once('\n').is_some_and(|(line, _)| line.ends_with('\r'));
    if has_returns { text.replace("\r\n", "\n").replace('\n', "\r\n") } else { text.to_owned() }
}

fn new_text(changes: &Changes<'_>, source: &Source) -> String {
    let like = |place: Place| &source.text[source.line_start(place.start)..];
    let edits = changes
        .edits
        .in_file(source.id)
        .map(|(place, new)| (place, with_line_ends(like(place), new)));
    changes.edits.spliced(source.whole(), edits)
}

fn listed<T>(changes: &Changes<'_>, place: Place, finding: T) -> Listed<T> {
    let source = changes.names.source(place);
    let lines = |text: &str| text.matches('\n').count();
    let start = changes.edits.around(place).map_or(place.start, |outer| outer.start);
    let earlier = changes.edits.in_file(place.file).filter(|(edit, _)| edit.end <= start);
    let (removed, added) = earlier.fold((0, 0), |(removed, added), (edit, new)| {
        (removed + lines(&source.text[edit.range()]), added + lines(new))
    });
    let lines = (
        lines(&source.text[..place.start]) + 1,
        lines(&source.text[..start]) + 1 + added - removed,
    );
    Listed { path: source.path.clone(), lines, finding }
}
