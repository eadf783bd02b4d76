//! The imports that new code needs, and those that old code keeps.
//!
//! Every import of clap's goes unless it is kept, and argkit's item is imported where clap's was. So
//! none is left unused, under any `cfg`.

use proc_macro2::TokenStream;

use super::Changes;
use crate::find::{Place, Source};
use crate::names::{Meaning, Space, paths_in};

/// Where a new import goes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Anchor {
    Import(usize),
    /// At the start of this block.
    Block(Place),
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Wanted {
    pub path: String,
    /// A trait whose name is taken.
    pub is_unnamed: bool,
}

impl Changes<'_> {
    /// How to write `argkit::{item}` in place of a path to one of clap's items.
    pub fn spell(&mut self, source: &Source, old: &syn::Path, space: Space, item: &str) -> String {
        let name = item.rsplit("::").next().unwrap_or(item);
        match self.clap_import(source, old, space) {
            Some(import) if self.is_free(import, name) => {
                self.wanted.insert((
                    Anchor::Import(import),
                    Wanted { path: format!("argkit::{item}"), is_unnamed: false },
                ));
                name.to_owned()
            }
            _ => format!("argkit::{item}"),
        }
    }

    fn clap_import(&self, source: &Source, path: &syn::Path, space: Space) -> Option<usize> {
        let import = self.names.resolve(source, path, space).import;
        import.filter(|import| self.names.imported(*import).of_clap().is_some())
    }

    /// The nearest import that gives the code at `place` one of these traits of clap's.
    pub fn provider(&self, place: Place, traits: &[&str]) -> Option<usize> {
        let mut imports = self.names.visible_imports(self.names.scope_at(place)).into_iter();
        imports.find(|import| {
            let is_glob = self.names.imports[*import].name.is_none();
            let path = self.names.imported(*import).of_clap().unwrap_or_default();
            is_glob && path == "clap"
                || path.strip_prefix("clap::").is_some_and(|name| traits.contains(&name))
        })
    }

    /// Imports the trait `argkit::{name}` where `import` stands.
    pub fn want_trait(&mut self, import: usize, name: &str) {
        let is_unnamed = !self.is_free(import, name);
        self.wanted.insert((
            Anchor::Import(import),
            Wanted { path: format!("argkit::{name}"), is_unnamed },
        ));
    }

    /// Makes `write!` work on a file, in place of this call, whose function has this body.
    pub fn want_write(&mut self, source: &Source, call: &syn::Path, body: Place) {
        let imports = self.names.visible_imports(self.names.scope_at(source.place(call)));
        let gives_it = |import: &usize| {
            let is_glob = self.names.imports[*import].name.is_none();
            let Meaning::Foreign(path) = self.names.imported(*import) else { return false };
            path.starts_with("std::io") && (is_glob || path.ends_with("::Write"))
        };
        if !imports.iter().any(gives_it) {
            let wanted = Wanted { path: "std::io::Write".to_owned(), is_unnamed: true };
            self.wanted.insert((Anchor::Block(body), wanted));
        }
    }

    /// Leaves a path as clap's.
    pub fn keep(&mut self, source: &Source, path: &syn::Path, space: Space) {
        self.learnt.kept_imports.extend(self.clap_import(source, path, space));
    }

    pub fn keep_all(&mut self, source: &Source, tokens: TokenStream) {
        paths_in(tokens).iter().for_each(|(path, space)| self.keep(source, path, *space));
    }

    /// Whether the name means nothing else in any scope that would see the import.
    fn is_free(&mut self, import: usize, name: &str) -> bool {
        let (names, holder) = (self.names, self.names.imports[import].scope);
        let is_taken = |scope: usize| {
            let found = names.resolve_name(scope, name);
            let is_kept = found.import.is_some_and(|it| self.known.kept_imports.contains(&it));
            let is_other = match &found.meaning {
                Meaning::Unknown => found.import.is_some(),
                meaning => meaning.of_clap().is_none() || is_kept,
            };
            is_other && names.reach(scope).contains(&holder)
        };
        let is_free = || !(0..names.scopes.len()).any(is_taken);
        *self.free_names.entry((holder, name.to_owned())).or_insert_with(is_free)
    }
}
