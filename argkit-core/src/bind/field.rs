//! One field: its record and its slot, and the walk over the fields of a command.

use std::fmt;
use std::iter::successors;

use super::{Erased, Field, Frame, Presence, Request, Seen, Slot};
use crate::table::{CommandFlags, FieldFlags, OfField, Record, Records, Tag};
use crate::value::{Arity, Input, Layer, Occurrence, Origin, TypeInfo};

impl<'a> Frame<'a> {
    /// The flattened fields that hold this frame, the nearest first.
    pub fn owners(&self) -> impl Iterator<Item = Field<'a>> + use<'a> {
        successors(self.link.owner, |owner| owner.frame.link.owner)
    }

    /// The flags of the command that it is part of.
    pub fn command_flags(&self) -> CommandFlags {
        self.link.opening.flags.get()
    }

    pub fn first(&'a self) -> Field<'a> {
        Field { frame: self, position: 0 }
    }

    /// Its own fields: a flattened one is itself, not its members.
    pub fn own_fields(&'a self) -> impl Iterator<Item = Field<'a>> + Clone {
        successors(Some(self.first()), |field| Some(field.after())).take(self.slots.len())
    }

    /// The field whose record is the first of `records`.
    pub(super) fn field_at(&'a self, place: u32, records: &Records<OfField>) -> Field<'a> {
        let offset = (self.fields.bytes.len() - records.bytes.len()) as u32;
        Field { frame: self, position: u64::from(place) << 32 | u64::from(offset) }
    }
}

impl PartialEq for Field<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.frame, other.frame) && self.position == other.position
    }
}

impl fmt::Debug for Field<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Field").field(&self.place()).finish()
    }
}

impl<'a> Field<'a> {
    /// Its place among the fields of its frame.
    pub fn place(self) -> u32 {
        (self.position >> 32) as u32
    }

    fn records(self) -> Records<OfField> {
        let all = self.frame.fields;
        Records::new(all.bytes.get(self.position as u32 as usize..).unwrap_or(&[]), all.computed)
    }

    pub(super) fn exists(self) -> bool {
        (self.place() as usize) < self.frame.slots.len()
    }

    /// The next place in the frame, which may not exist.
    pub(super) fn after(self) -> Self {
        self.frame.field_at(self.place() + 1, &self.records().split_first().1)
    }

    #[inline(never)]
    pub fn record(self) -> Record<OfField> {
        self.records().split_first().0
    }

    /// The text under `tag`. Empty when there is none.
    #[inline(never)]
    pub fn text(self, tag: Tag) -> &'static str {
        self.record().text(tag)
    }

    #[inline(never)]
    pub fn flags(self) -> FieldFlags {
        let start = self.position as u32 as usize;
        let bytes = self.frame.fields.bytes.get(start..start + size_of::<u64>());
        let own = bytes.and_then(|it| it.try_into().ok()).map_or(0, u64::from_le_bytes);
        FieldFlags::new(own) | self.frame.shared
    }

    pub fn has(self, flags: FieldFlags) -> bool {
        self.flags().has(flags)
    }

    /// The field, and each flattened field that holds it: what is said of any of them bears on it.
    pub fn and_owners(self) -> impl Iterator<Item = Field<'a>> {
        successors(Some(self), |field| field.frame.link.owner)
    }

    /// Required, and not only once another member of an optional group is given.
    #[inline(never)]
    pub fn is_always_required(self) -> bool {
        self.has(FieldFlags::REQUIRED)
            && !self.frame.owners().any(|owner| owner.has(FieldFlags::OPTIONAL))
    }

    /// Whether it is `flagged` with an `implicit` value to store.
    pub fn is_constant(self) -> bool {
        self.has(FieldFlags::FLAGGED) && !self.has(FieldFlags::BOOLEAN | FieldFlags::COUNTER)
    }

    pub fn slot(self) -> &'a Slot<dyn Erased + 'a> {
        self.frame.slots[self.place() as usize]
    }

    /// What its type knows of one item of its value. Only those of a tuple differ.
    #[inline(never)]
    pub fn item_info(self, item: usize) -> TypeInfo {
        let mut info = TypeInfo { item, ..TypeInfo::PLAIN };
        self.slot().store.serve(Request::Describe(&mut info));
        info
    }

    pub fn info(self) -> TypeInfo {
        self.item_info(0)
    }

    /// How many words one occurrence is.
    #[inline]
    pub fn arity(self) -> Arity {
        self.info().arity
    }

    /// Whether its type reads a text. The field is left as it is.
    pub fn converts(self, text: &[u8]) -> bool {
        let trial = Occurrence::new(Input::Part(text), Origin::DEFAULT);
        self.slot().store.convert(&mut Occurrence { discard: true, ..trial }).is_ok()
    }

    /// Lends the text that a vector or a `config` field was last given. Other fields keep none.
    #[inline]
    pub fn with_text<T>(self, then: impl FnOnce(&mut Vec<u8>) -> T) -> T {
        let mut text = Vec::new();
        self.slot().store.serve(Request::SwapText(&mut text));
        let result = then(&mut text);
        self.slot().store.serve(Request::SwapText(&mut text));
        result
    }

    pub fn seen(self) -> Seen {
        self.slot().seen.get()
    }

    pub fn set_seen(self, seen: Seen) {
        self.slot().seen.set(seen);
    }

    /// Notes that the user meant to give it, so that it is not called missing as well.
    #[inline(never)]
    pub fn excuse(self) {
        if self.seen().layer == Layer::None {
            self.set_seen(Seen { presence: Presence::Excused, ..Seen::ABSENT });
        }
    }
}

/// The fields of a command in the order declared, with the members of each flattened one in its place.
#[derive(Clone, Copy)]
pub(crate) struct Fields<'a> {
    pub(super) at: Field<'a>,
    /// The frame linked last, from which every other can be reached.
    pub(super) last: &'a Frame<'a>,
}

impl<'a> Fields<'a> {
    /// The next field that has one of `flags`, or just the next if there are none.
    #[inline(never)]
    pub fn next_with(&mut self, flags: FieldFlags) -> Option<Field<'a>> {
        loop {
            let (frame, mut place, mut records) =
                (self.at.frame, self.at.place(), self.at.records());
            if flags != FieldFlags::NONE && !frame.shared.has(flags) {
                place += records.skip_to(flags | FieldFlags::FLATTEN);
            }
            let field = frame.field_at(place, &records);
            self.at = match records.pop() {
                None => frame.link.owner?.after(),
                Some(record) if record.flags.has(FieldFlags::FLATTEN) => {
                    let mut frames = successors(Some(self.last), |frame| frame.link.previous);
                    frames.find(|frame| frame.link.owner == Some(field))?.first()
                }
                Some(_) => {
                    self.at = frame.field_at(place + 1, &records);
                    return Some(field);
                }
            };
        }
    }

    /// Those that have one of `flags`.
    pub fn with(mut self, flags: FieldFlags) -> impl Iterator<Item = Field<'a>> + Clone {
        std::iter::from_fn(move || self.next_with(flags))
    }
}

impl<'a> Iterator for Fields<'a> {
    type Item = Field<'a>;

    fn next(&mut self) -> Option<Field<'a>> {
        self.next_with(FieldFlags::NONE)
    }
}
