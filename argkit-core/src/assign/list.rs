//! A list in one word, and the ways that people type it in several.
//!
//! The items that were meant for a list gather in its slot's text, for a tip that has them all.

use super::mistake;
use super::state::{Last, Line, Lists, Reader};
use crate::bind::{Field, Scope};
use crate::fill::{self, seam::has_seam};
use crate::report::list::ListProblem;
use crate::report::{Report, Role};
use crate::table::{CommandFlags, FieldFlags, Tag};
use crate::value::{Input, Layer, Occurrence, Origin, Word};

pub(crate) const PART: Lists = Lists { give, report_apart, finish };

#[inline]
fn give(
    reader: &mut Reader<'_>,
    line: &Line<'_>,
    list: Field<'_>,
    word: &mut Word,
    origin: Origin<'_>,
) {
    let (scope, subcommands, mut is_spaced) = (line.scope, reader.parts.subcommands.get(), false);
    let goes_on = |before: &[u8], after: &[u8]| {
        has_seam(list, before, after)
            && !scope.has(CommandFlags::GETOPT)
            && !line.options.is_option(after)
            && !subcommands.is_some_and(|part| (part.starts_one)(scope, after))
    };
    let mut next = Word::default();
    while reader.words.peek().is_some_and(|after| goes_on(&word.bytes, after)) {
        is_spaced = reader.next_word(scope, &mut next);
        word.bytes.append(&mut next.bytes);
    }
    let is_refused_repeat = list.seen().layer == Layer::Line
        && !list.has(FieldFlags::STACKABLE)
        && !list.repeat_policy().has(FieldFlags::REPEAT_FIRST | FieldFlags::REPEAT_LAST);
    let is_more = is_refused_repeat && list.has(FieldFlags::VECTOR);
    if is_more {
        add_item(list, &word.bytes);
    } else {
        // This occurrence takes the place of the text of the last.
        advise(&mut reader.report, scope, list);
    }
    if is_spaced {
        reader.report.add(scope, &origin, &ListProblem::Spaced(list));
        if !is_more {
            // The slot does not keep a repeat that it refuses or drops.
            list.with_text(|text| text.clone_from(&word.bytes));
        }
    }
    fill::give(
        &mut reader.report,
        scope,
        list,
        &mut Occurrence::new(Input::Whole(&mut word.bytes), origin),
    );
}

#[inline]
fn add_item(list: Field<'_>, item: &[u8]) {
    let delimiter = list.text(Tag::Delimiter).as_bytes();
    list.with_text(|text| {
        if !text.is_empty() && !item.is_empty() && !text.ends_with(delimiter) {
            text.extend(delimiter);
        }
        text.extend(item);
    });
}

#[inline]
fn report_apart(reader: &mut Reader<'_>, line: &mut Line<'_>, word: &Word) -> bool {
    let Some(list) = mistake::list_before(line, word) else { return false };
    let quote = reader.report.quote(line.scope, &word.bytes, word.index, Role::Stray);
    let fact = ListProblem::Apart { scope: line.scope, list, word: quote };
    reader.report.add_at(line.scope, word.index, &fact);
    add_item(list, &word.bytes);
    line.last = line.last.map(|last| Last { index: word.index, ..last });
    true
}

#[inline]
fn finish(report: &mut Report<'_>, scope: &Scope<'_>) {
    if !report.is_clean() {
        scope.fields().with(FieldFlags::DELIMITED).for_each(|list| advise(report, scope, list));
    }
}

/// No more items will join those that a list has gathered.
#[inline]
fn advise(report: &mut Report<'_>, scope: &Scope<'_>, list: Field<'_>) {
    if !report.is_clean() {
        list.with_text(|joined| {
            let parses = |report: &Report<'_>| fill::would_take(report, list, joined);
            report.advise_to_join(scope, list, joined, &parses);
        });
    }
}
