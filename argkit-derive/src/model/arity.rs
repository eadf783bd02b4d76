//! How many words one occurrence is.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::shape::Shape;
use crate::attr::Expr;

pub struct Arity {
    /// A range of `usize`.
    pub range: TokenStream,
    /// The least and the most, where literals give them.
    pub bounds: Option<(usize, usize)>,
}

impl Arity {
    pub(super) fn declared(expr: &Expr) -> Self {
        let Some(range) = expr.range() else {
            return Self {
                range: quote!(#expr..=#expr),
                bounds: expr.number().map(|count| (count, count)),
            };
        };
        let min = range.start.map_or(Some(0), |start| start.number());
        let max = match range.end {
            Some(end) => {
                end.number().map(|end: usize| end.saturating_sub(usize::from(!range.is_closed)))
            }
            None => Some(usize::MAX),
        };
        Self { range: expr.to_token_stream(), bounds: min.zip(max) }
    }

    /// A word for each item of an array or a tuple.
    pub(super) fn of(shape: &Shape<'_>) -> Self {
        let width = shape.width_tokens();
        Self { range: quote!(#width..=#width), bounds: shape.width().map(|width| (width, width)) }
    }

    pub fn needs_a_word(&self) -> bool {
        self.bounds.is_some_and(|(min, _)| min > 0)
    }

    pub fn is_one_at_most(&self) -> bool {
        self.bounds.is_some_and(|(_, max)| max <= 1)
    }
}
