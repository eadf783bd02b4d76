//! Expressions that turn the reference `__value` into a `Spelled`.

use proc_macro2::TokenStream;

use super::function::by_reference;
use crate::attr::Key;
use crate::expand::glue::{glue, glue_at};
use crate::model::{Field, Kind, Role, Shape, Trace};

/// For a whole field.
pub fn field(field: &Field<'_>) -> TokenStream {
    if field.role == Role::Print {
        return glue!(__argkit::Spelled::Absent);
    }
    let mut spelled = shape(field, &field.shape);
    if field.trace == Trace::Value {
        spelled = placed(spelled);
    }
    if field.is_optional {
        spelled = optional(spelled, glue!(Absent));
    }
    if field.trace == Trace::Option { placed(spelled) } else { spelled }
}

pub fn optional(some: TokenStream, none: TokenStream) -> TokenStream {
    glue!(match __value { __argkit::Some(__value) => #some, __argkit::None => __argkit::Spelled::#none })
}

fn placed(inner: TokenStream) -> TokenStream {
    glue!(__argkit::Spelled::placed(__value, { let __value = &**__value; #inner }))
}

pub fn shape(field: &Field<'_>, shape: &Shape<'_>) -> TokenStream {
    if let (true, Some(function)) = (shape.is_element, field.attrs.value(Key::Spell)) {
        let function = by_reference(function);
        return glue!(__argkit::spell_with(__value, #function));
    }
    match &shape.kind {
        Kind::Leaf if field.role.is_nested() => {
            glue_at!(shape.span => <#shape as __argkit::ToArgs>::__spell(__value))
        }
        Kind::Leaf => match field.attrs.value(Key::Radix) {
            Some(radix) => glue_at!(shape.span => __argkit::Spelled::in_radix(__value, #radix)),
            None => by_trait(shape),
        },
        Kind::Option(inner) => optional(self::shape(field, inner), glue!(Bare)),
        Kind::Sourced(inner) => placed(self::shape(field, inner)),
        Kind::List(inner) | Kind::Array(inner, _) => {
            let inner = self::shape(field, inner);
            let is_unordered = matches!(shape.name.as_str(), "HashSet" | "HashMap" | "BinaryHeap");
            let list = if is_unordered { glue!(sorted) } else { glue!(list) };
            glue!(__argkit::Spelled::#list(__argkit::Iterator::map(__value.iter(), |__value| #inner)))
        }
        Kind::Pair(key, value) => {
            let (key, value) = (by_trait(key), self::shape(field, value));
            glue!(__argkit::Spelled::pair({ let (__value, _) = __value; #key }, { let (_, __value) = __value; #value }))
        }
        Kind::Tuple(parts) => {
            let places = (0..parts.len()).map(syn::Index::from);
            let parts = parts.iter().map(|part| self::shape(field, part));
            glue!(__argkit::Spelled::list([#({ let __value = &__value.#places; #parts }),*]))
        }
    }
}

fn by_trait(leaf: &Shape<'_>) -> TokenStream {
    glue!(__argkit::Spell::<#leaf>::NEW.spell(__value))
}
