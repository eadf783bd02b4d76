//! The rules that a declaration must keep. Each is a function, and its message mends the fault.
//!
//! A field stops at its first fault and is then left out of the rules between fields, so that one
//! mistake is one message.

mod condition;
mod effect;
mod field;
mod literal;
mod names;
mod order;
mod page;
mod placement;
mod preset;
mod relation;
mod shape;
mod value;
mod variant;
mod verdict;

use verdict::{Verdict, report};

use crate::attr::Attrs;
use crate::errors::Errors;
use crate::model::{Body, Choice, Command, Field, Held, Members, OneOf, Payload, Spelling};

pub fn command(command: &mut Command<'_>, errors: &mut Errors) {
    let attrs = &command.item.attrs;
    variant::settings(attrs, errors);
    page::settings(attrs, errors);
    variant::own_names(attrs, errors);
    match &mut command.body {
        Body::Struct(fields) => {
            placement::on_struct(attrs, errors);
            members(fields, attrs, placement::on_field, errors);
            effect::on_members(attrs, fields, errors);
        }
        Body::Enum(variants) => {
            placement::on_enum(attrs, errors);
            for variant in variants.iter_mut() {
                variant.is_sound = variant.is_sound
                    && placement::on_variant(variant, errors)
                    && report(variant::check(variant), errors);
                if variant.is_sound {
                    variant::settings(&variant.attrs, errors);
                    page::settings(&variant.attrs, errors);
                }
                if let Payload::Fields(fields) = &mut variant.payload {
                    members(fields, &variant.attrs, placement::on_field, errors);
                }
            }
            variant::one_of_each_kind(variants, errors);
            names::of_subcommands(variants, errors);
            effect::on_variants(attrs, variants, errors);
        }
    }
}

pub fn choice(choice: &Choice<'_>, errors: &mut Errors) {
    placement::on_choice(choice, errors);
    page::case_is_known(&choice.item.attrs, errors);
    names::of_words(choice, errors);
}

pub fn one_of(one_of: &mut OneOf<'_>, errors: &mut Errors) {
    placement::on_one_of(&one_of.item.attrs, errors);
    page::case_is_known(&one_of.item.attrs, errors);
    members(&mut one_of.members, &one_of.item.attrs, placement::on_one_of_variant, errors);
    order::of_alternatives(&one_of.members, errors);
    effect::on_members(&one_of.item.attrs, &one_of.members, errors);
}

/// Marks the fields to leave out. The derive beside this one reports what is wrong with them.
pub fn spelling(spelling: &mut Spelling<'_>) {
    let is_sound = |field: &Field<'_>| {
        placement::on_field(field, &mut Errors::default()) && alone(field).is_ok()
    };
    for (_, held) in &mut spelling.variants {
        match held {
            Held::Fields(members) => {
                members.0.iter_mut().for_each(|field| field.is_sound &= is_sound(field));
            }
            // With no `#[arg(..)]` it may be a subcommand, which these rules are not for.
            Held::One(field) => field.is_sound = field.attrs.iter().len() == 0 || is_sound(field),
            Held::Skipped => {}
        }
    }
}

fn members(
    members: &mut Members<'_>,
    command: &Attrs,
    is_in_place: fn(&Field<'_>, &mut Errors) -> bool,
    errors: &mut Errors,
) {
    for field in &mut members.0 {
        field.is_sound =
            field.is_sound && is_in_place(field, errors) && report(alone(field), errors);
    }
    names::of_options(members, command, errors);
    order::check(members, errors);
    relation::check(members, command, errors);
    condition::check(members, command, errors);
}

fn alone<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    field::check(field)?;
    page::check(field)?;
    shape::check(field)?;
    literal::check(field)
}
