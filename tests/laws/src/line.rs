//! Puts the words of a case in an order that the manual says has its meaning.

use fastrand::Rng;
use model::{Body, Count, Dialect, Field};

use crate::case::{Step, Visit, subcommand};
use crate::word::{Role, Word, occurrence};

/// One occurrence of a field.
type Said<'a> = (&'a Field, &'a [String]);

/// Where a command stands in the line.
#[derive(Clone, Copy)]
struct Position {
    /// No step of a row follows it.
    is_last: bool,
    is_named: bool,
}

/// `None` if the order that was drawn would mean something else.
pub fn spell(program: &Body, visit: &Visit, rng: &mut Rng) -> Option<Vec<Word>> {
    let mut words =
        command(program, visit, Vec::new(), Position { is_last: true, is_named: true }, rng)?;
    for word in words.iter_mut().filter(|it| it.role == Role::Subcommand) {
        if program.has_prefixes() && word.text.to_lowercase().ends_with("go") && rng.bool() {
            word.text.pop();
        }
    }
    let commands = program.commands();
    let is_stopped = |pair: &[Word]| {
        pair[0].role != Role::OpenValue
            || pair[1].text == "--" && !commands.iter().any(|it| it.1.speaks(Dialect::Getopt))
            || pair[1].is_dashed_option() && !pair[0].takes_dashes
    };
    words.windows(2).all(is_stopped).then_some(words)
}

/// `globals` are of the commands above, and were left for this one or one below it to say.
fn command<'a>(
    body: &'a Body,
    visit: &'a Visit,
    globals: Vec<Said<'a>>,
    position: Position,
    rng: &mut Rng,
) -> Option<Vec<Word>> {
    let (mut queues, mut positionals, mut last) = (Vec::new(), Vec::new(), Vec::new());
    let mut unended = None;
    for field in body.fields() {
        let value = visit.values.get(&field.name);
        let said = value.iter().flat_map(|it| &it.occurrences).map(|words| (field, &words[..]));
        match value {
            // Without it, the words after it would take its place.
            None if field.is_positional && field.is_required() => return None,
            _ if field.is_last => last.extend(said),
            _ if field.is_positional => {
                positionals.extend(unended.take().map(|list| (list, &[][..])));
                positionals.extend(said);
                unended = field.has_terminator.then_some(field);
            }
            _ => queues.push(said.collect()),
        }
    }
    positionals.extend(unended.filter(|_| rng.bool()).map(|list| (list, &[][..])));
    if !last.is_empty() && !position.is_last {
        return None;
    }
    let is_inherited = |said: &Said<'_>| globals.iter().any(|it| it.0.name == said.0.name);
    queues.push(globals.clone());
    let left = leave_globals(&mut queues, visit, rng);
    let is_ordered = body.speaks(Dialect::OptionsFirst);
    let may_escape = position.is_last && body.menu().is_none() && !is_ordered;
    let may_escape = may_escape && !body.fields().iter().any(|it| it.is_last);
    let is_escaped = may_escape && !positionals.is_empty() && rng.u8(..4) == 0;
    let has_taken_words = !positionals.is_empty();
    if !is_ordered && !is_escaped {
        queues.push(std::mem::take(&mut positionals));
    }
    let mut order = crate::overrides::said_in_vain(body, visit, rng);
    order.extend(interleave(queues, rng));
    // Such a global would be read by the command above, in that one's dialect.
    if !position.is_named && order.first().map_or(!globals.is_empty(), is_inherited) {
        return None;
    }
    let mut words = Vec::new();
    for (field, values) in order {
        words.extend(occurrence(field, values, body, rng)?);
    }
    words.extend(is_escaped.then(|| Word::new("--", Role::Verbatim)));
    for (field, values) in positionals {
        words.extend(occurrence(field, values, body, rng)?);
    }
    words.extend((!last.is_empty()).then(|| Word::new("--", Role::Verbatim)));
    for (field, values) in last {
        words.extend(occurrence(field, values, body, rng)?);
    }
    let takes_options = !(is_ordered && has_taken_words);
    words.extend(steps(body, visit, left, position, takes_options, rng)?);
    Some(words)
}

/// Takes out the last occurrences of some globals, for the first subcommand to say.
fn leave_globals<'a>(queues: &mut [Vec<Said<'a>>], visit: &Visit, rng: &mut Rng) -> Vec<Said<'a>> {
    let mut left = Vec::new();
    if let [Step::Command { .. }, ..] = visit.steps[..] {
        for queue in queues.iter_mut().filter(|it| it.iter().all(|it| it.0.resolved.is_global)) {
            left.extend(queue.split_off(rng.usize(..=queue.len())));
        }
    }
    left
}

/// Shuffles, but keeps the order within each queue.
fn interleave<'a>(queues: Vec<Vec<Said<'a>>>, rng: &mut Rng) -> Vec<Said<'a>> {
    let turns = queues.iter().enumerate().flat_map(|(at, queue)| vec![at; queue.len()]);
    let mut turns: Vec<_> = turns.collect();
    rng.shuffle(&mut turns);
    let mut queues: Vec<_> = queues.into_iter().map(Vec::into_iter).collect();
    turns.into_iter().filter_map(|at| queues[at].next()).collect()
}

fn steps<'a>(
    body: &'a Body,
    visit: &'a Visit,
    mut globals: Vec<Said<'a>>,
    position: Position,
    takes_options: bool,
    rng: &mut Rng,
) -> Option<Vec<Word>> {
    let Some(menu) = body.menu() else { return Some(Vec::new()) };
    let has_room = body.fields().iter().any(|field| {
        field.is_positional
            && !field.is_last
            && (field.shape.is_collection() || !visit.values.contains_key(&field.name))
    });
    if visit.steps.is_empty() {
        // A line with no step means the fallback, which is another case.
        let has_fallback = body.subcommands().iter().any(|it| it.is_fallback);
        return (!has_fallback && (menu.count != Count::One || position.is_last)).then(Vec::new);
    }
    let mut words = Vec::new();
    for (at, step) in visit.steps.iter().enumerate() {
        let is_last = position.is_last && at + 1 == visit.steps.len();
        match step {
            Step::External(_) if has_room || !is_last || at > 0 => return None,
            Step::External(own) => words.extend(own.iter().map(|it| Word::new(it, Role::Verbatim))),
            Step::Command { name, is_named, visit: inner } => {
                let (chosen, globals) = (subcommand(body, name), std::mem::take(&mut globals));
                let position = Position { is_last, is_named: *is_named };
                let own = command(&chosen.body, inner, globals, position, rng)?;
                if *is_named {
                    let name = chosen.second_name.as_ref().filter(|_| rng.bool()).unwrap_or(name);
                    let is_loud = body.speaks(Dialect::IgnoreCase) && rng.bool();
                    let name = if is_loud { name.to_uppercase() } else { name.clone() };
                    words.push(Word::new(name, Role::Subcommand));
                } else {
                    let takes_plain_words = has_room || menu.choices.has_external();
                    let is_reached = match own.first() {
                        None => visit.steps.len() == 1,
                        Some(word) if word.is_dashed_option() && takes_options => {
                            !(has_room && body.speaks(Dialect::AllowDash))
                        }
                        Some(word)
                            if word.text == "--" && body.fields().iter().any(|it| it.is_last) =>
                        {
                            false
                        }
                        Some(_) => !takes_plain_words,
                    };
                    if !is_reached || at > 0 {
                        return None;
                    }
                }
                words.extend(own);
            }
        }
    }
    Some(words)
}
