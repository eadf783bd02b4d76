//! Counts and finds files, with Tab completion in every shell.
//!
//! ```console
//! $ cargo build --example file-facts
//! $ PATH=$PWD/target/debug/examples:$PATH
//! $ eval "$(file-facts --completions bash)"
//! $ file-facts count --facts lines,<Tab>
//! ```

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{fs, io};

use argkit::{Args, Choice};

/// Count what is in files, or find them.
#[derive(Args)]
#[command(completions)]
enum FileFacts {
    /// Count what is in each file.
    Count {
        /// What to count.
        #[arg(short, default = "lines")]
        facts: Vec<Fact>,
        /// Leave out each line that this file has too.
        except: Option<PathBuf>,
        /// The files to read.
        #[arg(positional, required)]
        files: Vec<PathBuf>,
    },
    /// List the files in a folder, and in all below it.
    Find {
        /// Where to start.
        #[arg(default = ".", input_hint = "DIR")]
        under: PathBuf,
        /// List only the files with this extension.
        #[arg(short, complete = extensions_here)]
        extension: Option<String>,
    },
}

#[derive(Choice, Clone, Copy)]
enum Fact {
    /// Lines, a last one with no end too.
    Lines,
    /// Runs of text between white space.
    Words,
    /// Bytes, line ends too.
    Bytes,
}

/// Tab offers the extensions that are in use in the current folder.
fn extensions_here() -> BTreeSet<String> {
    let paths = fs::read_dir(".").into_iter().flatten().flatten().map(|entry| entry.path());
    paths.filter_map(|path| Some(path.extension()?.to_str()?.to_owned())).collect()
}

fn main() -> ExitCode {
    let result = match FileFacts::parse() {
        FileFacts::Count { facts, except, files } => count(&facts, except.as_deref(), &files),
        FileFacts::Find { under, extension } => find(&under, extension.as_deref()),
    };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

fn count(facts: &[Fact], except: Option<&Path>, files: &[PathBuf]) -> Result<(), String> {
    let read = |path: &Path| fs::read(path).map_err(|error| unreadable(path, &error));
    let except = except.map(read).transpose()?.unwrap_or_default();
    let except: BTreeSet<_> = lines(&except).collect();
    for path in files {
        let text = read(path)?;
        let text: Vec<u8> =
            lines(&text).filter(|line| !except.contains(line)).flatten().copied().collect();
        for fact in facts {
            let number = match fact {
                Fact::Lines => lines(&text).count(),
                Fact::Words => {
                    text.split(u8::is_ascii_whitespace).filter(|w| !w.is_empty()).count()
                }
                Fact::Bytes => text.len(),
            };
            print!("{number} {}, ", fact.as_word());
        }
        println!("in {}", path.display());
    }
    Ok(())
}

fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split_inclusive(|byte| *byte == b'\n')
}

fn find(folder: &Path, extension: Option<&str>) -> Result<(), String> {
    let entries = fs::read_dir(folder).and_then(Iterator::collect::<io::Result<Vec<_>>>);
    let mut entries = entries.map_err(|error| unreadable(folder, &error))?;
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries {
        let path = entry.path();
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            find(&path, extension)?;
        } else if extension.is_none_or(|wanted| path.extension().is_some_and(|it| it == wanted)) {
            println!("{}", path.display());
        }
    }
    Ok(())
}

fn unreadable(path: &Path, error: &io::Error) -> String {
    format!("cannot read {}: {error}", path.display())
}
