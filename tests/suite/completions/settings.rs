//! The shells as people set them up: options, aliases, and the folders that scripts are found in.

use argkit::Shell::{Bash, Fish, PowerShell, Zsh};

use super::cases::{Case, OF_THE_RELEASE, OF_TODAY, check, home};
use super::shells::{save, start};

const FIRST: &[Case] = OF_THE_RELEASE.split_at(1).0;

#[test]
#[ignore = "needs bash and tmux"]
fn bash_passes_the_cases_without_compopt() {
    let terminal = start(Bash, "enable -n compopt; set -u", "");
    check(&terminal, "probe", &[OF_THE_RELEASE, OF_TODAY].concat());
    check(&terminal, "A=1 probe", &[("<sr\tm\tco\t", "[count]", &[])]);
}

#[test]
#[ignore = "needs bash and tmux"]
fn bash_gives_the_real_name_when_it_ignores_case() {
    for setting in [
        "shopt -s nocaseglob",
        "shopt -s nocaseglob nocasematch",
        "bind 'set completion-ignore-case on'",
    ] {
        let cases: &[Case] = &[
            ("--file SR\tMA\t", "[--file][src/main.rs]", &[]),
            ("--file=SR\t", "[--file=src/]", &[]),
            ("-fPL\t", "[-fplain.txt]", &[]),
            ("--file 'MY D\tIN\t", "[--file][my dir/in.txt]", &[]),
            ("--file MY\\ F\t", "[--file][my file.txt]", &[]),
            ("--file ~/FA\t", "[--file][HOME/far away]", &[]),
            ("--file $DIR/MA\t", "[--file][HOME/work/src/main.rs]", &[]),
            ("--levels HI\t", "[--levels][high]", &[]),
        ];
        check(&start(Bash, setting, ""), "probe", cases);
    }
}

#[test]
#[ignore = "needs bash and tmux"]
fn bash_completes_a_redirection_and_no_variable_in_single_quotes() {
    let cases: &[Case] = &[
        ("<sr\tm\tco\t", "[count]", &[]),
        ("--file \\$DIR/m\t", "[--file][$DIR/m]", &[]),
        ("--file '$DIR'/m\t", "[--file][$DIR/m]", &[]),
        ("--file=~+/sr\t", "[--file=HOME/work/src/]", &[]),
    ];
    check(&start(Bash, "set -u", ""), "A=1 probe", cases);
}

#[test]
#[ignore = "needs bash, zsh and tmux"]
fn an_alias_completes_as_what_it_stands_for() {
    let aliases = "alias t=probe l='t --levels' e='A=1 env ~/bin/probe' probe='probe -f \"a b\"'";
    for (shell, before, after) in [
        (Bash, "", "complete -F _argkit_probe t l e"),
        (Zsh, "setopt completealiases", "compdef _argkit_probe t l e"),
        (Zsh, "", ""),
    ] {
        let terminal = start(shell, before, &format!("{aliases}\n{after}"));
        for command in ["t", "probe"] {
            let case = ("co\tsr\tm\t", "[-f][a b][count][src/main.rs]", &[][..]);
            check(&terminal, command, &[case]);
        }
        check(&terminal, "l", &[("hi\t", "[-f][a b][--levels][high]", &[])]);
        check(&terminal, "e", FIRST);
    }
}

#[test]
#[ignore = "needs zsh and tmux"]
fn zsh_finds_the_script_in_fpath_and_the_first_tab_works() {
    let terminal = home(Zsh);
    save(&terminal, "probe", "functions/_probe");
    terminal.start("fpath=(~/functions $fpath); autoload -Uz compinit; compinit -u");
    check(&terminal, "probe", FIRST);
}

#[test]
#[ignore = "needs fish and tmux"]
fn fish_finds_the_script_in_its_folder_and_the_first_tab_works() {
    let terminal = home(Fish);
    save(&terminal, "probe", ".config/fish/completions/probe.fish");
    terminal.start("");
    check(&terminal, "probe", FIRST);
}

/// The keys of Windows take the first candidate, where those of Linux take what all have in common.
#[test]
#[ignore = "needs pwsh and tmux"]
fn powershell_works_with_the_keys_of_windows_and_the_old_quoting() {
    let settings = "Set-PSReadLineKeyHandler Tab TabCompleteNext
        Set-StrictMode -Version Latest
        $PSNativeCommandArgumentPassing = 'Legacy'";
    let terminal = start(PowerShell, settings, "");
    let cases: &[Case] = &[
        ("--file 'my d\tin\t", "[--file][my dir/in.txt]", &[]),
        ("--file my` d\tin\t", "[--file][my dir/in.txt]", &[]),
        ("--file 'my dir/it''s\t", "[--file][my dir/it's here.md]", &[]),
        ("--levels \t", "[--levels][low]", &[]),
        ("--new \t", "[--new]", &[]),
        // The program would get the quotes that this item needs.
        ("--inputs a,my\t", "[--inputs][a,my]", &[]),
        ("--inputs 'a,my f\t", "[--inputs][a,my file.txt]", &[]),
    ];
    check(&terminal, "probe", cases);
    let types = "(TabExpansion2 'probe -f my' 11).CompletionMatches.ResultType -join ' '";
    assert_eq!(terminal.run(types), "ProviderContainer ProviderItem");
}
