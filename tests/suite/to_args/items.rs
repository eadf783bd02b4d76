//! Lists whose items are cut from words, or share them: every short line that is read can be written.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::fmt::Debug;

use argkit::{Args, ToArgs};

use super::{assert_keeps, assert_writes, parse_back};

#[derive(Args, ToArgs, Debug, PartialEq)]
enum Step {
    Go,
}

const WORDS: [&str; 13] =
    ["--list", "--list=-x", "--", "go", ";", "", "a", "+", "a+-x", "a+go+;", "a,b", "k=v", "k=v+w"];

/// Tries each line of up to three words.
fn assert_writes_what_it_reads<T: Args + ToArgs + PartialEq + Debug>() {
    let (mut lines, mut accepted) = (vec![Vec::<OsString>::new()], 0);
    for _ in 0..3 {
        let longer = |line: &Vec<_>| WORDS.map(|word| [&line[..], &[word.into()]].concat());
        lines = lines.iter().flat_map(longer).collect();
        for line in &lines {
            let Ok(value) = parse_back::<T>(line) else { continue };
            let again = value.to_args().unwrap_or_else(|error| panic!("{line:?}: {error}"));
            assert_eq!(parse_back::<T>(&again).unwrap(), value, "{line:?} became {again:?}");
            accepted += 1;
        }
    }
    assert!(accepted > 5, "only {accepted} lines were accepted");
}

macro_rules! lists {
    ($($test:ident: [$($attributes:tt)*] $type:ty;)*) => {$(
        #[test]
        fn $test() {
            #[derive(Args, ToArgs, Debug, PartialEq)]
            struct Tool {
                #[arg($($attributes)*)]
                list: $type,
                #[arg(subcommand)]
                step: Option<Step>,
            }
            assert_writes_what_it_reads::<Tool>();
        }
    )*};
}

lists! {
    a_cut_positional: [positional, delimiter = '+', terminator = ";"] Vec<String>;
    a_cut_positional_of_few_words: [positional, arity = 2..=3, delimiter = '+'] Vec<String>;
    a_cut_array: [positional, arity = 2, delimiter = '+'] Option<[String; 3]>;
    cut_words: [arity = 2, delimiter = '+'] Vec<String>;
    cut_words_with_a_terminator: [arity = 1.., delimiter = '+', terminator = ";"] Vec<String>;
    cut_words_in_a_stack: [stackable, arity = 2, delimiter = '+'] Vec<String>;
    words_in_a_stack: [stackable, arity = 1..=2] Vec<String>;
    a_tuple_in_each_word: [arity = 1..] Vec<(String, String)>;
    a_list_in_each_word: [arity = 1..=2, delimiter = '+'] Vec<Vec<String>>;
    a_map_of_lists: [stackable, delimiter = '+'] BTreeMap<String, Vec<String>>;
    a_cut_set: [delimiter = '+'] BTreeSet<String>;
    a_set_of_two_words: [arity = 2] BTreeSet<String>;
    a_stacked_set_of_two_words: [stackable, arity = 2] BTreeSet<String>;
    a_set_of_two_positionals: [positional, arity = 2] BTreeSet<String>;
}

#[test]
fn an_element_with_items_keeps_its_word() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Plot {
        #[arg(arity = 1..)]
        points: Vec<(i8, i8)>,
    }
    assert_keeps::<Plot>(&["--points 1,2 3,4"]);
}

#[test]
fn an_item_that_would_be_syntax_stays_with_its_neighbour() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Config {
        #[arg(positional, required, delimiter = '+')]
        parts: Vec<String>,
        #[arg(positional)]
        target: String,
        #[arg(subcommand)]
        steps: Vec<Step>,
        #[arg(last)]
        rest: Vec<String>,
    }
    assert_writes::<Config>(&[
        ("a+b go t", "a b+go t"),
        ("a+-x t go", "a+-x t go"),
        ("a+b t go", "a b t go"),
    ]);
}

#[test]
fn an_empty_word_ends_the_options_where_an_escape_cannot() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    #[command(options_first)]
    struct Config {
        #[arg(positional, delimiter = '+')]
        parts: Vec<String>,
        #[arg(last)]
        rest: Vec<String>,
    }
    assert_keeps::<Config>(&["'' -x -- r", "a -- r"]);
}
