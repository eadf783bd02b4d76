//! A list that is one word, typed as several.

use std::collections::BTreeMap;

use argkit::Args;
use argkit::ErrorKind::{InvalidValue, Repeated, UnexpectedPositional};

use super::{means, mended};

#[derive(Args, Debug)]
struct Lists {
    #[arg(short)]
    labels: Vec<String>,
    centre: Vec<i32>,
    size: Option<(u32, u32)>,
    limits: BTreeMap<String, u32>,
    #[arg(stackable, delimiter = ':')]
    path: Vec<String>,
    #[arg(stackable)]
    tag: Vec<String>,
    title: Option<String>,
    quiet: bool,
}

#[derive(Args, Debug)]
struct Files {
    #[arg(flatten)]
    lists: Lists,
    #[arg(positional)]
    files: Vec<String>,
}

#[derive(Args, Debug)]
struct Tool {
    #[arg(flatten, global, prefix = "my-")]
    lists: Lists,
    #[arg(subcommand)]
    step: Step,
}

#[derive(Args, Debug)]
enum Step {
    #[command(fallback)]
    Open(Files),
    Close,
}

const SPACED: &[(&str, &str)] = &[
    ("--labels bug, docs", "{--labels=bug,docs}"),
    ("--labels=bug, docs", "{--labels=bug,docs}"),
    ("-lbug, docs", "{--labels=bug,docs}"),
    ("--labels a, b, c, d,e --quiet", "{--labels=a,b,c,d,e} --quiet"),
    ("--labels a , b", "{--labels=a,b}"),
    ("--labels a ,b", "{--labels=a,b}"),
    ("--centre 1, -2, 3", "{--centre=1,-2,3}"),
    ("--size 3, 4", "{--size=3,4}"),
    ("--limits a=1, b=2", "{--limits=a=1,b=2}"),
    ("--path a: b", "{--path=a:b}"),
];

#[test]
fn a_list_with_spaces_is_refused_and_the_tip_joins_all_of_it() {
    mended::<Lists>(InvalidValue, SPACED);
    mended::<Files>(InvalidValue, SPACED);
    mended::<Tool>(InvalidValue, SPACED);
    mended::<Tool>(InvalidValue, &[("close --my-labels a, b", "close {--my-labels=a,b}")]);
}

#[test]
fn a_vector_given_several_times_is_joined() {
    let rows = [
        ("--centre 1 --centre 2", "{--centre=1,2}"),
        ("--centre 1 --centre 2,3 --quiet --centre 4", "{--centre=1,2,3,4} --quiet"),
    ];
    mended::<Files>(Repeated, &rows);
    mended::<Files>(InvalidValue, &[("-l a, b -l c", "{--labels=a,b,c}")]);
    mended::<Files>(InvalidValue, &[("--path c --path a: b", "--path c {--path=a:b}")]);
}

#[test]
fn a_list_with_no_commas_is_joined_where_its_words_have_no_place() {
    let rows = [("--centre 1 2 3", "{--centre=1,2,3}"), ("-l a,b c", "{--labels=a,b,c}")];
    mended::<Lists>(UnexpectedPositional, &rows);
}

#[test]
fn the_tip_for_a_stackable_list_has_only_the_occurrence_at_fault() {
    mended::<Files>(InvalidValue, &[("--path a: b --path c", "{--path=a:b} --path c")]);
}

#[test]
fn a_list_may_end_with_an_empty_item() {
    means::<Files>(&[
        ("--labels bug, -- docs", r#"labels: ["bug", ""]"#),
        ("--labels bug, -- docs", r#"files: ["docs"]"#),
        ("docs --labels bug,", r#"labels: ["bug", ""]"#),
        ("--labels bug, --quiet docs", r#"labels: ["bug", ""]"#),
        ("--labels bug docs", r#"files: ["docs"]"#),
        ("--path a :b", r#"files: [":b"]"#),
        ("--tag a, b", r#"tag: ["a,"]"#),
        ("--title a, b", r#"title: Some("a,")"#),
        ("a, b", r#"files: ["a,", "b"]"#),
    ]);
    means::<Tool>(&[("--my-labels a, close", "step: Close")]);
}

#[test]
fn getopt_takes_a_list_as_it_stands() {
    #[derive(Args, Debug)]
    #[command(getopt)]
    struct Gnu {
        #[arg(flatten)]
        files: Files,
    }

    means::<Gnu>(&[("--labels bug, docs", r#"labels: ["bug", ""]"#)]);
}

#[test]
fn a_stray_word_is_not_joined_to_a_list_that_would_refuse_it() {
    super::each::<Lists, _>([("--size 3,4 x", ()), ("--centre 1,2 quiet", ())], |result, ()| {
        result.as_ref().is_err_and(|error| !super::said(error).contains("in one word"))
    });
}

#[test]
fn a_stray_word_that_is_no_item_has_its_own_tip() {
    mended::<Lists>(UnexpectedPositional, &[("--centre 1,2 quiet", "--centre 1,2 {--quiet}")]);
}

#[test]
fn a_list_has_one_tip_however_many_words_it_was_typed_as() {
    let lines = ["--centre 1 2 3 4", "--centre 1 --centre 2 --centre 3", "--size 3 4"];
    super::each::<Lists, _>(lines.map(|line| (line, ())), |result, ()| {
        result.as_ref().is_err_and(|error| super::said(error).matches("tip: ").count() == 1)
    });
}

#[test]
fn a_list_of_several_words_gets_no_empty_item_from_a_space() {
    #[derive(Args, Debug)]
    struct Words {
        #[arg(arity = 1.., delimiter = ',')]
        labels: Vec<String>,
        #[arg(positional, delimiter = ',')]
        names: Vec<String>,
    }

    super::says::<Words>(&[
        ("--labels a, b", "would make an empty item"),
        ("--labels a ,b", "would make an empty item"),
        ("a, b", "would make an empty item"),
    ]);
    means::<Words>(&[
        ("--labels a,,b c", r#"labels: ["a", "", "b", "c"]"#),
        ("a,b c,", r#"names: ["a", "b", "c", ""]"#),
    ]);
}
