//! A spelling that a tip quotes is one that parses.

#![allow(dead_code, reason = "only whether a line parses is looked at")]

use std::fmt::Debug;

use argkit::{Args, Choice};

use super::tool::Pack;
use crate::line::{error, parse};

#[derive(Args, Debug)]
struct Plain {
    #[arg("--input-file", "-fin")]
    input_file: Option<String>,
    #[arg(short)]
    centre: Vec<f64>,
    #[arg(delimiter = ':')]
    path: Vec<String>,
    #[arg(negatable)]
    quiet: bool,
    shades: Vec<Shade>,
    #[arg(positional)]
    file: Option<String>,
}

#[derive(Choice, Debug)]
enum Shade {
    Light,
    DarkGrey,
}

#[derive(Args, Debug)]
#[command(slash)]
struct Slashed {
    output: Option<String>,
    sizes: Vec<u8>,
}

#[derive(Args, Debug)]
#[command(long_only, assign = ":")]
struct OneDash {
    output: Option<String>,
    sizes: Vec<u8>,
}

#[derive(Args, Debug)]
#[command(getopt)]
struct Getopt {
    #[arg("-s")]
    sizes: Vec<u8>,
    #[arg(repeat = error, "-w")]
    widths: Vec<u8>,
}

/// Puts what the tip for each wrong line quotes in place of the `{}` of its pattern, and parses that.
#[track_caller]
fn follow<T: Args + Debug>(cases: &[(&str, &str, &str)]) {
    for (line, wanted, pattern) in cases {
        let text = error::<T>(line).to_string();
        let tip = text.lines().find(|line| line.starts_with("  tip: "));
        let spelling = tip.and_then(|tip| tip.split('\'').nth(1));
        assert_eq!(spelling, Some(*wanted), "`{line}`:\n{text}");
        parse::<T>(&pattern.replace("{}", wanted.trim_start_matches("pack ")));
    }
}

#[test]
fn for_a_misspelt_name() {
    follow::<Plain>(&[
        ("--quite", "--quiet", "{}"),
        ("--QUIET", "--quiet", "{}"),
        ("--no-quite", "--no-quiet", "{}"),
        ("--center 1,2", "--centre", "{} 1,2"),
        ("--input a", "--input-file", "{} a"),
        ("--input_file=a", "--input-file", "{}=a"),
    ]);
}

#[test]
fn for_the_wrong_number_of_dashes() {
    follow::<Plain>(&[
        ("-quiet", "--quiet", "{}"),
        ("---quiet", "--quiet", "{}"),
        ("--fin a", "-fin", "{} a"),
        ("--c 1", "-c", "{} 1"),
    ]);
    follow::<Pack>(&[
        ("verbose", "--verbose", "{} check"),
        ("--check", "check", "{}"),
        ("-jobs 2 check", "--jobs", "{} 2 check"),
    ]);
}

#[test]
fn for_a_value() {
    follow::<Plain>(&[
        ("--shades ligth", "light", "--shades {}"),
        ("--shades light,dark-gray", "dark-grey", "--shades light,{}"),
        ("--input-file --odd", "--input-file=--odd", "{}"),
        ("-fin --quiet", "--input-file=--quiet", "{}"),
        ("--odd", "--", "{} --odd"),
    ]);
}

#[test]
fn for_a_vector_that_is_given_twice() {
    follow::<Plain>(&[
        ("-c -1 -c 2,3", "--centre=-1,2,3", "{}"),
        ("--path a --path b", "--path=a:b", "{}"),
    ]);
}

#[test]
fn for_a_subcommand_and_its_options() {
    follow::<Pack>(&[
        ("chekc", "check", "{}"),
        ("index --from 1", "pack index repair --from 1", "{}"),
        ("check --json", "pack create --json", "{} a b"),
        ("check --jobs 2", "pack --jobs 2", "{} check"),
    ]);
}

#[test]
fn in_the_spelling_of_a_dialect() {
    follow::<Slashed>(&[
        ("--ouptut a", "/output", "{} a"),
        ("/output /sizes", "/output:/sizes", "{}"),
        ("/sizes:1 /sizes:2", "/sizes:1,2", "{}"),
    ]);
    follow::<OneDash>(&[
        ("-ouptut a", "-output", "{} a"),
        ("-sizes 1 -sizes 2", "-sizes:1,2", "{}"),
    ]);
    follow::<Getopt>(&[("-w 1 -w 2", "-w1,2", "{}")]);
}

#[test]
fn nothing_hidden_is_suggested() {
    for line in ["--unseen-swich", "unseen-comand", "--unseen-option", "create -l unsen"] {
        let text = error::<Pack>(line).to_string();
        assert!(
            !text.lines().any(|line| line.contains("tip:") && line.contains("unseen")),
            "{text}"
        );
    }
}

#[test]
fn no_error_shows_an_alias() {
    #[derive(Args, Debug)]
    #[command(abbreviations)]
    #[expect(dead_code, reason = "only its errors are read")]
    struct Paint {
        #[arg(negatable, alias = "--colour", alias = "--tinted")]
        color: bool,
        count: bool,
        title: bool,
    }
    let text = |line| error::<Paint>(line).to_string();
    assert!(text("--co").contains("it could be '--color' or '--count'\n"), "{}", text("--co"));
    assert!(text("--ti").contains("it could be '--color' or '--title'\n"), "{}", text("--ti"));
    assert!(!text("--no-tintde").contains("tinted"), "{}", text("--no-tintde"));
}
