//! Where the words of a command meet those after them, and what it must add to leave these alone.

use super::choose::Choice;
use super::entry::Entry;
use super::occurrence::End;
use super::stretch::Stretch;
use crate::assign::{Options, route};
use crate::bind::Variant;
use crate::table::{CommandFlags, FieldFlags};
use crate::value::spell::Spelled;

pub(super) struct Join<'a> {
    options: Options<'a>,
    entries: &'a [Entry<'a>],
    /// What would take the word after the command and its subcommands.
    after: Option<End>,
    /// It has several subcommands in a row.
    has_steps: bool,
    /// A positional is `help`, and a subcommand follows it.
    escapes_help: bool,
    /// A word follows the positionals that would go to any of them that had room.
    pub fills_positionals: bool,
}

impl<'a> Join<'a> {
    #[inline]
    pub fn new(
        options: Options<'a>,
        entries: &'a [Entry<'a>],
        row: &[(Variant, &Spelled)],
        after: Option<End>,
    ) -> Self {
        let placed = entries.iter().filter(|it| it.field.has(FieldFlags::POSITIONAL));
        let mut words = placed.flat_map(Entry::occurrences).flat_map(|it| &it.words);
        let escapes_help = !row.is_empty() && words.any(|word| route::is_help(options.scope, word));
        let has_external = row.iter().any(|(it, _)| it.record.flags.has(CommandFlags::EXTERNAL));
        let fills_positionals = escapes_help || has_external || after == Some(End::Seam);
        Self { options, entries, after, has_steps: row.len() > 1, escapes_help, fills_positionals }
    }

    /// The words that are written so far. `next` is what would take the word after them, and `below`
    /// has the stretches of the subcommands.
    #[inline]
    pub fn stretch(&self, next: Option<End>, below: &[Stretch]) -> Stretch {
        let is_followed = self.fills_positionals || next == Some(End::Seam);
        let mut stretch = Stretch {
            next,
            reaches_end: self.after.is_none() && !below.last().is_some_and(|it| it.is_external),
            escapes_help: self.escapes_help,
            ..Stretch::of(self.options, self.entries, is_followed)
        };
        // A fallback with no name reads the options of this command too, so one that would take
        // the fallback's first word can follow it.
        if let (Some(End::Seam), [fallback @ Stretch { is_external: false, .. }]) = (next, below) {
            let least = if fallback.options.is_empty() { End::Open } else { End::Greedy };
            stretch.options.iter_mut().for_each(|it| it.is_global |= it.occurrence.end >= least);
        }
        stretch
    }

    /// Writes an option that takes no more words, if the others would take the next.
    #[inline]
    pub fn close(&self, choice: &mut Choice<'a>, next: Option<End>, below: &[Stretch]) {
        let so_far = self.stretch(next, below);
        let closes = |it: &&Entry<'_>| {
            it.is_option() && it.occurrences().last().is_some_and(|it| it.end < so_far.bar())
        };
        if so_far.is_left_open() {
            choice.write_any(self.entries.iter().filter(closes).collect());
        }
    }

    /// Names the fallback that is first in `below` where its name can stand, and else takes the name out.
    /// One with no words is left unnamed if `is_terse`. Says what would then take the next word.
    #[inline]
    pub fn lead_to_fallback(
        &self,
        choice: &mut Choice<'a>,
        name: &'a Entry<'a>,
        is_terse: bool,
        below: &mut [Stretch],
    ) -> Option<End> {
        let (lead, named) = (std::mem::take(&mut below[0].lead), Some(End::Open));
        let is_silent = below.iter().all(Stretch::is_empty);
        // After `-- help` names still count, and a positional with room would take the fallback's words.
        let hands_on = !self.escapes_help && !self.entries.iter().any(Entry::keeps_room);
        let bears = is_silent || hands_on && below.iter().all(Stretch::bears_escape);
        let may_bear = bears && self.after.is_none();
        // The next step would be taken for the first.
        let needs_name = self.has_steps && below[0].is_empty();
        let stretch = self.stretch(named, below);
        // Once it has started, it might take the words of a `last` list.
        let is_better_left_out = is_silent && (is_terse || !stretch.rest.is_empty());
        if needs_name || !is_better_left_out && stretch.lets_name_follow(may_bear) {
            choice.write_any(vec![name]);
        }
        if name.is_written() {
            below[0].lead = lead;
            return named;
        }
        let next = if is_silent { self.after } else { Some(End::Seam) };
        self.close(choice, next, below);
        next
    }
}
