//! A tip is true: it is never the opposite, and it fits the line that was typed.

use argkit::Args;
use argkit::ErrorKind::{UnexpectedPositional, UnknownOption, UnknownSubcommand};

use super::{each, mended, said, says};

#[derive(Args, Debug)]
#[command(name = "app")]
struct Tool {
    encrypt: bool,
    no_color: bool,
    locked: bool,
    enable: bool,
    connect: bool,
    secure: bool,
    unsigned: bool,
    with_deps: bool,
    include: Option<String>,
    dirs_export: Option<String>,
    force: bool,
    #[arg(negatable)]
    cache: bool,
    #[arg(range = 1..=64)]
    jobs: Option<u8>,
    #[arg(range = -5..5)]
    shifts: Vec<i8>,
    #[arg(choices = [1, 2, 4])]
    width: Option<u8>,
    #[arg(subcommand)]
    action: Option<Action>,
}

#[derive(Args, Debug)]
enum Action {
    Install,
    Deactivate,
    Build {
        release: bool,
    },
    Status {
        wide: bool,
        delay: Option<u8>,
    },
    Reboot {
        #[arg(short)]
        wide: bool,
        #[arg(short)]
        delay: Option<u8>,
    },
    Cluster {
        #[arg(subcommand)]
        verb: Verb,
    },
}

#[derive(Args, Debug)]
enum Verb {
    Drain { wide: bool },
}

#[test]
fn the_opposite_is_never_suggested() {
    let lines = [
        "--decrypt",
        "--color",
        "--unlocked",
        "--no-encrypt",
        "--exclude x",
        "--disable",
        "--disconnect",
        "--insecure",
        "--signed",
        "--without-deps",
        "--dirs-import x",
        "--noencrypt",
        "--UNLOCKED",
        "--no-release build",
        "build --no-release",
        "uninstall",
        "activate",
    ];
    each::<Tool, _>(lines.map(|line| (line, ())), |result, ()| {
        let is_advice = |text: String| text.contains("did you mean") || text.contains("it goes");
        result.as_ref().is_err_and(|error| !is_advice(said(error)))
    });
}

#[test]
fn a_misspelling_with_such_a_prefix_is_still_mended() {
    let rows = [
        ("--encrpyt", "{--encrypt}"),
        ("--no-colour", "{--no-color}"),
        ("--nocolor", "{--no-color}"),
        ("--inclde x", "{--include} x"),
        ("--no-cahce", "{--no-cache}"),
        ("--nclude x", "{--include} x"),
    ];
    mended::<Tool>(UnknownOption, &rows);
    mended::<Tool>(UnknownSubcommand, &[("instal", "{install}"), ("isntall", "{install}")]);
}

#[test]
fn a_number_beyond_its_type_is_told_the_declared_limits() {
    says::<Tool>(&[
        ("--jobs 1000", "1..=64"),
        ("--jobs -1", "1..=64"),
        ("--jobs 99999999999999999999999999999999999999999", "1..=64"),
        ("--shifts 1,-200", "-5..5"),
    ]);
}

#[test]
fn an_early_option_is_sent_to_the_subcommand_on_the_line() {
    let rows = [
        ("--wide reboot", "{app reboot --wide}"),
        ("--wide status", "{app status --wide}"),
        ("-w reboot", "{app reboot -w}"),
        ("--delay 5 reboot", "{app reboot --delay 5}"),
        ("--delay=5 reboot", "{app reboot --delay=5}"),
        ("--wide cluster drain", "{app cluster drain --wide}"),
        ("cluster --wide drain", "{app cluster drain --wide}"),
        ("--relase build", "{app build --release}"),
    ];
    mended::<Tool>(UnknownOption, &rows);
}

#[test]
fn the_value_of_an_early_option_is_no_external_subcommand() {
    #[derive(Args, Debug)]
    #[command(name = "app")]
    enum Engine {
        Run {
            site: Option<String>,
        },
        Stop {
            site: Option<String>,
        },
        #[command(external)]
        Other(Vec<String>),
    }
    mended::<Engine>(UnknownOption, &[("--site a stop", "{app stop --site a}")]);
    assert_eq!(crate::line::kinds::<Engine>("--odd lint --all"), [UnknownOption]);
}

#[test]
fn an_early_option_may_have_several_values() {
    #[derive(Args, Debug)]
    #[command(name = "app")]
    enum Plot {
        Dot {
            #[arg(arity = 2)]
            at: Option<(u8, u8)>,
        },
        Star {
            #[arg(arity = 2)]
            at: Option<(u8, u8)>,
        },
    }
    says::<Plot>(&[("--at 1 2 star", "'app star --at VALUE VALUE'")]);
    assert_eq!(crate::line::kinds::<Plot>("--at 1 2 star"), [UnknownOption]);
    assert_eq!(crate::line::kinds::<Plot>("--at 1 stra x"), [UnknownOption, UnknownSubcommand]);
}

#[test]
fn no_escape_is_advised_before_a_subcommand_that_is_required() {
    #[derive(Args, Debug)]
    struct Remote {
        #[arg(positional)]
        host: String,
        #[arg(subcommand)]
        verb: Verb,
    }
    assert!(!said(&crate::line::error::<Remote>("--odd db1 drain")).contains("'--'"));
}

#[test]
fn an_unknown_list_is_called_by_its_placeholder() {
    #[derive(Args, Debug)]
    struct Numbers {
        #[arg(unknown)]
        others: Vec<u8>,
    }
    says::<Numbers>(&[("x", "for '[OTHERS]")]);
}

#[test]
fn an_early_letter_keeps_its_attached_value() {
    says::<Tool>(&[("-d5 reboot", "'app reboot -d5'")]);
}

#[test]
fn a_late_option_is_sent_before_the_subcommand() {
    mended::<Tool>(UnknownOption, &[("build --force", "{app --force} build")]);
}

#[test]
fn a_late_option_keeps_its_value() {
    let rows =
        [("build --jobs 4", "{app --jobs 4} build"), ("build --jobs=4", "{app --jobs=4} build")];
    mended::<Tool>(UnknownOption, &rows);
}

#[test]
fn a_value_apart_from_its_option_is_attached() {
    let rows = [
        ("--force false", "{--force=false}"),
        ("--include= x", "{--include=x}"),
        ("--include = x", "{--include=x}"),
    ];
    mended::<Tool>(UnknownSubcommand, &rows);
    mended::<Tool>(UnexpectedPositional, &[("build --release no", "build {--release=no}")]);
}

#[test]
fn a_subcommand_after_the_escape_is_explained() {
    let tip = "after -- no subcommand starts";
    says::<Tool>(&[("-- build", tip), ("--force -- build", tip), ("cluster -- drain", tip)]);
}

#[test]
fn a_negation_is_named_as_it_was_typed() {
    says::<Tool>(&[("--no-cache=yes", "'--no-cache' takes no value")]);
}

#[test]
fn a_number_beyond_its_type_is_told_the_declared_choices() {
    says::<Tool>(&[("--width 1000", "1, 2, 4"), ("--width -1", "1, 2, 4")]);
}

#[test]
fn an_early_cluster_is_sent_to_the_subcommand() {
    let rows = [
        ("-wd 5 reboot", "{app reboot -wd 5}"),
        ("-wd5 reboot", "{app reboot -wd5}"),
        ("-delay 5 reboot", "{app reboot --delay 5}"),
    ];
    mended::<Tool>(UnknownOption, &rows);
}

#[test]
fn an_option_of_another_subcommand_keeps_its_value() {
    says::<Tool>(&[("build --delay 5", "--delay 5'"), ("build -d5", "'app reboot -d5'")]);
}

#[test]
fn a_moved_option_is_not_given_a_word_that_is_no_value() {
    says::<Tool>(&[
        ("--delay reboot", "'app reboot --delay VALUE'"),
        ("--delay --force reboot", "'app reboot --delay VALUE'"),
        ("build --jobs --release", "'app --jobs VALUE'"),
    ]);
}

#[test]
fn a_space_after_the_mark_is_explained_when_the_empty_value_is_refused() {
    #[derive(Args, Debug)]
    struct Make {
        jobs: Option<u8>,
        #[arg(positional)]
        targets: Vec<String>,
    }

    says::<Make>(&[
        ("--jobs= 4", "'--jobs=4'"),
        ("--jobs = 4", "'--jobs=4'"),
        ("--jobs= all", "invalid value ''"),
        ("--jobs '' 4", "invalid value ''"),
    ]);
}

#[test]
fn an_option_that_is_offered_where_options_have_ended_is_told_its_place() {
    #[derive(Args, Debug)]
    #[command(options_first)]
    struct First {
        force: bool,
        #[arg(positional)]
        file: Option<String>,
    }
    #[derive(Args, Debug)]
    struct Row {
        force: bool,
        #[arg(global)]
        quiet: bool,
        #[arg(subcommand)]
        steps: Vec<Step>,
    }
    #[derive(Args, Debug)]
    enum Step {
        Fetch,
    }
    #[derive(Args, Debug)]
    struct RowWithFallback {
        force: bool,
        #[arg(subcommand)]
        steps: Vec<StepOrFallback>,
    }
    #[derive(Args, Debug)]
    enum StepOrFallback {
        Fetch,
        #[command(fallback)]
        Show,
    }

    says::<First>(&[
        ("a force", "'--force'? It goes before the positionals"),
        ("a --force", "'--force'? It goes before the positionals"),
        ("-- a --force", "'--force'? It goes before --"),
    ]);
    let late = "'--force'? It goes before the subcommands";
    says::<Row>(&[("fetch force", late), ("fetch /forse", late)]);
    says::<RowWithFallback>(&[("fetch force", late)]);
    each::<Row, _>(
        [("force fetch", "'--force'?"), ("fetch quiet", "'--quiet'?")],
        |result, end| result.as_ref().is_err_and(|error| said(error).ends_with(end)),
    );
}

#[test]
fn a_stray_word_between_a_list_and_a_subcommand_is_a_misspelt_name_or_else_an_item() {
    #[derive(Args, Debug)]
    struct Tagged {
        labels: Vec<String>,
        #[arg(subcommand)]
        action: Action,
    }

    let rows = [
        ("--labels a biuld --release", "--labels a {build} --release"),
        ("--labels a x y build", "{--labels=a,x,y} build"),
    ];
    mended::<Tagged>(UnknownSubcommand, &rows);
}
