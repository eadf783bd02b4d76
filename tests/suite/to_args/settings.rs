//! Words that left no trace in the value, but kept a settings file out of it.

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
    let all = "--ask=false --no-trace --json=false --strict=false";
    assert_writes::<Config>(&[
        ("ask = true", "--ask=false", all),
        ("trace = true", "--no-trace", all),
        ("json = true", "--json=false", all),
        ("strict = true", "--strict=false", all),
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
        ("user = 'a'", "--jobs=1", "--jobs=1 --no-trace"),
        ("file = 'a'", "--jobs=1", "--jobs=1 --no-trace"),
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
            cores: Vec<u8>,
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
    assert_writes::<Config>(&[("[run]\ncores = [2]", "run --jobs=1", "run --jobs=1")]);
}
