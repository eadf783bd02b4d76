//! Joins flattened structs into one command, and says which of the optional ones are there.

use super::field::OwnFields;
use super::{Base, Field, Frame, Link, Prefix, Presence, Request, Scope, Seen, link};
use crate::table::{CommandFlags, FieldFlags, Tag, intern};

/// Links a frame that may be flattened or may flatten others, and says whether it is present.
#[inline]
pub(crate) fn join(frame: &mut Frame<'_>) -> bool {
    let mut flags = frame.head.flags;
    if let Some(owner) = frame.link.owner {
        // On a flattened struct these are about its members, and not about the command.
        let of_members = CommandFlags::HIDDEN | CommandFlags::DEPRECATED;
        frame.shared = owner.flags().only(FieldFlags::GLOBAL | of_members.shared())
            | flags.only(of_members).shared();
        frame.prefix = Prefix::new(owner.frame.prefix, owner.record().text(Tag::Prefix));
        flags = flags.without(of_members);
    }
    frame.link.opening.add(flags);
    open_next(frame.own_fields(), frame);
    frame.is_present()
}

/// Opens the next flattened field, whose glue comes back here for the one after it. So every frame is
/// still on the stack when the last one starts the command.
fn open_next(mut fields: OwnFields<'_>, last: &Frame<'_>) {
    loop {
        if let owner @ Some(field) = fields.next_with(FieldFlags::FLATTEN) {
            let link = Link { opening: last.link.opening, owner, previous: Some(last), ordinal: 0 };
            return field.serve(Request::Open(&link));
        }
        let Some(owner) = fields.frame.link.owner else { break };
        fields = owner.later();
    }
    link::start(fields.frame, last);
}

impl Frame<'_> {
    /// False inside an optional group that is left out. It relies on [`Scope::sum_up_groups`].
    pub fn is_present(&self) -> bool {
        self.owners().all(|owner| !owner.has(FieldFlags::OPTIONAL) || owner.seen().is_set())
    }
}

impl<'a> Field<'a> {
    /// The value under the line, if this is a field of the program's own structs.
    pub fn base(self) -> Option<&'a dyn Base> {
        let opening = self.frame.link.opening;
        opening.program.base.filter(|_| opening.menu.is_none() && !self.has(FieldFlags::BUILT_IN))
    }

    /// While nothing in them is given, the outermost group with a default supplies all that is inside it.
    /// A base goes before any of them.
    #[inline]
    pub fn group_default(self) -> Option<&'static str> {
        let (mut path, mut found) = (vec![self.place()], None);
        for owner in self.frame.owners() {
            found = owner.record().ask(Tag::MemberDefault, &path).or(found);
            path.insert(0, owner.place());
        }
        let base = self.base().filter(|_| !self.has(FieldFlags::REQUIRED) || path.len() > 1);
        base.and_then(|base| base.member(&path)).or(found).map(intern)
    }

    /// The value that it has when nothing is given, as help shows that.
    #[inline]
    pub fn usual_default(self) -> &'static str {
        self.group_default().unwrap_or_else(|| self.text(Tag::ShownDefault))
    }

    /// Whether to be off is another value than to be absent.
    #[inline]
    pub fn differs_when_off(self) -> bool {
        // A group of a type that is only a parameter cannot be asked.
        let is_in_doubt = || {
            let has_default =
                self.frame.owners().any(|owner| owner.record().has(Tag::MemberDefault));
            has_default && !self.frame.head.flags.has(CommandFlags::ONE_OF)
        };
        let own = || !self.record().text(Tag::ShownDefault).is_empty() || is_in_doubt();
        self.has(FieldFlags::THREE_WAY | FieldFlags::SUBCOMMAND)
            || self.group_default().map_or_else(own, |default| !default.is_empty())
    }
}

impl Scope<'_> {
    /// Works out what is seen of each flattened field from its members: it is given if one of them is.
    /// A member that is off is not given, and brings its group only where that changes a value.
    #[inline]
    pub fn sum_up_groups(&self) {
        self.frames().filter_map(|frame| frame.link.owner).for_each(|it| it.set_seen(Seen::ABSENT));
        for member in self.fields().filter(|member| member.seen().is_set()) {
            let seen = member.seen();
            if seen.is_given() || seen.presence == Presence::Off && member.differs_when_off() {
                let rank = |seen: Seen| (seen.is_given(), seen.layer, seen.index);
                let presence = if seen.is_given() { Presence::On } else { Presence::Off };
                for owner in member.frame.owners().filter(|it| rank(it.seen()) <= rank(seen)) {
                    owner.set_seen(Seen { presence, ..seen });
                }
            }
        }
    }
}
