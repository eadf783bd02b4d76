//! The function that reads a type from the line, and the `validate` that ends it.

use proc_macro2::TokenStream;

use crate::attr::{Attrs, Key};
use crate::expand::glue::{glue, glue_at};
use crate::expand::value::function::fallible;

/// A function that the engine calls to read `Self`.
pub fn reading(name: TokenStream, body: TokenStream) -> TokenStream {
    glue! {
        fn #name(__link: &__argkit::Link<'_>) -> __argkit::Option<Self> { #body }
    }
}

/// Gives a value that has passed the `validate` of its command.
pub fn validated(value: TokenStream, attrs: &Attrs) -> TokenStream {
    match validate(attrs) {
        Some(validate) => glue!(let __value = #value; #validate __argkit::Some(__value)),
        None => glue!(__argkit::Some(#value)),
    }
}

/// Statements that give `__value` to a command's `validate`.
fn validate(command: &Attrs) -> Option<TokenStream> {
    let function = command.value(Key::Validate)?;
    let (span, function) = (function.span(), fallible(function));
    Some(glue_at!(span => __link.validate(&__value, #function)?;))
}
