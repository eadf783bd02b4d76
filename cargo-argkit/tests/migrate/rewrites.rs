//! What the tool makes of each fixture, and what it says.
//!
//! A rewritten fixture is a plain file and not one of insta's, so that `meaning` can compile it. Run with
//! `INSTA_UPDATE=always` to write them anew.

use std::path::Path;
use std::{env, fs};

use insta::assert_snapshot;

use crate::project::{PACKAGE, Project};

/// No code reads the fields of a fixture.
const ONLY_PRINTED: &str = "#![allow(dead_code)]\n";

fn project(name: &str) -> Project {
    let dependencies = ["clap", "clap_complete", "clap_mangen", "clap-verbosity-flag", "other"]
        .map(|name| format!("{name} = \"4\"\n"));
    let manifest =
        format!("{PACKAGE}description = \"A tool\"\n\n[dependencies]\n{}", dependencies.concat());
    let source =
        fs::read_to_string(Path::new("tests/fixtures").join(format!("{name}.clap.rs"))).unwrap();
    Project::new(&[("Cargo.toml", &manifest), ("src/main.rs", &format!("{ONLY_PRINTED}{source}"))])
}

#[test]
fn each_fixture_becomes_its_twin() {
    let mut reports = String::new();
    for name in ["fields", "values", "relations", "subcommands", "conditions", "calls"] {
        let (project, twin) = (project(name), format!("tests/fixtures/{name}.argkit.rs"));
        let run = project.migrate(&[]);
        let rewritten = project.read("src/main.rs").replace(ONLY_PRINTED, "");
        if env::var("INSTA_UPDATE").is_ok_and(|it| it == "always") {
            fs::write(&twin, &rewritten).unwrap();
        }
        assert_eq!(run.status, 0, "{name}: {}", run.said);
        assert_eq!(rewritten, fs::read_to_string(twin).unwrap(), "{name}");
        reports.extend(
            run.said
                .lines()
                .filter(|line| line.starts_with("note: "))
                .map(|note| format!("{name}: {note}\n")),
        );
    }
    assert_snapshot!("notes", reports);
}

#[test]
fn what_needs_a_person_is_listed_and_marked() {
    let project = project("tasks");
    let run = project.migrate(&[]);
    assert_eq!(run.status, 1);
    assert_snapshot!(
        "tasks",
        [run.said, project.read("src/main.rs"), project.read("Cargo.toml")].join("\n")
    );
}

#[test]
fn a_dry_run_prints_the_diff() {
    let project = Project::of(crate::project::MAIN);
    let (before, run) = (project.files(), project.migrate(&["--dry-run"]));
    assert_eq!((run.status, project.files()), (0, before));
    assert_snapshot!("dry_run", run.said);
}

#[test]
fn nothing_new_is_left_unused() {
    let main = "const ALL: &str = \"all\";

const SEEN: &str = \"all\";

#[derive(clap::Parser)]
struct Cli {
    #[arg(long, conflicts_with_all = [ALL], requires = SEEN)]
    ignored: bool,
    #[arg(long)]
    all: bool,
}

fn main() {
    println!(\"{SEEN} {}\", <Cli as clap::Parser>::parse().all);
}
";
    assert_snapshot!("unused", Project::of(main).moved().read("src/main.rs"));
}

#[test]
fn imports_follow_renames_globs_and_includes() {
    let cli = "use clap::{Parser as Line, ValueEnum};\n\n#[derive(Line)]\npub struct Cli {\n    mode: Mode,\n}\n\n#[derive(Clone, ValueEnum)]\npub enum Mode {\n    Fast,\n}\n";
    let main = "#[macro_use]\nextern crate clap;\n\nmod cli;\n\nuse anyhow::Result;\nuse bytes::Bytes;\nuse clap::*;\n\nfn main() {\n    println!(\"{}\", crate_version!());\n    cli::Cli::parse();\n}\n";
    let build = "use {clap::CommandFactory, std::io};\n\ninclude!(\"src/cli.rs\");\n\nfn main() -> io::Result<()> {\n    clap_mangen::Man::new(Cli::command()).render(&mut io::stdout())\n}\n";
    let manifest = format!(
        "{PACKAGE}\n[dependencies]\nclap = \"4\"\n\n[build-dependencies]\nclap = \"4\"\nclap_mangen = \"0.2\"\n"
    );
    let files = [
        ("Cargo.toml", &*manifest),
        ("build.rs", build),
        ("src/cli.rs", cli),
        ("src/main.rs", main),
    ];
    let project = Project::new(&files).moved();
    assert_snapshot!(
        "imports",
        files.map(|(name, _)| format!("== {name}\n{}", project.read(name))).concat()
    );
}

#[test]
fn an_example_in_an_included_page_is_listed() {
    let project = Project::of("#![doc = include_str!(\"../README.md\")]\nfn main() {}\n");
    project.write("README.md", "```rust\nuse clap::Parser;\n```\n");
    let run = project.migrate(&[]);
    assert!(
        run.status == 1 && run.said.contains("src/main.rs:1: an example here uses clap"),
        "{}",
        run.said
    );
}

#[test]
fn an_import_takes_the_place_of_several_that_are_indented() {
    let module = |imports: &str, derive: &str| {
        format!(
            "mod cli {{\n{imports}    use regex::Regex;\n\n    #[derive({derive})]\n    struct Cli;\n}}\n"
        )
    };
    let project =
        Project::of(&module("    use clap::ArgAction;\n    use clap::Parser;\n", "Parser"));
    assert_eq!(project.moved().read("src/main.rs"), module("    use argkit::Args;\n", "Args"));
}
