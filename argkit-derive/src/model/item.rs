//! The type that is being derived for.

use syn::{Data, DeriveInput};

use crate::attr::{Attrs, Family};
use crate::errors::Errors;

/// The struct or enum that a derive stands on.
pub struct Item<'a> {
    pub input: &'a DeriveInput,
    pub attrs: Attrs,
}

impl<'a> Item<'a> {
    pub(super) fn new(input: &'a DeriveInput, errors: &mut Errors) -> Self {
        let place = if let Data::Enum(_) = input.data { "an enum" } else { "a struct" };
        Self { input, attrs: Attrs::new(&input.attrs, Family::Command, place, errors) }
    }
}
