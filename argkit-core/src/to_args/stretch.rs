//! The order of one command's words: each where no other would take it.

use std::mem::take;

use super::entry::Entry;
use super::occurrence::{End, Occurrence};
use crate::assign::Options;
use crate::assign::places::need;
use crate::table::{CommandFlags, FieldFlags};
use crate::token::form::ESCAPE;

type Line = Vec<Vec<u8>>;

#[derive(Clone)]
pub(super) struct Named {
    pub occurrence: Occurrence,
    /// The commands below read it too.
    pub is_global: bool,
    /// It is a global that any command below could hold in its place.
    pub is_lendable: bool,
    /// It can go last without passing another of its own field.
    pub is_last: bool,
}

/// What would take a subcommand's name, and so waits for a later command: globals, and a `last` list.
#[derive(Default)]
pub(super) struct PutOff {
    /// For one that can close them.
    open: Vec<Named>,
    /// For the last, as nothing can.
    greedy: Vec<Named>,
    /// For the end of the line, where a step of a row that has no use for them hands them back.
    rest: Vec<Occurrence>,
}

/// The words of one command, by how they are read.
#[derive(Default)]
pub(super) struct Stretch {
    /// The subcommand's name, or all the words of an external one.
    pub lead: Line,
    pub is_external: bool,
    /// It is external, and the step before it would read its first word as an option.
    pub starts_as_option: bool,
    /// The place of the command above it.
    pub parent: Option<usize>,
    /// What would take the word after it. `None` at the end of the line.
    pub next: Option<End>,
    /// The line ends in this command or in one under it, where its globals are still read.
    pub reaches_end: bool,
    /// A positional is `help`, after which `--` does not end subcommands.
    pub escapes_help: bool,
    /// It has subcommands in a row.
    pub has_row: bool,
    /// It has a place for a further plain word.
    pub has_room: bool,
    pub options: Vec<Named>,
    pub positionals: Vec<Occurrence>,
    /// How many of their words must come before a subcommand can.
    pub required_words: usize,
    pub rest: Vec<Occurrence>,
    /// An option may not follow a positional, or not in every environment.
    pub has_options_first: bool,
    /// Its unknown options go before the positionals, as one would take them or more of their list follows.
    pub leads_with_unknown: bool,
    /// Only a `--` leads to its `rest` list, as that is `last` or follows another list.
    pub has_list: bool,
    /// So it is before the first positional too.
    pub escape_starts_rest: bool,
    /// The first word of the rest is read like any other, even after a positional.
    pub is_trailing: bool,
}

impl Stretch {
    /// The words of the entries that are written. `is_followed` is for a plain word after the positionals.
    #[inline]
    pub fn of(options: Options<'_>, entries: &[Entry<'_>], is_followed: bool) -> Self {
        let is_list =
            |it: &Entry<'_>| it.field.has(FieldFlags::STACKABLE) && !it.field.has(FieldFlags::REST);
        let mut placed = entries.iter().filter(|it| it.field.has(FieldFlags::POSITIONAL));
        let allows_dash = placed.clone().any(|it| options.scope.allows_dash(it.field));
        let has_last = options.scope.has(CommandFlags::HAS_LAST);
        let is_open = |it: &Entry<'_>| {
            !it.field.has(FieldFlags::LAST) && (!it.is_written() || it.keeps_room())
        };
        let menu = options.scope.menu();
        let mut stretch = Self {
            has_row: menu.is_some_and(|it| it.is_row()),
            has_room: menu.is_some()
                || options.scope.has(CommandFlags::HAS_UNKNOWN)
                || placed.clone().any(is_open),
            has_options_first: options
                .scope
                .has(CommandFlags::OPTIONS_FIRST | CommandFlags::GETOPT),
            required_words: placed.clone().map(|it| need(it.field)).sum(),
            has_list: has_last || placed.clone().any(is_list),
            escape_starts_rest: has_last
                || placed.next().is_some_and(is_list)
                    && placed.any(|it| it.field.has(FieldFlags::REST)),
            is_trailing: entries.iter().any(|it| it.field.has(FieldFlags::TRAILING)),
            ..Self::default()
        };
        let (mut unknown, mut spare) = (Vec::new(), &[][..]);
        // The terminators of lists that are left out, which only a later word needs.
        let mut endings = Vec::new();
        for entry in entries {
            if !entry.is_written() {
                endings.extend(entry.ending.clone());
                continue;
            }
            let (field, all) = (entry.field, entry.occurrences());
            let is_global = field.has(FieldFlags::GLOBAL) && entry.is_option();
            let is_lendable = is_global && all.iter().all(|it| it.end < End::Open);
            let named = |count: usize| {
                all[..count].iter().cloned().enumerate().map(move |(place, occurrence)| Named {
                    occurrence,
                    is_global,
                    is_lendable,
                    is_last: place + 1 == count,
                })
            };
            if field.has(FieldFlags::UNKNOWN) {
                let count = entry.unknown_options(options);
                (unknown, spare) = (named(count).collect(), &all[count..]);
            } else if field.has(FieldFlags::REST) {
                stretch.rest.extend_from_slice(all);
            } else if field.has(FieldFlags::POSITIONAL) {
                stretch.positionals.append(&mut endings);
                stretch.positionals.extend(all.iter().chain(&entry.ending).cloned());
            } else {
                stretch.options.extend(named(all.len()));
            }
        }
        stretch.leads_with_unknown = !unknown.is_empty() && (!spare.is_empty() || allows_dash);
        stretch.options.splice(..0, unknown);
        if is_followed || !spare.is_empty() {
            stretch.positionals.append(&mut endings);
        }
        stretch.positionals.extend_from_slice(spare);
        stretch
    }

    pub fn is_empty(&self) -> bool {
        self.lead.is_empty() && self.options.is_empty() && !self.has_placed_words()
    }

    /// Whether its words mean the same after a `--` of the command above.
    pub fn bears_escape(&self) -> bool {
        let keeps_places = self.positionals.is_empty() || self.can_escape();
        self.lead.is_empty() && self.options.is_empty() && keeps_places
    }

    fn has_placed_words(&self) -> bool {
        !self.positionals.is_empty() || !self.rest.is_empty()
    }

    /// Takes out its last positional, if that would be read the same after a step of its row.
    #[inline]
    pub fn spare_positional(&mut self) -> Option<Occurrence> {
        let (last, others) = self.positionals.split_last()?;
        let is_filled =
            others.iter().map(|it| it.words.len()).sum::<usize>() >= self.required_words;
        (is_filled && !last.needs_escape && !self.escapes_help).then(|| self.positionals.pop())?
    }

    /// Takes out such a positional, to end the line with the words that keep a subcommand from following.
    #[inline]
    pub fn split_off_end(&mut self) -> Option<Self> {
        let escaped = self.positionals.iter().position(|it| it.needs_escape && self.can_escape());
        let mut positionals = self.positionals.split_off(escaped.unwrap_or(self.positionals.len()));
        let Some(spare) = self.spare_positional() else {
            self.positionals.append(&mut positionals);
            return None;
        };
        let options = if self.takes_a_name() { take(&mut self.options) } else { Vec::new() };
        Some(Self {
            lead: spare.words,
            options,
            positionals,
            rest: take(&mut self.rest),
            next: None,
            ..*self
        })
    }

    /// Whether a plain word after it would go to the command of its row.
    pub fn hands_words_up(&self) -> bool {
        let is_closed = self.options.iter().all(|it| it.occurrence.end == End::Closed);
        let is_escaped = self.needs_escape() || !self.rest.is_empty();
        is_closed && !is_escaped && !self.has_room && !self.is_empty() && !self.is_external
    }

    /// Whether it has an open option or a `--`, which no name can follow, and could have that after its row.
    pub fn is_better_after_row(&self) -> bool {
        self.has_row && !self.has_options_first && (self.takes_a_name() || self.needs_escape())
    }

    /// Whether its options would take the name of a subcommand, in any order.
    fn takes_a_name(&self) -> bool {
        let is_greedy = |it: &Named| it.occurrence.end == End::Greedy && !it.is_global;
        self.is_left_open() || self.options.iter().any(is_greedy)
    }

    fn is_list_before_rest(&self) -> bool {
        self.has_list && !self.rest.is_empty()
    }

    /// Whether a `--` may go before the positionals.
    pub fn can_escape(&self) -> bool {
        !self.is_list_before_rest() && !self.escape_starts_rest
    }

    pub fn needs_escape(&self) -> bool {
        let leading = self.positionals.iter().chain(&self.rest);
        let count = self.positionals.len() + usize::from(self.is_trailing);
        leading.take(count.max(1)).any(|it| it.needs_escape)
    }

    fn end(&self) -> End {
        self.options.last().map_or(End::Closed, |option| option.occurrence.end)
    }

    /// The least end with which the last option would take the word that must follow it.
    pub fn bar(&self) -> End {
        let precedes_positional = self.has_options_first && !self.positionals.is_empty();
        self.next.filter(|_| !precedes_positional).unwrap_or(End::Seam)
    }

    /// The place of an option that can end the others.
    fn closer(&self) -> Option<usize> {
        self.options.iter().rposition(|it| it.is_last && it.occurrence.end < self.bar())
    }

    /// Whether its options would take the word after them, with none of them to stand between.
    pub fn is_left_open(&self) -> bool {
        let mut open =
            self.options.iter().filter(|it| (self.bar()..End::Greedy).contains(&it.occurrence.end));
        let is_in_the_way = match self.next {
            // A global can wait for the end.
            Some(_) => open.any(|option| !(option.is_global && self.reaches_end)),
            None => {
                let is_stuck = self.has_options_first && !self.can_escape();
                is_stuck && !self.positionals.is_empty() && open.next().is_some()
            }
        };
        is_in_the_way && self.closer().is_none()
    }

    /// Whether a fallback is better named after it. No name can follow a `--`, which the fallback `may_bear`.
    pub fn lets_name_follow(&self, may_bear: bool) -> bool {
        !(self.takes_a_name() || may_bear && self.needs_escape())
    }

    #[inline]
    fn sort_options(&mut self) {
        self.options.sort_by_key(|it| (it.occurrence.end == End::Greedy, it.occurrence.place));
    }

    /// Puts last an option that takes no more words, if there is one.
    fn close_options(&mut self) {
        if let Some(place) =
            self.closer().filter(|_| (self.bar()..End::Greedy).contains(&self.end()))
        {
            self.options[place..].rotate_left(1);
        }
    }

    #[inline]
    fn move_globals(&mut self, to: &mut Vec<Named>, least: End) {
        let goes = |option: &Named| option.is_global && option.occurrence.end >= least;
        let (going, staying): (Vec<_>, _) = take(&mut self.options).into_iter().partition(goes);
        to.extend(going);
        self.options = staying;
    }

    /// A command with another after it.
    #[inline]
    pub fn write_early(mut self, put_off: &mut PutOff, line: &mut Line) {
        line.append(&mut self.lead);
        put_off.rest.append(&mut self.rest);
        self.move_globals(&mut put_off.greedy, End::Greedy);
        if self.closer().is_some() {
            self.options.append(&mut put_off.open);
        }
        self.sort_options();
        self.close_options();
        if self.end() >= self.bar() {
            self.move_globals(&mut put_off.open, End::Closed);
        }
        let escapes = self.escapes_help;
        if self.end() != End::Closed && !self.has_options_first && !escapes {
            add(take(&mut self.positionals), line);
        }
        self.write_in_turn(escapes, line);
    }

    /// The command that ends the line, and so the only one that can use `--` freely.
    #[inline]
    pub fn write_last(mut self, put_off: PutOff, line: &mut Line) {
        self.options.extend(put_off.open.into_iter().chain(put_off.greedy));
        if self.is_external {
            // It would take any word after it.
            add(take(&mut self.options).into_iter().map(|option| option.occurrence), line);
        }
        line.append(&mut self.lead);
        self.sort_options();
        let (is_list_before_rest, can_escape) = (self.is_list_before_rest(), self.can_escape());
        let in_any_order = !self.has_options_first && (self.rest.is_empty() || is_list_before_rest);
        if !can_escape && !in_any_order {
            self.close_options();
        }
        let is_in_the_way = self.end() != End::Closed && self.has_placed_words();
        let may_lead = in_any_order && !self.leads_with_unknown;
        let escapes = can_escape && (self.needs_escape() || is_in_the_way && !may_lead);
        let has_open = self.options.iter().any(|option| option.occurrence.end != End::Closed);
        let rest = take(&mut self.rest);
        if in_any_order && !escapes && !has_open {
            self.write_as_typed(line);
        } else {
            if is_in_the_way && !escapes {
                add(take(&mut self.positionals), line);
            }
            self.write_in_turn(escapes, line);
        }
        // A `--` just before the rest is dropped.
        let first = rest.first().and_then(|first| first.words.first());
        if is_list_before_rest || !escapes && first.is_some_and(|word| word == ESCAPE) {
            line.push(ESCAPE.into());
        }
        add(rest, line);
        line.extend((!put_off.rest.is_empty() && !escapes).then(|| ESCAPE.into()));
        add(put_off.rest, line);
    }

    /// By their places, though no positional may pass another. One with no place follows every option.
    #[inline]
    fn write_as_typed(self, line: &mut Line) {
        let mut options = self.options.into_iter().map(|option| option.occurrence).peekable();
        for positional in self.positionals {
            let place = positional.place.or(Some(usize::MAX));
            add(std::iter::from_fn(|| options.next_if(|option| option.place <= place)), line);
            add([positional], line);
        }
        add(options, line);
    }

    #[inline]
    fn write_in_turn(self, escapes: bool, line: &mut Line) {
        add(self.options.into_iter().map(|option| option.occurrence), line);
        line.extend(escapes.then(|| ESCAPE.into()));
        add(self.positionals, line);
    }
}

#[inline]
fn add(occurrences: impl IntoIterator<Item = Occurrence>, line: &mut Line) {
    line.extend(occurrences.into_iter().flat_map(|it| it.words));
}
