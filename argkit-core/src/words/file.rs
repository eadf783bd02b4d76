//! A text file, as people save them: UTF-8, UTF-16 or UTF-32, with any line end.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::report::file::{Cause, Unreadable};

/// What one parse may read, in all its files.
const LIMIT: u64 = 64 << 20;
/// What the smallest file counts as, so that the limit also bounds how many are opened.
const LEAST: u64 = 512;

/// The cause is just after `text`.
fn after(text: &str, cause: Cause) -> Unreadable {
    cause.on_line(with_plain_line_ends(text).matches('\n').count() + 1)
}

/// The file's text, with `\n` for every line end. `size` counts what has been read so far.
pub(crate) fn read(path: &Path, size: &mut u64) -> Result<String, Unreadable> {
    if path.is_dir() {
        return Err(Cause::Folder.into());
    }
    let mut bytes = Vec::new();
    // One byte past the limit tells a file that fills it from one that never ends.
    File::open(path)?.take(LIMIT.saturating_sub(*size) + 1).read_to_end(&mut bytes)?;
    *size += LEAST.max(bytes.len() as u64);
    if *size > LIMIT {
        return Err(Cause::TooLarge.into());
    }
    let text = decode(bytes)?;
    if let Some(at) = text.find('\0') {
        return Err(after(&text[..at], Cause::Nul));
    }
    // Joined files have a mark at each seam, and DOS ends a file with Ctrl-Z.
    let text = with_plain_line_ends(text.trim_start_matches(MARK).trim_end_matches('\x1a'));
    Ok(if text.contains(MARK) { text.replace("\n\u{feff}", "\n") } else { text })
}

const MARK: char = '\u{feff}';

fn with_plain_line_ends(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

fn decode(bytes: Vec<u8>) -> Result<String, Unreadable> {
    match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] => utf32(&bytes, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] => utf32(&bytes, u32::from_be_bytes),
        // With no mark, the zero half of a first ASCII letter tells the byte order.
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(&bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(&bytes, u16::from_be_bytes),
        _ => String::from_utf8(bytes).map_err(|error| {
            let before =
                String::from_utf8_lossy(&error.as_bytes()[..error.utf8_error().valid_up_to()]);
            after(&before, Cause::NotUtf8)
        }),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Unreadable> {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    // `>>` may have added 8-bit lines, which would pass for Chinese. Their line ends give them away:
    // a CRLF decodes as no character, and a last LF has no zero beside it.
    let is_sound = |letter: &char| !matches!(letter, '\u{0a0d}' | '\u{fffe}');
    let is_whole = bytes.len() % 2 == 0 && !matches!(bytes, [.., 1..=0xff, b'\n']);
    let letters = char::decode_utf16(units).map(|letter| letter.ok().filter(is_sound));
    collect(letters, is_whole, Cause::NotWide(16))
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, Unreadable> {
    let letters = bytes
        .chunks_exact(4)
        .map(|four| char::from_u32(unit([four[0], four[1], four[2], four[3]])));
    collect(letters, bytes.len() % 4 == 0, Cause::NotWide(32))
}

fn collect(
    letters: impl Iterator<Item = Option<char>>,
    is_whole: bool,
    cause: Cause,
) -> Result<String, Unreadable> {
    let mut text = String::new();
    for letter in letters {
        match letter {
            Some(letter) => text.push(letter),
            None => return Err(after(&text, cause)),
        }
    }
    if is_whole { Ok(text) } else { Err(after(&text, cause)) }
}
