//! Where a positional list ends: `last` and `terminator`.

use argkit::{Args, ToArgs};

use crate::line::{error, parse};
use crate::meaning::{means, table};

#[derive(Args, ToArgs, Debug, PartialEq)]
struct Test {
    #[arg(short)]
    quiet: bool,
    #[arg(positional)]
    name: Option<String>,
    #[arg(last)]
    args: Vec<String>,
}

#[track_caller]
fn is_written_back<T: Args + ToArgs + PartialEq + std::fmt::Debug>(lines: &[&str]) {
    for line in lines {
        let value: T = parse(line);
        let words = value.to_args().unwrap().into_iter().map(|word| word.into_string().unwrap());
        assert_eq!(parse::<T>(&Vec::from_iter(words).join(" ")), value, "{line}");
    }
}

#[test]
fn last_takes_the_words_after_the_escape_and_only_those() {
    means::<Test>(&[
        ("-- --nocapture", "Test { quiet: false, name: None, args: ['--nocapture'] }"),
        ("a -q -- b -- -q", "Test { quiet: true, name: Some('a'), args: ['b', '--', '-q'] }"),
        ("a --", "Test { quiet: false, name: Some('a'), args: [] }"),
        ("a b", "UnexpectedPositional"),
        ("a --nocapture", "UnknownOption"),
    ]);
    for line in ["a b", "a --nocapture"] {
        assert!(error::<Test>(line).to_string().contains("put '--' before it"), "{line}");
    }
    assert!(Test::command().help().to_string().contains("[OPTIONS] [NAME] [-- <ARGS>...]"));
    is_written_back::<Test>(&["-- x", "a -q -- -- b", "a"]);
}

#[test]
fn last_leaves_the_positionals_before_it_to_their_own_words() {
    table! {
        { #[arg(positional)] from: Vec<String>, #[arg(positional)] to: String, #[arg(last, required)] args: Vec<String> }
        "a b c -- d" => "['a', 'b'], 'c', ['d']",
        "-- d" => "MissingRequired",
        "a --" => "MissingRequired",
    }
    table! {
        #[command(options_first)]
        { #[arg(positional)] files: Vec<String>, #[arg(last)] args: Vec<String> }
        "a -b -- c --" => "['a', '-b'], ['c', '--']",
    }
}

#[test]
fn last_goes_with_subcommands_and_in_a_fallback() {
    #[derive(Args, Debug, PartialEq)]
    enum Action {
        #[command(fallback)]
        Test(Test),
        Clean,
    }
    assert_eq!(parse::<Action>("-- clean"), parse::<Action>("test -- clean"));
    table! {
        { #[arg(last)] args: Vec<String>, #[arg(subcommand)] action: Option<Action> }
        "clean" => "[], Some(Clean)",
        "test -- a" => "[], Some(Test(Test { quiet: false, name: None, args: ['a'] }))",
    }
}

#[test]
fn a_terminator_ends_a_positional_list() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Each {
        #[arg(positional, allow_dash, terminator = "+")]
        command: Vec<String>,
        #[arg(positional)]
        files: Vec<String>,
        #[arg(positional)]
        to: String,
    }
    means::<Each>(&[
        ("ls -l + a b c", "Each { command: ['ls', '-l'], files: ['a', 'b'], to: 'c' }"),
        ("+ + c", "Each { command: [], files: ['+'], to: 'c' }"),
        ("ls + -l c", "UnknownOption"),
        ("ls a", "MissingRequired"),
    ]);
    is_written_back::<Each>(&["ls -l + a b c", "+ c", "+ a c"]);
}

#[test]
fn last_is_reached_past_the_options_beside_subcommands_and_in_a_row() {
    #[derive(Args, Debug)]
    enum Step {
        Test(Test),
    }
    table! {
        #[command(options_first)]
        { #[arg(positional)] dir: String, #[arg(last)] args: Vec<String>, #[arg(subcommand)] steps: Vec<Step> }
        "d -- a" => "'d', ['a'], []",
        "d test n -- a" => "'d', [], [Test(Test { quiet: false, name: Some('n'), args: ['a'] })]",
    }
    assert!(matches!(parse::<Step>("test"), Step::Test(Test { name: None, .. })));
}

#[derive(Args, ToArgs, Debug, PartialEq)]
#[command(one_of(files, all), completions)]
struct Pack {
    all: bool,
    #[arg(positional, terminator = "+")]
    files: Vec<String>,
    #[arg(positional)]
    to: String,
}

#[test]
fn a_terminator_is_written_though_its_list_is_not_given() {
    is_written_back::<Pack>(&["--all + out", "a b + out"]);
}

#[test]
fn a_usage_line_has_the_terminator_that_a_later_word_needs() {
    #[derive(Args, Debug, PartialEq)]
    enum Action {
        Check,
    }
    #[derive(Args, Debug, PartialEq)]
    struct Tool {
        #[arg(positional, terminator = "+")]
        files: Vec<String>,
        #[arg(positional)]
        to: String,
        #[arg(subcommand)]
        action: Action,
    }
    for (usage, wanted) in [
        (Pack::command().usage(), "<FILES...|--all> + <TO>"),
        (Tool::command().subcommand("check").unwrap().usage(), "[FILES]... + <TO> check"),
    ] {
        assert!(usage.contains(wanted), "{usage}");
    }
}

#[test]
fn a_usage_line_has_no_open_list_that_only_an_escape_could_end() {
    #[derive(Args, Debug, PartialEq)]
    #[command(any_of(all, tags))]
    struct Tool {
        all: bool,
        #[arg(arity = 1..)]
        tags: Vec<String>,
        #[arg(positional)]
        name: String,
        #[arg(last)]
        args: Vec<String>,
    }
    let usage = Tool::command().usage();
    assert!(usage.contains(" --all <NAME>"), "{usage}");
}

#[test]
fn tab_knows_what_words_that_wait_for_a_terminator_exclude() {
    assert!(error::<Pack>("--complete-line --").to_string().contains("--all"));
    assert!(!error::<Pack>("--complete-line a --").to_string().contains("--all"));
}

#[test]
fn words_before_a_terminator_fill_no_positional_after_it() {
    #[derive(Args, Debug, PartialEq)]
    enum Step {
        Go,
    }
    #[derive(Args, Debug, PartialEq)]
    struct Tool {
        #[arg(positional, required, terminator = ";")]
        files: Vec<String>,
        #[arg(positional)]
        target: String,
        #[arg(subcommand)]
        step: Option<Step>,
    }
    for files in ["a", "a b", "a b c"] {
        let Tool { target, step, .. } = parse(&format!("{files} ; go"));
        assert_eq!((&*target, step), ("go", None), "{files}");
        let Tool { target, step, .. } = parse(&format!("{files} ; t go"));
        assert_eq!((&*target, step), ("t", Some(Step::Go)), "{files}");
    }
}

#[test]
fn a_last_list_gets_the_words_that_a_step_has_no_place_for() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Build,
        Test {
            #[arg(positional)]
            name: Option<String>,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Make {
        #[arg(positional)]
        target: Option<String>,
        #[arg(subcommand)]
        steps: Vec<Step>,
        #[arg(last)]
        flags: Vec<String>,
    }
    let (flags, name) = (vec!["-O".to_owned(), "build".to_owned()], Some("a".to_owned()));
    let built = Make { target: None, steps: vec![Step::Build], flags: flags.clone() };
    assert_eq!(parse::<Make>("build -- -O build"), built);
    assert_eq!(built.to_args().unwrap(), ["build", "--", "-O", "build"]);
    let tested = Make { target: None, steps: vec![Step::Test { name }], flags };
    assert_eq!(parse::<Make>("test a -- -O build"), tested);
    assert_eq!(parse::<Make>("test -- a -O build"), tested);
}

#[test]
fn a_last_list_follows_the_subcommand() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Action {
        Build { release: bool },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(name = "app")]
    struct Make {
        #[arg(last)]
        flags: Vec<String>,
        #[arg(subcommand)]
        action: Action,
    }
    assert_eq!(Make::command().usage(), "app <COMMAND> [-- <FLAGS>...]");
    assert_eq!(parse::<Make>("build --release -- -O build").flags, ["-O", "build"]);
    is_written_back::<Make>(&["build -- a", "build --release -- -O build"]);
}

#[test]
fn a_dash_that_is_joined_to_its_neighbour_is_not_written_as_an_option() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(options_first)]
    struct Join {
        #[arg(positional, delimiter = '+')]
        parts: Vec<String>,
        #[arg(last)]
        args: Vec<String>,
    }
    let join = parse::<Join>("- --all a -- b");
    assert_eq!(join.to_args().unwrap(), ["", "-+--all+a", "--", "b"]);
}

#[test]
fn a_last_list_is_reached_from_any_depth_and_past_the_options() {
    #[derive(Args, Debug)]
    #[expect(dead_code, reason = "only its `Debug` is compared")]
    enum Action {
        Nest {
            #[arg(subcommand)]
            inner: Option<Box<Action>>,
        },
        Run {
            #[arg(positional)]
            name: Option<String>,
        },
    }
    table! {
        #[command(options_first)]
        { #[arg(subcommand)] action: Action, #[arg(last)] args: Vec<String> }
        "nest -- a" => "Nest { inner: None }, ['a']",
        "run x -- a -b" => "Run { name: Some('x') }, ['a', '-b']",
        "nest run x -- a" => "Nest { inner: Some(Run { name: Some('x') }) }, ['a']",
    }
}
