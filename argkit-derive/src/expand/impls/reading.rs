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
    match validate(attrs, glue!(__link), glue!(&__value)) {
        Some(validate) => glue!(let __value = #value; #validate __argkit::Some(__value)),
        None => glue!(__argkit::Some(#value)),
    }
}

/// Statements that give `value` to a command's `validate`.
pub fn validate(command: &Attrs, link: TokenStream, value: TokenStream) -> Option<TokenStream> {
    let function = command.value(Key::Validate)?;
    let (span, function) = (function.span(), fallible(function));
    Some(glue_at!(span => #link.validate(#value, #function)?;))
}
