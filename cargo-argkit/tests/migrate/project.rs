//! A package in a folder of its own.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

pub const PACKAGE: &str = "[package]\nname = \"tool\"\nversion = \"0.1.0\"\nedition = \"2021\"\n";

pub const MAIN: &str = "use clap::Parser;

#[derive(Parser)]
struct Cli {
    file: String,
}

fn main() {
    dbg!(Cli::parse().file);
}
";

pub struct Project(TempDir);

pub struct Run {
    pub status: i32,
    /// Standard output, and then standard error.
    pub said: String,
}

impl Project {
    pub fn new(files: &[(&str, &str)]) -> Self {
        let project = Self(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| project.write(name, text));
        project
    }

    /// A program that depends on clap.
    pub fn of(main: &str) -> Self {
        Self::new(&[
            ("Cargo.toml", &format!("{PACKAGE}\n[dependencies]\nclap = \"4\"\n")),
            ("src/main.rs", main),
        ])
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Each file outside `target` and `.git`, with its text.
    pub fn files(&self) -> Vec<(PathBuf, String)> {
        let mut files = Vec::new();
        gather(self.0.path(), &mut files);
        files.sort();
        files
    }

    pub fn migrate(&self, options: &[&str]) -> Run {
        let mut tool = Command::new(env!("CARGO_BIN_EXE_cargo-argkit"));
        tool.current_dir(self.0.path())
            .env_remove("CARGO_TARGET_DIR")
            .args(["argkit", "migrate"])
            .args(options);
        let output = tool.output().unwrap();
        let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        Run { status: output.status.code().unwrap(), said }
    }

    /// Migrates it, with nothing left for a person.
    #[track_caller]
    pub fn moved(self) -> Self {
        let run = self.migrate(&[]);
        assert_eq!(run.status, 0, "{}", run.said);
        self
    }

    pub fn commit(&self) {
        let identity = [
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.org",
            "-c",
            "commit.gpgsign=false",
        ];
        for words in
            [&["init", "--quiet"][..], &["add", "."], &["commit", "--quiet", "--message=Start"]]
        {
            assert!(
                Command::new("git")
                    .current_dir(self.0.path())
                    .args(identity)
                    .args(words)
                    .status()
                    .unwrap()
                    .success()
            );
        }
    }
}

fn gather(folder: &Path, files: &mut Vec<(PathBuf, String)>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_file() {
            files.push((path.clone(), fs::read_to_string(path).unwrap()));
        } else if !path.ends_with("target") && !path.ends_with(".git") {
            gather(&path, files);
        }
    }
}
