//! Values whose plainest words would be refused as a slip of typing.

use std::ffi::OsString;

use argkit::{Args, ToArgs};

use super::{assert_keeps, assert_writes};

#[derive(Args, ToArgs, Debug, PartialEq)]
enum Action {
    Reboot {
        now: bool,
    },
    #[command(external)]
    Other(Vec<OsString>),
}

#[test]
fn a_list_is_kept_from_a_word_that_would_seem_to_go_on_with_it() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        #[arg(default = 1)]
        size: u8,
        labels: Vec<String>,
        #[arg(positional)]
        file: Option<String>,
        #[arg(subcommand)]
        action: Option<Action>,
    }
    assert_keeps::<Tool>(&[
        "--labels=a b",
        "b --labels=a,",
        ",b --labels=a",
        "--labels=a, reboot",
        "b --labels=a, reboot",
        ",b --labels=a reboot",
        "--labels=a, --size=1 b lint",
        "--labels=a --size=1 b ,lint",
    ]);

    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(options_first)]
    struct Ordered {
        #[arg(delimiter = ':')]
        path: Vec<String>,
        #[arg(positional)]
        files: Vec<String>,
    }
    assert_keeps::<Ordered>(&["--path=a: -- b", "--path=a :b", "--path=a ,b"]);
}

#[test]
fn a_positional_that_is_help_or_a_pasted_name_is_escaped() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        force: bool,
        #[arg(positional)]
        host: String,
        #[arg(positional, default = 22)]
        port: u16,
        #[arg(subcommand)]
        action: Option<Action>,
    }
    assert_keeps::<Tool>(&["-- help", "--force -- help 22 reboot --now", "reboot reboot"]);
    assert_writes::<Tool>(&[("-- –force", "-- '–force'"), ("–notes", "'–notes'")]);
}
