//! What a word looks like. A word is its bytes.

/// The word that ends options.
pub(crate) const ESCAPE: &[u8] = b"--";

/// Whether a word is a dash and something more.
#[cfg(feature = "std")]
pub(crate) fn is_dashed(word: &[u8]) -> bool {
    matches!(word, [b'-', _, ..])
}

/// Whether a word begins like `-5` or `-.5`.
pub(crate) fn is_negative_number(word: &[u8]) -> bool {
    matches!(word, [b'-', b'0'..=b'9', ..] | [b'-', b'.', b'0'..=b'9', ..])
}

/// Whether a name is a dash and one letter.
pub(crate) fn is_letter(name: &[u8]) -> bool {
    matches!(name, [b'-', stem @ ..] if !stem.is_empty() && split_letter(stem).1.is_empty())
}

/// `contains`, without the call that is slower than the search when `marks` are so few.
#[expect(clippy::manual_contains)]
pub(crate) fn is_among(byte: u8, marks: &[u8]) -> bool {
    marks.iter().any(|mark| *mark == byte)
}

/// The name in `--name=value`: all before the first of `marks`.
pub(crate) fn name_in<'a>(word: &'a [u8], marks: &[u8]) -> &'a [u8] {
    word.split(|byte| is_among(*byte, marks)).next().unwrap_or(word)
}

/// Cuts the first letter from a cluster. A letter is one byte and those that continue it.
#[inline(never)]
pub(crate) fn split_letter(cluster: &[u8]) -> (&[u8], &[u8]) {
    let continues = |byte: &&u8| matches!(byte, 0x80..0xc0);
    let length = match cluster {
        [first @ 0xc0..=0xff, rest @ ..] => {
            let most = first.leading_ones().min(4) as usize;
            1 + rest.iter().take(most - 1).take_while(continues).count()
        }
        _ => 1,
    };
    cluster.split_at_checked(length).unwrap_or((cluster, &[]))
}

/// The name that a program was run by: its first word, without folders or `.exe`.
#[inline]
pub(crate) fn program_name(word: &[u8]) -> &[u8] {
    let file = word.rsplit(|byte| matches!(byte, b'/' | b'\\')).next().unwrap_or(word);
    match file {
        [stem @ .., b'.', b'e' | b'E', b'x' | b'X', b'e' | b'E'] if !stem.is_empty() => stem,
        _ => file,
    }
}

/// Control characters, and those that end a line or turn the text around.
pub(crate) fn acts_on_terminal(letter: char) -> bool {
    matches!(letter, ..' ' | '\x7f'..'\u{a0}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}
