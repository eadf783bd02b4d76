//! The rules by which a line is read, on the struct that the README opens with.

use std::path::PathBuf;

use argkit::{Args, ErrorKind::*, Source, Sourced};

use crate::line::{error, kinds, parse};

/// Generate a particle distribution.
#[derive(Args, Debug, PartialEq)]
#[command(version)]
struct Config {
    /// Read the model from this file.
    #[arg("--input-file", "-fin", required, input_hint = "FILE")]
    input_file: PathBuf,
    /// Write the particles here.
    #[arg("--output-file", "-of", default = "output.txt")]
    output_file: PathBuf,
    /// How many particles to draw.
    #[arg(short, default = 1)]
    n_count: u32,
    /// Centre of the distribution.
    #[arg(short, input_hint = "x,y,z")]
    centre: Vec<f64>,
    /// Label the run.
    #[arg(short, stackable)]
    tag: Vec<String>,
    /// Print nothing.
    #[arg(short, flagged)]
    quiet: bool,
    #[arg(hidden)]
    seed: Option<u64>,
}

#[derive(Args, Debug, PartialEq, Default)]
struct Tool {
    #[arg(short)]
    all: bool,
    #[arg("-1")]
    single: bool,
    #[arg(short)]
    format: Option<String>,
    #[arg("-fin")]
    input: Option<String>,
    #[arg(short)]
    level: Option<f64>,
    #[arg(short = 'é')]
    accent: bool,
    #[arg(positional)]
    words: Vec<String>,
}

#[test]
fn every_field_is_set() {
    let expected = Config {
        input_file: "a.csv".into(),
        output_file: "output.txt".into(),
        n_count: 1,
        centre: vec![-1.0, 0.0, 2.5],
        tag: vec!["one".into(), "t,wo".into()],
        quiet: true,
        seed: None,
    };
    assert_eq!(parse::<Config>("-fin a.csv -c -1.0,0,2.5 -t one -t t,wo -q"), expected);
}

#[test]
fn an_exact_name_beats_a_cluster() {
    for (line, input, format) in [
        ("-fin x", Some("x"), None),
        ("-fin=x", Some("x"), None),
        ("-finx", None, Some("inx")),
        ("-afin", None, Some("in")),
    ] {
        let tool = parse::<Tool>(line);
        assert_eq!((tool.input.as_deref(), tool.format.as_deref()), (input, format), "{line}");
    }
}

#[test]
fn a_letter_takes_the_rest_of_its_word() {
    for (line, format) in [
        ("-f=x", "x"),
        ("-f=", "="),
        ("-fk=v", "k=v"),
        ("-aéf x", "x"),
        ("--format=", ""),
        ("--format==", "="),
        ("-f ''", ""),
        ("-f -", "-"),
    ] {
        assert_eq!(parse::<Tool>(line).format.unwrap(), format, "{line}");
    }
}

#[test]
fn a_negative_number_is_a_value() {
    assert_eq!(
        parse::<Tool>("- '' -5 -.5 -3.1e2 -1,2").words,
        ["-", "", "-5", "-.5", "-3.1e2", "-1,2"]
    );
    assert_eq!(parse::<Tool>("-l -inf").level, Some(f64::NEG_INFINITY));
    assert_eq!(kinds::<Tool>("-f -inf"), [MissingValue]);
    assert_eq!(
        parse::<Tool>("-l -1 -1"),
        Tool { level: Some(-1.0), single: true, ..Tool::default() }
    );
}

#[test]
fn a_cluster_may_start_with_a_declared_digit() {
    let single = || Tool { single: true, ..Tool::default() };
    assert_eq!(parse::<Tool>("-1a"), Tool { all: true, ..single() });
    assert_eq!(parse::<Tool>("-1l2"), Tool { level: Some(2.0), ..single() });
    assert_eq!(parse::<Tool>("-15 -1.5 -1x -2a").words, ["-15", "-1.5", "-1x", "-2a"]);
    assert_eq!(parse::<Tool>("-f -1a").format.unwrap(), "-1a");
}

#[test]
fn an_option_leaves_another_alone() {
    for line in ["-f", "-f -a", "-f --", "-f --nothing"] {
        assert_eq!(kinds::<Tool>(line), [MissingValue], "{line}");
    }
}

#[test]
fn the_first_escape_ends_options() {
    let tool = parse::<Tool>("x -a y -- -f -- --help");
    assert!(tool.all);
    assert_eq!(tool.words, ["x", "y", "-f", "--", "--help"]);
}

#[test]
fn a_switch_takes_only_an_attached_value() {
    for (line, all) in [
        ("--all=no", false),
        ("--all=YES", true),
        ("-a=0", false),
        ("--all no", true),
        ("-a -a", true),
    ] {
        assert_eq!(parse::<Tool>(line).all, all, "{line}");
    }
    assert_eq!(kinds::<Tool>("--all=maybe"), [InvalidValue]);
}

#[test]
fn help_wins_over_every_error() {
    for line in ["-h", "--nothing --help", "-n x -h", "-n --help", "-qh", "--help -n"] {
        assert_eq!(
            (kinds::<Config>(line), error::<Config>(line).exit_code()),
            (vec![Help], 0),
            "{line}"
        );
    }
    assert_eq!(error::<Config>("-V").to_string(), format!("app {}\n", env!("CARGO_PKG_VERSION")));
}

#[test]
fn a_field_takes_over_a_built_in_name() {
    #[derive(Args, Debug)]
    #[command(version = "2")]
    struct Client {
        #[arg(short)]
        host: String,
        #[arg(short = 'V')]
        verify: bool,
    }
    let client = parse::<Client>("-h x -V");
    assert!(client.verify && client.host == "x");
    assert_eq!(
        (kinds::<Client>("--help"), kinds::<Client>("--version")),
        (vec![Help], vec![Version])
    );
}

#[test]
fn one_run_reports_every_problem() {
    let error = error::<Config>("--centre 0,x,2 --quite");
    let problems: Vec<_> = error
        .problems()
        .map(|p| (p.kind(), p.name(), p.value().and_then(|v| v.to_str()), p.index()))
        .collect();
    assert_eq!(
        problems,
        [
            (InvalidValue, Some("--centre"), Some("0,x,2"), Some(2)),
            (UnknownOption, Some("--quite"), None, Some(3)),
            (MissingRequired, Some("--input-file"), None, None)
        ]
    );
    assert_eq!((error.exit_code(), format!("{error:?}")), (2, error.to_string()));
    insta::assert_snapshot!(error, @r"
    error: invalid value '0,x,2' for '--centre <x,y,z>': item 2, 'x', is not a number
    error: unknown option '--quite'
      tip: did you mean '--quiet'?
    error: '--input-file <FILE>' is required

    Usage: app [OPTIONS] --input-file <FILE>
    For more information, try '--help'.
    ");
}

#[test]
fn a_problem_with_an_occurrence_is_at_its_name() {
    for (line, index) in
        [("-f a -f b", 3), ("-f a --format=b", 3), ("-f a -af b", 3), ("-l 1 -l2", 3)]
    {
        let error = error::<Tool>(line);
        let problems: Vec<_> = error.problems().map(|it| (it.kind(), it.index())).collect();
        assert_eq!(problems, [(Repeated, Some(index))], "{line}");
    }
}

#[test]
fn an_option_with_no_name_is_shown_as_typed() {
    for (line, name) in [("--=x", "--="), ("-=", "-=")] {
        assert_eq!(error::<Tool>(line).problems().next().unwrap().name(), Some(name), "{line}");
    }
}

#[test]
fn an_unknown_letter_is_one_problem() {
    for line in ["-fin a -zn 3", "-fin a -qzn3", "-fin a -zzz"] {
        assert_eq!(kinds::<Config>(line), [UnknownOption], "{line}");
    }
}

#[test]
fn problems_stop_at_twenty() {
    assert_eq!(kinds::<Tool>(&"--zzz ".repeat(50)), [UnknownOption; 20]);
}

#[test]
fn an_error_can_cross_threads() {
    let error: Box<dyn std::error::Error + Send + Sync> = Box::new(error::<Tool>("-f"));
    assert!(
        std::thread::spawn(move || error.to_string()).join().unwrap().contains("needs a value")
    );
}

#[test]
fn variables_may_be_borrowed_and_a_source_compared() {
    #[derive(Args)]
    struct Server {
        #[arg(env)]
        port: u16,
        #[arg(default = 1)]
        jobs: Sourced<u8>,
    }
    let variables: &[(&str, &str)] = &[("PORT", "80")];
    let server = Server::parser().env(variables).try_parse_from(["app"]).unwrap();
    assert_eq!(server.port, 80);
    assert_eq!(server.jobs.source(), Source::Default);
    assert_eq!(server.jobs.source(), &Source::Default);
}

#[test]
fn no_words_at_all_is_an_empty_line() {
    assert_eq!(Tool::try_parse_from(Vec::<String>::new()).unwrap(), Tool::default());
}

#[test]
fn a_million_words_parse() {
    let words = std::iter::repeat_n("word", 1_000_001);
    assert_eq!(Tool::try_parse_from(words).unwrap().words.len(), 1_000_000);
}

#[test]
fn a_mark_among_the_letters_of_a_cluster_is_an_unknown_option() {
    #[derive(argkit::Args, Debug)]
    struct Usual {
        #[arg(short = 'a')]
        _all: bool,
    }
    #[derive(argkit::Args, Debug)]
    #[command(getopt)]
    struct Gnu {
        #[arg(short = 'a')]
        _all: bool,
    }
    for line in ["-a=", "-aa=", "-="] {
        assert_eq!(crate::meaning::sentences::<Usual>(line), ["unknown option '-='"], "{line}");
    }
    for line in ["-a=b", "-aa=b"] {
        assert_eq!(crate::meaning::sentences::<Gnu>(line), ["unknown option '-='"], "{line}");
    }
}
