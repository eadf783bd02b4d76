//! `impl Choice`: a table of words, and the variant that each stands for.

use proc_macro2::{Literal, TokenStream};

use super::output::Output;
use crate::attr::Key;
use crate::expand::glue::glue;
use crate::expand::table::{Table, doc};
use crate::format::FieldFlags;
use crate::model::Choice;

pub fn choice(choice: &Choice<'_>) -> TokenStream {
    let mut table = Table::default();
    table.field(FieldFlags::NONE, &[]);
    for word in choice.typed() {
        table.field(
            if word.attrs.has(Key::Hidden) { FieldFlags::HIDDEN } else { FieldFlags::NONE },
            &word.names,
        );
        doc::write(&mut table, &word.attrs);
    }
    let idents: Vec<_> = choice.typed().map(|word| word.ident).collect();
    let places: Vec<_> = (0..idents.len()).map(Literal::usize_unsuffixed).collect();
    let others = (idents.len() < choice.words.len() || idents.is_empty())
        .then(|| glue!(_ => __argkit::usize::MAX));
    let (expression, parts) = (table.expression(&table.literal()), &table.parts);
    let measure = (!parts.is_empty()).then(|| {
        glue!(
            const __MEASURE: __argkit::Option<__argkit::Measure> = __argkit::WIDE;
        )
    });
    let mut output = Output::new(&choice.item);
    output.implement(
        glue!(Choice),
        glue! {
            const __TABLE: __argkit::Table = #expression;
            #measure

            fn __at(__place: __argkit::usize) -> __argkit::Option<Self> {
                match __place { #(#places => __argkit::Some(Self::#idents {}),)* _ => __argkit::None }
            }

            fn __place(&self) -> __argkit::usize {
                match self { #(Self::#idents { .. } => #places,)* #others }
            }
        },
    );
    output.finish()
}
