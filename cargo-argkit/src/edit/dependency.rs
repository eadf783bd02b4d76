//! The argkit that the program is to depend on.

use std::path::{Path, PathBuf};

use toml_edit::{DocumentMut, InlineTable};

use crate::error::Error;

pub enum Dependency {
    /// The release that this tool came with.
    Registry,
    Folder(PathBuf),
}

impl Dependency {
    /// A checkout of the repository will do for the crate in it.
    pub fn new(folder: Option<&Path>) -> Result<Self, Error> {
        let Some(folder) = folder else { return Ok(Self::Registry) };
        let holds_it = |folder: &PathBuf| {
            let manifest = std::fs::read_to_string(folder.join("Cargo.toml"))
                .ok()
                .and_then(|text| text.parse::<DocumentMut>().ok());
            manifest.is_some_and(|it| {
                it.get("package").and_then(|package| package.get("name")?.as_str())
                    == Some("argkit")
            })
        };
        let found = [folder.to_owned(), folder.join("argkit")].into_iter().find(holds_it);
        // A relative path stays relative, so that the two folders can move together.
        let found = found.and_then(|found| {
            if found.is_relative() { Some(found) } else { std::path::absolute(found).ok() }
        });
        found.map(Self::Folder).ok_or_else(|| Error::NoArgkit(folder.to_owned()))
    }

    /// The keys that say so in a manifest.
    pub fn keys(&self, manifest: &Path) -> InlineTable {
        let (key, value) = match self {
            Self::Registry => (
                "version",
                concat!(env!("CARGO_PKG_VERSION_MAJOR"), ".", env!("CARGO_PKG_VERSION_MINOR"))
                    .to_owned(),
            ),
            Self::Folder(folder) => {
                let real = folder.canonicalize().unwrap_or_else(|_| folder.clone());
                let relative = manifest
                    .parent()
                    .filter(|_| folder.is_relative())
                    .and_then(|base| pathdiff::diff_paths(&real, base));
                let path = relative
                    .unwrap_or_else(|| if folder.is_relative() { real } else { folder.clone() });
                ("path", path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/"))
            }
        };
        InlineTable::from_iter([(key, value)])
    }
}
