//! The body of `impl Args` for an enum, each of whose variants is a subcommand.

use proc_macro2::{Literal, TokenStream};
use syn::spanned::Spanned;

use super::const_checks::{self, Checks};
use super::fields::Glue;
use super::output::Output;
use super::reading::{reading, validated};
use crate::attr::Key;
use crate::expand::glue::{glue, glue_at};
use crate::expand::table::{Table, head, nested};
use crate::format::CommandFlags;
use crate::model::{Item, Payload, Variant};

pub fn of_enum(
    item: &Item<'_>,
    variants: &[Variant<'_>],
    is_sound: bool,
    output: &mut Output<'_>,
) -> TokenStream {
    let is_read = |variant: &&Variant<'_>| variant.is_sound && !variant.attrs.has(Key::Skip);
    let variants: Vec<_> = variants.iter().filter(is_read).collect();
    const_checks::of_aliases(item, &variants, output);
    let attrs = &item.attrs;
    let mut table = Table::default();
    let has = |key| variants.iter().any(|variant| variant.attrs.has(key));
    head::own_record(
        &mut table,
        attrs,
        CommandFlags::ENUM
            | CommandFlags::HAS_ORDER.when(has(Key::Order))
            | CommandFlags::HAS_FALLBACK.when(has(Key::Fallback)),
    );
    let own_parts = std::mem::take(&mut table.parts);

    let (mut checks, mut arms) = (Checks::default(), TokenStream::new());
    for (place, variant) in variants.iter().enumerate() {
        table.command(head::flags(&variant.attrs), &variant.names);
        head::entries(&mut table, &variant.attrs);
        let flattened = match variant.payload {
            Payload::Holds(ty) if variant.attrs.has(Key::Flatten) => Some(ty),
            _ => None,
        };
        table.flattened.extend(flattened.map(nested::command));
        flattened.inspect(|ty| const_checks::of_flattened(ty, output));
        checks.member(
            variant.ident,
            flattened.is_some_and(|ty| output.is_generic(ty)),
            flattened.is_some(),
        );
        let (place, parts, read) = (
            Literal::usize_unsuffixed(place),
            std::mem::take(&mut table.parts),
            read_variant(variant, is_sound, output),
        );
        arms.extend(glue!(#place => { #parts #read }));
    }
    let expression = checks.finish(&table, output);
    let (find, place) = if table.flattened.is_empty() {
        (None, glue!(__link.variant()))
    } else {
        (
            Some(glue!(let (__place, ref __link) = __link.variant_in(&Self::__TABLE);)),
            glue!(__place),
        )
    };
    let chosen = glue!(match #place { #arms _ => __argkit::None });
    let chosen =
        if attrs.has(Key::Validate) { validated(glue!((#chosen)?), attrs) } else { chosen };
    let read =
        reading(glue!(__READ), glue!(#own_parts __link.with_subcommands(); __link.read_enum()));
    let read_variant = reading(glue!(__READ_VARIANT), glue!(#own_parts #find #chosen));
    output.implement(glue!(Subcommands), TokenStream::new());
    glue!(const __TABLE: __argkit::Table = #expression; #read #read_variant)
}

/// An expression of type `Option<Self>`.
fn read_variant(variant: &Variant<'_>, is_sound: bool, output: &mut Output<'_>) -> TokenStream {
    let (ident, attrs) = (variant.ident, &variant.attrs);
    match &variant.payload {
        Payload::Unit => {
            let value = validated(glue!(Self::#ident {}), attrs);
            glue!(__link.read_nothing()?; #value)
        }
        Payload::Holds(ty) if attrs.has(Key::External) => {
            validated(glue_at!(ty.span() => Self::#ident(__link.read_external()?)), attrs)
        }
        Payload::Holds(ty) => {
            output.bound(ty, glue!(__argkit::Args));
            let read = if attrs.has(Key::Flatten) { glue!(__READ_VARIANT) } else { glue!(__READ) };
            let span = ty.span();
            let value = validated(glue_at!(span => Self::#ident(__held)), attrs);
            // With `?`, a debug build would have one more function for each subcommand.
            glue_at!(span => match <#ty as __argkit::Args>::#read(__link) {
                __argkit::Some(__held) => { #value }
                __argkit::None => __argkit::None,
            })
        }
        Payload::Fields(members) => {
            let fields =
                Glue::new(members, attrs, &|table, kinds| table.command(kinds, &[]), output);
            let table = &fields.table;
            let (read, value) = (
                fields.read(&glue!(const { #table })),
                validated(fields.build(&glue!(Self::#ident), None, is_sound), attrs),
            );
            // Apart, so that only the chosen variant's slots take room on the stack.
            glue!(__argkit::apart(|| { #read #value }))
        }
    }
}
