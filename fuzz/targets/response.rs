//! Response files. The input picks a form and an encoding, and holds the files `a`, `b` and `c`,
//! parted by the byte 1. The line is `@a`.

#![no_main]

use std::fs;

use argkit::{Args, Error, ErrorKind};
use argkit_fuzz::assert_printable;
use argkit_fuzz::declarations::Tree;
use libfuzzer_sys::fuzz_target;

const NAMES: [&str; 3] = ["a", "b", "c"];

#[derive(Args)]
#[command(response_files, allow_dash, no_help)]
struct Quoted {
    #[arg(positional)]
    words: Vec<String>,
}

#[derive(Args)]
#[command(response_files = lines, allow_dash, no_help)]
struct Lines {
    #[arg(positional)]
    words: Vec<String>,
}

#[derive(Args)]
#[command(response_files)]
struct Tool {
    #[arg(flatten)]
    _tree: Tree,
}

fuzz_target!(|input: &[u8]| {
    let [choice, input @ ..] = input else { return };
    // No encoding spells a slash without this byte, so no word reaches further than `..`, which is
    // the temporary folder.
    if input.contains(&b'/') {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("work")).unwrap();
    let home = std::env::current_dir().unwrap();
    std::env::set_current_dir(folder.path().join("work")).unwrap();
    // libFuzzer saves a finding under a relative path as soon as a panic starts.
    let hook = std::panic::take_hook();
    let outcome = std::panic::catch_unwind(|| check(*choice, input));
    std::panic::set_hook(hook);
    std::env::set_current_dir(home).unwrap();
    drop(folder);
    outcome.unwrap();
});

fn check(choice: u8, input: &[u8]) {
    let files: Vec<&[u8]> = input.splitn(NAMES.len(), |byte| *byte == 1).collect();
    let by_lines = choice % 2 == 1;
    NAMES.iter().zip(&files).for_each(|(name, bytes)| fs::write(name, bytes).unwrap());
    if let Err(error) = read::<Tool>() {
        assert_printable(&error, 2);
    }
    let words = words(by_lines);

    // The model knows nothing of encodings, of DOS's end of file, or of curly and escaped quotes.
    let is_plain = |text: &&str| {
        !text.contains(['\0', '\x1a', '\u{feff}', '“', '‘', '„'])
            && text.matches("\\\"").count() < 2
    };
    let texts = files.iter().map(|bytes| std::str::from_utf8(bytes).ok().filter(is_plain));
    let Some(texts) = texts.collect::<Option<Vec<_>>>() else { return };
    let mut model = Model { texts: &texts, by_lines, is_escaped: false, words: Vec::new() };
    assert_eq!(words, model.open("a", &[]).map(|()| model.words), "{texts:?}");

    // These would pass for 8-bit lines that were added to a UTF-16 file.
    let is_doubtful =
        |letter: char| letter.len_utf8() > 2 || letter as u8 == b'\n' && letter > '\n';
    if !texts.concat().contains(is_doubtful) {
        for (name, text) in NAMES.iter().zip(&texts) {
            fs::write(name, encode(text, choice / 2)).unwrap();
        }
        assert_eq!(self::words(by_lines), words, "{texts:?} in encoding {}", choice / 2 % 5);
    }
}

fn read<T: Args>() -> Result<T, Error> {
    T::parser().env([("COLUMNS", "80")]).try_parse_from(["app", "@a"])
}

/// `None` if a file is refused.
fn words(by_lines: bool) -> Option<Vec<String>> {
    let words = match by_lines {
        true => read::<Lines>().map(|it| it.words),
        false => read::<Quoted>().map(|it| it.words),
    };
    let check = |error: &Error| {
        assert_printable(error, 2);
        assert!(error.problems().all(|it| it.kind() == ErrorKind::File && it.index() == Some(1)));
    };
    words.inspect_err(check).ok()
}

fn encode(text: &str, encoding: u8) -> Vec<u8> {
    let text = format!("\u{feff}{}", text.replace("\r\n", "\n").replace(['\r', '\n'], "\r\n"));
    match encoding % 5 {
        0 => text.into_bytes(),
        1 => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        2 => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        3 => text.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
        _ => text.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
    }
}

/// The rules of `docs/files.md`, with no thought for speed.
struct Model<'a> {
    texts: &'a [&'a str],
    by_lines: bool,
    is_escaped: bool,
    words: Vec<String>,
}

impl Model<'_> {
    fn open(&mut self, name: &str, above: &[&str]) -> Option<()> {
        let place = NAMES.iter().position(|known| *known == name && !above.contains(known))?;
        for line in self.texts.get(place)?.split(['\r', '\n']) {
            for word in self.cut(line)? {
                match word.strip_prefix('@') {
                    _ if self.is_escaped => self.words.push(word),
                    _ if word == "--" => self.is_escaped = true,
                    None | Some("") => self.words.push(word),
                    Some(inner) => self.open(inner, &[above, &[name]].concat())?,
                }
            }
        }
        Some(())
    }

    fn cut(&self, line: &str) -> Option<Vec<String>> {
        match line.trim_ascii_start().chars().next() {
            None => return Some(Vec::new()),
            Some(_) if self.by_lines => return Some(vec![line.to_owned()]),
            Some('#') => return Some(Vec::new()),
            Some(_) => {}
        }
        let (mut words, mut word, mut rest) = (Vec::new(), None::<String>, line);
        while let Some(letter) = rest.chars().next() {
            let mut piece;
            (piece, rest) = rest.split_at(letter.len_utf8());
            if letter.is_ascii_whitespace() {
                words.extend(word.take());
                continue;
            }
            if matches!(letter, '"' | '\'') {
                (piece, rest) = rest.split_once(letter)?;
            }
            word.get_or_insert_default().push_str(piece);
        }
        words.extend(word);
        Some(words)
    }
}
