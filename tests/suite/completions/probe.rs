//! A program with a value of each kind. It answers the scripts, and otherwise prints its words.

#![allow(dead_code, reason = "the words are printed as they came")]

use std::path::PathBuf;

use argkit::{Args, Choice, ErrorKind};

/// A shell that evaluated any of this would make the file `ran`.
const CODE: &str = "a:b\\c*'d\"$VARIABLE!!$(touch ran)`touch ran`(touch ran);touch ran";

#[derive(Args)]
#[command(name = "probe", completions, response_files, ignore_case)]
struct Probe {
    #[arg(short)]
    file: Option<PathBuf>,
    #[arg(short)]
    levels: Vec<Level>,
    inputs: Vec<PathBuf>,
    #[arg(complete_as = folders)]
    under: Option<PathBuf>,
    #[arg(complete_as = programs)]
    exec: Option<String>,
    #[arg(complete_as = nothing)]
    new: Option<PathBuf>,
    #[arg(short, complete = || ["my key=", "my dir/", "v1.2", "k l"])]
    key: Option<String>,
    #[arg(complete = || ["k l", "item"])]
    items: Vec<String>,
    #[arg(complete = || [CODE, "z\t$(touch ran)`touch ran`(touch ran): a\\b"])]
    odd: Option<String>,
    #[arg(subcommand)]
    action: Option<Action>,
}

#[derive(Args)]
enum Action {
    Count {
        #[arg(positional)]
        files: Vec<PathBuf>,
    },
}

#[derive(Choice)]
enum Level {
    /// The least.
    Low,
    /// Between the two.
    Middle,
    /// The most.
    High,
}

fn main() {
    match Probe::try_parse() {
        Err(answer) if answer.kind() == ErrorKind::Version => answer.exit(),
        _ => {
            let words: String = std::env::args().skip(1).map(|word| format!("[{word}]")).collect();
            println!("got {words}");
        }
    }
}
