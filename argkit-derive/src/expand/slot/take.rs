//! A field's value, once the line has been read.

use proc_macro2::{Ident, TokenStream};

use crate::attr::{Expr, Key};
use crate::expand::glue::{glue, glue_at};
use crate::expand::value::keyed::{Site, keyed};
use crate::expand::value::typed::{field_type, typed};
use crate::model::{Absent, Field, Intake, Preset, Role, Trace};

/// The field's value, out of `slot`.
pub fn value(field: &Field<'_>, slot: &Ident) -> TokenStream {
    by_condition(field, slot, &|default| default, unconditional(field, slot))
}

/// `then` with the typed `default_if` that the engine has chosen, if it has chosen one.
pub fn by_condition(
    field: &Field<'_>,
    slot: &Ident,
    then: &dyn Fn(TokenStream) -> TokenStream,
    otherwise: TokenStream,
) -> TokenStream {
    let mut arms = TokenStream::new();
    for (number, default) in (1_u32..).zip(field.conditional_defaults()) {
        if let Preset::Typed(default) = default {
            let arm = then(typed_default(field, &default));
            arms.extend(glue!(#number => #arm,));
        }
    }
    if arms.is_empty() {
        otherwise
    } else {
        let condition = condition_of(slot);
        glue!(match #condition { #arms _ => #otherwise })
    }
}

/// A statement that keeps the engine's choice of a `default_if`, while the slots are still `__lent`.
pub fn note_condition(field: &Field<'_>, slot: &Ident, place: usize) -> Option<TokenStream> {
    field.has(Key::DefaultIf).then(|| {
        let condition = condition_of(slot);
        glue!(let #condition = __lent[#place].default_if();)
    })
}

fn condition_of(slot: &Ident) -> Ident {
    quote::format_ident!("{slot}_if", span = slot.span())
}

fn unconditional(field: &Field<'_>, slot: &Ident) -> TokenStream {
    if !field.has_slot() || field.role == Role::Print {
        return absent(field);
    }
    match &field.absent {
        _ if field.trace == Trace::Option && !is_computed(field) => {
            glue!(__argkit::transpose(#slot.take()))
        }
        _ if field.is_optional && !is_computed(field) => glue!(#slot.take()),
        Absent::Empty if field.intake == Intake::Counter && field.trace == Trace::None => {
            let shape = &field.shape;
            glue_at!(shape.span => #slot.take().unwrap_or_else(|| __argkit::zero::<#shape>()))
        }
        Absent::Empty if field.shape.is_presumed && field.trace == Trace::None => {
            let shape = &field.shape;
            glue_at!(shape.span => #slot.take().unwrap_or_else(|| __argkit::off::<#shape>()))
        }
        Absent::Empty => or_empty(field, slot),
        _ if !is_computed(field) => glue!(#slot.take()?),
        _ => {
            let (given, absent) = (given(field), absent(field));
            glue!(match #slot.take() { __argkit::Some(__given) => #given, __argkit::None => #absent })
        }
    }
}

/// A collection's own `Default` may ask something of its key or its hasher.
fn or_empty(field: &Field<'_>, slot: &Ident) -> TokenStream {
    let Some(keyed) = keyed(&field.shape, Site::Reading).filter(|_| field.intake == Intake::Value)
    else {
        return glue!(#slot.take_or_default());
    };
    let empty = match field.trace {
        Trace::None => glue!(#keyed.empty()),
        _ => glue!(__argkit::unsourced(#keyed.empty())),
    };
    glue!(#slot.take().unwrap_or_else(|| #empty))
}

pub fn may_be_missing(field: &Field<'_>) -> bool {
    !field.is_optional
        && matches!(field.absent, Absent::Required | Absent::Preset(Preset::Texts(_)))
}

/// Whether the glue, and not the engine, has the value of an absent field.
fn is_computed(field: &Field<'_>) -> bool {
    matches!(field.absent, Absent::Default | Absent::Preset(Preset::Typed(_)))
}

/// The field's value, when its slot held `__given`.
pub fn given(field: &Field<'_>) -> TokenStream {
    match field.trace {
        Trace::Option => glue!(__argkit::transpose(__argkit::Some(__given))),
        _ if field.is_optional => glue!(__argkit::Some(__given)),
        _ => glue!(__given),
    }
}

fn absent(field: &Field<'_>) -> TokenStream {
    let Absent::Preset(Preset::Typed(default)) = &field.absent else {
        let ty = field_type(field);
        return glue_at!(field.shape.span => <#ty as __argkit::Default>::default());
    };
    typed_default(field, default)
}

fn typed_default(field: &Field<'_>, default: &Expr) -> TokenStream {
    let value = typed(&field.shape, default, field.is_optional, Site::Reading);
    match field.trace {
        Trace::None => value,
        Trace::Value if field.is_optional => {
            glue!(__argkit::Option::map(#value, __argkit::unsourced))
        }
        _ => glue!(__argkit::unsourced(#value)),
    }
}
