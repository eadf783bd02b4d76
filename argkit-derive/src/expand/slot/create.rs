//! The expression that makes a field's slot.

use proc_macro2::TokenStream;

use super::convert;
use crate::attr::Key;
use crate::expand::glue::{glue, glue_at};
use crate::expand::value::keyed::{Site, keyed};
use crate::expand::value::spell;
use crate::model::{Field, Intake, Role, Store, Trace};

/// `is_generic` says that the field's type names a parameter, and `is_compared` that a condition asks
/// for its value.
pub fn new(field: &Field<'_>, is_generic: bool, is_compared: bool) -> TokenStream {
    let (shape, occurrence) = (&field.shape, field.occurrence());
    let mut slot = match (field.role, field.store) {
        (Role::Print, _) => glue!(__argkit::nothing()),
        (Role::Flatten, _) => glue_at!(shape.span => <#shape as __argkit::Group>::slot()),
        (Role::Subcommand, store) => {
            let slot = if store == Store::One { glue!(subcommand) } else { glue!(row) };
            // No bound that a user can write says that an `Args` type is an enum.
            let proof = if is_generic {
                glue_at!(occurrence.span => __argkit::Enum::<#occurrence>::CHECKED)
            } else {
                glue_at!(occurrence.span => <#occurrence as __argkit::Subcommands>::ENUM)
            };
            let context = glue!(__link);
            glue_at!(occurrence.span => #proof.#slot(#context))
        }
        _ if field.intake == Intake::Counter => glue_at!(shape.span => __argkit::count::<#shape>()),
        (_, store) => {
            let convert = convert::occurrence(field);
            let gather = if store == Store::Many {
                glue_at!(shape.span => many)
            } else {
                glue_at!(shape.span => merged)
            };
            match (store, keyed(shape, Site::Reading)) {
                (Store::One, _) => glue!(__argkit::one(#convert)),
                (_, Some(keyed)) => glue_at!(shape.span => #keyed.#gather(#convert)),
                (_, None) => glue_at!(shape.span => __argkit::#gather::<#shape, _>(#convert)),
            }
        }
    };
    if is_compared {
        let spell = spell::function(field, shape);
        slot.extend(glue!(.watched(#spell)));
    }
    if field.has(Key::Config) || field.is_delimited() {
        slot.extend(glue!(.with_text()));
    }
    if field.trace != Trace::None {
        slot.extend(glue!(.traced()));
    }
    if let Some(arity) = &field.arity {
        let range = &arity.range;
        slot.extend(glue!(.arity(#range)));
    }
    slot
}
