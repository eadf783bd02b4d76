use std::env;
use std::process::Command;

use super::transcript::Transcript;
use crate::program;

fn shell() -> Transcript {
    let mut shell = Transcript::new();
    shell.write("Cargo.toml", "[package]\nname = 'boat'\nedition = '2024'\n[workspace]\n");
    shell.write(
        "src/lib.rs",
        "#[test]\nfn floats() { println!(\"afloat\") }\n// TODO: caulk\n#[test]\nfn leaks() { panic!() }\n",
    );
    shell
}

/// The same line, by way of a cargo that finds the example on `PATH`.
fn through_cargo(shell: &Transcript, line: &str) -> Command {
    let examples = program::path("cargo-ship").parent().unwrap().to_owned();
    let path = env::var_os("PATH").unwrap();
    let path = env::join_paths([examples].into_iter().chain(env::split_paths(&path))).unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.arg("ship").args(line.split_whitespace()).current_dir(shell.path("")).env("PATH", path);
    cargo
}

#[test]
fn transcript() {
    let mut shell = shell();
    shell.run("cargo-ship");
    shell.run("cargo-ship ship test -h");
    shell.run("cargo-ship test -n -- --nocapture");
    shell.run("cargo-ship t floats -n -- --exact");
    shell.run("cargo-ship test floats leaks");
    shell.run("cargo-ship notes");
    shell.run("cargo-ship notes -m 'XXX, HACK'");
    shell.run("cargo-ship notes absent");
    insta::assert_snapshot!(shell.text);
}

#[test]
#[cfg_attr(windows, ignore = "under Wine, cargo is a Linux program and finds no `.exe`")]
fn it_answers_alike_through_cargo_and_alone() {
    let shell = shell();
    for line in ["", "--help", "-V", "help test", "test -n -- floats", "notes", "tset"] {
        let alone = shell.command(&format!("cargo-ship {line}"));
        let [through, alone] = [through_cargo(&shell, line), alone].map(|mut command| {
            let command = command.env("CLICOLOR_FORCE", "1").env("COLUMNS", "80");
            command.env_remove("NO_COLOR").output().unwrap()
        });
        assert_eq!(through, alone, "{line}");
        if line == "--help" {
            let page = String::from_utf8(through.stdout).unwrap();
            assert!(page.contains("\x1b[32mUsage:") && page.contains("cargo ship"), "{page:?}");
        }
    }
}

#[test]
#[cfg_attr(windows, ignore = "under Wine, cargo is a Linux program and finds no `.exe`")]
fn the_name_and_the_words_after_the_dashes_reach_the_tests() {
    let shell = shell();
    let run = |line| {
        let mut cargo = through_cargo(&shell, line);
        let output = cargo.env("CARGO_TARGET_DIR", shell.path("target")).output().unwrap();
        (output.status.success(), String::from_utf8(output.stdout).unwrap().contains("afloat"))
    };
    assert_eq!(run("test floats"), (true, false));
    assert_eq!(run("test floats -- --nocapture"), (true, true));
    assert_eq!(run("test -- --nocapture"), (false, true));
}
