//! The derive macros of [argkit](https://docs.rs/argkit), which is the crate to depend on.
//!
//! Each runs the same stages: `attr` reads attributes, `model` says what they mean, `check` finds
//! every fault, and `expand` writes a table and the glue that hands it to the engine.

#![forbid(unsafe_code)]

mod attr;
mod check;
mod errors;
mod expand;
mod format;
mod model;
mod prose;

use proc_macro::TokenStream;
use syn::DeriveInput;

use errors::Errors;
use model::{Choice, Command, OneOf, Spelling};

#[proc_macro_derive(Args, attributes(arg, command))]
pub fn derive_args(input: TokenStream) -> TokenStream {
    derive(input, |input, errors| {
        let mut command = Command::new(input, errors);
        check::command(&mut command, errors);
        expand::args(&command, errors.is_empty())
    })
}

#[proc_macro_derive(Choice, attributes(arg, command))]
pub fn derive_choice(input: TokenStream) -> TokenStream {
    derive(input, |input, errors| {
        let choice = Choice::new(input, errors);
        check::choice(&choice, errors);
        expand::choice(&choice)
    })
}

#[proc_macro_derive(OneOf, attributes(arg, command))]
pub fn derive_one_of(input: TokenStream) -> TokenStream {
    derive(input, |input, errors| {
        let mut one_of = OneOf::new(input, errors);
        check::one_of(&mut one_of, errors);
        expand::one_of(&one_of, errors.is_empty())
    })
}

#[proc_macro_derive(ToArgs, attributes(arg, command))]
pub fn derive_to_args(input: TokenStream) -> TokenStream {
    derive(input, |input, _| {
        let mut spelling = Spelling::new(input);
        check::spelling(&mut spelling);
        expand::to_args(&spelling)
    })
}

fn derive(
    input: TokenStream,
    stages: fn(&DeriveInput, &mut Errors) -> proc_macro2::TokenStream,
) -> TokenStream {
    let input = syn::parse_macro_input!(input as DeriveInput);
    let mut errors = Errors::default();
    let mut output = stages(&input, &mut errors);
    output.extend(errors.into_tokens());
    output.into()
}
