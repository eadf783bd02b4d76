//! Help and the version under the program's own names, and programs without the built-in ones.

use argkit::{Args, ErrorKind, ToArgs};

use crate::completions;
use crate::line::{error, kinds, parse};

#[derive(Args, ToArgs, Debug)]
#[command(version = "1", long_version = "1 (x)", completions)]
#[command(without(help_option, help_subcommand, version_option))]
struct Tool {
    #[arg(flatten)]
    about: About,
    #[arg(subcommand)]
    action: Action,
}

#[derive(Args, ToArgs, Debug)]
#[command(heading = "Über")]
struct About {
    /// Hilfe.
    ///
    /// Mehr.
    #[arg("--hilfe", "-?", shows = help, global)]
    help: (),
    #[arg(shows = short_help)]
    brief: (),
    #[arg("-H", shows = long_help)]
    full: (),
    #[arg("-v", "--fassung", shows = version)]
    version: (),
}

#[derive(Args, ToArgs, Debug)]
enum Action {
    Run,
}

#[test]
fn a_field_shows_help_or_the_version() {
    let (short, long) = (error::<Tool>("-?").to_string(), error::<Tool>("--hilfe").to_string());
    assert!(short.contains("Über:\n  -?, --hilfe    Hilfe. [more with: --hilfe]\n"), "{short}");
    assert!(long.contains("Mehr."), "{long}");
    assert_eq!(error::<Tool>("--brief").to_string(), short);
    assert_eq!(error::<Tool>("--nope -H").to_string(), long);
    assert!(error::<Tool>("run -?").to_string().starts_with("Usage: app run\n"));
    assert_eq!(error::<Tool>("-v").to_string(), "app 1\n");
    assert_eq!(error::<Tool>("--fassung").to_string(), "app 1 (x)\n");
    assert!(error::<Tool>("run x").to_string().ends_with("try '--hilfe'.\n"));
    assert_eq!(parse::<Tool>("run").to_args().unwrap(), ["run"]);
    Tool::verify().unwrap();
}

#[test]
fn what_a_command_is_without_its_subcommands_are_too() {
    for line in ["-h run", "-V run", "run --help"] {
        assert_eq!(kinds::<Tool>(line), [ErrorKind::UnknownOption], "{line}");
    }
    assert_eq!(kinds::<Tool>("help"), [ErrorKind::UnknownSubcommand]);
    completions::check::<Tool>(&[("", "run"), ("--h", "--hilfe")]);
}

#[test]
fn the_option_stays_without_the_subcommand() {
    #[derive(Args, Debug)]
    #[command(without(help_subcommand))]
    enum Plain {
        Run,
    }

    #[derive(Args, Debug)]
    struct Holder {
        #[arg(subcommand)]
        _action: Plain,
    }

    for page in [error::<Plain>("--help").to_string(), error::<Holder>("-h").to_string()] {
        assert!(page.contains("Commands:\n  run\n\n") && page.contains("--help"), "{page}");
    }
    assert_eq!(kinds::<Holder>("help run"), [ErrorKind::UnknownSubcommand]);
}

#[test]
fn verify_misses_a_version_to_show() {
    let error = About::verify().unwrap_err().to_string();
    assert!(error.contains("shows its version, and no `version`"), "{error}");
}
