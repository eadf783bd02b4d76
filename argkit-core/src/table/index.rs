//! The index of a table: a row of one size for each record, so that a search reads only flags.

use std::marker::PhantomData;

use super::format::Flags;

pub(super) const OFFSET: usize = size_of::<u32>();
/// From one row to the next. The two share the offset between them.
pub(super) const STEP: usize = OFFSET + size_of::<u64>();

/// Where a record's entries start, its flags, and where they end.
#[derive(Clone, Copy)]
pub(crate) struct Row<Of>(&'static [u8; STEP + OFFSET], PhantomData<Of>);

impl<Of> Row<Of> {
    #[inline]
    pub const fn flags(&self) -> Flags<Of> {
        let [_, _, _, _, flags @ .., _, _, _, _] = *self.0;
        Flags::new(u64::from_le_bytes(flags))
    }

    /// Its part of the bytes of its table.
    pub(super) const fn entries(&self, table: &'static [u8]) -> Option<&'static [u8]> {
        let [a, b, c, d, .., e, f, g, h] = *self.0;
        let Some(table) = up_to([e, f, g, h], table) else { return None };
        let Some((_, entries)) = table.split_at_checked(u32::from_le_bytes([a, b, c, d]) as usize)
        else {
            return None;
        };
        Some(entries)
    }

    pub fn is(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

/// A run of rows.
#[derive(Clone, Copy)]
pub(crate) struct Rows<Of>(&'static [u8], PhantomData<Of>);

impl<Of> Rows<Of> {
    /// The index ends where the first entries start.
    pub(super) const fn of(table: &'static [u8]) -> Self {
        let index = if let Some(end) = table.first_chunk() { up_to(*end, table) } else { None };
        Self(if let Some(index) = index { index } else { &[] }, PhantomData)
    }

    pub(super) const fn cast<Other>(&self) -> Rows<Other> {
        Rows(self.0, PhantomData)
    }

    pub const fn pop(&mut self) -> Option<Row<Of>> {
        let Some(row) = self.0.first_chunk() else { return None };
        self.0 = self.0.split_at(STEP).1;
        Some(Row(row, PhantomData))
    }

    /// Moves past the next row that has one of `flags`, or just the next if there are none.
    #[inline]
    pub fn next_with(&mut self, flags: Flags<Of>) -> Option<Row<Of>> {
        if flags.0 == 0 {
            return self.pop();
        }
        let mut rest = Self(self.0, PhantomData);
        let found = std::iter::from_fn(|| rest.pop()).find(|row| row.flags().0 & flags.0 != 0);
        *self = rest;
        found
    }

    /// How many of these stand before `row`, which is one of them.
    #[inline]
    pub fn place_of(&self, row: &Row<Of>) -> usize {
        (row.0.as_ptr().addr() - self.0.as_ptr().addr()) / STEP
    }

    pub fn skip(&self, count: usize) -> Self {
        Self(self.0.get(count.saturating_mul(STEP)..).unwrap_or(&[]), PhantomData)
    }
}

const fn up_to(offset: [u8; OFFSET], table: &'static [u8]) -> Option<&'static [u8]> {
    let Some((start, _)) = table.split_at_checked(u32::from_le_bytes(offset) as usize) else {
        return None;
    };
    Some(start)
}
