//! What a type's parameters were declared with, and which types name them.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Generics, Ident, WherePredicate};

pub fn mentions(tokens: TokenStream, generics: &Generics) -> bool {
    tokens.into_iter().any(|tree| match tree {
        TokenTree::Group(group) => mentions(group.stream(), generics),
        TokenTree::Ident(ident) => {
            ident == "Self"
                || generics.type_params().any(|param| param.ident == ident)
                || generics.const_params().any(|param| param.ident == ident)
                || generics.lifetimes().any(|param| param.lifetime.ident == ident)
        }
        _ => false,
    })
}

/// Whether `ty` is `T`, `Box<T>` or `T::Something`.
pub fn is_or_boxes(ty: &dyn ToTokens, param: &Ident) -> bool {
    let words = ty.to_token_stream().to_string();
    let mut words = words.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
    words
        .find(|word| !matches!(*word, "" | "std" | "boxed" | "Box"))
        .is_some_and(|word| param == word)
}

/// Whether a parameter has no bound but those that `derive` has.
pub fn is_unbounded(generics: &Generics, param: &Ident) -> bool {
    const SAYS_NOTHING: [&str; 12] = [
        "Debug",
        "Display",
        "Clone",
        "Copy",
        "Default",
        "PartialEq",
        "Eq",
        "PartialOrd",
        "Ord",
        "Hash",
        "Send",
        "Sync",
    ];

    traits_of(generics, param).iter().all(|bound| SAYS_NOTHING.iter().any(|name| *bound == name))
}

pub fn traits_of<'g>(generics: &'g Generics, param: &Ident) -> Vec<&'g Ident> {
    let mut bounds = Vec::new();
    for declared in generics.type_params() {
        if declared.ident == *param {
            bounds.extend(&declared.bounds);
        }
    }
    for predicate in predicates(generics) {
        match predicate {
            WherePredicate::Type(it) if is_or_boxes(&it.bounded_ty, param) => {
                bounds.extend(&it.bounds)
            }
            _ => {}
        }
    }
    let name = |bound: &'g syn::TypeParamBound| match bound {
        syn::TypeParamBound::Trait(bound) => Some(&bound.path.segments.last()?.ident),
        _ => None,
    };
    bounds.into_iter().filter_map(name).collect()
}

/// Those of the `where` clause.
pub fn predicates(generics: &Generics) -> Vec<&WherePredicate> {
    generics.where_clause.as_ref().map_or(Vec::new(), |clause| clause.predicates.iter().collect())
}
