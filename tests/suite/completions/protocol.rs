//! The question and the answer, to the byte: installed scripts depend on both.

#![allow(dead_code, reason = "Tab builds no value")]

use std::path::PathBuf;

use argkit::{Args, Choice, ErrorKind};

use super::{answer, check};
use crate::{line, program};

#[derive(Choice, Debug)]
enum Level {
    /// Say little.
    ///
    /// Only errors are shown.
    Low,
    High,
}

#[derive(Args, Debug)]
#[command(completions)]
struct Tool {
    /// How much to say.
    level: Vec<Level>,
    #[arg(input_hint = "DIR")]
    cache: Option<PathBuf>,
    #[arg(complete = || ["ok\tA \x1b[1mbold\tone", "two\nlines", "bell\x07", "", "ok", "a b $(c)"])]
    odd: Option<String>,
    #[arg(positional)]
    input: PathBuf,
}

#[test]
fn each_kind_of_line_has_its_form() {
    for (typed, wanted) in [
        ("--l", "word\t--level\tHow much to say.\n"),
        ("--level=", "keep\t--level=\npart\tlow\tSay little.\npart\thigh\t\n"),
        ("", "paths\n"),
        ("--cache=a", "keep\t--cache=\nfolders\n"),
        ("--z", ""),
    ] {
        assert_eq!(answer::<Tool>(typed), wanted, "{typed}");
    }
}

#[test]
fn no_candidate_or_description_can_break_a_line_or_act_on_the_terminal() {
    assert_eq!(answer::<Tool>("--odd "), "word\tok\tA bold\\tone\nword\ta b $(c)\t\n");
    let forged = ["app", "--complete-line", "--level=x\nword\tforged\t,"];
    assert_eq!(Tool::try_parse_from(forged).unwrap_err().to_string(), "");
}

#[test]
fn a_question_with_no_words_is_about_an_empty_one() {
    assert_eq!(line::error::<Tool>("--complete-line").to_string(), "paths\n");
}

#[test]
fn only_the_first_word_can_ask() {
    assert_eq!(line::kinds::<Tool>("a --complete-line"), [ErrorKind::UnknownOption]);
    assert_eq!(line::parse::<Tool>("-- --complete-line").input, PathBuf::from("--complete-line"));
}

#[test]
fn a_program_that_does_not_answer_refuses_the_line() {
    #[derive(Args, Debug)]
    struct Remove {
        #[arg(positional)]
        paths: Vec<PathBuf>,
    }

    assert_eq!(line::kinds::<Remove>("--complete-line a b"), [ErrorKind::UnknownOption]);
}

#[cfg(unix)]
#[test]
fn a_path_need_not_be_utf8() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    let words: [&[u8]; 4] = [b"app", b"--complete-line", b"\xff", b"--cache=caf\xe9/"];
    let answer = Tool::try_parse_from(words.map(OsStr::from_bytes)).unwrap_err();
    assert_eq!(answer.to_string(), "keep\t--cache=\nfolders\n");
}

#[test]
fn the_answer_goes_to_stdout_with_status_0() {
    let output = program::command("file-facts").args(["--complete-line", "c"]).output().unwrap();
    assert_eq!(output.stdout, b"word\tcount\tCount what is in each file.\n");
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

fn never<T>() -> T {
    panic!("Tab ran the program's own code")
}

#[derive(Args, Debug)]
#[command(validate = |_| never::<Result<(), String>>())]
struct Guarded {
    #[arg(parse = |_| never::<Result<u8, String>>())]
    parsed: Option<u8>,
    #[arg(validate = |_| never::<Result<(), String>>(), env = "CHECKED")]
    checked: Option<u8>,
    #[arg(default = never::<u8>())]
    late: u8,
    quiet: bool,
}

#[derive(Args, Debug)]
enum Step {
    Run(Guarded),
    Stop,
}

#[derive(Args, Debug)]
#[command(completions, response_files)]
struct Steps {
    #[arg(config, global)]
    settings: Option<PathBuf>,
    #[arg(subcommand)]
    steps: Vec<Step>,
}

#[test]
fn no_conversion_check_or_default_runs() {
    check::<Steps>(&[
        ("run --parsed 1 --checked=2 --q", "--quiet"),
        ("run --parsed --quiet --l", "--late"),
        ("run --parsed 1 stop r", "run"),
        ("run run s", "stop"),
    ]);
    let answer = line::read::<Steps>(&[("CHECKED", "1")], "--complete-line run run --c");
    assert_eq!(answer.unwrap_err().to_string(), "word\t--checked\t\n");
}

#[test]
fn no_file_is_read() {
    let folder = tempfile::tempdir().unwrap();
    let (words, settings) = (folder.path().join("words"), folder.path().join("settings.toml"));
    std::fs::write(&words, "--quiet").unwrap();
    std::fs::write(&settings, "[run]\nparsed = '1'").unwrap();
    let (words, settings) = (format!("@{}", words.display()), settings.to_str().unwrap());
    let line = ["app", "--complete-line", "--settings", settings, "run", "run", &words, "--q"];
    assert_eq!(Steps::try_parse_from(line).unwrap_err().to_string(), "word\t--quiet\t\n");
}

#[test]
fn any_words_get_an_answer_in_the_same_form() {
    let pieces = [
        "",
        "-",
        "--",
        "=",
        ",",
        "@",
        "é",
        "\t",
        "\n",
        "h",
        "help",
        "run",
        "stop",
        "low",
        "--level",
        "--odd",
        "--cache",
        "--parsed",
        "--quiet",
        "--completions",
        "--complete-line",
    ];
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..3000 {
        let mut words = vec!["app".to_owned(), "--complete-line".to_owned()];
        for _ in 0..random.usize(..5) {
            words.push((0..random.usize(1..4)).map(|_| random.choice(pieces).unwrap()).collect());
        }
        let answers = [Tool::try_parse_from(&words).err(), Steps::try_parse_from(&words).err()];
        for answer in answers.map(Option::unwrap) {
            assert_eq!(answer.kind(), ErrorKind::Version, "{words:?}");
            for (place, line) in answer.to_string().lines().enumerate() {
                match line.split('\t').collect::<Vec<_>>()[..] {
                    ["keep", kept] if place == 0 => {
                        assert!(words.last().unwrap().starts_with(kept))
                    }
                    ["word" | "part", _, _] | ["paths" | "folders"] => {}
                    _ => panic!("{words:?} got the line {line:?}"),
                }
            }
        }
    }
}
