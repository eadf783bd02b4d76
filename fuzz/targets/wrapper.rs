//! `HelpWriter`. The input is a width, then texts parted by NULs: a paragraph, then rows.

#![no_main]

use argkit::HelpWriter;
use libfuzzer_sys::fuzz_target;
use unicode_width::UnicodeWidthChar;

fuzz_target!(|input: &[u8]| {
    let [width, input @ ..] = input else { return };
    let width = if *width == u8::MAX { usize::MAX } else { usize::from(*width % 128) };
    let input = String::from_utf8_lossy(input);
    let mut texts = input.split('\0');
    let paragraph = texts.next().unwrap_or("");
    let rows: Vec<_> =
        std::iter::from_fn(|| Some((texts.next()?, texts.next().unwrap_or("")))).collect();

    let mut page = String::new();
    let mut writer = HelpWriter::new(&mut page, width);
    writer.paragraph(paragraph).unwrap();
    writer.rows(&rows).unwrap();

    assert!(ink(&page).eq(ink(&input)), "text is lost or out of order:\n{page}");
    assert!(page.ends_with('\n'), "the last line is open:\n{page}");
    for line in page.split('\n') {
        let filled: usize = unstyled(line).chars().filter_map(UnicodeWidthChar::width).sum();
        assert!(filled <= width.max(20), "{line:?} is wider than {width}");
        assert!(!line.ends_with(' '), "{line:?} ends in a space");
    }
    if width == usize::MAX && rows.is_empty() {
        assert_eq!(page.matches('\n').count(), paragraph.split('\n').count(), "a needless break");
    }
});

/// A line without its ANSI styles, which take no room.
fn unstyled(line: &str) -> String {
    let mut pieces = line.split("\x1b[");
    let first = pieces.next().unwrap_or("").to_owned();
    pieces.fold(first, |line, piece| {
        let after = piece.trim_start_matches(|letter| matches!(letter, '0'..=';'));
        line + after.strip_prefix('m').unwrap_or(piece)
    })
}

/// The letters that a reader sees.
fn ink(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|letter| *letter != ' ' && !letter.is_ascii_control())
}
