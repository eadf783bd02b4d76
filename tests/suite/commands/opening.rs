//! What is decided before a command's first word: `subcommand_of` and `help_if_empty`.

use argkit::{Args, ErrorKind, Shell, ToArgs};

use crate::completions;
use crate::line::{error, kinds, parse};

#[derive(Args, ToArgs, Debug, PartialEq)]
#[command(name = "cargo-ship", subcommand_of = "cargo", help_if_empty, completions)]
struct Ship {
    quiet: bool,
    #[arg(positional)]
    name: Option<String>,
    #[arg(subcommand)]
    action: Option<Action>,
}

#[derive(Args, ToArgs, Debug, PartialEq)]
enum Action {
    #[command(help_if_empty)]
    Load {
        all: bool,
    },
    Sail,
}

#[test]
fn only_a_first_word_that_is_its_name_is_dropped() {
    for (line, name) in
        [("a", "a"), ("ship a", "a"), ("ship ship", "ship"), ("--quiet ship", "ship")]
    {
        assert_eq!(parse::<Ship>(line).name.as_deref(), Some(name), "{line}");
    }
    assert_eq!(error::<Ship>("ship --nope").problems().next().unwrap().index(), Some(2));
    completions::check::<Ship>(&[("ship --q", "--quiet"), ("ship load --a", "--all")]);
}

#[test]
fn it_is_shown_as_it_is_typed_and_installed_as_a_file() {
    #[derive(Args, Debug)]
    #[command(name = "ship", subcommand_of = "cargo", completions)]
    struct Bare {}

    #[derive(Args, Debug)]
    #[command(subcommand_of = "git")]
    struct Unnamed {}

    assert!(error::<Ship>("sail x").to_string().contains("Usage: cargo ship sail\n"));
    for command in [Ship::command(), Bare::command()] {
        assert_eq!((&*command.path(), &*command.man().file_name()), ("cargo ship", "cargo-ship.1"));
        assert!(command.completions(Shell::Zsh).to_string().starts_with("#compdef cargo-ship\n"));
    }
    let page = Unnamed::try_parse_from(["/bin/git-lfs", "lfs", "-h"]).unwrap_err().to_string();
    assert!(page.starts_with("Usage: git lfs\n"), "{page}");
}

#[test]
fn no_words_give_the_short_page_as_a_failure() {
    for (line, asked, kind) in [
        ("", "-h", ErrorKind::MissingSubcommand),
        ("ship", "-h", ErrorKind::MissingSubcommand),
        ("--quiet load", "load -h", ErrorKind::MissingRequired),
    ] {
        let page = error::<Ship>(line);
        assert_eq!((page.kind(), page.exit_code()), (kind, 2), "{line}");
        assert_eq!(page.to_string(), error::<Ship>(asked).to_string(), "{line}");
    }
    assert_eq!(parse::<Ship>("sail").action, Some(Action::Sail));
    assert_eq!(kinds::<Ship>("--nope load"), [ErrorKind::UnknownOption]);
}

#[test]
fn an_enum_says_it_for_the_command_that_holds_it() {
    #[derive(Args, Debug)]
    #[command(help_if_empty)]
    enum Lender {
        Run,
    }

    #[derive(Args, Debug)]
    struct Tool {
        #[arg(subcommand)]
        action: Option<Lender>,
    }

    assert_eq!(error::<Tool>("").to_string(), error::<Tool>("-h").to_string());
    assert!(parse::<Tool>("run").action.is_some());
}

#[test]
fn to_args_writes_the_words_that_these_call_for() {
    for line in ["--", "load --", "load --all", "ship ship", "sail"] {
        assert_eq!(parse::<Ship>(line).to_args().unwrap(), Vec::from_iter(line.split(' ')));
    }
}

#[test]
fn verify_finds_a_host_on_a_subcommand() {
    #[derive(Args, Debug)]
    enum Outer {
        Inner(#[allow(dead_code, reason = "it is only checked")] Ship),
    }

    let error = Outer::verify().unwrap_err().to_string();
    assert!(error.contains("`subcommand_of` belongs on the program"), "{error}");
}
