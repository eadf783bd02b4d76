//! The modules and blocks of the program, with what each defines and imports.

use std::cell::OnceCell;
use std::collections::{HashMap, HashSet};

use syn::ext::IdentExt;
use syn::visit::{self, Visit};
use syn::{Ident, Item, ItemImpl, ItemUse, Stmt, UseTree, Visibility};

use crate::find::{Link, Package, Place, Program, Source, TargetKind};

pub struct Names<'a> {
    pub program: &'a Program<'a>,
    /// The first ones are those of the files, in the same order.
    pub scopes: Vec<Scope<'a>>,
    pub imports: Vec<Import<'a>>,
    pub impls: Vec<(&'a Source, &'a ItemImpl)>,
    /// The names of all the functions and methods that the program defines.
    pub functions: HashSet<String>,
    /// Every name that a scope defines or imports.
    pub(super) in_some_scope: HashSet<String>,
    pub(super) impls_by_name: HashMap<String, Vec<usize>>,
    /// For each file, the scopes in it, the outer before the inner.
    nested: Vec<Vec<usize>>,
}

pub struct Scope<'a> {
    pub place: Place,
    /// For a block, the scope around it.
    pub outer: Option<usize>,
    /// For a module, what `super` is.
    pub parent: Option<usize>,
    /// The files that it includes, or the scopes that include it.
    pub joined: Vec<usize>,
    pub imports: Vec<usize>,
    /// Its imports that are not globs.
    pub(super) named: HashMap<String, Vec<usize>>,
    pub(super) globbed: Vec<usize>,
    pub(super) reach: OnceCell<Vec<usize>>,
    pub(super) modules: HashMap<String, usize>,
    pub(super) items: HashMap<String, Defined<'a>>,
}

#[derive(Clone, Copy)]
pub struct Defined<'a> {
    pub source: &'a Source,
    pub item: &'a Item,
    pub ident: &'a Ident,
}

/// One leaf of a `use`.
pub struct Import<'a> {
    pub scope: usize,
    pub source: &'a Source,
    pub item: &'a ItemUse,
    pub leaf: &'a UseTree,
    pub path: Vec<String>,
    /// `None` for a glob.
    pub name: Option<String>,
}

impl Defined<'_> {
    /// What tells it from every other item.
    pub fn key(&self) -> Place {
        self.source.place(self.ident)
    }
}

impl Import<'_> {
    pub fn is_private(&self) -> bool {
        matches!(self.item.vis, Visibility::Inherited)
    }
}

impl<'a> Names<'a> {
    pub fn new(program: &'a Program<'a>) -> Self {
        let sources = &program.sources;
        let mut names = Self {
            program,
            scopes: sources.iter().map(|source| Scope::new(source.whole())).collect(),
            imports: Vec::new(),
            impls: Vec::new(),
            functions: HashSet::new(),
            in_some_scope: HashSet::new(),
            impls_by_name: HashMap::new(),
            nested: sources.iter().map(|source| vec![source.id]).collect(),
        };
        for source in sources {
            Collector { names: &mut names, source, scope: source.id }.visit_file(&source.syntax);
        }
        for (file, link) in &program.links {
            match link {
                Link::Root { .. } => {}
                Link::Module(place, name) => {
                    let holder = names.scope_at(*place);
                    names.scopes[holder].modules.entry(name.clone()).or_insert(*file);
                    if !names.lineage(holder).any(|above| above == *file) {
                        names.scopes[*file].parent.get_or_insert(holder);
                    }
                }
                Link::Included(place) => {
                    let holder = names.scope_at(*place);
                    names.scopes[holder].joined.push(*file);
                    names.scopes[*file].joined.push(holder);
                }
            }
        }
        for scope in &names.scopes {
            names.in_some_scope.extend(
                scope.modules.keys().chain(scope.items.keys()).chain(scope.named.keys()).cloned(),
            );
        }
        names.follow_globs();
        names
    }

    pub fn source(&self, place: Place) -> &'a Source {
        &self.program.sources[place.file]
    }

    pub fn package(&self, place: Place) -> &'a Package {
        &self.program.workspace.packages[self.source(place).package]
    }

    /// The name of the program whose crate this is in.
    pub fn program_of(&self, place: Place) -> Option<&'a str> {
        let target = self.program.target(self.lineage(self.scope_at(place)).last()?)?;
        (target.kind == TargetKind::Program).then_some(&target.name)
    }

    pub fn scope_at(&self, place: Place) -> usize {
        let mut inner_first = self.nested[place.file].iter().rev();
        *inner_first.find(|scope| self.scopes[**scope].place.contains(place)).unwrap_or(&place.file)
    }

    /// A scope, the blocks around it, and last their module.
    pub fn outwards(&self, scope: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(scope), |scope| self.scopes[*scope].outer)
    }

    pub fn module_of(&self, scope: usize) -> usize {
        self.outwards(scope).last().unwrap_or(scope)
    }

    /// A scope and all that hold it, up to the root of its crate.
    pub fn lineage(&self, scope: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(scope), |at| self.scopes[*at].outer.or(self.scopes[*at].parent))
    }
}

impl Scope<'_> {
    fn new(place: Place) -> Self {
        Self {
            place,
            outer: None,
            parent: None,
            joined: Vec::new(),
            imports: Vec::new(),
            named: HashMap::new(),
            globbed: Vec::new(),
            reach: OnceCell::new(),
            modules: HashMap::new(),
            items: HashMap::new(),
        }
    }
}

struct Collector<'n, 'a> {
    names: &'n mut Names<'a>,
    source: &'a Source,
    scope: usize,
}

impl<'a> Collector<'_, 'a> {
    fn within(&mut self, scope: Scope<'a>, visit: impl FnOnce(&mut Self)) {
        let (outer, id) = (self.scope, self.names.scopes.len());
        self.names.scopes.push(scope);
        self.names.nested[self.source.id].push(id);
        self.scope = id;
        visit(self);
        self.scope = outer;
    }

    fn import(&mut self, item: &'a ItemUse, tree: &'a UseTree, mut path: Vec<String>) {
        let (ident, rename) = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.unraw().to_string());
                return self.import(item, &step.tree, path);
            }
            UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.import(item, tree, path.clone()));
            }
            UseTree::Name(leaf) => (Some(&leaf.ident), None),
            UseTree::Rename(leaf) => (Some(&leaf.ident), Some(leaf.rename.to_string())),
            UseTree::Glob(_) => (None, None),
        };
        path.extend(ident.filter(|ident| *ident != "self").map(|ident| ident.unraw().to_string()));
        let name = rename.or(ident.and(path.last().cloned()));
        let (scope, source) = (self.scope, self.source);
        self.names.scopes[scope].imports.push(self.names.imports.len());
        if let Some(name) = name.clone() {
            self.names.scopes[scope].named.entry(name).or_default().push(self.names.imports.len());
        }
        self.names.imports.push(Import { scope, source, item, leaf: tree, path, name });
    }
}

impl<'a> Visit<'a> for Collector<'_, 'a> {
    fn visit_item(&mut self, item: &'a Item) {
        let ident = match item {
            Item::Const(item) => Some(&item.ident),
            Item::Enum(item) => Some(&item.ident),
            Item::Fn(item) => Some(&item.sig.ident),
            Item::Static(item) => Some(&item.ident),
            Item::Struct(item) => Some(&item.ident),
            Item::Trait(item) => Some(&item.ident),
            Item::Type(item) => Some(&item.ident),
            Item::Union(item) => Some(&item.ident),
            _ => None,
        };
        if let Some(ident) = ident {
            let defined = Defined { source: self.source, item, ident };
            let items = &mut self.names.scopes[self.scope].items;
            items.entry(ident.unraw().to_string()).or_insert(defined);
        }
        visit::visit_item(self, item);
    }

    fn visit_item_use(&mut self, item: &'a ItemUse) {
        self.import(item, &item.tree, Vec::new());
    }

    fn visit_item_impl(&mut self, item: &'a ItemImpl) {
        if let syn::Type::Path(ty) = &*item.self_ty {
            self.names
                .impls_by_name
                .entry(super::last_name(&ty.path))
                .or_default()
                .push(self.names.impls.len());
        }
        self.names.impls.push((self.source, item));
        visit::visit_item_impl(self, item);
    }

    fn visit_signature(&mut self, signature: &'a syn::Signature) {
        self.names.functions.insert(signature.ident.to_string());
    }

    fn visit_item_mod(&mut self, module: &'a syn::ItemMod) {
        let Some((braces, _)) = &module.content else { return };
        let (holder, id) = (self.scope, self.names.scopes.len());
        self.names.scopes[holder].modules.entry(module.ident.unraw().to_string()).or_insert(id);
        let place = self.source.place(&braces.span.join());
        let scope = Scope { parent: Some(self.names.module_of(holder)), ..Scope::new(place) };
        self.within(scope, |this| visit::visit_item_mod(this, module));
    }

    fn visit_block(&mut self, block: &'a syn::Block) {
        if !block.stmts.iter().any(|statement| matches!(statement, Stmt::Item(_))) {
            return visit::visit_block(self, block);
        }
        let place = self.source.place(&block.brace_token.span.join());
        let scope = Scope { outer: Some(self.scope), ..Scope::new(place) };
        self.within(scope, |this| visit::visit_block(this, block));
    }
}
