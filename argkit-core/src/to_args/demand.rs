//! What a line still lacks, and which entry is the best to supply it.

use super::entry::Entry;
use super::notes::Finding;
use super::settings::Offers;
use crate::bind::{Field, Scope, Seen};

pub(super) type Tests<'a> = Vec<(Field<'a>, fn(Seen) -> bool)>;

pub(super) enum Demand<'a> {
    /// One of these fields must come to pass its test.
    Any(Tests<'a>),
    /// A file's setting for this field must be hidden, or give way.
    KeepOut(Field<'a>),
}

pub(super) fn any_given<'a>(fields: impl IntoIterator<Item = Field<'a>>) -> Tests<'a> {
    fields.into_iter().map(|field| (field, Seen::is_given as _)).collect()
}

impl<'a> Demand<'a> {
    #[inline]
    pub fn may_be_met_by(&self, scope: &'a Scope<'a>, field: Field<'a>) -> bool {
        field.and_owners().any(|field| match self {
            Self::Any(tests) => tests.iter().any(|it| it.0 == field),
            Self::KeepOut(own) => field == *own || field.rivals(scope).next().is_some(),
        })
    }

    #[inline]
    pub fn is_met(&self, scope: &'a Scope<'a>, offers: &Offers<'a>) -> bool {
        match self {
            Self::Any(tests) => tests.iter().any(|(it, test)| test(it.seen())),
            Self::KeepOut(field) => !offers.intruders(scope).contains(field),
        }
    }
}

/// What speaks against writing an entry that the line could do without, the gravest first.
#[inline]
pub(super) fn drawbacks<'a>(
    scope: &'a Scope<'a>,
    all: &[Entry<'a>],
    entry: &Entry<'a>,
    purpose: Option<&Demand<'a>>,
) -> (usize, [bool; 7]) {
    let is_better_shut = |group: &Field<'a>| {
        !group.seen().is_set()
            && all.iter().any(|it| it.field == *group && it.note.finding == Finding::Avoided)
    };
    // What a group's member needs, it needs only once the group is there.
    let opened = entry.field.frame.owners().filter(is_better_shut).count();
    let others = [
        !entry.is_needed(),
        // A rival would only leave the field to a default.
        matches!(purpose, Some(Demand::KeepOut(field)) if *field != entry.field),
        entry.note.finding == Finding::Avoided,
        entry.note.wrong_defaults == 0,
        // Its word stores one value, which need not be this one.
        entry.field.is_constant(),
        !entry.is_wanted(),
        entry.field.and_owners().any(|it| it.is_related(scope)),
    ];
    (opened, others)
}
