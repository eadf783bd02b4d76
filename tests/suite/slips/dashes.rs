//! A dash that was lost, or that a word processor changed.

use argkit::ErrorKind::{Help, MissingValue, UnknownOption};
use argkit::{Args, Error};

use super::{each, means, mended, said, says, spelling};

#[derive(Args, Debug)]
struct Copier {
    #[arg(short, alias = "--outfile")]
    output: Option<String>,
    #[arg(short)]
    force: bool,
    #[arg(short)]
    all: bool,
    #[arg(short)]
    long: bool,
    #[arg(short)]
    name: Option<String>,
    #[arg(negatable)]
    color: bool,
    dry_run: bool,
    #[arg(hidden)]
    offline: bool,
    #[arg(positional)]
    files: Vec<String>,
}

#[derive(Args, Debug)]
struct Database {
    host: Option<String>,
}

#[derive(Args, Debug)]
#[command(name = "app")]
struct Tool {
    #[arg(short, global)]
    directory: Option<String>,
    #[arg(flatten, prefix = "db-")]
    database: Database,
    #[arg(subcommand)]
    steps: Vec<Step>,
}

#[derive(Args, Debug)]
enum Step {
    #[command(fallback)]
    Run {
        #[arg(short)]
        timeout: Option<String>,
        #[arg(positional)]
        scripts: Vec<String>,
    },
    Copy(Copier),
}

macro_rules! dialects {
    ($($name:ident($($dialect:tt)*))*) => {$(
        #[derive(Args, Debug)]
        #[command($($dialect)*)]
        struct $name {
            #[arg(flatten)]
            copier: Copier,
        }
    )*};
}

dialects! {
    Abbreviated(abbreviations) Ordered(options_first) LongOnly(long_only) Slash(slash)
    AnyCase(ignore_case) Colon(assign = ":=") Dashed(allow_dash) Gnu(getopt)
}

const LOST: &[(&str, &str)] = &[
    ("-output out.txt", "{--output} out.txt"),
    ("-output=x", "{--output}=x"),
    ("-force", "{--force}"),
    ("-name x", "{--name} x"),
    ("-no-color", "{--no-color}"),
    ("-outfile x", "{--outfile} x"),
    ("-offline", "{--offline}"),
];

const PASTED: &[(&str, &str)] = &[
    ("–force", "{--force}"),
    ("—output=x", "{--output}=x"),
    ("––force", "{--force}"),
    ("-–force", "{--force}"),
    ("–-force", "{--force}"),
    ("–f", "{-f}"),
    ("–fa", "{-fa}"),
    ("–dry-run", "{--dry-run}"),
    ("‑‑dry‑run", "{--dry-run}"),
    ("–no-color", "{--no-color}"),
    ("–offline", "{--offline}"),
];

#[test]
fn a_long_name_with_one_dash_is_refused() {
    mended::<Copier>(UnknownOption, LOST);
    mended::<Abbreviated>(UnknownOption, LOST);
    mended::<Ordered>(UnknownOption, LOST);
    mended::<Slash>(UnknownOption, &[("-output x", "{/output} x"), ("-force", "{/force}")]);
    mended::<AnyCase>(UnknownOption, LOST);
    mended::<AnyCase>(UnknownOption, &[("-Output x", "{--Output} x")]);
    mended::<Colon>(UnknownOption, &[("-output:x", "{--output}:x")]);
    mended::<Dashed>(UnknownOption, &LOST[..2]);
    says::<Copier>(&[("-output x", "a long name has two dashes")]);
}

#[test]
fn a_lost_dash_is_caught_wherever_the_name_is_declared() {
    let rows = [
        ("-db-host x", "{--db-host} x"),
        ("copy -directory x", "copy {--directory} x"),
        ("copy -output x", "copy {--output} x"),
        ("-timeout 5", "{--timeout} 5"),
        ("a.sh -timeout=5", "a.sh {--timeout}=5"),
        ("run a copy b -output x", "run a copy b {--output} x"),
    ];
    mended::<Tool>(UnknownOption, &rows);
}

#[test]
fn a_cluster_and_an_attached_value_stay() {
    means::<Copier>(&[
        ("-oout.txt", r#"output: Some("out.txt")"#),
        ("-o utput", r#"output: Some("utput")"#),
        ("-o=utput", r#"output: Some("utput")"#),
        ("-outputs", r#"output: Some("utputs")"#),
        ("-foutput", r#"output: Some("utput")"#),
        ("-all", "all: true, long: true"),
        ("-- -output", r#"["-output"]"#),
        ("--name=-output", r#"name: Some("-output")"#),
    ]);
    means::<LongOnly>(&[("-output x", r#"output: Some("x")"#), ("-force", "force: true")]);
    means::<Ordered>(&[("a -output –force", r#"["a", "-output", "–force"]"#)]);
    means::<Dashed>(&[("--name -output", r#"Some("-output")"#), ("-n –force", r#""–force""#)]);
}

#[test]
fn a_pasted_dash_is_refused_in_each_dialect() {
    mended::<Copier>(UnknownOption, PASTED);
    mended::<Abbreviated>(UnknownOption, PASTED);
    mended::<Ordered>(UnknownOption, PASTED);
    mended::<LongOnly>(UnknownOption, &[("–force", "{-force}"), ("—output=x", "{-output}=x")]);
    mended::<Slash>(UnknownOption, &[("–force", "{/force}"), ("—output=x", "{/output}=x")]);
    mended::<AnyCase>(UnknownOption, PASTED);
    mended::<Colon>(UnknownOption, &[("—output:x", "{--output}:x")]);
    says::<Abbreviated>(&[("–forc", "U+2013")]);
    says::<AnyCase>(&[("–FORCE", "U+2013")]);
}

#[test]
fn a_pasted_dash_is_refused_where_values_may_have_dashes() {
    mended::<Dashed>(UnknownOption, PASTED);
}

#[test]
fn each_unicode_dash_is_named() {
    let dashes = "֊־᐀᠆‐‑‒–—―⁓⁻₋−⸗⸚⸺⸻⹀⹝〜〰゠︱︲﹘﹣－\u{10ead}⁃\u{ad}";
    let lines = |dash| [(format!("a {dash}force"), dash), (format!("{dash}{dash}force"), dash)];
    each::<Copier, _>(dashes.chars().flat_map(lines), |result, dash| {
        let names_it = |error: &Error| said(error).contains(&format!("U+{:04X}", *dash as u32));
        result.as_ref().is_err_and(|it| names_it(it) && spelling(it).unwrap() == "--force")
    });
}

#[test]
fn a_pasted_dash_is_caught_wherever_the_name_is_declared() {
    let rows = [
        ("–db-host x", "{--db-host} x"),
        ("copy —directory=x", "copy {--directory}=x"),
        ("copy a –force", "copy a {--force}"),
        ("a.sh –timeout 5", "a.sh {--timeout} 5"),
        ("run a copy –force", "run a copy {--force}"),
        ("–timeout 5", "{--timeout} 5"),
    ];
    mended::<Tool>(UnknownOption, &rows);
    says::<Copier>(&[("–help", "'--help'")]);
}

#[test]
fn a_pasted_dash_is_caught_before_a_mark_that_only_the_fallback_knows() {
    #[derive(Args, Debug)]
    #[command(name = "app")]
    struct Tool {
        #[arg(arity = 1..)]
        tags: Vec<String>,
        #[arg(positional)]
        host: Option<String>,
        #[arg(subcommand)]
        step: Step,
    }
    #[derive(Args, Debug)]
    enum Step {
        #[command(fallback, assign = ":=")]
        Run { timeout: Option<u8> },
        #[command(external)]
        Other(Vec<String>),
    }
    let rows = [
        ("—timeout:5", "{--timeout}:5"),
        ("a —timeout:5", "a {--timeout}:5"),
        ("--tags a —timeout:5", "--tags a {--timeout}:5"),
    ];
    mended::<Tool>(UnknownOption, &rows);
    means::<Tool>(&[("—time:5 —out:5", r#"Some("—time:5"), step: Other(["—out:5"])"#)]);
}

#[test]
fn a_pasted_option_is_not_the_value_of_the_one_before_it() {
    each::<Copier, _>([("--name –force", ()), ("-n —output=x", ())], |result, ()| {
        result.as_ref().is_err_and(|it| it.kind() == MissingValue && said(it).contains("U+201"))
    });
}

#[test]
fn a_value_with_a_typographic_dash_stays() {
    means::<Copier>(&[
        ("–notes.txt", r#"["–notes.txt"]"#),
        ("– — –5 a–force force–", r#"["–", "—", "–5", "a–force", "force–"]"#),
        ("–force.txt", r#"["–force.txt"]"#),
        ("-- –force", r#"["–force"]"#),
        ("--name=–force", r#"Some("–force")"#),
        ("-n–force", r#"Some("–force")"#),
        ("--name –notes", r#"Some("–notes")"#),
    ]);
}

#[test]
fn getopt_catches_no_slip() {
    means::<Gnu>(&[
        ("-output x", r#"output: Some("utput")"#),
        ("-output=x", r#"output: Some("utput=x")"#),
        ("-force", r#"output: Some("rce"), force: true"#),
        ("–force —output=x", r#"["–force", "—output=x"]"#),
        ("--name –force", r#"Some("–force")"#),
    ]);
}

#[test]
fn a_cluster_with_an_unknown_letter_is_no_request_for_help() {
    #[derive(Args, Debug)]
    #[command(version = "1")]
    struct Cache {
        #[arg("-a")]
        a: bool,
        #[arg("-c")]
        c: bool,
        cache: bool,
    }

    let wrong =
        ["-cache", "-host x", "-hx", "-xh", "-ahx", "-Version"].map(|it| (it, UnknownOption));
    let right = ["-help", "-h", "-ah", "-hac"].map(|it| (it, Help));
    each::<Cache, _>(wrong.into_iter().chain(right), |result, kind| {
        result.as_ref().is_err_and(|error| error.kind() == *kind)
    });
    mended::<Cache>(UnknownOption, &[("-cache", "{--cache}")]);
}

#[test]
fn a_pasted_name_of_a_fallback_is_read_in_its_dialect() {
    #[derive(Args, Debug)]
    #[command(ignore_case, abbreviations)]
    struct Runner {
        #[arg(positional)]
        folder: Option<String>,
        #[arg(subcommand)]
        step: Step,
    }

    says::<Runner>(&[("–timeout=5", "U+2013"), ("–TIMEOUT=5", "U+2013"), ("–time=5", "U+2013")]);
}

#[test]
fn a_lost_dash_does_not_start_a_fallback() {
    #[derive(Args, Debug)]
    struct Runner {
        verbose: bool,
        #[arg(positional)]
        folder: Option<String>,
        #[arg(subcommand)]
        step: Lenient,
    }

    #[derive(Args, Debug)]
    #[command(long_only)]
    enum Lenient {
        #[command(fallback)]
        Run {
            #[arg(positional)]
            scripts: Vec<String>,
        },
    }

    mended::<Runner>(UnknownOption, &[("-verbose src run", "{--verbose} src run")]);
}

#[test]
fn a_word_with_no_dash_is_not_said_to_have_a_pasted_one() {
    #[derive(Args, Debug)]
    struct Seasons {
        #[arg("--été")]
        summer: bool,
        #[arg(positional)]
        names: Vec<String>,
    }

    means::<Seasons>(&[("été", r#"["été"]"#)]);
}

#[test]
fn a_name_with_wrong_dashes_is_caught_in_the_wrong_command_too() {
    #[derive(Args, Debug)]
    #[command(name = "app")]
    struct Make {
        #[arg(short)]
        file: Option<String>,
        verbose: bool,
        #[arg(positional)]
        target: Option<String>,
        #[arg(subcommand)]
        step: Option<Build>,
    }
    #[derive(Args, Debug)]
    enum Build {
        Build {
            force: bool,
            #[arg(short)]
            value: Option<String>,
            #[arg(positional)]
            paths: Vec<String>,
        },
    }

    let rows = [
        ("-force build", "{app build --force}"),
        ("–force build", "{app build --force}"),
        ("build -verbose", "{app --verbose} build"),
        ("build –file=x", "{app --file=x} build"),
    ];
    mended::<Make>(UnknownOption, &rows);
    means::<Make>(&[("-fo build", r#"file: Some("o")"#), ("build –notes", r#"["–notes"]"#)]);
}
