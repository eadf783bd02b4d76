//! Where features meet. `tests/laws` tries the same laws on generated declarations.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::PathBuf;

use argkit::Args;

use crate::line::{parse, words};
use crate::meaning::table;

/// Reads a line after `--config`, which names a file with this text.
#[track_caller]
fn with_file<T: Args>(text: &str, line: &str) -> T {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, text).unwrap();
    let mut words = words(line);
    words.splice(1..1, ["--config", file.path().to_str().unwrap()]);
    T::try_parse_from(words).unwrap_or_else(|error| panic!("`{text}` and `{line}`:\n{error}"))
}

#[test]
fn a_table_in_the_file_does_not_disturb_an_external_subcommand() {
    #[derive(Args, Debug)]
    struct Tool {
        #[arg(config, "--config")]
        _config: Option<PathBuf>,
        #[arg(subcommand)]
        action: Action,
    }
    #[derive(Args, Debug, PartialEq)]
    enum Action {
        Build {
            fast: bool,
        },
        #[command(external)]
        Other(Vec<OsString>),
    }
    for text in ["[build]", "[build]\nfast = true", "build.fast = false"] {
        let tool: Tool = with_file(text, "lint x");
        assert_eq!(tool.action, Action::Other(vec!["lint".into(), "x".into()]), "{text}");
    }
}

#[test]
fn a_constant_that_is_off_leaves_the_default() {
    #[derive(Args, Debug)]
    struct Tool {
        #[arg(config, "--config")]
        _config: Option<PathBuf>,
        #[arg(flagged, implicit = "json", default = "text")]
        json: String,
    }
    table! {
        { #[arg(env, flagged, implicit = "json", default = "text")] json: String }
        "JSON=0;" => "'text'",
        "JSON=off;" => "'text'",
        "JSON=1;" => "'json'",
        "JSON=0; --json" => "'json'",
    }
    assert_eq!(with_file::<Tool>("json = false", "").json, "text");
    assert_eq!(with_file::<Tool>("json = true", "").json, "json");
}

#[test]
fn a_flattened_enum_inherits_and_hands_down_its_settings() {
    #[derive(Args, Debug, PartialEq)]
    #[command(env_prefix = "APP_", assign = ":=")]
    enum Action {
        #[command(flatten)]
        Account(Account),
    }
    #[derive(Args, Debug, PartialEq)]
    enum Account {
        Login {
            #[arg(env)]
            user: String,
        },
        #[command(flatten)]
        Deep(Deep),
        #[command(flatten)]
        Own(Own),
    }
    #[derive(Args, Debug, PartialEq)]
    enum Deep {
        Logout {
            #[arg(env)]
            user: String,
        },
    }
    #[derive(Args, Debug, PartialEq)]
    #[command(env_prefix = "OWN_", repeat = last)]
    enum Own {
        Switch {
            #[arg(env)]
            user: String,
        },
    }
    table! {
        { #[arg(subcommand)] action: Action }
        "APP_USER=ours USER=root; login" => "Account(Login { user: 'ours' })",
        "login --user:a" => "Account(Login { user: 'a' })",
        "USER=root; login" => "MissingRequired",
        "APP_USER=ours USER=root; logout" => "Account(Deep(Logout { user: 'ours' }))",
        "OWN_USER=own APP_USER=ours; switch" => "Account(Own(Switch { user: 'own' }))",
        "switch --user:a --user:b" => "Account(Own(Switch { user: 'b' }))",
    }
}

#[test]
fn held_positionals_hide_their_variable_though_a_settings_file_is_declared() {
    #[derive(Args, Debug)]
    enum Action {
        Check,
    }
    table! {
        {
            #[arg(config)] config: Option<PathBuf>,
            #[arg(positional, env)] inputs: Vec<String>,
            #[arg(positional)] out: String,
            #[arg(subcommand)] action: Action,
        }
        "INPUTS=old; x y check" => "None, ['x'], 'y', Check",
        "INPUTS=old; x y z check" => "None, ['x', 'y'], 'z', Check",
        "INPUTS=old; y check" => "None, ['old'], 'y', Check",
    }
}

#[test]
fn a_fallback_in_a_row_leaves_the_next_step_its_name() {
    #[derive(Args, Debug, PartialEq)]
    enum Step {
        Cache {
            #[arg(subcommand)]
            verb: Verb,
        },
        Deploy,
    }
    #[derive(Args, Debug, PartialEq)]
    enum Verb {
        #[command(fallback)]
        Warm {
            #[arg(positional)]
            key: Option<String>,
        },
    }
    table! {
        { #[arg(subcommand)] steps: Vec<Step> }
        "cache deploy" => "[Cache { verb: Warm { key: None } }, Deploy]",
        "cache warm deploy" => "[Cache { verb: Warm { key: None } }, Deploy]",
        "cache k deploy" => "[Cache { verb: Warm { key: Some('k') } }, Deploy]",
        "cache k cache" => "[Cache { verb: Warm { key: Some('k') } }, Cache { verb: Warm { key: None } }]",
    }
}

#[test]
fn a_count_of_zero_is_not_given() {
    table! {
        {
            #[arg(env, flagged, stackable, requires = log, conflicts = quiet)] debug: u8,
            log: Option<String>,
            #[arg(env)] quiet: bool,
        }
        "DEBUG=0;" => "0, None, false",
        "DEBUG=0 QUIET=1;" => "0, None, true",
        "DEBUG=1;" => "MissingRequired",
    }
}

#[test]
fn a_required_list_is_never_empty() {
    table! {
        { #[arg(required, stackable, delimiter = ':')] dirs: Vec<String> }
        "--dirs=" => "MissingRequired",
        "--dirs '' --dirs=" => "MissingRequired",
        "--dirs= --dirs a:b" => "['a', 'b']",
    }
    table! {
        { #[arg(required, positional, delimiter = ':')] dirs: Vec<String> }
        "''" => "MissingRequired",
        "'' a" => "['a']",
    }
}

#[test]
fn a_required_list_that_a_file_leaves_empty_is_blamed_on_its_line() {
    #[derive(Args, Debug)]
    struct Tool {
        #[arg(config, "--config")]
        _config: Option<PathBuf>,
        #[arg(required, "--dirs")]
        _dirs: Vec<String>,
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "\ndirs = []").unwrap();
    let path = file.path().to_str().unwrap();
    let error = Tool::try_parse_from(["app", "--config", path]).unwrap_err().to_string();
    assert!(error.contains(&format!("needs at least one value (at {path}:2)")), "{error}");
}

#[test]
fn an_integer_in_a_file_is_no_text_for_the_radix_whatever_stands_beside_it() {
    #[derive(Args, Debug)]
    struct Tool {
        #[arg(config, "--config")]
        _config: Option<PathBuf>,
        #[arg(radix = 16)]
        ids: Vec<u32>,
        #[arg(radix = 16)]
        masks: BTreeMap<String, u32>,
    }
    for text in ["ids = [17, 'ff']", "ids = ['11', 255]", "ids = [17, 0xff]"] {
        assert_eq!(with_file::<Tool>(text, "").ids, [17, 255], "{text}");
    }
    let masks = with_file::<Tool>("masks = { a = 17, b = 'ff' }", "").masks;
    assert_eq!((masks["a"], masks["b"]), (17, 255));
}

#[test]
fn each_item_in_a_file_is_an_occurrence_of_one_word() {
    #[derive(Args, Debug)]
    struct Tool {
        #[arg(config, "--config")]
        _config: Option<PathBuf>,
        #[arg(stackable, arity = 1)]
        tag: Vec<String>,
    }
    assert_eq!(with_file::<Tool>("tag = ['a', 'b']", "").tag, ["a", "b"]);
    assert_eq!(with_file::<Tool>("tag = ['a b']", "").tag, ["a b"]);
    assert_eq!(with_file::<Tool>("tag = ['a', 'b']", "--tag c").tag, ["c"]);
}

#[test]
fn a_source_that_gives_way_takes_what_needs_it() {
    table! {
        {
            #[arg(env, requires = key)] cert: Option<String>,
            #[arg(env, requires = cert)] key: Option<String>,
            #[arg(conflicts = cert)] insecure: bool,
        }
        "CERT=c KEY=k; --insecure" => "None, None, true",
        "CERT=c KEY=k;" => "Some('c'), Some('k'), false",
        "CERT=c; --insecure --key k" => "MissingRequired",
    }
    table! {
        #[command(all_or_none(cert, key), one_of(cert, insecure))]
        { #[arg(env)] cert: Option<String>, #[arg(env)] key: Option<String>, insecure: bool }
        "CERT=c KEY=k; --insecure" => "None, None, true",
    }
}

#[test]
fn help_shows_the_default_that_the_outer_struct_gives() {
    #[derive(Args, Debug)]
    #[command(defaults)]
    struct Server {
        #[arg(flatten)]
        net: Net,
    }
    #[derive(Args, Debug, PartialEq)]
    struct Net {
        #[arg(default = 80)]
        port: u16,
        #[arg(default = "inner")]
        host: String,
    }
    impl Default for Server {
        fn default() -> Self {
            Self { net: Net { port: 8080, host: "outer".into() } }
        }
    }
    assert_eq!(parse::<Server>("").net, Server::default().net);
    let page = Server::command().help().to_string();
    assert!(page.contains("[default: 8080]") && page.contains("[default: outer]"), "{page}");
}

#[test]
fn a_stray_item_does_not_end_the_options_before_a_subcommand() {
    #[derive(Args, Debug)]
    enum Action {
        Build,
    }
    table! {
        #[command(options_first)]
        { labels: Vec<String>, quiet: bool, #[arg(subcommand)] action: Action }
        "--labels=a b --quiet build" => "UnknownSubcommand",
    }
}

#[test]
fn a_fallback_that_is_named_too_late_has_no_problem_with_its_file() {
    #[derive(Args, Debug, PartialEq)]
    enum Tool {
        #[command(fallback)]
        Run {
            #[arg(config)]
            config: Option<PathBuf>,
            #[arg(positional)]
            target: Option<String>,
        },
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    let line = ["app", "--config", file.path().to_str().unwrap(), "run"];
    let error = Tool::try_parse_from(line).unwrap_err();
    assert_eq!(error.problems().count(), 1, "{error}");
    assert_ne!(error.kind(), argkit::ErrorKind::File, "{error}");
}

#[test]
fn the_groups_of_a_usage_line_stand_as_they_would_in_place() {
    #[derive(Args, Debug, PartialEq)]
    #[command(any_of(a, b))]
    struct Outer {
        a: bool,
        b: bool,
        #[arg(flatten)]
        inner: Inner,
    }
    #[derive(Args, Debug, PartialEq)]
    #[command(one_of(c, d))]
    struct Inner {
        c: bool,
        d: bool,
    }
    #[derive(Args, Debug, PartialEq)]
    #[command(any_of(a, b), one_of(c, d))]
    struct InPlace {
        a: bool,
        b: bool,
        c: bool,
        d: bool,
    }
    assert_eq!(Outer::command().usage(), InPlace::command().usage());
}

#[test]
fn a_whole_name_of_the_fallback_beats_an_abbreviation_above_it() {
    #[derive(Args, Debug, PartialEq)]
    enum Step {
        #[command(fallback)]
        Run {
            #[arg(short)]
            out: Option<u8>,
        },
    }
    #[derive(Args, Debug, PartialEq)]
    #[command(abbreviations, long_only)]
    struct Tool {
        output: Option<u8>,
        outline: Option<u8>,
        #[arg(subcommand)]
        step: Step,
    }
    for line in ["--out 1", "-out=1", "-o 1", "run --out 1"] {
        let step = Step::Run { out: Some(1) };
        assert_eq!(parse::<Tool>(line), Tool { output: None, outline: None, step }, "{line}");
    }
    assert_eq!(parse::<Tool>("--outp 1").output, Some(1));
}

#[test]
fn an_option_in_the_dialect_of_the_fallback_ends_a_list_above_it() {
    #[derive(Args, Debug, PartialEq)]
    enum Step {
        #[command(fallback, slash)]
        Run { out: Option<u8> },
    }
    #[derive(Args, Debug, PartialEq)]
    struct Tool {
        #[arg(arity = 1..)]
        files: Vec<String>,
        #[arg(subcommand)]
        step: Step,
    }
    let tool = parse::<Tool>("--files a /tmp /out:1");
    assert_eq!((tool.files.join(" "), tool.step), ("a /tmp".into(), Step::Run { out: Some(1) }));
    assert_eq!(parse::<Tool>("--files /out").files, ["/out"]);
}
