//! Follows a path through imports, globs and modules.

use std::collections::HashSet;

use syn::ext::IdentExt;
use syn::{Expr, Item, ItemImpl, Type};

use super::clap;
use super::constant::function_in;
use super::scope::{Defined, Names};
use crate::find::{Link, Place, Source, TargetKind, is_clap_crate};

/// Imports may name each other in a circle, and no real chain of them is longer.
const LONGEST_CHAIN: usize = 12;

#[derive(Clone)]
pub enum Meaning<'a> {
    Module(usize),
    /// An item of the program, and the names that follow it.
    Own(Defined<'a>, Vec<String>),
    /// The full path of another crate's item.
    Foreign(String),
    /// A variable, a generic parameter, or something from the prelude or from a macro.
    Unknown,
}

/// `command` is a macro of clap's, and a usual name for other things.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Space {
    Macros,
    Items,
}

pub struct Resolved<'a> {
    pub meaning: Meaning<'a>,
    /// What brought in the first name of the path.
    pub import: Option<usize>,
}

impl Meaning<'_> {
    /// Its shortest path, if it is in one of clap's crates.
    pub fn of_clap(&self) -> Option<String> {
        let Self::Foreign(path) = self else { return None };
        is_clap_crate(path.split("::").next()?).then(|| clap::shortest(path))
    }
}

impl<'a> Names<'a> {
    pub fn resolve(&self, source: &Source, path: &syn::Path, space: Space) -> Resolved<'a> {
        let segments = Vec::from_iter(path.segments.iter().map(|it| it.ident.unraw().to_string()));
        let first = path.segments.first().map(|first| source.place(&first.ident));
        self.follow(self.scope_at(first.unwrap_or(source.whole())), &segments, space, 0)
    }

    pub fn resolve_name(&self, scope: usize, name: &str) -> Resolved<'a> {
        self.follow(scope, &[name.to_owned()], Space::Items, 0)
    }

    pub fn imported(&self, import: usize) -> Meaning<'a> {
        let import = &self.imports[import];
        self.follow(import.scope, &import.path, Space::Items, 0).meaning
    }

    pub fn clap_path(&self, source: &Source, path: &syn::Path) -> Option<String> {
        self.resolve(source, path, Space::Items).meaning.of_clap()
    }

    pub fn clap_macro(&self, source: &Source, path: &syn::Path) -> Option<String> {
        self.resolve(source, path, Space::Macros).meaning.of_clap()
    }

    /// The item of clap's that an expression names, such as `clap::ArgAction::Count`.
    pub fn clap_value(&self, source: &Source, expr: &Expr) -> Option<String> {
        if let Expr::Path(value) = expr { self.clap_path(source, &value.path) } else { None }
    }

    /// The item of the program that a whole path names.
    pub fn own(&self, source: &Source, path: &syn::Path) -> Option<Defined<'a>> {
        match self.resolve(source, path, Space::Items).meaning {
            Meaning::Own(defined, rest) if rest.is_empty() => Some(defined),
            _ => None,
        }
    }

    /// What a type is, through its aliases.
    pub fn type_meaning(&self, source: &Source, ty: &Type) -> Meaning<'a> {
        let Type::Path(ty) = ty else { return Meaning::Unknown };
        self.alias_target(self.resolve(source, &ty.path, Space::Items).meaning)
    }

    pub fn alias_target(&self, mut meaning: Meaning<'a>) -> Meaning<'a> {
        for _ in 0..LONGEST_CHAIN {
            let Meaning::Own(Defined { source, item: Item::Type(alias), .. }, _) = meaning else {
                break;
            };
            let Type::Path(ty) = &*alias.ty else { break };
            meaning = self.resolve(source, &ty.path, Space::Items).meaning;
        }
        meaning
    }

    /// The impls for the type that is defined at `key`.
    pub fn impls_of(&self, key: Place) -> impl Iterator<Item = (&'a Source, &'a ItemImpl)> {
        let name = &self.source(key).text[key.range()];
        self.impls_by_name.get(name).into_iter().flatten().map(|at| self.impls[*at]).filter(move |(source, item)| {
            matches!(&*item.self_ty, Type::Path(ty) if self.own(source, &ty.path).is_some_and(|it| it.key() == key))
        })
    }

    /// Its impl of this trait of clap's.
    pub fn implements(&self, key: Place, name: &str) -> Option<(&'a Source, &'a ItemImpl)> {
        self.impls_of(key)
            .find(|(source, block)| self.claps_trait(source, block).is_some_and(|it| it == name))
    }

    /// The trait of clap's that an impl is of.
    pub fn claps_trait(&self, source: &Source, block: &ItemImpl) -> Option<String> {
        self.clap_path(source, &block.trait_.as_ref()?.0)
    }

    /// The imports that code in this scope sees, the nearest first.
    pub fn visible_imports(&self, scope: usize) -> Vec<usize> {
        let imports = self.reach(scope).iter().flat_map(|holder| &self.scopes[*holder].imports);
        imports.copied().filter(|import| self.sees(scope, *import)).collect()
    }

    /// A function in an impl that is of no trait.
    pub fn inherent(&self, key: Place, name: &str) -> Option<(&'a Source, &'a syn::ImplItemFn)> {
        let mut own = self.impls_of(key).filter(|(_, item)| item.trait_.is_none());
        own.find_map(|(source, block)| Some((source, function_in(block, name)?)))
    }

    /// The scopes whose names are visible in this one, the nearest first.
    pub fn reach(&self, scope: usize) -> &[usize] {
        self.scopes[scope].reach.get_or_init(|| {
            let (mut reach, mut seen) = (Vec::new(), HashSet::new());
            for start in self.outwards(scope) {
                let mut at = reach.len();
                reach.extend(seen.insert(start).then_some(start));
                while let Some(next) = reach.get(at).map(|at| &self.scopes[*at]) {
                    reach.extend(
                        next.joined.iter().chain(&next.globbed).filter(|it| seen.insert(**it)),
                    );
                    at += 1;
                }
            }
            reach
        })
    }

    /// Whether an import in reach is not private to another module.
    fn sees(&self, scope: usize, import: usize) -> bool {
        let (holder, is_private) = (self.imports[import].scope, self.imports[import].is_private());
        !is_private
            || self
                .lineage(scope)
                .any(|at| at == holder || self.scopes[at].joined.contains(&holder))
    }

    /// A glob may name its module through another glob, so this goes on until it finds no more.
    pub(super) fn follow_globs(&mut self) {
        let mut open = Vec::from_iter(0..self.imports.len());
        open.retain(|import| self.imports[*import].name.is_none());
        loop {
            let before = open.len();
            self.scopes.iter_mut().for_each(|scope| drop(scope.reach.take()));
            open.retain(|import| {
                let Meaning::Module(module) = self.imported(*import) else { return true };
                self.scopes[self.imports[*import].scope].globbed.push(module);
                false
            });
            if open.len() == before {
                return;
            }
        }
    }

    fn follow(&self, scope: usize, path: &[String], space: Space, depth: usize) -> Resolved<'a> {
        let Some((first, rest)) = path.split_first().filter(|_| depth < LONGEST_CHAIN) else {
            return Resolved { meaning: Meaning::Unknown, import: None };
        };
        let space_of = |is_last: bool| if is_last { space } else { Space::Items };
        let mut resolved = self
            .look_up(scope, scope, first, space_of(rest.is_empty()), depth)
            .unwrap_or_else(|| Resolved {
                meaning: self.outside(scope, first, space_of(rest.is_empty())),
                import: None,
            });
        for (at, name) in rest.iter().enumerate() {
            resolved.meaning = match resolved.meaning {
                Meaning::Module(module) => self
                    .look_up(scope, module, name, space_of(at + 1 == rest.len()), depth)
                    .map_or(Meaning::Unknown, |found| found.meaning),
                Meaning::Own(defined, after) => {
                    Meaning::Own(defined, [after, vec![name.clone()]].concat())
                }
                Meaning::Foreign(path) => Meaning::Foreign(format!("{path}::{name}")),
                Meaning::Unknown => break,
            };
        }
        resolved
    }

    /// What `name` is in `scope`, for code that stands in `asker`.
    fn look_up(
        &self,
        asker: usize,
        scope: usize,
        name: &str,
        space: Space,
        depth: usize,
    ) -> Option<Resolved<'a>> {
        let found = |meaning| Some(Resolved { meaning, import: None });
        match name {
            "self" => return found(Meaning::Module(self.module_of(scope))),
            "super" => return found(Meaning::Module(self.scopes[self.module_of(scope)].parent?)),
            "crate" => return found(Meaning::Module(self.lineage(scope).last()?)),
            _ => {}
        }
        let may_be_globbed = clap::may_be_globbed(name);
        if !may_be_globbed && !self.in_some_scope.contains(name) {
            return None;
        }
        self.reach(scope).iter().find_map(|holder| {
            let own = &self.scopes[*holder];
            match (own.modules.get(name), own.items.get(name)) {
                _ if space == Space::Macros => {}
                (Some(module), _) => return found(Meaning::Module(*module)),
                (_, Some(defined)) => return found(Meaning::Own(*defined, Vec::new())),
                _ => {}
            }
            let globs = own.imports.iter().filter(|import| self.imports[**import].name.is_none());
            let imports = own
                .named
                .get(name)
                .into_iter()
                .flatten()
                .chain(may_be_globbed.then_some(globs).into_iter().flatten());
            imports.copied().filter(|import| self.sees(asker, *import)).find_map(|import| {
                Some(Resolved {
                    meaning: self.through(import, name, space, depth)?,
                    import: Some(import),
                })
            })
        })
    }

    /// What an import brings in under this name. The globs of the program's own modules are in `reach`.
    fn through(
        &self,
        import: usize,
        name: &str,
        space: Space,
        depth: usize,
    ) -> Option<Meaning<'a>> {
        let import = &self.imports[import];
        let meaning = match (&import.name, &import.path[..]) {
            (Some(_), [only]) if only == name => self.outside(import.scope, only, space),
            (Some(_), path) => self.follow(import.scope, path, space, depth + 1).meaning,
            (None, [first, ..]) if first == name => return None,
            (None, path) => {
                match self.follow(import.scope, path, Space::Items, depth + 4).meaning {
                    Meaning::Foreign(module) if clap::glob_gives(&module, name) => {
                        Meaning::Foreign(format!("{module}::{name}"))
                    }
                    _ => return None,
                }
            }
        };
        let is_macro = meaning
            .of_clap()
            .is_some_and(|it| it.strip_prefix("clap::").is_some_and(clap::is_macro));
        (space == Space::Macros || !is_macro).then_some(meaning)
    }

    /// A name that no scope has: a crate, or a macro that `#[macro_use] extern crate clap` gives.
    fn outside(&self, scope: usize, name: &str, space: Space) -> Meaning<'a> {
        let (package, packages) =
            (self.package(self.scopes[scope].place), &self.program.workspace.packages);
        let dependency =
            package.crates.iter().find(|(in_code, _)| in_code == name).map(|it| &*it.1);
        if space == Space::Macros {
            let is_claps =
                (clap::is_macro(name) || clap::is_derive(name)) && self.uses_claps_macros(scope);
            return if is_claps {
                Meaning::Foreign(format!("clap::{name}"))
            } else {
                Meaning::Unknown
            };
        }
        let library = self.program.links.iter().find_map(|(file, link)| {
            let Link::Root { package, target } = link else { return None };
            let (package, target) = (&packages[*package], &packages[*package].targets[*target]);
            let is_named =
                target.name == name || dependency == Some(&package.name.replace('-', "_"));
            (target.kind == TargetKind::Library && is_named).then_some(*file)
        });
        match (library, dependency) {
            (Some(root), _) => Meaning::Module(root),
            (_, Some(dependency)) => Meaning::Foreign(dependency.to_owned()),
            _ if matches!(name, "std" | "core" | "alloc") => Meaning::Foreign("std".to_owned()),
            _ => Meaning::Unknown,
        }
    }

    fn uses_claps_macros(&self, scope: usize) -> bool {
        let root = self.lineage(scope).last().unwrap_or(scope);
        self.source(self.scopes[root].place).syntax.items.iter().any(|item| {
            matches!(item, Item::ExternCrate(item) if is_clap_crate(&item.ident.to_string()) && !item.attrs.is_empty())
        })
    }
}
