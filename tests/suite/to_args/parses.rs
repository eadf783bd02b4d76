//! How often the words are parsed does not depend on how many there are.

use std::cell::Cell;

use argkit::{Args, ToArgs};

use crate::line::parse;

thread_local!(static PARSES: Cell<usize> = const { Cell::new(0) });

/// For a required option of the program, which every line starts with.
fn count(text: &str) -> Result<String, String> {
    PARSES.set(PARSES.get() + 1);
    Ok(text.to_owned())
}

#[derive(Args, ToArgs, PartialEq)]
#[command(one_of(w, h))]
struct Scale {
    #[arg(default = 1)]
    w: u8,
    #[arg(default = 1)]
    h: u8,
}

#[derive(Args, ToArgs, PartialEq)]
#[command(validate = |it: &Span| if it.low < it.high { Ok(()) } else { Err("too low") })]
struct Span {
    #[arg(default)]
    low: u8,
    #[arg(default)]
    high: u8,
}

#[derive(Args, ToArgs, PartialEq)]
enum Step {
    Scale(Scale),
    Span(Span),
    Crop {
        #[arg(flatten)]
        scale: Option<Scale>,
    },
}

#[derive(Args, ToArgs, PartialEq)]
struct Tool {
    #[arg(parse = count)]
    name: String,
    #[arg(skip)]
    cache: u8,
    #[arg(subcommand)]
    steps: Vec<Step>,
}

/// Whether it can be written, and after how many parses.
fn parses(tool: &Tool) -> (bool, usize) {
    PARSES.set(0);
    (tool.to_args().is_ok(), PARSES.get())
}

#[test]
fn a_row_takes_as_many_parses_as_one_of_its_commands() {
    let rows = [
        ("scale --h 1 scale --h 2 crop", 3),
        ("crop --h 2 crop --h 1", 4),
        ("span --high 1 span --low 1 --high 2", 3),
    ];
    for (steps, expected) in rows {
        for times in [1, 200] {
            let mut tool: Tool = parse(&format!("--name a {}", format!("{steps} ").repeat(times)));
            assert_eq!(parses(&tool), (true, expected), "{steps}");
            tool.cache = 1;
            let (is_written, count) = parses(&tool);
            assert!(!is_written && count <= expected + 2, "{steps}: {count}");
        }
    }
}
