//! The enums that are values: of words for `Choice`, and of options for `OneOf`.

use syn::{Data, DeriveInput, Fields, Ident};

use super::case::Case;
use super::command::{Members, held};
use super::field::{Field, Owner};
use super::item::Item;
use super::name::Name;
use crate::attr::{Attrs, Family, Key};
use crate::errors::Errors;

pub struct Choice<'a> {
    pub item: Item<'a>,
    pub words: Vec<Word<'a>>,
}

pub struct Word<'a> {
    pub ident: &'a Ident,
    pub attrs: Attrs,
    pub names: Vec<Name>,
    /// It is skipped, or holds what no word could give.
    pub is_left_out: bool,
}

impl<'a> Choice<'a> {
    pub fn new(input: &'a DeriveInput, errors: &mut Errors) -> Self {
        let item = Item::new(input, errors);
        let words = variants(input, "Choice", errors).into_iter().map(|variant| {
            let attrs = Attrs::new(&variant.attrs, Family::Arg, "a `Choice` variant", errors);
            let (is_skipped, has_fields) = (attrs.has(Key::Skip), !variant.fields.is_empty());
            if has_fields && !is_skipped {
                errors.at(&variant.fields, "a `Choice` variant is one word and holds nothing; remove this, or derive `OneOf` for options with values");
            }
            let names = Name::all(&variant.ident, &attrs, Key::Names, "", Case::of(&item.attrs));
            Word { ident: &variant.ident, attrs, names, is_left_out: is_skipped || has_fields }
        });
        Self { words: words.collect(), item }
    }

    pub fn typed(&self) -> impl Iterator<Item = &Word<'a>> {
        self.words.iter().filter(|word| !word.is_left_out)
    }
}

pub struct OneOf<'a> {
    pub item: Item<'a>,
    pub members: Members<'a>,
}

impl<'a> OneOf<'a> {
    pub fn new(input: &'a DeriveInput, errors: &mut Errors) -> Self {
        let item = Item::new(input, errors);
        let case = Case::of(&item.attrs);
        let fields = variants(input, "OneOf", errors)
            .into_iter()
            .map(|variant| option(variant, case, errors));
        Self { members: Members(fields.collect()), item }
    }
}

/// A variant of a `OneOf`, as a field.
pub(super) fn option<'a>(variant: &'a syn::Variant, case: Case, errors: &mut Errors) -> Field<'a> {
    const ONE_VALUE: &str =
        "a `OneOf` variant is a switch, or holds the one value of its option: `Name(Type)`";

    let before = errors.count();
    let attrs = Attrs::new(&variant.attrs, Family::Arg, "a `OneOf` variant", errors);
    if let Fields::Named(fields) = &variant.fields {
        errors.at(fields, ONE_VALUE);
    }
    let ty = held(variant, ONE_VALUE, errors);
    Field::new(&variant.ident, ty, attrs, Owner::OneOf, case, errors.count() == before)
}

fn variants<'a>(
    input: &'a DeriveInput,
    derive: &str,
    errors: &mut Errors,
) -> Vec<&'a syn::Variant> {
    let Data::Enum(data) = &input.data else {
        errors.at(&input.ident, &format!("`{derive}` is for an enum; for a struct, derive `Args`"));
        return Vec::new();
    };
    if data.variants.is_empty() {
        errors.at(&input.ident, "nothing could be chosen from this enum; give it a variant");
    }
    data.variants.iter().collect()
}
