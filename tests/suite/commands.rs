//! Subcommands: how one is named, and what happens when none is.

mod enum_attributes;
mod globals;
mod mistaken_fallback;
mod names;
mod opening;

use std::ffi::OsString;

use argkit::{Args, ErrorKind};

use crate::line::error;
use crate::meaning::{means, table};

#[derive(Args, Debug, PartialEq)]
struct Add {
    #[arg(short)]
    force: bool,
    #[arg(positional)]
    paths: Vec<String>,
}

#[derive(Args, Debug, PartialEq)]
enum Remote {
    Show,
    SetUrl {
        #[arg(positional)]
        url: String,
    },
}

#[derive(Args, Debug, PartialEq)]
#[command(name = "vcs", version = "1.2")]
enum Vcs {
    Status,
    Add(Box<Add>),
    #[command(name = "rm", alias = "remove", alias = "del")]
    Delete(Add),
    Remote(Remote),
    #[command(hidden, deprecated = "use status")]
    Stat {},
}

#[test]
fn an_enum_is_a_whole_program() {
    means::<Vcs>(&[
        ("status", "Status"),
        ("add -f status", "Add(Add { force: true, paths: ['status'] })"),
        ("rm", "Delete(Add { force: false, paths: [] })"),
        ("del help", "Delete(Add { force: false, paths: ['help'] })"),
        ("remote set-url x", "Remote(SetUrl { url: 'x' })"),
        ("stat", "Stat"),
        ("", "MissingSubcommand"),
        ("remote", "MissingSubcommand"),
        ("delete", "UnknownSubcommand"),
        ("Status", "UnknownSubcommand"),
        ("status x", "UnexpectedPositional"),
        ("status status", "UnexpectedPositional"),
        ("-f add", "UnknownOption"),
        ("--version", "Version"),
    ]);
}

#[test]
fn the_words_after_an_unknown_subcommand_are_not_judged() {
    means::<Vcs>(&[
        ("ad -f x", "UnknownSubcommand"),
        ("remote set x", "UnknownSubcommand"),
        ("--x=1 remote set-url", "UnknownOption + MissingRequired"),
        ("ad --help", "Help"),
    ]);
}

#[test]
fn help_shows_the_page_of_the_subcommand_reached() {
    let page = Vcs::command().subcommand("remote").unwrap().subcommand("set-url").unwrap().help();
    assert!(page.to_string().contains("Usage: vcs remote set-url <URL>"), "{page}");
    for line in [
        "remote set-url --help",
        "--x remote set-url a b --help",
        "help remote set-url",
        "remote help set-url",
        "--help remote set-url",
    ] {
        let error = error::<Vcs>(line);
        assert_eq!(
            (error.kind(), error.to_string()),
            (ErrorKind::Help, page.to_string()),
            "{line}"
        );
    }
    assert!(Vcs::command().subcommand("nothing").is_none());
}

#[test]
fn a_subcommand_starts_once_the_required_positionals_are_filled() {
    table! {
        {
            #[arg(short)] name: Option<String>,
            #[arg(positional)] repo: String,
            #[arg(positional)] more: Vec<String>,
            #[arg(subcommand)] remote: Option<Remote>,
        }
        "show" => "None, 'show', [], None",
        "show show" => "None, 'show', [], Some(Show)",
        "-n show a b show" => "Some('show'), 'a', ['b'], Some(Show)",
        "a -- show" => "None, 'a', ['show'], None",
        "a show -n" => "UnknownOption",
    }
}

#[test]
fn an_escape_ends_subcommands() {
    table! {
        { #[arg(subcommand)] remote: Remote }
        "set-url -- -x" => "SetUrl { url: '-x' }",
        "-- show" => "UnexpectedPositional",
        "--" => "MissingSubcommand",
    }
}

#[test]
fn a_subcommand_field_may_be_boxed_or_have_a_default() {
    table! {
        { #[arg(subcommand)] remote: Option<Box<Remote>> }
        "" => "None",
        "show" => "Some(Show)",
        "shoe" => "UnknownSubcommand",
    }
    table! {
        { #[arg(subcommand, default = Remote::Show)] remote: Remote }
        "" => "Show",
        "set-url x" => "SetUrl { url: 'x' }",
    }
}

#[test]
fn a_fallback_is_chosen_when_none_is_named() {
    #[derive(Args, Debug, PartialEq)]
    enum Action {
        #[command(fallback)]
        Add(Add),
        Status,
    }
    table! {
        #[command(version = "1")]
        { #[arg(short, global)] quiet: bool, #[arg(short)] level: Option<u8>, #[arg(subcommand)] action: Action }
        "" => "false, None, Add(Add { force: false, paths: [] })",
        "-l 1 status" => "false, Some(1), Status",
        "add status" => "false, None, Add(Add { force: false, paths: ['status'] })",
        "a status -q" => "true, None, Add(Add { force: false, paths: ['a', 'status'] })",
        "-qf a" => "true, None, Add(Add { force: true, paths: ['a'] })",
        "-fq a" => "true, None, Add(Add { force: true, paths: ['a'] })",
        "-- status" => "false, None, Add(Add { force: false, paths: ['status'] })",
        "-f -l 1" => "false, Some(1), Add(Add { force: true, paths: [] })",
        "-x" => "UnknownOption",
        "a -V" => "Version",
    }
}

#[test]
fn an_external_variant_takes_an_unknown_subcommand_with_its_words() {
    #[derive(Args, Debug, PartialEq)]
    enum Action {
        Status,
        #[command(fallback)]
        Log,
        #[command(external)]
        Other(Vec<OsString>),
    }
    table! {
        { #[arg(short, global, env)] quiet: bool, #[arg(subcommand)] action: Action }
        "status -q" => "true, Status",
        "" => "false, Log",
        "-q lfs -q --help -- x" => "true, Other(['lfs', '-q', '--help', '--', 'x'])",
        "QUIET=1; other" => "true, Other(['other'])",
        "-q=x lfs" => "InvalidValue",
        "help" => "Help",
    }
}

#[test]
fn a_flattened_enum_lends_its_variants() {
    #[derive(Args, Debug, PartialEq)]
    enum Middle {
        #[command(flatten)]
        Remote(Remote),
        #[command(fallback)]
        Idle,
    }
    #[derive(Args, Debug, PartialEq)]
    enum Line {
        First,
        #[command(flatten)]
        Middle(Box<Middle>),
        Last,
    }
    means::<Line>(&[
        ("first", "First"),
        ("set-url x", "Middle(Remote(SetUrl { url: 'x' }))"),
        ("idle", "Middle(Idle)"),
        ("", "Middle(Idle)"),
        ("last", "Last"),
    ]);
}

#[test]
fn several_subcommands_stand_in_a_row() {
    #[derive(Args, Debug, PartialEq)]
    enum Step {
        Clean,
        Build {
            #[arg(short, env)]
            jobs: Option<u8>,
        },
        Copy {
            #[arg(positional, required)]
            paths: Vec<String>,
        },
        Remote(Remote),
    }
    table! {
        { #[arg(short, global, flagged, stackable)] verbose: u8, #[arg(subcommand)] steps: Vec<Step> }
        "" => "0, []",
        "clean -v build -j1 -v build" => "2, [Clean, Build { jobs: Some(1) }, Build { jobs: None }]",
        "JOBS=2; build build -j1" => "0, [Build { jobs: Some(2) }, Build { jobs: Some(1) }]",
        "copy clean a clean" => "0, [Copy { paths: ['clean', 'a'] }, Clean]",
        "remote show clean" => "0, [Remote(Show), Clean]",
        "copy a -- clean" => "0, [Copy { paths: ['a', 'clean'] }]",
        "build -j x build -j y" => "InvalidValue + InvalidValue",
        "clean biuld -j 1" => "UnknownSubcommand",
        "clean help build" => "Help",
        "clean --jobs 1" => "UnknownOption",
        "clean -j1" => "UnknownOption",
        "remote clean" => "MissingSubcommand",
    }
    table! {
        { #[arg(subcommand, required)] steps: Vec<Step> }
        "" => "MissingSubcommand",
    }
}

#[test]
fn multicall_goes_by_the_name_that_was_run() {
    #[derive(Args, Debug, PartialEq)]
    #[command(multicall)]
    enum Toolbox {
        #[command(alias = "yes")]
        True,
        Add(Add),
    }
    let add = || Toolbox::Add(Add { force: false, paths: vec!["true".into()] });
    for (words, wanted) in [
        (&["true"][..], Toolbox::True),
        (&["/usr/bin/yes"], Toolbox::True),
        (&["./add", "true"], add()),
        (&["toolbox", "add", "true"], add()),
    ] {
        assert_eq!(Toolbox::try_parse_from(words).unwrap(), wanted, "{words:?}");
    }
    let error = Toolbox::try_parse_from(["bin/add", "-x"]).unwrap_err();
    assert!(error.to_string().contains("Usage: add "), "{error}");
}

#[test]
fn a_command_may_hold_itself() {
    #[derive(Args, Debug, PartialEq)]
    enum Job {
        Echo,
        Time(Box<Job>),
        Nice {
            #[arg(short, default = 10)]
            n: i8,
            #[arg(subcommand)]
            job: Option<Box<Self>>,
        },
    }
    means::<Job>(&[
        ("time time echo", "Time(Time(Echo))"),
        ("nice -n -1 time nice", "Nice { n: -1, job: Some(Time(Nice { n: 10, job: None })) }"),
        ("time time", "MissingSubcommand"),
        ("time nice ecko", "UnknownSubcommand"),
        ("time --nothing=1 echo", "UnknownOption"),
        ("time time --help", "Help"),
    ]);
}

#[test]
fn a_variant_may_be_called_help() {
    #[derive(Args, Debug, PartialEq)]
    enum Line {
        Help,
        Version,
    }
    means::<Line>(&[("help", "Help"), ("version", "Version"), ("help x", "UnexpectedPositional")]);
}

#[test]
fn a_variable_arity_takes_a_subcommands_name_as_a_value() {
    table! {
        { #[arg(arity = 1..)] tags: Vec<String>, quiet: bool, #[arg(subcommand)] remote: Option<Remote> }
        "--tags a show" => "['a', 'show'], false, None",
        "--tags a --quiet show" => "['a'], true, Some(Show)",
    }
}
