//! A settings file is read again with the words, which must keep it out of the value or rely on it.

use std::ffi::OsString;
use std::fmt::Debug;
use std::path::PathBuf;

use argkit::{Args, OneOf, ToArgs};

use super::{parse_back, written};

#[derive(Args, ToArgs, Debug, PartialEq)]
struct Tool<T: Args + ToArgs> {
    #[arg(config)]
    config: Option<PathBuf>,
    #[arg(flatten)]
    rest: T,
}

/// With each file, the line beside it is written back as the last of the three, after `--config`.
#[track_caller]
fn assert_writes<T: Args + ToArgs + PartialEq + Debug>(table: &[(&str, &str, &str)]) {
    let file = tempfile::NamedTempFile::new().unwrap();
    let config = format!("--config={}", file.path().display());
    for (settings, line, expected) in table {
        std::fs::write(&file, settings).unwrap();
        let words = [&*config].into_iter().chain(line.split_whitespace()).map(OsString::from);
        let words = written(&parse_back::<Tool<T>>(&Vec::from_iter(words)).unwrap());
        let rest = words.split_once(' ').map_or("", |(_, rest)| rest);
        assert_eq!(rest, *expected, "{settings}");
    }
}

#[derive(Args, ToArgs, Debug, Default, PartialEq)]
struct Log {
    #[arg(negatable)]
    trace: bool,
    file: Option<String>,
}

#[test]
fn a_switch_is_turned_off_to_keep_its_group_shut() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(flatten)]
        log: Option<Log>,
        #[arg(default = 1)]
        jobs: u8,
    }
    assert_writes::<Config>(&[
        ("trace = true", "--no-trace", "--no-trace"),
        ("trace = true\njobs = 2", "--no-trace --jobs=1", "--jobs=1 --no-trace"),
        ("trace = [[true]]", "--no-trace", "--no-trace"),
        ("trace = true", "", "--trace"),
        ("trace = false", "--no-trace", ""),
    ]);
}

#[test]
fn so_is_one_in_any_kind_of_group() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Login {
        ask: bool,
        user: String,
        #[arg(default = true)]
        cache: bool,
        pager: Option<bool>,
        #[arg(flatten)]
        log: Option<Log>,
    }
    #[derive(OneOf, ToArgs, Debug, PartialEq)]
    enum Format {
        Json,
        Width(u8),
    }
    #[derive(Args, ToArgs, Debug, Default, PartialEq)]
    struct Check {
        strict: bool,
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(flatten)]
        login: Option<Login>,
        #[arg(flatten)]
        format: Option<Format>,
        #[arg(flatten, default)]
        check: Check,
    }
    assert_writes::<Config>(&[
        ("ask = true", "--ask=false", "--ask=false"),
        ("trace = true", "--no-trace", "--no-trace"),
        ("json = true", "--json=false", "--json=false"),
        ("strict = true", "--strict=false", "--strict=false"),
        (
            "trace = true",
            "--no-trace --user=a --width=2 --strict",
            "--user=a --width=2 --strict --no-trace",
        ),
    ]);
}

#[test]
fn so_is_one_in_a_subcommand() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Run {
            #[arg(flatten)]
            log: Option<Log>,
            #[arg(positional)]
            name: String,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(subcommand)]
        step: Step,
    }
    let line = "run --no-trace -- -a";
    assert_writes::<Config>(&[("[run]\ntrace = true", line, line)]);
}

#[test]
fn a_default_is_written_for_a_setting_to_give_way_to() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(default = 1, conflicts = [user, log])]
        jobs: u8,
        user: Option<String>,
        #[arg(flatten)]
        log: Option<Log>,
    }
    assert_writes::<Config>(&[
        ("user = 'a'", "--jobs=1", "--jobs=1"),
        ("file = 'a'", "--jobs=1", "--jobs=1"),
        ("user = 'a'", "", "--user=a"),
    ]);
}

#[test]
fn a_list_that_would_call_for_a_global_is_left_out_beside_such_a_default() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Run {
            #[arg(env = "ARGKIT_UNSET_JOBS", default = 1)]
            jobs: u8,
            #[arg(overrides = jobs)]
            cores: Option<u8>,
            #[arg(env = "ARGKIT_UNSET_TAGS", requires = "--trace")]
            tags: Vec<u8>,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(global, negatable)]
        trace: bool,
        #[arg(subcommand)]
        step: Step,
    }
    assert_writes::<Config>(&[("[run]\ncores = 2", "run --jobs=1", "run --jobs=1")]);
}

#[test]
fn a_setting_is_not_hidden_where_it_must_give_way_and_take_another_with_it() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(all_or_none(trace, level))]
    struct Config {
        #[arg(negatable, env = "ARGKIT_UNSET_TRACE", conflicts = name)]
        trace: bool,
        #[arg(flagged, implicit = 7, default = 1)]
        level: u8,
        #[arg(positional)]
        name: Option<String>,
    }
    assert_writes::<Config>(&[
        ("trace = true\nlevel = true", "a", "a"),
        ("level = false", "", "--no-trace"),
    ]);
}

#[test]
fn a_value_that_has_no_words_is_left_to_the_file() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(any_of(jobs, names))]
    struct Config {
        #[arg(default = 1, conflicts = names)]
        jobs: u8,
        #[arg(requires = width)]
        names: Vec<String>,
        #[arg(default = 80)]
        width: u8,
    }
    assert_writes::<Config>(&[
        ("names = ['Doe, Jane']", "--width=80", "--width=80"),
        ("names = ['Doe, Jane']", "--jobs=1", "--jobs=1"),
        ("names = ['Jane']", "--width=80", "--names=Jane --width=80"),
    ]);
}

#[test]
fn so_is_one_whose_words_have_no_place_on_the_line() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        #[command(fallback)]
        Run {
            jobs: u8,
            #[arg(positional)]
            name: Option<String>,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(subcommand)]
        step: Step,
        #[arg(last)]
        words: Vec<String>,
    }
    assert_writes::<Config>(&[("[run]\njobs = 2", "-- a", "-- a")]);
}

#[test]
fn a_global_is_not_written_where_its_setting_gives_way_to_a_subcommand() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Run {
            #[arg(conflicts = "--jobs")]
            serial: bool,
            #[arg(default = 1, conflicts = "--user")]
            uid: u8,
            #[arg(conflicts = "--hosts")]
            host: Option<String>,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(global, default = 1)]
        jobs: u8,
        #[arg(global)]
        user: Option<String>,
        #[arg(global, arity = 1..)]
        hosts: Vec<String>,
        #[arg(subcommand)]
        step: Step,
    }
    assert_writes::<Config>(&[
        ("jobs = 2", "run --serial", "run --serial"),
        ("[run]\njobs = 2", "run --jobs=1", "--jobs=1 run"),
        ("user = 'a'", "run --uid=1", "run --uid=1"),
        ("hosts = ['a']\n[run]\nhost = 'b'", "run --host=c", "run --host=c"),
    ]);
}

#[test]
fn a_setting_is_hidden_by_its_own_word_before_a_rival_is_tried() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(all_or_none(level, tags))]
    struct Config {
        #[arg(flagged, implicit = 7, default = 1)]
        level: u8,
        #[arg(conflicts = [jobs, user])]
        tags: Vec<String>,
        #[arg(default = 1)]
        jobs: u8,
        #[arg(default = 1, conflicts = user)]
        uid: u8,
        user: Option<String>,
    }
    assert_writes::<Config>(&[("jobs = 2", "", "--jobs=2"), ("user = 'a'", "--uid=1", "--uid=1")]);
}

#[test]
fn a_line_that_relies_on_a_file_still_parts_two_rivals_in_it() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        #[command(fallback)]
        Run {
            target: String,
            #[arg(positional)]
            name: Option<String>,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        user: Option<String>,
        #[arg(conflicts = user)]
        uid: Option<u8>,
        #[arg(subcommand)]
        step: Step,
        #[arg(last)]
        args: Vec<String>,
    }
    let file = "user = 'a'\nuid = 1\n[run]\ntarget = 't'";
    assert_writes::<Config>(&[
        (file, "--user=b -- x", "--user=b -- x"),
        (file, "--uid=2 -- x", "--uid=2 -- x"),
    ]);
}

#[test]
fn a_group_is_opened_by_a_member_that_leaves_the_default_of_an_inner_one() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Style {
        #[arg(flagged, implicit = "json", env, default = "text")]
        format: String,
        #[arg(default = 1)]
        indent: u8,
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Output {
        quiet: bool,
        #[arg(flatten, default = Style { format: "table".into(), indent: 4 })]
        style: Style,
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(any_of(output, check))]
    struct Config {
        #[arg(flatten)]
        output: Option<Output>,
        check: bool,
    }
    assert_writes::<Config>(&[("quiet = true", "", "--quiet")]);
}

#[test]
fn a_global_does_not_hide_its_setting_where_a_group_below_needs_its_rival() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Limits {
        #[arg(default = 1, conflicts = "--profile")]
        jobs: u8,
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Run {
            #[arg(flatten, default = Limits { jobs: 2 })]
            limits: Limits,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(global, default = "dev")]
        profile: String,
        #[arg(subcommand)]
        step: Step,
    }
    assert_writes::<Config>(&[("profile = 'ci'", "run --jobs=3", "run --jobs=3")]);
}

#[test]
fn a_global_at_its_default_keeps_out_a_setting_of_its_rival_below() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Run {
            #[arg(conflicts = "--profile")]
            jobs: Option<u8>,
            #[arg(flagged, implicit = "json", default = "text", conflicts = "--profile")]
            format: String,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(global, default = "dev")]
        profile: String,
        #[arg(subcommand)]
        step: Step,
    }
    assert_writes::<Config>(&[
        ("run.jobs = 2", "--profile=dev run", "--profile=dev run"),
        ("run.format = true", "--profile=dev run", "--profile=dev run"),
        ("run.jobs = 2", "run", "run --jobs=2"),
    ]);
}

#[test]
fn a_global_makes_way_for_the_one_word_that_beats_a_default_if() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Run {
            #[arg(conflicts = "--tags", default_if(fast, "warm"))]
            tone: Option<String>,
            #[arg(flagged, implicit = 7, default = 1)]
            fast: u8,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(global)]
        tags: Vec<String>,
        #[arg(subcommand)]
        step: Step,
    }
    assert_writes::<Config>(&[("tags = ['a']", "run --tone=cold", "run --tone=cold")]);
}

#[test]
fn a_default_if_is_minded_where_a_subcommand_calls_for_its_field() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    enum Step {
        Run {
            #[arg(flagged, implicit = 7, requires = "--pager", default = 1)]
            fast: u8,
        },
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(default = 1, default_if(pager, 2))]
        width: u8,
        #[arg(global)]
        pager: Option<Option<String>>,
        #[arg(subcommand)]
        step: Step,
    }
    let line = "--width=3 --pager run";
    assert_writes::<Config>(&[("[run]\nfast = true", line, "--width=3 --pager run --fast")]);
}
