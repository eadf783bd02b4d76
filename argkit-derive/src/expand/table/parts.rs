//! The parts of the engine that a table needs. The linker drops any that no table asks for.

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;

use crate::expand::glue::glue;
use crate::format::{Flags, Tag};

const DIALECTS: Flags = Flags::ABBREVIATIONS
    .or(Flags::LONG_ONLY)
    .or(Flags::SLASH)
    .or(Flags::IGNORE_CASE)
    .or(Flags::ASSIGN);

const BY_FLAG: [(Flags, &str); 12] = [
    (Flags::SUBCOMMAND, "with_subcommands"),
    (Flags::FLATTEN, "with_flatten"),
    (Flags::UNKNOWN.or(Flags::ALLOW_DASH), "with_strays"),
    (Flags::VECTOR, "with_vectors"),
    (Flags::ARITY, "with_arity"),
    (Flags::SECRET, "with_secrets"),
    (Flags::DEPRECATED, "with_deprecation"),
    (Flags::VERSION.or(Flags::PRINT), "with_print"),
    (Flags::COMPLETIONS, "with_completions"),
    (Flags::RESPONSE_FILES, "with_response_files"),
    (Flags::GETOPT, "with_getopt"),
    (DIALECTS, "with_dialects"),
];

const BY_TAG: [(Tag, &str); 10] = [
    (Tag::Heading, "with_headings"),
    (Tag::Choices, "with_choices"),
    (Tag::Env, "with_env"),
    (Tag::BareEnv, "with_env"),
    (Tag::HelpWith, "with_own_help"),
    (Tag::Requires, "with_relations"),
    (Tag::Conflicts, "with_relations"),
    (Tag::OneOf, "with_relations"),
    (Tag::AnyOf, "with_relations"),
    (Tag::AllOrNone, "with_relations"),
];

/// The methods of `Reader` that switch them on.
#[derive(Default)]
pub struct Parts(Vec<&'static str>);

impl Parts {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn add(&mut self, method: &'static str) {
        if !self.0.contains(&method) {
            self.0.push(method);
        }
    }

    pub fn add_for_flags(&mut self, flags: Flags) {
        for (flag, method) in &BY_FLAG {
            if flags.has(*flag) {
                self.add(method);
            }
        }
    }

    pub fn add_for_tag(&mut self, tag: u8) {
        // Names, hints and doc comments are most of any table, and need no part.
        if tag > Tag::Doc as u8 {
            BY_TAG
                .iter()
                .filter(|(known, _)| *known as u8 == tag)
                .for_each(|(_, method)| self.add(method));
        }
    }
}

impl ToTokens for Parts {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        for method in &self.0 {
            let method = Ident::new(method, Span::mixed_site());
            tokens.extend(glue!(__reader.#method();));
        }
    }
}
