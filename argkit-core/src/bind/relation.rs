//! The fields that a relation names: those that a field needs, and its rivals.

use super::{Field, Frame, Scope};
use crate::table::{CommandFlags, FieldFlags, Tag};
use crate::value::Layer;

impl<'a> Frame<'a> {
    /// The fields whose places a relation's entry holds.
    fn members(&'a self, places: &'static [u8]) -> impl Iterator<Item = Field<'a>> + Clone {
        let place = |bytes: &[u8]| usize::from(u16::from_le_bytes([bytes[0], bytes[1]]));
        places.chunks_exact(2).filter_map(move |bytes| self.own_fields().nth(place(bytes)))
    }

    /// Each group of one kind.
    pub fn groups(
        &'a self,
        tag: Tag,
    ) -> impl Iterator<Item = impl Iterator<Item = Field<'a>> + Clone> {
        self.head.all(tag).map(|places| self.members(places))
    }

    /// Whether this is an optional `OneOf`, whose group may be left empty.
    pub fn may_have_none(&self) -> bool {
        self.head.flags.has(CommandFlags::ONE_OF)
            && self.link.owner.is_some_and(|owner| owner.has(FieldFlags::OPTIONAL))
    }
}

impl<'a> Field<'a> {
    /// The siblings that it `requires`, or that it says it `conflicts` with.
    pub fn related(self, tag: Tag) -> impl Iterator<Item = Field<'a>> {
        self.record().all(tag).flat_map(move |places| self.frame.members(places))
    }

    /// The groups of one kind that it is in.
    pub fn groups(self, tag: Tag) -> impl Iterator<Item = impl Iterator<Item = Field<'a>> + Clone> {
        self.frame.groups(tag).filter(move |group| group.clone().any(|member| member == self))
    }

    /// The siblings that it conflicts with, whichever of the two says so.
    pub fn conflicts(self) -> impl Iterator<Item = Field<'a>> {
        let names =
            |one: Self, other: Self| one.related(Tag::Conflicts).any(|field| field == other);
        self.frame.own_fields().filter(move |other| names(self, *other) || names(*other, self))
    }

    /// The siblings that it cannot be given with, for any reason.
    pub fn rivals(self) -> impl Iterator<Item = Field<'a>> {
        self.conflicts().chain(self.groups(Tag::OneOf).flatten()).filter(move |it| *it != self)
    }

    /// The siblings that it cannot be given without, for any reason.
    pub fn needs(self) -> impl Iterator<Item = Field<'a>> {
        let partners = self.groups(Tag::AllOrNone).flatten();
        self.related(Tag::Requires).chain(partners).filter(move |it| *it != self)
    }

    /// Whether it is in a group that needs a member, and that has none given.
    pub fn is_last_of_a_group(self) -> bool {
        let mut groups = self.groups(Tag::OneOf).chain(self.groups(Tag::AnyOf));
        !self.frame.may_have_none() && groups.any(|mut group| !group.any(|it| it.seen().is_given()))
    }

    /// Whether a rival of it, or of a group that holds it, is given in this source.
    pub fn is_excluded_in(self, layer: Layer) -> bool {
        let mut rivals = self.and_owners().flat_map(Self::rivals).map(Self::seen);
        rivals.any(|rival| rival.is_given() && rival.layer == layer)
    }

    /// The field itself, or the members of a flattened one.
    pub fn leaves(self, scope: &'a Scope<'a>) -> impl Iterator<Item = Field<'a>> + Clone {
        let is_group = self.has(FieldFlags::FLATTEN);
        let members = is_group.then(|| scope.home_of(self).fields()).into_iter().flatten();
        let members = members.filter(move |field| field.frame.owners().any(|owner| owner == self));
        (!is_group).then_some(self).into_iter().chain(members)
    }
}
