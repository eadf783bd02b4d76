//! Which default a field has: a `default_if`, that of a base, that of a group around it, or its own.
//!
//! A default is code, so the engine knows it only as help shows it.

use super::{Base, Field, Link};
use crate::table::{CommandFlags, FieldFlags, Tag, intern};

impl<'a> Link<'a> {
    /// The value under the line, if this is for one of the program's own structs.
    fn base(&self) -> Option<&'a dyn Base> {
        self.opening.program.base.filter(|_| self.opening.menu.is_none())
    }

    /// Whether there is a base that has this struct, and that has yet to be merged with it.
    #[inline]
    pub(crate) fn awaits_base(&self) -> bool {
        let path = || self.owner.map_or(Vec::new(), Field::path);
        self.base().is_some_and(|base| base.member(&path()).is_some())
    }
}

impl<'a> Field<'a> {
    pub fn base(self) -> Option<&'a dyn Base> {
        self.frame.link.base().filter(|_| !self.has(FieldFlags::BUILT_IN))
    }

    /// The places that lead to it from its command's own struct.
    #[inline]
    fn path(self) -> Vec<usize> {
        let mut path = Vec::from_iter(self.and_owners().map(Field::place));
        path.reverse();
        path
    }

    /// The outermost group with a default supplies all that is inside it, while it `is_absent`. A base goes
    /// before any of them.
    #[inline]
    fn outer_default(self, is_absent: fn(Field<'_>) -> bool) -> Option<&'static str> {
        let path = self.path();
        let base = self.base().filter(|_| !self.has(FieldFlags::REQUIRED) || path.len() > 1);
        let owners = self.frame.owners().zip((1..path.len()).rev()).filter(|it| is_absent(it.0));
        let ask = |(owner, depth): (Field<'_>, usize)| {
            owner.record().ask(Tag::MemberDefault, &path[depth..].to_vec())
        };
        base.and_then(|base| base.member(&path))
            .or_else(|| owners.filter_map(ask).last())
            .map(intern)
    }

    /// The value that it has when nothing is given.
    #[inline]
    pub fn usual_default(self) -> &'static str {
        self.outer_default(|_| true).unwrap_or_else(|| self.text(Tag::ShownDefault))
    }

    /// The place of its first `default_if` that fits. The derive has seen to it that none leads back here.
    #[inline]
    pub fn fitting_default(self) -> Option<usize> {
        self.conditions(Tag::DefaultIf).position(|condition| condition.holds())
    }

    /// The value that it gets if no source gives it one, with the other fields as they stand. `None` if
    /// there is no word for that. It relies on [`Scope::sum_up_groups`](super::Scope::sum_up_groups).
    #[inline]
    pub fn default_in_force(self) -> Option<&'static str> {
        let (record, outer) = (self.record(), self.outer_default(|it| !it.seen().is_set()));
        let place = self.fitting_default().filter(|_| outer.is_none() || self.frame.is_present());
        let shown = match place {
            Some(place) => Some(record.nth_text(Tag::ShownDefaultThen, place)),
            // That of a `secret` is not shown.
            None => {
                outer.or_else(|| record.get(Tag::ShownDefault)).or_else(|| record.get(Tag::Default))
            }
        };
        shown.filter(|it| !it.is_empty()).map(|it| if it == "\"\"" { "" } else { it })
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
            || self.outer_default(|_| true).map_or_else(own, |default| !default.is_empty())
    }
}
