//! What is `deprecated` works, with a warning.

use crate::bind::Scope;
use crate::help::label::{Title, name_of};
use crate::report::Report;
use crate::table::{CommandFlags, FieldFlags, Tag};

pub(crate) fn warn(report: &mut Report<'_>, scope: &Scope<'_>) {
    if scope.has(CommandFlags::DEPRECATED) && scope.parent().is_some() {
        report.warn_of_deprecation(scope, &name_of(scope), scope.text(Tag::Deprecated));
    }
    for field in scope.fields().with(FieldFlags::DEPRECATED).filter(|field| field.seen().is_set()) {
        report.warn_of_deprecation(scope, &Title(field), field.deprecation());
    }
}
