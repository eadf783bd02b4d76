//! A value of a field, as each source would spell it.

use std::fmt::Debug;

use fastrand::Rng;

use crate::Shape;

#[derive(Clone, Debug, PartialEq)]
pub struct Value {
    /// By `Debug`.
    pub shown: String,
    /// As a Rust expression.
    pub literal: String,
    /// The words of each occurrence on the line. With no occurrence, no line can say it.
    pub occurrences: Vec<Vec<String>>,
    pub variable: Option<String>,
    pub setting: Option<String>,
    /// False for a switch that is off, and for a count of 0.
    pub is_given: bool,
}

impl Value {
    pub const SETTINGS_PATH: &str = "settings.toml";

    pub fn as_one_word(&self) -> String {
        self.occurrences.concat().concat()
    }

    pub fn is_empty(&self) -> bool {
        self.shown == "[]"
    }

    /// Changes each word, the variable, and a setting that is one string.
    pub(crate) fn respell(&mut self, change: impl Fn(&str) -> String) {
        for word in self.occurrences.iter_mut().flatten().chain(&mut self.variable) {
            *word = change(word);
        }
        if let Some(text) =
            self.setting.as_ref().and_then(|it| it.strip_prefix('"')?.strip_suffix('"'))
        {
            self.setting = Some(format!("\"{}\"", change(text)));
        }
    }

    /// A variable is one occurrence, with its words parted by spaces.
    fn new(shown: impl Debug, literal: String, occurrences: Vec<Vec<String>>) -> Self {
        let variable = match &occurrences[..] {
            [words] => Some(words.join(" ")).filter(|text| !text.is_empty()),
            _ => None,
        };
        let shown = format!("{shown:?}");
        Self { setting: Some(shown.clone()), shown, literal, occurrences, variable, is_given: true }
    }

    fn word(shown: impl Debug, literal: String, word: String) -> Self {
        Self::new(shown, literal, vec![vec![word]])
    }

    fn number(number: u32, word: String) -> Self {
        Self::word(number, number.to_string(), word)
    }

    fn texts(items: &[String], occurrences: Vec<Vec<String>>) -> Self {
        let literals = items.iter().map(|item| format!("String::from({item:?})"));
        Self::new(items, format!("vec![{}]", join(literals, ", ")), occurrences)
    }

    /// A file cannot say "the option, with no value" of one that may have a value.
    fn bare(shown: &str) -> Self {
        let value = Self::new((), shown.into(), vec![Vec::new()]);
        Self { shown: shown.into(), setting: None, ..value }
    }

    fn switch(is_on: bool, shown: &str, rng: &mut Rng) -> Self {
        let words = if is_on { ["1", "true", "YES"] } else { ["0", "false", "off"] };
        Self {
            occurrences: vec![if is_on { Vec::new() } else { vec!["false".into()] }],
            variable: Some(words[rng.usize(..3)].into()),
            setting: Some(is_on.to_string()),
            is_given: is_on,
            ..Self::bare(shown)
        }
    }

    /// Its option takes no value, so only a variable or a file can say that it is off.
    fn constant(is_on: bool, shown: &str, rng: &mut Rng) -> Self {
        let occurrences = if is_on { vec![Vec::new()] } else { Vec::new() };
        Self { occurrences, ..Self::switch(is_on, shown, rng) }
    }

    fn with_setting(self, setting: String) -> Self {
        Self { setting: Some(setting), ..self }
    }
}

fn join(items: impl Iterator<Item = String>, between: &str) -> String {
    items.collect::<Vec<_>>().join(between)
}

/// Five digits are found again in a value or a message, and seldom by chance.
fn number(rng: &mut Rng) -> u32 {
    rng.u32(10_000..100_000)
}

fn text(rng: &mut Rng) -> String {
    format!("w{}", number(rng))
}

/// In a file an integer is TOML's, and a string is read in the field's radix.
fn hex_setting(number: u32, rng: &mut Rng) -> String {
    if rng.bool() { number.to_string() } else { format!("'{number:x}'") }
}

impl Shape {
    pub fn draw(self, rng: &mut Rng) -> Value {
        let (one, word, is_on) = (number(rng), text(rng), rng.u8(..3) > 0);
        let length = rng.usize(1..=3);
        let mut texts: Vec<_> = (0..length).map(|_| text(rng)).collect();
        let numbers: Vec<_> = (0..length).map(|_| number(rng)).collect();
        if matches!(self, Self::List | Self::CutStack) && rng.u8(..6) == 0 {
            texts.clear();
        }
        match self {
            Self::Switch | Self::Negatable => Value::switch(is_on, &is_on.to_string(), rng),
            Self::Constant => Value::constant(is_on, "7", rng),
            Self::TextConstant => Value::constant(is_on, "\"json\"", rng),
            Self::Counter => {
                let count = rng.usize(..3);
                let value = Value::new(count, count.to_string(), vec![Vec::new(); count]);
                Value { variable: Some(count.to_string()), is_given: count > 0, ..value }
            }
            Self::Implicit if !is_on => Value::bare("7"),
            Self::MaybeValue if !is_on => Value::bare("Some(None)"),
            Self::MaybeValue => {
                Value::word(Some(Some(&word)), format!("Some(Some({word:?}.into()))"), word.clone())
                    .with_setting(format!("{word:?}"))
            }
            Self::Text => {
                let word = word + ["", "", "", " é", ",x", "=x"][rng.usize(..6)];
                Value::word(&word, format!("String::from({word:?})"), word.clone())
            }
            Self::Number | Self::Implicit => Value::number(one, one.to_string()),
            Self::Hex => Value::number(one, format!("{one:x}")).with_setting(hex_setting(one, rng)),
            Self::Choice => {
                let name = ["Warm", "Cold", "Grey"][rng.usize(..3)];
                let word = name.to_lowercase();
                Value::word(format_args!("{name}"), format!("Tone::{name}"), word.clone())
                    .with_setting(format!("{word:?}"))
            }
            Self::Pair => {
                let literal = format!("({one}, String::from({word:?}))");
                Value::word((one, &word), literal, format!("{one},{word}"))
                    .with_setting(format!("[{one}, {word:?}]"))
            }
            Self::List if rng.bool() => Value::texts(&texts, vec![vec![texts.join(",")]])
                .with_setting(format!("{:?}", texts.join(","))),
            Self::List => Value::texts(&texts, vec![vec![texts.join(",")]]),
            Self::HexList => {
                let typed = join(numbers.iter().map(|it| format!("{it:x}")), ",");
                let items = join(numbers.iter().map(|it| hex_setting(*it, rng)), ", ");
                Value::word(&numbers, format!("vec!{numbers:?}"), typed)
                    .with_setting(format!("[{items}]"))
            }
            Self::HexMap => {
                let map: std::collections::BTreeMap<_, _> = texts.iter().zip(numbers).collect();
                let typed = join(map.iter().map(|(key, it)| format!("{key}={it:x}")), ",");
                let pairs = map.iter().map(|(key, it)| format!("(String::from({key:?}), {it})"));
                let items =
                    map.iter().map(|(key, it)| format!("{key} = {}", hex_setting(*it, rng)));
                Value::word(&map, format!("BTreeMap::from([{}])", join(pairs, ", ")), typed)
                    .with_setting(format!("{{ {} }}", join(items, ", ")))
            }
            Self::CutStack if is_on || texts.is_empty() => {
                Value::texts(&texts, vec![vec![texts.join("+")]])
            }
            Self::Stack | Self::CutStack | Self::StackOfOne => {
                Value::texts(&texts, texts.iter().map(|item| vec![item.clone()]).collect())
            }
            Self::StackOfTwo => {
                let points: Vec<_> = numbers.iter().map(|it| [*it, one]).collect();
                let words = points.iter().map(|point| point.map(|it| it.to_string()).to_vec());
                Value::new(&points, format!("vec!{points:?}"), words.collect())
            }
            Self::TwoWords => {
                let point = [one, numbers[0]];
                Value::new(point, format!("{point:?}"), vec![point.map(|it| it.to_string()).into()])
            }
            Self::Words | Self::Terminated => Value::texts(&texts, vec![texts.clone()]),
            Self::Config => {
                let path = Value::SETTINGS_PATH;
                Value {
                    setting: None,
                    ..Value::word(path, format!("{path:?}.into()"), path.into())
                }
            }
        }
    }

    /// Draws a value that can stand as a default.
    pub fn draw_default(self, rng: &mut Rng) -> Value {
        match self {
            Self::Constant | Self::Implicit => Self::Number.draw(rng),
            Self::TextConstant => Self::Text.draw(rng),
            _ => self.draw_given(rng),
        }
    }

    /// Draws a value that is neither off nor empty.
    pub fn draw_given(self, rng: &mut Rng) -> Value {
        loop {
            let value = self.draw(rng);
            if value.is_given && !value.is_empty() {
                break value;
            }
        }
    }
}
