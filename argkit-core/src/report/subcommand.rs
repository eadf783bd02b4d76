//! A subcommand that is missing, unknown or out of place, and options that belong to another one.

use super::gather::Subcommands;
use super::near::Nearest;
use super::problem::{Details, Fact, FollowUp, Problem};
use super::quote::{Quote, Right, Role};
use super::{ErrorKind, Report, line, tip};
use crate::bind::{Field, Scope, Variant};
use crate::help::label::{Label, Path, name_of};
use crate::help::subcommands;
use crate::layout::mark::{LITERAL, PLAIN, RIGHT};
use crate::styled::Styled;
use crate::table::Tag;
use crate::table::{CommandFlags, FieldFlags, as_str};
use crate::token::dashes;

pub(crate) const PART: Subcommands = Subcommands { safe_length, advise_on_option };

#[derive(Debug, thiserror::Error)]
pub(crate) enum SubcommandProblem<'a> {
    /// `taken` is the name of one that a required positional took.
    #[error("'{LITERAL}{}{PLAIN}' needs a subcommand", Path(.scope))]
    Missing { scope: &'a Scope<'a>, taken: Option<(&'a str, Field<'a>)> },
    /// `meant_for` is the option before the word, if that would have taken it attached.
    #[error("unknown subcommand {word}")]
    Unknown { scope: &'a Scope<'a>, word: Quote<'a>, meant_for: Option<Field<'a>> },
    /// It names no subcommand of `scope`, and the fallback has no place for it.
    #[error("unexpected argument {word}")]
    Misspelt { scope: &'a Scope<'a>, word: Quote<'a> },
    #[error("the subcommand {word} is ambiguous: it could be {}", either(.started))]
    Ambiguous { word: Quote<'a>, started: &'a [Variant] },
    #[error("unexpected argument {0}")]
    Escaped(Quote<'a>),
    #[error("the subcommand {word} follows options that are for '{}'", name_of(.fallback))]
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
            Self::Unknown { scope, word, meant_for } => {
                let names = names(scope);
                suggest(scope, &word, &names, &mut problem.tip);
                if problem.tip.0.is_empty() {
                    line::describe_unexpected(scope, &word, meant_for, problem);
                }
                problem.kind = ErrorKind::UnknownSubcommand;
                problem.set_value(&word);
                list_names(&names, &mut problem.tip);
            }
            Self::Misspelt { scope, word } => {
                problem.set_value(&word);
                suggest(scope, &word, &names(scope), &mut problem.tip);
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
                    "put {meant} before its options; if it is a value, start with {named}"
                );
            }
            Self::TooDeep { .. } => {}
        }
    }
}

/// The names that help shows.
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

fn suggest(scope: &Scope<'_>, word: &Quote<'_>, names: &[&str], tip: &mut Styled) {
    let mut nearest = Nearest::to(word.unshown());
    let name = names.iter().filter(|name| nearest.offer(name)).fold(None, |_, name| Some(name));
    let mut of_options = Nearest::to(dashes::stem(word.unshown()));
    match (tip::nearest_option(scope, &mut of_options), name) {
        (Some(option), _) if of_options.distance == 0 && nearest.distance > 2 => {
            tip::did_you_mean_name(&option, tip)
        }
        (_, Some(name)) => tip::did_you_mean(format_args!("{name}"), tip),
        _ => {}
    }
}

/// Each command above this one, and those below each of them.
fn each_command(scope: &Scope<'_>, then: &mut dyn FnMut(&Scope<'_>)) {
    /// Deep enough for any real tool, and an end for one that holds itself.
    const DEPTH: usize = 4;

    fn descend(scope: &Scope<'_>, levels: usize, then: &mut dyn FnMut(&Scope<'_>)) {
        then(scope);
        if let (Some(menu), 1..) = (scope.menu(), levels) {
            menu.each(&mut |scope| descend(scope, levels - 1, then));
        }
    }

    scope.and_ancestors().for_each(|scope| descend(scope, DEPTH, then));
}

/// The option of this name, unless it is hidden.
fn shown_option<'a>(scope: &'a Scope<'a>, name: &[u8]) -> Option<Field<'a>> {
    scope.find(name).map(|found| found.field).filter(|field| !field.has(FieldFlags::HIDDEN))
}

fn is_listed(scope: &Scope<'_>) -> bool {
    let is_in_shown_menu = scope.opening().menu.is_some_and(|it| !it.field.has(FieldFlags::HIDDEN));
    is_in_shown_menu && !scope.has(CommandFlags::HIDDEN)
}

fn safe_length(
    report: &mut Report<'_>,
    scope: &Scope<'_>,
    word: &[u8],
    index: usize,
    role: Role,
) -> usize {
    let mut length = usize::MAX;
    if report.place_for(Some(index)).is_some() {
        // A command switches the part on as it is opened, so it is asked for in each.
        each_command(scope, &mut |owner| {
            if let Some(secrets) = report.parts.secrets.get() {
                length = length.min((secrets.safe_length)(
                    owner,
                    word,
                    index,
                    role,
                    &mut report.after_secret,
                ));
            }
        });
    }
    length
}

fn advise_on_option(
    scope: &Scope<'_>,
    problem: &mut Details,
    distance: usize,
    attached: &[u8],
    next: Option<&[u8]>,
) {
    tip_for_option(scope, problem.name.0.as_bytes(), &mut problem.tip);
    problem.follow_up =
        FollowUp::Subcommand { distance: if problem.tip.0.is_empty() { distance } else { 1 } };
    match (attached, next) {
        ([], Some(next)) => write!(problem.argument, " {}", Quote::open(next).text()),
        _ => write!(problem.argument, "{}", Quote::open(attached).text()),
    }
}

fn tip_for_option(scope: &Scope<'_>, name: &[u8], tip: &mut Styled) {
    let typed = as_str(name);
    scope.and_ancestors().find_map(|scope| scope.find(name)).inspect(|it| it.field.excuse());
    if !cfg!(feature = "suggest") {
        return;
    }
    if let Some(owner) = scope.and_ancestors().find(|scope| shown_option(scope, name).is_some()) {
        let spelling = format_args!("{} {typed}", Path(owner)).to_string();
        return write!(tip, "it goes before the subcommand: {}", Right(&spelling));
    }
    scope.visit(dashes::stem(name), &mut |scope| {
        if is_listed(scope) {
            write!(tip, "a subcommand has no dashes: {}", Right(&name_of(scope)));
        }
    });
    let open = scope.opening().depth;
    each_command(scope, &mut |other| {
        let is_new = |it: &&Scope<'_>| {
            it.opening().depth > open
                || !scope.and_ancestors().any(|above| std::ptr::addr_eq(above, *it))
        };
        let can_be_told = other.and_ancestors().take_while(is_new).all(is_listed);
        if tip.0.is_empty() && can_be_told && shown_option(other, name).is_some() {
            write!(
                tip,
                "it belongs to another subcommand: {}",
                Right(&format_args!("{} {typed}", Path(other)))
            );
        }
    });
}

impl Report<'_> {
    /// Sees whether the unknown options so far are for this subcommand, which the word at `index` started.
    pub fn reconsider_in(&mut self, scope: &Scope<'_>, index: usize) {
        let has_secrets = self.parts.secrets.get().is_some();
        for Problem(problem) in &mut self.problems {
            let FollowUp::Subcommand { distance } = problem.follow_up else { continue };
            let typed = problem.name.0.as_bytes();
            let mut nearest = Nearest::to(dashes::stem(typed));
            let (name, option, distance) =
                match (shown_option(scope, typed), tip::nearest_option(scope, &mut nearest)) {
                    (Some(option), _) => (problem.name.0.clone(), option, 0),
                    (_, Some(name)) if nearest.distance < distance => {
                        (name.to_string(), name.field, nearest.distance)
                    }
                    _ => continue,
                };
            option.excuse();
            let is_attached = !problem.argument.0.starts_with(' ');
            let is_next = !option.has(FieldFlags::FLAGGED | FieldFlags::OPTIONAL_VALUE);
            let may_be_secret = option.has(FieldFlags::SECRET) || has_secrets && distance > 0;
            let argument = match problem.argument.as_str() {
                _ if is_next && (may_be_secret || option.arity().min > 1) => {
                    " VALUE".repeat(option.arity().min.max(1))
                }
                typed if is_attached && !may_be_secret => typed.to_owned(),
                typed if is_next && problem.index != index.checked_sub(1) => typed.to_owned(),
                _ => String::new(),
            };
            problem.follow_up =
                if distance == 0 { FollowUp::None } else { FollowUp::Subcommand { distance } };
            problem.tip.0.clear();
            let spelling = format!("{} {name}{argument}", Path(scope));
            write!(problem.tip, "it goes after the subcommand: {}", Right(&spelling));
        }
    }
}
