//! A whole parse, and a look at a program with no line to read.

use std::ffi::OsString;

use super::command;
use super::state::{Features, Parse};
use crate::bind::{Link, Program, Root, Scope};
use crate::os::Environment;
use crate::report::{Error, Purpose};
use crate::value::Origin;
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
    Program { word, root, features, flatten: None.into(), marks: None.into() }
}

/// `glue` runs that of the program's type, keeps its value, and says whether there is one. If not, this
/// gives the reason.
#[inline(never)]
pub(crate) fn run(
    start: Start<'_>,
    ending: Ending,
    glue: &mut dyn FnMut(&Link<'_>) -> bool,
) -> Option<Error> {
    let (features, mut name, mut is_built) = (Features::default(), Vec::new(), false);
    features.skips_validation.set(start.purpose == Purpose::Probe);
    start.words.advance(&mut name);
    let program = program(&name, start.root, &features);
    let parse = &mut Parse::new(&features, start.words, start.environment, start.purpose);
    program.open(&mut |link| is_built = glue(link), &mut |scope| {
        let is_asked =
            features.completions.get().is_some_and(|it| (it.answer_script)(parse, scope));
        !is_asked && command::read(parse, scope)
    });
    if let Some(complaint) = features.complaint.take() {
        program.look(&mut |scope| parse.report().add(scope, &Origin::NOWHERE, &*complaint));
    }
    if !is_built {
        return Some(parse.take_error());
    }
    if let (Ending::WithWarnings, Some(print)) = (ending, features.print_warnings.get()) {
        print(parse.report());
    }
    None
}

/// Lends the program's own command, with a parse that has no words.
pub(crate) fn look(root: Root, name: &[u8], then: &mut dyn FnMut(&mut Parse<'_>, &Scope<'_>)) {
    let (features, mut no_words) = (Features::default(), std::iter::empty::<OsString>());
    let parse = &mut Parse::new(&features, &mut no_words, Environment::Process, Purpose::Parse);
    program(name, root, &features).look(&mut |scope| then(parse, scope));
}
