//! `impl Args`, for a struct or an enum of subcommands.

use proc_macro2::TokenStream;

use super::base;
use super::fields::Glue;
use super::output::Output;
use super::reading::{passing, reading, validated, validating_method};
use super::subcommands::of_enum;
use crate::attr::{Attrs, Key};
use crate::expand::glue::glue;
use crate::expand::table::{head, shown};
use crate::model::{Body, Command, Members};

pub fn args(command: &Command<'_>, is_sound: bool) -> TokenStream {
    let (mut output, attrs) = (Output::new(&command.item), &command.item.attrs);
    let body = match &command.body {
        Body::Struct(members) => of_struct(members, attrs, is_sound, &mut output),
        Body::Enum(variants) => of_enum(&command.item, variants, is_sound, &mut output),
    };
    output.implement(glue!(Args), body);
    output.finish()
}

fn of_struct(
    members: &Members<'_>,
    attrs: &Attrs,
    is_sound: bool,
    output: &mut Output<'_>,
) -> TokenStream {
    let fields =
        Glue::new(members, attrs, &|table, kinds| head::own_record(table, attrs, kinds), output);
    let (table, read) = (&fields.table, fields.read(&glue!(Self::__TABLE)));
    let value = fields.build(&glue!(Self), attrs.get(Key::Defaults), is_sound);
    // A field of a packed struct cannot be borrowed.
    let value = if is_sound && !output.is_packed() {
        let (member, merge) = (shown::members(members), base::merge(members));
        let (validate, validate_all) =
            (validating_method(attrs), base::validate_all(members, attrs));
        output.inherent = Some(glue!(#member #merge #validate #validate_all));
        passing(value, validate.map(|_| glue!(Self::__argkit_validate(&__value, __link)?;)))
    } else {
        validated(value, attrs)
    };
    if attrs.has(Key::Defaults) && !output.is_packed() {
        output.implement(glue!(Defaults), base::defaults());
    }
    let function = reading(glue!(__READ), glue!(#read #value));
    glue!(const __TABLE: __argkit::Table = #table; #function)
}
