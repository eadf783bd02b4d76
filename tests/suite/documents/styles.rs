//! ANSI styles in a program's own texts, and the other escape codes.

use std::process::Command;

use argkit::{Args, Choice, HelpWriter};

use crate::line;

/// One program twice, which differ only in their escape codes.
macro_rules! program {
    ($name:ident, $doc:literal, $help:literal, $word:literal, $heading:literal, $usage:literal, $epilog:expr) => {
        mod $name {
            use super::*;

            #[doc = $doc]
            #[derive(Args, Debug)]
            #[command(name = "tool", completions, usage = $usage, epilog = $epilog)]
            pub struct Tool {
                #[arg(help = $help, heading = $heading, input_hint = $heading)]
                mode: Option<Mode>,
                #[arg(subcommand)]
                action: Option<Action>,
            }

            #[derive(Choice, Debug)]
            pub enum Mode {
                #[doc = $word]
                Fast,
            }

            #[derive(Args, Debug)]
            enum Action {
                #[doc = $doc]
                Run,
            }
        }
    };
}

program! {
    styled,
    "Do \x1b[1m`many` things\x1b[0m, and *well*.\n\n\x1b[4mOpen\n\nstill\x1b[m shut",
    "\x1b[32m-\x1b[39m Choose \x1b[38;2;0;1;0m how \x1b[0m it is done, in words enough to wrap \x1b[0m",
    "Very \x1b[38;5;0mfast",
    "\x1b[1mMode\x1b[0m",
    "\x1b[1mtool\x1b[22m [ARGS]",
    format!("\x1b[1;4mExamples:\x1b[0m\n\x1b[2m\n  tool {OTHERS}\x1b[22m\n\n\x1b[1ma | b\x1b[0m\n-|-\nlong | c")
}

program! {
    bare,
    "Do `many` things, and *well*.\n\nOpen\n\nstill shut",
    "- Choose  how  it is done, in words enough to wrap ",
    "Very fast",
    "Mode",
    "tool [ARGS]",
    "Examples:\n\n  tool abcdefghijk lm\n\na | b\n-|-\nlong | c"
}

/// A letter after each code that is no style: links, a title, moves, C1, and lone ones.
const OTHERS: &str = "\x1b]8;;https://a.org\x1b\\a\x1b]8;;\x07b\x1b[2Jc\x1b[?25ld\u{9b}1;1He\
    \u{9d}0;title\u{9c}f\x1bcg\x1b(Bh\x1bPq#0\x1b\\i\x1b[2 qj\x1b[>4;2mk\x1b l\x7f\x08\r\u{85}m\x1b";

#[test]
fn without_colour_a_page_is_as_if_it_had_no_codes() {
    let (styled, bare) = (styled::Tool::command(), bare::Tool::command());
    for width in 20..=80 {
        assert_eq!(styled.help().width(width).to_string(), bare.help().width(width).to_string());
    }
    assert_eq!(styled.man().to_string(), bare.man().to_string());
    assert_eq!(styled.markdown().to_string(), bare.markdown().to_string());
    assert_eq!(styled.json().to_string(), bare.json().to_string());
    let questions = ["--complete-line --", "--complete-line ''", "--complete-line --mode ''"];
    for typed in ["-h", "--help", "--help mode", "run -h", "--wrong"].into_iter().chain(questions) {
        let (styled, bare) = (line::error::<styled::Tool>(typed), line::error::<bare::Tool>(typed));
        assert_eq!(styled.to_string(), bare.to_string(), "{typed}");
        assert!(
            !bare.to_string().contains(|it| it < '\t' || ('\x0b'..' ').contains(&it)),
            "{typed}"
        );
    }
}

#[test]
fn a_style_is_known_wherever_it_is_the_only_one() {
    #[derive(Args, Debug)]
    struct Styled {
        /// Plain.
        #[arg(help = "\x1b[1mBold\x1b[0m")]
        all: bool,
    }

    #[derive(Args, Debug)]
    #[doc = "\x1b[1mBold\x1b[0m"]
    struct Payload;

    #[derive(Args, Debug)]
    struct Flattens {
        #[arg(flatten)]
        inner: Styled,
    }

    #[derive(Args, Debug)]
    enum Lists {
        Run(Payload),
    }

    #[derive(Args, Debug)]
    struct Chooses {
        mode: styled::Mode,
    }

    assert!(line::error::<Flattens>("-h").to_string().contains("  Bold\n"));
    assert!(line::error::<Lists>("-h").to_string().contains("  Bold\n"));
    assert!(line::error::<Chooses>("--help").to_string().contains(": Very fast\n"));
}

#[derive(Args, Debug)]
#[command(help_with = |_| format!("\x1b[1mOwn\x1b[0m\t{OTHERS}"))]
struct Own;

#[test]
fn a_page_of_the_programs_own_has_no_codes_without_colour() {
    assert_eq!(line::error::<Own>("-h").to_string(), "Own\tabcdefghijk lm\n");
}

#[test]
fn a_help_writer_passes_a_style_on_and_gives_it_no_room() {
    let mut page = String::new();
    HelpWriter::new(&mut page, 40).rows(&[("\x1b[1m-a\x1b[0m", "All."), ("-b", "Both.")]).unwrap();
    assert_eq!(page, "  \x1b[1m-a\x1b[0m  All.\n  -b  Both.\n");

    let mut page = String::new();
    HelpWriter::new(&mut page, 20).paragraph(&format!("{:30}\x1b[1mFar", "")).unwrap();
    assert_eq!(page, "\x1b[1mFar\n");
}

#[test]
fn with_colour_each_style_is_shown_and_ends_with_its_line() {
    // Only a process of its own can be given colour, so this test runs itself as the program.
    if std::env::var_os("IS_THE_PROGRAM").is_some() {
        line::error::<styled::Tool>("--help").print().unwrap();
        line::error::<Own>("--help").exit();
    }
    let mut program = Command::new(std::env::current_exe().unwrap());
    program.args(["--exact", std::thread::current().name().unwrap(), "--nocapture"]);
    program.env("IS_THE_PROGRAM", "1").env("CLICOLOR_FORCE", "1").env_remove("NO_COLOR");
    let page = String::from_utf8(program.output().unwrap().stdout).unwrap();
    for piece in [
        "Do \x1b[1mmany things\x1b[0m, and well.\n",
        "\n\x1b[4mOpen\x1b[0m\n\n\x1b[4mstill\x1b[m shut\n",
        " \x1b[1mtool\x1b[22m [ARGS]\n",
        "Choose  \x1b[38;2;0;1;0mhow\x1b[0m  it",
        "Very \x1b[38;5;0mfast\x1b[0m\n",
        "\n\x1b[1;4mExamples:\x1b[0m\n\n  \x1b[2mtool abcdefghijk lm\x1b[22m\n",
        "\n| \x1b[1ma\x1b[0m    | \x1b[1mb\x1b[0m |\n",
        "\x1b[1mOwn\x1b[0m\tabcdefghijk lm\n",
    ] {
        assert!(page.contains(piece), "{piece:?} is not in {page:?}");
    }
    for code in page.split('\x1b').skip(1) {
        let end = code.trim_start_matches(|it| matches!(it, '[' | '0'..=';'));
        assert!(end.starts_with('m'), "{code:?}");
    }
}
