//! What a constant can do with text.

use crate::table::format::Tag;
use crate::table::record::Entries;

pub(super) const fn text(mut entries: Entries, tag: Tag) -> &'static [u8] {
    while let Some(entry) = entries.pop() {
        if entry.is(tag) && !entry.is_computed() {
            return entry.text;
        }
    }
    &[]
}

pub const SEED: u64 = 0xcbf2_9ce4_8422_2325;

/// FNV-1a.
pub const fn hash(mut hash: u64, mut bytes: &[u8]) -> u64 {
    while let [byte, rest @ ..] = bytes {
        hash = ((hash ^ *byte as u64) as u128 * 0x100_0000_01b3) as u64;
        bytes = rest;
    }
    hash
}

/// Text that a constant can build. A piece that does not fit is left out.
#[derive(Clone, Copy)]
pub struct Buffer<const N: usize> {
    bytes: [u8; N],
    length: usize,
}

impl<const N: usize> Buffer<N> {
    pub const EMPTY: Self = Self { bytes: [0; N], length: 0 };

    pub const fn push(&mut self, mut piece: &[u8]) {
        if self.length + piece.len() <= N {
            while let [byte, rest @ ..] = piece {
                self.bytes[self.length] = *byte;
                self.length += 1;
                piece = rest;
            }
        }
    }

    pub const fn bytes(&self) -> &[u8] {
        self.bytes.split_at(self.length).0
    }
}
