//! Number literals, as the type of the field that they are written for.

use proc_macro2::{Literal, TokenStream};
use quote::ToTokens;

use crate::attr::Expr;
use crate::expand::glue::{glue, glue_at};
use crate::model::{Kind, Shape};

/// A value, an array, a tuple or a range, with each integer literal made a value of its leaf.
pub fn fitted(shape: &Shape<'_>, value: &Expr) -> TokenStream {
    let needs_fitting = |leaf: &&Shape<'_>| leaf.is_float() || leaf.name.starts_with("NonZero");
    let leaves = shape.leaves();
    if !leaves.iter().any(needs_fitting) {
        return value.to_token_stream();
    }
    if let (Kind::Tuple(parts), Some(items)) = (&shape.core().kind, value.tuple()) {
        if parts.len() == items.len() {
            let items = parts.iter().zip(&items).map(|(part, item)| fitted(part, item));
            return glue_at!(value.span() => (#(#items,)*));
        }
    }
    let [leaf] = leaves[..] else { return value.to_token_stream() };
    let fit = |value: &Expr| fitted(leaf, value);
    if let Some(items) = value.array() {
        let items = items.iter().map(fit);
        return glue_at!(value.span() => [#(#items),*]);
    }
    if let Some((item, length)) = value.repetition() {
        let item = fit(&item);
        return glue_at!(value.span() => [#item; #length]);
    }
    if let Some(inner) = value.in_some().as_ref().map(fit) {
        return glue!(__argkit::Some(#inner));
    }
    if let Some(range) = value.range() {
        let (start, end) = (range.start.as_ref().map(fit), range.end.as_ref().map(fit));
        return if range.is_closed { glue!(#start..=#end) } else { glue!(#start..#end) };
    }
    match value.number::<i128>() {
        Some(whole) if leaf.is_float() && value.is_unsuffixed() => {
            let mut float = Literal::f64_unsuffixed(whole as f64);
            float.set_span(value.span());
            float.to_token_stream()
        }
        Some(_) if leaf.is_float() => value.to_token_stream(),
        // Zero is left for the compiler to refuse, where it was written.
        Some(0) | None => value.to_token_stream(),
        Some(_) => glue!(const { <#leaf>::new(#value).unwrap() }),
    }
}
