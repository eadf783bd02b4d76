//! The sections of a page.

use super::order;
use super::parts::{Headings, Parts};
use crate::bind::{Field, Scope};
use crate::table::FieldFlags;

pub(crate) const PART: Headings = Headings { of, next };

pub(super) const ARGUMENTS: &str = "Arguments";
pub(super) const OPTIONS: &str = "Options";

/// The section of a field in a program that has no `heading` and no subcommand.
pub(super) fn usual(_: &Scope<'_>, field: Field<'_>) -> &'static str {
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

/// After the two usual sections, the others stand in the order first met.
#[inline]
fn next(parts: &Parts, scope: &Scope<'_>, last: &str) -> Option<&'static str> {
    let mut headings = vec![ARGUMENTS, OPTIONS];
    for field in order::fields(parts, scope).into_iter().filter(|it| !it.has(FieldFlags::HIDDEN)) {
        let heading = of(scope, field);
        if !headings.contains(&heading) {
            headings.push(heading);
        }
    }
    headings.into_iter().skip_while(|heading| *heading != last).nth(1)
}
