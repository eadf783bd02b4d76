//! What `#[derive(ToArgs)]` stands on. It cannot tell an enum of subcommands from a `OneOf`.

use syn::{Data, DeriveInput, Fields, Ident};

use super::choice;
use super::command::Members;
use super::field::{Field, Owner};
use super::item::Item;
use crate::errors::Errors;

pub struct Spelling<'a> {
    pub item: Item<'a>,
    /// A struct is one with no name.
    pub variants: Vec<(Option<&'a Ident>, Held<'a>)>,
}

pub enum Held<'a> {
    Fields(Members<'a>),
    /// The value of an option, or a command.
    One(Box<Field<'a>>),
}

impl<'a> Spelling<'a> {
    pub fn new(input: &'a DeriveInput) -> Self {
        let errors = &mut Errors::default();
        let item = Item::new(input, errors);
        let variant = |variant: &'a syn::Variant| {
            let errors = &mut Errors::default();
            let held = match &variant.fields {
                Fields::Unnamed(fields) if fields.unnamed.len() == 1 => {
                    Held::One(Box::new(choice::option(variant, errors)))
                }
                fields => Held::Fields(Members::new(fields, Owner::Struct, errors)),
            };
            (Some(&variant.ident), held)
        };
        let variants = match &input.data {
            Data::Struct(data) => {
                vec![(
                    None,
                    Held::Fields(Members::new(&data.fields, Owner::of_struct(&item.attrs), errors)),
                )]
            }
            Data::Enum(data) => data.variants.iter().map(variant).collect(),
            Data::Union(_) => Vec::new(),
        };
        Self { item, variants }
    }
}
