//! A whole parse, and a look at a program with no line to read.

use std::ffi::OsString;
use std::mem::ManuallyDrop;

use super::command;
use super::state::{Features, Parse};
use crate::bind::{Link, Once, Opening, Program, Root, Scope};
use crate::os::Environment;
use crate::report::{Error, Purpose};
use crate::words::Supply;

/// What a parse starts from.
pub(crate) struct Start<'a> {
    /// The program's name comes first.
    pub words: &'a mut dyn Supply,
    pub environment: Environment<'a>,
    pub purpose: Purpose,
    pub root: Root,
}

/// What becomes of the warnings of a parse that succeeds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    Silent,
    WithWarnings,
}

fn program<'a>(word: &'a [u8], root: Root, features: &'a Features) -> Program<'a> {
    Program { word, root, features, parts: &features.bind, base: None }
}

/// The glue of the program's type, with a place for its value.
pub(crate) trait Glue {
    /// Says whether there is a value.
    fn run(&mut self, link: &Link<'_>) -> bool;
}

/// Gives the reason if there is no value.
#[inline(never)]
pub(crate) fn run(start: Start<'_>, ending: Ending, glue: &mut dyn Glue) -> Option<Error> {
    let (features, mut name) = (Features::default(), Vec::new());
    features.skips_validation.set(start.purpose == Purpose::Probe);
    start.words.advance(&mut name);
    let program = program(&name, start.root, &features);
    let mut parse =
        ManuallyDrop::new(Parse::new(&features, start.words, start.environment, start.purpose));
    let read = Once::new(|scope| {
        let is_asked =
            features.completions.get().is_some_and(|it| (it.answer_script)(&mut parse, scope));
        !is_asked && command::read(&mut parse, scope)
    });
    let mut error = ManuallyDrop::new(None);
    if !glue.run(&Opening::of_program(&program, &read).link()) {
        features.rejection.get().inspect(|report| report(&mut parse, &program, None));
        error = ManuallyDrop::new(Some(parse.take_error()));
    } else if let (Ending::WithWarnings, Some(print)) = (ending, features.print_warnings.get()) {
        print(parse.report());
    }
    if let Some(free) = features.free.get() {
        free(ManuallyDrop::into_inner(parse));
    }
    ManuallyDrop::into_inner(error)
}

/// Lends the program's own command, with a parse that has no words.
#[inline]
pub(crate) fn look(root: Root, name: &[u8], then: &mut dyn FnMut(&mut Parse<'_>, &Scope<'_>)) {
    let (features, mut no_words) = (Features::default(), std::iter::empty::<OsString>());
    let parse = &mut Parse::new(&features, &mut no_words, Environment::Process, Purpose::Parse);
    program(name, root, &features).look(&mut |scope| then(parse, scope));
}
