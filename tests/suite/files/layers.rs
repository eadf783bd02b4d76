//! Which settings file is read, and where it ranks: line, environment, file, default.

use std::path::{Path, PathBuf};

use argkit::{Args, ErrorKind::*, OneOf, Source, Sourced};

use super::{Folder, Tool};

#[derive(Args, Debug)]
#[command(response_files)]
struct Server {
    #[arg(config, env, default = "no/such/settings.toml")]
    config: PathBuf,
    #[arg(env, default = 80)]
    port: Sourced<u16>,
    #[arg(env, stackable)]
    tag: Vec<Sourced<String>>,
    #[arg(env, negatable)]
    tls: bool,
}

#[test]
fn each_layer_hides_those_below_it() {
    let folder = Folder::with(&[("a", "# Mine\n\nport = 3"), ("words", "--port 1")]);
    let port = |variables, line| folder.read::<Server>(variables, line).unwrap().port;

    for (line, index) in [("--config %a --port 1", 4), ("--config %a @%words", 5)] {
        let typed = port(&[("PORT", "2")], line);
        assert_eq!((*typed, typed.source()), (1, &Source::CommandLine { index }), "{line}");
    }

    let variable = port(&[("PORT", "2")], "--config %a");
    assert_eq!(*variable, 2);
    assert!(matches!(variable.source(), Source::Env { name, .. } if name == "PORT"));

    let setting = port(&[("PORT", "")], "--config %a");
    assert_eq!((*setting, setting.is_given()), (3, false));
    assert!(
        matches!(setting.source(), Source::File { path, line: 3, .. } if *path == folder.path("a"))
    );

    let default = port(&[], "");
    assert_eq!((*default, default.source()), (80, &Source::Default));
}

#[test]
fn a_list_comes_whole_from_one_layer() {
    let folder = Folder::with(&[("a", "tag = [\n  'x',\n  'y',\n]")]);
    let tags = |variables, line| {
        let server = folder.read::<Server>(variables, line).unwrap();
        server.tag.into_iter().map(Sourced::into_inner).collect::<Vec<_>>()
    };
    assert_eq!(tags(&[], "--config %a"), ["x", "y"]);
    assert_eq!(tags(&[("TAG", "e")], "--config %a"), ["e"]);
    assert_eq!(tags(&[("TAG", "e")], "--config %a --tag l"), ["l"]);

    let last = folder.parse::<Server>("--config %a").tag.pop().unwrap();
    assert!(matches!(last.source(), Source::File { line: 3, .. }), "{last:?}");
}

#[test]
fn a_higher_layer_can_turn_a_switch_off() {
    let folder = Folder::with(&[("a", "tls = true")]);
    assert!(folder.parse::<Server>("--config %a").tls);
    assert!(!folder.parse::<Server>("--config %a --no-tls").tls);
    assert!(!folder.read::<Server>(&[("TLS", "0")], "--config %a").unwrap().tls);
}

#[test]
fn the_path_itself_comes_from_the_line_or_the_environment() {
    let folder = Folder::with(&[("a", "port = 1"), ("b", "port = 2")]);
    for (line, name, port) in [("", "a", 1), ("--config %b", "b", 2)] {
        let server = folder.read::<Server>(&[("CONFIG", "%a")], line).unwrap();
        assert_eq!((server.config, *server.port), (folder.path(name), port));
    }
}

#[test]
fn a_default_path_may_be_absent_and_a_given_one_may_not() {
    let folder = Folder::new();
    assert_eq!(folder.parse::<Server>("").config, Path::new("no/such/settings.toml"));
    assert_eq!(
        folder.refusal::<Server>("--config no/such/settings.toml"),
        "cannot read the settings file 'no/such/settings.toml': there is no such file"
    );
    assert_eq!(folder.read::<Server>(&[("CONFIG", "%a")], "").unwrap_err().kind(), File);
}

#[test]
fn a_default_path_is_read_if_it_is_there() {
    macro_rules! jobs_by_default {
        ($path:expr) => {{
            #[derive(Args, Debug)]
            struct Tool {
                #[arg(config, default = $path)]
                _config: PathBuf,
                jobs: u8,
            }

            Folder::new().read::<Tool>(&[], "").map(|tool| tool.jobs).map_err(|error| error.kind())
        }};
    }

    assert_eq!(jobs_by_default!("tests/suite/files/fixtures/jobs.toml"), Ok(4));
    assert_eq!(jobs_by_default!(super::stored::path("jobs.toml")), Ok(4));
    assert_eq!(jobs_by_default!(super::stored::path("absent.toml")), Err(MissingRequired));
    assert_eq!(jobs_by_default!("tests/suite/files/fixtures/plain.rsp"), Err(File));
}

#[test]
fn a_setting_that_is_hidden_is_not_converted() {
    let folder = Folder::with(&[("a", "jobs = 'many'")]);
    assert_eq!(folder.parse::<Tool>("--config %a -j 2").jobs, Some(2));
    let sentence = "invalid value 'many' for '--jobs <JOBS>': it is not a whole number (at %a:1)";
    assert_eq!(folder.problem::<Tool>("--config %a"), (InvalidValue, sentence.into()));
}

#[test]
fn help_wins_over_a_file_that_cannot_be_read() {
    assert_eq!(Folder::new().problem::<Tool>("--config %a --help").0, Help);
}

#[derive(OneOf, Debug, PartialEq)]
enum Format {
    Json,
    Width(u8),
}

#[derive(Args, Debug, PartialEq)]
struct Related {
    #[arg(config)]
    config: PathBuf,
    #[arg(flatten)]
    format: Format,
    #[arg(conflicts = loud)]
    quiet: bool,
    loud: bool,
    #[arg(requires = key)]
    cert: Option<String>,
    key: Option<String>,
}

#[test]
fn a_setting_meets_a_requirement_and_makes_one() {
    let folder = Folder::with(&[("a", "json = true\nkey = 'k'"), ("b", "json = true\ncert = 'c'")]);
    assert_eq!(folder.parse::<Related>("--config %a --cert c").format, Format::Json);
    assert_eq!(folder.problem::<Related>("--config %b").0, MissingRequired);
    assert_eq!(folder.problem::<Related>("--config %absent").0, File);
}

#[test]
fn a_conflict_is_an_error_only_within_the_file() {
    let folder = Folder::with(&[
        ("one", "json = true\nquiet = true"),
        ("off", "json = false\nwidth = 3\nquiet = false\nloud = true"),
        ("both", "json = true\nquiet = true\nloud = true"),
        ("two", "json = true\nwidth = 3"),
    ]);
    for line in ["--config %one --loud --width 3", "--config %off"] {
        let Related { format, quiet, loud, .. } = folder.parse(line);
        assert_eq!((format, quiet, loud), (Format::Width(3), false, true), "{line}");
    }
    for name in ["both", "two"] {
        let (kind, sentence) = folder.problem::<Related>(&format!("--config %{name}"));
        assert_eq!(kind, Conflict);
        assert!(sentence.contains(&format!("(at %{name}")), "{sentence}");
    }
}

#[test]
fn a_secret_in_a_file_shows_in_no_error() {
    #[derive(Args, Debug)]
    #[command(response_files)]
    struct Login {
        #[arg(config)]
        _config: Option<PathBuf>,
        #[arg(secret)]
        _pin: u16,
    }

    for (line, text) in [
        ("--config %a", "pin = 'hunter2'"),
        ("--config %a", "pin = hunter2"),
        ("--config %a", "pin = ['hunter2']"),
        ("--config %a", "pni = 'hunter2'"),
        ("@%a", "--pin hunter2"),
        ("@%a", "--pin 'hunter2"),
    ] {
        let error = Folder::with(&[("a", text)]).read::<Login>(&[], line).unwrap_err();
        assert!(!error.to_string().contains("hunter2"), "{error}");
    }
}

#[test]
fn a_source_gives_way_across_a_subcommand_as_it_does_in_one_struct() {
    #[derive(Args)]
    struct Cloud {
        #[arg(config)]
        _config: Option<PathBuf>,
        #[arg(env, global)]
        token: Option<String>,
        #[arg(global, conflicts = token)]
        _offline: bool,
        #[arg(subcommand)]
        action: Action,
    }
    #[derive(Args)]
    enum Action {
        Go {
            #[arg(conflicts = "--token")]
            anonymous: bool,
            #[arg(env, requires = "--token")]
            push: bool,
        },
    }
    let (token, push) = (("TOKEN", "t"), ("PUSH", "1"));
    for (variables, file, line, wanted) in [
        (&[token][..], "[go]\nanonymous = true", "go", (true, false, false)),
        (&[token], "[go]\nanonymous = true", "go --offline", (false, true, false)),
        (&[token, push], "", "go", (true, false, true)),
        (&[token, push], "", "go --anonymous", (false, true, false)),
        (&[], "token = 't'\n[go]\npush = true", "go --anonymous", (false, true, false)),
        (&[], "[go]\ntoken = 't'\npush = true", "go --offline", (false, false, false)),
    ] {
        let folder = Folder::with(&[("a", file)]);
        let cloud: Cloud = folder.read(variables, &format!("--config %a {line}")).unwrap();
        let Action::Go { anonymous, push } = cloud.action;
        assert_eq!((cloud.token.is_some(), anonymous, push), wanted, "{file} {line}");
    }
}
