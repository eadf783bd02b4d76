//! The checks that need another type's table, and so are left to const evaluation.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::ToTokens;
use syn::spanned::Spanned;

use super::output::Output;
use crate::attr::{Expr, Key};
use crate::expand::glue::{glue, glue_at};
use crate::expand::table::{Table, nested};
use crate::model::{Field, Intake, Item, Payload, Shape, Variant};

/// The members of one table, each of which may be blamed for a clash across `flatten`.
#[derive(Default)]
pub struct Checks {
    spans: Vec<Span>,
    first_flattened: Option<usize>,
    is_generic: bool,
}

impl Checks {
    pub fn member(&mut self, ident: &Ident, is_generic: bool, is_flattened: bool) {
        if is_flattened {
            self.first_flattened.get_or_insert(self.spans.len());
        }
        self.is_generic |= is_generic;
        self.spans.push(ident.span());
    }

    /// The table's expression. It holds the checks if they must wait for a generic type's use.
    pub fn finish(self, table: &Table, output: &mut Output<'_>) -> TokenStream {
        let Some(first) = self.first_flattened else {
            return table.expression(&table.literal());
        };
        let (bytes, literal) = (output.new_constant(), table.literal());
        output.items.extend(glue!(const #bytes: &[::core::primitive::u8] = #literal;));

        let (count, flattened) = (Literal::usize_unsuffixed(self.spans.len()), &table.flattened);
        let names = glue!(&__argkit::Table::new(#bytes).flattened(const { &[#(#flattened),*] }));
        let enforced = self
            .spans
            .iter()
            .enumerate()
            .skip(first)
            .map(|(place, span)| glue_at!(*span => __VERDICTS[#place].enforce()));
        let expression = table.expression(&bytes);
        if self.is_generic {
            return glue!(
                match __argkit::check::verdicts::<#count, { __argkit::check::GENERIC_CAPACITY }>(#names) {
                    __VERDICTS => { #(#enforced;)* #expression }
                }
            );
        }
        output.items.extend(glue! {
            const _: () = {
                const __TABLE: &__argkit::Table = #names;
                static __VERDICTS: [__argkit::check::Verdict; #count] =
                    __argkit::check::verdicts::<#count, { __argkit::check::capacity(__TABLE) }>(__TABLE);
                #(const _: () = #enforced;)*
            };
        });
        expression
    }
}

/// An alias on a struct must not be a name in the enum that holds it. `verify()` has the generic ones.
pub fn of_aliases(item: &Item<'_>, variants: &[&Variant<'_>], output: &mut Output<'_>) {
    let held = variants.iter().enumerate().filter_map(|(place, variant)| match variant.payload {
        Payload::Holds(ty) if !variant.names.is_empty() && !names_self(ty) => Some((place, ty)),
        _ => None,
    });
    let (ident, held) = (&item.input.ident, Vec::from_iter(held));
    if item.input.generics.params.is_empty() && variants.len() > 1 && !held.is_empty() {
        let held = nested::commands(&held);
        output.items.extend(glue_at! {ident.span() =>
            const _: () = __argkit::check::aliases_are_free(&<#ident as __argkit::Args>::__TABLE, #held);
        });
    }
}

/// The enum in a `subcommand` field must say nothing that is lost there. Its use checks a generic one.
pub fn of_subcommands(held: &Shape<'_>, output: &mut Output<'_>) {
    if !output.is_generic(held) && !names_self(held) {
        let table = nested::subcommands(held);
        output.items.extend(glue_at! {held.span =>
            const _: () = __argkit::check::fits_a_field(&#table);
        });
    }
}

/// So must the enum in a `flatten` variant.
pub fn of_flattened(held: &syn::Type, output: &mut Output<'_>) {
    if !output.is_generic(held) && !names_self(held) {
        let table = nested::command(held);
        output.items.extend(glue_at! {held.span() =>
            const _: () = __argkit::check::fits_a_variant(&#table);
        });
    }
}

/// `Self` means nothing outside an impl.
fn names_self(ty: &dyn ToTokens) -> bool {
    let is_apart = |letter: char| !letter.is_alphanumeric() && letter != '_';
    ty.to_token_stream().to_string().split(is_apart).any(|word| word == "Self")
}

/// A text that the field would read must be a word of its type, if that is a `Choice`.
pub fn of_words(field: &Field<'_>, compared: &[Expr], output: &mut Output<'_>) {
    let [leaf] = field.shape.leaves()[..] else { return };
    let is_read = !field.has(Key::Parse) && field.intake != Intake::Switch;
    if !is_read || leaf.is_builtin() || leaf.name == "&" || output.is_generic(leaf) {
        return;
    }
    if let (Some(attr), false) = (field.attrs.get(Key::IgnoreCase), field.has(Key::Choices)) {
        output.items.extend(glue_at! {attr.span() =>
            const _: () = {
                use __argkit::NoChoices as _;
                __argkit::check::has_words(__argkit::Pick::<#leaf>::CHOICES)
            };
        });
    }
    let declared = field.attrs.iter().filter_map(|attr| match attr.key {
        Key::Default | Key::Implicit | Key::Choices => Some((attr.key, attr.value.clone()?)),
        _ => Some((Key::Default, attr.condition()?.value?)),
    });
    for (key, value) in declared.chain(compared.iter().map(|word| (Key::Choices, word.clone()))) {
        for item in value.each() {
            let Some(text) = item.text() else { continue };
            let words = field.items_in(&[text.to_owned()], key == Key::Default);
            output.items.extend(glue_at! {item.span() =>
                #(const _: () = {
                    use __argkit::NoChoices as _;
                    __argkit::check::is_a_choice(__argkit::Pick::<#leaf>::CHOICES, #words)
                };)*
            });
        }
    }
}
