//! A command's `validate` has refused its value.

use std::mem::ManuallyDrop;

use super::state::{Features, Parse};
use crate::bind::{Menu, Program, Scope, Variant};
use crate::report::declaration::Complaint;
use crate::value::Origin;

/// Keeps a complaint until whoever opened the command can report it.
pub(crate) fn keep(features: &Features, complaint: String) {
    features.complaint.set(ManuallyDrop::new(complaint));
    features.rejection.set(Some(report));
}

/// The usage that follows needs the command, so that is opened again: a subcommand, or else the program.
fn report(parse: &mut Parse<'_>, program: &Program<'_>, subcommand: Option<(&Menu<'_>, Variant)>) {
    let complaint = Complaint(ManuallyDrop::into_inner(parse.features.complaint.take()));
    let add = &mut |scope: &Scope<'_>| parse.report().add(scope, &Origin::NOWHERE, &complaint);
    match subcommand {
        Some((menu, variant)) => menu.look(variant, add),
        None => program.look(add),
    }
}
