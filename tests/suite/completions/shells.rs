//! Tab, pressed in each real shell. What it has typed is then run, to see what the program gets.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::Path;
use std::process::Command;

use argkit::{Args, Shell};

use super::cases::{self, CODE, OF_THE_RELEASE, OF_TODAY};
use super::terminal::Terminal;
use crate::program;

/// Saves today's script of the program that `bin` has under `name`.
pub fn save(terminal: &Terminal, name: &str, script: &str) {
    let mut program = Command::new(terminal.path("bin").join(name));
    let output = program.arg(format!("--completions={}", terminal.shell)).output().unwrap();
    terminal.write(script, &String::from_utf8(output.stdout).unwrap());
}

/// Starts the shell, which runs `before`, loads the script as the manual says, and runs `after`.
pub fn start(shell: Shell, before: &str, after: &str) -> Terminal {
    let terminal = cases::home(shell);
    let line = match shell {
        Shell::Bash => "eval \"$(probe --completions bash)\"",
        Shell::Zsh => "source <(probe --completions zsh)",
        Shell::Fish => "probe --completions fish | source",
        Shell::Elvish => "eval (probe --completions elvish | slurp)",
        Shell::PowerShell => "probe --completions powershell | Out-String | Invoke-Expression",
        _ => {
            save(&terminal, "probe", ".config/nushell/autoload/probe.nu");
            ""
        }
    };
    let manual = include_str!("../../../docs/completions.md").replace("\\|", "|");
    assert!(manual.contains(&line.replace("probe", "deploy")), "the manual lacks `{line}`");
    terminal.start(&format!("{before}\n{line}\n{after}"));
    terminal
}

fn load(shell: Shell, script: &str) -> String {
    match shell {
        Shell::Elvish => format!("eval (slurp < ~/{script})"),
        Shell::PowerShell => format!("Get-Content -Raw ~/{script} | Invoke-Expression"),
        _ => format!("source ~/{script}"),
    }
}

/// Gives the screen once it lists `last`.
#[track_caller]
fn list(terminal: &Terminal, typed: &str, last: &str) -> String {
    terminal.clear();
    terminal.type_in(typed);
    terminal.type_in(match terminal.shell {
        Shell::Bash => "\t\t",
        // It shows the description of one candidate at a time.
        Shell::PowerShell => "\x0f\t",
        Shell::Elvish => "\x0f",
        _ => "\t",
    });
    terminal.wait_for(last)
}

fn passes_the_cases(shell: Shell) {
    let terminal = start(shell, "", "");
    cases::check(&terminal, "probe", &[OF_THE_RELEASE, OF_TODAY].concat());
    // Elvish looks for a completer under the whole of the first word.
    for command in ["cd .; ../bin/probe", "~/bin/probe"] {
        cases::check(&terminal, command, &[("co\t", "[count]", &[Shell::Elvish])]);
    }

    let screen = list(&terminal, "probe --levels=low,", "The most.");
    assert!(screen.contains("middle") && !screen.contains("The least."), "{screen}");
    assert!(!screen.contains("plain.txt"), "{screen}");
}

/// `released` holds what the first release printed for this program, and must never change.
fn the_script_of_the_release_still_works(shell: Shell, extension: &str) {
    let terminal = cases::home(shell);
    let released = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/suite/completions/released");
    fs::copy(released.join(format!("probe.{extension}")), terminal.path("script")).unwrap();
    terminal.start(&load(shell, "script"));
    cases::check(&terminal, "probe", OF_THE_RELEASE);
}

fn evaluates_no_name_or_description(shell: Shell) {
    let terminal = cases::home(shell);
    let odd_name = format!("a'b\"c {CODE}");
    let loads = [("my-tool+1.0", "a"), (&odd_name, "b")].map(|(name, script)| {
        symlink(program::path("file-facts"), terminal.path("bin").join(name)).unwrap();
        save(&terminal, name, script);
        load(shell, script)
    });
    save(&terminal, "probe", "c");
    terminal.start(&format!("{}\n{}", loads.join("\n"), load(shell, "c")));
    assert_eq!(terminal.wait_for(">>").trim(), ">>", "loading the scripts printed something");

    assert_eq!(terminal.run("my-tool+1.0 co\t pl\t"), "0 lines, in plain.txt");
    assert_eq!(terminal.run("my-tool+1.0 find -e md --under my\t"), "my dir/it's here.md");
    list(&terminal, "probe --key '$(touch ran)' --odd ", "`touch ran`(touch ran): a\\b");
    assert!(!terminal.path("work/ran").exists());
}

fn says_when_nothing_would_answer(shell: Shell) {
    #[derive(Args)]
    #[command(name = "it's-mute")]
    struct Mute {}

    let terminal = Terminal::new(shell);
    terminal.write("script", &Mute::command().completions(shell).to_string());
    terminal.start(&load(shell, "script"));
    let screen = terminal.wait_for(">>");
    assert_eq!(
        screen.trim().trim_start_matches("WARNING: "),
        "it's-mute: no completions, as it lacks #[command(completions)]\n>>"
    );
}

macro_rules! in_each_shell {
    ($($module:ident: $shell:ident, $extension:literal, $needs:literal;)*) => {$(
        mod $module {
            use argkit::Shell;

            #[test]
            #[ignore = $needs]
            fn passes_the_cases() {
                super::passes_the_cases(Shell::$shell);
            }

            #[test]
            #[ignore = $needs]
            fn the_script_of_the_release_still_works() {
                super::the_script_of_the_release_still_works(Shell::$shell, $extension);
            }

            #[test]
            #[ignore = $needs]
            fn evaluates_no_name_or_description() {
                super::evaluates_no_name_or_description(Shell::$shell);
            }

            #[test]
            #[ignore = $needs]
            fn says_when_nothing_would_answer() {
                super::says_when_nothing_would_answer(Shell::$shell);
            }
        }
    )*};
}

in_each_shell! {
    bash: Bash, "bash", "needs bash and tmux";
    zsh: Zsh, "zsh", "needs zsh and tmux";
    fish: Fish, "fish", "needs fish and tmux";
    elvish: Elvish, "elv", "needs elvish and tmux";
    nushell: Nushell, "nu", "needs nu and tmux";
    powershell: PowerShell, "ps1", "needs pwsh and tmux";
}
