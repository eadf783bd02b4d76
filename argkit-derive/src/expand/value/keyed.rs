//! Sets, maps and heaps, which are filled through `Keyed` so that an unfit key is one error.

use proc_macro2::TokenStream;

use crate::expand::glue::glue_at;
use crate::model::Shape;

/// Where an expression will stand. An incremental build reports an error once for each item that
/// has it, so only the function that reads a field may raise one.
#[derive(Clone, Copy)]
pub enum Site {
    Reading,
    Table,
}

/// The `Keyed` that fills `shape`, if that is such a collection.
pub fn keyed(shape: &Shape<'_>, site: Site) -> Option<TokenStream> {
    let element = shape.element().filter(|_| shape.is_keyed())?;
    let keyed = glue_at!(shape.span => __argkit::Keyed::<(#shape, #element)>::NEW);
    Some(match site {
        Site::Reading => glue_at!(shape.span => #keyed.checked()),
        Site::Table => keyed,
    })
}
