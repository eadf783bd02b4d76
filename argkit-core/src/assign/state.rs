//! How far the reading has got, and where each feature joins in.

use std::ops::ControlFlow;

use super::places::{Places, need, placed};
use super::vocabulary::{Lookups, Options};
use crate::bind::{Field, Match, Part, Reached, Scope, Variant};
use crate::help::row::Length;
use crate::os::Environment;
use crate::report::Report;
use crate::table::CommandFlags;
use crate::token::Vocabulary;
use crate::value::{Origin, Word};
use crate::words::Words;
use crate::words::style::Styles;

/// What lasts for the whole line.
pub(crate) struct Reader<'r> {
    pub words: Words<'r>,
    pub report: Report<'r>,
    pub parts: &'r Parts,
    pub environment: Environment<'r>,
    /// Positionals that wait to be shared out: those of each open command, in order.
    pub waiting: Vec<Word>,
}

/// What lasts for the words of one command.
pub(crate) struct Line<'a> {
    pub scope: &'a Scope<'a>,
    pub options: Options<'a>,
    pub places: Places<'a>,
    pub phase: Phase,
    pub footing: Footing,
    /// Is there if its positionals are shared out at the end.
    pub waiting: Option<Batch>,
    /// The place of the word after an unknown option, which may have been its value.
    pub(super) doubtful: usize,
    pub(super) last: Option<Last<'a>>,
    /// The option in whose value the words ran out, and how many it had got.
    pub open_option: Option<(Field<'a>, usize)>,
    /// The subcommand that [`Stop::Enter`] is for.
    pub entrance: Option<Entrance>,
    /// A subcommand whose name a required positional took, and that positional. `help` has no variant.
    pub taken_name: Option<(Option<Variant>, Field<'a>)>,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Batch {
    /// How many of the command's words wait in the reader.
    pub count: usize,
    /// How many of its positionals have had theirs, up to a `terminator`.
    pub served: usize,
}

/// What the next word may be, until a `--` says otherwise.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Phase {
    Anything,
    /// No option, as `options_first` has met a positional.
    PastOptions,
    /// The first of a `rest` list, or a `--` just before it.
    BeforeRest,
    /// More of a `rest` list.
    Verbatim,
}

/// How far the words can be judged after a mistake.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Footing {
    Sure,
    /// A word that may have been an unknown option's value took a place, so positionals may be misplaced.
    Shifted,
    /// An unknown subcommand was named, so nothing after it can be judged.
    Lost,
}

/// The option that was read last, for a tip on a stray word just after it.
#[derive(Clone, Copy)]
pub(super) struct Last<'a> {
    pub option: Match<'a>,
    /// The place of its last word.
    pub index: usize,
    /// It has no value, or has only its mark: `--color`, `--name=`, `--name =`.
    pub is_open: bool,
}

/// Why [`read`](super::read) has come back.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stop {
    /// The words have run out.
    End,
    /// The next word is for a command above.
    Above,
    Enter,
    Help(Length),
    /// The `help` subcommand.
    HelpCommand,
    /// The last option is `--version`, or a `print` field.
    Print,
    /// The last option is `--completions`, whose value is the word in hand.
    Script,
}

#[derive(Clone, Copy)]
pub(crate) struct Entrance {
    pub variant: Variant,
    pub reached: Reached,
    /// The place of the word that led to it.
    pub index: usize,
}

pub(super) type Flow = ControlFlow<Stop>;

/// `None` leaves the word to the usual way.
type Claim = fn(&mut Reader<'_>, &mut Line<'_>, &mut Word) -> Option<Flow>;

/// What each feature adds to this stage.
#[derive(Default)]
pub(crate) struct Parts {
    pub lookups: Lookups,
    pub subcommands: Part<&'static Subcommands>,
    /// Is offered each unknown option, where anything could take one.
    pub unknown_option: Part<Claim>,
    /// Starts the fallback with an unknown option.
    pub to_fallback: Part<Claim>,
    pub strays: Part<&'static Strays>,
    pub lists: Part<&'static Lists>,
    pub phases: Part<&'static Phases>,
    pub waiting: Part<&'static Waiting>,
    /// Takes the words of an `arity`. The word in hand is the first, if it was attached.
    pub arity: Part<for<'a> fn(&mut Reader<'_>, &mut Line<'a>, Field<'a>, &mut Word, bool)>,
    pub response_files:
        Part<fn(&Styles, &mut Words<'_>, &mut Report<'_>, &Scope<'_>, &Word) -> bool>,
    pub response_styles: Styles,
}

pub(crate) struct Subcommands {
    /// Is offered each word that is no option.
    pub route: Claim,
    /// Is shown each word that is led as an option is, and that is taken as a value.
    pub watch: fn(&mut Report<'_>, &Scope<'_>, &Word),
    /// Whether a word names a subcommand that could start here.
    pub starts_one: fn(&Scope<'_>, &[u8]) -> bool,
}

pub(crate) struct Strays {
    /// Gives an unknown option to a positional with `allow_dash`.
    pub to_positional: Claim,
    /// Gives any word to the `unknown` list.
    pub to_list: Claim,
}

pub(crate) struct Lists {
    /// Gives a word that is cut into items.
    pub give: fn(&mut Reader<'_>, &Line<'_>, Field<'_>, &mut Word, Origin<'_>),
    /// Reports a stray word if it follows such a list, and says whether it does.
    pub report_apart: fn(&mut Reader<'_>, &mut Line<'_>, &Word) -> bool,
    pub finish: fn(&mut Report<'_>, &Scope<'_>),
}

pub(crate) struct Phases {
    pub escape: fn(&mut Line<'_>),
    /// Is shown each word that is about to be a positional, and says whether that is syntax after all.
    pub takes: fn(&mut Reader<'_>, &mut Line<'_>, &Word) -> bool,
}

pub(crate) struct Waiting {
    pub is_needed: fn(&Scope<'_>) -> bool,
    pub keep: fn(&mut Reader<'_>, &mut Line<'_>, &mut Word),
    pub share_out: fn(&mut Reader<'_>, &mut Line<'_>),
}

impl Parts {
    pub fn options<'a>(&'a self, scope: &'a Scope<'a>) -> Options<'a> {
        self.lookups.options(scope)
    }
}

impl<'a> Line<'a> {
    pub fn new(parts: &'a Parts, scope: &'a Scope<'a>) -> Self {
        Self {
            scope,
            options: parts.options(scope),
            places: Places::new(scope),
            phase: if scope.has(CommandFlags::EXTERNAL) {
                Phase::Verbatim
            } else {
                Phase::Anything
            },
            footing: Footing::Sure,
            waiting: parts
                .waiting
                .get()
                .filter(|waiting| (waiting.is_needed)(scope))
                .map(|_| Batch::default()),
            doubtful: 0,
            last: None,
            open_option: None,
            entrance: None,
            taken_name: None,
        }
    }

    pub fn last_option(&self) -> Option<Match<'a>> {
        self.last.map(|last| last.option)
    }

    pub(super) fn enter(&mut self, entrance: Entrance) -> Flow {
        self.entrance = Some(entrance);
        ControlFlow::Break(Stop::Enter)
    }

    /// Takes in a `--`.
    pub fn escape(&mut self, reader: &mut Reader<'_>) {
        reader.words.is_escaped = true;
        reader.parts.phases.get().inspect(|phases| (phases.escape)(self));
    }

    /// Whether the required positionals have their words, so that a subcommand may start. Those before a
    /// `terminator` cannot serve the positionals after it.
    pub fn is_filled(&self) -> bool {
        let Batch { count, served } =
            self.waiting.unwrap_or(Batch { count: self.places.count, served: 0 });
        !self.scope.has(CommandFlags::HAS_POSITIONAL)
            || count >= placed(self.scope).skip(served).map(need).sum()
    }

    /// Whether a positional would take a word that followed a `--`.
    pub fn has_place_after_escape(&self) -> bool {
        self.places.next.is_some() || self.scope.has(CommandFlags::HAS_LAST)
    }

    /// Whether what is wrong with the positional at `index` may only follow from an earlier mistake.
    pub(super) fn doubts(&self, index: usize) -> bool {
        self.doubtful == index || self.footing != Footing::Sure
    }

    /// For a word that moves later ones to other positionals. If it is in doubt, then so are they.
    pub(super) fn shift_if_doubtful(&mut self, index: usize) {
        if self.doubtful == index && self.footing == Footing::Sure {
            self.footing = Footing::Shifted;
        }
    }

    /// Whether the next word could be an option.
    pub fn takes_options(&self, reader: &Reader<'_>) -> bool {
        self.phase == Phase::Anything && !reader.words.is_escaped
    }

    /// Whether the next word could be for a subcommand.
    pub fn takes_subcommands(&self) -> bool {
        matches!(self.phase, Phase::Anything | Phase::PastOptions) && self.footing != Footing::Lost
    }
}

impl Reader<'_> {
    /// Puts the next word in place of `word`, and says whether there was one.
    #[inline(always)]
    pub(super) fn advance(&mut self, scope: &Scope<'_>, word: &mut Word) -> bool {
        let exists = self.words.advance(word);
        if exists {
            self.report.watch(scope, word);
        }
        exists
    }

    /// The same, out of line.
    #[inline(never)]
    pub fn next_word(&mut self, scope: &Scope<'_>, word: &mut Word) -> bool {
        self.advance(scope, word)
    }

    /// The same, unless the word is one that `field` must leave alone.
    #[inline(always)]
    pub(super) fn next_value(
        &mut self,
        line: &Line<'_>,
        field: Field<'_>,
        word: &mut Word,
    ) -> bool {
        self.advance(line.scope, word) && self.keep_value(line, field, word)
    }

    /// Says whether the word in hand is a value for `field`, and else puts it back.
    #[inline(always)]
    pub(super) fn keep_value(
        &mut self,
        line: &Line<'_>,
        field: Field<'_>,
        word: &mut Word,
    ) -> bool {
        let is_value = line.options.is_value_for(field, &word.bytes);
        if !is_value {
            self.words.put_back(word);
        } else if line.options.may_be_option(&word.bytes) {
            self.watch(line.scope, word);
        }
        is_value
    }

    /// For a word that is taken as a value, and may have been meant as another command's secret option.
    #[inline]
    pub(super) fn watch(&mut self, scope: &Scope<'_>, word: &Word) {
        self.parts.subcommands.get().inspect(|part| (part.watch)(&mut self.report, scope, word));
    }

    /// Puts a word in the `unknown` list, if there is one.
    #[inline]
    pub(super) fn keep_unknown(&mut self, line: &mut Line<'_>, word: &mut Word) -> Option<Flow> {
        (self.parts.strays.get()?.to_list)(self, line, word)
    }

    /// Runs `step`, and if `is_doubtful` reports nothing of it: that may only follow from a mistake.
    #[inline(always)]
    pub(super) fn muted_if(&mut self, is_doubtful: bool, step: impl FnOnce(&mut Self)) {
        let hearing = self.report.mute_if(is_doubtful);
        step(self);
        self.report.hearing = hearing;
    }
}
