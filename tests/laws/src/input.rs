//! All that a program is given: a line, variables and a settings file.

use std::fmt::{self, Display};

use fastrand::Rng;
use model::{Body, Shape, Value};

use crate::case::Case;
use crate::mistake::Mistake;
use crate::word::{Role, Word};

#[derive(Clone)]
pub struct Input {
    pub words: Vec<Word>,
    pub variables: Vec<(String, String)>,
    /// The lines of the settings file.
    pub file: Vec<String>,
    pub mistake: Option<&'static Mistake>,
}

impl Input {
    /// `None` if the case cannot be spelled with its seeds.
    pub fn of(program: &Body, case: &Case) -> Option<Self> {
        let rng = &mut Rng::with_seed(case.spelling);
        let words = crate::line::spell(program, &case.line, rng)?;
        let variables = program.all_fields().into_iter().filter_map(|field| {
            field.resolved.variable.clone().zip(case.variables.get(&field.name)?.variable.clone())
        });
        let (variables, file) = (variables.collect(), settings_file(program, case, rng));
        let mut input = Self { words, variables, file, mistake: None };
        if let Some(seed) = case.mistake {
            input.mistake = Some(Mistake::make(&mut input, program, &mut Rng::with_seed(seed))?);
        }
        if program.has_help_if_empty && input.words.is_empty() {
            return None;
        }
        if program.is_hosted && rng.bool() {
            input.words.insert(0, Word::new("app", Role::Verbatim));
        }
        Some(input)
    }

    pub fn line(&self) -> Vec<String> {
        self.words.iter().map(|word| word.text.clone()).collect()
    }

    /// Puts the settings file where the line and the variables say that it is.
    pub fn save_file(&self) {
        // Some file systems wait for the disk when a file is overwritten. There may be none to remove.
        _ = std::fs::remove_file(Value::SETTINGS_PATH);
        std::fs::write(Value::SETTINGS_PATH, self.file.join("\n"))
            .expect("the folder is the run's own");
    }
}

/// The file starts at the command that has the `config` field, and has a table for each below it.
fn settings_file(program: &Body, case: &Case, rng: &mut Rng) -> Vec<String> {
    let has_config = |body: &&Body| body.fields().iter().any(|field| field.shape == Shape::Config);
    let owner = program.commands().into_iter().map(|it| it.1).find(has_config);
    let mut lines = Vec::new();
    for (path, body) in owner.map(Body::commands).unwrap_or_default() {
        let mut header = (!path.is_empty()).then(|| format!("[{}]", path.join(".")));
        for field in body.fields() {
            if let Some(setting) = case.settings.get(&field.name).and_then(|it| it.setting.as_ref())
            {
                let key = field.resolved.long.replace('-', if rng.bool() { "-" } else { "_" });
                lines.extend(header.take());
                lines.push(format!("{key} = {setting}"));
            }
        }
    }
    lines
}

/// On one line, as a shell would take it, with the file after it.
impl Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let quoted = |words: &[String]| argkit::shell_line(words).expect("no word has a NUL");
        for (name, value) in &self.variables {
            write!(f, "{name}={} ", quoted(std::slice::from_ref(value)))?;
        }
        write!(f, "app {}", quoted(&self.line()))?;
        if !self.file.is_empty() {
            write!(f, "  # {}: {}", Value::SETTINGS_PATH, self.file.join(" ⏎ "))?;
        }
        Ok(())
    }
}
