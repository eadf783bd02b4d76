//! One command of a program.

use std::ffi::OsString;
use std::fmt::{self, Display};

use super::{Arg, cycle};
use crate::bind::{Root, Scope};
use crate::help::label::{Path, name_of};
use crate::help::row::{self, Length, Notes};
use crate::help::{order, subcommands, usage};
use crate::layout::prose;
use crate::os;
use crate::parse::{self, Parse, print};
use crate::report::Error;
use crate::report::declaration::Complaint;
use crate::styled::Styled;
use crate::table::{CommandFlags, FieldFlags, Tag, as_str, intern};
use crate::value::Origin;

/// A view of one command: its texts, options, positionals and subcommands.
///
/// It is a few words wide, and holds no tree: each call reads the declaration again.
#[derive(Clone, Copy)]
pub struct Command {
    root: Root,
    /// The program's name, then the name of each subcommand, with a NUL between them.
    trail: &'static str,
    /// It was handed to a `help_with` function, which may build on the usual page.
    pub(super) wants_usual_page: bool,
}

impl Command {
    /// The program itself, under the name that this process was run by unless it declares one.
    #[inline]
    pub(crate) fn program(root: Root) -> Self {
        let name = std::env::args_os().next().unwrap_or_default();
        look_at(root, name, "", &|_, scope| Self::of(scope))
    }

    #[inline]
    pub(crate) fn of(scope: &Scope<'_>) -> Self {
        let mut names: Vec<String> =
            scope.and_ancestors().map(|it| name_of(it).to_string()).collect();
        names.reverse();
        let root = scope.opening().program.root;
        Self { root, trail: intern(names.join("\0")), wants_usual_page: false }
    }

    #[inline]
    pub(crate) fn look<T>(&self, at: &dyn Fn(&mut Parse<'_>, &Scope<'_>) -> T) -> T {
        let (program, subcommands) = self.trail.split_once('\0').unwrap_or((self.trail, ""));
        look_at(self.root, program.into(), subcommands, at)
    }

    #[inline]
    fn text(&self, tag: Tag) -> Option<String> {
        Some(prose::plain(self.marked(tag))).filter(|text| !text.is_empty())
    }

    /// A text with its styles, and the marks of its inline code.
    #[inline]
    pub(crate) fn marked(&self, tag: Tag) -> &'static str {
        self.look(&|_, scope| scope.text(tag))
    }

    /// Its own name: `add`.
    pub fn name(&self) -> &'static str {
        self.trail.rsplit('\0').next().unwrap_or(self.trail)
    }

    /// The words that reach it: `git remote add`.
    #[inline]
    pub fn path(&self) -> String {
        self.look(&|_, scope| Path(scope).to_string())
    }

    /// All the names that its parent's page lists it by. The first is its [`name`](Self::name).
    #[inline]
    pub fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        [self.name()].into_iter().chain(self.look(&|_, scope| subcommands::names(scope)).skip(1))
    }

    /// Its further names, which help does not show.
    #[inline]
    pub fn aliases(&self) -> impl Iterator<Item = &'static str> + use<> {
        let heads = self.look(&|_, scope| [scope.opening().variant.record, scope.first.head]);
        heads.into_iter().flat_map(|head| head.all(Tag::Alias)).map(as_str)
    }

    /// Its text as `-h` shows it, which is usually the first paragraph of its doc comment.
    #[inline]
    pub fn summary(&self) -> String {
        prose::plain(self.marked_summary())
    }

    #[inline]
    pub(crate) fn marked_summary(&self) -> &'static str {
        self.look(&|_, scope| row::text(&scope.head(Tag::Doc), Length::Short))
    }

    /// Its whole doc comment without rustdoc's markup. A paragraph is one line, and code is indented.
    #[inline]
    pub fn doc(&self) -> String {
        self.text(Tag::Doc).unwrap_or_default()
    }

    /// Its usage line, without `Usage:`.
    #[inline]
    pub fn usage(&self) -> String {
        self.styled_usage().plain()
    }

    #[inline]
    pub(crate) fn styled_usage(&self) -> Styled {
        self.look(&|parse, scope| {
            let mut line = Styled::default();
            usage::write(&parse.features.report.help, scope, "\n", &mut line);
            line
        })
    }

    /// The text that starts its page.
    #[inline]
    pub fn prolog(&self) -> Option<String> {
        self.text(Tag::Prolog)
    }

    /// The text that ends its `--help` page, if that has one of its own.
    #[inline]
    pub fn long_epilog(&self) -> Option<String> {
        self.text(Tag::LongEpilog)
    }

    /// The text that ends its page.
    #[inline]
    pub fn epilog(&self) -> Option<String> {
        self.text(Tag::Epilog)
    }

    /// Its version, or that of the nearest command above it.
    #[inline]
    pub fn version(&self) -> Option<String> {
        self.look(&|_, scope| Some(print::version(scope, Length::Short)?.1.to_owned()))
    }

    /// The same, as `--version` gives it: the `long_version`, if there is one.
    #[inline]
    pub fn long_version(&self) -> Option<String> {
        self.look(&|_, scope| Some(print::version(scope, Length::Long)?.1.to_owned()))
    }

    /// The section of its parent's page that lists it: `Commands`, unless it declares another.
    #[inline]
    pub fn heading(&self) -> String {
        self.look(&|_, scope| subcommands::heading(scope).to_owned())
    }

    /// Whether its parent's page leaves it out.
    #[inline]
    pub fn is_hidden(&self) -> bool {
        self.look(&|_, scope| {
            let menu = scope.opening().menu;
            scope.flags.has(CommandFlags::HIDDEN)
                || menu.is_some_and(|menu| menu.field.has(FieldFlags::HIDDEN))
        })
    }

    /// What its parent's page says in brackets after its summary: `[default]`, `[deprecated]`.
    #[inline]
    pub fn notes(&self) -> String {
        self.look(&|_, scope| {
            let mut text = Styled::default();
            subcommands::add_notes(scope, &mut Notes::new(&mut text));
            text.plain()
        })
    }

    /// If it is deprecated, the advice that goes with that, which may be empty.
    #[inline]
    pub fn deprecation(&self) -> Option<String> {
        let is_deprecated = self.look(&|_, scope| scope.flags.has(CommandFlags::DEPRECATED));
        is_deprecated.then(|| self.text(Tag::Deprecated).unwrap_or_default())
    }

    /// Whether it is chosen when its parent is given no subcommand.
    #[inline]
    pub fn is_fallback(&self) -> bool {
        self.look(&|_, scope| scope.opening().variant.record.flags.has(CommandFlags::FALLBACK))
    }

    /// The command that it is a subcommand of.
    pub fn parent(&self) -> Option<Self> {
        self.trail.rsplit_once('\0').map(|(trail, _)| Self {
            trail,
            wants_usual_page: false,
            ..*self
        })
    }

    /// In a declaration that holds itself, the command above whose subcommands these are again.
    ///
    /// A walk over [`subcommands`](Self::subcommands) ends if it goes no deeper where this is `Some`.
    #[inline]
    pub fn repeats(&self) -> Option<Self> {
        self.look(&|_, scope| cycle::start(scope).map(Self::of))
    }

    /// Its positionals in order, hidden ones too.
    #[inline]
    pub fn positionals(&self) -> impl Iterator<Item = Arg> + use<> {
        self.args().into_iter().filter(Arg::is_positional)
    }

    /// Every option that can be typed here, hidden ones too: its own, inherited globals, `--help`.
    #[inline]
    pub fn options(&self) -> impl Iterator<Item = Arg> + use<> {
        self.args().into_iter().filter(|arg| !arg.is_positional())
    }

    #[inline]
    fn args(&self) -> Vec<Arg> {
        self.look(&|parse, scope| {
            let parts = &parse.features.report.help;
            order::fields(parts, scope).into_iter().map(|it| Arg::new(parts, scope, it)).collect()
        })
    }

    /// Its subcommands in order, hidden ones too. The built-in `help` is not among them.
    #[inline]
    pub fn subcommands(&self) -> impl Iterator<Item = Self> + use<> {
        let found = self.look(&|parse, scope| {
            let (parts, mut found) = (&parse.features.report.help, Vec::new());
            if let Some(menu) = scope.menu() {
                order::each_subcommand(parts, &menu, &mut |scope| found.push(Self::of(scope)));
            }
            found
        });
        found.into_iter()
    }

    /// The section of its page that lists the built-in `help` subcommand, if one does.
    #[inline]
    pub(crate) fn heading_of_help(&self) -> Option<String> {
        self.look(&|_, scope| {
            let menu = scope.shown_menu().filter(|menu| menu.has_help())?;
            Some(subcommands::usual_heading(&menu).to_owned())
        })
    }

    /// The subcommand with this name or alias. Its pages carry the full path.
    #[inline]
    pub fn subcommand(&self, name: &str) -> Option<Self> {
        self.look(&|_, scope| {
            let mut found = None;
            scope.visit(name.as_bytes(), &mut |scope| found = Some(Self::of(scope)));
            found
        })
    }

    /// The program's own complaint, of kind [`ErrorKind::Custom`](crate::ErrorKind::Custom), dressed as any other error.
    pub fn error(&self, message: impl Display) -> Error {
        let complaint = Complaint(message.to_string());
        self.look(&|parse, scope| {
            parse.report().add(scope, &Origin::NOWHERE, &complaint);
            parse.take_error()
        })
    }
}

impl fmt::Debug for Command {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Command").field(&self.path()).finish()
    }
}

/// Opens each command down to the one that `subcommands` names, with no line to read.
#[inline]
fn look_at<T>(
    root: Root,
    program: OsString,
    subcommands: &str,
    at: &dyn Fn(&mut Parse<'_>, &Scope<'_>) -> T,
) -> T {
    #[inline]
    fn descend(scope: &Scope<'_>, names: &str, then: &mut dyn FnMut(&Scope<'_>)) {
        match names.split_once('\0').unwrap_or((names, "")) {
            ("", _) => then(scope),
            (name, rest) => {
                scope.visit(name.as_bytes(), &mut |scope| descend(scope, rest, then));
            }
        }
    }

    let mut result = None;
    parse::look(root, &os::into_bytes(program), &mut |parse, scope| {
        descend(scope, subcommands, &mut |scope| result = Some(at(parse, scope)));
    });
    result.expect("a trail is made of the names that the declaration gave")
}
