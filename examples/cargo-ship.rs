//! A cargo subcommand, in cargo's colours: what to check before a release.
//!
//! ```console
//! $ cargo build --example cargo-ship
//! $ PATH=$PWD/target/debug/examples:$PATH
//! $ cargo ship notes examples
//! $ cargo-ship test --dry-run -- --nocapture
//! ```

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::{env, fs};

use argkit::anstyle::AnsiColor::{Cyan, Green, Red, Yellow};
use argkit::{Args, Styles};

const STYLES: Styles = Styles::new()
    .heading(Green.on_default().bold())
    .usage(Green.on_default().bold())
    .literal(Cyan.on_default().bold())
    .placeholder(Cyan.on_default())
    .error(Red.on_default().bold())
    .valid(Cyan.on_default().bold())
    .invalid(Yellow.on_default().bold());

/// Check that a package is fit to ship.
#[derive(Args)]
#[command(name = "cargo-ship", subcommand_of = "cargo", version, styles = STYLES, help_if_empty)]
enum Ship {
    #[command("test", "t")]
    Test(Test),
    Notes(Notes),
}

/// Run the tests on the build that will ship.
#[derive(Args)]
struct Test {
    /// Print cargo's command, and do not run it.
    #[arg(short = 'n')]
    dry_run: bool,
    /// Only the tests whose names hold this.
    #[arg(positional)]
    name: Option<String>,
    /// For the test binaries.
    #[arg(last)]
    args: Vec<OsString>,
}

/// List the notes that are left in Rust files, and fail if there is one.
#[derive(Args)]
struct Notes {
    /// What marks a note.
    #[arg(short, trim, default = "TODO,FIXME")]
    marks: Vec<String>,
    /// Where to look.
    #[arg(positional, default = "src")]
    path: PathBuf,
}

fn main() -> ExitCode {
    let outcome = match Ship::parse() {
        Ship::Test(test) => run_tests(test),
        Ship::Notes(notes) => list_notes(&notes.path, &notes.marks).map(|count| count == 0),
    };
    match outcome {
        Ok(true) => return ExitCode::SUCCESS,
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => eprintln!("error: {error}"),
        _ => {}
    }
    ExitCode::FAILURE
}

/// Says whether they passed.
fn run_tests(test: Test) -> io::Result<bool> {
    // Cargo gives its subcommands its own path, so that they stay with its toolchain.
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.args(["test", "--release"]).args(test.name);
    if !test.args.is_empty() {
        cargo.arg("--").args(test.args);
    }
    if test.dry_run {
        let words = Vec::from_iter(cargo.get_args().map(|word| word.to_string_lossy()));
        return writeln!(io::stdout(), "cargo {}", words.join(" ")).map(|()| true);
    }
    Ok(cargo.status().map_err(about(Path::new(cargo.get_program())))?.success())
}

/// Says how many there are.
fn list_notes(path: &Path, marks: &[String]) -> io::Result<usize> {
    let mut count = 0;
    if fs::metadata(path).map_err(about(path))?.is_dir() {
        let entries = fs::read_dir(path).and_then(Iterator::collect::<io::Result<Vec<_>>>);
        let mut paths = Vec::from_iter(entries.map_err(about(path))?.iter().map(|it| it.path()));
        paths.sort();
        // A link may lead in a circle.
        for path in paths.iter().filter(|path| !path.is_symlink()) {
            count += list_notes(path, marks)?;
        }
    } else if path.extension().is_some_and(|extension| extension == "rs") {
        for (number, line) in (1..).zip(fs::read_to_string(path).map_err(about(path))?.lines()) {
            if marks.iter().any(|mark| line.contains(mark)) {
                writeln!(io::stdout(), "{}:{number}: {}", path.display(), line.trim())?;
                count += 1;
            }
        }
    }
    Ok(count)
}

fn about(path: &Path) -> impl Fn(io::Error) -> io::Error {
    move |error| io::Error::new(error.kind(), format!("{}: {error}", path.display()))
}
