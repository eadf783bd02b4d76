//! One tool, declared with clap and with argkit, is fed the same generated lines.
//!
//! The two must accept the same lines and give the same values. Where argkit differs on purpose, a
//! rule in `differences` tells clap that one thing, and the two must then agree.

mod conditions;
mod differences;
mod lines;
mod names;
mod tool;

use std::collections::{BTreeMap, HashMap};

use argkit::Args;
use clap::{CommandFactory, FromArgMatches};

use differences::{DIFFERENCES, Difference};
use tool::{with_argkit, with_clap};

const LINES: usize = 20_000;

#[test]
fn clap_and_argkit_agree_but_for_the_listed_differences() {
    let (mut random, mut clap) = (fastrand::Rng::with_seed(3), Clap::default());
    let (mut accepted, mut explained) = (0, BTreeMap::<&str, usize>::new());
    let mut unexplained = Vec::new();
    for _ in 0..LINES {
        let words = lines::generate(&mut random);
        let ours = by_argkit(&words);
        match sets_of_rules(&words).find(|rules| clap.read(rules, &words) == ours) {
            Some(rules) => {
                accepted += usize::from(rules.is_empty() && ours.is_some());
                rules.iter().for_each(|rule| *explained.entry(rule.name).or_default() += 1);
            }
            None => unexplained.push(words),
        }
    }
    println!("both accept {accepted} of {LINES} lines; differences: {explained:#?}");

    unexplained.sort_by_key(Vec::len);
    for words in unexplained.iter().take(20) {
        let (ours, theirs) = (by_argkit(words), clap.read(&[], words));
        let [ours, theirs] = [ours, theirs].map(|value| value.unwrap_or("refused".into()));
        println!("{words:?}\n  argkit: {ours}\n  clap:   {theirs}");
    }
    assert!(unexplained.is_empty(), "{} lines differ", unexplained.len());
    assert!(accepted > LINES / 3, "only {accepted} lines were accepted");
    for Difference { name, .. } in DIFFERENCES {
        assert!(explained.contains_key(name), "no line needed the rule '{name}'");
    }
}

#[test]
fn the_manual_lists_each_difference() {
    for Difference { name, .. } in DIFFERENCES {
        assert!(include_str!("../../docs/from-clap.md").contains(&format!("| {name} |")), "{name}");
    }
}

/// The value as `Debug` shows it, or `None` if the line is refused.
fn by_argkit(words: &[String]) -> Option<String> {
    let pack = with_argkit::Pack::try_parse_from(with_name(words)).ok()?;
    Some(format!("{pack:?}"))
}

fn with_name(words: &[String]) -> impl Iterator<Item = &str> {
    ["pack"].into_iter().chain(words.iter().map(String::as_str))
}

/// Every set of the rules that bear on a line. The empty one is first, and none comes before a part of itself.
fn sets_of_rules(words: &[String]) -> impl Iterator<Item = Vec<&'static Difference>> + use<> {
    let rules: Vec<_> = DIFFERENCES.iter().filter(|rule| (rule.bears_on)(words)).collect();
    (0..1_u32 << rules.len()).map(move |set| {
        let members = rules.iter().enumerate().filter(|(place, _)| set >> place & 1 == 1);
        members.map(|(_, rule)| *rule).collect()
    })
}

/// clap's declaration under each set of rules, since it is slow to build.
#[derive(Default)]
struct Clap(HashMap<Vec<&'static str>, clap::Command>);

impl Clap {
    fn read(&mut self, rules: &[&Difference], words: &[String]) -> Option<String> {
        let command =
            self.0.entry(rules.iter().map(|rule| rule.name).collect()).or_insert_with(|| {
                rules
                    .iter()
                    .fold(with_clap::Pack::command(), |command, rule| (rule.declare)(command))
            });
        let words = rules.iter().fold(words.to_vec(), |words, rule| (rule.respell)(words));
        let matches = command.try_get_matches_from_mut(with_name(&words)).ok()?;
        let pack = with_clap::Pack::from_arg_matches(&matches).ok()?;
        let pack = rules.iter().try_fold(pack, |pack, rule| (rule.finish)(pack, &matches))?;
        Some(format!("{pack:?}"))
    }
}
