//! The expression that makes a field's slot.

use proc_macro2::TokenStream;

use super::convert;
use crate::expand::glue::{glue, glue_at};
use crate::model::{Field, Intake, Role, Store, Trace};

/// `is_generic` says that the field's type names a parameter.
pub fn new(field: &Field<'_>, is_generic: bool) -> TokenStream {
    let (shape, occurrence) = (&field.shape, field.occurrence());
    let mut slot = match (field.role, field.store) {
        (Role::Print, _) => glue!(__argkit::nothing()),
        (Role::Flatten, _) => glue_at!(shape.span => <#shape as __argkit::Group>::slot()),
        (Role::Subcommand, store) => {
            let slot = if store == Store::One { glue!(subcommand) } else { glue!(chain) };
            // No bound that a user can write says that an `Args` type is an enum.
            let proof = (!is_generic)
                .then(|| glue_at!(occurrence.span => <#occurrence as __argkit::Subcommands>::ENUM));
            let proof = proof.unwrap_or_else(|| glue!(__argkit::Enum::<#occurrence>::CHECKED));
            let context = glue!(__reader, __link);
            glue_at!(occurrence.span => #proof.#slot(#context))
        }
        _ if field.intake == Intake::Counter => glue_at!(shape.span => __argkit::count::<#shape>()),
        (_, store) => {
            let convert = convert::occurrence(field);
            match store {
                Store::One => glue!(__argkit::one(#convert)),
                Store::Many => glue_at!(shape.span => __argkit::many::<#shape, _>(#convert)),
                Store::Merged => glue_at!(shape.span => __argkit::merged::<#shape, _>(#convert)),
            }
        }
    };
    if field.trace != Trace::None {
        slot.extend(glue!(.traced()));
    }
    if let Some(arity) = &field.arity {
        let range = &arity.range;
        slot.extend(glue!(.arity(#range)));
    }
    slot
}
