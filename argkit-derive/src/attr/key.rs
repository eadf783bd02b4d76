//! The vocabulary: each attribute, and the form that it takes.

#[derive(Clone, Copy, PartialEq, Eq)]
#[rustfmt::skip]
pub enum Key {
    /// A string literal by itself.
    Names,
    LongHelp, Hide, Verbatim, Order, Shows, SubcommandOf, HelpIfEmpty, LongVersion, Prolog,
    LongEpilog, Styles, MaxWidth, RenameAll, Without,
    Short, Alias, Required, Stackable, Hidden, Flagged, Default, InputHint, Positional, Delimiter,
    Arity, Implicit, Negatable, Repeat, Env, Choices, Range, Parse, Spell, Validate, Radix, Whole,
    AllowDash, Requires, Conflicts, Flatten, Prefix, Subcommand, Global, Rest, Unknown, Print,
    Config, Secret, Deprecated, Heading, Help, Complete, CompleteAs, Skip, Terminator,
    Trailing, AllowEmpty, DisplayName, PropagateVersion,
    Last, Overrides, RequiredIf, DefaultIf, Trim, Attached, AtMostOne, SubcommandPrefixes,
    Name, Version, Usage, Epilog, HelpWith, NoHelp, Defaults, EnvPrefix, OneOf, AnyOf, AllOrNone,
    Fallback, External, Multicall, Completions, ResponseFiles, Abbreviations, OptionsFirst,
    LongOnly, Slash, IgnoreCase, Assign, Getopt, Crate,
}

// `Attrs` keeps a set of keys in one `u128`.
const _: () = assert!((Key::Crate as u32) < u128::BITS);

/// What may follow a key.
#[derive(Clone, Copy)]
pub enum Form {
    Nothing,
    Expr,
    /// A path or a closure.
    Function,
    /// A string literal, or an expression that gives text.
    Prose,
    /// A string literal.
    Text,
    Letter,
    Number,
    Word(&'static [&'static str]),
    /// `(a, b)`, of these words.
    Words(&'static [&'static str]),
    Path,
    /// `= a`, `= "--name"`, or an array of them.
    Siblings,
    /// `(a = "word")`.
    Condition,
    /// `(a, value)` or `(a = "word", value)`.
    Conditional,
    /// `(a, b)`.
    Group,
}

impl Form {
    /// Whether it stands in brackets, and not after `=`.
    pub fn is_call(self) -> bool {
        matches!(self, Self::Group | Self::Words(_) | Self::Condition | Self::Conditional)
    }
}

pub struct Spec {
    pub key: Key,
    pub name: &'static str,
    pub form: Form,
    pub may_be_bare: bool,
    /// What follows the name, for a message that shows how to write it.
    pub example: &'static str,
}

const fn bare(key: Key, name: &'static str) -> Spec {
    maybe(key, name, Form::Nothing, "")
}

const fn maybe(key: Key, name: &'static str, form: Form, example: &'static str) -> Spec {
    Spec { key, name, form, may_be_bare: true, example }
}

const fn with(key: Key, name: &'static str, form: Form, example: &'static str) -> Spec {
    Spec { key, name, form, may_be_bare: false, example }
}

const REPEAT: Spec =
    with(Key::Repeat, "repeat", Form::Word(&["error", "last", "first"]), " = last");
const DEPRECATED: Spec = maybe(Key::Deprecated, "deprecated", Form::Prose, " = \"use --new\"");
const HEADING: Spec = with(Key::Heading, "heading", Form::Prose, " = \"Network\"");
const VALIDATE: Spec = with(Key::Validate, "validate", Form::Function, " = your_function");
const HELP: Spec = with(Key::Help, "help", Form::Prose, " = \"What it does.\"");
const LONG_HELP: Spec = with(Key::LongHelp, "long_help", Form::Prose, " = \"All about it.\"");
const ORDER: Spec = with(Key::Order, "order", Form::Number, " = 1");

const HIDDEN_PARTS: Form = Form::Words(&["choices", "default", "env", "short_help", "long_help"]);
const SHOWN_TEXTS: Form = Form::Word(&["help", "short_help", "long_help", "version"]);
const BUILT_INS: Form = Form::Words(&["help_option", "help_subcommand", "version_option"]);

const ARG: &[Spec] = &[
    maybe(Key::Short, "short", Form::Letter, " = 'x'"),
    maybe(Key::Default, "default", Form::Expr, " = 1"),
    bare(Key::Positional, "positional"),
    bare(Key::Stackable, "stackable"),
    bare(Key::Required, "required"),
    bare(Key::Hidden, "hidden"),
    bare(Key::Flagged, "flagged"),
    with(Key::Alias, "alias", Form::Text, " = \"--old\""),
    with(Key::InputHint, "input_hint", Form::Prose, " = \"FILE\""),
    with(Key::Delimiter, "delimiter", Form::Letter, " = ':'"),
    with(Key::Arity, "arity", Form::Expr, " = 2..=4"),
    with(Key::Terminator, "terminator", Form::Text, " = \";\""),
    with(Key::Implicit, "implicit", Form::Expr, " = 1"),
    bare(Key::Negatable, "negatable"),
    REPEAT,
    maybe(Key::Env, "env", Form::Prose, " = \"NAME\""),
    bare(Key::AllowEmpty, "allow_empty"),
    with(Key::Choices, "choices", Form::Expr, " = [\"a\", \"b\"]"),
    with(Key::Range, "range", Form::Expr, " = 1..=9"),
    with(Key::Parse, "parse", Form::Function, " = your_function"),
    with(Key::Spell, "spell", Form::Function, " = your_function"),
    VALIDATE,
    with(Key::Radix, "radix", Form::Number, " = 16"),
    bare(Key::Whole, "whole"),
    bare(Key::AllowDash, "allow_dash"),
    with(Key::Requires, "requires", Form::Siblings, " = [field, other_field]"),
    with(Key::Conflicts, "conflicts", Form::Siblings, " = [field, other_field]"),
    with(Key::Overrides, "overrides", Form::Siblings, " = [field, other_field]"),
    with(Key::RequiredIf, "required_if", Form::Condition, "(field = \"word\")"),
    with(Key::DefaultIf, "default_if", Form::Conditional, "(field = \"word\", value)"),
    bare(Key::IgnoreCase, "ignore_case"),
    bare(Key::Trim, "trim"),
    bare(Key::Attached, "attached"),
    bare(Key::Last, "last"),
    bare(Key::Trailing, "trailing"),
    bare(Key::Flatten, "flatten"),
    with(Key::Prefix, "prefix", Form::Text, " = \"db-\""),
    bare(Key::Subcommand, "subcommand"),
    bare(Key::Global, "global"),
    bare(Key::Rest, "rest"),
    bare(Key::Unknown, "unknown"),
    with(Key::Print, "print", Form::Function, " = your_function"),
    bare(Key::Config, "config"),
    bare(Key::Secret, "secret"),
    DEPRECATED,
    HEADING,
    HELP,
    LONG_HELP,
    bare(Key::Verbatim, "verbatim"),
    with(Key::Hide, "hide", HIDDEN_PARTS, "(default, env)"),
    ORDER,
    with(Key::Shows, "shows", SHOWN_TEXTS, " = help"),
    with(Key::Complete, "complete", Form::Function, " = your_function"),
    with(
        Key::CompleteAs,
        "complete_as",
        Form::Word(&["paths", "folders", "programs", "nothing"]),
        " = folders",
    ),
    bare(Key::Skip, "skip"),
];

const COMMAND: &[Spec] = &[
    with(Key::Name, "name", Form::Prose, " = \"tool\""),
    with(Key::DisplayName, "display_name", Form::Prose, " = \"The Tool\""),
    with(Key::Alias, "alias", Form::Text, " = \"rm\""),
    bare(Key::Hidden, "hidden"),
    HEADING,
    DEPRECATED,
    maybe(Key::Version, "version", Form::Prose, " = \"1.2.3\""),
    bare(Key::PropagateVersion, "propagate_version"),
    with(Key::Usage, "usage", Form::Prose, " = \"tool [OPTIONS] FILE\""),
    with(Key::Epilog, "epilog", Form::Prose, " = \"See also ..\""),
    with(Key::LongEpilog, "long_epilog", Form::Prose, " = \"Examples: ..\""),
    with(Key::Prolog, "prolog", Form::Prose, " = \"Tool 1.2.3\""),
    with(Key::LongVersion, "long_version", Form::Prose, " = \"1.2.3, built on ..\""),
    HELP,
    LONG_HELP,
    bare(Key::Verbatim, "verbatim"),
    ORDER,
    with(Key::Styles, "styles", Form::Expr, " = STYLES"),
    with(Key::MaxWidth, "max_width", Form::Number, " = 120"),
    bare(Key::HelpIfEmpty, "help_if_empty"),
    with(Key::Without, "without", BUILT_INS, "(help_subcommand)"),
    with(Key::SubcommandOf, "subcommand_of", Form::Text, " = \"cargo\""),
    with(Key::RenameAll, "rename_all", Form::Text, " = \"snake_case\""),
    bare(Key::Skip, "skip"),
    with(Key::HelpWith, "help_with", Form::Function, " = your_function"),
    bare(Key::NoHelp, "no_help"),
    bare(Key::Defaults, "defaults"),
    with(Key::EnvPrefix, "env_prefix", Form::Prose, " = \"APP_\""),
    with(Key::OneOf, "one_of", Form::Group, "(field, other_field)"),
    with(Key::AtMostOne, "at_most_one", Form::Group, "(field, other_field)"),
    with(Key::AnyOf, "any_of", Form::Group, "(field, other_field)"),
    with(Key::AllOrNone, "all_or_none", Form::Group, "(field, other_field)"),
    VALIDATE,
    bare(Key::Fallback, "fallback"),
    bare(Key::External, "external"),
    bare(Key::Flatten, "flatten"),
    bare(Key::Multicall, "multicall"),
    maybe(Key::Completions, "completions", Form::Word(&["hidden"]), " = hidden"),
    maybe(
        Key::ResponseFiles,
        "response_files",
        Form::Word(&["lines", "gcc", "msvc", "rustc"]),
        " = lines",
    ),
    bare(Key::Abbreviations, "abbreviations"),
    bare(Key::SubcommandPrefixes, "subcommand_prefixes"),
    bare(Key::OptionsFirst, "options_first"),
    bare(Key::LongOnly, "long_only"),
    bare(Key::Slash, "slash"),
    bare(Key::IgnoreCase, "ignore_case"),
    with(Key::Assign, "assign", Form::Text, " = \"=:\""),
    bare(Key::AllowDash, "allow_dash"),
    REPEAT,
    bare(Key::Getopt, "getopt"),
    with(Key::Crate, "crate", Form::Path, " = my_crate::argkit"),
];

impl Key {
    pub fn may_repeat(self) -> bool {
        self.is_group()
            || matches!(self, Self::Names | Self::Alias | Self::RequiredIf | Self::DefaultIf)
    }

    pub fn is_group(self) -> bool {
        matches!(self, Self::OneOf | Self::AtMostOne | Self::AnyOf | Self::AllOrNone)
    }
}

/// Which of the two attributes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Arg,
    Command,
}

impl Family {
    pub fn name(self) -> &'static str {
        match self {
            Self::Arg => "arg",
            Self::Command => "command",
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::Arg => Self::Command,
            Self::Command => Self::Arg,
        }
    }

    pub fn specs(self) -> &'static [Spec] {
        match self {
            Self::Arg => ARG,
            Self::Command => COMMAND,
        }
    }

    pub fn find(self, name: &str) -> Option<&'static Spec> {
        self.specs().iter().find(|spec| spec.name == name)
    }
}
