//! `impl ToArgs`: a value with its type forgotten, for the core to lay out as words.

use proc_macro2::{Ident, Span, TokenStream};

use super::output::Output;
use crate::attr::Key;
use crate::expand::glue::{glue, glue_at};
use crate::expand::value::spell;
use crate::model::{Field, Held, Members, Spelling, Trace};

pub fn to_args(spelling: &Spelling<'_>) -> TokenStream {
    let (skipped, placed): (Vec<_>, Vec<_>) =
        spelling.variants.iter().partition(|(_, held)| matches!(held, Held::Skipped));
    let (mut output, count) = (Output::new(&spelling.item), placed.len());
    let mut arms = TokenStream::new();
    // A skipped variant has a place that the table has not, so no line gives it.
    for (place, (ident, held)) in placed.into_iter().chain(skipped).enumerate() {
        let (pattern, spelled) = match held {
            Held::Fields(members) => fields(members, &mut output),
            Held::One(field) => (glue!((__value)), one(field, &mut output)),
            Held::Skipped => (glue!({ .. }), glue!(__argkit::Spelled::Absent)),
        };
        arms.extend(match ident {
            Some(ident) => glue!(Self::#ident #pattern => __argkit::Variants::<Self>::NEW.spell(#place, #count, #spelled),),
            None => glue!(Self #pattern => #spelled,),
        });
    }
    let spelled = if arms.is_empty() {
        glue!(__argkit::Spelled::Absent)
    } else {
        glue!(match self { #arms })
    };
    output.implement(
        glue!(ToArgs),
        glue! {
            fn __spell(&self) -> __argkit::Spelled { #spelled }

            fn __differs(&self, __other: &Self) -> __argkit::bool {
                __argkit::Compare::<Self>::NEW.differs(self, __other)
            }
        },
    );
    output.finish()
}

/// A pattern for the fields, and an expression that spells what it binds.
fn fields(members: &Members<'_>, output: &mut Output<'_>) -> (TokenStream, TokenStream) {
    let (mut pattern, mut values) = (TokenStream::new(), Vec::new());
    for (at, field) in members.placed().enumerate().filter(|(_, field)| field.is_sound) {
        if field.role.is_nested() {
            output.bound(field.occurrence(), glue!(__argkit::ToArgs));
        } else {
            output.bound_leaves(field, |param| glue!(#param: ::core::fmt::Display));
        }
        let (ident, variable) = (field.ident, Ident::new(&format!("__{at}"), Span::mixed_site()));
        pattern.extend(glue!(#ident: #variable,));
        values.push(spell::field(field, glue!(#variable)));
    }
    (glue!({ #pattern .. }), glue!(__argkit::Spelled::Fields(__argkit::From::from([#(#values),*]))))
}

/// Only its traits tell a command from the value of an option.
fn one(field: &Field<'_>, output: &mut Output<'_>) -> TokenStream {
    let shape = &field.shape;
    if !field.is_sound {
        return glue!(__argkit::Spelled::Absent);
    }
    if !shape.is_leaf()
        || field.trace != Trace::None
        || field.has(Key::Radix)
        || field.has(Key::Spell)
    {
        return spell::field(field, glue!(__value));
    }
    if output.is_bounded_by(shape, "Args") {
        output.bound(shape, glue!(__argkit::ToArgs));
    }
    glue_at!(shape.span => __argkit::Payload::<#shape>::NEW.speller()(__value))
}
