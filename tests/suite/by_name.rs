//! Relations that name an option as it is typed, and so reach past their own struct.

use argkit::{Args, ToArgs};

use crate::line::parse;
use crate::meaning::{sentences, shows, table};

#[derive(Args, Debug)]
struct Tls {
    #[arg(env)]
    cert: Option<String>,
    #[arg(conflicts = "--quiet")]
    trace: bool,
}

#[test]
fn a_name_reaches_into_a_flattened_struct_and_out_of_it() {
    #[derive(Args)]
    struct Tool {
        #[arg(requires = "--tls-cert")]
        secure: bool,
        #[arg(env, conflicts = ["--tls-cert", secure])]
        quiet: bool,
        #[arg(flatten, prefix = "tls-")]
        tls: Tls,
    }
    shows(
        |it: Tool| format!("{} {} {:?} {}", it.secure, it.quiet, it.tls.cert, it.tls.trace),
        &[
            ("--secure", "MissingRequired"),
            ("TLS_CERT=c; --secure", "true false Some('c') false"),
            ("--tls-cert c --quiet", "Conflict"),
            ("--quiet --tls-trace", "Conflict"),
            ("TLS_CERT=c; --quiet", "false true None false"),
            ("QUIET=1; --tls-trace", "false false None true"),
        ],
    );
}

#[derive(Args, ToArgs, Debug, PartialEq)]
struct Cloud {
    #[arg(global, env, default = "none")]
    token: String,
    #[arg(global, env)]
    offline: bool,
    #[arg(subcommand)]
    steps: Vec<Step>,
}

#[derive(Args, ToArgs, Debug, PartialEq)]
enum Step {
    Build,
    Push {
        #[arg(env, requires = "--token", conflicts = "--offline")]
        remote: bool,
    },
}

#[test]
fn a_name_reaches_a_global_wherever_that_is_given() {
    shows(
        |it: Cloud| format!("{} {} {:?}", it.token, it.offline, it.steps),
        &[
            ("push", "none false [Push { remote: false }]"),
            ("push --remote", "MissingRequired"),
            ("--token t push --remote", "t false [Push { remote: true }]"),
            ("push --remote build --token t", "t false [Push { remote: true }, Build]"),
            ("TOKEN=t; push --remote", "t false [Push { remote: true }]"),
            ("TOKEN=t; --offline push --remote", "Conflict"),
            ("TOKEN=t; push --remote build --offline", "Conflict"),
            ("TOKEN=t OFFLINE=1; push --remote", "t false [Push { remote: true }]"),
            ("REMOTE=1; --offline push", "none true [Push { remote: false }]"),
        ],
    );
    assert_eq!(sentences::<Cloud>("push --remote"), ["'--remote' requires '--token <TOKEN>'"]);
}

#[test]
fn a_required_global_is_written_back_though_it_has_its_default() {
    let cloud: Cloud = parse("--token none push --remote");
    let words = cloud.to_args().unwrap().into_iter().map(|word| word.into_string().unwrap());
    assert_eq!(parse::<Cloud>(&Vec::from_iter(words).join(" ")), cloud);
}

#[test]
fn a_name_that_reaches_nothing_is_never_passed_over() {
    let error = Tls::verify().unwrap_err().to_string();
    assert!(error.contains("'--trace' names '--quiet'"), "{error}");
    assert_eq!(sentences::<Tls>("--trace").len(), 1);
    assert_eq!(parse::<Tls>("--cert c").cert.as_deref(), Some("c"));
}

#[test]
fn at_most_one_may_be_none() {
    table! {
        #[command(at_most_one(json, yaml))]
        { #[arg(env)] json: bool, yaml: bool }
        "" => "false, false",
        "--yaml" => "false, true",
        "--json --yaml" => "Conflict",
        "JSON=1; --yaml" => "false, true",
    }
}

#[test]
fn a_negation_is_no_option_to_relate() {
    #[derive(Args, Debug)]
    struct Cache {
        #[arg(default = true)]
        _cache: bool,
    }
    #[derive(Args, Debug)]
    struct Fetch {
        #[arg(conflicts = "--no-cache")]
        _offline: bool,
        #[arg(flatten)]
        _cache: Cache,
    }
    assert!(Fetch::verify().unwrap_err().to_string().contains("the `no-` form of a switch"));
    assert!(sentences::<Fetch>("--offline --no-cache")[0].contains("names '--no-cache'"));
}
