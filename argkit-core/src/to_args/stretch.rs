//! The order of one command's words: each where no other would take it.

use super::occurrence::{End, Occurrence};
use super::plan::{Command, Plan, Presence, Role};
use crate::token::form::ESCAPE;

type Line<'a> = Vec<&'a [u8]>;

#[derive(Clone, Copy)]
pub(super) struct Named<'a> {
    pub occurrence: &'a Occurrence,
    pub is_global: bool,
    /// It is a global that any command below could hold in its place.
    pub is_lendable: bool,
    /// It takes no more words, and can go last without passing another of its own field.
    pub is_closer: bool,
}

/// Globals that would take a subcommand's name, and so wait for a later command.
#[derive(Default)]
pub(super) struct PutOff<'a> {
    /// For one that can close them.
    open: Vec<Named<'a>>,
    /// For the last, as nothing can.
    greedy: Vec<Named<'a>>,
}

/// The words of one command, by how they are read.
#[derive(Default)]
pub(super) struct Stretch<'a> {
    lead: &'a [Vec<u8>],
    pub options: Vec<Named<'a>>,
    positionals: Vec<&'a Occurrence>,
    rest: Vec<&'a Occurrence>,
    has_options_first: bool,
    /// The list of unknown words is partly among the options and partly after the positionals.
    has_split_list: bool,
    /// One of the positionals is a list, which only a `--` can end.
    has_list: bool,
    /// The first positional is such a list, and a `rest` list follows it.
    escape_starts_rest: bool,
}

impl<'a> Stretch<'a> {
    pub fn of(plan: &'a Plan<'_>, command: &'a Command, chosen: &[Presence]) -> Self {
        let fields = plan.fields(command.nodes.clone());
        let mut roles = fields.clone().filter(|(_, it)| it.is_positional()).map(|(_, it)| it.role);
        let is_named = chosen[command.named_by.unwrap_or(command.nodes.start)] > Presence::Absent;
        let mut stretch = Self {
            lead: if is_named { &command.lead } else { &[] },
            has_options_first: command.has_options_first,
            has_list: roles.clone().any(|role| role == Role::List),
            escape_starts_rest: roles.next() == Some(Role::List)
                && roles.any(|it| it == Role::Rest),
            ..Self::default()
        };
        let (mut unknown, mut spare) = (Vec::new(), &[][..]);
        for (_, field) in fields.filter(|(id, _)| chosen[*id] > Presence::Absent) {
            let all = field.occurrences();
            let is_lendable =
                field.role == Role::Global && all.iter().all(|it| it.end == End::Closed);
            let named = |count: usize| {
                all[..count].iter().enumerate().map(move |(place, occurrence)| Named {
                    occurrence,
                    is_global: field.role == Role::Global,
                    is_lendable,
                    is_closer: occurrence.end == End::Closed && place + 1 == count,
                })
            };
            match field.role {
                Role::Option | Role::Global => stretch.options.extend(named(all.len())),
                Role::Positional | Role::List => stretch.positionals.extend(all),
                Role::Rest => stretch.rest.extend(all),
                Role::Unknown { options } => {
                    (unknown, spare) = (named(options).collect(), &all[options..]);
                }
            }
        }
        stretch.has_split_list = !unknown.is_empty() && !spare.is_empty();
        stretch.options.splice(..0, unknown);
        stretch.positionals.extend(spare);
        stretch
    }

    pub fn is_empty(&self) -> bool {
        self.lead.is_empty() && self.options.is_empty() && !self.has_placed_words()
    }

    fn has_placed_words(&self) -> bool {
        !self.positionals.is_empty() || !self.rest.is_empty()
    }

    fn is_list_before_rest(&self) -> bool {
        self.has_list && !self.rest.is_empty()
    }

    /// Whether a `--` may go before the positionals.
    fn can_escape(&self) -> bool {
        !self.is_list_before_rest() && !self.escape_starts_rest
    }

    fn ends_open(&self) -> bool {
        self.options.last().is_some_and(|option| option.occurrence.end != End::Closed)
    }

    /// Whether its options would take the word after them, with none of them to stand between.
    pub fn is_left_open(&self, command: &Command, next: Option<&Command>) -> bool {
        let mut open = self.options.iter().filter(|option| option.occurrence.end == End::Open);
        let is_in_the_way = match next {
            // A fallback can go without its name, and a global can wait for the end.
            Some(next) if next.named_by.is_some() => false,
            Some(_) => open.any(|option| !(option.is_global && command.reaches_end)),
            None => {
                let is_stuck = self.has_options_first && !self.can_escape();
                is_stuck && !self.positionals.is_empty() && open.next().is_some()
            }
        };
        is_in_the_way && !self.options.iter().any(|option| option.is_closer)
    }

    fn sort_options(&mut self) {
        self.options.sort_by_key(|it| (it.occurrence.end == End::Greedy, it.occurrence.place));
    }

    /// Puts last an option that takes no more words, if there is one.
    fn close_options(&mut self) {
        if self.options.last().is_some_and(|last| last.occurrence.end == End::Open) {
            if let Some(place) = self.options.iter().rposition(|option| option.is_closer) {
                self.options[place..].rotate_left(1);
            }
        }
    }

    fn move_globals(&mut self, to: &mut Vec<Named<'a>>, test: fn(End) -> bool) {
        let goes = |option: &Named<'_>| option.is_global && test(option.occurrence.end);
        to.extend(self.options.iter().copied().filter(goes));
        self.options.retain(|option| !goes(option));
    }

    /// A command with another after it.
    pub fn write_early(&mut self, put_off: &mut PutOff<'a>, line: &mut Line<'a>) {
        line.extend(self.lead.iter().map(Vec::as_slice));
        self.move_globals(&mut put_off.greedy, |end| end == End::Greedy);
        if self.options.iter().any(|option| option.is_closer) {
            self.options.append(&mut put_off.open);
        }
        self.sort_options();
        self.close_options();
        if self.ends_open() {
            self.move_globals(&mut put_off.open, |_| true);
        }
        self.write_in_turn(false, line);
    }

    /// The command that ends the line, and so the only one that can use `--`.
    pub fn write_last(&mut self, put_off: PutOff<'a>, line: &mut Line<'a>) {
        line.extend(self.lead.iter().map(Vec::as_slice));
        self.options.extend(put_off.open.into_iter().chain(put_off.greedy));
        self.sort_options();
        let (is_list_before_rest, can_escape) = (self.is_list_before_rest(), self.can_escape());
        let leading = self.positionals.iter().chain(&self.rest);
        let needs_escape = leading.take(self.positionals.len().max(1)).any(|it| it.needs_escape);
        let in_any_order = !self.has_options_first && (self.rest.is_empty() || is_list_before_rest);
        if !can_escape && !in_any_order {
            self.close_options();
        }
        let is_in_the_way = self.ends_open() && self.has_placed_words();
        let may_lead = in_any_order && !self.has_split_list;
        let escapes = can_escape && (needs_escape || is_in_the_way && !may_lead);
        let has_open = self.options.iter().any(|option| option.occurrence.end != End::Closed);
        if in_any_order && !escapes && !has_open {
            self.write_as_typed(line);
        } else {
            if is_in_the_way && !escapes {
                add(self.positionals.drain(..), line);
            }
            self.write_in_turn(escapes, line);
        }
        // A `--` just before the rest is dropped.
        let first = self.rest.first().and_then(|first| first.words.first());
        if is_list_before_rest || !escapes && first.is_some_and(|word| word == ESCAPE) {
            line.push(ESCAPE);
        }
        add(self.rest.drain(..), line);
    }

    /// By their places, though no positional may pass another. One with no place follows every option.
    fn write_as_typed(&self, line: &mut Line<'a>) {
        let mut options = self.options.iter().map(|option| option.occurrence).peekable();
        for positional in &self.positionals {
            let place = positional.place.or(Some(usize::MAX));
            add(std::iter::from_fn(|| options.next_if(|option| option.place <= place)), line);
            add([*positional], line);
        }
        add(options, line);
    }

    fn write_in_turn(&self, escapes: bool, line: &mut Line<'a>) {
        add(self.options.iter().map(|option| option.occurrence), line);
        line.extend(escapes.then_some(ESCAPE));
        add(self.positionals.iter().copied(), line);
    }
}

fn add<'a>(occurrences: impl IntoIterator<Item = &'a Occurrence>, line: &mut Line<'a>) {
    line.extend(occurrences.into_iter().flat_map(|it| &it.words).map(Vec::as_slice));
}
