//! What is offered for a value.

#![allow(dead_code, reason = "Tab builds no value")]

use std::collections::BTreeMap;
use std::path::PathBuf;

use argkit::{Args, Choice};

use super::check;

#[derive(Choice, Debug)]
enum Level {
    Low,
    #[arg(alias = "top")]
    High,
    #[arg(hidden)]
    Secret,
}

fn branches() -> [&'static str; 3] {
    ["main", "fix/", "fix/typo"]
}

#[derive(Args, Debug)]
#[command(completions)]
struct Tool {
    #[arg(short)]
    quiet: bool,
    #[arg(short)]
    level: Option<Level>,
    #[arg(short)]
    output: Option<PathBuf>,
    #[arg(choices = [1, 2, 16])]
    width: Option<u8>,
    #[arg(arity = 1)]
    sure: Option<bool>,
    name: Option<String>,
    log_file: Option<String>,
    #[arg(input_hint = "DIR")]
    cache: Option<PathBuf>,
    #[arg(short)]
    colour: Option<Option<Level>>,
    #[arg(complete = branches)]
    branch: Option<String>,
    #[arg(complete = |typed| [format!("{typed}1"), format!("{typed}2")])]
    hosts: Vec<String>,
    levels: Vec<Level>,
    #[arg(delimiter = ':')]
    search: Vec<PathBuf>,
    #[arg(stackable)]
    each: Vec<Level>,
    log: Option<(Level, PathBuf)>,
    range: Option<[Level; 2]>,
    #[arg(arity = 2)]
    pair: Option<(Level, PathBuf)>,
    #[arg(arity = 1..)]
    pairs: Vec<(Level, PathBuf)>,
    #[arg(arity = 1..)]
    many: Vec<Level>,
    #[arg(complete = || ["debug=", "opt="])]
    define: BTreeMap<String, u8>,
}

#[test]
fn a_value_is_completed_wherever_it_may_stand() {
    check::<Tool>(&[
        ("--level ", "low high"),
        ("--level h", "high"),
        ("--level=", "--level=low --level=high"),
        ("--level=l", "--level=low"),
        ("-ql ", "low high"),
        ("-qlh", "-qlhigh"),
        ("-l=", "-l=low -l=high"),
        ("-l=h", "-l=high"),
    ]);
}

#[test]
fn choices_are_offered_but_not_hidden_ones_or_aliases() {
    check::<Tool>(&[
        ("--level s", ""),
        ("--level t", ""),
        ("--width 1", "1 16"),
        ("--sure ", "true false"),
        ("--quiet=f", "--quiet=false"),
        ("--completions ", "bash zsh fish elvish nushell powershell"),
    ]);
}

#[test]
fn a_type_or_a_placeholder_asks_for_paths() {
    check::<Tool>(&[
        ("--output ", "<paths>"),
        ("--output=src/ma", "--output=<paths>"),
        ("-qosrc/", "-qo<paths>"),
        ("--log-file ", "<paths>"),
        ("--cache ", "<folders>"),
        ("--name ", ""),
    ]);
}

#[test]
fn an_optional_value_is_offered_only_when_attached() {
    check::<Tool>(&[
        ("--col", "--colour…"),
        ("--colour", "--colour=…"),
        ("--colour=", "--colour=low --colour=high"),
        ("-ch", "-chigh"),
        ("--colour l", ""),
    ]);
}

#[test]
fn a_vector_is_offered_its_next_item() {
    check::<Tool>(&[
        ("--levels ", "low… high…"),
        ("--levels low,", "low,high…"),
        ("--levels=high,l", "--levels=high,low…"),
        ("--search a,b:c", "a,b:<paths>"),
        ("--hosts a,b", "a,b1… a,b2…"),
        ("--define opt=1,d", "opt=1,debug=…"),
        ("--each low,", ""),
    ]);
}

#[test]
fn each_item_of_a_tuple_has_its_own_candidates() {
    check::<Tool>(&[
        ("--log h", "high…"),
        ("--log high,", "high,<paths>"),
        ("--range low,", "low,low… low,high…"),
        ("--pair ", "low high"),
        ("--pair low ", "<paths>"),
        ("--pair low a,b", "<paths>"),
        ("--pairs low,a h", "high…"),
        ("--pairs low,a high,", "high,<paths>"),
    ]);
}

#[test]
fn an_option_may_end_a_variable_number_of_words() {
    check::<Tool>(&[
        ("--many low high ", "low high"),
        ("--many low --q", "--quiet"),
        ("--many low --m", ""),
        ("--many low --level=h", "--level=high"),
        ("--many --q", ""),
    ]);
}

#[test]
fn a_function_gives_candidates_of_which_those_that_fit_are_offered() {
    check::<Tool>(&[("--branch ", "main fix/… fix/typo"), ("--branch=m", "--branch=main")]);
}

#[test]
fn positionals_are_offered_in_turn() {
    #[derive(Args, Debug)]
    #[command(completions, no_help)]
    struct Tool {
        #[arg(positional)]
        level: Level,
        #[arg(positional)]
        input: PathBuf,
        #[arg(positional, hidden)]
        other: Option<Level>,
    }

    check::<Tool>(&[
        ("", "low high"),
        ("low ", "<paths>"),
        ("low -", "--completions"),
        ("low -- -", "<paths>"),
        ("low a ", ""),
        ("low a low ", "--completions"),
    ]);
}

#[test]
fn a_word_that_could_have_either_of_two_places_is_offered_both() {
    #[derive(Args, Debug)]
    #[command(completions)]
    struct Tool {
        #[arg(positional, required)]
        sources: Vec<PathBuf>,
        #[arg(positional)]
        level: Level,
    }

    check::<Tool>(&[("", "<paths>"), ("a ", "low high <paths>"), ("a b h", "high <paths>")]);
}

#[test]
fn no_option_is_offered_in_a_rest_list() {
    #[derive(Args, Debug)]
    #[command(completions)]
    struct Tool {
        quiet: bool,
        #[arg(rest)]
        words: Vec<PathBuf>,
    }

    check::<Tool>(&[("--q", "--quiet"), ("make --q", "<paths>")]);
}

#[derive(Args, Debug)]
#[command(completions)]
struct Declared {
    #[arg(complete_as = paths)]
    input: Option<String>,
    #[arg(complete_as = folders, delimiter = ':')]
    search: Vec<PathBuf>,
    #[arg(complete_as = nothing)]
    new_file: Option<PathBuf>,
    #[arg(complete_as = nothing)]
    level: Option<Level>,
    #[arg(positional, required, complete_as = programs)]
    programs: Vec<String>,
    #[arg(positional, complete_as = folders)]
    into: PathBuf,
}

#[test]
fn complete_as_overrules_the_type_and_the_placeholder() {
    check::<Declared>(&[
        ("--input ", "<paths>"),
        ("--search=a:b", "--search=a:<folders>"),
        ("--new-file ", ""),
        ("--level ", ""),
        ("./a", "<runnable> <paths>"),
        ("a ..", "<runnable> <paths>"),
    ]);
}

#[test]
fn the_json_description_has_complete_as() {
    let json: serde_json::Value =
        serde_json::from_str(&Declared::command().json().to_string()).unwrap();
    let all = ["positionals", "options"].map(|key| json["command"][key].as_array().unwrap());
    let kinds = all.into_iter().flatten().map(|it| it["complete_as"].as_str().unwrap_or("-"));
    assert_eq!(
        Vec::from_iter(kinds).join(" "),
        "programs folders paths folders nothing nothing - -"
    );
}

#[cfg(unix)]
#[test]
fn programs_are_the_files_on_path_that_can_be_run() {
    use std::os::unix::fs::PermissionsExt;

    let home = tempfile::tempdir().unwrap();
    let files = [("a/tool", 0o755), ("b/tool", 0o755), ("b/top", 0o700), ("b/text", 0o644)];
    for (name, mode) in files.into_iter().chain([("b/tree/tar", 0o755), ("b/other", 0o755)]) {
        let path = home.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(&path, "").unwrap();
        std::fs::set_permissions(path, PermissionsExt::from_mode(mode)).unwrap();
    }
    let path = std::env::join_paths(["missing", "b", "a"].map(|it| home.path().join(it)));
    let mut probe = crate::program::command("tab-probe");
    let output = probe.env("PATH", path.unwrap()).args(["--complete-line", "--exec=t"]).output();
    let answer = String::from_utf8(output.unwrap().stdout).unwrap();
    assert_eq!(answer, "keep\t--exec=\nword\ttool\t\nword\ttop\t\n");
}

#[test]
fn a_field_with_ignore_case_offers_its_choices_to_any_case() {
    #[derive(Args, Debug)]
    #[command(completions)]
    struct Tool {
        #[arg(ignore_case)]
        level: Option<Level>,
        #[arg(ignore_case, choices = ["Fast"])]
        mode: Option<String>,
        strict: Option<Level>,
    }
    check::<Tool>(&[
        ("--level H", "high"),
        ("--mode=f", "--mode=Fast"),
        ("--strict H", ""),
        ("--LEV", ""),
    ]);
}

#[test]
fn an_attached_value_is_offered_only_attached() {
    #[derive(Args, Debug)]
    #[command(completions)]
    struct Tool {
        #[arg(attached)]
        level: Option<Level>,
        #[arg(positional, choices = ["here"])]
        place: Option<String>,
    }
    check::<Tool>(&[
        ("--lev", "--level=…"),
        ("--level", "--level=…"),
        ("--level=", "--level=low --level=high"),
        ("--level l", ""),
    ]);
}

#[test]
fn a_terminator_moves_on_to_the_next_list() {
    #[derive(Args, Debug)]
    #[command(completions)]
    struct Tool {
        #[arg(positional, terminator = "+", choices = ["wc"])]
        command: Vec<String>,
        #[arg(positional, choices = ["file"])]
        files: Vec<String>,
    }
    check::<Tool>(&[("wc ", "wc"), ("wc + ", "file"), ("+ file ", "file")]);
}
