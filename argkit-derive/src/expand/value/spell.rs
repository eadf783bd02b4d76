//! Expressions that turn a reference to a value into a `Spelled`.

use proc_macro2::TokenStream;

use super::function::by_reference;
use crate::attr::Key;
use crate::expand::glue::{glue, glue_at};
use crate::model::{Field, Kind, Role, Shape, Trace};

/// For a whole field.
pub fn field(field: &Field<'_>, value: TokenStream) -> TokenStream {
    let given = |value| match field.trace {
        Trace::Value => placed(value, &|value| shape(field, &field.shape, value)),
        _ => shape(field, &field.shape, value),
    };
    let whole = |value| match field.is_optional {
        true => optional(value, &given, glue!(Absent)),
        false => given(value),
    };
    match field.trace {
        _ if field.role == Role::Print => glue!(__argkit::Spelled::Absent),
        Trace::Option => placed(value, &whole),
        _ => whole(value),
    }
}

/// Spells what a wrapper holds.
type Inner<'a> = &'a dyn Fn(TokenStream) -> TokenStream;

pub fn optional(value: TokenStream, some: Inner<'_>, none: TokenStream) -> TokenStream {
    let some = some(glue!(__value));
    glue!(match #value { __argkit::Some(__value) => #some, _ => __argkit::Spelled::#none })
}

fn placed(value: TokenStream, inner: Inner<'_>) -> TokenStream {
    let inner = inner(glue!(&**__value));
    glue!({ let __value = #value; __argkit::Spelled::placed(__value, #inner) })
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
            None => by_trait(shape, value),
        },
        Kind::Option(inner) => optional(value, &|it| self::shape(field, inner, it), glue!(Bare)),
        Kind::Sourced(inner) => placed(value, &|it| self::shape(field, inner, it)),
        Kind::List(inner) | Kind::Array(inner, _) => {
            let inner = self::shape(field, inner, glue!(__value));
            let is_unordered = matches!(shape.name.as_str(), "HashSet" | "HashMap" | "BinaryHeap");
            let list = if is_unordered { glue!(sorted) } else { glue!(list) };
            glue!(__argkit::Spelled::#list((#value).iter(), |__value| #inner))
        }
        Kind::Pair(key, inner) => {
            let (key, inner) =
                (by_trait(key, glue!(__key)), self::shape(field, inner, glue!(__value)));
            glue!({ let (__key, __value) = #value; __argkit::Spelled::pair(#key, #inner) })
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

fn by_trait(leaf: &Shape<'_>, value: TokenStream) -> TokenStream {
    glue!(__argkit::Spell::<#leaf>::NEW.spell(#value))
}
