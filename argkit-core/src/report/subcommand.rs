//! A subcommand that is missing, unknown or out of place.

use super::gather::Subcommands;
use super::line::{Before, LineProblem};
use super::misspelling::Nearest;
use super::problem::{Details, Fact};
use super::quote::{Quote, Right, Role};
use super::{Barrier, ErrorKind, Report, misplaced, tip};
use crate::bind::{Field, Once, Reached, Scope, Variant};
use crate::help::label::{Label, Path, name_of};
use crate::help::subcommands;
use crate::layout::mark::{LITERAL, PLAIN, RIGHT};
use crate::styled::Styled;
use crate::table::{CommandFlags, Tag};
use crate::token::{dashes, form};
use crate::value::Word;

pub(crate) const PART: Subcommands =
    Subcommands { safe_length, advise_on_option: misplaced::advise };

#[derive(Debug, thiserror::Error)]
pub(crate) enum SubcommandProblem<'a> {
    /// `taken` is the name of one that a required positional took.
    #[error("'{LITERAL}{}{PLAIN}' needs a subcommand", Path(.scope))]
    Missing { scope: &'a Scope<'a>, taken: Option<(&'a str, Field<'a>)> },
    #[error("unknown subcommand {word}")]
    Unknown { scope: &'a Scope<'a>, word: Quote<'a>, before: Before<'a> },
    /// It names no subcommand of `scope`, and the fallback has no place for it.
    #[error("unexpected argument {word}")]
    Misspelt { scope: &'a Scope<'a>, word: Quote<'a>, barrier: Option<Barrier> },
    #[error("the subcommand {word} is ambiguous: it could be {}", either(.started))]
    Ambiguous { word: Quote<'a>, started: &'a [Variant] },
    #[error("unexpected argument {0}")]
    Escaped(Quote<'a>),
    #[error("the subcommand {word} follows words that are for '{}'", name_of(.fallback))]
    AfterFallback { fallback: &'a Scope<'a>, word: Quote<'a> },
    #[error("subcommands nest only {depth} deep, so {} cannot start", Quote::open(.name.as_bytes()))]
    TooDeep { depth: usize, name: &'a str },
}

fn either(variants: &[Variant]) -> Styled {
    let mut list = Styled::default();
    for variant in variants {
        list.separate(0, " or ");
        write!(list, "'{RIGHT}{}{PLAIN}'", variant.record.text(Tag::Name));
    }
    list
}

impl Fact for SubcommandProblem<'_> {
    #[inline]
    fn describe(&self, problem: &mut Details) {
        problem.kind = ErrorKind::UnexpectedPositional;
        match *self {
            Self::Missing { scope, taken } => {
                problem.kind = ErrorKind::MissingSubcommand;
                if let Some((name, positional)) = taken {
                    write!(
                        problem.tip,
                        "'{name}' was taken as {}, which goes before it",
                        Label(positional)
                    );
                }
                list_names(&names(scope), &mut problem.tip);
            }
            Self::Unknown { scope, word, before } => {
                let names = names(scope);
                suggest(scope, &word, &names, before.barrier, &mut problem.tip);
                if problem.tip.0.is_empty() {
                    LineProblem::UnexpectedWord { scope, word, before }.describe(problem);
                }
                problem.kind = ErrorKind::UnknownSubcommand;
                problem.set_value(&word);
                list_names(&names, &mut problem.tip);
            }
            Self::Misspelt { scope, word, barrier } => {
                problem.set_value(&word);
                suggest(scope, &word, &names(scope), barrier, &mut problem.tip);
                tip::explain_hiding(&word, &mut problem.tip);
            }
            Self::Ambiguous { word, .. } => {
                problem.kind = ErrorKind::UnknownSubcommand;
                problem.set_value(&word);
            }
            Self::Escaped(word) => {
                problem.set_value(&word);
                write!(
                    problem.tip,
                    "after -- no subcommand starts; leave that out before {}",
                    Right(&word.text())
                );
            }
            Self::AfterFallback { fallback, word } => {
                problem.set_value(&word);
                let (meant, named) = (word.text(), name_of(fallback));
                let (meant, named) = (Right(&meant), Right(&named));
                write!(
                    problem.tip,
                    "put {meant} before them; if it is a value, start with {named}"
                );
            }
            Self::TooDeep { .. } => {}
        }
    }
}

/// The names that help shows.
#[inline]
fn names(scope: &Scope<'_>) -> Vec<&'static str> {
    let mut names = Vec::new();
    if let Some(menu) = scope.menu() {
        menu.each_shown(&mut |it| names.extend(subcommands::names(it)));
    }
    names
}

fn list_names(names: &[&str], tip: &mut Styled) {
    if tip.0.is_empty() && names.len() <= 12 {
        for name in names {
            tip.add(if tip.0.is_empty() { "use one of: " } else { ", " });
            tip.add(name);
        }
    }
}

fn suggest(
    scope: &Scope<'_>,
    word: &Quote<'_>,
    names: &[&str],
    barrier: Option<Barrier>,
    tip: &mut Styled,
) {
    let mut nearest = Nearest::to(word.unshown());
    let name = names.iter().filter(|name| nearest.offer(name)).fold(None, |_, name| Some(name));
    let mut of_options = Nearest::to(dashes::stem(word.unshown()));
    match (tip::nearest_option(scope, &mut of_options), name) {
        (Some(option), _) if of_options.distance == 0 && nearest.distance > 2 => {
            tip::did_you_mean_option(&option, barrier, tip)
        }
        (_, Some(name)) => tip::did_you_mean(format_args!("{name}"), tip),
        _ => {}
    }
}

/// Whether a word is a likely misspelling of a subcommand.
#[inline(never)]
pub(crate) fn resembles_one(scope: &Scope<'_>, word: &[u8]) -> bool {
    let mut nearest = Nearest::to(word);
    names(scope).iter().any(|name| nearest.offer(name))
}

/// Run as an applet, a program has no usage but the applet's.
#[inline]
pub(crate) fn write_footer(report: &mut Report<'_>, scope: &Scope<'_>) {
    match scope.menu().and_then(|menu| Some((menu, menu.applet()?))) {
        Some((menu, applet)) => {
            let write = Once::new(|scope| {
                report.write_footer(scope);
                false
            });
            menu.open(applet, Reached::AsApplet, &write);
        }
        None => report.write_footer(scope),
    }
}

fn safe_length(
    report: &mut Report<'_>,
    scope: &Scope<'_>,
    word: &[u8],
    index: usize,
    role: Role,
) -> usize {
    // Of a problem that is not heard nothing is shown, so no command need be asked.
    if report.place_for(Some(index)).is_none() {
        return 0;
    }
    let mut length = usize::MAX;
    // A command switches the part on as it is opened, so it is asked for in each.
    scope.each_command(&mut |owner| {
        if let Some(secrets) = report.parts.secrets.get() {
            let safe = (secrets.safe_length)(owner, word, index, role, &mut report.suspects);
            length = length.min(safe);
        }
    });
    length
}

impl Report<'_> {
    /// Has the secrets of every command look at a word that is taken as a value, if it is led as an
    /// option is. Only those of the open commands have seen it.
    pub fn watch_value(&mut self, scope: &Scope<'_>, word: &Word) {
        let bytes = &word.bytes[..];
        let is_led = match bytes {
            [b'/', _, ..] if scope.has(CommandFlags::SLASH) => true,
            // Most likely a path, for which it would cost too much to open every command.
            [b'/' | b'+', _, ..] => {
                if self.suspects.after_mark.is_empty() {
                    self.suspects.after_mark = word.index + 1..usize::MAX;
                }
                false
            }
            [b'-' | 0x80..=0xff, _, ..] => dashes::stem(bytes).len() < bytes.len(),
            _ => false,
        };
        if is_led && !form::is_negative_number(bytes) {
            safe_length(self, scope, bytes, word.index, Role::Stray);
        }
    }
}
