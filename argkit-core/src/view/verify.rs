//! The checks on a declaration that need its code to run.

use super::{Command, cycle};
use crate::bind::{Field, Frame, Menu, Scope, Seen};
use crate::check::relations::report_flaws;
use crate::help::row::Length;
use crate::help::usage::is_open_list;
use crate::layer::defaults;
use crate::parse::{Parse, print};
use crate::report::declaration::DeclarationProblem;
use crate::report::{Error, Report};
use crate::table::{CommandFlags, FieldFlags, Tag, as_str};
use crate::value::{Input, Occurrence, Origin, Reason};

#[inline]
pub(crate) fn verify(command: Command) -> Result<(), Error> {
    command.look(&|parse, scope| {
        check(parse, scope);
        if parse.report().is_clean() { Ok(()) } else { Err(parse.take_error()) }
    })
}

#[inline]
fn check(parse: &mut Parse<'_>, scope: &Scope<'_>) {
    for field in scope.frames().flat_map(Frame::own_fields) {
        report_flaws(parse.report(), scope, field, |_| true);
    }
    check_texts(parse, scope);
    if scope.parent().is_some() && scope.has(CommandFlags::COMPLETIONS | CommandFlags::MULTICALL) {
        parse.report().add(scope, &Origin::NOWHERE, &DeclarationProblem::NotTheProgram(scope));
    }
    if scope.parent().is_some() && scope.any_head(Tag::Host).is_some() {
        parse.report().add(scope, &Origin::NOWHERE, &DeclarationProblem::HostOfSubcommand(scope));
    }
    if scope.field_with(FieldFlags::VERSION).is_some()
        && print::version(scope, Length::Short).is_none()
    {
        parse.report().add(scope, &Origin::NOWHERE, &DeclarationProblem::NoVersion(scope));
    }
    if let Some(list) = endless_list(scope) {
        parse.report().add(scope, &Origin::NOWHERE, &DeclarationProblem::EndlessList(list));
    }
    // A command that holds itself has been checked further up.
    if let (Some(menu), None) = (scope.menu(), cycle::start(scope)) {
        menu.each(&mut |scope| {
            check_aliases(parse.report(), &menu, scope);
            check(parse, scope);
        });
    }
}

/// A list that every line must have before a subcommand, and that nothing can end there.
#[inline]
fn endless_list<'a>(scope: &'a Scope<'a>) -> Option<Field<'a>> {
    // After a step of a row, or a fallback, the command may read on.
    scope.menu().filter(|it| !it.is_row() && it.with_flag(CommandFlags::FALLBACK).is_none())?;
    let has_file = scope.and_ancestors().any(|it| it.field_with(FieldFlags::CONFIG).is_some());
    let is_due = |it: &Field<'a>| {
        it.is_always_required() && !it.has(FieldFlags::GLOBAL) && it.variable().is_none()
    };
    let is_endless = |it: &Field<'a>| is_open_list(*it) && it.arity().max == usize::MAX;
    let list = scope.fields().filter(is_due).find(is_endless).filter(|_| !has_file)?;
    let ends_it =
        |it: Field<'a>| it != list && it.main_name().is_some() && !it.has(FieldFlags::ENDS_RUN);
    let can_end = !scope.allows_dash(list) && scope.reachable().any(ends_it);
    (!can_end).then_some(list)
}

/// Reads each text that the declaration would have read as if typed.
fn check_texts(parse: &mut Parse<'_>, scope: &Scope<'_>) {
    for field in scope.fields() {
        defaults::give(&mut parse.sources(), scope, field);
        for place in 0..field.conditions(Tag::DefaultIf).count() {
            field.set_seen(Seen::ABSENT);
            defaults::give_conditional(&mut parse.sources(), scope, field, place);
        }
        let mut convert = |input: Input<'_>| {
            let mut given = Occurrence::new(input, Origin::NOWHERE);
            match field.convert(&mut given) {
                Err(fault) if !matches!(fault.0.reason, Reason::Count | Reason::CountOfElement) => {
                    parse.report().invalid_value(scope, field, &given, fault);
                }
                _ => {}
            }
        };
        let record = field.record();
        if record.has(Tag::ShownImplicit) || field.is_constant() {
            convert(Input::Bare);
        }
        if !field.has(FieldFlags::MAP) {
            record
                .text(Tag::Choices)
                .lines()
                .for_each(|word| convert(Input::Part(word.as_bytes())));
        }
    }
}

/// An alias on a struct is out of its enum's sight, and so may be another subcommand's name.
fn check_aliases(report: &mut Report<'_>, menu: &Menu<'_>, scope: &Scope<'_>) {
    for alias in scope.first.head.all(Tag::Alias) {
        if menu.named(alias).is_some_and(|found| found.ordinal != scope.opening().variant.ordinal) {
            let fact = DeclarationProblem::AliasTaken { scope, alias: as_str(alias) };
            report.add(scope, &Origin::NOWHERE, &fact);
        }
    }
}
