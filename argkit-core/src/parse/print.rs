//! The options that end a run with a text of the program's own: `--version`, and `print` fields.

use crate::bind::{Match, Scope};
use crate::help::label::Path;
use crate::help::page;
use crate::help::row::Length;
use crate::report::{ErrorKind, Report};
use crate::table::Tag;

#[inline]
pub(crate) fn print(report: &mut Report<'_>, scope: &Scope<'_>, option: Match<'_>) {
    let text = option.field.record().ask(Tag::Print, &()).unwrap_or_else(|| {
        match version(scope, page::length_for(option)) {
            Some((owner, version)) => match owner.text(Tag::DisplayName) {
                "" => format!("{} {version}", Path(owner)),
                name => format!("{name} {version}"),
            },
            None => Path(scope).to_string(),
        }
    });
    report.end_with_text(ErrorKind::Version, &text);
}

/// The nearest command that has a version, and that version.
pub(crate) fn version<'a>(
    scope: &'a Scope<'a>,
    length: Length,
) -> Option<(&'a Scope<'a>, &'static str)> {
    let (owner, head) =
        scope.and_ancestors().find_map(|it| Some((it, it.any_head(Tag::Version)?)))?;
    let is_long = length == Length::Long && head.has(Tag::LongVersion);
    Some((owner, head.text(if is_long { Tag::LongVersion } else { Tag::Version })))
}
