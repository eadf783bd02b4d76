//! A field's type, and the values of it that the declaration gives.

use proc_macro2::TokenStream;

use super::keyed::{Site, keyed};
use super::literal::fitted;
use crate::attr::Expr;
use crate::expand::glue::{glue, glue_at};
use crate::model::{Field, Kind, Shape, Trace};

pub fn field_type(field: &Field<'_>) -> TokenStream {
    let shape = &field.shape;
    match (field.trace, field.is_optional) {
        (Trace::None, false) => glue!(#shape),
        (Trace::None, true) => glue!(__argkit::Option<#shape>),
        (Trace::Value, false) => glue!(__argkit::Sourced<#shape>),
        (Trace::Value, true) => glue!(__argkit::Option<__argkit::Sourced<#shape>>),
        (Trace::Option, _) => glue!(__argkit::Sourced<__argkit::Option<#shape>>),
    }
}

/// A typed `default` or `implicit`, as the shape's type or an `Option` of it. An array fills any collection.
pub fn typed(shape: &Shape<'_>, value: &Expr, is_optional: bool, site: Site) -> TokenStream {
    let (span, fitted) = (value.span(), fitted(shape, value));
    let Some(element) = shape.element().filter(|_| value.is_array()) else {
        return if is_optional {
            glue_at!(span => __argkit::maybe::<#shape>(#fitted))
        } else if shape.is_text() && value.has_own_type() {
            // A constant cannot be a `String`, so it is a `&str`.
            glue_at!(span => <#shape as __argkit::From<_>>::from(#value))
        } else {
            glue!({ let __typed: #shape = #fitted; __typed })
        };
    };
    let (item, wrap) = match &element.kind {
        Kind::Sourced(inner) => (&**inner, glue!(__argkit::unsourced)),
        _ => (element, glue!(__argkit::same)),
    };
    let list = match keyed(shape, site) {
        Some(keyed) => glue!(#keyed.collect(#wrap::<#item>, #fitted)),
        None => glue!(__argkit::Elements::<#shape, #item>::collect(#fitted, #wrap)),
    };
    if is_optional { glue!(__argkit::Some(#list)) } else { list }
}
