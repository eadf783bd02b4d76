//! Expressions that turn a reference to a value into a `Spelled`.

use proc_macro2::{Ident, Span, TokenStream};

use super::function::by_reference;
use crate::attr::Key;
use crate::expand::glue::{glue, glue_at};
use crate::model::{Field, Kind, Role, Shape, Trace};

/// For a whole field.
pub fn field(field: &Field<'_>, value: TokenStream) -> TokenStream {
    let wrappers: &[&str] = match (field.trace, field.is_optional) {
        _ if field.role == Role::Print => return glue!(__argkit::Spelled::Absent),
        (Trace::None, false) => &[],
        (Trace::None, true) => &["or_absent"],
        (_, false) => &["placed"],
        (Trace::Value, true) => &["or_absent", "placed"],
        (Trace::Option, true) => &["placed", "or_absent"],
    };
    wrapped(wrappers, field, &field.shape, value)
}

/// For a shape inside these wrappers, each named by the function of `Spelled` that opens it.
pub fn wrapped(
    wrappers: &[&str],
    field: &Field<'_>,
    inner: &Shape<'_>,
    value: TokenStream,
) -> TokenStream {
    let (outer, spell) = match wrappers {
        [] => return shape(field, inner, value),
        [outer] => (outer, function(field, inner)),
        [outer, rest @ ..] => (outer, closure(wrapped(rest, field, inner, glue!(__value)))),
    };
    let outer = Ident::new(outer, Span::mixed_site());
    glue!(__argkit::Spelled::#outer(#value, #spell))
}

/// A function that spells a value of this shape. That of a type needs no closure around it.
pub fn function(field: &Field<'_>, shape: &Shape<'_>) -> TokenStream {
    let has_own_way = field.role.is_nested() || field.has(Key::Spell) || field.has(Key::Radix);
    match shape.kind {
        Kind::Leaf if !has_own_way => by_trait(shape),
        _ => closure(self::shape(field, shape, glue!(__value))),
    }
}

fn closure(body: TokenStream) -> TokenStream {
    glue!(|__value| #body)
}

pub fn shape(field: &Field<'_>, shape: &Shape<'_>, value: TokenStream) -> TokenStream {
    if let (true, Some(function)) = (shape.is_element, field.attrs.value(Key::Spell)) {
        let function = by_reference(function);
        return glue!(__argkit::spell_with(#value, #function));
    }
    match &shape.kind {
        Kind::Leaf if field.role.is_nested() => {
            glue_at!(shape.span => <#shape as __argkit::ToArgs>::__spell(#value))
        }
        Kind::Leaf => match field.attrs.value(Key::Radix) {
            Some(radix) => glue_at!(shape.span => __argkit::Spelled::in_radix(#value, #radix)),
            None => {
                let spell = by_trait(shape);
                glue!(#spell(#value))
            }
        },
        Kind::Option(inner) => wrapped(&["or_bare"], field, inner, value),
        Kind::Sourced(inner) => wrapped(&["placed"], field, inner, value),
        Kind::List(inner) | Kind::Array(inner, _) => {
            let spell = function(field, inner);
            let is_unordered = matches!(shape.name.as_str(), "HashSet" | "HashMap" | "BinaryHeap");
            let list = if is_unordered { glue!(sorted) } else { glue!(list) };
            glue!(__argkit::Spelled::#list((#value).iter(), #spell))
        }
        Kind::Pair(key, inner) => {
            let (key, inner) = (by_trait(key), self::shape(field, inner, glue!(__value)));
            glue!({ let (__key, __value) = #value; __argkit::Spelled::pair(#key(__key), #inner) })
        }
        Kind::Tuple(parts) => {
            let parts = parts.iter().enumerate().map(|(place, part)| {
                let place = syn::Index::from(place);
                self::shape(field, part, glue!(&__value.#place))
            });
            glue!({ let __value = #value; __argkit::Spelled::Items(__argkit::From::from([#(#parts),*])) })
        }
    }
}

fn by_trait(leaf: &Shape<'_>) -> TokenStream {
    glue!(__argkit::spell::<#leaf>().speller())
}
