//! One parse, and the parts of every stage that its declaration has switched on.

use std::cell::Cell;
use std::mem::ManuallyDrop;

use crate::assign::{self, Line, Reader, Stop};
use crate::bind::{self, Field, Link, Match, Menu, Part, Program, Scope, Variant};
use crate::layer::{self, Due, Files, Sources};
use crate::os::Environment;
use crate::report::{self, Error, Purpose, Report};
use crate::value::Word;
use crate::words::{Supply, Words};
use crate::{check, value};

#[derive(Default)]
pub(crate) struct Features {
    pub bind: bind::Parts,
    pub assign: assign::Parts,
    pub layer: layer::Parts,
    pub check: check::Parts,
    pub report: report::Parts,
    pub subcommands: Part<&'static Subcommands>,
    /// Enters the subcommand that the program's name chooses, and says whether to read on.
    pub applet: Part<fn(&mut Parse<'_>, &mut Line<'_>) -> bool>,
    pub completions: Part<&'static Completions>,
    pub opening: Part<fn(&mut Parse<'_>, &Scope<'_>)>,
    pub print: Part<fn(&mut Report<'_>, &Scope<'_>, Match<'_>)>,
    /// The page that a command draws for itself, if it does.
    pub own_help: Part<fn(&mut Report<'_>, &Scope<'_>) -> bool>,
    pub print_warnings: Part<fn(&mut Report<'_>)>,
    /// Is set when a command's `validate` has failed, to report that.
    pub rejection: Part<fn(&mut Parse<'_>, &Program<'_>, Option<(&Menu<'_>, Variant)>)>,
    /// What it said. The command is closed by then, so it waits here.
    pub complaint: Cell<ManuallyDrop<String>>,
    pub skips_validation: Cell<bool>,
    /// Drops a parse. Every feature switches it on: without any, a parse keeps nothing on the heap
    /// but what its error takes.
    pub free: Part<fn(Parse<'_>)>,
}

impl Link<'_> {
    /// It is there for every link that the engine makes.
    #[inline(never)]
    pub(crate) fn features(&self) -> Option<&Features> {
        let features: &Features = self.opening.program.features.downcast_ref()?;
        features.free.set(Some(|parse| drop(parse)));
        Some(features)
    }
}

pub(crate) struct Subcommands {
    /// Readies a command for its first word, and says whether to read on.
    pub begin: fn(&mut Parse<'_>, &mut Line<'_>) -> bool,
    /// Enters a subcommand, or shows help, which may be that of one. Says whether to read on.
    pub follow: fn(&mut Parse<'_>, &mut Line<'_>, Stop) -> bool,
    /// When a command has all of its words: enters the fallback, or misses the subcommand.
    pub finish: fn(&mut Parse<'_>, &mut Line<'_>),
}

pub(crate) struct Completions {
    /// Answers a script that asks what Tab should offer, and says whether one does.
    pub answer_script: fn(&mut Parse<'_>, &Scope<'_>) -> bool,
    /// The words before the cursor have run out.
    pub offer: fn(&mut Parse<'_>, &Line<'_>),
    /// The same is about to happen among the words of the `help` subcommand.
    pub offer_topics: fn(&mut Parse<'_>, &Scope<'_>),
    /// A subcommand has ended before the cursor.
    pub leave: fn(&Scope<'_>),
    /// `--completions SHELL`.
    pub print_script: fn(&mut Report<'_>, &Scope<'_>, Field<'_>, &Word),
}

pub(crate) struct Parse<'p> {
    pub reader: Reader<'p>,
    pub features: &'p Features,
    files: Files,
    dues: Vec<Due>,
    /// The word that Tab was pressed in, up to the cursor.
    pub at_cursor: &'p [u8],
}

impl<'p> Parse<'p> {
    /// `supply` has the words after the program's name.
    pub fn new(
        features: &'p Features,
        supply: &'p mut dyn Supply,
        environment: Environment<'p>,
        purpose: Purpose,
    ) -> Self {
        let (words, report) = (Words::new(supply), Report::new(&features.report, purpose));
        let reader =
            Reader { words, report, parts: &features.assign, environment, waiting: Vec::new() };
        Self { reader, features, files: Files::default(), dues: Vec::new(), at_cursor: &[] }
    }

    pub fn report(&mut self) -> &mut Report<'p> {
        &mut self.reader.report
    }

    pub fn sources(&mut self) -> Sources<'_, 'p> {
        let Reader { report, environment, words, .. } = &mut self.reader;
        let (parts, files) = (&self.features.layer, &mut self.files);
        Sources {
            parts,
            report,
            environment: *environment,
            tally: &mut words.tally,
            files,
            dues: &mut self.dues,
        }
    }

    /// The completions, if a script is asking.
    pub fn completing(&self) -> Option<&'static Completions> {
        self.features.completions.get().filter(|_| self.reader.report.purpose == Purpose::Complete)
    }

    #[cold]
    #[inline]
    pub fn take_error(&mut self) -> Error {
        let Reader { report, environment, words, .. } = &mut self.reader;
        words.close(report.problems_mut());
        let columns = cfg!(feature = "wrap").then(|| environment.get("COLUMNS")).flatten();
        report.take_error(columns.and_then(|digits| value::integer::count(&digits)))
    }
}
