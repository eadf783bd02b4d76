//! The calls that a program makes.

use std::ffi::{OsStr, OsString};
use std::fmt;
use std::marker::PhantomData;
use std::mem::ManuallyDrop;

use crate::bind::store::{Flattened, Read};
use crate::bind::{Link, Member, Slot};
use crate::os::{Environment, Variables};
use crate::parse::{self, Ending, Glue, Methods, Over, Start, Under};
use crate::report::{Error, Purpose};
use crate::table::Table;
use crate::view::{Command, verify};
use crate::words::Supply;

/// A command line, declared as a struct, or as an enum of subcommands. Derive it.
///
/// Wherever `words` are taken, the first is the program's name.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a command",
    label = "not a declaration",
    note = "add `#[derive(argkit::Args)]` to it; a variant that holds plain values needs named fields"
)]
pub trait Args: Sized {
    /// Reads the process's own line.
    ///
    /// Help and the version go to stdout, and end the process with status 0. A wrong line is
    /// reported on stderr, and ends it with status 2.
    fn parse() -> Self {
        Self::parse_from(std::env::args_os())
    }

    /// As [`parse`](Self::parse), with these words.
    fn parse_from(words: impl IntoIterator<Item: Into<OsString>>) -> Self {
        read_or_exit(&mut words.into_iter(), Environment::Process)
    }

    /// Reads the process's own line, and never prints or exits.
    ///
    /// # Errors
    ///
    /// When the line is wrong, or asks for help or the version.
    fn try_parse() -> Result<Self, Error> {
        Self::try_parse_from(std::env::args_os())
    }

    /// As [`try_parse`](Self::try_parse), with these words.
    ///
    /// # Errors
    ///
    /// When the line is wrong, or asks for help or the version.
    fn try_parse_from(words: impl IntoIterator<Item: Into<OsString>>) -> Result<Self, Error> {
        try_read(&mut words.into_iter(), Environment::Process)
    }

    /// As [`parse`](Self::parse), for a struct with `#[command(defaults)]`: each field that no
    /// source gives comes from `base`, which may have been read from a file of any format.
    fn parse_over(base: Self) -> Self
    where
        Self: Defaults,
    {
        Self::parser().parse_over(base)
    }

    /// As [`parse_over`](Self::parse_over), with these words, and never prints or exits.
    ///
    /// # Errors
    ///
    /// When the line is wrong, or asks for help or the version.
    fn try_parse_over(
        base: Self,
        words: impl IntoIterator<Item: Into<OsString>>,
    ) -> Result<Self, Error>
    where
        Self: Defaults,
    {
        Self::parser().try_parse_over(base, words)
    }

    /// A parser that can be given its own environment.
    fn parser() -> Parser<Self> {
        Parser { variables: None, command: PhantomData }
    }

    /// A view of the declaration, which gives help, man pages and completion scripts.
    fn command() -> Command {
        Command::program(root::<Self>)
    }

    /// For a test: checks what the compiler cannot, such as a text default of a custom type.
    ///
    /// # Errors
    ///
    /// With a problem for each fault, in any subcommand.
    fn verify() -> Result<(), Error> {
        verify::verify(Self::command())
    }

    #[doc(hidden)]
    const __TABLE: Table;

    #[doc(hidden)]
    const __READ: Read<Self>;

    /// Reads the variant that `link` names, if this is an enum.
    #[doc(hidden)]
    const __READ_VARIANT: Read<Self> = |_| None;
}

/// A struct with `#[command(defaults)]`, which can [lie over a base](Args::parse_over). The derive
/// implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot lie over a base",
    label = "not a struct with `defaults`",
    note = "add `#[command(defaults)]` to the struct, and implement `Default` for it"
)]
pub trait Defaults: Args {
    #[doc(hidden)]
    fn __member(&self, path: &[usize]) -> Member;

    #[doc(hidden)]
    fn __merge(&mut self, base: &mut Self, under: &mut Under<'_>);

    #[doc(hidden)]
    fn __validate(&self, link: &Link<'_>) -> Option<()>;
}

impl<T: Args> Args for Box<T> {
    const __TABLE: Table = T::__TABLE;
    const __READ: Read<Self> = |link| T::__READ(link).map(Box::new);
    const __READ_VARIANT: Read<Self> = |link| T::__READ_VARIANT(link).map(Box::new);
}

/// What can be flattened.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be flattened",
    label = "not a declaration",
    note = "add `#[derive(argkit::Args)]` to the struct, or `#[derive(argkit::OneOf)]` to the enum"
)]
#[doc(hidden)]
pub trait Group: Sized {
    const TABLE: Table;
    const READ: Read<Self>;

    fn slot() -> Slot<Flattened<Self>> {
        Flattened::slot(Self::READ)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Args> Group for T {
    const TABLE: Table = T::__TABLE;
    const READ: Read<Self> = T::__READ;
}

/// An enum of options that exclude each other. Derive it, and `flatten` it into a command.
///
/// As a plain field one of its options is required; in an `Option`, none may be given.
pub trait OneOf: Group {}

/// The parse calls of [`Args`], with settings. [`Args::parser`] makes one.
#[must_use]
pub struct Parser<T> {
    variables: Option<Vec<(OsString, OsString)>>,
    command: PhantomData<fn() -> T>,
}

impl<T: Args> Parser<T> {
    /// Uses these names and values in place of the process's environment. A second call adds to them.
    ///
    /// A pair is a tuple of strings or paths, or a reference to one.
    pub fn env(mut self, pairs: impl IntoIterator<Item: Pair>) -> Self {
        let pairs = pairs.into_iter().map(Pair::into_owned);
        self.variables.get_or_insert_default().extend(pairs);
        self
    }

    /// See [`Args::parse`].
    pub fn parse(&self) -> T {
        self.parse_from(std::env::args_os())
    }

    /// See [`Args::parse_from`].
    pub fn parse_from(&self, words: impl IntoIterator<Item: Into<OsString>>) -> T {
        read_or_exit(&mut words.into_iter(), self.environment())
    }

    /// See [`Args::try_parse`].
    ///
    /// # Errors
    ///
    /// When the line is wrong, or asks for help or the version.
    pub fn try_parse(&self) -> Result<T, Error> {
        self.try_parse_from(std::env::args_os())
    }

    /// See [`Args::try_parse_from`].
    ///
    /// # Errors
    ///
    /// When the line is wrong, or asks for help or the version.
    pub fn try_parse_from(
        &self,
        words: impl IntoIterator<Item: Into<OsString>>,
    ) -> Result<T, Error> {
        try_read(&mut words.into_iter(), self.environment())
    }
}

/// A variable's name and value. No other crate can name this trait.
pub trait Pair {
    fn into_owned(self) -> (OsString, OsString);
}

impl<K: Into<OsString>, V: Into<OsString>> Pair for (K, V) {
    fn into_owned(self) -> (OsString, OsString) {
        (self.0.into(), self.1.into())
    }
}

impl<K: AsRef<OsStr>, V: AsRef<OsStr>> Pair for &(K, V) {
    fn into_owned(self) -> (OsString, OsString) {
        (self.0.as_ref().into(), self.1.as_ref().into())
    }
}

impl<T: Defaults> Parser<T> {
    /// As [`Args::parse_over`].
    pub fn parse_over(&self, base: T) -> T {
        let words = &mut std::env::args_os();
        self.read_over(base, words, Ending::WithWarnings).unwrap_or_else(|error| exit(error))
    }

    /// As [`Args::try_parse_over`].
    ///
    /// # Errors
    ///
    /// When the line is wrong, or asks for help or the version.
    pub fn try_parse_over(
        &self,
        base: T,
        words: impl IntoIterator<Item: Into<OsString>>,
    ) -> Result<T, Error> {
        self.read_over(base, &mut words.into_iter(), Ending::Silent)
    }

    fn read_over(&self, base: T, words: &mut dyn Supply, ending: Ending) -> Result<T, Error> {
        let (environment, purpose) = (self.environment(), Purpose::Parse);
        let (read, member, merge, validate) = (T::__READ, T::__member, T::__merge, T::__validate);
        let mut over = Over::new(base, Methods { read, member, merge, validate });
        let error =
            parse::run(Start { words, environment, purpose, root: root::<T> }, ending, &mut over);
        outcome(ManuallyDrop::new(over.value), error)
    }
}

impl<T> Parser<T> {
    fn environment(&self) -> Environment<'_> {
        self.variables.as_ref().map_or(Environment::Process, |pairs| Environment::Given(pairs))
    }
}

impl Variables for Vec<(OsString, OsString)> {
    /// The last of a name counts, and Windows does not mind its case.
    fn get(&self, name: &str) -> Option<Vec<u8>> {
        let is_it = |key: &OsString| key == name || cfg!(windows) && key.eq_ignore_ascii_case(name);
        self.iter().rfind(|pair| is_it(&pair.0)).map(|pair| crate::os::into_bytes(pair.1.clone()))
    }
}

impl<T> Clone for Parser<T> {
    fn clone(&self) -> Self {
        Self { variables: self.variables.clone(), command: PhantomData }
    }
}

/// The variables are left out, as one may be a secret.
impl<T> fmt::Debug for Parser<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Parser").finish_non_exhaustive()
    }
}

/// One copy of it serves both a parse and a look.
#[inline(never)]
fn glue<T: Args>(link: &Link<'_>) -> Option<T> {
    T::__READ(link)
}

fn root<T: Args>(link: &Link<'_>) {
    // Only a look comes this way, and that builds no value. To drop one would link code to do so.
    std::mem::forget(glue::<T>(link));
}

/// With no drop, for which its vtable would need a relocation.
impl<T: Args> Glue for ManuallyDrop<Option<T>> {
    fn run(&mut self, link: &Link<'_>) -> bool {
        *self = Self::new(glue(link));
        self.is_some()
    }
}

pub(crate) fn read<T: Args>(
    words: &mut dyn Supply,
    environment: Environment<'_>,
    purpose: Purpose,
    ending: Ending,
) -> Result<T, Error> {
    let mut value = ManuallyDrop::new(None::<T>);
    let error =
        parse::run(Start { words, environment, purpose, root: root::<T> }, ending, &mut value);
    outcome(value, error)
}

/// Where there is an error there is no value, and so no need of code to drop one.
fn outcome<T>(value: ManuallyDrop<Option<T>>, error: Option<Error>) -> Result<T, Error> {
    match error {
        Some(error) => Err(error),
        None => {
            Ok(ManuallyDrop::into_inner(value).expect("the glue has said that there is a value"))
        }
    }
}

fn try_read<T: Args>(words: &mut dyn Supply, environment: Environment<'_>) -> Result<T, Error> {
    read(words, environment, Purpose::Parse, Ending::Silent)
}

fn read_or_exit<T: Args>(words: &mut dyn Supply, environment: Environment<'_>) -> T {
    read(words, environment, Purpose::Parse, Ending::WithWarnings)
        .unwrap_or_else(|error| exit(error))
}

#[inline]
fn exit(error: Error) -> ! {
    ManuallyDrop::new(error).write_and_exit()
}
