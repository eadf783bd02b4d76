//! How much leeway one field or one command gives: `ignore_case`, `trim`, `attached`, prefixes.

use std::collections::BTreeMap;

use argkit::{Args, Choice};

use crate::line::error;
use crate::meaning::{means, sentences, table};

#[derive(Choice, Debug)]
enum When {
    Always,
    Never,
}

#[test]
fn ignore_case_is_for_one_field() {
    table! {
        {
            #[arg(ignore_case, env)] color: Vec<When>,
            #[arg(ignore_case, choices = ["Fast"])] mode: Option<String>,
            pager: Option<When>,
        }
        "--color ALWAYS,Never --mode fAST" => "[Always, Never], Some('Fast'), None",
        "COLOR=NEVER;" => "[Never], None, None",
        "--pager NEVER" => "InvalidValue",
        "--COLOR=never" => "UnknownOption",
    }
}

#[test]
fn trim_drops_the_space_around_items_and_keys() {
    #[derive(Args)]
    struct Tool {
        #[arg(trim)]
        when: Vec<When>,
        #[arg(trim)]
        set: BTreeMap<String, String>,
        #[arg(trim, positional)]
        name: String,
    }
    let words = ["app", "--when= always ,\tnever", "--set", "a = 1 , b c=2", "\u{a0}x y "];
    let tool = Tool::try_parse_from(words).unwrap();
    let shown = format!("{:?} {:?} {:?}", tool.when, tool.set, tool.name);
    assert_eq!(shown, r#"[Always, Never] {"a": "1", "b c": "2"} "x y""#);
}

#[test]
fn an_attached_value_is_never_the_next_word() {
    #[derive(Args, Debug)]
    struct Tool {
        #[arg(short, attached, env)]
        color: Option<When>,
    }
    means::<Tool>(&[
        ("--color=never", "Tool { color: Some(Never) }"),
        ("-cnever", "Tool { color: Some(Never) }"),
        ("COLOR=never;", "Tool { color: Some(Never) }"),
        ("--color never", "MissingValue"),
        ("--color", "MissingValue"),
    ]);
    assert!(error::<Tool>("--color never").to_string().contains("attach it: '--color=never'"));
    assert!(Tool::command().help().to_string().contains("-c, --color=<COLOR>"));
    assert!(crate::line::parse::<Tool>("").color.is_none());
}

#[test]
fn a_unique_prefix_names_a_subcommand() {
    #[derive(Args, Debug)]
    #[command(subcommand_prefixes)]
    enum Tool {
        Stash(Stash),
        Status,
        Stat,
        #[command(hidden)]
        Debug,
    }
    #[derive(Args, Debug)]
    enum Stash {
        Pop,
    }
    means::<Tool>(&[
        ("stas p", "Stash(Pop)"),
        ("statu", "Status"),
        ("stat", "Stat"),
        ("deb", "UnknownSubcommand"),
        ("''", "UnknownSubcommand"),
        ("help stas", "Help"),
    ]);
    assert_eq!(
        sentences::<Tool>("st"),
        ["the subcommand 'st' is ambiguous: it could be 'stash' or 'status' or 'stat'"]
    );
    assert!(matches!(crate::line::parse("stas p"), Tool::Stash(Stash::Pop)));
}

#[test]
fn a_tip_attaches_a_value_with_the_mark_of_the_name_that_was_typed() {
    #[derive(Args, Debug, PartialEq)]
    #[command(slash)]
    enum Tool {
        Login {
            #[arg(attached, secret)]
            key: Option<String>,
        },
    }
    let text = error::<Tool>("--key=k login").to_string();
    assert!(text.contains("login --key=VALUE'"), "{text}");
}

#[test]
fn ignore_case_is_for_letters_and_for_keys_too() {
    #[derive(argkit::Choice, Debug, PartialEq, Eq, PartialOrd, Ord)]
    enum Part {
        Head,
    }
    table! {
        {
            #[arg(ignore_case, choices = ['y', 'n'])] answer: Option<char>,
            #[arg(ignore_case)] sizes: BTreeMap<Part, u8>,
        }
        "--answer Y --sizes HEAD=1" => "Some('y'), {Head: 1}",
        "--answer x" => "InvalidValue",
    }
}

#[test]
fn an_item_that_was_trimmed_to_nothing_is_written_back() {
    #[derive(argkit::Args, argkit::ToArgs, PartialEq)]
    struct Labels {
        #[arg(trim)]
        labels: Vec<String>,
    }
    let words = argkit::ToArgs::to_args(&Labels { labels: vec![String::new()] });
    assert_eq!(words.unwrap(), ["--labels= "]);
}
