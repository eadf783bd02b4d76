//! The function that reads a type from the line, and the `validate` that ends it.

use proc_macro2::TokenStream;

use crate::attr::{Attrs, Key};
use crate::expand::glue::{glue, glue_at};
use crate::expand::value::function::fallible;

/// A function that the engine calls to read `Self`.
///
/// It is a closure in a constant, which an incremental build compiles apart from the functions of its module.
/// An edit to one of those then leaves the glue as it was.
pub fn reading(name: TokenStream, body: TokenStream) -> TokenStream {
    glue!(const #name: __argkit::Read<Self> = |__link| { #body };)
}

/// Gives a value that has passed the `validate` of its command.
pub fn validated(value: TokenStream, attrs: &Attrs) -> TokenStream {
    passing(value, validate(attrs, glue!(&__value)))
}

/// Gives a value that has passed `validate`, statements in which it is `__value`.
pub fn passing(value: TokenStream, validate: Option<TokenStream>) -> TokenStream {
    match validate {
        Some(validate) => glue!(let __value = #value; #validate __argkit::Some(__value)),
        None => glue!(__argkit::Some(#value)),
    }
}

/// A struct's `validate` as a method, since it is called both after reading and over a base. An
/// incremental build would report a wrong function once for each item that names it.
pub fn validating_method(command: &Attrs) -> Option<TokenStream> {
    let validate = validate(command, glue!(__value))?;
    Some(glue! {
        fn __argkit_validate(__value: &Self, __link: &__argkit::Link<'_>) -> __argkit::Option<()> {
            #validate __argkit::Some(())
        }
    })
}

/// Statements that give `value` to a command's `validate`.
fn validate(command: &Attrs, value: TokenStream) -> Option<TokenStream> {
    let function = command.value(Key::Validate)?;
    let (span, function) = (function.span(), fallible(function));
    Some(glue_at!(span => __link.validate(#value, #function)?;))
}
