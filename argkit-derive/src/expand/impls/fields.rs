//! The table and glue of some fields: a struct's, a variant's, or those that a `OneOf` stands for.

use proc_macro2::{Ident, Span, TokenStream};

use super::const_checks;
use super::output::Output;
use crate::attr::{Attr, Attrs, Key};
use crate::expand::glue::{glue, glue_at};
use crate::expand::slot;
use crate::expand::table::{Table, head, nested, record, relations};
use crate::format::{CommandFlags, FieldFlags};
use crate::model::{Absent, Field, Members, Role, Store, Trace};

pub struct Glue<'a> {
    /// Each sound field, with the variable of its slot.
    pub fields: Vec<(&'a Field<'a>, Ident)>,
    /// An expression of type `Table`.
    pub table: TokenStream,
    /// Statements that make the slots.
    slots: TokenStream,
}

impl<'a> Glue<'a> {
    /// `head` starts the table, and is told which kinds of field it has.
    pub fn new(
        members: &'a Members<'a>,
        command: &Attrs,
        head: &dyn Fn(&mut Table, CommandFlags),
        output: &mut Output<'_>,
    ) -> Self {
        let sound = members.0.iter().filter(|field| field.is_sound).enumerate();
        let fields: Vec<_> = sound
            .map(|(at, field)| (field, Ident::new(&format!("__{at}"), Span::mixed_site())))
            .collect();
        let placed: Vec<_> = fields
            .iter()
            .filter(|(field, _)| field.has_slot())
            .map(|(field, slot)| (*field, slot, record::flags(field)))
            .collect();

        let mut table = Table::default();
        head(
            &mut table,
            head::kinds(placed.iter().fold(FieldFlags::NONE, |all, (.., flags)| all | *flags)),
        );
        relations::groups(&mut table, command, members);
        let (mut slots, mut checks) = (TokenStream::new(), const_checks::Checks::default());
        let words = members.compared_words();
        for (field, slot, flags) in placed {
            record::write(&mut table, field, flags, members);
            let held = field.occurrence();
            match field.role {
                Role::Flatten => {
                    output.bound(held, glue!(__argkit::Group));
                    table.flattened.push(nested::group(held));
                }
                Role::Subcommand => {
                    output.bound(held, glue!(__argkit::Args));
                    const_checks::of_subcommands(held, output);
                }
                _ => output.bound_leaves(
                    field,
                    |param| glue!(#param: ::core::str::FromStr<Err: ::core::fmt::Display>),
                ),
            }
            if let Some(config) = field.attrs.get(Key::Config) {
                slots.extend(glue_at!(config.span() => __argkit::with_settings!(__link);));
            }
            checks.member(
                field.ident,
                field.role == Role::Flatten && output.is_generic(held),
                field.role == Role::Flatten,
            );
            let compared = words.iter().filter(|(ident, _)| *ident == field.ident);
            let compared: Vec<_> = compared.map(|(_, word)| word.clone()).collect();
            const_checks::of_words(field, &compared, output);
            let new = slot::new(field, output.is_generic(held), !compared.is_empty());
            slots.extend(glue!(let #slot = #new;));
        }
        if positionals_may_wait(members) {
            table.parts.add("with_waiting_positionals");
        }
        let expression = checks.finish(&table, output);
        let parts = &table.parts;
        Self { fields, table: expression, slots: glue!(#parts #slots) }
    }

    /// Statements that read the line into the slots.
    pub fn read(&self, table: &TokenStream) -> TokenStream {
        let placed = self.fields.iter().filter(|(field, _)| field.has_slot());
        let (slots, variables) = (&self.slots, placed.clone().map(|(_, slot)| slot));
        let conditions = placed
            .enumerate()
            .map(|(place, (field, slot))| slot::note_condition(field, slot, place));
        glue! {
            #slots
            let __lent = &[#(#variables.lend()),*];
            if !__link.read(#table, __lent) { return __argkit::None }
            #(#conditions)*
        }
    }

    /// An expression for the struct or variant at `path`. After a fault there is none to give.
    pub fn build(
        &self,
        path: &TokenStream,
        defaults: Option<&Attr>,
        is_sound: bool,
    ) -> TokenStream {
        // Those that may end the glue come first, so that it has nothing to drop when they do.
        let (mut fields, certain): (Vec<_>, Vec<_>) =
            self.fields.iter().partition(|(field, _)| slot::may_be_missing(field));
        fields.extend(certain);
        let values = fields.iter().map(|(field, slot)| slot::value(field, slot));
        let idents = fields.iter().map(|(field, _)| field.ident);
        // Nothing else reads a `()` field, and the compiler would say so.
        let prints: Vec<_> = self
            .fields
            .iter()
            .filter(|(field, _)| {
                field.shape.is_unit() && !field.is_optional && field.trace == Trace::None
            })
            .map(|(field, _)| field.ident)
            .collect();
        let built = if !is_sound {
            let own = self
                .fields
                .iter()
                .filter(|(field, _)| !matches!(field.absent, Absent::Inherited(_)));
            let values = own.map(|(field, slot)| slot::value(field, slot));
            return glue!({ #(let _ = #values;)* __argkit::None::<Self>? });
        } else if let Some(defaults) = defaults {
            self.build_on_default(defaults.span())
        } else {
            glue!(#path { #(#idents: #values),* })
        };
        if prints.is_empty() {
            return built;
        }
        glue!({ let __value = #built; let _ = ::core::matches!(&__value, #path { #(#prints: (),)* .. } if true); __value })
    }

    fn build_on_default(&self, span: Span) -> TokenStream {
        let steps = self.fields.iter().map(|(field, slot)| {
            let (ident, given, value) = (field.ident, slot::given(field), slot::value(field, slot));
            match field.absent {
                Absent::Inherited(_) if !field.has_slot() || field.role == Role::Print => TokenStream::new(),
                Absent::Inherited(_) => slot::by_condition(
                    field,
                    slot,
                    &|default| glue!(__value.#ident = #default),
                    glue!(if let __argkit::Some(__given) = #slot.take() { __value.#ident = #given; }),
                ),
                _ => glue!(__value.#ident = #value;),
            }
        });
        let default = glue_at!(span => <Self as __argkit::Default>::default());
        glue!({ let mut __value = #default; #(#steps)* __value })
    }
}

/// Whether the place or the meaning of some word could depend on those that follow it.
fn positionals_may_wait(members: &Members<'_>) -> bool {
    let mut is_open = false;
    members.0.iter().any(|field| match field.role {
        Role::Positional => {
            let depends = field.arity.is_some() || is_open && field.is_required();
            is_open |= !field.is_required() || field.store != Store::One;
            depends || field.has(Key::Terminator) || field.store == Store::Merged
        }
        _ => false,
    })
}
