//! The `choices` that are not literals, which only the program can spell.

use proc_macro2::TokenStream;

use super::literal::fitted;
use super::spell;
use crate::attr::{Expr, Key};
use crate::expand::glue::{glue, glue_at};
use crate::model::{Field, Shape};

/// An expression that gives the choices, one to a line.
pub fn computed_choices(field: &Field<'_>, choices: &Expr) -> TokenStream {
    let Some(items) = choices.array() else {
        return glue_at!(choices.span() => __argkit::lines(#choices));
    };
    let is_element = |leaf: &&Shape<'_>| leaf.is_element;
    let words = items.iter().map(|item| match field.shape.leaves().into_iter().find(is_element) {
        Some(leaf) if field.has(Key::Radix) || field.has(Key::Spell) => {
            let (spelled, item) = (spell::shape(field, leaf, glue!(__value)), fitted(leaf, item));
            glue!({ let __value: &#leaf = &#item; #spelled })
        }
        // By its own type, so that a `&str` constant serves a `String` field.
        _ => glue!({ let __value = &#item; __argkit::spelling(__value).speller()(__value) }),
    });
    glue!(__argkit::lines([#(#words.shown(',', ',')),*]))
}
