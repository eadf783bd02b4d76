//! Settings of a command that have nothing to act on. A field or a variant that holds another
//! declaration may have anything in it, and so may one that could not be read.

use crate::attr::{Attrs, Key};
use crate::errors::Errors;
use crate::model::{Members, Payload, Variant};

pub fn on_members(attrs: &Attrs, members: &Members<'_>, errors: &mut Errors) {
    env_prefix_has_a_variable(attrs, may_have_bare_env(members), errors);
    let may_have_subcommands =
        members.0.iter().any(|field| !field.is_sound || field.role.is_nested());
    if let (Some(prefixes), false) = (attrs.get(Key::SubcommandPrefixes), may_have_subcommands) {
        errors.at(
            prefixes,
            "there is no subcommand to shorten; add a `subcommand` field, or remove it",
        );
    }
    if let (Some(multicall), false) = (attrs.get(Key::Multicall), may_have_subcommands) {
        errors.at(
            multicall,
            "`multicall` picks a subcommand, and there is none; add a `subcommand` field, or remove it",
        );
    }
}

pub fn on_variants(attrs: &Attrs, variants: &[Variant<'_>], errors: &mut Errors) {
    let may_read_one = |variant: &Variant<'_>| match &variant.payload {
        _ if !variant.is_sound => true,
        Payload::Unit => false,
        Payload::Holds(_) => !variant.attrs.has(Key::External),
        Payload::Fields(members) => may_have_bare_env(members),
    };
    env_prefix_has_a_variable(attrs, variants.iter().any(may_read_one), errors);
    for variant in variants {
        env_prefix_has_a_variable(&variant.attrs, may_read_one(variant), errors);
    }
}

fn may_have_bare_env(members: &Members<'_>) -> bool {
    members.0.iter().any(|field| {
        let is_bare = field.attrs.get(Key::Env).is_some_and(|env| env.value.is_none());
        is_bare || !field.is_sound || field.role.is_nested()
    })
}

fn env_prefix_has_a_variable(attrs: &Attrs, may_have_one: bool, errors: &mut Errors) {
    if let (Some(prefix), false) = (attrs.get(Key::EnvPrefix), may_have_one) {
        errors.at(
            prefix,
            "`env_prefix` goes before each bare `env`, and no field has one; add `#[arg(env)]` to a field, or remove it",
        );
    }
}
