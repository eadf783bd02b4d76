//! A text file, as people save them: UTF-8, UTF-16 or UTF-32, with any line end.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::report::file::{Cause, Unreadable};

/// What one parse may read, in all its files.
const MOST_BYTES: u32 = 64 << 20;
/// Small files that name each other could take hours to add up to that.
const MOST_FILES: u32 = 1 << 17;

const MARK: char = '\u{feff}';

/// What one parse has read so far, from files of any kind.
#[derive(Default)]
pub(crate) struct Tally {
    bytes: u32,
    files: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LineEnds {
    /// Each becomes `\n`.
    Plain,
    /// For a format in which a CR may be part of a value.
    Kept,
}

#[inline]
pub(crate) fn read(path: &Path, ends: LineEnds, tally: &mut Tally) -> Result<String, Unreadable> {
    let mut text = decode(read_bytes(path, tally)?)?;
    if let Some(at) = text.find('\0') {
        return Err(after(&text[..at], Cause::Nul));
    }
    // DOS ends a file with Ctrl-Z.
    text.truncate(text.trim_end_matches('\x1a').len());
    if ends == LineEnds::Plain && text.contains('\r') {
        text = with_plain_line_ends(text);
    }
    if text.contains(MARK) {
        drop_marks(&mut text);
    }
    text.shrink_to_fit();
    Ok(text)
}

#[inline]
fn read_bytes(path: &Path, tally: &mut Tally) -> Result<Vec<u8>, Unreadable> {
    if path.is_dir() {
        return Err(Cause::Folder.into());
    }
    let file = File::open(path)?;
    if tally.files == MOST_FILES {
        return Err(Cause::TooMany(MOST_FILES).into());
    }
    tally.files += 1;
    // One byte past the limit tells a file that fills it from one that never ends.
    let most = u64::from(MOST_BYTES - tally.bytes) + 1;
    let mut bytes = Vec::new();
    let expected = file.metadata().map_or(0, |metadata| metadata.len().min(most));
    bytes.try_reserve_exact(expected as usize).map_err(io::Error::from)?;
    let length = file.take(most).read_to_end(&mut bytes)?;
    tally.bytes = MOST_BYTES.min(tally.bytes + length as u32);
    if length as u64 == most { Err(Cause::TooLarge(MOST_BYTES >> 20).into()) } else { Ok(bytes) }
}

/// The number of the line that goes on after `text`.
pub(crate) fn line_after(text: &[u8]) -> usize {
    let (mut line, mut before) = (1, 0);
    for &byte in text {
        line += usize::from(byte == b'\r' || byte == b'\n' && before != b'\r');
        before = byte;
    }
    line
}

/// The cause is just after `text`.
fn after(text: &str, cause: Cause) -> Unreadable {
    cause.on_line(line_after(text.as_bytes()))
}

/// In place, as the text may be a good part of the memory that there is.
#[inline]
fn with_plain_line_ends(text: String) -> String {
    let (mut bytes, mut before) = (text.into_bytes(), 0);
    bytes.retain_mut(|byte| {
        let is_second_half = (before, *byte) == (b'\r', b'\n');
        before = *byte;
        if *byte == b'\r' {
            *byte = b'\n';
        }
        !is_second_half
    });
    String::from_utf8(bytes).expect("only ASCII has changed")
}

/// A byte-order mark starts a file, and so a line at each seam of files that were joined.
fn drop_marks(text: &mut String) {
    let mut is_line_start = true;
    text.retain(|letter| {
        let is_dropped = is_line_start && letter == MARK;
        is_line_start = is_dropped || letter == '\n';
        !is_dropped
    });
}

#[inline]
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

#[inline]
fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Unreadable> {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    // `>>` may have added 8-bit lines, which would pass for Chinese. Their line ends give them away:
    // a CRLF decodes as no character, and a last LF has no zero beside it.
    let is_sound = |letter: &char| !matches!(letter, '\u{0a0d}' | '\u{fffe}');
    let is_whole = bytes.len() % 2 == 0 && !matches!(bytes, [.., 1..=0xff, b'\n']);
    let letters = char::decode_utf16(units).map(|letter| letter.ok().filter(is_sound));
    collect(letters, is_whole, Cause::NotWide(16))
}

#[inline]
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
