//! The words of each sort of field.

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;

use argkit::{Args, Choice, Sourced, ToArgs};

use super::{assert_keeps, assert_writes, written};
use crate::line::{parse, read};
use crate::loose::not_unicode;

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
enum Level {
    Low,
    VeryHigh,
}

#[test]
fn what_equals_its_default_is_left_out() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(default = 1 + 1)]
        count: u32,
        #[arg(default = "out.txt")]
        output: PathBuf,
        #[arg(default = Level::Low)]
        level: Level,
        #[arg(default = [1, 2])]
        list: Vec<u8>,
        #[arg(default = true)]
        cache: bool,
        quiet: bool,
        name: Option<String>,
    }
    assert_writes::<Config>(&[
        ("--count 2 --output out.txt --level low --list 1,2 --cache --quiet=no", ""),
        ("--count 0x10 --level very-high", "--count=16 --level=very-high"),
    ]);
    assert_keeps::<Config>(&["--list=", "--no-cache --quiet", "--name=", "--name=--"]);
}

#[test]
fn a_default_that_its_own_field_refuses_is_replaced() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(default = "auto", parse = str::parse::<u8>)]
        jobs: u8,
        quiet: bool,
    }
    assert_keeps::<Config>(&["--jobs=2", "--jobs=2 --quiet"]);
}

#[test]
fn every_shape_has_its_words() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        color: Option<Option<Level>>,
        #[arg(implicit = 3)]
        depth: Option<u8>,
        #[arg(flagged, stackable)]
        verbose: u8,
        #[arg(flagged)]
        tls: Option<bool>,
        maybe: Option<Vec<i8>>,
        pair: Option<(String, f64)>,
        #[arg(stackable)]
        point: Vec<[i8; 2]>,
        map: BTreeMap<String, String>,
        set: HashSet<u8>,
        #[arg(delimiter = ':', stackable)]
        path: Vec<String>,
        #[arg(radix = 16)]
        mask: Option<u32>,
        #[arg(flagged, implicit = Level::VeryHigh)]
        high: Option<Level>,
    }
    assert_keeps::<Config>(&[
        "--color",
        "--color=low",
        "--verbose --verbose",
        "--tls",
        "--no-tls",
        "--maybe=",
        "--maybe=-1,2",
        "--pair=,-inf",
        "--point=0,1 --point=-2,3",
        "--map=a=b=c,d=",
        "--set=1,2,3",
        "--path=a,b --path=c",
        "--path=a::b",
        "--mask=ff",
        "--high",
    ]);
    assert_writes::<Config>(&[("--depth", "--depth=3")]);
}

#[test]
fn a_short_name_is_spelled_so_that_its_value_survives() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg("-o")]
        output: Option<String>,
        #[arg("-c")]
        color: Option<Option<String>>,
        #[arg("-fin", "-i")]
        input: Option<String>,
    }
    assert_keeps::<Config>(&["-o x", "-o ''", "-o=-x", "-o -5", "-c=x", "-c==", "-fin=-"]);
    assert_writes::<Config>(&[("-o==x", "-o '=x'")]);
}

#[test]
fn values_that_are_separate_words_do_not_take_a_positional() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(arity = 2)]
        two: Option<[String; 2]>,
        #[arg(arity = 1..)]
        many: Vec<String>,
        #[arg(arity = 2..=3, stackable)]
        some: Vec<Vec<u8>>,
        #[arg(positional)]
        file: Option<String>,
    }
    assert_keeps::<Config>(&[
        "--two a,b c file",
        "--two=-a b",
        "file --many a b",
        "--many a -- -file",
        "--some 1 2 3 --some 4 5",
    ]);
}

#[test]
fn an_earlier_positional_is_written_for_the_sake_of_a_later_one() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(positional, default = 1)]
        from: i32,
        #[arg(positional, default = 9)]
        to: i32,
    }
    assert_writes::<Config>(&[("1 9", ""), ("-2 9", "-2"), ("1 5", "1 5")]);
}

#[test]
fn rest_and_unknown_keep_their_words() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Run {
        quiet: bool,
        #[arg(positional)]
        program: String,
        #[arg(rest)]
        words: Vec<String>,
    }
    assert_keeps::<Run>(&["--quiet ls --quiet -- a", "ls -- -- a", "-- -ls -- a"]);

    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Wrapper {
        quiet: bool,
        #[arg(positional)]
        file: Option<String>,
        #[arg(unknown)]
        others: Vec<String>,
    }
    assert_keeps::<Wrapper>(&["--x -y", "--x file spare --y", "--x -- file --quiet"]);
}

#[test]
fn sourced_values_keep_their_order_and_stay_given() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Find {
        #[arg(stackable)]
        name: Vec<Sourced<String>>,
        #[arg(stackable)]
        not: Vec<Sourced<String>>,
        #[arg(default = 3)]
        depth: Sourced<u8>,
        #[arg(positional)]
        roots: Vec<Sourced<String>>,
    }
    assert_keeps::<Find>(&["", "--depth=3", "--not=a x --name=b --depth=1 y --not=c"]);
}

#[test]
fn a_field_that_a_variable_could_change_is_spelled_out() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(env, default = 80)]
        port: u16,
        #[arg(env)]
        debug: bool,
        #[arg(env)]
        hosts: Vec<String>,
        #[arg(env)]
        user: Option<String>,
        #[arg(env, default = 1, conflicts = user)]
        uid: u8,
    }
    let line = written(&parse::<Config>(""));
    assert_eq!(line, "--port=80 --debug=false --hosts= --uid=1");
    let inherited = [("PORT", "1"), ("DEBUG", "1"), ("HOSTS", "a"), ("UID", "2")];
    assert_eq!(read::<Config>(&inherited, &line).unwrap(), parse(""));
    assert_writes::<Config>(&[("--user a", "--port=80 --debug=false --hosts= --user=a")]);
}

#[test]
fn a_path_that_is_not_unicode_is_kept() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        paths: Vec<PathBuf>,
    }
    let words = Config { paths: vec!["a".into(), not_unicode("b").into()] }.to_args().unwrap();
    assert_eq!(words, [not_unicode("--paths=a,b")]);
}

#[test]
fn a_nan_is_written_although_it_equals_nothing() {
    #[derive(Args, ToArgs, PartialEq)]
    struct Config {
        ratio: f64,
    }
    assert_eq!(Config { ratio: f64::NAN }.to_args().unwrap(), ["--ratio=NaN"]);
}

#[test]
fn a_constant_with_no_display_is_found_by_comparing() {
    #[derive(Debug, Default, PartialEq)]
    enum Speed {
        #[default]
        Slow,
        Fast,
    }
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(flagged, implicit = Speed::Fast, default)]
        read_fast: Speed,
        #[arg(flagged, implicit = Speed::Fast, default)]
        write_fast: Speed,
    }
    assert_keeps::<Config>(&["", "--write-fast", "--read-fast --write-fast"]);
}

#[test]
fn an_optional_positional_is_written_though_the_list_after_it_starts_alike() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(positional, default = "main")]
        branch: String,
        #[arg(positional, required)]
        files: Vec<String>,
    }
    assert_keeps::<Config>(&["a", "a a", "a a b", "main main b", "main a b"]);
}
