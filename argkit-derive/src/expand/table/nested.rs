//! The table of a type that this one holds.
//!
//! A type without the trait has an empty one, so that the only error is where it is read.

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::spanned::Spanned;

use crate::expand::glue::{glue, glue_at};
use crate::model::Shape;

/// That of a `flatten` field.
pub fn group(held: &Shape<'_>) -> TokenStream {
    table_of(held, held.span, "GROUP")
}

/// That of a `subcommand` field.
pub fn subcommands(held: &Shape<'_>) -> TokenStream {
    table_of(held, held.span, "SUBCOMMANDS")
}

/// That of what a variant holds.
pub fn command(held: &syn::Type) -> TokenStream {
    table_of(held, held.span(), "COMMAND")
}

/// Those of what several variants hold, as a slice in which each has its variant's place.
pub fn commands(held: &[(usize, &syn::Type)]) -> TokenStream {
    let tables = held
        .iter()
        .map(|(place, ty)| glue_at!(ty.span() => (#place, &__argkit::TableOf::<#ty>::COMMAND)));
    glue!({ use __argkit::NoTable as _; &[#(#tables),*] })
}

fn table_of(held: &dyn ToTokens, span: Span, constant: &str) -> TokenStream {
    let constant = Ident::new(constant, Span::mixed_site().located_at(span));
    glue_at!(span => { use __argkit::NoTable as _; __argkit::TableOf::<#held>::#constant })
}
