//! Joins flattened structs into one command, and says which of the optional ones are there.

use super::field::OwnFields;
use super::{Frame, Link, Prefix, Presence, Request, Scope, Seen, link};
use crate::table::{CommandFlags, FieldFlags, Tag};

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
