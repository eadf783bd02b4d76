//! Lines that people mistype. None runs with another meaning, and what is said of each is true.

// The fields are read through `Debug`.
#![allow(dead_code)]

mod dashes;
mod lists;
mod secrets;
mod settings;
mod subcommands;
mod tips;
mod usage;

use std::fmt::Debug;

use argkit::{Args, Error, ErrorKind};

use crate::line::read;

/// Fails with every row that does not hold, and what came of its line.
#[track_caller]
fn each<T: Args + Debug, Row>(
    rows: impl IntoIterator<Item = (impl AsRef<str>, Row)>,
    holds: impl Fn(&Result<T, Error>, &Row) -> bool,
) {
    let mut failures = String::new();
    for (line, row) in rows {
        let (line, result) = (line.as_ref(), read::<T>(&[], line.as_ref()));
        if !holds(&result, &row) {
            let came = result.map_or_else(|error| said(&error), |value| format!("{value:?}"));
            failures += &format!("\n`{line}` gave: {came}");
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

/// The problems and their tips, without the usage.
fn said(error: &Error) -> String {
    error.to_string().split("\n\n").next().unwrap_or_default().to_owned()
}

/// What the first tip has in its last quotes.
fn spelling(error: &Error) -> Option<String> {
    let text = said(error);
    let tip = text.lines().find_map(|line| line.trim_start().strip_prefix("tip: "))?;
    tip.rsplit('\'').nth(1).map(String::from)
}

/// Each row is a slip and the line that was meant, with what the tip spells in braces.
#[track_caller]
fn mended<T: Args + Debug>(kind: ErrorKind, rows: &[(&str, &str)]) {
    each::<T, _>(rows.iter().copied(), |result, meant| {
        let tip = meant.split(['{', '}']).nth(1).expect("the row has braces");
        let line = meant.replace(['{', '}'], "");
        crate::line::parse::<T>(line.strip_prefix("app ").unwrap_or(&line));
        result.as_ref().is_err_and(|it| it.kind() == kind && spelling(it).as_deref() == Some(tip))
    });
}

/// Each row is a line, and a part of its value as `Debug` shows it.
#[track_caller]
fn means<T: Args + Debug>(rows: &[(&str, &str)]) {
    each::<T, _>(rows.iter().copied(), |result, part| {
        result.as_ref().is_ok_and(|value| format!("{value:?}").contains(part))
    });
}

/// Each row is a wrong line, and a part of what is said of it.
#[track_caller]
fn says<T: Args + Debug>(rows: &[(&str, &str)]) {
    each::<T, _>(rows.iter().copied(), |result, part| {
        result.as_ref().is_err_and(|error| error.exit_code() == 2 && said(error).contains(part))
    });
}
