//! What a type's parameters were declared with, and which types name them.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Generics, Ident};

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
    let inline = generics
        .type_params()
        .filter(|declared| declared.ident == *param)
        .flat_map(|declared| &declared.bounds);
    let predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let later = predicates.filter_map(|predicate| match predicate {
        syn::WherePredicate::Type(predicate) if is_or_boxes(&predicate.bounded_ty, param) => {
            Some(&predicate.bounds)
        }
        _ => None,
    });
    let name = |bound: &'g syn::TypeParamBound| match bound {
        syn::TypeParamBound::Trait(bound) => Some(&bound.path.segments.last()?.ident),
        _ => None,
    };
    inline.chain(later.flatten()).filter_map(name).collect()
}
