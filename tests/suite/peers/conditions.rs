//! Relations, conditions and the ends of lists, declared with both libraries and tried on every short line.

#![allow(dead_code, reason = "values are compared by their `Debug`")]

mod with_argkit;
mod with_clap;

use std::collections::BTreeSet;
use std::fmt::Debug;

/// Where argkit differs on purpose, as the change to clap's line or result that makes them agree.
struct Difference {
    name: &'static str,
    respell: fn(&str) -> &str,
    finish: fn(&[&str], String) -> Option<String>,
}

const NO_CHANGE: Difference =
    Difference { name: "", respell: |word| word, finish: |_, value| Some(value) };

/// Tries every line of up to `most` of the words. Each difference must be needed, and in the manual.
fn compare<Ours, Theirs>(words: &str, most: usize, differences: &[Difference])
where
    Ours: argkit::Args + Debug,
    Theirs: clap::Parser + Debug,
{
    let mut command = Theirs::command();
    let mut by_clap = |line: &[&str], rules: &[&Difference]| {
        let words = line.iter().map(|word| rules.iter().fold(*word, |word, it| (it.respell)(word)));
        let matches = command.try_get_matches_from_mut(words).ok()?;
        let value = format!("{:?}", Theirs::from_arg_matches(&matches).ok()?);
        rules.iter().try_fold(value, |value, rule| (rule.finish)(line, value))
    };
    let (lines, all) = (lines(words, most), Vec::from_iter(differences));
    let (mut accepted, mut differing, mut needed) = (0, 0, BTreeSet::new());
    for line in &lines {
        let ours = Ours::try_parse_from(line).ok().map(|value| format!("{value:?}"));
        let theirs = by_clap(line, &[]);
        if ours == theirs {
            accepted += usize::from(ours.is_some());
            continue;
        }
        differing += 1;
        assert_eq!(ours, by_clap(line, &all), "{line:?}");
        needed.extend(all.iter().filter(|it| by_clap(line, &[it]) != theirs).map(|it| it.name));
    }
    println!("both accept {accepted} of {} lines, and differ on {differing}", lines.len());
    assert!(accepted > 0);
    for Difference { name, .. } in differences {
        assert!(needed.contains(name), "no line needed the rule '{name}'");
        let manual = include_str!("../../../docs/from-clap.md");
        assert!(manual.contains(&format!("| {name} |")), "{name}");
    }
}

fn lines(words: &str, most: usize) -> Vec<Vec<&str>> {
    let (mut all, mut longest) = (Vec::new(), vec![vec!["app"]]);
    for _ in 0..most {
        let longer = |line: &Vec<_>| {
            Vec::from_iter(words.split(' ').map(|word| [&line[..], &[word]].concat()))
        };
        let next = longest.iter().flat_map(longer).collect();
        all.append(&mut std::mem::replace(&mut longest, next));
    }
    [all, longest].concat()
}

#[test]
fn last() {
    compare::<with_argkit::Last, with_clap::Last>("a b -q -- --x", 5, &[]);
    compare::<with_argkit::Lists, with_clap::Lists>("a b -- --x", 5, &[]);
}

#[test]
fn value_terminator() {
    compare::<with_argkit::Terminator, with_clap::Terminator>("a ; -q -- --x", 5, &[]);
}

#[test]
fn a_group_that_is_not_required() {
    compare::<with_argkit::Group, with_clap::Group>("--json --style=plain --quiet a", 4, &[]);
}

#[test]
fn overrides_with() {
    let still_needed = Difference {
        name: "An option that is required by another is missed, even beside one that overrides it",
        finish: |_, value| {
            (!value.contains("wide: true") || value.contains("plain: true")).then_some(value)
        },
        ..NO_CHANGE
    };
    let words = "--color --plain --theme=dark --mark=a --raw --wide";
    compare::<with_argkit::Overrides, with_clap::Overrides>(words, 4, &[still_needed]);
}

#[test]
fn required_if_eq_and_default_value_if() {
    let words = "--scheme=http --scheme=https --scheme=ftp --debug --cert=c --port=1 --host=h";
    compare::<with_argkit::Conditions, with_clap::Conditions>(words, 4, &[]);
}

#[test]
fn default_value_if_on_a_default() {
    fn has(line: &[&str], option: &str) -> bool {
        line.iter().any(|word| word.starts_with(option))
    }

    let in_any_order = Difference {
        name: "A condition sees the default of a later field",
        finish: |line, value| match has(line, "--scheme") {
            true => Some(value),
            false => Some(value.replace("port: None", "port: Some(80)")),
        },
        ..NO_CHANGE
    };
    let not_given = Difference {
        name: "A field at its default is not given",
        finish: |line, value| match has(line, "--scheme") {
            true => Some(value),
            false => Some(value.replace("Some(\"any\")", "None")),
        },
        ..NO_CHANGE
    };
    let words = "--scheme=http --scheme=ftp --port=1 --host=h";
    compare::<with_argkit::Defaults, with_clap::Defaults>(words, 3, &[in_any_order, not_given]);
}

#[test]
fn ignore_case_and_require_equals() {
    let as_declared = Difference {
        name: "A choice in another case is stored as declared",
        finish: |_, value| Some(value.replace("FAST", "fast")),
        ..NO_CHANGE
    };
    let after_a_letter = Difference {
        name: "A value is attached to a letter without `=`",
        respell: |word| if word == "-na" { "-n=a" } else { word },
        ..NO_CHANGE
    };
    let words = "--when=never --when=NEVER --mode=fast --mode=FAST --why=w \
                 --name --name=a --name= -n -na -n=a a";
    compare::<with_argkit::Values, with_clap::Values>(words, 3, &[as_declared, after_a_letter]);
}

#[test]
fn infer_subcommands() {
    let hidden = Difference {
        name: "A hidden subcommand has no prefixes",
        respell: |word| if word == "d" { "unknown" } else { word },
        ..NO_CHANGE
    };
    let words = "s stas stat statu r rm c co sw d debug p po pu";
    compare::<with_argkit::Prefixes, with_clap::Prefixes>(words, 2, &[hidden]);
}
