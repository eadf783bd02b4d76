//! Calls of the functions that attributes name, such as `parse` and `validate`.

use proc_macro2::TokenStream;
use quote::ToTokens;

use crate::attr::Expr;
use crate::expand::glue::glue_at;

/// A function of one reference, called so that `&String` may be given to one that takes `&str`.
pub fn by_reference(function: &Expr) -> TokenStream {
    if function.is_untyped_closure() {
        function.to_token_stream()
    } else {
        let call = call(function);
        glue_at!(function.span() => |__value| #call)
    }
}

/// The same for one that may fail, whose error may borrow from its argument, as `impl Display` does.
pub fn fallible(function: &Expr) -> TokenStream {
    if function.is_untyped_closure() {
        function.to_token_stream()
    } else {
        let call = call(function);
        glue_at!(function.span() => |__value| __argkit::owned(#call))
    }
}

/// A closure that is handed to a function must have exactly the type of its argument.
fn call(function: &Expr) -> TokenStream {
    if function.is_closure() {
        glue_at!(function.span() => (#function)(__value))
    } else {
        glue_at!(function.span() => __argkit::call(#function, __value))
    }
}
