//! Tries argkit's laws on generated declarations. README.md has the laws and the layout.

mod case;
mod expected;
mod input;
mod judge;
mod laws;
mod layers;
mod line;
mod mistake;
mod outcome;
mod overrides;
mod report;
mod slip;
mod subject;
mod word;

use std::process::ExitCode;
use std::{env, fs};

use argkit::Args;
use model::Twin;
use programs::{PROGRAMS, SEED};

use crate::report::Report;
use crate::subject::{Subject, source};

/// Try argkit's laws on generated declarations.
#[derive(Args)]
struct Options {
    /// Rounds of about six inputs for each declaration.
    #[arg(default = 40)]
    rounds: usize,
    /// Examples to show of each kind of breach. The first has its declaration.
    #[arg(default = 3)]
    examples: usize,
    /// Try only the declaration with this number.
    only: Option<u64>,
    /// Make only the checks that have this text in their names.
    #[arg(default = "")]
    check: String,
    /// Print the declaration with this number, and its twins.
    source: Option<u64>,
    /// Judge nothing. Print a row for each input: declaration, input, kind of result, result.
    record: bool,
}

fn print_source(seed: u64) {
    let original = model::generate(seed);
    println!("{}", source(&original));
    for (kind, twin) in Twin::ALL.iter().filter_map(|it| Some((it, it.of(&original, seed)?))) {
        println!("// The twin {kind:?}\n{}", source(&twin));
    }
}

fn record(subject: &Subject, rounds: usize) {
    for trial in subject.cases(rounds).into_iter().filter_map(|case| subject.run(case)) {
        let (seed, outcome) = (subject.program.seed, &trial.outcome);
        println!("{seed}\t{}\t{}\t{}", trial.input, outcome.kind(), outcome.gist().join("\t"));
    }
}

fn run(options: &Options) -> bool {
    let chosen = PROGRAMS.iter().filter(|it| options.only.is_none_or(|seed| seed == it.seed));
    let subjects: Vec<_> = chosen.map(Subject::new).collect();
    assert!(!subjects.is_empty(), "the seed {SEED} gives no declaration with that number");
    if options.record {
        subjects.iter().for_each(|subject| record(subject, options.rounds));
        return true;
    }
    let mut report = Report::default();
    for subject in &subjects {
        judge::judge(subject, options.rounds, &options.check, &mut report);
    }
    let is_well = report.print(options.examples, options.only.is_none());
    let twins = subjects.iter().flat_map(|it| it.program.twins).flatten().count();
    println!("seed {SEED}: {} declarations and {twins} twins", subjects.len());
    is_well
}

fn main() -> std::io::Result<ExitCode> {
    let options = Options::parse();
    if let Some(seed) = options.source {
        print_source(seed);
        return Ok(ExitCode::SUCCESS);
    }
    // In a folder of its own, the settings file has the same short path in every run.
    let folder = env::temp_dir().join(format!("argkit-laws-{}", std::process::id()));
    fs::create_dir(&folder)?;
    env::set_current_dir(&folder)?;
    let is_well = run(&options);
    env::set_current_dir(env::temp_dir())?;
    fs::remove_dir_all(folder)?;
    Ok(if is_well { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
