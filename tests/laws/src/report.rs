//! What a run found, by law and kind.

use std::collections::BTreeMap;

use crate::input::Input;
use crate::laws::{Breach, Law, Verdict};
use crate::subject::{Subject, source};

#[derive(Default)]
pub struct Report {
    tallies: BTreeMap<&'static str, Tally>,
    examples: BTreeMap<(Law, String), Vec<Example>>,
}

#[derive(Default)]
struct Tally {
    kept: usize,
    broken: usize,
    silent: usize,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Example {
    /// First, so that the shortest are shown.
    size: usize,
    seed: u64,
    text: String,
}

impl Report {
    pub fn count(&mut self, check: &'static str, verdict: Verdict) -> Option<Breach> {
        let tally = self.tallies.entry(check).or_default();
        match verdict {
            Verdict::Silent => tally.silent += 1,
            Verdict::Kept => tally.kept += 1,
            Verdict::Broken(breach) => {
                tally.broken += 1;
                return Some(breach);
            }
        }
        None
    }

    pub fn add(&mut self, subject: &Subject, input: Option<&Input>, breach: Breach) {
        let given = input.map(|input| format!("input:  {input}\n")).unwrap_or_default();
        let mistake = input.and_then(|it| it.mistake).map(|it| format!("({})\n", it.name));
        let text = format!("{given}{}{}", mistake.unwrap_or_default(), breach.detail.trim_end());
        let size = given.len() + source(&subject.model).len() / 50;
        let example = Example { size, seed: subject.program.seed, text };
        self.examples.entry((breach.law, breach.kind)).or_default().push(example);
    }

    /// Prints up to `shown` examples of each kind, and says whether all is well.
    pub fn print(mut self, shown: usize, must_try_all: bool) -> bool {
        for ((law, kind), examples) in &mut self.examples {
            examples.sort();
            examples.dedup();
            for (at, Example { seed, text, .. }) in examples.iter().take(shown).enumerate() {
                println!("== law {}, {law:?}: {kind} (declaration {seed})\n{text}\n", *law as u8);
                if at == 0 {
                    println!("{}", source(&model::generate(*seed)));
                }
            }
        }
        println!("{:>8} {:>8} {:>8}  check", "kept", "broken", "silent");
        let mut is_idle = false;
        for (check, Tally { kept, broken, silent }) in &self.tallies {
            let was_tried = kept + broken > 0;
            let note = if was_tried { "" } else { ", which was never tried" };
            println!("{kept:8} {broken:8} {silent:8}  {check}{note}");
            is_idle |= !was_tried && must_try_all;
        }
        for ((law, kind), examples) in &self.examples {
            println!("law {}, {law:?}: {kind}, in {} examples", *law as u8, examples.len());
        }
        self.examples.is_empty() && !is_idle
    }
}
