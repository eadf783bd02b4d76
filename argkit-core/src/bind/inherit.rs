//! What a command or a field takes from those around it. The nearer one always has the last word.
//!
//! From the outside in: the parent command, each enum and `flatten` variant on the way to the
//! subcommand, its variant, its struct, and the structs flattened into that.

use std::iter::successors;

use super::{Field, Frame, Menu, Scope, Variant};
use crate::table::{CommandFlags, Entries, FieldFlags, Head, Table, Tag};

/// The dialects, and the other flags that a subcommand takes from its parent.
pub(super) const INHERITED: CommandFlags = CommandFlags::ABBREVIATIONS
    .or(CommandFlags::SUBCOMMAND_PREFIXES)
    .or(CommandFlags::OPTIONS_FIRST)
    .or(CommandFlags::LONG_ONLY)
    .or(CommandFlags::SLASH)
    .or(CommandFlags::IGNORE_CASE)
    .or(CommandFlags::GETOPT)
    .or(CommandFlags::ASSIGN)
    .or(CommandFlags::ALLOW_DASH)
    .or(CommandFlags::REPEAT)
    .or(CommandFlags::WITHOUT)
    .or(CommandFlags::PROPAGATE_VERSION)
    .or(CommandFlags::RESPONSE_FILES)
    .or(CommandFlags::RESPONSE_STYLE);

/// The flags of something that has `own`, inside something that has `outer`.
#[inline]
pub(super) fn flags(outer: CommandFlags, own: CommandFlags) -> CommandFlags {
    // Each of these is one setting with several values.
    let replaced = |setting: CommandFlags| setting.when(own.has(setting));
    outer.without(replaced(CommandFlags::REPEAT) | replaced(CommandFlags::RESPONSE_STYLE)) | own
}

/// The inherited text under `tag`, as it is in `frame`.
pub(crate) fn text(frame: &Frame<'_>, tag: Tag) -> &'static str {
    // A struct's `env_prefix` is for what it holds. Its other settings are for its whole command.
    let is_local = tag == Tag::EnvPrefix;
    let mut frames = successors(Some(frame), |frame| match is_local {
        true => frame.link.owner.map(|owner| owner.frame),
        false => frame.link.previous,
    });
    let opening = frame.link.opening;
    let own = frames.find_map(|frame| frame.head.get(tag));
    let Some(menu) = opening.menu else { return own.unwrap_or("") };
    own.or_else(|| menu.text_for(&opening.variant, tag))
        .unwrap_or_else(|| text(if is_local { menu.field.frame } else { menu.scope.last }, tag))
}

/// A command's `assign`. `last` is the frame that it linked last.
pub(crate) fn marks(last: &Frame<'_>) -> &'static str {
    text(last, Tag::Assign)
}

impl Scope<'_> {
    /// Whether a field's value may look like an option here.
    pub fn allows_dash(&self, field: Field<'_>) -> bool {
        (self.flags.shared() | field.flags()).has(FieldFlags::ALLOW_DASH)
    }
}

impl Menu<'_> {
    /// What a variant says under `tag`, or else the nearest enum or `flatten` variant around it.
    pub fn text_for(&self, variant: &Variant, tag: Tag) -> Option<&'static str> {
        let (mut table, mut ordinal, mut nearest) = (Some(self.table), variant.ordinal, None);
        while let Some(outer) = table {
            let record;
            (_, record, table) = outer.variant_at(&mut ordinal)?;
            nearest = [record, outer.head()].into_iter().find(|head| head.has(tag)).or(nearest);
        }
        nearest.map(|head| head.text(tag))
    }
}

impl Table {
    /// How many subcommands an enum has, with those of flattened enums counted in.
    pub(crate) fn count_variants(&self) -> usize {
        let own = self.variants().filter(|variant| !variant.flags.has(CommandFlags::FLATTEN));
        own.count() + self.flattened.iter().map(Self::count_variants).sum::<usize>()
    }

    /// The place and the record of the variant that is, or holds, the subcommand at `ordinal`. For a
    /// flattened one it gives its enum too, and leaves the ordinal within that.
    pub(super) fn variant_at(&self, ordinal: &mut usize) -> Option<(usize, Head, Option<Table>)> {
        let mut flattened = self.flattened.iter();
        for (place, record) in self.variants().enumerate() {
            let inner = record.flags.has(CommandFlags::FLATTEN).then(|| flattened.next()).flatten();
            match ordinal.checked_sub(inner.map_or(1, Self::count_variants)) {
                Some(later) => *ordinal = later,
                None => return Some((place, record, inner.copied())),
            }
        }
        None
    }
}

impl Field<'_> {
    /// The nearest record with `tag`: its own, that of a flattened field above, or that of the struct in one.
    fn nearest(self, tag: Tag) -> Entries {
        let around = |field: Self| {
            Some([field.frame.link.owner?.record().entries, field.frame.head.entries])
        };
        let above = self.and_owners().filter_map(around).flatten();
        let mut records = [self.record().entries].into_iter().chain(above);
        records.find(|record| record.has(tag)).unwrap_or(Entries::NONE)
    }

    pub fn heading(self) -> &'static str {
        self.nearest(Tag::Heading).text(Tag::Heading)
    }

    /// What to use in its place, if it is deprecated.
    pub fn deprecation(self) -> &'static str {
        self.nearest(Tag::Deprecated).text(Tag::Deprecated)
    }

    /// Its own `repeat`, or else its command's. A switch minds a repeat only by its own.
    pub fn repeat_policy(self) -> FieldFlags {
        match self.flags() {
            flags if flags.has(FieldFlags::REPEAT) => flags,
            flags if flags.has(FieldFlags::FLAGGED) => FieldFlags::REPEAT_LAST,
            _ if self.frame.is_last_wins() => FieldFlags::REPEAT_LAST,
            _ => self.frame.command_flags().shared(),
        }
    }

    /// The nearest `env_prefix` if the `env` is bare, then each `prefix` in capitals, then its own name.
    #[inline]
    pub fn variable(self) -> Option<String> {
        let record = self.record();
        let (start, name) = match record.get(Tag::BareEnv) {
            Some(name) => (text(self.frame, Tag::EnvPrefix), name),
            None => ("", record.get(Tag::Env)?),
        };
        let prefix = self.frame.prefix.map_or("", |prefix| prefix.text);
        Some([start, &prefix.to_ascii_uppercase().replace(['-', '.'], "_"), name].concat())
    }
}
