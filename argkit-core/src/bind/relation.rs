//! The fields that a relation names: those that a field needs, and its rivals.

use super::{Field, Frame, Scope, Spelling};
use crate::table::{CommandFlags, FieldFlags, Tag, as_str, lead_length};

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

    /// Whether this is a `OneOf` whose options override each other.
    pub fn is_last_wins(&self) -> bool {
        self.link.owner.is_some_and(|owner| owner.has(FieldFlags::REPEAT_LAST))
    }
}

impl<'a> Field<'a> {
    /// The other field that one of its relations names, from within `scope` or a command above that.
    #[inline(never)]
    pub fn target(self, scope: &'a Scope<'a>, text: &str) -> Option<Field<'a>> {
        if let Ok(place) = text.parse() {
            return self.frame.own_fields().nth(place);
        }
        // A struct cannot know the `prefix` that its own options will be given.
        let (lead, stem) = text.split_at_checked(lead_length(text.as_bytes()))?;
        let prefixed = self.frame.prefix.map(|prefix| [lead, prefix.text, stem].concat());
        let find = |name: &str| scope.home_of(self).find(name.as_bytes());
        let found = prefixed.and_then(|name| find(&name)).or_else(|| find(text));
        // A switch that is off is not given, so no relation could be about that.
        let found = found.filter(|it| it.spelling != Spelling::Negation).map(|it| it.field);
        found.filter(|other| *other != self && !other.has(FieldFlags::ENDS_RUN))
    }

    /// The fields that it names under `tag`.
    #[inline]
    pub fn related(self, scope: &'a Scope<'a>, tag: Tag) -> impl Iterator<Item = Field<'a>> {
        self.record().all(tag).filter_map(move |text| self.target(scope, as_str(text)))
    }

    /// The names in its relations that reach no other option.
    pub fn loose_ends(self, scope: &'a Scope<'a>) -> impl Iterator<Item = &'static str> {
        let tags = [Tag::Requires, Tag::Conflicts, Tag::Overrides].into_iter();
        let texts = tags.flat_map(move |tag| self.record().all(tag)).map(as_str);
        texts.filter(move |text| self.target(scope, text).is_none())
    }

    /// Whether either of two fields names the other as a rival, under `tag`.
    #[inline(never)]
    fn is_paired(self, other: Self, scope: &'a Scope<'a>, tag: Tag) -> bool {
        let names = |one: Self, other: Self| {
            one.has(FieldFlags::NAMES_RIVAL) && one.related(scope, tag).any(|field| field == other)
        };
        names(self, other) || names(other, self)
    }

    /// For a relation that holds both ways: the fields that it names, and those that name it.
    #[inline]
    pub fn mutual(self, scope: &'a Scope<'a>, tag: Tag) -> impl Iterator<Item = Field<'a>> {
        let fields = scope.open_frames().flat_map(Frame::own_fields);
        fields.filter(move |other| self.is_paired(*other, scope, tag))
    }

    /// The groups of one kind that it is in.
    pub fn groups(self, tag: Tag) -> impl Iterator<Item = impl Iterator<Item = Field<'a>> + Clone> {
        self.frame.groups(tag).filter(move |group| group.clone().any(|member| member == self))
    }

    /// The fields that it takes the place of when it comes later, as they then take its place.
    #[inline]
    pub fn overridden(self, scope: &'a Scope<'a>) -> impl Iterator<Item = Field<'a>> {
        let own =
            self.frame.own_fields().filter(move |it| self.frame.is_last_wins() && *it != self);
        self.mutual(scope, Tag::Overrides).chain(own)
    }

    /// The fields that its `conflicts` and its groups keep apart from it.
    #[inline]
    fn excluded(self, scope: &'a Scope<'a>) -> impl Iterator<Item = Field<'a>> {
        let groups = self.groups(Tag::OneOf).chain(self.groups(Tag::AtMostOne));
        self.mutual(scope, Tag::Conflicts).chain(groups.flatten().filter(move |it| *it != self))
    }

    /// The fields that no value has beside it, for any reason.
    #[inline]
    pub fn rivals(self, scope: &'a Scope<'a>) -> impl Iterator<Item = Field<'a>> {
        self.excluded(scope).chain(self.mutual(scope, Tag::Overrides))
    }

    /// Those of its rivals that it cannot be typed with either.
    #[inline]
    pub fn conflicts(self, scope: &'a Scope<'a>) -> impl Iterator<Item = Field<'a>> {
        self.excluded(scope).filter(move |rival| self.overridden(scope).all(|it| it != *rival))
    }

    /// The fields that it cannot be given without, for any reason.
    pub fn needs(self, scope: &'a Scope<'a>) -> impl Iterator<Item = Field<'a>> {
        let partners = self.groups(Tag::AllOrNone).flatten();
        self.related(scope, Tag::Requires).chain(partners).filter(move |it| *it != self)
    }

    /// Whether it has a rival, or needs another field.
    #[inline]
    pub fn is_related(self, scope: &'a Scope<'a>) -> bool {
        self.rivals(scope).chain(self.needs(scope)).next().is_some()
    }

    /// Whether it is in a group that needs a member, and that has none given.
    pub fn is_last_of_a_group(self) -> bool {
        let mut groups = self.groups(Tag::OneOf).chain(self.groups(Tag::AnyOf));
        !self.frame.may_have_none() && groups.any(|mut group| !group.any(|it| it.seen().is_given()))
    }

    /// The field itself, or the members of a flattened one.
    pub fn leaves(self, scope: &'a Scope<'a>) -> impl Iterator<Item = Field<'a>> + Clone {
        let is_group = self.has(FieldFlags::FLATTEN);
        let members = is_group.then(|| scope.home_of(self).fields()).into_iter().flatten();
        let members = members.filter(move |field| field.frame.owners().any(|owner| owner == self));
        (!is_group).then_some(self).into_iter().chain(members)
    }
}
