//! The words of groups, subcommands and dialects.

use std::ffi::OsString;

use argkit::{Args, OneOf, ToArgs};

use super::{assert_keeps, assert_writes};

#[derive(Args, ToArgs, Debug, PartialEq)]
struct Server {
    #[arg(short, default = 80)]
    port: u16,
    #[arg(default = true)]
    tls: bool,
}

#[derive(OneOf, ToArgs, Debug, PartialEq)]
enum Format {
    Json,
    Width(u8),
}

#[test]
fn a_flattened_group_is_written_under_its_prefix() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(flatten)]
        own: Server,
        #[arg(flatten, prefix = "db-")]
        db: Option<Server>,
        #[arg(flatten, prefix = "out-")]
        format: Option<Format>,
    }
    assert_keeps::<Config>(&[
        "",
        "--port=1 --no-db-tls",
        "--db-port=80",
        "--out-json",
        "--out-width=0",
    ]);
}

#[test]
fn a_default_is_written_where_a_relation_needs_it_and_nowhere_else() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(one_of(size, ratio))]
    struct Config {
        #[arg(default = 1)]
        size: u8,
        #[arg(default = 1)]
        ratio: u8,
        #[arg(requires = user)]
        login: bool,
        #[arg(default = "root", requires = host)]
        user: String,
        #[arg(default = "here")]
        host: String,
    }
    assert_keeps::<Config>(&["--size=1", "--ratio=2", "--size=1 --login --user=root --host=here"]);
}

#[test]
fn a_check_of_the_whole_value_may_refuse_the_defaults() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(validate = |it: &Config| if it.low < it.high { Ok(()) } else { Err("too low") })]
    struct Config {
        #[arg(default)]
        low: u8,
        #[arg(default)]
        high: u8,
    }
    assert_keeps::<Config>(&["--high=1", "--low=1 --high=2"]);
}

#[derive(Args, ToArgs, Debug, PartialEq)]
enum Remote {
    Add {
        #[arg(positional)]
        name: String,
    },
    Prune,
}

#[derive(Args, ToArgs, Debug, PartialEq)]
enum Action {
    Stop,
    #[command(flatten)]
    Remote(Remote),
    Serve(Box<Server>),
    Nested(Remote),
    #[command(external)]
    Other(Vec<OsString>),
}

#[test]
fn subcommands_are_written_to_any_depth() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        #[arg(global, arity = 1..)]
        only: Vec<u8>,
        quiet: bool,
        #[arg(subcommand)]
        action: Option<Action>,
    }
    let lines =
        ["stop", "prune", "add -- -x", "serve --port=1", "nested add help", "ext --quiet --"];
    assert_keeps::<Action>(&lines);
    assert_keeps::<Tool>(&lines);
    assert_keeps::<Tool>(&["", "--only 1 2 --quiet stop", "stop --only 1 2"]);
}

#[test]
fn a_chain_is_written_in_its_order() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        #[arg(subcommand)]
        steps: Vec<Action>,
    }
    assert_keeps::<Tool>(&["", "serve stop serve --no-tls add stop nested prune stop"]);
}

#[test]
fn a_step_has_no_room_left_for_the_external_one_after_it() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Open {
            #[arg(positional, default = "a")]
            file: String,
        },
        #[command(external)]
        Other(Vec<OsString>),
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        #[arg(subcommand)]
        steps: Vec<Step>,
    }
    assert_keeps::<Tool>(&["open a lint", "open b lint", "open open"]);
}

#[test]
fn a_positional_is_kept_from_naming_a_subcommand_or_a_file() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(response_files)]
    struct Tool {
        #[arg(positional)]
        file: Option<String>,
        #[arg(subcommand)]
        action: Option<Remote>,
    }
    assert_keeps::<Tool>(&["a prune", "-- prune", "-- help", "-- @a"]);
}

#[test]
fn a_fallback_is_named_unless_its_name_would_be_taken() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(multicall)]
    enum Applet {
        #[command(fallback)]
        Serve(Server),
        Stop,
    }
    assert_writes::<Applet>(&[("", "serve"), ("-p 1", "serve --port=1"), ("stop", "stop")]);

    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Mode {
        #[command(fallback)]
        Serve(Server),
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        #[arg(arity = 1..)]
        hosts: Vec<String>,
        #[arg(subcommand)]
        mode: Mode,
    }
    assert_keeps::<Tool>(&["--hosts a b", "--hosts a --port=1"]);
}

#[test]
fn a_dialect_is_written_by_its_own_rules() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(getopt)]
    struct Getopt {
        #[arg("-o")]
        output: Option<String>,
        #[arg("-c")]
        color: Option<Option<String>>,
        #[arg(positional)]
        numbers: Vec<i8>,
    }
    assert_keeps::<Getopt>(&["-o -x", "-o --", "-cx", "-c=x", "-- -5"]);
    assert_writes::<Getopt>(&[("1 -o x", "-o x 1")]);

    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(slash, assign = ":")]
    struct Windows {
        out: Option<String>,
        #[arg("+x")]
        extra: Option<String>,
        #[arg(positional)]
        file: Option<String>,
    }
    assert_keeps::<Windows>(&["--out:a=b", "+x:1", "/usr/bin", "-- /out", "-- +x"]);
}

#[test]
fn a_list_before_the_rest_is_ended_only_where_there_is_a_rest() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(allow_dash)]
    struct Tool {
        #[arg(arity = 1..)]
        only: Vec<String>,
        quiet: bool,
        #[arg(positional)]
        files: Vec<String>,
        #[arg(rest)]
        words: Vec<String>,
    }
    assert_keeps::<Tool>(&["a -x", "a -- -- b", "-- b", "a --quiet --only --quiet -- b"]);
}

#[test]
fn a_long_value_is_written_whole() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        #[arg(stackable)]
        tags: Vec<u32>,
        #[arg(subcommand)]
        steps: Vec<Remote>,
    }
    let steps = (0..2000).map(|number| Remote::Add { name: number.to_string() }).collect();
    assert_eq!(Tool { tags: (0..5000).collect(), steps }.to_args().unwrap().len(), 9000);
}

#[test]
fn a_fallback_goes_unnamed_behind_the_escape_of_its_parent() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Action {
        #[command(fallback)]
        Show {
            #[arg("+c")]
            color: bool,
            #[arg(positional)]
            pages: Vec<String>,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Viewer {
        #[arg(positional)]
        file: String,
        #[arg(subcommand)]
        action: Action,
    }
    assert_keeps::<Viewer>(&["f show a", "-- -f", "-- -f a -b", "-- +c a"]);
}

#[test]
fn a_fallback_in_a_fallback_goes_unnamed_behind_an_escape_too() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Inner {
        #[command(fallback)]
        List,
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Outer {
        #[command(fallback)]
        Remote(Inner),
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        #[arg(positional)]
        folder: String,
        #[arg(subcommand)]
        action: Outer,
    }
    assert_keeps::<Tool>(&["f remote list", "-- -f"]);
}

#[test]
fn a_fallback_is_named_where_the_command_above_would_keep_its_words() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Action {
        #[command(fallback)]
        Show {
            #[arg(positional)]
            page: Option<String>,
            #[arg(last)]
            pager: Vec<String>,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(options_first)]
    struct Listing {
        #[arg(positional)]
        words: Vec<String>,
        #[arg(subcommand)]
        action: Action,
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Wrapper {
        #[arg(positional)]
        host: String,
        #[arg(last)]
        rest: Vec<String>,
        #[arg(subcommand)]
        action: Action,
    }
    assert_keeps::<Listing>(&["ls -l show -- less"]);
    assert_keeps::<Wrapper>(&["show show -- less"]);
}

#[test]
fn an_open_option_follows_the_words_of_a_fallback_with_no_name() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Action {
        #[command(fallback)]
        Build {
            release: bool,
            #[arg(positional)]
            folder: Option<String>,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        #[arg(arity = 0..=1)]
        color: Option<Option<String>>,
        #[arg(arity = 1.., allow_dash)]
        flags: Vec<String>,
        #[arg(subcommand)]
        action: Action,
    }
    assert_keeps::<Tool>(&[
        "src --color",
        "--color --release src",
        "--release --flags -O -g",
        "--color -- -src",
    ]);
}

#[test]
fn a_global_never_follows_an_external_subcommand() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Action {
        Build,
        #[command(external)]
        Other(Vec<String>),
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        #[arg(global)]
        tags: Vec<String>,
        #[arg(subcommand)]
        action: Action,
    }
    assert_keeps::<Tool>(&["--tags=a,b lint ,x"]);
}

#[test]
fn a_global_that_was_called_for_once_does_not_keep_its_group_open() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Level {
        #[arg(global, flagged, implicit = 7, default = 1)]
        fast: u8,
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Run {
            #[arg(env, requires = "--fast")]
            tags: Vec<String>,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        #[arg(flatten, default = Level { fast: 2 })]
        level: Level,
        #[arg(subcommand)]
        step: Step,
    }
    assert_eq!(crate::line::parse::<Tool>("run").to_args().unwrap(), ["run"]);
}

#[test]
fn a_group_that_a_subcommand_opens_gets_its_other_members() {
    #[derive(Args, ToArgs, Debug, Default, PartialEq)]
    struct Limits {
        jobs: Option<u8>,
        depth: Option<u8>,
    }
    #[derive(Args, ToArgs, Debug, Default, PartialEq)]
    #[command(defaults)]
    struct Shared {
        name: Option<String>,
        #[arg(flatten)]
        limits: Limits,
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Run {
            #[arg(env, requires = "--jobs")]
            tags: Vec<String>,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        #[arg(flatten, global)]
        shared: Option<Shared>,
        #[arg(subcommand)]
        step: Step,
    }
    let tool = crate::line::parse::<Tool>("--jobs 1 --depth 2 run --tags a");
    assert_eq!(tool.to_args().unwrap(), ["--jobs=1", "--depth=2", "run", "--tags=a"]);
}
