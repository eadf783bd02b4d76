//! The sections of a page.

use super::parts::HeadingOf;
use crate::bind::{Field, Scope};
use crate::table::FieldFlags;

const ARGUMENTS: &str = "Arguments";
const OPTIONS: &str = "Options";

fn usual(_: &Scope<'_>, field: Field<'_>) -> &'static str {
    if field.has(FieldFlags::POSITIONAL) { ARGUMENTS } else { OPTIONS }
}

/// The section that a field's row stands in.
pub(crate) fn of(scope: &Scope<'_>, field: Field<'_>) -> &'static str {
    match field.heading() {
        "" if scope.owns(field) => usual(scope, field),
        "" => "Global options",
        heading => heading,
    }
}

/// The sections of a program that has no `heading` and no subcommand.
pub(super) fn each_usual(_: &Scope<'_>, section: &mut dyn FnMut(&'static str, HeadingOf)) {
    section(ARGUMENTS, usual);
    section(OPTIONS, usual);
}

/// The two usual sections, then the others in the order first met.
pub(crate) fn each(scope: &Scope<'_>, section: &mut dyn FnMut(&'static str, HeadingOf)) {
    let mut headings = vec![ARGUMENTS, OPTIONS];
    for heading in scope.listed().map(|field| of(scope, field)) {
        if !headings.contains(&heading) {
            headings.push(heading);
        }
    }
    headings.into_iter().for_each(|heading| section(heading, of));
}
