//! Which options and subcommands may come next.

#![allow(dead_code, reason = "Tab builds no value")]

use std::ffi::OsString;
use std::path::PathBuf;

use argkit::{Args, Choice, OneOf};

use super::check;

#[derive(Choice, Debug)]
enum Speed {
    Fast,
    Slow,
}

#[derive(Args, Debug)]
#[command(completions)]
struct Vcs {
    #[arg(short, global)]
    quiet: bool,
    #[arg(global)]
    speed: Option<Speed>,
    bare: bool,
    #[arg(subcommand)]
    action: Action,
}

#[derive(Args, Debug)]
enum Action {
    #[command(alias = "stage")]
    Add {
        #[arg("-q", "--quick")]
        quick: bool,
        #[arg(positional)]
        paths: Vec<PathBuf>,
    },
    Remote {
        #[arg(subcommand)]
        action: Remote,
    },
    #[command(hidden)]
    Repair { deep: bool },
    #[command(external)]
    Other(Vec<OsString>),
}

#[derive(Args, Debug)]
enum Remote {
    List,
    Prune,
}

#[test]
fn subcommands_are_offered_at_every_depth() {
    check::<Vcs>(&[
        ("", "add remote help"),
        ("re", "remote"),
        ("--speed fast -q ", "add remote help"),
        ("remote ", "list prune help"),
        ("remote --quiet p", "prune"),
        ("stage ", "<paths>"),
        ("-- ", ""),
        ("remote nonsense ", ""),
        ("plugin --any ", "<paths>"),
    ]);
}

#[test]
fn a_hidden_subcommand_or_an_alias_is_not_offered_but_is_understood() {
    check::<Vcs>(&[("rep", ""), ("st", ""), ("repair --d", "--deep"), ("help rep", "")]);
}

#[test]
fn the_topics_of_help_are_subcommands() {
    check::<Vcs>(&[
        ("help ", "add remote"),
        ("help remote ", "list prune"),
        ("remote help p", "prune"),
        ("help add ", ""),
        ("help nonsense ", ""),
    ]);
}

#[test]
fn globals_go_on_below_unless_they_are_given_or_shadowed() {
    check::<Vcs>(&[
        ("--", "--quiet --speed --bare --completions --help"),
        ("add -", "-q --quick --quiet --speed -h --help"),
        ("add --quick -", "--quiet --speed -h --help"),
        ("-q --speed slow remote list ", "-h --help"),
        ("remote list --speed ", "fast slow"),
    ]);
}

#[derive(Args, Debug)]
#[command(completions, no_help)]
struct Build {
    #[arg(short, alias = "--target-file")]
    output: Option<String>,
    #[arg(short, flagged, stackable)]
    verbose: u8,
    #[arg(stackable)]
    tag: Vec<String>,
    #[arg(negatable, alias = "--lint")]
    check: bool,
    #[arg(hidden)]
    trace: bool,
}

#[test]
fn an_option_is_offered_until_it_is_used_up() {
    check::<Build>(&[
        ("", "--output -o --verbose -v --tag --check --no-check --completions"),
        ("-vo x --tag a --", "--verbose --tag --check --no-check --completions"),
        ("--target-file=x --o", ""),
        ("--check --", "--output --verbose --tag --no-check --completions"),
        ("--no-check --", "--output --verbose --tag --check --completions"),
        ("--t", "--tag"),
        ("--no", "--no-check"),
        ("-- --", ""),
        ("--output --", ""),
    ]);
}

#[test]
fn a_whole_name_or_cluster_is_its_own_candidate() {
    check::<Build>(&[
        ("--tag", "--tag"),
        ("-v", "-v"),
        ("-vv", "-vv"),
        ("-vo", "-vo"),
        ("-vx", ""),
    ]);
}

#[test]
fn a_mistake_before_the_cursor_does_not_stop_the_answer() {
    for typed in ["--nonsense --t", "spare --t", "-o a -o b --t", "-o -v --t", "-vx --t"] {
        check::<Build>(&[(typed, "--tag")]);
    }
}

#[test]
fn options_that_print_do_not_print() {
    #[derive(Args, Debug)]
    #[command(completions, version = "1.0")]
    struct Tool {
        #[arg(print = || "MIT")]
        licence: (),
        all: bool,
    }

    for typed in ["--help --a", "-V --a", "--licence --a", "--completions zsh --a"] {
        check::<Tool>(&[(typed, "--all")]);
    }
}

#[test]
fn an_option_in_conflict_is_not_offered() {
    #[derive(OneOf, Debug)]
    enum Format {
        Json,
        Yaml,
    }

    #[derive(Args, Debug)]
    #[command(completions, no_help, one_of(left, right))]
    struct Tool {
        #[arg(conflicts = loud)]
        mute: bool,
        loud: bool,
        left: bool,
        right: bool,
        #[arg(flatten)]
        format: Option<Format>,
    }

    check::<Tool>(&[
        ("--mute --l", "--left"),
        ("--loud --m", ""),
        ("--mute=no --l", "--loud --left"),
        ("--right --json --", "--mute --loud --completions"),
    ]);
}

#[test]
fn nor_is_a_global_that_an_earlier_step_conflicts_with() {
    #[derive(Args, Debug)]
    enum Step {
        Build {
            #[arg(conflicts = "--loud")]
            mute: bool,
        },
    }
    #[derive(Args, Debug)]
    #[command(completions)]
    struct Tool {
        #[arg(global, negatable)]
        loud: bool,
        #[arg(subcommand)]
        steps: Vec<Step>,
    }
    check::<Tool>(&[
        ("build --mute build --l", ""),
        ("--no-loud build --mute build --l", ""),
        ("build build --l", "--loud"),
    ]);
}

#[test]
fn flattened_options_have_their_prefix_and_may_be_hidden_together() {
    #[derive(Args, Debug)]
    struct Link {
        #[arg(short)]
        speed: Option<Speed>,
    }

    #[derive(Args, Debug)]
    #[command(completions, no_help)]
    struct Tool {
        #[arg(flatten, prefix = "up-")]
        up: Link,
        #[arg(flatten, prefix = "down-", hidden)]
        down: Link,
    }

    check::<Tool>(&[("-", "--up-speed --completions"), ("--up-speed=f", "--up-speed=fast")]);
}

#[test]
fn a_fallback_offers_what_it_would_take() {
    #[derive(Args, Debug)]
    #[command(completions)]
    enum Tool {
        #[command(fallback)]
        Run {
            speed: Option<Speed>,
            #[arg(positional)]
            script: PathBuf,
        },
        Stop,
    }

    check::<Tool>(&[
        ("", "run stop help <paths>"),
        ("--", "--completions --help --speed"),
        ("--speed=s", "--speed=slow"),
        ("--speed ", "fast slow"),
        ("--speed slow ", "<paths>"),
        ("stop --s", ""),
    ]);
}

#[test]
fn a_hidden_fallback_offers_nothing() {
    #[derive(Args, Debug)]
    #[command(hidden)]
    struct Run {
        speed: Option<Speed>,
    }

    #[derive(Args, Debug)]
    #[command(completions)]
    enum Tool {
        #[command(fallback)]
        Run(Run),
        Stop,
    }

    check::<Tool>(&[("", "stop help"), ("--s", "")]);
}

#[test]
fn subcommands_in_a_row_are_offered_after_each() {
    #[derive(Args, Debug)]
    enum Step {
        Clean,
        Run {
            #[arg(positional)]
            speed: Speed,
        },
    }

    #[derive(Args, Debug)]
    #[command(completions)]
    struct Tool {
        #[arg(subcommand)]
        steps: Vec<Step>,
    }

    check::<Tool>(&[
        ("clean ", "clean run"),
        ("clean run ", "fast slow"),
        ("clean run fast c", "clean"),
    ]);
}

#[test]
fn a_subcommand_waits_for_the_required_positionals() {
    #[derive(Args, Debug)]
    #[command(completions)]
    struct Tool {
        #[arg(positional)]
        speed: Speed,
        #[arg(subcommand)]
        action: Remote,
    }

    check::<Tool>(&[("", "fast slow"), ("fast ", "list prune help")]);
}
