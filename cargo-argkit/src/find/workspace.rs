//! What cargo says of the packages.

use std::path::{Path, PathBuf};

use cargo_metadata::semver::Version;
use cargo_metadata::{Dependency, MetadataCommand};

use crate::error::Error;

/// The crates whose items work with clap's types only.
const CLAP_CRATES: &str = "clap clap_builder clap_derive clap_complete clap_complete_command \
    clap_complete_fig clap_complete_nushell clap_mangen clap_cargo clap_help clap_markdown \
    clap_verbosity_flag clap_allgen colorchoice_clap concolor_clap";

pub fn is_clap_crate(package: &str) -> bool {
    package.contains("clap")
        && CLAP_CRATES.split_whitespace().any(|known| known == package.replace('-', "_"))
}

pub struct Workspace {
    pub root: PathBuf,
    pub target: PathBuf,
    /// Those that were asked for, and use clap themselves or through one another.
    pub packages: Vec<Package>,
    /// The manifests of all other members.
    pub other_manifests: Vec<PathBuf>,
}

pub struct Package {
    pub name: String,
    pub manifest: PathBuf,
    pub has_description: bool,
    pub has_several_authors: bool,
    pub rust_version: Option<Version>,
    /// Libraries and programs first: a file that a build script shares is read as theirs.
    pub targets: Vec<Target>,
    /// Each dependency as the code names it, and as the registry does.
    pub crates: Vec<(String, String)>,
}

pub struct Target {
    pub name: String,
    pub kind: TargetKind,
    pub root: PathBuf,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum TargetKind {
    Library,
    Program,
    Other,
}

impl Workspace {
    /// The manifest of a member stands for that package alone, and that of the root for all.
    pub fn find(manifest: Option<&Path>) -> Result<Self, Error> {
        let manifest = manifest.map_or_else(nearest_manifest, real_path)?;
        let mut command = MetadataCommand::new();
        command.manifest_path(&manifest).no_deps().other_options(["--offline".to_owned()]);
        // A folder may pin a toolchain that is not installed, and any cargo can read a manifest.
        command.env("RUSTUP_AUTO_INSTALL", "0");
        let elsewhere =
            |error| command.clone().current_dir(std::env::temp_dir()).exec().or(Err(error));
        let metadata = command.exec().or_else(elsewhere).map_err(|error| {
            let reason = match error {
                cargo_metadata::Error::CargoMetadata { stderr } => stderr,
                other => other.to_string(),
            };
            let reason = reason.trim().trim_start_matches("error: ").to_owned();
            Error::Metadata { path: manifest.clone(), reason }
        })?;

        let root = real_path(metadata.workspace_root.as_std_path())?;
        let target = metadata.target_directory.as_std_path().to_owned();
        let mut workspace =
            Self { root, target, packages: Vec::new(), other_manifests: Vec::new() };
        let is_whole = manifest.parent() == Some(&workspace.root);
        let has_clap = |package: &cargo_metadata::Package| {
            package.dependencies.iter().any(|dependency| is_clap_crate(&dependency.name))
        };
        let passes_it_on = |dependency: &Dependency| {
            metadata.packages.iter().any(|it| it.name == dependency.name && has_clap(it))
        };
        // The types of a member that has moved already may be flattened into one that has not.
        let has_moved = |package: &cargo_metadata::Package| {
            let needs = |it: &cargo_metadata::Package, name: &str| {
                it.dependencies.iter().any(|it| it.name == name)
            };
            let is_used =
                metadata.packages.iter().any(|it| has_clap(it) && needs(it, &package.name));
            needs(package, "argkit") && !has_clap(package) && is_used
        };
        for package in &metadata.packages {
            let own = real_path(package.manifest_path.as_std_path())?;
            let uses_clap = has_clap(package) || package.dependencies.iter().any(passes_it_on);
            if uses_clap && (is_whole || own == manifest) || has_moved(package) {
                workspace.packages.push(Package::new(package, own)?);
            } else {
                workspace.other_manifests.push(own);
            }
        }
        Ok(workspace)
    }

    /// A path as it is shown.
    pub fn relative<'a>(&self, path: &'a Path) -> &'a Path {
        path.strip_prefix(&self.root).unwrap_or(path)
    }
}

impl Package {
    fn new(package: &cargo_metadata::Package, manifest: PathBuf) -> Result<Self, Error> {
        let is_old = |dependency: &&Dependency| {
            let mut bounds = dependency.req.comparators.iter();
            dependency.name == "clap"
                && !dependency.req.matches(&Version::new(4, 5, 0))
                && !bounds.any(|bound| bound.major == 4)
        };
        if let Some(clap) = package.dependencies.iter().find(is_old) {
            let (package, version) = (package.name.to_string(), clap.req.to_string());
            return Err(Error::OtherClap { package, version });
        }
        let mut targets = Vec::from_iter(package.targets.iter().map(Target::new));
        targets.sort_by_key(|target| target.kind);
        let crates = package.dependencies.iter().map(|dependency| {
            let in_code = dependency.rename.as_ref().unwrap_or(&dependency.name);
            (in_code.replace('-', "_"), dependency.name.replace('-', "_"))
        });
        Ok(Self {
            name: package.name.to_string(),
            manifest,
            has_description: package.description.as_ref().is_some_and(|text| !text.is_empty()),
            has_several_authors: package.authors.len() > 1,
            rust_version: package.rust_version.clone(),
            targets,
            crates: crates.collect(),
        })
    }

    pub fn programs(&self) -> impl Iterator<Item = &str> {
        let programs = self.targets.iter().filter(|target| target.kind == TargetKind::Program);
        programs.map(|target| target.name.as_str())
    }
}

impl Target {
    fn new(target: &cargo_metadata::Target) -> Self {
        let is_other = target.is_test()
            || target.is_bench()
            || target.is_example()
            || target.is_custom_build();
        let kind = match () {
            () if is_other => TargetKind::Other,
            () if target.is_bin() => TargetKind::Program,
            () => TargetKind::Library,
        };
        Self { name: target.name.clone(), kind, root: target.src_path.as_std_path().to_owned() }
    }
}

fn real_path(path: &Path) -> Result<PathBuf, Error> {
    path.canonicalize().map_err(|source| Error::Read { path: path.to_owned(), source })
}

fn nearest_manifest() -> Result<PathBuf, Error> {
    let here = real_path(Path::new("."))?;
    let mut manifests = here.ancestors().map(|folder| folder.join("Cargo.toml"));
    manifests.find(|manifest| manifest.is_file()).ok_or_else(|| Error::NoManifest(here.clone()))
}
