//! The parts of the engine that a table needs. The linker drops any that no table asks for.

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;

use crate::expand::glue::glue;
use crate::format::{CommandFlags, FieldFlags, Tag};

const DIALECTS: CommandFlags = CommandFlags::ABBREVIATIONS
    .or(CommandFlags::LONG_ONLY)
    .or(CommandFlags::SLASH)
    .or(CommandFlags::IGNORE_CASE)
    .or(CommandFlags::ASSIGN);

const BY_COMMAND: &[(CommandFlags, &str)] = &[
    (CommandFlags::ALLOW_DASH, "with_strays"),
    (CommandFlags::DEPRECATED, "with_deprecation"),
    (CommandFlags::VERSION, "with_print"),
    (CommandFlags::MULTICALL, "with_multicall"),
    (CommandFlags::HELP_IF_EMPTY, "with_help_if_empty"),
    (CommandFlags::COMPLETIONS, "with_completions"),
    (CommandFlags::HIDDEN_COMPLETIONS, "with_hidden_completions"),
    (CommandFlags::RESPONSE_FILES, "with_response_files"),
    (CommandFlags::RESPONSE_LINES, "with_lines_style"),
    (CommandFlags::RESPONSE_GCC, "with_gcc_style"),
    (CommandFlags::RESPONSE_MSVC, "with_msvc_style"),
    (CommandFlags::RESPONSE_RUSTC, "with_rustc_style"),
    (CommandFlags::SUBCOMMAND_PREFIXES, "with_subcommand_prefixes"),
    (CommandFlags::OPTIONS_FIRST.or(CommandFlags::GETOPT), "with_phases"),
    (DIALECTS, "with_dialects"),
];

const BY_FIELD: &[(FieldFlags, &str)] = &[
    (FieldFlags::SUBCOMMAND, "with_subcommands"),
    (FieldFlags::FLATTEN, "with_flatten"),
    (FieldFlags::UNKNOWN.or(FieldFlags::ALLOW_DASH), "with_strays"),
    (FieldFlags::DELIMITED, "with_lists"),
    (FieldFlags::ITEMS.or(FieldFlags::MAP).or(FieldFlags::ARITY), "with_items"),
    (FieldFlags::ARITY, "with_arity"),
    (FieldFlags::ARITY.or(FieldFlags::ATTACHED), "with_words_of_values"),
    (FieldFlags::TEXT_DEFAULT, "with_text_defaults"),
    (FieldFlags::REST, "with_rest"),
    (FieldFlags::SECRET, "with_secrets"),
    (FieldFlags::DEPRECATED, "with_deprecation"),
    (FieldFlags::HIDE_DEFAULT, "with_group_defaults"),
    (FieldFlags::HIDE_SHORT.or(FieldFlags::HIDE_LONG), "with_order"),
    (FieldFlags::PRINT, "with_print"),
];

const BY_TAG: &[(Tag, &str)] = &[
    (Tag::MemberDefault, "with_group_defaults"),
    (Tag::Terminator, "with_words_of_values"),
    (Tag::Heading, "with_headings"),
    (Tag::Choices, "with_choices"),
    (Tag::Env, "with_env"),
    (Tag::BareEnv, "with_env"),
    (Tag::Order, "with_order"),
    (Tag::Prolog, "with_texts_around"),
    (Tag::LongEpilog, "with_texts_around"),
    (Tag::Styles, "with_looks"),
    (Tag::MaxWidth, "with_looks"),
    (Tag::Host, "with_host"),
    (Tag::HelpWith, "with_own_help"),
    (Tag::Requires, "with_relations"),
    (Tag::Conflicts, "with_relations"),
    (Tag::Overrides, "with_overrides"),
    (Tag::RequiredIf, "with_relations"),
    (Tag::DefaultIf, "with_conditional_defaults"),
    (Tag::AtMostOne, "with_relations"),
    (Tag::OneOf, "with_relations"),
    (Tag::AnyOf, "with_relations"),
    (Tag::AllOrNone, "with_relations"),
];

/// The methods of `Link` that switch them on.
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

    pub fn add_for_command(&mut self, flags: CommandFlags) {
        BY_COMMAND.iter().filter(|it| flags.has(it.0)).for_each(|(_, method)| self.add(method));
    }

    pub fn add_for_field(&mut self, flags: FieldFlags) {
        BY_FIELD.iter().filter(|it| flags.has(it.0)).for_each(|(_, method)| self.add(method));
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
            tokens.extend(glue!(__link.#method();));
        }
    }
}
