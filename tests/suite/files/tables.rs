//! The keys of a settings file, and a table for each subcommand.

use std::path::PathBuf;

use argkit::{Args, ErrorKind::*};

use super::Folder;

#[derive(Args, Debug)]
#[command(version)]
struct Tool {
    #[arg(config, global)]
    _config: Option<PathBuf>,
    #[arg(short, alias = "--simulate")]
    dry_run: bool,
    #[arg(global, env)]
    jobs: Option<u8>,
    #[arg("-fin")]
    input: Option<String>,
    #[arg(hidden)]
    backdoor: bool,
    #[arg(flatten, prefix = "db-")]
    database: Option<Database>,
    #[arg(subcommand)]
    action: Option<Action>,
}

#[derive(Args, Debug, PartialEq)]
struct Database {
    host: String,
    #[arg(default = 5432)]
    port: u16,
}

#[derive(Args, Debug, PartialEq)]
enum Action {
    #[command(alias = "b")]
    Build {
        target: String,
    },
    CleanUp {
        target: Option<String>,
    },
    Remote(Remote),
}

#[derive(Args, Debug, PartialEq)]
enum Remote {
    Add { url: String },
}

#[test]
fn a_key_is_any_long_name_with_either_joiner() {
    for text in ["dry-run = true", "dry_run = true", "simulate = true"] {
        assert!(Folder::with(&[("a", text)]).parse::<Tool>("--config %a").dry_run, "{text}");
    }
    let tool: Tool = Folder::with(&[("a", "fin = 'x'\nbackdoor = true")]).parse("--config %a");
    assert_eq!((tool.input.as_deref(), tool.backdoor), (Some("x"), true));
}

#[test]
fn a_prefixed_key_brings_its_optional_group_to_life() {
    let folder = Folder::with(&[("host", "db_host = 'h'"), ("port", "db-port = 1"), ("none", "")]);
    let database = |line| folder.parse::<Tool>(line).database;
    assert_eq!(database("--config %host"), Some(Database { host: "h".into(), port: 5432 }));
    assert_eq!(database("--config %none"), None);
    assert_eq!(folder.problem::<Tool>("--config %port").0, MissingRequired);
}

#[test]
fn an_unknown_key_has_its_line_and_a_suggestion() {
    for (text, key, meant) in [
        ("\ndry_rnu = true", "dry_rnu", Some("dry_run")),
        ("\nJobs = 1", "Jobs", Some("jobs")),
        ("\n[biuld]", "biuld", Some("[build]")),
        ("[build]\ntraget = 'x'", "traget", Some("target")),
        ("[remote.add]\nulr = 'x'", "ulr", Some("url")),
        ("[build]\ndry-run = true", "dry-run", None),
        ("\nbackdor = true", "backdor", None),
        ("\nd = true", "d", None),
        ("\nhelp = true", "help", None),
        ("\nconfig = 'b'", "config", None),
    ] {
        let folder = Folder::with(&[("a", text)]);
        let sentence = format!("unknown key '{key}' (at %a:2)");
        assert_eq!(folder.problem::<Tool>("--config %a"), (UnknownOption, sentence));
        let error = folder.read::<Tool>(&[], "--config %a").unwrap_err().to_string();
        let tip = error.split_once("did you mean '").and_then(|(_, tip)| tip.split('\'').next());
        assert_eq!(tip, meant, "{text}");
    }
}

#[test]
fn two_spellings_of_one_key_are_a_repeat() {
    for text in ["dry-run = true\ndry_run = false", "[build]\n[b]"] {
        let (kind, sentence) = Folder::with(&[("a", text)]).problem::<Tool>("--config %a");
        assert_eq!(kind, Repeated);
        assert!(sentence.ends_with("is set twice, under two spellings (at %a:2)"), "{sentence}");
    }
}

#[test]
fn a_table_is_for_its_subcommand_alone_and_does_not_choose_it() {
    let text = "remote.add.url = 'u'\n[build]\ntarget = 'b'\n[clean_up]\ntarget = 'c'";
    let folder = Folder::with(&[("a", text)]);
    for (line, action) in [
        ("--config %a", None),
        ("--config %a build", Some(Action::Build { target: "b".into() })),
        ("b --config %a", Some(Action::Build { target: "b".into() })),
        ("b --config %a --target t", Some(Action::Build { target: "t".into() })),
        ("clean-up --config %a", Some(Action::CleanUp { target: Some("c".into()) })),
        ("remote add --config %a", Some(Action::Remote(Remote::Add { url: "u".into() }))),
    ] {
        assert_eq!(folder.parse::<Tool>(line).action, action, "{line}");
    }
}

#[test]
fn a_global_is_set_by_the_nearest_table() {
    let folder = Folder::with(&[("a", "jobs = 1\n[clean-up]\njobs = 2")]);
    let jobs = |variables, line| folder.read::<Tool>(variables, line).unwrap().jobs;
    assert_eq!(jobs(&[], "--config %a build --target t"), Some(1));
    assert_eq!(jobs(&[], "--config %a clean-up"), Some(2));
    assert_eq!(jobs(&[("JOBS", "3")], "--config %a clean-up"), Some(3));
    assert_eq!(jobs(&[("JOBS", "3")], "--config %a --jobs 4 clean-up"), Some(4));
}

#[test]
fn a_subcommand_may_have_a_file_of_its_own() {
    #[derive(Args, Debug)]
    struct Outer {
        #[arg(config)]
        _config: Option<PathBuf>,
        jobs: u8,
        #[arg(subcommand)]
        inner: Inner,
    }

    #[derive(Args, Debug)]
    enum Inner {
        Serve {
            #[arg(config)]
            _site: Option<PathBuf>,
            port: u16,
        },
    }

    let folder = Folder::with(&[
        ("a", "jobs = 1"),
        ("b", "port = 2"),
        ("both", "jobs = 1\n[serve]\nport = 3"),
    ]);
    for (line, expected) in [
        ("--config %a serve --site %b", 2),
        ("--config %both serve --site %b", 2),
        ("--config %both serve", 3),
        ("--jobs 1 serve --site %b", 2),
    ] {
        let Outer { jobs, inner: Inner::Serve { port, .. }, .. } = folder.parse(line);
        assert_eq!((jobs, port), (1, expected), "{line}");
    }
}

#[test]
fn each_of_several_subcommands_has_its_table() {
    #[derive(Args, Debug)]
    struct Chain {
        #[arg(config, global)]
        _config: Option<PathBuf>,
        #[arg(subcommand)]
        steps: Vec<Action>,
    }

    let folder = Folder::with(&[("a", "[build]\ntarget = 'b'")]);
    let build = |target: &str| Action::Build { target: target.into() };
    assert_eq!(
        folder.parse::<Chain>("--config %a build clean-up build --target t build").steps,
        [build("b"), Action::CleanUp { target: None }, build("t"), build("b")]
    );
    assert_eq!(
        folder.refusal::<Chain>("clean-up build --config %a"),
        "'--config <CONFIG>' must come before the second of several subcommands"
    );
}

#[test]
fn a_global_may_stand_in_the_table_of_a_step() {
    #[derive(Args, Debug)]
    struct Chain {
        #[arg(config)]
        _config: Option<PathBuf>,
        #[arg(global)]
        jobs: u8,
        #[arg(subcommand)]
        _steps: Vec<Step>,
    }

    #[derive(Args, Debug)]
    enum Step {
        Build,
        Test,
        Ship,
    }

    let folder = Folder::with(&[("a", "jobs = 1\n[build]\njobs = 2\n[test]\njobs = 3")]);
    for (steps, jobs) in [("ship", 1), ("ship build", 2), ("build test", 2), ("test build", 3)] {
        assert_eq!(folder.parse::<Chain>(&format!("--config %a {steps}")).jobs, jobs, "{steps}");
    }
}
