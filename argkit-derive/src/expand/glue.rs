//! The macros that write generated code.

/// `quote!` for glue, whose variables are hidden from the user's expressions.
macro_rules! glue {
    ($($tokens:tt)*) => {
        quote::quote_spanned!(proc_macro2::Span::mixed_site()=> $($tokens)*)
    };
}

/// Glue whose errors are shown at the user's tokens. It is still the macro's, and so raises no lint.
macro_rules! glue_at {
    ($span:expr => $($tokens:tt)*) => {
        quote::quote_spanned!(proc_macro2::Span::mixed_site().located_at($span)=> $($tokens)*)
    };
}

pub(super) use {glue, glue_at};
