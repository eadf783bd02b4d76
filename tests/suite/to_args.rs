//! A value back to words, and words to a shell line.

mod commands;
mod constants;
mod endings;
mod fields;
mod habits;
mod items;
mod lines;
mod parses;
mod refusals;
mod relations;
mod settings;
mod shell;
mod values;

use std::ffi::OsString;
use std::fmt::Debug;

use argkit::{Args, ToArgs};

use crate::line::parse;

fn parse_back<T: Args>(words: &[OsString]) -> Result<T, argkit::Error> {
    let words = ["app".into()].into_iter().chain(words.iter().cloned());
    T::parser().env([("", ""); 0]).try_parse_from(words)
}

/// The words of a value, which are checked to give it back.
#[track_caller]
fn written<T: Args + ToArgs + PartialEq + Debug>(value: &T) -> String {
    let words = value.to_args().unwrap_or_else(|error| panic!("{value:?}: {error}"));
    assert_eq!(&parse_back::<T>(&words).unwrap(), value, "{words:?}");
    argkit::shell_line(words).unwrap()
}

/// Each line is written back as the one beside it.
#[track_caller]
fn assert_writes<T: Args + ToArgs + PartialEq + Debug>(table: &[(&str, &str)]) {
    for (line, expected) in table {
        assert_eq!(written(&parse::<T>(line)), *expected, "{line}");
    }
}

/// Each line is written back as it is.
#[track_caller]
fn assert_keeps<T: Args + ToArgs + PartialEq + Debug>(lines: &[&str]) {
    lines.iter().for_each(|line| assert_writes::<T>(&[(line, line)]));
}
