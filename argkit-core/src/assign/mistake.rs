//! A word that does not fit: the fact for the report, and how to go on so that one mistake is one problem.

use super::state::{Last, Line, Reader};
use crate::bind::{Field, Match};
use crate::fill::would_take;
use crate::report::Role;
use crate::report::line::LineProblem;
use crate::report::option::{Cause, Unknown};
use crate::table::FieldFlags;
use crate::token::dashes::Plain;
use crate::token::{Kind, Token, Vocabulary, form};
use crate::value::{Origin, Word};

#[cold]
#[inline(never)]
pub(super) fn unknown_option(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &mut Word) {
    let (options, bytes) = (line.options, &word.bytes[..]);
    let (name, value) = match options.split(bytes) {
        (b"-" | b"--", Some(at)) => (bytes.get(..at).unwrap_or(bytes), Some(at)),
        cut => cut,
    };
    let (plain, unknown) = (Plain::new(name), options.last_token(bytes));
    let cause = match options.meant_by(&plain) {
        Some(meant) => Cause::Dashes(meant),
        None if unknown.is_letter() => Cause::Letter(unknown.span()),
        None => Cause::Name,
    };
    // After an unknown letter nothing is sure, so none of the others is given or missed.
    let mut may_take_next =
        value.is_none() && (unknown.span().start <= 1 || unknown.span().end == name.len());
    let mut letter = Some(options.token(bytes)).filter(Token::is_letter);
    while let Some(token) = letter {
        letter = token.next(&options, bytes);
        if let Kind::Option(Match { field, .. }) = token.kind {
            field.excuse();
            if !field.has(FieldFlags::FLAGGED) {
                (may_take_next, letter) = (may_take_next || token.rest.start().is_none(), None);
            }
        }
    }
    let (length, pasted, has_place) = (name.len(), plain.pasted, line.places.next.is_some());
    let unknown = Unknown { word, length, cause, pasted, next: reader.words.peek(), has_place };
    let Some(meant) = reader.report.unknown_option(line.scope, &unknown) else {
        line.doubtful = if may_take_next { word.index + 1 } else { line.doubtful };
        return;
    };
    // Its likely meaning decides what to make of the next words.
    meant.excuse();
    let takes_words =
        value.is_none() && !meant.has(FieldFlags::FLAGGED | FieldFlags::OPTIONAL_VALUE);
    let mut count = if takes_words { meant.arity().max } else { 0 };
    while count > 0 && reader.next_value(line, meant, word) {
        count -= 1;
    }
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
    let has_next = reader.advance(scope, word);
    line.waiting = (!has_next).then_some((option, 0));
    let kind = line.options.last_token(&word.bytes).kind;
    let is_value = has_next
        && !matches!(kind, Kind::Pasted)
        && would_take(&reader.report, option, &word.bytes);
    let role = if is_secret { Role::Secret } else { Role::Value };
    let next = is_value.then(|| reader.report.quote(scope, &word.bytes, word.index, role));
    let choices = reader.report.parts.help.choices.get();
    let choices = choices.map(|choices| (choices.joined)(option)).unwrap_or_default();
    option.excuse();
    reader.report.add(
        scope,
        &Origin::line(index),
        &LineProblem::MissingValue { option, next, choices: &choices },
    );

    // A word that names nothing was meant as the value, and is no second mistake.
    let may_be_secret = is_secret && line.options.token(&word.bytes).is_letter();
    let is_own = matches!(kind, Kind::Option(_) | Kind::Pasted) && !may_be_secret;
    if has_next && (is_own || word.bytes == form::ESCAPE) {
        reader.words.put_back(word);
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
    // Of several negations, the one that was typed.
    let typed = line.options.split(&word.bytes).0;
    let negations = field.names().filter(|name| option.is_negation && name.is_negation());
    let negation = negations
        .reduce(|first, name| if typed.ends_with(name.stem().as_bytes()) { name } else { first });
    field.excuse();
    if let Some(name) = negation.or(field.main_name()) {
        reader.report.add(
            scope,
            &Origin::line(word.index),
            &LineProblem::UnexpectedValue { name, value },
        );
    }
}

/// The option just before a stray word, if that would have taken it as an attached value.
pub(super) fn meant_for<'a>(
    reader: &Reader<'_>,
    line: &Line<'a>,
    word: &Word,
) -> Option<Field<'a>> {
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
    let (scope, meant_for) = (line.scope, meant_for(reader, line, word));
    if let (Some(list), Some(lists)) = (list_before(line, word), reader.parts.lists.get()) {
        line.last = line.last.map(|last| Last { index: word.index, ..last });
        return (lists.report_apart)(reader, scope, list, word);
    }
    let quote = reader.report.quote(scope, &word.bytes, word.index, Role::Stray);
    let fact = LineProblem::UnexpectedWord { scope, word: quote, meant_for };
    reader.report.add(scope, &Origin::line(word.index), &fact);
}
