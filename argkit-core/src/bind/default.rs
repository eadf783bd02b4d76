//! Which default a field has: a `default_if`, that of a base, that of a group around it, or its own.
//!
//! A default that is not text is code, so the engine knows it only as help shows it.

use std::cell::Cell;

use super::{Base, Field, Link, Member};
use crate::table::{CommandFlags, FieldFlags, Tag, as_str, intern};

/// Is put to the default of a flattened field.
pub(crate) struct MemberQuestion {
    /// The places that lead from there to a member.
    pub path: Vec<usize>,
    pub answer: Cell<Member>,
}

impl<'a> Link<'a> {
    /// The value under the line, if this is for one of the program's own structs.
    fn base(&self) -> Option<&'a dyn Base> {
        self.opening.program.base.filter(|_| self.opening.menu.is_none())
    }

    /// What a base has for the struct itself.
    #[inline]
    pub(crate) fn in_base(&self) -> Member {
        let path = || self.owner.map_or(Vec::new(), Field::path);
        self.base().map_or(Member::Absent, |base| base.member(&path()))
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
    fn outer_default(self, is_absent: fn(Field<'_>) -> bool) -> Member {
        let path = self.path();
        let owners = self.frame.owners().zip((1..path.len()).rev()).filter(|it| is_absent(it.0));
        let of_groups = owners.map(|(owner, depth)| {
            let question = MemberQuestion { path: path[depth..].to_vec(), answer: Cell::default() };
            owner.record().ask(Tag::MemberDefault, &question);
            question.answer.into_inner()
        });
        let base = self.base().filter(|_| !self.has(FieldFlags::REQUIRED) || path.len() > 1);
        let members = of_groups.chain(base.map(|base| base.member(&path)));
        members.filter(|it| !matches!(it, Member::Absent)).last().unwrap_or_default()
    }

    /// The value that it has when nothing is given. Empty if that is not known.
    #[inline]
    pub fn usual_default(self) -> &'static str {
        match self.outer_default(|_| true) {
            Member::Shown(text) => intern(text),
            Member::Absent => self.text(Tag::ShownDefault),
            Member::Unknown => "",
        }
    }

    /// The place of its first `default_if` that fits. The derive has seen to it that none leads back here.
    #[inline]
    pub fn fitting_default(self) -> Option<usize> {
        self.conditions(Tag::DefaultIf).position(|condition| condition.holds())
    }

    /// The occurrences that it gets if no source gives it any, with the other fields as they stand. It
    /// relies on [`Scope::sum_up_groups`](super::Scope::sum_up_groups).
    #[inline]
    pub fn default_in_force(self) -> Vec<&'static str> {
        let (record, outer) = (self.record(), self.outer_default(|it| !it.seen().is_set()));
        let is_built = self.frame.is_present() || !matches!(outer, Member::Shown(_));
        match (self.fitting_default().filter(|_| is_built), outer) {
            (Some(place), _) => {
                let texts = record.nth_text(Tag::DefaultThen, place).split('\0').skip(1);
                self.occurrences(texts.collect(), record.nth_text(Tag::ShownDefaultThen, place))
            }
            (None, Member::Shown(text)) => self.occurrences(Vec::new(), intern(text)),
            _ => self.own_default(),
        }
    }

    /// The occurrences of its own `default`.
    #[inline]
    pub fn own_default(self) -> Vec<&'static str> {
        let texts = self.record().all(Tag::Default).map(as_str);
        self.occurrences(texts.collect(), self.text(Tag::ShownDefault))
    }

    /// The texts of a default if it has any, and else what help shows of it.
    #[inline]
    fn occurrences(self, texts: Vec<&'static str>, shown: &'static str) -> Vec<&'static str> {
        match shown {
            _ if !texts.is_empty() || shown.is_empty() => texts,
            _ if self.has(FieldFlags::STACKABLE) && !self.has(FieldFlags::ARITY) => {
                shown.split(' ').collect()
            }
            _ => vec![shown],
        }
    }

    /// Whether to be off is another value than to be absent.
    #[inline]
    pub fn differs_when_off(self) -> bool {
        self.has(FieldFlags::THREE_WAY | FieldFlags::SUBCOMMAND)
            || match self.outer_default(|_| true) {
                Member::Shown(text) => !text.is_empty(),
                Member::Unknown if !self.frame.head.flags.has(CommandFlags::ONE_OF) => true,
                _ => !self.text(Tag::ShownDefault).is_empty(),
            }
    }
}
