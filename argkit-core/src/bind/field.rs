//! One field: its record and its slot, and the walk over the fields of a command.

use std::fmt;
use std::iter::successors;

use super::{Field, Frame, LentSlot, Presence, Request, Seen};
use crate::table::{CommandFlags, FieldFlags, OfField, Record, Rows, Tag};
use crate::value::{Arity, Fault, Input, Layer, Occurrence, Origin, TypeInfo};

impl<'a> Frame<'a> {
    /// The flattened fields that hold this frame, the nearest first.
    pub fn owners(&self) -> impl Iterator<Item = Field<'a>> + use<'a> {
        successors(self.link.owner, |owner| owner.frame.link.owner)
    }

    /// The flags of the command that it is part of.
    pub fn command_flags(&self) -> CommandFlags {
        self.link.opening.flags.get()
    }

    /// Its own fields: a flattened one is itself, not its members.
    pub fn own_fields(&'a self) -> OwnFields<'a> {
        OwnFields { frame: self, rows: self.fields.rows }
    }
}

impl PartialEq for Field<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.frame, other.frame) && self.row.is(&other.row)
    }
}

impl fmt::Debug for Field<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Field").field(&self.place()).finish()
    }
}

impl<'a> Field<'a> {
    /// Its place among the fields of its frame.
    #[inline]
    pub fn place(self) -> usize {
        self.frame.fields.rows.place_of(&self.row)
    }

    /// The fields of its frame that stand after it.
    pub(super) fn later(self) -> OwnFields<'a> {
        OwnFields { frame: self.frame, rows: self.frame.fields.rows.skip(self.place() + 1) }
    }

    #[inline(never)]
    pub fn record(self) -> Record<OfField> {
        self.frame.fields.at(&self.row).unwrap_or(Record::EMPTY)
    }

    /// The text under `tag`. Empty when there is none.
    #[inline(never)]
    pub fn text(self, tag: Tag) -> &'static str {
        self.record().text(tag)
    }

    #[inline]
    pub fn flags(self) -> FieldFlags {
        self.row.flags() | self.frame.shared
    }

    pub fn has(self, flags: FieldFlags) -> bool {
        self.flags().has(flags)
    }

    /// The field, and each flattened field that holds it: what is said of any of them bears on it.
    pub fn and_owners(self) -> impl Iterator<Item = Field<'a>> {
        successors(Some(self), |field| field.frame.link.owner)
    }

    /// Required, and not only once another member of an optional group is given.
    pub fn is_always_required(self) -> bool {
        self.has(FieldFlags::REQUIRED)
            && !self.frame.owners().any(|owner| owner.has(FieldFlags::OPTIONAL))
    }

    /// Whether it is `flagged` with an `implicit` value to store.
    pub fn is_constant(self) -> bool {
        self.has(FieldFlags::FLAGGED) && !self.has(FieldFlags::BOOLEAN | FieldFlags::COUNTER)
    }

    /// A built-in option has none.
    #[inline]
    pub fn slot(self) -> Option<&'a LentSlot<'a>> {
        self.frame.slots.get(self.place())
    }

    /// Tells it from every other field of the open commands.
    pub fn identity(self) -> usize {
        self.slot().map_or(0, |slot| std::ptr::from_ref(slot).addr())
    }

    pub fn serve(self, request: Request<'_, '_>) {
        if let Some(slot) = self.slot() {
            slot.store.serve(request);
        }
    }

    pub fn convert(self, given: &mut Occurrence<'_>) -> Result<(), Fault> {
        self.slot().map_or(Ok(()), |slot| slot.store.convert(given))
    }

    /// What its type knows of one item of its value. Only those of a tuple differ.
    #[inline(never)]
    pub fn item_info(self, item: usize) -> TypeInfo {
        let mut info = TypeInfo { item, ..TypeInfo::PLAIN };
        self.serve(Request::Describe(&mut info));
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

    /// The word that ends its values.
    pub fn terminator(self) -> Option<&'static str> {
        self.record().get(Tag::Terminator)
    }

    /// Whether its type reads a text. The field is left as it is.
    pub fn converts(self, text: &[u8]) -> bool {
        let trial = Occurrence::new(Input::Part(text), Origin::DEFAULT);
        self.convert(&mut Occurrence { discard: true, ..trial }).is_ok()
    }

    /// Lends the text that a vector or a `config` field was last given. Other fields keep none.
    #[inline]
    pub fn with_text<T>(self, then: impl FnOnce(&mut Vec<u8>) -> T) -> T {
        let mut text = Vec::new();
        self.serve(Request::SwapText(&mut text));
        let result = then(&mut text);
        self.serve(Request::SwapText(&mut text));
        result
    }

    pub fn seen(self) -> Seen {
        self.slot().map_or(Seen::ABSENT, |slot| slot.seen.get())
    }

    pub fn set_seen(self, seen: Seen) {
        self.slot().inspect(|slot| slot.seen.set(seen));
    }

    /// Notes that the user meant to give it, so that it is not called missing as well.
    #[inline(never)]
    pub fn excuse(self) {
        if self.seen().layer == Layer::None {
            self.set_seen(Seen { presence: Presence::Excused, ..Seen::ABSENT });
        }
    }
}

/// The fields of one frame.
#[derive(Clone, Copy)]
pub(crate) struct OwnFields<'a> {
    pub(super) frame: &'a Frame<'a>,
    rows: Rows<OfField>,
}

impl<'a> OwnFields<'a> {
    /// The next whose record has one of `flags`, or just the next if there are none.
    #[inline]
    pub(super) fn next_with(&mut self, flags: FieldFlags) -> Option<Field<'a>> {
        Some(Field { frame: self.frame, row: self.rows.next_with(flags)? })
    }
}

impl<'a> Iterator for OwnFields<'a> {
    type Item = Field<'a>;

    fn next(&mut self) -> Option<Field<'a>> {
        self.next_with(FieldFlags::NONE)
    }

    fn nth(&mut self, place: usize) -> Option<Field<'a>> {
        self.rows = self.rows.skip(place);
        self.next()
    }
}

/// The fields of a command in the order declared, with the members of each flattened one in its place.
#[derive(Clone, Copy)]
pub(crate) struct Fields<'a> {
    pub(super) own: OwnFields<'a>,
    /// The frame linked last, from which every other can be reached.
    pub(super) last: &'a Frame<'a>,
}

impl<'a> Fields<'a> {
    /// The next field that has one of `flags`, or just the next if there are none.
    #[inline(never)]
    pub fn next_with(&mut self, flags: FieldFlags) -> Option<Field<'a>> {
        loop {
            let frame = self.own.frame;
            let is_sifted = flags != FieldFlags::NONE && !frame.shared.has(flags);
            self.own = match self.own.next_with((flags | FieldFlags::FLATTEN).when(is_sifted)) {
                None => frame.link.owner?.later(),
                Some(field) if field.row.flags().has(FieldFlags::FLATTEN) => {
                    let mut frames = successors(Some(self.last), |frame| frame.link.previous);
                    frames.find(|frame| frame.link.owner == Some(field))?.own_fields()
                }
                field => return field,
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
