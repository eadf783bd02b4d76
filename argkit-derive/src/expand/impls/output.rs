//! What stands around every impl: the one alias for argkit, and the type's generics.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Data, Ident};

use super::generics::{is_or_boxes, is_unbounded, mentions, predicates, traits_of};
use crate::attr::Key;
use crate::expand::glue::glue;
use crate::model::{Field, Intake, Item, Role};

pub struct Output<'a> {
    item: &'a Item<'a>,
    /// What the impls need of the type's parameters.
    bounds: Vec<TokenStream>,
    impls: Vec<(TokenStream, TokenStream)>,
    /// Methods of the type itself.
    pub inherent: Option<TokenStream>,
    /// Constants, to stand beside the impls.
    pub items: TokenStream,
    constants: usize,
}

impl<'a> Output<'a> {
    pub fn new(item: &'a Item<'a>) -> Self {
        Self {
            item,
            bounds: Vec::new(),
            impls: Vec::new(),
            inherent: None,
            items: TokenStream::new(),
            constants: 0,
        }
    }

    pub fn implement(&mut self, name: TokenStream, body: TokenStream) {
        self.impls.push((name, body));
    }

    pub fn new_constant(&mut self) -> Ident {
        self.constants += 1;
        Ident::new(&format!("__BYTES_{}", self.constants), proc_macro2::Span::mixed_site())
    }

    pub fn is_packed(&self) -> bool {
        let mut reprs = self.item.input.attrs.iter().filter(|attr| attr.path().is_ident("repr"));
        reprs.any(|repr| repr.to_token_stream().to_string().contains("packed"))
    }

    /// Whether `ty` is a parameter that was declared with the trait of this name.
    pub fn is_bounded_by(&self, ty: &dyn ToTokens, name: &str) -> bool {
        let generics = &self.item.input.generics;
        let mut params = generics.type_params().filter(|param| is_or_boxes(ty, &param.ident));
        params.any(|param| traits_of(generics, &param.ident).iter().any(|bound| *bound == name))
    }

    /// Whether `tokens` name one of the type's parameters, or the type as `Self`.
    pub fn is_generic(&self, tokens: &dyn ToTokens) -> bool {
        let generics = &self.item.input.generics;
        !generics.params.is_empty() && mentions(tokens.to_token_stream(), generics)
    }

    /// Asks `ty` to have a trait, if only the type's user can see to that.
    pub fn bound(&mut self, ty: &dyn ToTokens, bound: TokenStream) {
        let generics = &self.item.input.generics;
        // A bound on a type that holds this one could never be proved.
        if generics.type_params().any(|param| is_or_boxes(ty, &param.ident)) {
            self.bounds.push(glue!(#ty: #bound));
        }
    }

    /// Adds `bound` to each parameter that a field reads, unless it was declared with a way to be read.
    pub fn bound_leaves(&mut self, field: &Field<'_>, bound: fn(&Ident) -> TokenStream) {
        let generics = &self.item.input.generics;
        let is_read =
            field.intake == Intake::Value && field.role != Role::Skip && !field.has(Key::Parse);
        for param in
            generics.type_params().filter(|param| is_read && is_unbounded(generics, &param.ident))
        {
            if field.shape.leaves().iter().any(|leaf| param.ident == leaf.name) {
                self.bounds.push(bound(&param.ident));
            }
        }
    }

    pub fn finish(self) -> TokenStream {
        let Self { item, bounds, impls, inherent, items, .. } = self;
        let (ident, generics) = (&item.input.ident, &item.input.generics);
        let (parameters, arguments, clause) = generics.split_for_impl();
        let predicates = predicates(generics);
        let clause = (clause.is_some() || !bounds.is_empty())
            .then(|| glue!(where #(#predicates,)* #(#bounds,)*));
        let impls = impls.iter().map(|(name, body)| {
            glue!(#[automatically_derived] impl #parameters __argkit::#name for #ident #arguments #clause { #body })
        });
        // Under an `allow` from outside the methods would count as used, and so would each field.
        let inherent = inherent.map(|body| {
            glue!(#[doc(hidden)] #[forbid(dead_code)] impl #parameters #ident #arguments #clause { #body })
        });
        let argkit = item
            .attrs
            .value(Key::Crate)
            .map_or_else(|| quote!(::argkit), ToTokens::to_token_stream);
        let allow = has_deprecated_part(item).then(|| glue!(#[allow(deprecated)]));
        glue! {
            #allow
            const _: () = {
                use #argkit::__private as __argkit;
                #(#impls)*
                #inherent
                #items
            };
        }
    }
}

/// An `allow` that is not needed would clash with a crate's `forbid`.
fn has_deprecated_part(item: &Item<'_>) -> bool {
    let marks =
        |attrs: &[syn::Attribute]| attrs.iter().any(|attr| attr.path().is_ident("deprecated"));
    let in_fields = |fields: &syn::Fields| fields.iter().any(|field| marks(&field.attrs));
    marks(&item.input.attrs)
        || match &item.input.data {
            Data::Struct(data) => in_fields(&data.fields),
            Data::Enum(data) => data
                .variants
                .iter()
                .any(|variant| marks(&variant.attrs) || in_fields(&variant.fields)),
            Data::Union(_) => false,
        }
}
