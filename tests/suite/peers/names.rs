//! Names, skipped variants and empty lines, declared with both libraries and tried on every short line.

#![allow(dead_code, reason = "values are compared by their `Debug`")]

use argkit::{Args, Choice};
use clap::{Parser, ValueEnum};

#[test]
fn each_case_gives_the_names_that_clap_gives() {
    macro_rules! compare {
        ($($case:tt)*) => {$({
            #[derive(ValueEnum, Clone)]
            #[value(rename_all = $case)]
            enum Value { One, TwoWords, HTTPServer, Sha256Sum, X86_64 }

            #[derive(Choice)]
            #[command(rename_all = $case)]
            enum Word { One, TwoWords, HTTPServer, Sha256Sum, X86_64 }

            let names = Value::value_variants().iter().filter_map(Value::to_possible_value);
            let theirs = Vec::from_iter(names.map(|it| it.get_name().to_owned()));
            assert_eq!(Vec::from_iter(Word::variants().map(|it| it.as_word())), theirs, $case);
        })*};
    }

    compare!("kebab-case" "snake_case" "SCREAMING_SNAKE_CASE" "camelCase" "PascalCase");
    compare!("lowercase" "UPPERCASE" "verbatim" "snake" "UPPER" "screaming-snake");
}

#[derive(Parser, Debug)]
#[command(rename_all = "snake_case", arg_required_else_help = true, disable_help_subcommand = true)]
enum WithClap {
    #[command(visible_alias = "t")]
    Test,
    #[command(skip)]
    _Idle,
    #[command(arg_required_else_help = true)]
    DryRun {
        #[arg(long)]
        no_wait: bool,
    },
    #[command(external_subcommand)]
    Other(Vec<String>),
}

#[derive(Args, Debug)]
#[command(rename_all = "snake_case", help_if_empty, without(help_subcommand))]
enum WithArgkit {
    #[command("test", "t")]
    Test,
    #[command(skip)]
    _Idle,
    #[command(help_if_empty)]
    DryRun { no_wait: bool },
    #[command(external)]
    Other(Vec<String>),
}

#[test]
fn both_read_every_line_of_up_to_two_words_alike() {
    const WORDS: [&str; 9] =
        ["test", "t", "idle", "dry_run", "dry-run", "--no_wait", "--no-wait", "help", "-h"];
    let pairs = WORDS.iter().flat_map(|first| WORDS.map(|second| vec![*first, second]));
    for words in [vec![]].into_iter().chain(WORDS.map(|word| vec![word])).chain(pairs) {
        // In argkit, help wins over a mistake before it.
        if matches!(words[..], ["--no_wait" | "--no-wait", "-h"]) {
            continue;
        }
        let line = || ["app"].iter().chain(&words);
        let ours = WithArgkit::try_parse_from(line()).map_err(|error| error.exit_code());
        let theirs = WithClap::try_parse_from(line()).map_err(|error| error.exit_code());
        assert_eq!(format!("{ours:?}"), format!("{theirs:?}"), "{words:?}");
    }
}
