//! The names of clap's settings. Those in one row mean the same here.

#[derive(Clone, Copy, PartialEq, Eq)]
#[rustfmt::skip]
pub enum Key {
    Name, Long, Short, Alias, ShortAlias, VisibleAlias, VisibleShortAlias, RenameAll, RenameAllEnv,
    Flatten, Subcommand, External, Skip, Global, Index, Last, Trailing, Env,
    Action, Count, Delimiter, UseDelimiter, Terminator, RequireEquals, AllowHyphen,
    Parser, ValueEnum, IgnoreCase, Default, TypedDefault, Defaults, TypedDefaults, DefaultMissing,
    DefaultIf, DefaultIfs, Required, RequiredUnless, RequiredIf, RequiredIfs, Requires, RequiresIf,
    RequiresIfs, Conflicts, Exclusive, Overrides, InGroup, Group, OwnGroup, Members, Multiple,
    Help, LongHelp, ValueName, Hint, Heading, NextHeading, SubcommandHeading, Order, Verbatim,
    Hide, HideShortHelp, HideLongHelp, HideChoices, HideEnv, HideDefault,
    BinName, DisplayName, Version, LongVersion, PropagateVersion, Author, BeforeHelp,
    BeforeLongHelp, AfterHelp, AfterLongHelp, Usage, OverrideHelp, Template, Styles, Width,
    NoHelpFlag, NoHelpSubcommand, NoVersionFlag, HelpIfEmpty, SubcommandRequired, NegatesRequired,
    ConflictsWithSubcommands, InferLong, InferSubcommands, OverrideSelf, Multicall,
    /// argkit does this by itself.
    Needless,
    /// It shapes the page in a way that argkit does not.
    Layout,
    Unsupported(&'static str),
    NotLiteral,
    Unknown,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Subject {
    /// A field, or a variant of a `ValueEnum`.
    Arg,
    Command,
    Group,
}

/// What the value of a setting must be for the tool to understand it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Switch,
    Texts,
    Any,
}

use Form::{Any, Switch, Texts};

type Rows = &'static [(Key, Form, &'static str)];

const ANYWHERE: Rows = &[
    (Key::RenameAll, Texts, "rename_all"),
    (Key::RenameAllEnv, Texts, "rename_all_env"),
    (Key::Alias, Texts, "alias aliases"),
    (Key::VisibleAlias, Texts, "visible_alias visible_aliases"),
    (Key::Flatten, Switch, "flatten"),
    (Key::Subcommand, Switch, "subcommand"),
    (Key::Skip, Any, "skip"),
    (Key::Hide, Switch, "hide"),
    (Key::HideChoices, Switch, "hide_possible_values"),
    (Key::AllowHyphen, Switch, "allow_hyphen_values"),
    (Key::Trailing, Switch, "trailing_var_arg"),
    (Key::NextHeading, Any, "next_help_heading"),
    (Key::Order, Any, "display_order"),
    (Key::Verbatim, Switch, "verbatim_doc_comment"),
    (Key::Needless, Any, "allow_negative_numbers next_line_help next_display_order"),
];

const ARG: Rows = &[
    (Key::Name, Texts, "id name"),
    (Key::Long, Texts, "long"),
    (Key::Short, Texts, "short"),
    (Key::ShortAlias, Texts, "short_alias short_aliases"),
    (Key::VisibleShortAlias, Texts, "visible_short_alias visible_short_aliases"),
    (Key::Global, Switch, "global"),
    (Key::Index, Any, "index"),
    (Key::Last, Switch, "last raw"),
    (Key::Env, Any, "env"),
    (Key::Action, Any, "action"),
    (Key::Count, Any, "num_args number_of_values"),
    (Key::Delimiter, Texts, "value_delimiter"),
    (Key::UseDelimiter, Switch, "use_value_delimiter"),
    (Key::Terminator, Texts, "value_terminator"),
    (Key::RequireEquals, Switch, "require_equals"),
    (Key::Parser, Any, "value_parser possible_values"),
    (Key::ValueEnum, Switch, "value_enum arg_enum"),
    (Key::IgnoreCase, Switch, "ignore_case"),
    (Key::Default, Any, "default_value default_value_os"),
    (Key::TypedDefault, Any, "default_value_t default_value_os_t"),
    (Key::Defaults, Any, "default_values default_values_os"),
    (Key::TypedDefaults, Any, "default_values_t default_values_os_t"),
    (
        Key::DefaultMissing,
        Any,
        "default_missing_value default_missing_value_os default_missing_values",
    ),
    (Key::DefaultIf, Any, "default_value_if default_values_if"),
    (Key::DefaultIfs, Any, "default_value_ifs default_values_ifs"),
    (Key::Required, Switch, "required"),
    (Key::RequiredUnless, Texts, "required_unless_present required_unless_present_any"),
    (Key::RequiredIf, Any, "required_if_eq"),
    (Key::RequiredIfs, Any, "required_if_eq_any"),
    (Key::Requires, Texts, "requires requires_all"),
    (Key::RequiresIf, Any, "requires_if"),
    (Key::RequiresIfs, Any, "requires_ifs"),
    (Key::Conflicts, Texts, "conflicts_with conflicts_with_all"),
    (Key::Exclusive, Switch, "exclusive"),
    (Key::Overrides, Texts, "overrides_with overrides_with_all"),
    (Key::InGroup, Texts, "group groups"),
    (Key::Help, Any, "help"),
    (Key::LongHelp, Any, "long_help"),
    (Key::ValueName, Any, "value_name value_names"),
    (Key::Hint, Any, "value_hint"),
    (Key::Heading, Any, "help_heading"),
    (Key::HideShortHelp, Switch, "hide_short_help"),
    (Key::HideLongHelp, Switch, "hide_long_help"),
    (Key::HideEnv, Switch, "hide_env"),
    (Key::HideDefault, Switch, "hide_default_value"),
    (Key::Needless, Any, "hide_env_values"),
    (
        Key::Unsupported("check this in `#[command(validate = f)]`"),
        Any,
        "required_if_eq_all required_unless_present_all",
    ),
    (Key::Unsupported("write `stackable`"), Any, "multiple multiple_occurrences"),
    (Key::Unsupported("write `complete = f`, where `f` gives the candidates"), Any, "add"),
    (
        Key::Unsupported("remove this field, and read the `global` one from the parent's struct"),
        Any,
        "from_global",
    ),
];

const COMMAND: Rows = &[
    (Key::Name, Any, "name"),
    (Key::BinName, Any, "bin_name"),
    (Key::DisplayName, Any, "display_name"),
    (Key::Version, Any, "version"),
    (Key::LongVersion, Any, "long_version"),
    (Key::PropagateVersion, Switch, "propagate_version"),
    (Key::Author, Any, "author"),
    (Key::Help, Any, "about"),
    (Key::LongHelp, Any, "long_about"),
    (Key::BeforeHelp, Any, "before_help"),
    (Key::BeforeLongHelp, Any, "before_long_help"),
    (Key::AfterHelp, Any, "after_help"),
    (Key::AfterLongHelp, Any, "after_long_help"),
    (Key::Usage, Any, "override_usage"),
    (Key::OverrideHelp, Any, "override_help"),
    (Key::Template, Any, "help_template"),
    (Key::Styles, Any, "styles"),
    (Key::Width, Any, "term_width max_term_width"),
    (Key::SubcommandHeading, Any, "subcommand_help_heading"),
    (Key::NoHelpFlag, Switch, "disable_help_flag"),
    (Key::NoHelpSubcommand, Switch, "disable_help_subcommand"),
    (Key::NoVersionFlag, Switch, "disable_version_flag"),
    (Key::HelpIfEmpty, Switch, "arg_required_else_help"),
    (Key::External, Switch, "external_subcommand"),
    (Key::SubcommandRequired, Switch, "subcommand_required"),
    (Key::NegatesRequired, Switch, "subcommand_negates_reqs"),
    (Key::ConflictsWithSubcommands, Switch, "args_conflicts_with_subcommands"),
    (Key::InferLong, Switch, "infer_long_args"),
    (Key::InferSubcommands, Switch, "infer_subcommands"),
    (Key::OverrideSelf, Switch, "args_override_self"),
    (Key::Multicall, Switch, "multicall"),
    (Key::Group, Any, "group groups"),
    (
        Key::Needless,
        Any,
        "allow_external_subcommands allow_missing_positional dont_collapse_args_in_usage help_expected \
         defer",
    ),
    (Key::Layout, Any, "color disable_colored_help flatten_help subcommand_value_name"),
    (Key::Unsupported("declare each as a field"), Any, "arg args mut_arg mut_args"),
    (
        Key::Unsupported("put the program's name before the words that it parses"),
        Switch,
        "no_binary_name",
    ),
    (
        Key::Unsupported("collect what is not understood in an `#[arg(unknown)]` list"),
        Switch,
        "ignore_errors",
    ),
    (
        Key::Unsupported("make the subcommand an option of a flattened `OneOf` enum"),
        Any,
        "long_flag short_flag long_flag_alias short_flag_alias visible_long_flag_alias \
         visible_short_flag_alias",
    ),
];

const GROUP: Rows = &[
    (Key::Name, Texts, "id"),
    (Key::Members, Texts, "arg args"),
    (Key::Required, Switch, "required"),
    (Key::Multiple, Switch, "multiple"),
    (Key::Conflicts, Texts, "conflicts_with conflicts_with_all"),
    (Key::Requires, Texts, "requires requires_all"),
    (Key::Skip, Any, "skip"),
];

pub fn look_up(name: &str, subject: Subject) -> (Key, Form) {
    let tables: &[Rows] = match subject {
        Subject::Arg => &[ARG, ANYWHERE],
        Subject::Command => &[COMMAND, ANYWHERE],
        Subject::Group => &[GROUP],
    };
    let mut rows = tables.iter().copied().flatten();
    let row = rows.find(|(.., names)| names.split_whitespace().any(|known| known == name));
    row.map_or((Key::Unknown, Any), |(key, form, _)| (*key, *form))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The names in one of the derive's tables of advice.
    fn advised(table: &str) -> Vec<&'static str> {
        let advice = include_str!("../../../argkit-derive/src/attr/advice.rs");
        let rows = advice.split_once(table).unwrap().1.split_once("\";\n").unwrap().0;
        let names = rows.lines().skip(1).map(|row| row.split_once(": ").unwrap().0);
        names.flat_map(str::split_whitespace).collect()
    }

    #[test]
    fn what_the_derive_advises_on_is_known_here_and_to_the_manual() {
        let manual = include_str!("../../../docs/from-clap.md");
        let in_code = manual.split('`').skip(1).step_by(2);
        let is_apart = |letter: char| !letter.is_alphanumeric() && letter != '_';
        let documented = Vec::from_iter(in_code.flat_map(|code| code.split(is_apart)));
        for (table, subject) in
            [("const CLAP_ARG", Subject::Arg), ("const CLAP_COMMAND", Subject::Command)]
        {
            let names = advised(table);
            assert!(names.len() > 30);
            for name in names {
                let key = look_up(name, subject).0;
                assert!(key != Key::Unknown, "the tool does not know `{name}`");
                let is_alike = |other: &&str| look_up(other, subject).0 == key;
                assert!(documented.iter().any(is_alike), "the manual has no row for `{name}`");
            }
        }
    }
}
