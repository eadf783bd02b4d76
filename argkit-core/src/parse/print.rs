//! The options that end a run with a text of the program's own: `--version`, and `print` fields.

use crate::bind::{Field, Scope};
use crate::help::label::Path;
use crate::report::{ErrorKind, Report};
use crate::table::Tag;

pub(crate) fn print(report: &mut Report<'_>, scope: &Scope<'_>, field: Field<'_>) {
    let version = || {
        let (scope, head) =
            scope.and_ancestors().find_map(|it| Some((it, it.any_head(Tag::Version)?)))?;
        Some(format!("{} {}", Path(scope), head.text(Tag::Version)))
    };
    let text = field.record().ask(Tag::Print, &()).or_else(version);
    report.end_with_text(ErrorKind::Version, &text.unwrap_or_default());
}
