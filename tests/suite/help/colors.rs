//! A program's own colours and width, which its subcommands inherit.

#![allow(dead_code, reason = "only their pages are drawn")]

use argkit::anstyle::{AnsiColor, Style};
use argkit::{Args, Command, Error, ErrorKind, Styles};

use crate::line::{error, read};

const HEADING: Style = AnsiColor::Green.on_default();
const USAGE: Style = AnsiColor::Yellow.on_default().bold();
const LITERAL: Style = Style::new().underline();
const PLACEHOLDER: Style = AnsiColor::Cyan.on_default();
const STYLES: Styles =
    Styles::new().heading(HEADING).usage(USAGE).literal(LITERAL).placeholder(PLACEHOLDER);

#[derive(Args, Debug)]
#[command(name = "tool", styles = STYLES, max_width = 120)]
enum Tool {
    Run(Run),
    #[command(styles = Styles::new(), max_width = 40)]
    Usual(Run),
}

#[derive(Args, Debug)]
struct Run {
    #[arg(help = "word ".repeat(60))]
    jobs: Option<u8>,
}

fn subcommand(name: &str) -> Command {
    Tool::command().subcommand(name).unwrap()
}

#[test]
fn each_part_of_a_page_has_its_style() {
    let page = subcommand("run").help().ansi().to_string();
    for part in [
        format!(
            "{USAGE}Usage:{USAGE:#} {LITERAL}tool run{LITERAL:#} {PLACEHOLDER}[OPTIONS]{PLACEHOLDER:#}\n"
        ),
        format!("\n{HEADING}Options:{HEADING:#}\n"),
        format!("\n      {LITERAL}--jobs{LITERAL:#} {PLACEHOLDER}<JOBS>{PLACEHOLDER:#}  word"),
    ] {
        assert!(page.contains(&part), "{part:?} is not in {page:?}");
    }
    assert!(!subcommand("run").help().to_string().contains('\x1b'));
}

#[test]
fn new_styles_are_the_usual_ones() {
    #[derive(Args)]
    #[command(name = "tool")]
    enum Undeclared {
        Usual(Run),
    }

    let page = |command: Command| command.help().width(80).ansi().to_string();
    let usual = page(Undeclared::command().subcommand("usual").unwrap());
    assert!(usual.starts_with("\x1b[1;4mUsage:\x1b[0m"), "{usual:?}");
    assert_eq!(page(subcommand("usual")), usual);
}

#[test]
#[ignore = "is run by the test below, in a process of its own"]
fn print_a_mistake() {
    #[derive(Args, Debug)]
    #[command(styles = STYLES.error(HEADING).valid(USAGE).invalid(PLACEHOLDER))]
    enum Loud {
        Run(Run),
    }

    let mistake = error::<Loud>("run --jbos");
    assert_eq!(mistake.kind(), ErrorKind::UnknownOption);
    mistake.print().unwrap();
}

#[test]
fn an_error_has_the_styles_too() {
    let mut child = std::process::Command::new(std::env::current_exe().unwrap());
    child.args(["--ignored", "print_a_mistake"]).env("CLICOLOR_FORCE", "1").env_remove("NO_COLOR");
    let text = String::from_utf8(child.output().unwrap().stderr).unwrap();
    for part in [
        format!("{HEADING}error:"),
        format!("{PLACEHOLDER}--jbos"),
        format!("{USAGE}--jobs"),
        format!("{USAGE}Usage:"),
    ] {
        assert!(text.contains(&part), "{part:?} is not in {text:?}");
    }
}

#[test]
fn the_nearest_max_width_is_the_limit() {
    let widest = |page: String| page.lines().map(str::len).max().unwrap();
    for (columns, line, limit) in [
        ("200", "run --help", 120),
        ("200", "help run jobs", 120),
        ("60", "run -h", 60),
        ("200", "usual -h", 40),
        ("200", "--help usual", 40),
    ] {
        let width = widest(read::<Tool>(&[("COLUMNS", columns)], line).unwrap_err().to_string());
        assert!((limit - 5..=limit).contains(&width), "{line}: {width}");
    }
    assert!(widest(subcommand("usual").help().to_string()) <= 40);
    assert!(widest(subcommand("usual").help().width(70).to_string()) > 60);
}

#[test]
fn a_custom_error_needs_no_command() {
    let error = Error::custom(format_args!("no {}\x1b", "way"));
    assert_eq!((error.kind(), error.exit_code()), (ErrorKind::Custom, 2));
    assert_eq!(error.to_string(), "error: no way\\u{1b}\n");
}
