//! Each feature, and the parts of the stages that make it.
//!
//! No stage names these parts. Generated code calls a feature's function just before it hands over a
//! struct that needs it, so the linker drops the features that a program does not declare.

use crate::bind::{self, Link, Scope};
use crate::help::notes;
use crate::parse;
use crate::report::Problem;
use crate::{assign, check, complete, fill, help, layer, layout, report, table, view, words};

/// Declares a function for each feature. The marks leave its code to the program that calls it, and
/// keep it out of the glue of each struct.
macro_rules! features {
    ($($(#[$attribute:meta])* fn $name:ident($link:pat, $parts:pat) $body:block)*) => {
        impl Link<'_> {$(
            $(#[$attribute])*
            #[cold]
            #[inline]
            pub fn $name(&self) {
                if let ($link, Some($parts)) = (self, self.features()) $body
            }
        )*}
    };
}

features! {
    /// For help that is not ASCII, or has styles.
    fn with_wide_text(_, parts) {
        parts.report.help.wide_text.set(Some(layout::any_width));
    }

    fn with_tables(link, parts) {
        parts.report.help.tables.set(Some(layout::table::write_lines));
        link.with_wide_text();
    }

    fn with_dialects(_, parts) {
        parts.bind.marks.set(Some(bind::inherit::marks));
        parts.assign.lookups.dialect.set(Some(&assign::dialect::PART));
    }

    fn with_subcommands(link, parts) {
        parts.bind.subcommand.set(Some(bind::find_subcommand));
        parts.assign.subcommands.set(Some(&assign::route::PART));
        parts.assign.lookups.elsewhere.set(Some(assign::route::is_named_elsewhere));
        parts.subcommands.set(Some(&parse::subcommand::PART));
        parts.report.subcommands.set(Some(&report::subcommand::PART));
        parts.report.help.subcommands.set(Some(&help::subcommands::PART));
        link.with_headings();
    }

    fn with_fallback(_, parts) {
        parts.assign.lookups.fallback.set(Some(&assign::fallback::PART));
        parts.assign.unknown_option.set(Some(assign::stray::option));
        parts.assign.to_fallback.set(Some(assign::route::option_to_fallback));
        parts.report.help.fallback.set(Some(help::subcommands::fallback));
    }

    fn with_multicall(_, parts) {
        parts.applet.set(Some(parse::subcommand::start_applet));
        parts.report.footer.set(Some(report::subcommand::write_footer));
    }

    fn with_flatten(link, parts) {
        parts.bind.flatten.set(Some(bind::join));
        parts.layer.groups.set(Some(|scope: &Scope<'_>| scope.sum_up_groups()));
        link.with_waiting_positionals();
    }

    /// For a flattened field that has a default, and for a default that is hidden.
    fn with_group_defaults(_, parts) {
        parts.report.help.defaults.set(Some(notes::defaults));
    }

    fn with_conditional_defaults(link, parts) {
        parts.layer.conditional_defaults.set(Some(layer::defaults::fill_conditional));
        parts.report.blame.set(Some(Problem::blame));
        link.with_group_defaults();
        link.with_relations();
    }

    fn with_subcommand_prefixes(_, parts) {
        parts.bind.prefixes.set(Some(|menu, word| menu.find_started(word)));
    }

    /// For `rest`, `trailing` and `last`.
    fn with_rest(link, parts) {
        parts.report.help.rest.set(Some(&help::rest::PART));
        link.with_phases();
    }

    fn with_overrides(link, parts) {
        parts.bind.overrides.set(Some(fill::overrides::apply));
        link.with_relations();
    }

    /// For `unknown`, and for positionals that `allow_dash`.
    fn with_strays(_, parts) {
        parts.assign.unknown_option.set(Some(assign::stray::option));
        parts.assign.strays.set(Some(&assign::stray::PART));
    }

    /// Where options may end before any `--`.
    fn with_phases(_, parts) {
        parts.assign.phases.set(Some(&assign::phase::PART));
    }

    /// For positionals whose words cannot be placed until all of them are known.
    fn with_waiting_positionals(_, parts) {
        parts.assign.waiting.set(Some(&assign::positional_shares::PART));
    }

    /// For options whose word is cut into items.
    fn with_lists(_, parts) {
        parts.assign.lists.set(Some(&assign::list::PART));
    }

    /// For values that are made of several items.
    fn with_items(_, parts) {
        parts.report.items.set(Some(report::why::explain_items));
    }

    /// For `arity`, `attached` and `terminator`.
    fn with_words_of_values(_, parts) {
        parts.bind.words_of_value.set(Some(help::label::words_of_value));
    }

    fn with_arity(_, parts) {
        parts.assign.arity.set(Some(assign::arity::gather));
        parts.layer.arity.set(Some(fill::arity::give_text));
        parts.report.help.arity.set(Some(help::open_lists::arguments));
    }

    fn with_response_files(_, parts) {
        parts.assign.response_files.set(Some(words::response::splice));
    }

    fn with_lines_style(_, parts) {
        parts.assign.response_styles.lines.set(Some(&words::style::LINES));
    }

    fn with_gcc_style(_, parts) {
        parts.assign.response_styles.gcc.set(Some(&words::style::GCC));
    }

    fn with_msvc_style(_, parts) {
        parts.assign.response_styles.msvc.set(Some(&words::style::MSVC));
    }

    fn with_rustc_style(_, parts) {
        parts.assign.response_styles.rustc.set(Some(&words::style::RUSTC));
    }

    fn with_text_defaults(_, parts) {
        parts.layer.text_defaults.set(Some(layer::defaults::fill));
        parts.report.blame.set(Some(Problem::blame));
    }

    fn with_env(_, parts) {
        parts.layer.outside.set(Some(layer::outside::fill));
        parts.layer.blame.set(Some(layer::outside::blame));
        parts.report.blame.set(Some(Problem::blame));
        parts.report.variable_tip.set(Some(report::line::variable_tip));
        parts.report.help.env.set(Some(notes::variable));
    }

    #[cfg(feature = "toml")]
    fn with_settings(_, parts) {
        parts.layer.outside.set(Some(layer::outside::fill));
        parts.layer.blame.set(Some(layer::outside::blame));
        parts.report.blame.set(Some(Problem::blame));
        parts.layer.settings.set(Some(&layer::settings::PART));
    }

    fn with_relations(_, parts) {
        parts.layer.relations.set(Some(layer::winner::give_way));
        parts.check.relations.set(Some(&check::relations::PART));
        parts.report.help.relations.set(Some(&help::relations::PART));
        parts.report.help.long_page_has_more.set(Some(help::page::long_page_has_more));
    }

    fn with_choices(_, parts) {
        parts.report.help.choices.set(Some(&help::choices::PART));
        parts.report.choices.set(Some(&report::why::CHOICES));
    }

    fn with_headings(_, parts) {
        parts.report.help.headings.set(Some(&help::headings::PART));
    }

    /// For `order`, and for a row that is on one page only.
    fn with_order(_, parts) {
        parts.report.help.order.set(Some(&help::order::PART));
        parts.report.help.long_page_has_more.set(Some(help::page::long_page_has_more));
    }

    /// For `prolog` and `long_epilog`.
    fn with_texts_around(_, parts) {
        parts.report.help.around.set(Some(help::around::write));
        parts.report.help.long_page_has_more.set(Some(help::page::long_page_has_more));
    }

    /// For `styles` and `max_width`.
    fn with_looks(_, parts) {
        parts.report.look.set(Some(report::look::set));
    }

    /// For `subcommand_of`.
    fn with_host(_, parts) {
        parts.bind.typed_name.set(Some(help::host::typed_name));
        parts.opening.set(Some(parse::opening::begin));
    }

    fn with_help_if_empty(_, parts) {
        parts.opening.set(Some(parse::opening::begin));
    }

    fn with_secrets(_, parts) {
        parts.report.secrets.set(Some(&report::secret::PART));
    }

    fn with_deprecation(_, parts) {
        parts.check.deprecation.set(Some(check::deprecation::warn));
        parts.print_warnings.set(Some(|report| report.print_warnings()));
        parts.report.help.deprecation.set(Some(notes::deprecation));
    }

    /// For `version` and `print`.
    fn with_print(_, parts) {
        parts.print.set(Some(parse::print::print));
    }

    /// For `help_with`.
    fn with_own_help(_, parts) {
        parts.own_help.set(Some(view::own_page));
    }

    fn with_completions(link, parts) {
        parts.completions.set(Some(&complete::PART));
        link.with_choices();
    }

    fn with_hidden_completions(_, parts) {
        parts.bind.builtins.set(Some(|| table::BUILTINS_WITH_HIDDEN_COMPLETIONS));
    }
}
