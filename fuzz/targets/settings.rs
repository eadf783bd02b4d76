//! Settings files. The input is the file.

#![no_main]
#![allow(dead_code, reason = "most fields are here only to be filled")]

use std::collections::BTreeMap;
use std::path::PathBuf;

use argkit::{Args, Choice};
use argkit_fuzz::assert_printable;
use libfuzzer_sys::fuzz_target;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

const SECRET: &str = "hunter2";

#[derive(Args)]
struct Tool {
    #[arg(config)]
    config: PathBuf,
    text: Option<String>,
    path: Option<PathBuf>,
    integer: Option<i64>,
    list: Vec<String>,
    paths: BTreeMap<String, PathBuf>,
    #[arg(secret)]
    pin: Option<u16>,
    quiet: bool,
    #[arg(global, flagged, stackable)]
    count: u8,
    level: Option<Level>,
    float: Option<f64>,
    #[arg(radix = 16)]
    masks: Vec<u32>,
    #[arg(parse = str::parse::<u32>)]
    size: Option<u32>,
    pager: Option<Option<PathBuf>>,
    pair: Option<(String, PathBuf, f32)>,
    points: Vec<[u8; 2]>,
    #[arg(stackable, delimiter = ':')]
    groups: BTreeMap<PathBuf, Vec<String>>,
    #[arg(stackable, arity = 2)]
    rename: Vec<(String, PathBuf)>,
    #[arg(arity = 1.., delimiter = ':')]
    spans: Vec<[u8; 2]>,
    #[arg(subcommand)]
    action: Action,
}

#[derive(Choice)]
enum Level {
    Info,
    Loud,
}

#[derive(Args)]
enum Action {
    Build { target: Option<String> },
    Clean,
}

fuzz_target!(|input: &[u8]| {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, input).unwrap();
    let line = ["app", "--config", file.path().to_str().unwrap(), "build"];
    // Encodings and line ends are the business of the `response` target.
    let is_plain = |text: &&str| !text.contains(['\0', '\r', '\x1a', '\u{feff}']);
    let text = std::str::from_utf8(input).ok().filter(is_plain);
    match (Tool::try_parse_from(line), text) {
        (Ok(tool), Some(text)) => check(&tool, text),
        (Ok(_), None) => {}
        (Err(error), text) => {
            assert_printable(&error, line.len());
            let said = error.to_string();
            let Some(text) = text else { return };
            assert!(!said.contains("it is not TOML") || DeTable::parse(text).is_ok(), "{said}");
            // Anywhere else, it may be the value of another key.
            let is_only_secret = text.matches(SECRET).count() == 1
                && text.starts_with("pin =")
                && text.lines().count() == 1
                && text.matches('\\').count() == 0;
            assert!(!is_only_secret || !said.contains(SECRET), "{said}");
        }
    }
});

fn check(tool: &Tool, text: &str) {
    let said = |value: &Spanned<DeValue<'_>>| match value.get_ref() {
        DeValue::String(string) => string.to_string(),
        _ => text[value.span()].to_owned(),
    };
    let check_path = |path: &PathBuf, value: &Spanned<DeValue<'_>>| {
        let (path, written) = (path.to_str().unwrap(), &text[value.span()]);
        assert_eq!(path, said(value));
        let escapes = written.strip_prefix('"').unwrap_or("").replace(r"\\", "");
        assert!(!escapes.contains(r"\x") && !path.contains(char::is_control), "{written}");
    };
    for (key, value) in DeTable::parse(text).unwrap().get_ref() {
        match (&**key.get_ref(), value.get_ref()) {
            ("text", _) => assert_eq!(tool.text, Some(said(value))),
            ("path", _) => check_path(tool.path.as_ref().unwrap(), value),
            ("integer", DeValue::Integer(it)) => {
                assert_eq!(tool.integer, i64::from_str_radix(it.as_str(), it.radix()).ok());
            }
            ("list", DeValue::Array(items)) => {
                let words = items.iter().flat_map(|item| match item.get_ref() {
                    DeValue::Array(inner) => inner.iter().map(said).collect(),
                    _ => vec![said(item)],
                });
                assert_eq!(tool.list, words.collect::<Vec<_>>());
            }
            ("paths", DeValue::Table(entries)) => {
                assert_eq!(tool.paths.len(), entries.len());
                for (key, value) in entries {
                    if !value.get_ref().is_array() {
                        check_path(&tool.paths[&**key.get_ref()], value);
                    }
                }
            }
            _ => {}
        }
    }
}
