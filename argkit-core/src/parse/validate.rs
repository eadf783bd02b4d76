//! A command's `validate`, and what follows when it refuses the value.

use std::fmt::Display;
use std::mem::ManuallyDrop;

use super::state::{Features, Parse};
use crate::bind::{Link, Member, Menu, Program, Scope, Variant};
use crate::report::declaration::Complaint;
use crate::value::Origin;

impl Link<'_> {
    /// Runs a command's `validate`. That of a struct with a base waits until the two are merged.
    pub fn validate<T, E: Display>(
        &self,
        value: &T,
        check: impl FnOnce(&T) -> Result<(), E>,
    ) -> Option<()> {
        let features = self.features()?;
        if features.skips_validation.get() || matches!(self.in_base(), Member::Shown(_)) {
            return Some(());
        }
        let Err(error) = check(value) else { return Some(()) };
        keep(features, error.to_string());
        self.opening.abandon();
        None
    }
}

/// Keeps a complaint until whoever opened the command can report it.
fn keep(features: &Features, complaint: String) {
    features.complaint.set(ManuallyDrop::new(complaint));
    features.rejection.set(Some(report));
}

/// The usage that follows needs the command, so that is opened again: a subcommand, or else the program.
#[inline]
fn report(parse: &mut Parse<'_>, program: &Program<'_>, subcommand: Option<(&Menu<'_>, Variant)>) {
    let complaint = Complaint(ManuallyDrop::into_inner(parse.features.complaint.take()));
    let add = &mut |scope: &Scope<'_>| parse.report().add(scope, &Origin::NOWHERE, &complaint);
    match subcommand {
        Some((menu, variant)) => menu.look(variant, add),
        None => program.look(add),
    }
}
