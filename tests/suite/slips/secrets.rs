//! A secret whose option was mistyped or misplaced.

use std::fmt::Debug;

use argkit::Args;

use super::{each, means, says};

#[derive(Args, Debug)]
struct Login {
    #[arg(short, secret, alias = "--phrase")]
    password: Option<String>,
    #[arg(secret)]
    keys: Vec<String>,
    #[arg(short)]
    verbose: bool,
    #[arg(short)]
    user: Option<String>,
    #[arg(short)]
    jobs: Option<u8>,
}

#[derive(Args, Debug)]
enum Action {
    Status,
    Scale {
        #[arg(positional)]
        count: Option<u8>,
    },
}

macro_rules! above_subcommands {
    ($($name:ident($($dialect:tt)*))*) => {$(
        #[derive(Args, Debug)]
        #[command($($dialect)*)]
        struct $name {
            #[arg(flatten)]
            login: Login,
            #[arg(subcommand)]
            action: Action,
        }
    )*};
}

above_subcommands! {
    Above(name = "app") Abbreviated(abbreviations) Slash(slash, ignore_case) Gnu(getopt)
    Colon(assign = ":=")
}

#[derive(Args, Debug)]
enum Below {
    Status,
    Login(Login),
}

#[derive(Args, Debug)]
enum Deep {
    Account {
        #[arg(subcommand)]
        below: Vec<Below>,
    },
}

#[derive(Args, Debug)]
enum Implied {
    #[command(fallback)]
    Login(Login),
    Status,
}

const MISTYPED: &[&str] = &[
    "--password= hunter2",
    "--password = hunter2",
    "--password =hunter2",
    "--password== hunter2",
    "-- password hunter2",
    "-password hunter2",
    "-password=hunter2",
    "---password hunter2",
    "–password=hunter2",
    "—password hunter2",
    "–p hunter2",
    "–phunter2",
    "password=hunter2",
    "password hunter2",
    "--passwordhunter2",
    "--password:hunter2",
    "--pasword hunter2",
    "--pasword=hunter2",
    "--PASSWORD hunter2",
    "--pass hunter2",
    "--phrase= hunter2",
    "--password correct hunter2",
    "--password --hunter2",
    "--password -hunter2",
    "--password=a --password=hunter2",
    "-p= hunter2",
    "-xphunter2",
    "-vp= hunter2",
    "--phunter2",
    "phunter2",
    "--keys a, hunter2",
    "--keys a hunter2",
    "--keys hunter2 --keys hunter2",
    "-- --password=hunter2",
];

/// Where another option could take them as its value.
const SWALLOWED: &[&str] = &[
    "--jobs --password=hunter2",
    "--jobs -phunter2",
    "--jobs –password=hunter2",
    "--verbose=--password=hunter2",
];

/// Where they are well spelled, and only their place is wrong.
const MISPLACED: &[&str] =
    &["-phunter2", "-vphunter2", "-p hunter2", "--password hunter2", "--password=hunter2"];

/// `around` has `%` where the words go. A line that is accepted prints nothing.
#[track_caller]
fn keeps_it<T: Args + Debug>(around: &[&str], slips: &[&str]) {
    let lines = around.iter().flat_map(|it| slips.iter().map(|slip| (it.replace('%', slip), ())));
    each::<T, _>(lines, |result, ()| {
        let Err(error) = result else { return true };
        let parts =
            error.problems().map(|it| format!("{it} {it:?} {:?} {:?}", it.name(), it.value()));
        !format!("{error} {error:?} {error:#?} {}", parts.collect::<String>()).contains("nter2")
    });
}

#[test]
fn the_usual_slips_are_refused_without_the_secret() {
    let lines = [
        "--password= hunter2",
        "--password = hunter2",
        "-password hunter2",
        "–password=hunter2",
        "status -phunter2",
    ];
    says::<Above>(&lines.map(|line| (line, "tip: ")));
    keeps_it::<Above>(&["%"], &lines);
}

#[test]
fn a_secret_is_kept_however_its_option_is_mistyped() {
    keeps_it::<Login>(&["%", "-v % -u me"], MISTYPED);
    keeps_it::<Above>(&["% status"], MISTYPED);
    keeps_it::<Above>(&["% status", "status %"], SWALLOWED);
}

#[test]
fn a_secret_is_kept_in_each_dialect() {
    keeps_it::<Abbreviated>(&["% status"], MISTYPED);
    keeps_it::<Gnu>(&["% status"], MISTYPED);
    keeps_it::<Colon>(&["% status"], &["--password: hunter2", "--pasword:hunter2"]);
    keeps_it::<Slash>(
        &["% status", "status %"],
        &["/password: hunter2", "/Pasword:hunter2", "/p:hunter2"],
    );
}

#[test]
fn a_secret_is_kept_at_any_level() {
    for slips in [MISPLACED, MISTYPED] {
        keeps_it::<Above>(&["status %", "scale %"], slips);
        keeps_it::<Below>(&["% login", "status %"], slips);
        keeps_it::<Deep>(&["% account login", "account login status %"], slips);
        keeps_it::<Implied>(&["%"], slips);
    }
}

#[test]
fn a_secret_positional_is_kept_when_the_words_shift() {
    #[derive(Args, Debug)]
    struct Unlock {
        #[arg(positional)]
        slot: u8,
        #[arg(positional, secret)]
        pin: String,
    }

    keeps_it::<Unlock>(
        &["%"],
        &["hunter2", "hunter2 1", "1 x hunter2", "1 --hunter2", "1 -hunter2"],
    );
}

#[test]
fn an_unrelated_word_is_still_quoted() {
    says::<Login>(&[
        ("stray", "'stray'"),
        ("stray --password hunter2", "'stray'"),
        ("--password hunter2 --verbose stray", "'stray'"),
        ("--password hunter2 --jobs many", "'many'"),
        ("--password hunter2 --verbos", "'--verbos'"),
        ("--colour", "'--colour'"),
    ]);
    says::<Above>(&[("stauts", "'stauts'"), ("-p hunter2 status stray", "'stray'")]);
    says::<Below>(&[("status stray", "'stray'"), ("logn", "'logn'")]);
}

#[test]
fn a_word_that_only_starts_with_the_letter_of_a_secret_is_quoted() {
    says::<Login>(&[("--port", "'--port'"), ("--proxy=x", "'--proxy'")]);
}

#[test]
fn a_stray_word_that_only_starts_with_the_letter_of_a_secret_is_quoted() {
    says::<Login>(&[("photo.png", "'photo.png'"), ("page2.html", "'page2.html'")]);
    says::<Above>(&[("push", "'push'")]);
}

#[test]
fn a_secret_in_plain_lower_case_is_kept_when_it_runs_into_its_letter() {
    let rows = [("--pswordfish", "'--p...'"), ("pswordfish", "'p...'"), ("--padmin=", "'--p...'")];
    says::<Login>(&rows);
    says::<Above>(&rows);
    says::<Below>(&rows);
}

#[test]
fn a_declared_name_that_starts_with_the_letter_of_a_secret_is_quoted() {
    #[derive(Args, Debug)]
    enum Registry {
        Login(Login),
        Publish { parallel: bool },
    }

    says::<Registry>(&[
        ("login --parallel", "'--parallel'"),
        ("login publish", "'publish'"),
        ("login pictures/cat", "'pictures/cat'"),
        ("--password x login", "'--password'"),
        ("publish --password x", "'--password'"),
    ]);
}

#[test]
fn a_secret_of_the_fallback_is_kept_after_an_unknown_option_and_its_value() {
    says::<Implied>(&[("–password x --password hunter2", "plain dash")]);
    keeps_it::<Implied>(&["–password x %"], &["--password hunter2"]);
}

#[test]
fn a_declared_option_is_quoted_beside_a_secret_positional() {
    #[derive(Args, Debug)]
    enum Vault {
        Unlock {
            quiet: bool,
            #[arg(positional, secret)]
            pin: String,
        },
        Status,
    }

    says::<Vault>(&[("status --quiet", "'--quiet'"), ("status --hunter2", "'...'")]);
}

#[test]
fn a_secret_is_kept_when_a_positional_above_takes_its_bare_name() {
    macro_rules! above {
        ($($name:ident($($field:ident: $type:ty),*))*) => {$(
            #[derive(Args, Debug)]
            struct $name {
                quiet: bool,
                $(#[arg(positional)] $field: $type,)*
                #[arg(subcommand)]
                below: Below,
            }
        )*};
    }
    above! {
        One(host: String) Two(host: String, port: u16) Many(hosts: Vec<String>, port: u16)
        Pair(ends: [String; 2]) Numbers(rack: u8, port: u16)
    }

    let slips = ["password hunter2", "p hunter2", "password correct hunter2"];
    keeps_it::<One>(&["% login"], &slips);
    keeps_it::<Two>(&["% login"], &slips);
    keeps_it::<Many>(&["% login", "a % login"], &slips);
    keeps_it::<Pair>(&["% login", "a % login"], &slips);
    keeps_it::<Numbers>(&["% login"], &slips);
    says::<Two>(&[("db --quiet many login", "'many'"), ("db 1 login stray", "'stray'")]);
    says::<Two>(&[("db --odd 1 login", "'--odd'")]);
    says::<Numbers>(&[("1 many login", "'many'"), ("1 2 logn", "'logn'")]);
}

#[test]
fn a_secret_may_look_like_a_slip() {
    means::<Login>(&[("--password=–verbose", "\"–verbose\""), ("--password=-user", "\"-user\"")]);
}

#[test]
fn a_secret_is_kept_from_the_tip_for_an_early_option() {
    keeps_it::<Below>(&["% login"], SWALLOWED);
}

#[test]
fn each_word_of_a_secret_is_kept_when_its_bare_name_is_a_positional_above() {
    #[derive(Args, Debug)]
    enum Step {
        #[command(fallback)]
        Unlock {
            #[arg(secret, arity = 2..=3)]
            keys: Vec<String>,
        },
    }
    #[derive(Args, Debug)]
    struct Vault {
        #[arg(positional)]
        name: Option<String>,
        #[arg(subcommand)]
        steps: Vec<Step>,
    }

    keeps_it::<Vault>(&["keys %"], &["hunter2 a", "a hunter2", "a b hunter2"]);
}

#[test]
fn a_secret_is_kept_when_its_option_is_taken_as_a_positional() {
    #[derive(Args, Debug)]
    #[command(allow_dash)]
    struct Dashed {
        #[arg(positional)]
        name: String,
        #[arg(positional)]
        count: u8,
        #[arg(subcommand)]
        below: Below,
    }

    keeps_it::<Dashed>(&["% login"], MISPLACED);
    keeps_it::<Dashed>(&["% login"], &["–p hunter2", "—password hunter2", "-- -p hunter2"]);
}

#[test]
fn a_secret_is_kept_when_its_option_is_taken_as_the_value_of_another() {
    #[derive(Args, Debug)]
    #[command(allow_dash)]
    struct Dashed {
        title: Option<String>,
        #[arg(arity = 2)]
        corners: Option<[String; 2]>,
        #[arg(subcommand)]
        below: Below,
    }

    keeps_it::<Dashed>(
        &["--title % login", "--cornrs login %"],
        &["-p hunter2", "--password hunter2"],
    );
}

#[test]
fn a_secret_after_a_space_is_kept_when_a_positional_refuses_it() {
    #[derive(Args, Debug)]
    #[command(response_files)]
    struct Placed {
        #[arg(flatten)]
        login: Login,
        #[arg(secret)]
        pin: Option<u32>,
        #[arg(positional, choices = ["eu", "us"])]
        region: Option<String>,
    }

    #[derive(Args, Debug)]
    struct Dealt {
        #[arg(flatten)]
        login: Login,
        #[arg(positional)]
        counts: Vec<u8>,
        #[arg(positional)]
        host: std::net::IpAddr,
    }

    let slips = ["--password= hunter2", "--password = hunter2", "-p= hunter2"];
    says::<Placed>(&slips.map(|line| (line, "invalid value for '[REGION]'")));
    keeps_it::<Placed>(&["%", "% -v"], &slips);
    keeps_it::<Placed>(&["%"], &["--password= @hunter2"]);
    keeps_it::<Dealt>(&["%", "1 % -v ::1", "% -v --password= ::1"], &slips);
    means::<Placed>(&[("--password= eu", r#"region: Some("eu")"#)]);
    says::<Placed>(&[("--pin= 1234", "'--pin=VALUE'")]);
}

#[test]
fn a_cluster_that_holds_no_secret_is_not_said_to() {
    each::<Login, _>([("-host", ()), ("-vx", ())], |result, ()| {
        result.as_ref().is_err_and(|error| !super::said(error).contains("secret"))
    });
}

#[test]
fn a_secret_is_hidden_after_a_name_that_only_another_command_reads_as_one() {
    #[derive(Args, Debug)]
    enum Tool<T: Args> {
        Copy {
            #[arg(positional)]
            paths: Vec<String>,
            #[arg(positional)]
            count: u8,
        },
        Login(T),
    }
    #[derive(Args, Debug)]
    #[command(slash)]
    struct Slashed {
        #[arg(secret)]
        pin: String,
    }
    #[derive(Args, Debug)]
    struct Plus {
        #[arg("+pin", secret)]
        pin: String,
    }
    fn is_shown<T: Args + Debug>(word: &str) -> bool {
        let error = Tool::<T>::try_parse_from(["tool", "copy", word, "hunter2"]).unwrap_err();
        error.to_string().contains("hunter2")
    }
    assert!(!is_shown::<Slashed>("/pin") && !is_shown::<Plus>("+pin"));
    assert!(is_shown::<Slashed>("a.txt") && is_shown::<Login>("/tmp"));
}

#[test]
fn a_secret_of_another_command_is_kept_when_the_value_before_it_is_missing() {
    #[derive(Args, Debug)]
    struct Jobs {
        jobs: Option<u8>,
        #[arg(subcommand)]
        action: Below,
    }

    keeps_it::<Jobs>(&["--jobs % login", "--jobs % status"], MISPLACED);
    keeps_it::<Above>(&["status %"], &["-password=hunter2", "–password=hunter2"]);
}
