//! What `#[derive(Args)]` stands on: a struct of fields, or an enum of subcommands.

use syn::{Data, DeriveInput, Fields, Ident, Type};

use super::case::Case;
use super::field::{Field, Owner};
use super::item::Item;
use super::name::Name;
use crate::attr::{Attr, Attrs, Expr, Family, Key};
use crate::errors::Errors;

pub struct Command<'a> {
    pub item: Item<'a>,
    pub body: Body<'a>,
}

pub enum Body<'a> {
    Struct(Members<'a>),
    Enum(Vec<Variant<'a>>),
}

/// The fields of one table.
#[derive(Default)]
pub struct Members<'a>(pub Vec<Field<'a>>);

pub struct Variant<'a> {
    pub ident: &'a Ident,
    pub attrs: Attrs,
    pub names: Vec<Name>,
    pub payload: Payload<'a>,
    pub is_sound: bool,
}

pub enum Payload<'a> {
    Unit,
    Holds(&'a Type),
    Fields(Members<'a>),
}

impl<'a> Command<'a> {
    pub fn new(input: &'a DeriveInput, errors: &mut Errors) -> Self {
        let item = Item::new(input, errors);
        let (owner, case) = (Owner::of_struct(&item.attrs), Case::of(&item.attrs));
        let body = match &input.data {
            Data::Struct(data) => {
                if let Fields::Unnamed(fields) = &data.fields {
                    errors.at(fields, "an option is named after its field; write `{ name: Type }` in place of a tuple");
                }
                Body::Struct(Members::new(&data.fields, owner, case, errors))
            }
            Data::Enum(data) => Body::Enum(
                data.variants.iter().map(|variant| Variant::new(variant, case, errors)).collect(),
            ),
            Data::Union(data) => {
                errors.at(
                    &data.union_token,
                    "a union cannot be a command; write a struct, or an enum of subcommands",
                );
                Body::Struct(Members::default())
            }
        };
        Self { item, body }
    }
}

impl<'a> Members<'a> {
    pub(super) fn new(fields: &'a Fields, owner: Owner, case: Case, errors: &mut Errors) -> Self {
        let field = |field: &'a syn::Field| {
            let before = errors.count();
            let ident = field.ident.as_ref()?;
            let attrs = Attrs::new(&field.attrs, Family::Arg, "a field", errors);
            Some(Field::new(ident, Some(&field.ty), attrs, owner, case, errors.count() == before))
        };
        Self(fields.iter().filter_map(field).collect())
    }

    /// Those that the engine sees, each at its place in the table.
    pub fn placed(&self) -> impl Iterator<Item = &Field<'a>> {
        self.0.iter().filter(|field| field.has_slot())
    }

    pub fn place_of(&self, field: &Field<'_>) -> Option<usize> {
        self.placed().position(|it| std::ptr::addr_eq(it, field))
    }

    /// The field that a relation names, by its own name or by that of its option.
    pub fn target(&self, target: &Expr) -> Option<&Field<'a>> {
        let has_name =
            |field: &&Field<'a>| field.names.iter().any(|it| Some(&*it.text) == target.text());
        target.ident().map_or_else(|| self.0.iter().find(has_name), |ident| self.named(ident))
    }

    /// Each word that a condition compares a field with, after the name of that field.
    pub fn compared_words(&self) -> Vec<(&Ident, Expr)> {
        let attrs = self.0.iter().filter(|it| it.is_sound).flat_map(|it| it.attrs.iter());
        let conditions = attrs.filter_map(Attr::condition);
        conditions.filter_map(|it| Some((self.named(&it.field)?.ident, it.word?))).collect()
    }

    pub fn named(&self, ident: &Ident) -> Option<&Field<'a>> {
        use syn::ext::IdentExt;
        self.0.iter().find(|field| field.ident.unraw() == ident.unraw())
    }
}

impl<'a> Variant<'a> {
    fn new(variant: &'a syn::Variant, case: Case, errors: &mut Errors) -> Self {
        let before = errors.count();
        let attrs = Attrs::new(&variant.attrs, Family::Command, "a subcommand", errors);
        if attrs.has(Key::Skip) {
            let (ident, is_sound) = (&variant.ident, errors.count() == before);
            return Self { ident, attrs, names: Vec::new(), payload: Payload::Unit, is_sound };
        }
        let case = case.unless_renamed(&attrs);
        let held = held(
            variant,
            "a variant holds one `Args` type; for several values, write `{ name: Type }`",
            errors,
        );
        let is_sound = errors.count() == before;
        let payload = match (&variant.fields, held) {
            (_, Some(ty)) => Payload::Holds(ty),
            (Fields::Named(_), _) => {
                Payload::Fields(Members::new(&variant.fields, Owner::Struct, case, errors))
            }
            _ => Payload::Unit,
        };
        let is_named = !attrs.has(Key::Flatten) && !attrs.has(Key::External);
        let key = if attrs.has(Key::Names) { Key::Names } else { Key::Name };
        let names =
            if is_named { Name::all(&variant.ident, &attrs, key, "", case) } else { Vec::new() };
        Self { ident: &variant.ident, attrs, names, payload, is_sound }
    }
}

/// The one type that a tuple variant holds. `complaint` is for one that holds more.
pub(super) fn held<'a>(
    variant: &'a syn::Variant,
    complaint: &str,
    errors: &mut Errors,
) -> Option<&'a Type> {
    let Fields::Unnamed(fields) = &variant.fields else { return None };
    if fields.unnamed.len() > 1 {
        errors.at(fields, complaint);
        return None;
    }
    let field = fields.unnamed.first()?;
    for attribute in &field.attrs {
        if attribute.path().is_ident("arg") || attribute.path().is_ident("command") {
            errors.at(attribute, "this has no effect here; move it to the variant");
        }
    }
    Some(&field.ty)
}
