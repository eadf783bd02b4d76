//! The texts before and after a page.

use super::row::Length;
use crate::bind::Scope;
use crate::layout::mark::END;
use crate::styled::Styled;
use crate::table::Tag;

/// Ends a page in a program that has no `prolog` and no `long_epilog`.
pub(super) fn usual(scope: &Scope<'_>, _: Length, out: &mut Styled) {
    end_with(scope.text(Tag::Epilog), out);
}

/// Ends a page, and puts its prolog before it.
pub(crate) fn write(scope: &Scope<'_>, length: Length, out: &mut Styled) {
    end_with(epilog(scope, length), out);
    let prolog = scope.text(Tag::Prolog).trim_ascii_end();
    if !prolog.is_empty() {
        out.0 = format!("{prolog}\n{END}{}", out.0);
    }
}

pub(crate) fn epilog(scope: &Scope<'_>, length: Length) -> &'static str {
    let is_long = length == Length::Long && !scope.text(Tag::LongEpilog).is_empty();
    scope.text(if is_long { Tag::LongEpilog } else { Tag::Epilog })
}

fn end_with(epilog: &str, out: &mut Styled) {
    let epilog = epilog.trim_ascii_end();
    if !epilog.is_empty() {
        write!(out, "\n{epilog}{END}");
    }
}
