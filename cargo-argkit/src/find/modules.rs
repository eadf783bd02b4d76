//! The files of each target, found as the compiler finds them.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::{Item, ItemMod, Lit};

use super::source::{Place, Source};
use super::workspace::{Target, TargetKind, Workspace};
use crate::error::Error;

pub struct Program<'a> {
    pub workspace: &'a Workspace,
    pub sources: Vec<Source>,
    /// Each way in which a source is reached. One may be reached in several.
    pub links: Vec<(usize, Link)>,
    by_path: HashMap<PathBuf, usize>,
}

pub enum Link {
    Root {
        package: usize,
        target: usize,
    },
    /// By the `mod` item at this place.
    Module(Place, String),
    /// By the `include!` at this place.
    Included(Place),
}

/// A file to read, the folder of its own modules, and how it is reached.
type Pending = (PathBuf, PathBuf, Link);

impl<'a> Program<'a> {
    pub fn load(workspace: &'a Workspace) -> Result<Self, Error> {
        let mut program =
            Self { workspace, sources: Vec::new(), links: Vec::new(), by_path: HashMap::new() };
        for (package, found) in workspace.packages.iter().enumerate() {
            for (target, found) in found.targets.iter().enumerate() {
                if let Some(file) = program.add(&found.root, folder_of(&found.root), package)? {
                    program.links.push((file, Link::Root { package, target }));
                }
            }
        }
        for (package, found) in workspace.packages.iter().enumerate() {
            let own = found.targets.iter().filter(|target| target.kind != TargetKind::Other);
            for folder in own.map(|target| folder_of(&target.root)) {
                program.add_unlinked(folder, package)?;
            }
        }
        Ok(program)
    }

    pub fn is_included(&self, file: usize) -> bool {
        self.links.iter().any(|(linked, link)| *linked == file && matches!(link, Link::Included(_)))
    }

    /// The target that starts at this file.
    pub fn target(&self, file: usize) -> Option<&'a Target> {
        self.links.iter().find_map(|(linked, link)| match link {
            Link::Root { package, target } if *linked == file => {
                Some(&self.workspace.packages[*package].targets[*target])
            }
            _ => None,
        })
    }

    /// Reads a file and all that it reaches. One that is not there is for the compiler to miss.
    fn add(&mut self, path: &Path, folder: &Path, package: usize) -> Result<Option<usize>, Error> {
        let Some(path) = path.canonicalize().ok().filter(|path| path.is_file()) else {
            return Ok(None);
        };
        if let Some(&known) = self.by_path.get(&path) {
            return Ok(Some(known));
        }
        let (id, mut pending) = (self.sources.len(), Vec::new());
        let source = Source::read(id, path.clone(), package)?;
        reached(&source, &source.syntax.items, folder_of(&path), folder, &mut pending);
        self.sources.push(source);
        self.by_path.insert(path, id);
        for (path, folder, link) in pending {
            if let Some(file) = self.add(&path, &folder, package)? {
                self.links.push((file, link));
            }
        }
        Ok(Some(id))
    }

    /// Adds the files that name clap though no `mod` leads to them, as when a macro declares them.
    fn add_unlinked(&mut self, folder: &Path, package: usize) -> Result<(), Error> {
        if folder.join("Cargo.toml").exists() {
            return Ok(());
        }
        let entries = fs::read_dir(folder).into_iter().flatten().flatten();
        let mut paths = Vec::from_iter(entries.map(|entry| entry.path()));
        paths.sort();
        for path in paths.into_iter().filter(|path| !path.is_symlink()) {
            if path.is_dir() {
                self.add_unlinked(&path, package)?;
            } else if path.extension().is_some_and(|extension| extension == "rs")
                && !self.by_path.contains_key(&path)
                && fs::read_to_string(&path).is_ok_and(|text| text.contains("clap::"))
            {
                self.add(&path, &path.with_extension(""), package)?;
            }
        }
        Ok(())
    }
}

fn folder_of(file: &Path) -> &Path {
    file.parent().unwrap_or(file)
}

/// `base` is what a `#[path]` starts from, and `folder` holds the modules that have none.
fn reached(
    source: &Source,
    items: &[Item],
    base: &Path,
    folder: &Path,
    pending: &mut Vec<Pending>,
) {
    for item in items {
        match item {
            Item::Mod(module) => {
                let (name, paths) = (module.ident.unraw().to_string(), declared_paths(module));
                if let Some((_, inner)) = &module.content {
                    let folder = paths.first().map_or(folder.join(&name), |path| base.join(path));
                    reached(source, inner, &folder, &folder, pending);
                    continue;
                }
                let link = || Link::Module(source.place(&module.ident), name.clone());
                for file in paths.iter().map(|path| base.join(path)) {
                    pending.push((file.clone(), folder_of(&file).to_owned(), link()));
                }
                let own = folder.join(&name);
                for file in [own.with_extension("rs"), own.join("mod.rs")] {
                    pending.push((file, own.clone(), link()));
                }
            }
            Item::Macro(call) if call.mac.path.is_ident("include") => {
                if let Ok(path) = call.mac.parse_body::<syn::LitStr>() {
                    let file = folder_of(&source.path).join(path.value());
                    let link = Link::Included(source.place(call));
                    pending.push((file.clone(), folder_of(&file).to_owned(), link));
                }
            }
            _ => {}
        }
    }
}

/// The value of each `path = ".."`, under a `cfg_attr` too.
fn declared_paths(module: &ItemMod) -> Vec<String> {
    let in_list = |tokens: &TokenStream| match &Vec::from_iter(tokens.clone())[..] {
        [.., TokenTree::Ident(key), _, TokenTree::Literal(path)] if key == "path" => {
            Some(Lit::new(path.clone()))
        }
        _ => None,
    };
    let literals = module.attrs.iter().filter_map(|attr| match &attr.meta {
        syn::Meta::List(list) if list.path.is_ident("cfg_attr") => in_list(&list.tokens),
        syn::Meta::NameValue(pair) if pair.path.is_ident("path") => match &pair.value {
            syn::Expr::Lit(value) => Some(value.lit.clone()),
            _ => None,
        },
        _ => None,
    });
    literals
        .filter_map(|it| if let Lit::Str(path) = it { Some(path.value()) } else { None })
        .collect()
}
