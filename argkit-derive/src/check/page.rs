//! The rules of what a declaration says about its names and its pages.

use super::verdict::{Verdict, fault, report};
use crate::attr::{Attrs, Key};
use crate::errors::Errors;
use crate::model::{Case, Field, Intake};

/// Help is never laid out in less room than this.
const NARROWEST: u32 = 20;

pub fn check<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    verbatim_has_a_doc_comment(&field.attrs)?;
    hide_has_a_note(field)?;
    one_text_is_printed(&field.attrs)
}

pub fn settings(attrs: &Attrs, errors: &mut Errors) {
    case_is_known(attrs, errors);
    for rule in [verbatim_has_a_doc_comment, page_has_room, host_is_a_program] {
        report(rule(attrs), errors);
    }
}

pub fn case_is_known(attrs: &Attrs, errors: &mut Errors) {
    let Some(attr) = attrs.get(Key::RenameAll) else { return };
    if attr.text().and_then(Case::named).is_none() {
        let known = Case::ALL.map(|(name, _)| format!("{name:?}")).join(", ");
        errors.at(attr, &format!("`rename_all` has no such case; write one of {known}"));
    }
}

fn verbatim_has_a_doc_comment(attrs: &Attrs) -> Verdict<'_> {
    match attrs.get(Key::Verbatim) {
        Some(verbatim) if attrs.doc.is_empty() => fault(
            verbatim,
            "`verbatim` keeps the lines of a doc comment, and there is none; write one, or remove it",
        ),
        _ => Ok(()),
    }
}

/// Any field may have a default, as the struct that flattens it can give one.
fn hide_has_a_note<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    match field.attrs.get(Key::Hide) {
        Some(hide) if hide.says("env") && !field.has(Key::Env) => {
            fault(hide, "this field has no variable to hide; add `env`, or take it out of `hide`")
        }
        Some(hide) if hide.says("choices") && field.intake != Intake::Value => {
            fault(hide, "a switch has no choices to hide; take `choices` out of `hide`")
        }
        _ => Ok(()),
    }
}

fn one_text_is_printed(attrs: &Attrs) -> Verdict<'_> {
    match attrs.get(Key::Shows) {
        Some(shows) if attrs.has(Key::Print) => {
            fault(shows, "`print` and `shows` each say what this option prints; remove one of them")
        }
        _ => Ok(()),
    }
}

fn page_has_room(attrs: &Attrs) -> Verdict<'_> {
    let width = attrs.value(Key::MaxWidth).and_then(|width| width.number::<u32>());
    match attrs.get(Key::MaxWidth) {
        Some(attr) if width < Some(NARROWEST) => fault(
            attr,
            &format!(
                "a page has {NARROWEST} columns at least; write that or more, and a large number for no limit"
            ),
        ),
        _ => Ok(()),
    }
}

fn host_is_a_program(attrs: &Attrs) -> Verdict<'_> {
    let Some(attr) = attrs.get(Key::SubcommandOf) else { return Ok(()) };
    let host = attr.text().unwrap_or_default();
    if host.is_empty()
        || host.contains(|letter: char| letter.is_whitespace() || letter.is_control())
    {
        return fault(
            attr,
            &format!("{host:?} is not the name of a program; write one such as \"cargo\""),
        );
    }
    if attrs.has(Key::Multicall) {
        return fault(
            attr,
            "`multicall` and `subcommand_of` each give the program's name a meaning; remove one of them",
        );
    }
    Ok(())
}
