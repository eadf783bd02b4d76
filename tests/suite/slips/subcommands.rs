//! The name of a subcommand, or `help`, where a value could stand.

use std::fmt::Debug;

use argkit::{Args, ErrorKind};

use super::{each, means, says};

#[derive(Args, Debug)]
#[command(name = "app")]
enum Runner {
    #[command(fallback)]
    Run {
        #[arg(short)]
        quiet: bool,
        #[arg(short)]
        target: Option<String>,
        #[arg(positional)]
        script: String,
    },
    #[command(alias = "wipe")]
    Clean,
}

#[derive(Args, Debug)]
#[command(name = "app", ignore_case)]
enum Outer {
    #[command(fallback)]
    Tasks {
        #[arg(subcommand)]
        runner: Runner,
    },
    Version,
}

#[derive(Args, Debug)]
#[command(name = "app")]
struct Remote {
    verbose: bool,
    #[arg(positional)]
    host: String,
    #[arg(subcommand)]
    action: Action,
}

#[derive(Args, Debug)]
enum Action {
    /// Say how it is.
    Status,
    /// Start it anew.
    Reboot,
}

#[derive(Args, Debug)]
#[command(name = "app")]
enum Fleet {
    Remote(Remote),
}

#[test]
fn a_fallback_does_not_swallow_the_name_of_a_subcommand() {
    let rows = [
        ("-q clean", "put 'clean' before them; if it is a value, start with 'run'"),
        ("--target x clean", "'clean' follows words that are for 'run'"),
        ("-q wipe", "'wipe' follows"),
    ];
    says::<Runner>(&rows);
    says::<Outer>(&rows);
    says::<Outer>(&[
        ("-q CLEAN", "follows"),
        ("tasks -q clean", "follows"),
        ("-q version", "follows"),
    ]);
}

#[test]
fn the_name_of_a_subcommand_can_be_a_value() {
    means::<Runner>(&[
        ("run -q clean", r#"script: "clean""#),
        ("-q -- clean", r#"script: "clean""#),
        ("-- clean", r#"script: "clean""#),
        ("--target clean x", r#"target: Some("clean")"#),
        ("-qt clean x", r#"target: Some("clean")"#),
        ("-q cleaner", r#"script: "cleaner""#),
        ("clean", "Clean"),
    ]);
}

#[track_caller]
fn shows<T: Args + Debug>(rows: &[(&str, &str)]) {
    each::<T, _>(rows.iter().copied(), |result, part| {
        result
            .as_ref()
            .is_err_and(|it| it.kind() == ErrorKind::Help && it.to_string().contains(part))
    });
}

#[test]
fn the_page_of_the_parent_shows_what_its_fallback_takes() {
    shows::<Runner>(&[("--help", "<SCRIPT>"), ("--help", "--quiet"), ("-h", "--target")]);
}

#[test]
fn help_is_not_taken_as_a_value() {
    let page = "Start it anew.\n\nUsage:";
    shows::<Remote>(&[
        ("help reboot", page),
        ("--verbose help reboot", page),
        ("db1 help reboot", page),
        ("db1 reboot --help", page),
        ("reboot --help", page),
        ("reboot -h", page),
        ("help", "Commands:"),
    ]);
    shows::<Fleet>(&[("remote help reboot", page), ("help remote reboot", page)]);
    shows::<Fleet>(&[("remote reboot --help", page)]);
    shows::<Runner>(&[("-q help", "Usage:"), ("help clean", "app clean")]);
}

#[test]
fn a_host_may_be_named_help_or_as_a_subcommand() {
    means::<Remote>(&[
        ("-- help reboot", r#"host: "help", action: Reboot"#),
        ("status reboot", r#"host: "status", action: Reboot"#),
    ]);
    means::<Fleet>(&[("remote -- help reboot", r#"host: "help", action: Reboot"#)]);
    says::<Remote>(&[("reboot", "'reboot' was taken as <HOST>")]);
}

#[test]
fn a_word_that_a_step_hands_up_means_what_it_would_before_the_step() {
    #[derive(Args, Debug)]
    #[command(slash)]
    struct Pipeline {
        jobs: Option<u8>,
        #[arg(subcommand)]
        steps: Vec<Step>,
    }

    #[derive(Args, Debug)]
    enum Step {
        Clean,
        Copy {
            #[arg(positional)]
            to: String,
        },
    }

    means::<Pipeline>(&[
        ("clean /jobs 2 clean", "jobs: Some(2), steps: [Clean, Clean]"),
        ("copy /jobs", r#"jobs: None, steps: [Copy { to: "/jobs" }]"#),
    ]);
}

#[test]
fn a_name_after_an_escape_has_its_tip_beside_a_fallback() {
    #[derive(Args, Debug)]
    enum Vcs {
        #[command(fallback)]
        Status,
        Commit,
    }

    says::<Vcs>(&[("-- commit", "after -- no subcommand starts; leave that out before 'commit'")]);
}

#[test]
fn a_word_that_a_fallback_hands_up_to_a_row_does_not_replace_it() {
    #[derive(Args, Debug)]
    struct Pipeline {
        #[arg(positional)]
        files: Vec<String>,
        #[arg(subcommand)]
        steps: Vec<Step>,
    }

    #[derive(Args, Debug)]
    enum Step {
        Cache(Cache),
        List,
    }

    #[derive(Args, Debug)]
    enum Cache {
        #[command(fallback)]
        Get {
            #[arg(positional)]
            key: String,
        },
        Clear,
        List,
    }

    means::<Pipeline>(&[
        ("cache k clear", r#"files: ["clear"], steps: [Cache(Get { key: "k" })]"#),
        ("cache get k clear", r#"files: ["clear"], steps: [Cache(Get { key: "k" })]"#),
        ("cache k list", r#"steps: [Cache(Get { key: "k" }), List]"#),
        ("cache list", "steps: [Cache(List)]"),
    ]);
}

#[test]
fn a_slash_reaches_an_option_of_the_fallback() {
    #[derive(Args, Debug)]
    struct Runner {
        #[arg(positional)]
        folder: Option<String>,
        #[arg(subcommand)]
        step: Slashed,
    }

    #[derive(Args, Debug)]
    #[command(slash)]
    enum Slashed {
        #[command(fallback)]
        Run { timeout: Option<u8> },
        #[command(external)]
        Other(Vec<std::ffi::OsString>),
    }

    means::<Runner>(&[
        ("/timeout:5", "timeout: Some(5)"),
        ("src /timeout 5", "timeout: Some(5)"),
        ("/tmp", r#"folder: Some("/tmp")"#),
        ("-- /timeout", r#"folder: Some("/timeout")"#),
        ("src /bin/lint", r#"Other(["/bin/lint"])"#),
    ]);
}

#[test]
fn help_is_known_in_any_case_where_subcommands_are() {
    #[derive(Args, Debug)]
    #[command(ignore_case)]
    struct AnyCase {
        #[arg(flatten)]
        remote: Remote,
    }
    assert_eq!(crate::line::kinds::<AnyCase>("HELP reboot"), [ErrorKind::Help]);
    means::<Remote>(&[("HELP reboot", "\"HELP\"")]);
}
