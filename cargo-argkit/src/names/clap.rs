//! The layout of clap's crates, which export most items by several paths.

use std::collections::HashSet;
use std::sync::LazyLock;

const MODULES: &str = "builder error parser aot shells generator utils";

const MACROS: &str =
    "arg command value_parser crate_authors crate_description crate_name crate_version";

/// What a glob of each module brings in, besides macros.
const GLOBS: &[(&str, &str)] = &[
    (
        "clap",
        "Arg ArgAction ArgGroup ArgMatches Args ColorChoice Command CommandFactory Error \
         FromArgMatches Id Parser Subcommand ValueEnum ValueHint builder error parser",
    ),
    (
        "clap::builder",
        "Arg ArgAction ArgGroup ArgPredicate BoolValueParser BoolishValueParser Command \
         EnumValueParser FalseyValueParser IntoResettable NonEmptyStringValueParser OsStr \
         OsStringValueParser PathBufValueParser PossibleValue PossibleValuesParser \
         RangedI64ValueParser RangedU64ValueParser Resettable Str StringValueParser StyledStr Styles \
         TypedValueParser ValueHint ValueParser ValueParserFactory ValueRange styling",
    ),
    ("clap::builder::styling", "Ansi256Color AnsiColor Color Effects Reset RgbColor Style Styles"),
    ("clap::error", "ContextKind ContextValue Error ErrorKind Result"),
    (
        "clap::error::ErrorKind",
        "ArgumentConflict DisplayHelp DisplayHelpOnMissingArgumentOrSubcommand DisplayVersion \
         InvalidSubcommand InvalidUtf8 InvalidValue MissingRequiredArgument MissingSubcommand \
         NoEquals TooFewValues TooManyValues UnknownArgument ValueValidation WrongNumberOfValues",
    ),
    ("clap::ArgAction", "Append Count Help HelpLong HelpShort Set SetFalse SetTrue Version"),
    ("clap_complete", "CompleteEnv Generator Shell ValueHint aot generate generate_to shells"),
    ("clap_complete::aot", "Bash Elvish Fish Generator PowerShell Shell Zsh generate generate_to"),
    ("clap_complete::shells", "Bash Elvish Fish PowerShell Shell Zsh"),
    ("clap_complete::Shell", "Bash Elvish Fish PowerShell Zsh"),
    ("clap_mangen", "Man generate_to"),
];

fn lists(names: &str, name: &str) -> bool {
    names.split_whitespace().any(|known| known == name)
}

pub fn is_macro(name: &str) -> bool {
    lists(MACROS, name)
}

pub fn is_derive(name: &str) -> bool {
    lists("Parser Args Subcommand ValueEnum", name)
}

pub fn glob_gives(module: &str, name: &str) -> bool {
    module == "clap" && is_macro(name)
        || GLOBS.iter().any(|(known, names)| *known == module && lists(names, name))
}

/// The one spelling of an item: `clap::ErrorKind::Io`, of `clap::error::ErrorKind::Io`.
pub fn shortest(path: &str) -> String {
    let segments = path.split("::").filter(|segment| !lists(MODULES, segment));
    let mut path = Vec::from_iter(segments).join("::");
    for (long, short) in [
        ("clap_builder::", "clap::"),
        ("clap_derive::", "clap::"),
        ("clap::styling::Styles", "clap::Styles"),
        ("clap_complete::ValueHint", "clap::ValueHint"),
        ("clap_complete_command::Shell", "clap_complete::Shell"),
        ("clap_complete_nushell::Nushell", "clap_complete::Shell::Nushell"),
        ("clap_complete_fig::Fig", "clap_complete::Shell::Fig"),
    ] {
        if let Some(rest) = path.strip_prefix(long) {
            path = format!("{short}{rest}");
        }
    }
    match path.strip_prefix("clap_complete::") {
        Some(shell) if glob_gives("clap_complete::Shell", shell) => {
            format!("clap_complete::Shell::{shell}")
        }
        _ => path,
    }
}

pub fn may_be_globbed(name: &str) -> bool {
    static NAMES: LazyLock<HashSet<&str>> = LazyLock::new(|| {
        GLOBS
            .iter()
            .map(|(_, names)| *names)
            .chain([MACROS])
            .flat_map(str::split_whitespace)
            .collect()
    });
    NAMES.contains(name)
}
