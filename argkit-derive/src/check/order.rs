//! Fields that an earlier one leaves nothing for.

use super::verdict::{Verdict, fault, report};
use crate::attr::Key;
use crate::errors::Errors;
use crate::model::{Field, Members, Role, Store};

pub fn check(members: &mut Members<'_>, errors: &mut Errors) {
    for at in 0..members.0.len() {
        let field = &members.0[at];
        if field.is_sound && (field.role != Role::Option || field.has(Key::Config)) {
            let mut earlier = members.0[..at].iter().filter(|earlier| earlier.is_sound);
            let verdict = earlier.try_for_each(|earlier| {
                is_the_only_one(earlier, field).and(is_reachable(earlier, field))
            });
            members.0[at].is_sound = report(verdict, errors);
        }
    }
}

/// A second could be reached only by giving the first, which it excludes.
pub fn of_alternatives(members: &Members<'_>, errors: &mut Errors) {
    let sound = members.0.iter().filter(|field| field.is_sound);
    let mut positionals =
        sound.filter_map(|field| Some((field.ident, field.attrs.get(Key::Positional)?)));
    let Some((first, _)) = positionals.next() else { return };
    for (_, attr) in positionals {
        errors.at(
            attr,
            &format!(
                "this could never be reached: `{first}` takes the word; make one of them an option"
            ),
        );
    }
}

fn is_the_only_one<'a>(earlier: &Field<'_>, field: &'a Field<'_>) -> Verdict<'a> {
    for key in [Key::Subcommand, Key::Unknown, Key::Config, Key::Last] {
        if let (true, Some(attr)) = (earlier.has(key), field.attrs.get(key)) {
            return fault(
                attr,
                &format!(
                    "a command has one `{}` field, and `{}` is it; remove one",
                    attr.title, earlier.ident
                ),
            );
        }
    }
    Ok(())
}

fn is_reachable<'a>(earlier: &Field<'_>, field: &'a Field<'_>) -> Verdict<'a> {
    let Some(attr) =
        field.attrs.any(&[Key::Positional, Key::Rest, Key::Trailing, Key::Last, Key::Subcommand])
    else {
        return Ok(());
    };
    let is_endless = |field: &Field<'_>| {
        field.store != Store::One
            && !field.has(Key::Terminator)
            && field
                .arity
                .as_ref()
                .is_none_or(|arity| arity.bounds.is_some_and(|(_, max)| max == usize::MAX))
    };
    let other = earlier.ident;
    let last = [earlier, field].into_iter().find(|it| it.has(Key::Last));
    match (earlier.role, field.role) {
        (Role::Rest, Role::Subcommand) | (Role::Subcommand, Role::Rest) if last.is_some() => {
            match last.filter(|last| last.is_required()) {
                Some(_) => fault(
                    attr,
                    "a subcommand may take the words after `--`, so beside one a `last` list cannot be `required`; remove `required`",
                ),
                None => Ok(()),
            }
        }
        (Role::Rest, _) if earlier.has(Key::Last) => fault(
            attr,
            &format!("`{other}` is `last`, and so ends the line; move this above `{other}`"),
        ),
        (Role::Rest, Role::Subcommand) | (Role::Subcommand, Role::Rest) => fault(
            attr,
            "a command cannot have both `rest` and a `subcommand`; use an `external` variant",
        ),
        (Role::Rest, _) => fault(
            attr,
            &format!(
                "this could never be reached: `{other}` takes every word; move it above `{other}`"
            ),
        ),
        (Role::Positional, Role::Positional)
            if is_endless(earlier) && (is_endless(field) || !field.is_required()) =>
        {
            fault(
                attr,
                &format!(
                    "this could never be reached: `{other}` takes every spare word; make one of them an option"
                ),
            )
        }
        _ => Ok(()),
    }
}
