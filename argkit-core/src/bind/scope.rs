//! One command: its fields, its texts, and the commands above it.

use std::fmt;
use std::iter::successors;

use super::{Field, Fields, Frame, Opening, Reached, Scope};
use crate::table::{CommandFlags, FieldFlags, Head, Tag};

/// Each open command is on the stack, and one that holds itself could open any number.
const DEEPEST: u8 = 64;

impl<'a> Scope<'a> {
    pub fn opening(&self) -> &'a Opening<'a> {
        self.first.link.opening
    }

    pub fn has(&self, flags: CommandFlags) -> bool {
        self.flags.has(flags)
    }

    pub fn parent(&self) -> Option<&'a Scope<'a>> {
        self.opening().menu.map(|menu| menu.scope)
    }

    /// This command, and each above it.
    pub fn and_ancestors(&'a self) -> impl Iterator<Item = &'a Scope<'a>> + Clone {
        successors(Some(self), |scope| scope.parent())
    }

    /// Whether none of its subcommands can start.
    pub fn is_deepest(&self) -> bool {
        self.opening().depth >= DEEPEST
    }

    /// Whether it was entered as the fallback, with no word for it.
    pub fn is_implied(&self) -> bool {
        self.opening().reached == Reached::AsFallback
    }

    /// Whether a field is this command's, and not a global from above.
    pub fn owns(&self, field: Field<'_>) -> bool {
        std::ptr::addr_eq(field.frame.link.opening, self.opening())
    }

    /// The command that owns a field which is in reach here.
    pub fn home_of(&'a self, field: Field<'_>) -> &'a Scope<'a> {
        self.and_ancestors().find(|scope| scope.owns(field)).unwrap_or(self)
    }

    /// Its frames, from the last linked to the first.
    pub fn frames(&self) -> impl Iterator<Item = &'a Frame<'a>> + use<'a> {
        successors(Some(self.last), |frame| frame.link.previous)
    }

    /// Its frames and those of the commands above, in the order that they were linked.
    pub(super) fn open_frames(&'a self) -> impl Iterator<Item = &'a Frame<'a>> {
        successors(self.frame_after(None), |frame| self.frame_after(Some(frame)))
    }

    /// Frames are linked backwards, so this is the last one that a walk meets before `frame`.
    #[inline(never)]
    fn frame_after(&'a self, frame: Option<&Frame<'a>>) -> Option<&'a Frame<'a>> {
        let backwards = self.and_ancestors().flat_map(Self::frames);
        backwards.take_while(|it| frame.is_none_or(|frame| !std::ptr::eq(*it, frame))).last()
    }

    pub fn fields(&self) -> Fields<'a> {
        Fields { own: self.first.own_fields(), last: self.last }
    }

    /// Its fields that are given, flattened ones among them.
    pub fn given(&self) -> impl Iterator<Item = Field<'a>> + use<'a> {
        self.frames().flat_map(Frame::own_fields).filter(|it| it.seen().is_given())
    }

    #[inline(never)]
    pub fn field_with(&self, flags: FieldFlags) -> Option<Field<'a>> {
        self.fields().next_with(flags)
    }

    /// What the command says under `tag`.
    #[inline(never)]
    pub fn text(&self, tag: Tag) -> &'static str {
        self.head(tag).text(tag)
    }

    /// The record that speaks for the command on `tag`: its variant's, or else its struct's.
    pub fn head(&self, tag: Tag) -> Head {
        let variant = self.opening().variant.record;
        if variant.has(tag) { variant } else { self.first.head }
    }

    /// As [`Self::head`], but a flattened struct or the enum of its subcommands may speak too.
    #[inline(never)]
    pub fn any_head(&self, tag: Tag) -> Option<Head> {
        let of_enum = self.subcommand.map(|(_, table)| table.head());
        let of_structs = self.frames().map(|frame| frame.head);
        [self.head(tag)].into_iter().chain(of_structs).chain(of_enum).find(|head| head.has(tag))
    }

    /// The characters that attach a value to a name.
    pub fn marks(&self) -> &'static [u8] {
        match self.opening().marks.get() {
            "" => b"=",
            marks => marks.as_bytes(),
        }
    }
}

impl fmt::Debug for Scope<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Scope").field(&self.text(Tag::Name)).finish()
    }
}
