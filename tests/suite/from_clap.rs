//! What programs that came from clap turned out to need.

use argkit::{Args, Choice, ColorChoice, Shell, Styles, ToArgs};

#[derive(Args, ToArgs, Debug, PartialEq)]
struct Remote {
    #[arg(short)]
    verbose: bool,
    #[arg(positional)]
    host: String,
    #[arg(trailing)]
    command: Vec<String>,
}

#[test]
fn a_trailing_list_starts_at_its_own_first_word() {
    for (line, verbose, command) in [
        ("ssh host -v", true, &[][..]),
        ("ssh host -v ls -v --help", true, &["ls", "-v", "--help"]),
        ("ssh host ls -v -- x", false, &["ls", "-v", "--", "x"]),
        ("ssh host -- -v", false, &["-v"]),
        ("ssh host -- -- -v", false, &["--", "-v"]),
        ("ssh -v -- host -x", true, &["-x"]),
    ] {
        let remote = Remote::parse_from(line.split(' '));
        assert_eq!(remote.verbose, verbose, "{line}");
        assert_eq!(remote.command, command, "{line}");
        let again = ["ssh".into()].into_iter().chain(remote.to_args().unwrap());
        assert_eq!(Remote::parse_from(again), remote, "{line}");
    }
    assert!(Remote::try_parse_from(["ssh", "host", "-x"]).is_err());
}

#[test]
fn an_empty_variable_is_a_value_only_where_that_is_allowed() {
    #[derive(Args)]
    struct View {
        #[arg(env, allow_empty, default = "less")]
        pager: String,
        #[arg(env, default = "vi")]
        editor: String,
    }

    let view = View::parser().env([("PAGER", ""), ("EDITOR", "")]).parse_from(["view"]);
    assert_eq!((&*view.pager, &*view.editor), ("", "vi"));
}

#[test]
fn a_switch_may_store_nothing_and_only_override() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Dump {
        no_text: bool,
        #[arg(short, flagged, overrides = no_text)]
        text: (),
    }

    for (line, no_text) in
        [("dump", false), ("dump --no-text -t", false), ("dump -t --no-text", true)]
    {
        let dump = Dump::parse_from(line.split(' '));
        assert_eq!(dump, Dump { no_text, text: () }, "{line}");
        assert_eq!(dump.to_args().unwrap().len(), usize::from(no_text), "{line}");
    }
    assert!(Dump::command().help().to_string().contains("-t, --text"));
}

#[derive(Args, Debug)]
#[command(name = "tldr", display_name = "tealdeer", version = "1.0", completions = hidden)]
struct Pages {
    completions: Option<Shell>,
    #[arg(default)]
    color: ColorChoice,
    title: Option<Box<str>>,
}

#[test]
fn the_version_has_the_display_name_and_usage_the_one_to_type() {
    assert_eq!(Pages::try_parse_from(["x", "-V"]).unwrap_err().to_string(), "tealdeer 1.0\n");
    assert!(Pages::command().usage().starts_with("tldr "));
}

#[test]
fn a_version_that_is_handed_down_reaches_every_level() {
    #[derive(Args, Debug)]
    #[command(name = "vcs", version = "1.0", propagate_version)]
    enum Vcs {
        Remote(Remote),
    }

    #[derive(Args, Debug)]
    #[command(name = "remote", version = "2.0")]
    enum Remote {
        Add,
    }

    let kind = |line: &str| Remote::try_parse_from(line.split(' ')).unwrap_err().kind();
    assert_eq!(kind("remote add -V"), argkit::ErrorKind::UnknownOption);
    let said = |line: &str| Vcs::try_parse_from(line.split(' ')).unwrap_err().to_string();
    assert_eq!(said("vcs remote add -V"), "vcs remote 2.0\n");
}

#[test]
fn a_field_takes_over_a_hidden_completions_option() {
    Pages::verify().unwrap();
    assert_eq!(Pages::parse_from(["tldr", "--completions", "zsh"]).completions, Some(Shell::Zsh));
    let answer = Pages::try_parse_from(["tldr", "--complete-line", "--com"]).unwrap_err();
    assert_eq!(answer.to_string().matches("--completions").count(), 1);
}

#[test]
fn a_type_that_is_made_from_text_needs_no_parser() {
    let pages = Pages::parse_from(["tldr", "--title", "a", "--color", "never"]);
    assert_eq!((pages.title, pages.color), (Some("a".into()), ColorChoice::Never));
    assert_eq!(Pages::parse_from(["tldr"]).color.to_string(), "auto");
}

#[test]
fn a_script_is_saved_under_the_name_that_its_shell_looks_for() {
    let folder = tempfile::tempdir().unwrap();
    let written = Shell::variants().map(|shell| {
        let script = Pages::command().completions(shell).program("tl");
        let path = script.write_in(folder.path().join("new")).unwrap();
        assert_eq!(std::fs::read_to_string(&path).unwrap(), script.to_string());
        assert!(!script.to_string().contains("tldr"), "{shell}");
        path.file_name().unwrap().to_owned()
    });
    assert_eq!(
        Vec::from_iter(written),
        ["tl.bash", "_tl", "tl.fish", "tl.elv", "tl.nu", "_tl.ps1"]
    );

    let error = Pages::command().completions(Shell::Zsh).write_in(folder.path().join("new/_tl"));
    assert!(error.unwrap_err().to_string().starts_with("cannot write "));
    assert_eq!("pwsh".parse(), Ok(Shell::PowerShell));
}

#[test]
fn plain_styles_colour_nothing() {
    #[derive(Args)]
    #[command(styles = Styles::plain())]
    struct Plain {}

    #[derive(Args)]
    #[command(styles = Styles::cargo())]
    struct Plugin {}

    let starts_a_style = |page: String| page.replace("\x1b[0m", "").contains('\x1b');
    assert!(!starts_a_style(Plain::command().help().ansi().to_string()));
    assert!(Plugin::command().help().ansi().to_string().contains("\x1b[92mUsage:"));
}

#[test]
#[deny(dead_code)]
fn a_switch_that_stores_nothing_is_not_called_unread() {
    #[derive(Args)]
    struct List {
        plain: bool,
        #[arg(flagged, overrides = plain)]
        fancy: (),
    }

    assert!(!List::parse_from(["ls", "--plain", "--fancy"]).plain);
}
