//! Response files in the styles of other programs. The first byte picks the style. The rest is read
//! as a file, and then parted at the byte 1 into words that are written to one.

#![no_main]

use argkit::{Args, Error};
use argkit_fuzz::assert_printable;
use libfuzzer_sys::fuzz_target;

macro_rules! readers {
    ($($style:ident)*) => {$(
        fn $style<T: std::str::FromStr>(word: &str) -> Result<Vec<T>, Error> {
            #[derive(Args)]
            #[command(response_files = $style)]
            struct Words<T: std::str::FromStr> {
                #[arg(positional)]
                words: Vec<T>,
            }

            Words::try_parse_from(["app", word]).map(|it: Words<T>| it.words)
        }
    )*};
}

readers!(gcc msvc rustc);

#[derive(Clone, Copy, Debug)]
enum Style {
    Gcc,
    Msvc,
    Rustc,
}

/// A word, and the place in the text where it starts.
type Placed = (usize, String);

fuzz_target!(|input: &[u8]| {
    let [choice, input @ ..] = input else { return };
    let style = [Style::Gcc, Style::Msvc, Style::Rustc][usize::from(choice % 3)];
    let words = style.read::<String>(input).inspect_err(|error| assert_printable(error, 2));

    // The models know nothing of encodings, or of DOS's end of file.
    let is_plain = |text: &&str| !text.contains(['\0', '\x1a', '\u{feff}']);
    let Some(text) = std::str::from_utf8(input).ok().filter(is_plain) else { return };
    let placed = style.model(text);
    assert!(words.unwrap().iter().eq(placed.iter().map(|(_, word)| word)), "{style:?} {text:?}");

    if let Some((start, _)) = placed.iter().find(|(_, word)| word.parse::<char>().is_err()) {
        let error = style.read::<char>(input).unwrap_err();
        assert_printable(&error, 2);
        let line = 2 + text[..*start].replace("\r\n", "\n").matches(['\r', '\n']).count();
        let first = error.problems().next().unwrap().to_string();
        assert!(first.ends_with(&format!(":{line})")), "{style:?} {text:?}: {first}");
    }

    let words: Vec<_> = text.split('\x01').filter(|word| style.can_write(word)).collect();
    let written: String = words.iter().map(|word| style.write(word) + "\n").collect();
    assert_eq!(style.read::<String>(written.as_bytes()).unwrap(), words, "{style:?} {written:?}");
});

impl Style {
    /// After a `--`, so that no word is an option or names another file.
    fn read<T: std::str::FromStr>(self, text: &[u8]) -> Result<Vec<T>, Error> {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, [b"--\n", text].concat()).unwrap();
        let word = format!("@{}", file.path().display());
        match self {
            Self::Gcc => gcc(&word),
            Self::Msvc => msvc(&word),
            Self::Rustc => rustc(&word),
        }
    }

    fn can_write(self, word: &str) -> bool {
        matches!(self, Self::Gcc) || !word.contains(['\r', '\n'])
    }

    fn write(self, word: &str) -> String {
        match self {
            Self::Gcc => word.chars().fold("''".into(), |text, letter| format!("{text}\\{letter}")),
            Self::Msvc => {
                let doubled = |piece: &str| {
                    format!("{piece}{}", &piece[piece.trim_end_matches('\\').len()..])
                };
                format!("\"{}\"", word.split('"').map(doubled).collect::<Vec<_>>().join("\\\""))
            }
            Self::Rustc => word.into(),
        }
    }

    /// The rules of `docs/files.md`, a letter at a time.
    fn model(self, text: &str) -> Vec<Placed> {
        if let Self::Rustc = self {
            let start = |line: &str| line.as_ptr().addr() - text.as_ptr().addr();
            return text.lines().map(|line| (start(line), line.into())).collect();
        }
        let (mut words, mut word, mut quote) = (Vec::new(), None::<Placed>, None);
        let (mut letters, mut backslashes) = (text.char_indices().peekable(), 0);
        while let Some((at, letter)) = letters.next() {
            let is_gap = match self {
                Self::Gcc => quote.is_none() && " \t\n\x0b\x0c\r".contains(letter),
                _ => "\r\n".contains(letter) || quote.is_none() && " \t".contains(letter),
            };
            let before = backslashes;
            backslashes = if letter == '\\' { before + 1 } else { 0 };
            if is_gap {
                words.extend(word.take());
                quote = None;
                continue;
            }
            let (_, word) = word.get_or_insert((at, String::new()));
            match (self, letter) {
                (Self::Gcc, '\\') => word.extend(letters.next().map(|(_, letter)| letter)),
                (Self::Gcc, '"' | '\'') if quote.is_none_or(|open| open == letter) => {
                    quote = quote.xor(Some(letter));
                }
                (Self::Msvc, '"') => {
                    word.truncate(word.len() - (before - before / 2));
                    let is_next = |(_, next): &(usize, char)| *next == '"';
                    if before % 2 == 1 || quote.is_some() && letters.next_if(is_next).is_some() {
                        word.push('"');
                    } else {
                        quote = quote.xor(Some('"'));
                    }
                }
                _ => word.push(letter),
            }
        }
        words.extend(word);
        words
    }
}
