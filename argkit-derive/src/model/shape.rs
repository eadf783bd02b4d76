//! A type, as far as its spelling tells. What is left at the leaves is converted by trait.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::spanned::Spanned;
use syn::{GenericArgument, PathArguments, Type};

pub struct Shape<'a> {
    /// `None` for the entry of a map, and for the `bool` of a variant that holds nothing.
    ty: Option<&'a Type>,
    pub span: Span,
    /// The last name in its path.
    pub name: String,
    pub kind: Kind<'a>,
    /// Whether `parse`, `spell` and `validate` apply here.
    pub is_element: bool,
    /// It is taken for an alias of `bool`, which the compiler has yet to confirm.
    pub is_presumed: bool,
}

pub enum Kind<'a> {
    Leaf,
    Option(Box<Shape<'a>>),
    Sourced(Box<Shape<'a>>),
    /// Any collection. A map is a list of pairs.
    List(Box<Shape<'a>>),
    Pair(Box<Shape<'a>>, Box<Shape<'a>>),
    Array(Box<Shape<'a>>, &'a syn::Expr),
    Tuple(Vec<Shape<'a>>),
}

/// Where a `Sourced` stands around a field's value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Trace {
    None,
    /// `Sourced<T>` or `Option<Sourced<T>>`.
    Value,
    /// `Sourced<Option<T>>`.
    Option,
}

impl<'a> Shape<'a> {
    pub fn new(ty: &'a Type) -> Self {
        let shape =
            |span, name: String, kind| Self { ty: Some(ty), ..Self::untyped(span, &name, kind) };
        let inner = |ty| Box::new(Self::new(ty));
        let last = match ty {
            Type::Group(group) => return Self::new(&group.elem),
            Type::Paren(paren) => return Self::new(&paren.elem),
            Type::Path(path) if path.qself.is_none() => path.path.segments.last(),
            _ => None,
        };
        let Some(last) = last else {
            let kind = match ty {
                Type::Array(array) => Kind::Array(inner(&array.elem), &array.len),
                Type::Tuple(tuple) => Kind::Tuple(tuple.elems.iter().map(Self::new).collect()),
                _ => Kind::Leaf,
            };
            let name = if let Type::Reference(_) = ty { "&" } else { "" };
            return shape(ty.span(), name.to_owned(), kind);
        };
        let mut types = Vec::new();
        if let PathArguments::AngleBracketed(arguments) = &last.arguments {
            for argument in &arguments.args {
                if let GenericArgument::Type(ty) = argument {
                    types.push(ty);
                }
            }
        }
        let (span, name) = (last.ident.span(), last.ident.to_string());
        let kind = match (name.as_str(), &types[..]) {
            (_, []) => Kind::Leaf,
            ("Option", [ty]) => Kind::Option(inner(ty)),
            ("Sourced", [ty]) => Kind::Sourced(inner(ty)),
            (
                "Vec" | "VecDeque" | "LinkedList" | "BinaryHeap" | "BTreeSet" | "HashSet"
                | "IndexSet",
                [ty, ..],
            ) => Kind::List(inner(ty)),
            ("HashMap" | "BTreeMap" | "IndexMap", [key, value, ..]) => {
                Kind::List(Box::new(Self::untyped(span, "", Kind::Pair(inner(key), inner(value)))))
            }
            _ => Kind::Leaf,
        };
        shape(span, name, kind)
    }

    pub fn boolean(span: Span) -> Self {
        Self::untyped(span, "bool", Kind::Leaf)
    }

    fn untyped(span: Span, name: &str, kind: Kind<'a>) -> Self {
        Self { ty: None, span, name: name.to_owned(), kind, is_element: false, is_presumed: false }
    }

    /// Takes off what says whether and whence a field was given: its value, if it is optional, its trace.
    pub(super) fn peel(self, may_be_absent: bool) -> (Self, bool, Trace) {
        let unsourced = |shape: Self| match shape.kind {
            Kind::Sourced(inner) => (*inner, true),
            _ => (shape, false),
        };
        let trace = |is_sourced| if is_sourced { Trace::Value } else { Trace::None };
        match unsourced(self) {
            (Self { kind: Kind::Option(inner), .. }, true) if may_be_absent => {
                (*inner, true, Trace::Option)
            }
            (Self { kind: Kind::Option(inner), .. }, false) if may_be_absent => {
                let (value, is_sourced) = unsourced(*inner);
                (value, true, trace(is_sourced))
            }
            (value, is_sourced) => (value, false, trace(is_sourced)),
        }
    }

    /// Takes a type that is not known by name for an alias of `bool`.
    pub(super) fn presume_bool(&mut self) {
        if self.is_leaf() && !self.is_builtin() {
            (self.name, self.is_presumed) = ("bool".to_owned(), true);
        }
    }

    /// What is inside every `Option` and `Sourced`.
    pub fn core(&self) -> &Self {
        match &self.kind {
            Kind::Option(inner) | Kind::Sourced(inner) => inner.core(),
            _ => self,
        }
    }

    /// Finds the element, `levels` collections down, and makes it a leaf if one function reads all of it.
    pub(super) fn mark_element(&mut self, levels: usize, is_leaf: bool) {
        match &mut self.kind {
            Kind::Option(inner) | Kind::Sourced(inner) | Kind::Pair(_, inner) => {
                inner.mark_element(levels, is_leaf)
            }
            Kind::List(inner) | Kind::Array(inner, _) if levels > 0 => {
                inner.mark_element(levels - 1, is_leaf)
            }
            _ => {
                self.is_element = true;
                if is_leaf {
                    self.kind = Kind::Leaf;
                }
            }
        }
    }

    pub fn element(&self) -> Option<&Self> {
        if let Kind::List(element) = &self.kind { Some(element) } else { None }
    }

    pub fn is_leaf(&self) -> bool {
        matches!(self.kind, Kind::Leaf)
    }

    pub fn is_unit(&self) -> bool {
        matches!(&self.kind, Kind::Tuple(parts) if parts.is_empty())
    }

    /// Whether the declaration spells this type, as it does not the `bool` of a unit variant.
    pub fn is_written(&self) -> bool {
        self.ty.is_some()
    }

    pub fn is_map(&self) -> bool {
        matches!(self.element(), Some(Self { kind: Kind::Pair(..), .. }))
    }

    /// Whether it is a collection that holds no element twice.
    pub fn is_distinct(&self) -> bool {
        self.is_map() || self.element().is_some() && self.name.ends_with("Set")
    }

    /// Whether it is a collection that hashes or orders what it holds.
    pub fn is_keyed(&self) -> bool {
        self.is_distinct() || self.element().is_some() && self.name == "BinaryHeap"
    }

    /// Whether the value may be left out, as that of `Option<Option<T>>` may.
    pub fn is_option(&self) -> bool {
        match &self.kind {
            Kind::Sourced(inner) => inner.is_option(),
            kind => matches!(kind, Kind::Option(_)),
        }
    }

    /// Whether it is a list, an array or a tuple.
    pub fn is_items(&self) -> bool {
        matches!(self.core().kind, Kind::List(_) | Kind::Array(..) | Kind::Tuple(_))
    }

    /// Whether reading it takes a delimiter.
    pub fn has_items(&self) -> bool {
        self.is_items() || matches!(&self.kind, Kind::Pair(_, value) if value.is_items())
    }

    /// The shapes just inside it.
    pub fn parts(&self) -> Vec<&Self> {
        match &self.kind {
            Kind::Leaf => Vec::new(),
            Kind::Option(inner)
            | Kind::Sourced(inner)
            | Kind::List(inner)
            | Kind::Array(inner, _) => vec![inner],
            Kind::Pair(key, value) => vec![key, value],
            Kind::Tuple(parts) => parts.iter().collect(),
        }
    }

    pub fn leaves(&self) -> Vec<&Self> {
        let mut leaves = if self.is_leaf() { vec![self] } else { Vec::new() };
        for part in self.parts() {
            leaves.append(&mut part.leaves());
        }
        leaves
    }

    /// How many items an array or a tuple is, where its lengths are literals.
    pub fn width(&self) -> Option<usize> {
        match &self.kind {
            Kind::Array(inner, length) => length
                .to_token_stream()
                .to_string()
                .parse::<usize>()
                .ok()?
                .checked_mul(inner.width()?),
            Kind::Tuple(parts) => {
                parts.iter().try_fold(0_usize, |sum, part| sum.checked_add(part.width()?))
            }
            Kind::List(_) => None,
            _ => Some(1),
        }
    }

    /// The same, for the compiler to work out.
    pub fn width_tokens(&self) -> TokenStream {
        let widths = self.parts().into_iter().map(Self::width_tokens);
        match &self.kind {
            Kind::Array(_, length) => quote!((#length) #(* #widths)*),
            Kind::Tuple(_) => quote!((#(#widths)+*)),
            _ => quote!(1),
        }
    }
}

/// The type itself.
impl ToTokens for Shape<'_> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match (self.ty, &self.kind) {
            (Some(ty), _) => ty.to_tokens(tokens),
            (None, Kind::Pair(key, value)) => tokens.extend(quote!((#key, #value))),
            (None, _) => tokens.extend(quote!(::core::primitive::bool)),
        }
    }
}
