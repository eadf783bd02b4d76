//! Response files and settings files.

mod default_path;
mod encodings;
mod layers;
mod limits;
#[cfg(target_os = "linux")]
mod memory;
mod mistakes;
mod response;
mod shapes;
mod spelling;
mod stored;
mod styles;
mod tables;
#[cfg(unix)]
mod tools;

use std::fmt::Debug;
use std::path::{MAIN_SEPARATOR, PathBuf};

use argkit::{Args, Error, ErrorKind};

/// A scratch folder. In the text that it takes and gives, `%` stands for its path and a separator.
struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self::new();
        files.iter().for_each(|(name, text)| folder.write(name, folder.expand(text)));
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), bytes).unwrap();
    }

    fn prefix(&self) -> String {
        format!("{}{MAIN_SEPARATOR}", self.0.path().display())
    }

    fn expand(&self, text: &str) -> String {
        text.replace('%', &self.prefix())
    }

    fn read<T: Args>(&self, variables: &[(&str, &str)], line: &str) -> Result<T, Error> {
        let variables = variables.iter().map(|(name, value)| (name, self.expand(value)));
        let words = crate::line::words(line).into_iter().map(|word| self.expand(word));
        T::parser().env(variables).try_parse_from(words)
    }

    #[track_caller]
    fn parse<T: Args>(&self, line: &str) -> T {
        self.read(&[], line).unwrap()
    }

    /// The kind and the sentence of the one problem with a line.
    #[track_caller]
    fn problem<T: Args + Debug>(&self, line: &str) -> (ErrorKind, String) {
        let error = self.read::<T>(&[], line).expect_err(line);
        assert_eq!(error.problems().len(), 1, "{error}");
        let sentence = error.problems().next().unwrap().to_string();
        (error.kind(), sentence.replace(&self.prefix(), "%"))
    }

    /// The sentence of a line's one problem, which must be with a file.
    #[track_caller]
    fn refusal<T: Args + Debug>(&self, line: &str) -> String {
        let (kind, sentence) = self.problem::<T>(line);
        assert_eq!(kind, ErrorKind::File, "{sentence}");
        sentence
    }
}

/// Takes files of both sorts.
#[derive(Args, Debug, Default, PartialEq)]
#[command(response_files)]
struct Tool {
    #[arg(config)]
    config: Option<PathBuf>,
    #[arg(short)]
    name: Option<String>,
    #[arg(short)]
    jobs: Option<u8>,
    #[arg(short)]
    quiet: bool,
    #[arg(positional)]
    words: Vec<String>,
}

#[derive(Args, Debug)]
#[command(response_files = lines)]
struct ByLines {
    #[arg(flatten)]
    tool: Tool,
}
