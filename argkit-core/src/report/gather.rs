//! The problems of one parse, or the page that ended it.

use std::ops::Range;

use super::output::{Flow, Look, Output};
use super::problem::{Fact, Problem};
use super::quote::{Quote, Role};
use super::why::{Choices, Explain};
use super::{Error, ErrorKind};
use crate::bind::{Field, Part, Scope};
use crate::help::{self, page, usage};
use crate::layout::mark::{END, LITERAL, PLAIN};
use crate::layout::prose;
use crate::styled::Styled;
use crate::value::{Origin, Word};

/// What each feature adds to a report.
#[derive(Default)]
pub(crate) struct Parts {
    pub help: help::Parts,
    pub look: Part<fn(&Scope<'_>, &mut Look)>,
    pub choices: Part<&'static Choices>,
    pub items: Part<Explain>,
    /// Says where a value came from, if that may be elsewhere than the line.
    pub blame: Part<fn(&mut Problem, &Origin<'_>)>,
    pub variable_tip: Part<fn(Field<'_>, &mut Styled)>,
    pub secrets: Part<&'static Secrets>,
    pub subcommands: Part<&'static Subcommands>,
    /// Writes the footer for a problem, if that may be another command's.
    pub footer: Part<fn(&mut Report<'_>, &Scope<'_>)>,
}

pub(crate) struct Secrets {
    /// Notes what a word means for the places at which a secret may stand.
    pub watch: fn(&Scope<'_>, &Word, &mut Suspects),
    /// How much of a word may be shown, as far as the secrets of one command go.
    pub safe_length: fn(&Scope<'_>, &[u8], usize, Role, &mut Suspects) -> usize,
}

/// The places on the line at which a slip may have left a secret.
#[derive(Default)]
pub(crate) struct Suspects {
    /// After a secret option, or what looks like one.
    pub(super) after_secret: Range<usize>,
    /// After the first value that starts with `/` or `+`, as another command's option may.
    pub(super) after_mark: Range<usize>,
}

pub(crate) struct Subcommands {
    /// How much of a word may be shown, as far as the secrets of every command go.
    pub safe_length: fn(&mut Report<'_>, &Scope<'_>, &[u8], usize, Role) -> usize,
    /// Writes where an unknown option belongs, if that is with another command. It is given the
    /// place of the problem, and the distance to the nearest option here.
    pub advise_on_option: fn(&mut Report<'_>, &Scope<'_>, usize, usize, &Unknown<'_>),
}

/// What the line holds, where an option was looked for.
pub(crate) struct Unknown<'a> {
    pub index: usize,
    pub name: &'a [u8],
    /// The rest of the word. It may be a secret, so it is never part of the message.
    pub attached: &'a [u8],
    /// The letter of its cluster that is no option. It starts at 0 if the word is no cluster.
    pub letter: Range<usize>,
    /// The declared name that it is, but for its dashes.
    pub meant: Option<&'a [u8]>,
    /// Its first dash that is not a plain one. Empty if it has none.
    pub pasted: &'a [u8],
    pub next: Option<&'a [u8]>,
    /// A positional would take it after `--`.
    pub has_place: bool,
}

/// Why a line is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    Parse,
    /// To learn what the defaults are. No `validate` of a command runs, and nothing is missed.
    Probe,
    /// To see what could come next. Nothing is converted or reported.
    Complete,
}

/// Which problems are news, and do not merely follow from an earlier one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Hearing {
    All,
    /// What seems to be missing may be in a file or in words that were not read.
    NoAbsences,
    Nothing,
}

pub(crate) struct Report<'p> {
    pub parts: &'p Parts,
    pub purpose: Purpose,
    pub hearing: Hearing,
    /// No more words are read, as a page is ready or as none of them could be judged.
    has_ended: bool,
    /// The first ones, in the order typed.
    pub(super) problems: Vec<Problem>,
    /// The usage that follows the problems, or the page that ended the run.
    pub(super) output: Output,
    pub(super) warnings: Styled,
    pub(super) suspects: Suspects,
}

impl<'p> Report<'p> {
    const LIMIT: usize = 20;

    pub fn new(parts: &'p Parts, purpose: Purpose) -> Self {
        let (problems, output, warnings, suspects) = Default::default();
        let hearing = if purpose == Purpose::Probe { Hearing::NoAbsences } else { Hearing::All };
        Self { parts, purpose, hearing, has_ended: false, problems, output, warnings, suspects }
    }

    /// Whether a value may still come of this.
    pub fn is_clean(&self) -> bool {
        self.problems.is_empty() && self.purpose != Purpose::Complete
    }

    pub fn has_ended(&self) -> bool {
        self.has_ended
    }

    /// Ends the run with the problems that it has.
    pub fn end(&mut self) {
        self.has_ended = true;
    }

    pub fn has(&self, kind: ErrorKind) -> bool {
        self.problems.iter().any(|problem| problem.0.kind == kind)
    }

    /// Stops reporting what is missing.
    pub fn lose_track(&mut self) {
        self.hearing = self.hearing.max(Hearing::NoAbsences);
    }

    /// Reports nothing more if `is_doubtful`, and gives the hearing to put back afterwards.
    #[inline]
    pub fn mute_if(&mut self, is_doubtful: bool) -> Hearing {
        let hearing = if is_doubtful { Hearing::Nothing } else { self.hearing };
        std::mem::replace(&mut self.hearing, hearing)
    }

    /// Where a problem with this word would stand, unless it would be dropped.
    #[inline(never)]
    pub(super) fn place_for(&self, index: Option<usize>) -> Option<usize> {
        let order = |index: Option<usize>| index.unwrap_or(usize::MAX);
        let place = self.problems.iter().take_while(|it| order(it.0.index) <= order(index)).count();
        let is_heard = self.hearing != Hearing::Nothing
            && !self.has_ended
            && self.purpose != Purpose::Complete;
        (place < Self::LIMIT && is_heard).then_some(place)
    }

    /// Has the secrets look at a word that was just read.
    pub fn watch(&mut self, scope: &Scope<'_>, word: &Word) {
        if let Some(secrets) = self.parts.secrets.get() {
            (secrets.watch)(scope, word, &mut self.suspects);
        }
    }

    /// Whether the word at `index` may be a secret that a slip parted from its option.
    pub fn follows_secret(&self, index: usize) -> bool {
        self.suspects.after_secret.contains(&index)
    }

    /// What may be shown of `text`, which is or is in the word at `index`.
    #[cold]
    #[inline(never)]
    pub fn quote<'w>(
        &mut self,
        scope: &Scope<'_>,
        text: &'w [u8],
        index: usize,
        role: Role,
    ) -> Quote<'w> {
        let (secrets, subcommands) = (self.parts.secrets.get(), self.parts.subcommands.get());
        let length = match (secrets, subcommands) {
            (_, Some(subcommands)) => (subcommands.safe_length)(self, scope, text, index, role),
            (Some(secrets), _) => {
                (secrets.safe_length)(scope, text, index, role, &mut self.suspects)
            }
            _ => usize::MAX,
        };
        Quote::start_of(text, length)
    }

    /// Adds a problem with the word at `index`.
    #[cold]
    pub fn add_at(&mut self, scope: &Scope<'_>, index: usize, fact: &dyn Fact) {
        self.add(scope, &Origin::line(index), fact);
    }

    /// Adds a problem with what came from `origin`.
    #[cold]
    #[inline(never)]
    pub fn add(&mut self, scope: &Scope<'_>, origin: &Origin<'_>, fact: &dyn Fact) {
        let index = origin.start_on_line();
        let Some(place) = self.place_for(index) else { return };
        let mut problem = Problem::of(index, fact);
        self.parts.blame.get().inspect(|blame| blame(&mut problem, origin));
        let is_absence =
            matches!(problem.0.kind, ErrorKind::MissingRequired | ErrorKind::MissingSubcommand);
        if is_absence && self.hearing == Hearing::NoAbsences {
            return;
        }
        if self.problems.is_empty() {
            match self.parts.footer.get() {
                Some(write) => write(self, scope),
                None => self.write_footer(scope),
            }
        }
        self.problems.truncate(Self::LIMIT - 1);
        // `Vec::insert` would bring a panic of its own into every program.
        for later in self.problems.iter_mut().skip(place) {
            std::mem::swap(later, &mut problem);
        }
        self.problems.extend(Some(problem));
    }

    /// Gives what is printed the colours and the width of this command.
    #[inline]
    pub fn dress_as(&mut self, scope: &Scope<'_>) {
        if let Some(set) = self.parts.look.get() {
            set(scope, &mut self.output.look);
        }
    }

    pub(super) fn write_footer(&mut self, scope: &Scope<'_>) {
        self.dress_as(scope);
        let out = &mut self.output.text;
        usage::paragraph(&self.parts.help, scope, out);
        if let Some(name) = page::name_of_help(scope) {
            write!(out, "For more information, try '{LITERAL}{name}{PLAIN}'.{END}");
        }
    }

    /// Ends the run, whatever was wrong before, and gives the place for the text to print.
    #[cold]
    #[inline(never)]
    pub fn end_with(&mut self, kind: ErrorKind, flow: Flow) -> &mut Styled {
        self.problems.clear();
        let sentence = if kind.is_failure() {
            "the line gives no value"
        } else {
            "the line asked for this text"
        };
        self.problems.extend(Some(Problem::new(kind, None, format_args!("{sentence}"))));
        (self.output.flow, self.has_ended) = (flow, true);
        self.output.text.0.clear();
        &mut self.output.text
    }

    /// Ends the run with the program's own text, as whole lines.
    pub fn end_with_text(&mut self, kind: ErrorKind, text: &str) {
        let out = self.end_with(kind, Flow::Verbatim);
        out.add(text);
        out.add(if text.is_empty() || text.ends_with('\n') { "" } else { "\n" });
    }

    /// Ends the run with a page of the program's own, which keeps its styles where there is colour.
    #[inline]
    pub fn end_with_page(&mut self, page: &str) {
        self.end_with_text(ErrorKind::Help, &prose::with_styles(page));
        self.output.unstyle = Some(|page, out| out.write_str(&prose::plain(page)));
    }

    /// Makes the page that has ended the run the answer to a mistake.
    #[inline]
    pub fn blame_page_on(&mut self, fact: &dyn Fact) {
        self.problems.clear();
        self.problems.push(Problem::of(None, fact));
    }

    pub fn problems_mut(&mut self) -> &mut [Problem] {
        &mut self.problems
    }

    pub fn take_output(&mut self) -> Output {
        std::mem::take(&mut self.output)
    }

    /// An error has a problem, even if no stage gave one. `columns` is what the variable of that name says.
    #[cold]
    #[inline]
    pub fn take_error(&mut self, columns: Option<usize>) -> Error {
        if self.problems.is_empty() {
            self.end_with(ErrorKind::Custom, Flow::Message);
        }
        let (help, output) = (&self.parts.help, &mut self.output);
        (output.measure, output.tables) = (help.wide_text.get(), help.tables.get());
        output.columns = columns;
        Error::new(&mut self.problems, output)
    }
}
