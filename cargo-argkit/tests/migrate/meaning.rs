//! Each fixture, built before and after, reads a line alike.

use std::collections::BTreeSet;
use std::fmt::Debug;

use clap::error::ErrorKind::{ArgumentConflict, MissingRequiredArgument, ValueValidation};

const LINES: usize = 8_000;

/// A module for each side of a fixture.
macro_rules! twins {
    ($($name:ident)*) => {$(
        // The fields are only printed, and to clap a path is part of what a type means.
        #[allow(dead_code, unused_qualifications)]
        mod $name {
            pub mod before {
                include!(concat!("../fixtures/", stringify!($name), ".clap.rs"));
            }
            pub mod after {
                include!(concat!("../fixtures/", stringify!($name), ".argkit.rs"));
            }
        }
    )*};
}

twins!(fields values relations subcommands conditions calls);

/// What clap accepts gives the same value, and what breaks one of the program's own rules is still refused.
/// A line is made of `words`, in which `a+b` is two that stay together.
fn compare<Old: clap::Parser + Debug, New: argkit::Args + Debug>(words: &str) {
    New::verify().unwrap();
    let (words, mut random) =
        (Vec::from_iter(words.split_whitespace()), fastrand::Rng::with_seed(7));
    let (mut command, mut values, mut differences) =
        (Old::command(), BTreeSet::new(), BTreeSet::new());
    for _ in 0..LINES {
        let line = Vec::from_iter(["tool"].into_iter().chain(
            (0..random.usize(..6)).flat_map(|_| words[random.usize(..words.len())].split('+')),
        ));
        let old = command
            .try_get_matches_from_mut(&line)
            .and_then(|matches| Old::from_arg_matches(&matches));
        let new = New::try_parse_from(&line).map(|value| format!("{value:?}"));
        let is_same = match &old {
            Ok(old) => new.as_ref().is_ok_and(|new| *new == format!("{old:?}")),
            // argkit lets a switch be repeated.
            Err(error) if error.to_string().contains("multiple times") => true,
            Err(error) => {
                new.is_err()
                    || ![ArgumentConflict, MissingRequiredArgument, ValueValidation]
                        .contains(&error.kind())
            }
        };
        if !is_same {
            let (old, new) =
                (old.map_err(|it| it.kind()), new.as_ref().map_err(argkit::Error::kind));
            differences.insert((
                line.len(),
                format!("{}\n  clap: {old:?}\n  argkit: {new:?}\n", line.join(" ")),
            ));
        }
        values.extend(new);
    }
    let shortest = String::from_iter(differences.iter().take(8).map(|(_, text)| &**text));
    assert!(differences.is_empty(), "{} lines differ:\n{shortest}", differences.len());
    assert!(values.len() > 20, "only {} values were compared", values.len());
}

#[test]
fn fields_read_alike() {
    compare::<fields::before::Cli, fields::after::Cli>(fields::before::WORDS);
}

#[test]
fn values_read_alike() {
    compare::<values::before::Cli, values::after::Cli>(values::before::WORDS);
}

#[test]
fn relations_hold_alike() {
    compare::<relations::before::Cli, relations::after::Cli>(relations::before::WORDS);
}

#[test]
fn subcommands_read_alike() {
    compare::<subcommands::before::Cli, subcommands::after::Cli>(subcommands::before::WORDS);
}

#[test]
fn conditions_hold_alike() {
    compare::<conditions::before::Cli, conditions::after::Cli>(conditions::before::WORDS);
}

#[test]
fn calls_give_the_same() {
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(
        calls::after::observed(folder.path()).unwrap(),
        calls::before::observed(folder.path()).unwrap()
    );
}
