//! An unknown option that belongs to another command, and the tip that moves it there with its value.

use std::iter::successors;

use super::gather::Unknown;
use super::misspelling::Nearest;
use super::problem::{FollowUp, Problem};
use super::quote::{Right, Role};
use super::{Report, tip};
use crate::bind::{Field, Scope};
use crate::help::label::{Path, before, name_of};
use crate::layout::lines;
use crate::styled::{Escaped, Styled};
use crate::table::{CommandFlags, FieldFlags, as_str};
use crate::token::{dashes, form};

/// The longest value that a tip repeats.
const LONGEST: usize = 200;

/// The option of this name, unless it is hidden.
fn shown_option<'a>(scope: &'a Scope<'a>, name: &str) -> Option<Field<'a>> {
    let found = scope.find(name.as_bytes());
    found.map(|found| found.field).filter(|field| !field.has(FieldFlags::HIDDEN))
}

fn is_listed(scope: &Scope<'_>) -> bool {
    let is_in_shown_menu = scope.opening().menu.is_some_and(|it| !it.field.has(FieldFlags::HIDDEN));
    is_in_shown_menu && !scope.has(CommandFlags::HIDDEN)
}

/// An unknown option, and what may be its value. Only the last two are fit to be shown as they are.
struct Typed<'t> {
    name: &'t str,
    /// Its cluster without the letters that were known. Empty if none was.
    tail: &'t str,
    /// With its mark.
    attached: &'t str,
    next: &'t str,
    has_secrets: bool,
}

/// What a command makes of an option that was typed elsewhere.
struct Reading<'a> {
    option: Field<'a>,
    spelling: String,
    /// Its last letters were taken as a value, though they may as well be a misspelt name.
    is_guess: bool,
}

impl<'t> Typed<'t> {
    /// The text that a problem keeps until the subcommands of the line are known.
    #[inline]
    fn keep(report: &mut Report<'_>, scope: &Scope<'_>, unknown: &Unknown<'_>) -> Styled {
        let Unknown { index, name, attached, ref letter, next, .. } = *unknown;
        let mut kept = Styled::default();
        writeln!(kept, "{}", Escaped::value(name));
        if let (2.., Some(tail)) = (letter.start, name.get(letter.start..)) {
            write!(kept, "-{}", Escaped::value(tail));
        }
        let next = next.filter(|next| may_be_a_value(scope, next));
        let (mark, attached) = form::split_letter(attached);
        for (lead, value) in [(mark, (!mark.is_empty()).then_some(attached)), (b" ", next)] {
            // Either stands after the name, which may be that of a secret.
            let quote = value.map(|value| report.quote(scope, value, index + 1, Role::Stray));
            write!(kept, "\n{}", Escaped::whole(lead));
            match quote.and_then(|quote| quote.whole()).filter(|value| value.len() <= LONGEST) {
                _ if lead.is_empty() => {}
                Some(value) if value.is_empty() || value.contains(&b' ') => {
                    write!(kept, "\"{}\"", Escaped::whole(value))
                }
                Some(value) => write!(kept, "{}", Escaped::whole(value)),
                None => kept.add("VALUE"),
            }
        }
        kept
    }

    fn kept_in(text: &'t Styled, has_secrets: bool) -> Self {
        let mut lines = lines(text.as_str());
        let [name, tail, attached, next] = [(); 4].map(|()| lines.next().unwrap_or(""));
        Self { name, tail, attached, next, has_secrets }
    }

    #[inline]
    fn read_in<'a>(&self, scope: &'a Scope<'a>) -> Option<Reading<'a>> {
        match shown_option(scope, self.name) {
            Some(option) => Some(self.as_option(option, self.name, true)),
            None => [self.name, self.tail].iter().find_map(|it| self.as_cluster(scope, it)),
        }
    }

    /// The option that it names but for its dashes.
    #[inline]
    fn with_two_dashes<'a>(&self, scope: &'a Scope<'a>) -> Option<Reading<'a>> {
        let name = format!("--{}", as_str(dashes::stem(self.name.as_bytes())));
        Some(self.as_option(shown_option(scope, &name)?, &name, true))
    }

    /// If it is not sure to be this option, then its value is not sure to be no secret.
    #[inline]
    fn as_option<'a>(&self, option: Field<'a>, name: &str, is_sure: bool) -> Reading<'a> {
        let is_hidden = option.has(FieldFlags::SECRET) || self.has_secrets && !is_sure;
        let (count, end) = (option.arity().min, option.terminator());
        let takes_words = !option.has(FieldFlags::FLAGGED | FieldFlags::OPTIONAL_VALUE);
        let mut spelling = Styled(name.to_owned());
        if end.is_some() || takes_words && (is_hidden || count > 1) {
            (0..count.max(1)).for_each(|_| spelling.add(" VALUE"));
            end.inspect(|end| write!(spelling, " {end}"));
        } else if takes_words && self.attached.is_empty() {
            spelling.add(self.next);
        } else if !is_hidden {
            spelling.add(self.attached);
        }
        let apart = spelling.0.get(name.len()..).and_then(|it| it.strip_prefix(' '));
        if let Some(value) = apart.filter(|_| option.has(FieldFlags::ATTACHED)) {
            // The colon that `slash` brings is only for a name with a slash.
            let is_usual = option.frame.link.opening.marks.get().is_empty();
            let mark = match option.assign() {
                ":" if is_usual && !name.starts_with('/') => "=",
                mark => mark,
            };
            spelling.0 = format!("{name}{mark}{value}");
        }
        Reading { option, spelling: spelling.0, is_guess: false }
    }

    #[inline]
    fn as_cluster<'a>(&self, scope: &'a Scope<'a>, word: &str) -> Option<Reading<'a>> {
        let mut letters = word.strip_prefix('-')?.chars();
        let option = loop {
            let option = shown_option(scope, &format!("-{}", letters.next()?))
                .filter(|it| !it.has(FieldFlags::HELP | FieldFlags::VERSION))?;
            if letters.as_str().is_empty() {
                return Some(self.as_option(option, word, true));
            } else if !option.has(FieldFlags::FLAGGED) {
                break option;
            }
        };
        let value = letters.as_str();
        let name = word.strip_suffix(value)?;
        // A secret may have run into a mistyped letter, and then all that follows that is the secret.
        let is_safe = form::is_letter(name.as_bytes()) || option.has(FieldFlags::SECRET);
        let mut nearest = Nearest::to(dashes::stem(word.as_bytes()));
        if self.has_secrets && !is_safe || tip::nearest_option(scope, &mut nearest).is_some() {
            return None;
        }
        let attached = &format!("{value}{}", self.attached);
        let is_guess = value.starts_with(|first: char| first.is_ascii_alphabetic());
        Some(Reading { is_guess, ..Typed { attached, ..*self }.as_option(option, name, false) })
    }
}

/// Whether the word after an unknown option is neither an option nor the start of a subcommand.
fn may_be_a_value(scope: &Scope<'_>, word: &[u8]) -> bool {
    let above = scope
        .and_ancestors()
        .filter_map(|it| it.opening().menu.filter(|menu| menu.is_row() || it.is_implied()));
    (!form::is_dashed(word) || form::is_negative_number(word))
        && scope.menu().iter().chain(above).all(|menu| menu.typed(word).is_none())
}

#[inline]
pub(super) fn advise(
    report: &mut Report<'_>,
    scope: &Scope<'_>,
    place: usize,
    distance: usize,
    unknown: &Unknown<'_>,
) {
    let kept = Typed::keep(report, scope, unknown);
    let typed = Typed::kept_in(&kept, report.parts.secrets.get().is_some());
    let Some(Problem(problem)) = report.problems.get_mut(place) else { return };
    let above = scope.and_ancestors().find_map(|scope| scope.find(unknown.name));
    above.inspect(|it| it.field.excuse());
    let fits = |reading: &Reading<'_>| !reading.is_guess || distance == usize::MAX;
    let tip = &mut problem.tip;
    for owner in successors(before(scope), |it| before(it)) {
        let reading = typed.read_in(owner).filter(fits);
        if let Some(reading) = reading.or_else(|| typed.with_two_dashes(owner)) {
            reading.option.excuse();
            if cfg!(feature = "suggest") {
                send("it goes before the subcommand", owner, &reading, tip);
            }
            break;
        }
    }
    if cfg!(feature = "suggest") && tip.0.is_empty() {
        look_elsewhere(scope, &typed, tip);
    }
    let distance = if tip.0.is_empty() { distance } else { 1 };
    (problem.follow_up, problem.typed) = (FollowUp::Subcommand { distance }, kept);
}

fn send(lead: &str, owner: &Scope<'_>, reading: &Reading<'_>, tip: &mut Styled) {
    write!(tip, "{lead}: {}", Right(&format_args!("{} {}", Path(owner), reading.spelling)));
}

/// Among the subcommands that are not on the line, or not yet.
#[inline]
fn look_elsewhere(scope: &Scope<'_>, typed: &Typed<'_>, tip: &mut Styled) {
    scope.visit(dashes::stem(typed.name.as_bytes()), &mut |scope| {
        if is_listed(scope) {
            write!(tip, "a subcommand has no dashes: {}", Right(&name_of(scope)));
        }
    });
    let open = scope.opening().depth;
    // No word leads from an applet to the commands beside it.
    let first = successors(Some(scope), |it| before(it)).last().unwrap_or(scope);
    scope.each_command(&mut |other| {
        let is_new = |it: &&Scope<'_>| {
            it.opening().depth > open
                || !scope.and_ancestors().any(|above| std::ptr::addr_eq(above, *it))
        };
        let can_be_told = is_new(&other)
            && other.and_ancestors().any(|it| std::ptr::addr_eq(it, first))
            && other.and_ancestors().take_while(is_new).all(is_listed);
        if tip.0.is_empty() && can_be_told {
            if let Some(reading) = typed.read_in(other).filter(|it| !it.is_guess) {
                send("it belongs to another subcommand", other, &reading, tip);
            }
        }
    });
}

impl Report<'_> {
    /// Sees whether the unknown options so far are for this subcommand, which has just started.
    #[inline]
    pub fn reconsider_in(&mut self, scope: &Scope<'_>) {
        let has_secrets = self.parts.secrets.get().is_some();
        for Problem(problem) in &mut self.problems {
            let FollowUp::Subcommand { distance } = problem.follow_up else { continue };
            let typed = Typed::kept_in(&problem.typed, has_secrets);
            let mut nearest = Nearest::to(dashes::stem(typed.name.as_bytes()));
            let read = typed.read_in(scope).filter(|it| !it.is_guess || distance == usize::MAX);
            let (reading, distance) = match (read, tip::nearest_option(scope, &mut nearest)) {
                (Some(reading), _) => (reading, 0),
                (_, Some(name)) if nearest.distance < distance => {
                    let is_sure = nearest.distance == 0;
                    (typed.as_option(name.field, &name.to_string(), is_sure), nearest.distance)
                }
                _ => continue,
            };
            reading.option.excuse();
            problem.follow_up =
                if distance == 0 { FollowUp::None } else { FollowUp::Subcommand { distance } };
            problem.tip.0.clear();
            send("it goes after the subcommand", scope, &reading, &mut problem.tip);
        }
    }
}
