//! `impl OneOf`: a table of options, and the variant of the one that was given.

use proc_macro2::TokenStream;

use super::fields::Glue;
use super::output::Output;
use super::reading::reading;
use crate::expand::glue::glue;
use crate::expand::table::{Table, head};
use crate::format::{CommandFlags, Tag};
use crate::model::OneOf;

pub fn one_of(one_of: &OneOf<'_>, is_sound: bool) -> TokenStream {
    let (mut output, attrs) = (Output::new(&one_of.item), &one_of.item.attrs);
    let head = |table: &mut Table, kinds| {
        head::own_record(table, attrs, kinds | CommandFlags::ONE_OF);
        table.places(Tag::OneOf, &Vec::from_iter(0..one_of.members.0.len()));
    };
    let fields = Glue::new(&one_of.members, attrs, &head, &mut output);
    let picks = fields.fields.iter().filter(|_| is_sound).map(|(field, slot)| {
        let ident = field.ident;
        let (pattern, value) = if field.shape.is_written() {
            (glue!(__given), glue!(Self::#ident(__given)))
        } else {
            (glue!(true), glue!(Self::#ident {}))
        };
        glue!(if let __argkit::Some(#pattern) = #slot.take() { return __argkit::Some(#value); })
    });
    let (table, read) = (&fields.table, fields.read(&glue!(<Self as __argkit::Group>::TABLE)));
    let function = reading(glue!(READ), glue!(#read #(#picks)* __argkit::None));
    output.implement(glue!(Group), glue!(const TABLE: __argkit::Table = #table; #function));
    output.implement(glue!(OneOf), TokenStream::new());
    output.finish()
}
