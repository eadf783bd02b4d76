//! What `#[derive(ToArgs)]` stands on. It cannot tell an enum of subcommands from a `OneOf`.

use syn::{Data, DeriveInput, Fields, Ident};

use super::case::Case;
use super::choice;
use super::command::Members;
use super::field::{Field, Owner};
use super::item::Item;
use crate::attr::{Attrs, Family, Key};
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
    /// A variant that is no subcommand.
    Skipped,
}

impl<'a> Spelling<'a> {
    pub fn new(input: &'a DeriveInput) -> Self {
        let errors = &mut Errors::default();
        let item = Item::new(input, errors);
        let case = Case::of(&item.attrs);
        let variant = |variant: &'a syn::Variant| {
            let errors = &mut Errors::default();
            let attrs = Attrs::new(&variant.attrs, Family::Command, "a subcommand", errors);
            let case = case.unless_renamed(&attrs);
            let held = match &variant.fields {
                _ if attrs.has(Key::Skip) => Held::Skipped,
                Fields::Unnamed(fields) if fields.unnamed.len() == 1 => {
                    Held::One(Box::new(choice::option(variant, case, errors)))
                }
                fields => Held::Fields(Members::new(fields, Owner::Struct, case, errors)),
            };
            (Some(&variant.ident), held)
        };
        let variants = match &input.data {
            Data::Struct(data) => {
                vec![(
                    None,
                    Held::Fields(Members::new(
                        &data.fields,
                        Owner::of_struct(&item.attrs),
                        case,
                        errors,
                    )),
                )]
            }
            Data::Enum(data) => data.variants.iter().map(variant).collect(),
            Data::Union(_) => Vec::new(),
        };
        Self { item, variants }
    }
}
