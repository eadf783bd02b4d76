//! `Shell`, `--completions` and `Command::completions`.

use argkit::{Args, Choice, ErrorKind, Shell};

use super::check;
use crate::line::{error, kinds, parse};

const SHELLS: [(&str, Shell); 6] = [
    ("bash", Shell::Bash),
    ("zsh", Shell::Zsh),
    ("fish", Shell::Fish),
    ("elvish", Shell::Elvish),
    ("nushell", Shell::Nushell),
    ("powershell", Shell::PowerShell),
];

#[derive(Args, Debug)]
#[command(name = "my-tool", completions)]
struct Tool {
    shell: Shell,
    #[arg(subcommand)]
    action: Option<Action>,
}

#[derive(Args, Debug, PartialEq)]
enum Action {
    Run,
}

#[test]
fn a_field_may_hold_a_shell() {
    for (name, shell) in SHELLS {
        let tool = parse::<Tool>(&format!("--shell {name}"));
        assert_eq!((tool.shell, tool.action), (shell, None));
        assert_eq!((shell.as_word(), shell.to_string()), (name, name.to_owned()));
    }
    assert_eq!(Shell::from_word("nu"), Some(Shell::Nushell));
    assert_eq!(Shell::from_word("pwsh"), Some(Shell::PowerShell));
    let names = SHELLS.map(|(name, _)| name).join(" ");
    check::<Tool>(&[("--shell ", &names), ("--completions ", &names)]);
}

#[test]
fn the_option_prints_the_script_although_another_is_required() {
    for (name, shell) in SHELLS {
        let printed = error::<Tool>(&format!("--completions {name}"));
        assert_eq!((printed.kind(), printed.exit_code()), (ErrorKind::Version, 0));
        let script = printed.to_string();
        assert_eq!(script, Tool::command().completions(shell).to_string());
        assert!(script.contains("--complete-line") && script.contains("my-tool"), "{script}");
        assert!(!script.contains("@ID@") && !script.contains("@NAME@"), "{script}");
    }
}

#[test]
fn an_unknown_shell_is_the_one_problem_and_the_known_ones_are_listed() {
    assert_eq!(kinds::<Tool>("--completions csh"), [ErrorKind::InvalidValue]);
    let message = error::<Tool>("--completions csh").to_string();
    assert!(message.contains("bash, zsh, fish, elvish, nushell, powershell"), "{message}");
    assert_eq!(kinds::<Tool>("--wrong --completions zsh"), [ErrorKind::UnknownOption]);
}

#[test]
fn a_subcommand_gives_the_script_of_its_program_and_an_applet_its_own() {
    #[derive(Args)]
    #[command(name = "tools", completions, multicall)]
    enum Tools {
        Pack,
    }

    let first_line = |command: argkit::Command| {
        command.completions(Shell::Zsh).to_string().lines().next().unwrap().to_owned()
    };
    assert_eq!(first_line(Tool::command().subcommand("run").unwrap()), "#compdef my-tool");
    assert_eq!(first_line(Tools::command()), "#compdef tools");
    assert_eq!(first_line(Tools::command().subcommand("pack").unwrap()), "#compdef pack");
}

#[test]
fn the_script_of_a_program_that_would_not_answer_says_so() {
    #[derive(Args)]
    #[command(name = "mute")]
    struct Mute {}

    for (_, shell) in SHELLS {
        let script = Mute::command().completions(shell).to_string();
        assert!(script.contains("mute: no completions, as it lacks #[command(completions)]"));
        assert!(!script.contains("--complete-line"), "{script}");
    }
}

#[test]
fn a_name_is_quoted_for_powershell() {
    #[derive(Args)]
    #[command(name = "it's’$x", completions)]
    struct Odd {}

    let script = Odd::command().completions(Shell::PowerShell).to_string();
    assert!(script.contains("-CommandName 'it''s’’$x' "), "{script}");
}

#[test]
fn hidden_completions_work_and_are_shown_nowhere() {
    #[derive(Args, Debug)]
    #[command(name = "quiet", completions = hidden)]
    enum Quiet {
        #[command(fallback)]
        Run,
    }

    #[derive(Args, Debug)]
    #[command(name = "quiet")]
    struct Holder {
        #[arg(subcommand)]
        _action: Quiet,
    }

    fn holds_for<T: Args + std::fmt::Debug>() {
        assert!(error::<T>("--completions zsh").to_string().contains("--complete-line"));
        check::<T>(&[("r", "run"), ("--", "--help"), ("--completions z", "zsh")]);
        let command = T::command();
        for text in [
            error::<T>("--help").to_string(),
            error::<T>("--completion").to_string(),
            command.man().to_string(),
            command.markdown().to_string(),
            command.json().to_string(),
        ] {
            assert!(text.contains("help") && !text.contains("completions"), "{text}");
        }
    }
    holds_for::<Quiet>();
    holds_for::<Holder>();
}
