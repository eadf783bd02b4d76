//! Defaults that a line must hold all the same, alone and in rows of subcommands.

use std::fmt::Debug;

use argkit::{Args, OneOf, Sourced, ToArgs};

use super::{assert_keeps, assert_writes, written};
use crate::line::{parse, read};

#[derive(Args, ToArgs, Debug, PartialEq)]
enum Step<T: Args> {
    Step(T),
}

#[derive(Args, ToArgs, Debug, PartialEq)]
struct Row<T: Args + ToArgs> {
    #[arg(subcommand)]
    steps: Vec<Step<T>>,
}

/// Each set of these words that is accepted is written back: alone, and then all in one row.
#[track_caller]
fn assert_writes_each_set<T: Args + ToArgs + PartialEq + Debug>(words: &str) {
    let words: Vec<&str> = words.split(' ').collect();
    let mut row = String::new();
    for set in 0..1 << words.len() {
        let chosen = (0..words.len()).filter(|place| set >> place & 1 == 1);
        let line = Vec::from_iter(chosen.map(|place| words[place])).join(" ");
        if let Ok(value) = read::<T>(&[], &line) {
            written(&value);
            row += &format!(" step {line}");
        }
    }
    assert!(!row.is_empty());
    written(&parse::<Row<T>>(&row.repeat(8)));
}

#[derive(Args, ToArgs, Debug, PartialEq)]
#[command(one_of(w, h))]
struct Scale {
    #[arg(default = 1)]
    w: u8,
    #[arg(default = 1)]
    h: u8,
}

#[test]
fn each_command_of_a_row_gets_a_member_of_its_group() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Edit {
        Scale(Scale),
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        #[arg(subcommand)]
        edits: Vec<Edit>,
    }
    assert_writes::<Tool>(&[(&"scale --h 1 ".repeat(8), &["scale --w=1"; 8].join(" "))]);
    assert_keeps::<Tool>(&["scale --h=2 scale --w=1 scale --w=2"]);
}

#[test]
fn every_kind_of_relation_is_met() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(any_of(a, b), all_or_none(c, d, e))]
    struct Config {
        #[arg(default = 1, conflicts = quiet)]
        a: u8,
        #[arg(default = 1, requires = c)]
        b: u8,
        #[arg(default = 1)]
        c: u8,
        #[arg(default = 1)]
        d: u8,
        #[arg(default = true)]
        e: bool,
        quiet: bool,
    }
    assert_keeps::<Config>(&["--a=1", "--b=1 --c=1 --d=1 --e --quiet", "--a=1 --no-e"]);
    assert_writes_each_set::<Config>("--a=1 --a=2 --b=1 --c=1 --d=1 --d=2 --e --no-e --quiet");
}

#[test]
fn a_member_that_leaves_another_group_no_way_is_passed_over() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(one_of(a, b), one_of(c, d))]
    struct Config {
        #[arg(default = 1, conflicts = c)]
        a: u8,
        #[arg(default = 1)]
        b: u8,
        #[arg(default = 1)]
        c: u8,
        d: Option<u8>,
    }
    assert_keeps::<Config>(&["--b=1 --c=1", "--a=1 --d=1"]);
    assert_writes_each_set::<Config>("--a=1 --a=2 --b=1 --c=1 --c=2 --d=1");
}

#[test]
fn a_member_whose_word_would_not_give_its_default_is_passed_over() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(one_of(off, fast, jobs, level))]
    struct Config {
        off: bool,
        #[arg(flagged, implicit = 9, default = 1, env)]
        fast: u8,
        #[arg(choices = ["one", "all"], default, env)]
        jobs: String,
        #[arg(default = 1)]
        level: u8,
    }
    assert_keeps::<Config>(&["--level=1", "--fast", "--jobs=all"]);
    assert_writes_each_set::<Config>("--off --fast --jobs=one --level=1");
}

#[test]
fn the_member_that_was_given_is_the_one_written() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(one_of(w, h))]
    struct Config {
        #[arg(default = 1)]
        w: Sourced<u8>,
        #[arg(default = 1)]
        h: Sourced<u8>,
    }
    assert_keeps::<Config>(&["--w=1", "--h=1"]);
}

#[derive(OneOf, ToArgs, Debug, PartialEq)]
enum Format {
    Json,
    Width(u8),
}

#[derive(Args, ToArgs, Debug, PartialEq)]
struct Server {
    #[arg(default = 80)]
    port: u16,
    tls: bool,
    #[arg(flatten)]
    scale: Option<Scale>,
}

#[test]
fn an_optional_group_is_kept_there_by_a_member_that_breaks_nothing() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(flatten)]
        server: Option<Server>,
        #[arg(conflicts = server)]
        local: bool,
        #[arg(flatten, default = Format::Json)]
        format: Format,
        #[arg(conflicts = format)]
        raw: bool,
    }
    assert_keeps::<Config>(&["--h=2 --json", "--w=1 --json", "--local --raw"]);
    assert_writes_each_set::<Config>(
        "--port=80 --port=1 --tls=false --w=1 --h=1 --h=2 --local --json --width=1 --raw",
    );
}

#[test]
fn a_group_with_a_default_has_other_defaults_once_it_is_there() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(flatten, default = Server { port: 443, tls: true, scale: None })]
        server: Server,
        #[arg(requires = server)]
        login: bool,
    }
    assert_keeps::<Config>(&["", "--port=80", "--port=443 --tls --login", "--w=1"]);
    assert_writes_each_set::<Config>("--port=80 --port=443 --tls --h=1 --h=2 --login");
}

#[test]
fn a_variable_is_not_guarded_against_where_that_would_lose_the_default_of_its_group() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Output {
        #[arg(env)]
        columns: Vec<String>,
        #[arg(flagged, implicit = "json", default = "text", env)]
        json: String,
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(env, default = 1)]
        jobs: u8,
        #[arg(flatten, default = Output { columns: Vec::new(), json: "table".into() })]
        output: Output,
    }
    assert_keeps::<Config>(&["--jobs=1", "--jobs=1 --columns=", "--jobs=1 --columns= --json"]);
}

#[test]
fn a_switch_that_is_off_does_not_stand_for_its_group() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Log {
        #[arg(env)]
        quiet: bool,
        #[arg(default = 1)]
        level: u8,
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(flatten)]
        log: Option<Log>,
    }
    assert_keeps::<Config>(&["", "--quiet", "--quiet=false --level=1"]);
}

#[test]
fn a_setting_that_gave_way_gives_way_again() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(conflicts = files)]
        only: Vec<String>,
        #[arg(default = true, conflicts = files, requires = user)]
        sync: bool,
        user: Option<String>,
        #[arg(positional, delimiter = '+')]
        files: Vec<String>,
        #[arg(config, env)]
        config: Option<std::path::PathBuf>,
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    for (setting, files) in [("only = ['a']", "b"), ("sync = true", "")] {
        std::fs::write(&file, setting).unwrap();
        let words = ["--config".into(), file.path().into(), files.into()];
        written(&super::parse_back::<Config>(&words).unwrap());
    }
}

#[test]
fn a_positional_that_is_filled_meets_its_own_relations() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(positional, default = 1, requires = step)]
        from: u8,
        #[arg(positional, default = 9)]
        to: u8,
        #[arg(default = 1)]
        step: u8,
    }
    assert_keeps::<Config>(&["", "--step=1 1 5"]);
    assert_writes_each_set::<Config>("1 5 --step=1");
}

#[test]
fn a_check_that_refuses_the_defaults_does_not_hide_a_group() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(validate = |it: &Config| if it.scale.h > it.low { Ok(()) } else { Err("too low") })]
    struct Config {
        #[arg(default = 1)]
        low: u8,
        #[arg(flatten)]
        scale: Scale,
        #[arg(flatten, prefix = "db-")]
        db: Option<Server>,
    }
    assert_keeps::<Config>(&["--h=2", "--low=0 --w=1"]);
    assert_writes_each_set::<Config>("--low=0 --w=1 --h=1 --h=2 --db-port=80 --db-h=2");
}

#[test]
fn a_fallback_goes_unnamed_where_its_name_would_conflict() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Mode {
        #[command(fallback)]
        Serve,
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(conflicts = mode)]
        idle: bool,
        #[arg(requires = mode)]
        busy: bool,
        #[arg(subcommand)]
        mode: Option<Mode>,
    }
    assert_keeps::<Config>(&["serve", "--idle", "--busy serve"]);
}

#[test]
fn a_default_subcommand_is_left_out_where_it_would_conflict() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(conflicts = step)]
        idle: bool,
        #[arg(subcommand, default = Step::Step(Scale { w: 2, h: 2 }))]
        step: Step<Scale>,
    }
    assert_keeps::<Config>(&["--idle", "step --h=2"]);
    let error = Config { idle: true, ..parse("step --h=2") }.to_args().unwrap_err();
    assert!(error.to_string().contains("cannot be used with a subcommand"));
}

#[test]
fn a_field_that_cannot_be_written_gets_its_value_from_the_right_condition() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        user: Option<String>,
        #[arg(env, default = 1)]
        jobs: u8,
        #[arg(env, default = true, conflicts = port)]
        local: bool,
        #[arg(env, requires = user, default = 80, default_if(jobs, 81), default_if(local, 82))]
        port: u16,
    }
    assert_keeps::<Config>(&["", "--local", "--jobs=1 --local", "--user=a --jobs=1 --port=80"]);
    assert_writes_each_set::<Config>("--user=a --jobs=1 --jobs=2 --local --no-local --port=82");

    let error = Config { port: 1, ..parse("") }.to_args().unwrap_err();
    assert!(error.to_string().contains("requires"), "{error}");
}

#[test]
fn the_member_of_a_group_is_one_that_leaves_a_conditional_default_right() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(one_of(w, h))]
    struct Config {
        #[arg(default = 1)]
        w: u8,
        #[arg(default = 1)]
        h: u8,
        #[arg(default_if(w, 2))]
        step: Option<u8>,
        #[arg(default = 7)]
        key: u8,
        #[arg(conflicts = key, default = 0, default_if(key, 3), default_if(step = "2", 4))]
        rounds: u8,
    }
    assert_keeps::<Config>(&["--h=1", "--h=2 --step=3"]);
    assert_writes_each_set::<Config>("--w=1 --h=1 --step=2 --key=7 --key=8 --rounds=3");
}

#[test]
fn a_group_is_not_opened_by_a_member_of_a_group_inside_that_must_keep_its_default() {
    #[derive(Args, ToArgs, PartialEq, Debug)]
    struct Tool {
        #[arg(flatten)]
        outer: Option<Outer>,
    }
    #[derive(Args, ToArgs, PartialEq, Debug)]
    #[command(defaults)]
    struct Outer {
        #[arg(flatten)]
        inner: Inner,
        name: Option<String>,
        #[arg(default_if(name, 1))]
        level: Option<u8>,
    }
    #[derive(Args, ToArgs, PartialEq, Debug)]
    struct Inner {
        #[arg(env)]
        tags: Vec<String>,
        #[arg(env, flagged, implicit = 7, default = 2)]
        fast: u8,
    }
    impl Default for Outer {
        fn default() -> Self {
            Self { inner: Inner { tags: Vec::new(), fast: 3 }, name: None, level: None }
        }
    }

    for line in ["--level 5", "--name a", "--name a --level 5", "--fast", "--tags a --level 5"] {
        written(&parse::<Tool>(line));
    }
}

#[test]
fn a_default_that_a_subcommand_conflicts_with_is_passed_over() {
    #[derive(Args, ToArgs, PartialEq, Debug)]
    struct Tool {
        #[arg(flatten)]
        size: Option<Size>,
        #[arg(subcommand)]
        steps: Vec<Step>,
    }
    #[derive(Args, ToArgs, PartialEq, Debug)]
    struct Size {
        #[arg(global, default = 1)]
        width: u8,
        #[arg(global, default = 1)]
        height: u8,
    }
    #[derive(Args, ToArgs, PartialEq, Debug)]
    enum Step {
        Fit {
            #[arg(conflicts = "--width")]
            wide: bool,
        },
    }
    assert_keeps::<Tool>(&["--width=1 fit", "--height=1 fit --wide", "--height=2 fit fit --wide"]);
}

#[test]
fn an_option_is_passed_over_if_it_requires_a_global_that_the_value_lacks() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Run {
            #[arg(requires = "--host", default_if(tags, 80))]
            port: Option<u8>,
            tags: Vec<String>,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(global)]
        host: Option<String>,
        #[arg(subcommand)]
        step: Step,
    }
    assert_keeps::<Config>(&["run --tags=", "--host=a run --port=1"]);
}
