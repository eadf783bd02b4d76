//! A list that seems to go on in the next word: `a, b`.

use crate::bind::{Field, Scope};
use crate::table::{CommandFlags, FieldFlags, Tag};
use crate::value::Word;

/// Whether a list that ends with the word `before` seems to go on in the word `after`.
pub(crate) fn has_seam(list: Field<'_>, before: &[u8], after: &[u8]) -> bool {
    let delimiter = list.text(Tag::Delimiter).as_bytes();
    // Many a word starts with `/` or `:`, but hardly any with a comma.
    let is_open = before.ends_with(delimiter) || delimiter == b"," && after.starts_with(delimiter);
    is_open && !delimiter.trim_ascii().is_empty()
}

/// Whether there is one between the words of a list that cuts each of them, and so an empty item.
#[inline]
pub(super) fn is_among(scope: &Scope<'_>, list: Field<'_>, words: &[Word]) -> bool {
    let is_seam = |pair: &[Word]| {
        pair.iter().all(|it| !it.bytes.is_empty()) && has_seam(list, &pair[0].bytes, &pair[1].bytes)
    };
    list.has(FieldFlags::CUTS_WORDS | FieldFlags::MERGED)
        && !scope.has(CommandFlags::GETOPT)
        && words.windows(2).any(is_seam)
}
