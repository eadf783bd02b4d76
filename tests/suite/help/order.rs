//! Rows in another order than that of the fields.

#![allow(dead_code, reason = "only their pages are drawn")]

use argkit::Args;

use crate::line::{error, parse};

#[derive(Args, Debug)]
struct Shared {
    #[arg(global, order = 1000)]
    last: bool,
    #[arg(order = 0)]
    first: bool,
}

#[derive(Args, Debug)]
struct Tool {
    second: bool,
    #[arg(hidden)]
    unseen: bool,
    third: bool,
    #[arg(flatten)]
    shared: Shared,
    #[arg(subcommand)]
    action: Option<Action>,
}

#[derive(Args, Debug, PartialEq)]
enum Action {
    Build {
        #[arg(positional)]
        from: u8,
        #[arg(positional)]
        to: u8,
        release: bool,
    },
    #[command(flatten)]
    More(More),
    Clean,
}

#[derive(Args, Debug, PartialEq)]
enum More {
    #[command(order = 9)]
    Publish,
    #[command(order = 0)]
    Init,
}

/// The last name on each row.
fn rows<T: Args + std::fmt::Debug>(line: &str) -> String {
    let page = error::<T>(line).to_string();
    let rows = page.lines().filter(|row| row.starts_with("  "));
    let names = rows.filter_map(|row| row.split_whitespace().find(|name| !name.ends_with(',')));
    Vec::from_iter(names).join(" ")
}

#[test]
fn a_rank_moves_a_row_across_flatten() {
    assert_eq!(
        rows::<Tool>("-h"),
        "init build clean publish help --first --second --third --last --help"
    );
    assert_eq!(rows::<Tool>("build -h"), "<FROM> <TO> --release --help --last");
    assert_eq!(rows::<Action>("-h"), "init build clean publish help --help");
}

#[test]
fn documents_have_the_same_order() {
    let command = Tool::command();
    for text in
        [command.markdown().to_string(), command.man().to_string(), command.json().to_string()]
    {
        for names in [["init", "build", "publish"], ["first", "second", "-last"]] {
            assert!(names.map(|name| text.find(name).unwrap()).is_sorted(), "{names:?}:\n{text}");
        }
    }
}

#[test]
fn the_line_is_read_as_before() {
    assert_eq!(
        parse::<Tool>("build 1 2").action,
        Some(Action::Build { from: 1, to: 2, release: false })
    );
    assert_eq!(parse::<Tool>("init").action, Some(Action::More(More::Init)));
}
