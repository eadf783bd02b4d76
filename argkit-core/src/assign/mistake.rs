//! A word that does not fit: the fact for the report, and how to go on so that one mistake is one problem.

use std::fmt;

use super::state::{Line, Phase, Reader};
use super::vocabulary::Options;
use crate::bind::{Field, Match, Spelling};
use crate::fill::would_take;
use crate::help::label::Title;
use crate::report::line::{Before, LineProblem};
use crate::report::{Barrier, Role, Unknown};
use crate::styled::Escaped;
use crate::table::FieldFlags;
use crate::token::dashes::Plain;
use crate::token::{Kind, Token, Vocabulary, form};
use crate::value::{Origin, Word};

#[cold]
#[inline(never)]
pub(super) fn unknown_option(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) {
    let (options, bytes) = (line.options, &word.bytes[..]);
    let letter = options.last_token(bytes).span();
    let name = options.name_in(bytes);
    let has_value = name.len() < bytes.len();
    // A mark is part of the name after bare dashes, or where it is the letter that is unknown.
    let length = if name == form::ESCAPE { name.len() + 1 } else { name.len().max(letter.end) };
    let (name, attached) = bytes.split_at_checked(length).unwrap_or((bytes, &[]));
    let plain = Plain::new(name);
    let may_take_next = excuse_letters(&options, bytes)
        || !has_value && (letter.start <= 1 || letter.end == length);
    // No subcommand could follow the `--`.
    let needs_name = line.scope.menu().is_some_and(|it| it.field.has(FieldFlags::REQUIRED));
    let has_place = line.has_place_after_escape() && !needs_name;
    let (index, next) = (word.index, reader.words.peek());
    let (meant, pasted) = (options.meant_by(&plain), plain.pasted);
    let unknown = Unknown { index, name, attached, letter, meant, pasted, next, has_place };
    let Some(meant) = reader.report.unknown_option(line.scope, &unknown) else {
        line.doubtful = if may_take_next { word.index + 1 } else { line.doubtful };
        return;
    };
    // Its likely meaning decides what to make of the next words.
    meant.excuse();
    let takes_words = !has_value && !meant.has(FieldFlags::FLAGGED | FieldFlags::OPTIONAL_VALUE);
    let mut count = if takes_words { meant.arity().max } else { 0 };
    while count > 0 && reader.next_word(line.scope, word) && reader.keep_value(line, meant, word) {
        count -= 1;
    }
}

/// After an unknown letter nothing is sure, so none of a cluster is given or missed. Says whether its
/// last letter waits for a value.
#[inline(never)]
fn excuse_letters(options: &Options<'_>, word: &[u8]) -> bool {
    let mut letter = Some(options.token(word)).filter(Token::is_letter);
    while let Some(token) = &letter {
        if let Kind::Option(Match { field, .. }) = token.kind {
            field.excuse();
            if !field.has(FieldFlags::FLAGGED) {
                return token.rest.start().is_none();
            }
        }
        letter = token.next(options, word);
    }
    false
}

/// `--jobs= 4`: the option refuses the little that it got, and would take the next word.
#[cold]
pub(super) fn value_is_apart(reader: &mut Reader<'_>, option: Field<'_>, got: &Word) -> bool {
    !would_take(&reader.report, option, &got.bytes)
        && reader.words.peek().is_some_and(|next| would_take(&reader.report, option, next))
}

/// `index` is the place of the option, and `word` only room for the next one.
#[cold]
#[inline(never)]
pub(super) fn missing_value<'a>(
    reader: &mut Reader<'_>,
    line: &mut Line<'a>,
    option: Field<'a>,
    index: usize,
    word: &mut Word,
) {
    let (scope, is_secret) = (line.scope, option.has(FieldFlags::SECRET));
    let has_next = reader.next_word(scope, word);
    line.open_option = (!has_next && !option.has(FieldFlags::ATTACHED)).then_some((option, 0));
    let kind = line.options.last_token(&word.bytes).kind;
    let is_value = has_next
        && !matches!(kind, Kind::Pasted)
        && would_take(&reader.report, option, &word.bytes);
    let role = if is_secret { Role::Secret } else { Role::Stray };
    let next = is_value.then(|| reader.report.quote(scope, &word.bytes, word.index, role));
    let choices = reader.report.parts.help.choices.get().map(|choices| choices.joined);
    option.excuse();
    reader.report.add_common(
        scope,
        &Origin::line(index),
        &LineProblem::MissingValue { option, next, choices },
    );

    // A word that names nothing was meant as the value, and is no second mistake.
    let may_be_secret = is_secret && line.options.token(&word.bytes).is_letter();
    let is_own = matches!(kind, Kind::Option(_) | Kind::Pasted) && !may_be_secret;
    if has_next && (is_own || word.bytes == form::ESCAPE) {
        reader.words.put_back(word);
    } else if has_next {
        reader.watch(scope, word);
    }
}

/// The value starts at `at` in the word.
#[cold]
#[inline(never)]
pub(super) fn unexpected_value(
    reader: &mut Reader<'_>,
    line: &Line<'_>,
    option: Match<'_>,
    word: &Word,
    at: usize,
) {
    let (scope, field) = (line.scope, option.field);
    let value =
        reader.report.quote(scope, word.bytes.get(at..).unwrap_or(&[]), word.index, Role::Value);
    let (title, typed) = (Title(field), Escaped::value(line.options.name_in(&word.bytes)));
    let mut report = |name: fmt::Arguments<'_>| {
        reader.report.add_common(
            scope,
            &Origin::line(word.index),
            &LineProblem::UnexpectedValue { name, value },
        );
    };
    // The main name would seem to be the opposite of a negation.
    if option.spelling == Spelling::Negation {
        report(format_args!("{typed}"))
    } else {
        report(format_args!("{title}"))
    }
    field.excuse();
}

#[inline]
pub(super) fn before<'a>(reader: &Reader<'_>, line: &Line<'a>, word: &Word) -> Before<'a> {
    let barrier = match () {
        () if reader.words.is_escaped => Some(Barrier::Escape),
        () if line.phase == Phase::PastOptions && line.places.count > 0 => {
            Some(Barrier::Positional)
        }
        () => line.entrance.map(|_| Barrier::Subcommand),
    };
    Before { meant_for: meant_for(reader, line, word), barrier }
}

/// The option just before a stray word, if that would have taken it as an attached value.
#[inline]
fn meant_for<'a>(reader: &Reader<'_>, line: &Line<'a>, word: &Word) -> Option<Field<'a>> {
    let last = line.last.filter(|last| last.is_open && last.index + 1 == word.index)?;
    let takes_one =
        !last.option.field.has(FieldFlags::FLAGGED) || line.options.takes_boolean(&last.option);
    Some(last.option.field)
        .filter(|field| takes_one && would_take(&reader.report, *field, &word.bytes))
}

/// The option just before a stray word, if that has a list which the word may be more of.
pub(super) fn list_before<'a>(line: &Line<'a>, word: &Word) -> Option<Field<'a>> {
    let last = line.last.filter(|last| !last.is_open && last.index + 1 == word.index)?;
    Some(last.option.field).filter(|field| field.has(FieldFlags::DELIMITED))
}

#[cold]
#[inline(never)]
pub(super) fn unexpected_word(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &Word) {
    if reader.parts.lists.get().is_some_and(|lists| (lists.report_apart)(reader, line, word)) {
        return;
    }
    let (scope, before) = (line.scope, before(reader, line, word));
    let quote = reader.report.quote(scope, &word.bytes, word.index, Role::Stray);
    let fact = LineProblem::UnexpectedWord { scope, word: quote, before };
    reader.report.add_common(scope, &Origin::line(word.index), &fact);
}
