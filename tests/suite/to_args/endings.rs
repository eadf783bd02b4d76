//! What stands between a word and the variable `arity`, or the step, that would take it.

use argkit::{Args, ToArgs};

use super::{assert_keeps, assert_writes, written};
use crate::line::{parse, read};

#[test]
fn a_default_ends_a_list_that_would_take_the_next_word() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(default = 1)]
        size: u8,
        #[arg(arity = 1..=2, stackable)]
        some: Vec<Vec<u8>>,
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Steps {
        Step(Config),
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Row {
        #[arg(subcommand)]
        steps: Vec<Steps>,
    }
    assert_keeps::<Row>(&["step --some 1 2 --some 3 --size=1 step --some 4"]);

    // With `POSIXLY_CORRECT`, an option after a positional would be a positional.
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(getopt)]
    struct Gnu {
        #[arg(default = 1)]
        size: u8,
        #[arg(arity = 1..)]
        only: Vec<String>,
        #[arg(positional)]
        files: Vec<String>,
        #[arg(rest)]
        words: Vec<String>,
    }
    let (line, expected) = ("a --only b", "--only b --size=1 a");
    assert_writes::<Gnu>(&[(line, expected)]);
    assert_eq!(read::<Gnu>(&[("POSIXLY_CORRECT", "1")], expected).unwrap(), parse(line));
}

#[test]
fn a_global_ends_a_list_of_a_subcommand() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Copy {
            #[arg(arity = 1..)]
            many: Vec<String>,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        #[arg(global, stackable)]
        tag: Vec<u8>,
        #[arg(subcommand)]
        steps: Vec<Step>,
    }
    assert_keeps::<Tool>(&["--tag=1 copy --many a --tag=2 copy --many b --tag=3 copy --many c"]);
}

#[test]
fn a_field_that_keeps_other_words_in_place_is_found() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Copy {
            #[arg(required, arity = 1..)]
            many: Vec<String>,
        },
        Move {
            #[arg(positional)]
            from: Option<String>,
            #[arg(positional, allow_dash)]
            to: String,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        #[arg(global)]
        quiet: bool,
        #[arg(subcommand)]
        steps: Vec<Step>,
    }
    assert_keeps::<Tool>(&["copy --many a --quiet copy --many b"]);
    written(&parse::<Tool>("move a -x move b"));
}

#[test]
fn unknown_words_keep_their_order_around_a_list() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Wrapper {
        #[arg(arity = 1..)]
        only: Vec<String>,
        #[arg(unknown)]
        others: Vec<String>,
    }
    assert_writes::<Wrapper>(&[("--only a --x b", "--x --only a -- b")]);
}

#[test]
fn a_positional_ends_the_step_that_would_read_an_external_subcommand_as_its_option() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Build {
            fast: bool,
        },
        #[command(slash)]
        Copy {
            force: bool,
        },
        #[command(external)]
        Other(Vec<String>),
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(options_first)]
    struct Tool {
        #[arg(positional)]
        host: String,
        #[arg(positional)]
        user: Option<String>,
        #[arg(subcommand)]
        steps: Vec<Step>,
    }
    assert_keeps::<Tool>(&[
        "a build b --fast",
        "a copy b /force",
        "a b build /force",
        "a b --fast",
        "a b build --fast x",
    ]);
    written(&parse::<Tool>("a build build --fast b -x y"));
}

#[test]
fn a_list_is_ended_before_a_row_that_ends_in_an_external_subcommand() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Build,
        #[command(external)]
        Other(Vec<String>),
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Row {
        #[arg(positional, terminator = "stop")]
        targets: Vec<String>,
        #[arg(subcommand)]
        steps: Vec<Step>,
    }
    assert_keeps::<Row>(&["stop build lint -x", "a stop build lint"]);
}

#[test]
fn a_last_list_follows_a_row_or_fallbacks_with_no_words() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool<T: Args + ToArgs> {
        #[arg(flatten)]
        below: T,
        #[arg(last)]
        words: Vec<String>,
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        #[command(options_first)]
        Build {
            #[arg(positional)]
            jobs: u8,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Row {
        #[arg(subcommand)]
        steps: Vec<Step>,
    }
    assert_keeps::<Tool<Row>>(&["build 1 -- a b"]);

    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Inner {
        #[command(fallback)]
        Run {
            #[arg(env = "ARGKIT_UNSET_JOBS", default = 1)]
            jobs: u8,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Outer {
        #[command(fallback)]
        Task(Inner),
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Nested {
        #[arg(subcommand)]
        task: Outer,
    }
    assert_keeps::<Tool<Nested>>(&["-- a b"]);
}

#[test]
fn a_positional_keeps_a_last_list_from_that_of_a_step() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Run {
            #[arg(last)]
            args: Vec<String>,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Make {
        #[arg(positional)]
        targets: Vec<String>,
        #[arg(subcommand)]
        steps: Vec<Step>,
        #[arg(last)]
        flags: Vec<String>,
    }
    assert_keeps::<Make>(&["a b run -- x", "a run b -- x"]);
}

#[test]
fn an_unknown_option_goes_before_a_later_positional_that_would_take_it() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Search {
        #[arg(arity = 1..)]
        kinds: Vec<String>,
        #[arg(positional)]
        file: String,
        #[arg(positional, allow_dash)]
        pattern: Option<String>,
        #[arg(unknown)]
        others: Vec<String>,
    }
    assert_keeps::<Search>(&["--odd f", "--odd --kinds a -- f"]);
}

#[test]
fn what_cannot_stand_before_a_row_follows_it() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Trim,
        Scale { by: u8 },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Filter {
        #[arg(arity = 1..)]
        tags: Vec<String>,
        #[arg(arity = 1.., allow_dash)]
        flags: Vec<String>,
        #[arg(positional)]
        files: Vec<String>,
        #[arg(subcommand)]
        steps: Vec<Step>,
    }
    assert_keeps::<Filter>(&[
        "a b trim",
        "a trim b -- -c d",
        "scale --by=2 a -- trim",
        "trim a --tags x y",
        "a trim b --flags -O -g",
    ]);
}

#[test]
fn a_row_keeps_its_place_after_positionals_that_need_no_escape() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Trim,
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(options_first)]
    struct Filter {
        #[arg(positional)]
        words: Vec<String>,
        #[arg(subcommand)]
        steps: Vec<Step>,
    }
    assert_keeps::<Filter>(&["ls -l a trim"]);
}

#[test]
fn a_fallback_with_no_words_is_named_before_a_further_step() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        #[command(fallback)]
        Build,
        Run,
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        #[arg(subcommand)]
        steps: Vec<Step>,
        #[arg(last)]
        args: Vec<String>,
    }
    assert_keeps::<Tool>(&["build run -- x", "-- x"]);
}

#[test]
fn a_fallback_is_named_before_an_escape_that_would_start_a_last_list() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        #[command(fallback)]
        Run {
            #[arg(positional)]
            script: String,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        #[arg(subcommand)]
        step: Step,
        #[arg(last)]
        args: Vec<String>,
    }
    let tool = parse::<Tool>("run -- -a b");
    assert_eq!(tool.to_args().unwrap(), ["run", "--", "-a", "b"]);
}
