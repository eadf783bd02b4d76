//! All the declarations of a program, and which holds which.

use std::collections::{BTreeMap, BTreeSet};

use syn::Type;

use super::declaration::{Declaration, Kind};
use super::field::within;
use super::part::Part;
use super::vocabulary::Key;
use crate::find::{Place, Source};
use crate::names::{Meaning, Names};

pub struct Model<'a> {
    pub names: &'a Names<'a>,
    pub declarations: Vec<Declaration<'a>>,
    by_key: BTreeMap<Place, usize>,
    /// For each node, those that hold it.
    holders: BTreeMap<Node, Vec<(Node, Edge)>>,
}

/// A struct, an enum or a variant.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Node {
    pub declaration: usize,
    pub variant: Option<usize>,
}

/// How one node holds another.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Edge {
    FlattenField,
    SubcommandField,
    /// An enum has the variant.
    Variant,
    /// A variant holds the type.
    Payload,
    FlattenVariant,
}

impl Node {
    pub fn of(declaration: usize) -> Self {
        Self { declaration, variant: None }
    }
}

impl<'a> Model<'a> {
    pub fn read(names: &'a Names<'a>) -> Self {
        let declarations = Declaration::all(names);
        let by_key =
            declarations.iter().enumerate().map(|(at, it)| (it.part.place(), at)).collect();
        let mut model = Self { names, declarations, by_key, holders: BTreeMap::new() };
        for node in Vec::from_iter(model.nodes()) {
            for (held, edge) in model.held_by(node) {
                model.holders.entry(held).or_default().push((node, edge));
            }
        }
        model
    }

    fn nodes(&self) -> impl Iterator<Item = Node> {
        let all = self.declarations.iter().enumerate().filter(|(_, it)| it.kind != Kind::Choice);
        all.flat_map(|(declaration, it)| {
            let variants = (0..it.variants.len()).map(Some);
            [None].into_iter().chain(variants).map(move |variant| Node { declaration, variant })
        })
    }

    /// Every type, variant and field.
    pub fn parts(&self) -> impl Iterator<Item = &Part<'a>> {
        self.declarations.iter().flat_map(Declaration::parts).map(|(_, part, _)| part)
    }

    pub fn part(&self, node: Node) -> &Part<'a> {
        let declaration = &self.declarations[node.declaration];
        node.variant.map_or(&declaration.part, |at| &declaration.variants[at].part)
    }

    pub fn fields(&self, node: Node) -> &[(Part<'a>, &'a syn::Field)] {
        let declaration = &self.declarations[node.declaration];
        node.variant.map_or(&declaration.fields, |at| &declaration.variants[at].fields)
    }

    /// The declaration of the type that is defined there.
    pub fn declared_at(&self, key: Place) -> Option<usize> {
        self.by_key.get(&key).copied()
    }

    /// The declaration of a type, which may be in an `Option` or a `Box`.
    pub fn declared(&self, source: &Source, ty: &Type) -> Option<usize> {
        if let Some(inner) = within(ty, "Option").or(within(ty, "Box")) {
            return self.declared(source, inner);
        }
        match self.names.type_meaning(source, ty) {
            Meaning::Own(defined, rest) if rest.is_empty() => self.declared_at(defined.key()),
            _ => None,
        }
    }

    pub fn held_by(&self, node: Node) -> Vec<(Node, Edge)> {
        let (declaration, part) = (&self.declarations[node.declaration], self.part(node));
        let held = |ty, edge| Some((Node::of(self.declared(part.source, ty)?), edge));
        let fields = self.fields(node).iter().filter_map(|(part, field)| match () {
            () if part.says(Key::Flatten) => held(&field.ty, Edge::FlattenField),
            () if part.says(Key::Subcommand) => held(&field.ty, Edge::SubcommandField),
            () => None,
        });
        let mut found = Vec::from_iter(fields);
        match node.variant.map(|at| declaration.variants[at].holds()) {
            None => {
                let variants = 0..declaration.variants.len();
                found
                    .extend(variants.map(|at| (Node { variant: Some(at), ..node }, Edge::Variant)));
            }
            Some(Some(ty)) if part.says(Key::Flatten) => {
                found.extend(held(ty, Edge::FlattenVariant))
            }
            Some(Some(ty)) if !part.says(Key::Skip) => found.extend(held(ty, Edge::Payload)),
            Some(_) => {}
        }
        found
    }

    pub fn holders(&self, node: Node) -> &[(Node, Edge)] {
        self.holders.get(&node).map_or(&[], |holders| holders)
    }

    /// A node, and all that hold it by edges that pass, however far up.
    pub fn above(&self, node: Node, passes: impl Fn(Edge) -> bool) -> Vec<Node> {
        closure(node, |node| self.holders(node).to_vec(), passes)
    }

    pub fn below(&self, node: Node, passes: impl Fn(Edge) -> bool) -> Vec<Node> {
        closure(node, |node| self.held_by(node), passes)
    }

    /// The whole programs that a node is part of.
    pub fn roots(&self, node: Node) -> Vec<Node> {
        let mut roots = self.above(node, |_| true);
        roots.retain(|it| self.holders(*it).is_empty());
        roots
    }
}

/// Subcommands may hold themselves, so each node is taken once.
fn closure(
    start: Node,
    next: impl Fn(Node) -> Vec<(Node, Edge)>,
    passes: impl Fn(Edge) -> bool,
) -> Vec<Node> {
    let (mut nodes, mut seen, mut at) = (vec![start], BTreeSet::from([start]), 0);
    while let Some(&node) = nodes.get(at) {
        for (further, edge) in next(node) {
            if passes(edge) && seen.insert(further) {
                nodes.push(further);
            }
        }
        at += 1;
    }
    nodes
}
