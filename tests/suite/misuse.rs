//! Declarations that must not compile. In `tests/ui`, each line with a mistake ends in `//~`.
//!
//! `TRYBUILD=overwrite cargo test misuse` writes the messages anew, to be read before they are kept.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

#[test]
fn each_mistake_is_one_error_on_its_own_line() {
    // With no case that must pass, trybuild runs `cargo check`, so each error also shows in an editor.
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");

    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/ui");
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let cases: Vec<_> = files.filter(|path| path.extension().unwrap() == "rs").collect();
    assert!(!cases.is_empty());
    for case in cases {
        let messages = fs::read_to_string(case.with_extension("stderr")).unwrap();
        assert_eq!(lines_blamed(&messages), lines_marked(&case), "{}", case.display());
    }
}

/// Cargo builds incrementally unless told not to, as trybuild tells it. The compiler then does not
/// merge equal errors that arise in different items.
#[test]
fn an_incremental_build_repeats_no_error() {
    let (root, library) = (Path::new(env!("CARGO_MANIFEST_DIR")), library());
    let scratch = tempfile::tempdir().unwrap();
    for name in ["base.rs", "type_function.rs", "type_held.rs", "type_keyed.rs"] {
        let case = root.join("tests/ui").join(name);
        let output = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()))
            .args(["--edition=2024", "--emit=metadata", "--allow=dead_code"])
            .arg(format!("-Cincremental={}", scratch.path().display()))
            .arg(format!("--out-dir={}", scratch.path().display()))
            .arg(format!("-Ldependency={}", library.with_file_name("deps").display()))
            .arg(format!("--extern=argkit={}", library.display()))
            .arg(&case)
            .output()
            .unwrap();
        let messages = String::from_utf8(output.stderr).unwrap();
        let (errors, _) = messages.split_once("error: aborting").expect(&messages);
        assert_eq!(lines_blamed(errors), lines_marked(&case), "{messages}");
    }
}

/// Builds argkit, and gives the path of its rlib.
fn library() -> PathBuf {
    let output = Command::new(env!("CARGO"))
        .args([
            "build",
            "--offline",
            "--package=argkit",
            "--features=toml",
            "--message-format=json",
        ])
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
    let mut messages = messages.map(Result::<serde_json::Value, _>::unwrap);
    let built = messages.find(|message| message["target"]["name"] == "argkit").unwrap();
    built["filenames"][0].as_str().unwrap().into()
}

fn lines_marked(case: &Path) -> Vec<usize> {
    let source = fs::read_to_string(case).unwrap();
    let marked = (1..).zip(source.lines()).filter(|(_, line)| line.ends_with("//~"));
    marked.map(|(number, _)| number).collect()
}

/// The line of each error and warning, in order.
fn lines_blamed(messages: &str) -> Vec<usize> {
    let pairs = messages.lines().zip(messages.lines().skip(1));
    let places = pairs.filter(|(head, _)| head.starts_with("error") || head.starts_with("warning"));
    let number = |place: &str| place.rsplit(':').nth(1)?.parse().ok();
    let mut lines: Vec<_> = places.map(|(_, place)| number(place).expect(place)).collect();
    lines.sort_unstable();
    lines
}
