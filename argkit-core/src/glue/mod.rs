//! All that generated code touches. It is no part of the public surface, and changes freely.

mod callback;
mod features;
mod keyed;
mod payload;
mod preset;
mod subcommands;
mod table_of;
mod text;

pub use std::option::Option::{self, None, Some};
pub use std::primitive::{bool, usize};
pub use std::{convert::From, default::Default, string::String};

pub use callback::{call, complete, completing, draw, drawing, member, owned, print};
pub use keyed::Keyed;
pub use payload::{Payload, Variants, spell_with, spelling};
pub use preset::{Elements, NoMembers, maybe, same, transpose, unsourced};
pub use subcommands::{Enum, Subcommands};
pub use table_of::{NoTable, TableOf};
pub use text::{debug, doc, lines, phrase, prose, up_to, verbatim, words};

pub use crate::args::{Args, Defaults, Group, OneOf};
pub use crate::bind::store::{Read, count, many, merged, nothing, one, zero};
pub use crate::bind::{Link, Member};
pub use crate::complete::programs::on_path as programs;
pub use crate::parse::Under;
pub use crate::table::{Table, check, intern};
pub use crate::to_args::ToArgs;
pub use crate::value::check::{
    among_values, among_words, constant, implicit, implicit_text, in_any_case, optional, range,
    sourced, tested, tested_items, trimmed, validate,
};
pub use crate::value::choice::Choice;
pub use crate::value::pick::{NoChoices, Pick, parse, pick, radix};
pub use crate::value::shape::{Array, Item, Pair, cut, list};
pub use crate::value::sourced::Sourced;
pub use crate::value::spell::{Compare, Spell, Spelled, spell};
pub use crate::value::switch::{off, switch};
pub use crate::view::palette;

pub type Measure = crate::layout::Measure;

/// For a `Choice` whose help is not ASCII, or has styles.
pub const WIDE: Option<Measure> = Some(crate::layout::any_width);

/// Calls `function` in a stack frame of its own.
#[inline(never)]
pub fn apart<R>(function: impl FnOnce() -> R) -> R {
    function()
}

/// Stands before the code for `#[arg(config)]`, which needs a feature that the derive cannot see.
#[cfg(feature = "toml")]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_settings {
    ($link:ident) => {
        $link.with_settings()
    };
}

#[cfg(not(feature = "toml"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_settings {
    ($link:ident) => {
        ::core::compile_error!(
            "`config` needs a cargo feature; add `features = [\"toml\"]` to the argkit dependency"
        )
    };
}

pub use __with_settings as with_settings;
