//! `--help`, and the option that may follow it as its topic.

use super::state::Parse;
use crate::bind::Scope;
use crate::help::page;
use crate::help::row::Length;
use crate::report::ErrorKind;
use crate::report::output::Flow;

/// Shows the option or positional that the next word names, or else the command's page.
#[cold]
#[inline]
pub(super) fn show_topic(parse: &mut Parse<'_>, scope: &Scope<'_>, length: Length) {
    let (parts, reader) = (&parse.features.report.help, &mut parse.reader);
    reader.report.dress_as(scope);
    let out = reader.report.end_with(ErrorKind::Help, Flow::Page);
    if !reader.words.peek().is_some_and(|topic| page::write_topic(parts, scope, topic, out)) {
        show_page(parse, scope, length);
    }
}

#[inline]
pub(crate) fn show_page(parse: &mut Parse<'_>, scope: &Scope<'_>, length: Length) {
    if !parse.features.own_help.get().is_some_and(|show| show(parse.report(), scope)) {
        show_usual_page(parse, scope, length);
    }
}

#[inline]
pub(crate) fn show_usual_page(parse: &mut Parse<'_>, scope: &Scope<'_>, length: Length) {
    let parts = &parse.features.report.help;
    parse.report().dress_as(scope);
    page::write(parts, scope, length, parse.report().end_with(ErrorKind::Help, Flow::Page));
}
