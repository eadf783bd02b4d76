//! `cargo argkit migrate`: from clap's derive to argkit.

#![forbid(unsafe_code)]

// The stages, in order. Each imports only from those above it, and a test holds them to that.
mod error;

mod finding;

mod find;

mod names;

mod read;

mod change;

mod calls;

mod spell;

mod edit;

mod report;

use std::io::{self, Write as _};
use std::path::PathBuf;
use std::process::ExitCode;

use argkit::{Args, Styles};

use crate::change::{Changes, Facts};
use crate::edit::{Dependency, Plan};
use crate::error::Error;
use crate::find::{Program, Workspace};
use crate::names::Names;
use crate::read::Model;

/// Tools for programs that use argkit.
#[derive(Args)]
#[command(name = "cargo-argkit", subcommand_of = "cargo", version, help_if_empty)]
#[command(styles = Styles::cargo())]
enum Tool {
    Migrate(Migrate),
}

/// Rewrite a package or a workspace from clap 4's derive to argkit.
///
/// What needs a person is listed, and the status is then 1.
#[derive(Args)]
struct Migrate {
    /// The package or workspace, in place of the one that this folder is in.
    #[arg(input_hint = "FILE")]
    manifest_path: Option<PathBuf>,
    /// Depend on the argkit in this folder, in place of a version.
    #[arg(input_hint = "DIR")]
    path: Option<PathBuf>,
    /// Print the diff, and change nothing.
    dry_run: bool,
    /// Also rewrite files with changes that git has not committed.
    allow_dirty: bool,
}

fn main() -> ExitCode {
    let Tool::Migrate(options) = Tool::parse();
    match migrate(&options) {
        Ok(plan) if plan.is_complete() => ExitCode::SUCCESS,
        Ok(_) => ExitCode::FAILURE,
        Err(error) => {
            // With no stderr, the status still tells.
            let _ = argkit::Error::custom(error).print();
            ExitCode::FAILURE
        }
    }
}

fn migrate(options: &Migrate) -> Result<Plan, Error> {
    let workspace = Workspace::find(options.manifest_path.as_deref())?;
    let dependency = Dependency::new(options.path.as_deref())?;
    let program = Program::load(&workspace)?;
    let names = Names::new(&program);
    let model = Model::read(&names);

    // How one place is spelled depends on what is found at others. A pass learns what there is, and
    // the next what follows from that.
    let mut changes = rewrite(&model, Facts::default());
    for _ in 0..2 {
        if changes.learnt != changes.known {
            changes = rewrite(&model, changes.learnt);
        }
    }
    let plan = Plan::new(changes, &dependency)?;

    let text = if options.dry_run {
        report::dry_run(&plan, &workspace)
    } else {
        let originals = edit::write(&plan.files, &workspace, options.allow_dirty)?;
        report::outcome(&plan, &workspace, originals.as_deref())
    };
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Error::Report(error)),
        _ => Ok(plan),
    }
}

fn rewrite<'a>(model: &'a Model<'a>, known: Facts) -> Changes<'a> {
    let mut changes = Changes::new(model, known);
    spell::declarations(&mut changes);
    calls::rewrite(&mut changes);
    changes
}
