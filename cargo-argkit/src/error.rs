//! What stops a run.

use std::io;
use std::path::PathBuf;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("there is no Cargo.toml in {} or above it; give one with `--manifest-path`", .0.display())]
    NoManifest(PathBuf),
    #[error("cargo cannot read {}: {reason}", path.display())]
    Metadata { path: PathBuf, reason: String },
    #[error("{package} depends on clap {version}, and only clap 4 is understood; upgrade it first")]
    OtherClap { package: String, version: String },
    #[error("{} does not hold the argkit crate; give `--path` the folder that does", .0.display())]
    NoArgkit(PathBuf),
    #[error("cannot read {}: {source}", path.display())]
    Read { path: PathBuf, source: io::Error },
    #[error("{}:{line}: this does not parse: {reason}\nNothing was changed.", path.display())]
    Syntax { path: PathBuf, line: usize, reason: String },
    #[error(
        "git has not committed the changes to:\n{}Commit them, or pass `--allow-dirty`. Nothing was changed.",
        listed(.0)
    )]
    Uncommitted(Vec<PathBuf>),
    #[error("git cannot tell what is committed: {0}\nPass `--allow-dirty` to go on without it.")]
    Git(String),
    #[error("cannot write {}: {source}\nNothing was changed.", path.display())]
    Write { path: PathBuf, source: io::Error },
    #[error(
        "cannot write {}: {source}\nThese were rewritten, and could not be put back:\n{}",
        path.display(),
        listed(changed)
    )]
    HalfWritten { path: PathBuf, source: io::Error, changed: Vec<PathBuf> },
    #[error("cannot print the report: {0}")]
    Report(io::Error),
}

fn listed(paths: &[PathBuf]) -> String {
    paths.iter().fold(String::new(), |list, path| format!("{list}  {}\n", path.display()))
}
