//! A `required_if` or a `default_if` that could never hold, or never be decided.

use super::preset::texts_are_read;
use super::relation::{flaw_of, no_such_field};
use crate::attr::{Attr, Attrs, Condition, Key};
use crate::errors::Errors;
use crate::model::{Field, Intake, Members, Role};

pub fn check(members: &mut Members<'_>, command: &Attrs, errors: &mut Errors) {
    for at in 0..members.0.len() {
        let (field, before) = (&members.0[at], errors.count());
        for attr in field.attrs.iter().filter(|_| field.is_sound) {
            let Some(condition) = attr.condition() else { continue };
            if attr.key == Key::RequiredIf && field.is_required() && !command.is_partial {
                errors.at(
                    attr,
                    "this field is always required; make it an `Option`, or remove `required_if`",
                );
                break;
            }
            let complaint = match members.named(&condition.field) {
                Some(other) => {
                    flaw_of(other, &|other| flaw(members, field, attr, &condition, other))
                }
                None => Some(no_such_field(members, &condition.field)),
            };
            complaint.inspect(|complaint| errors.at(attr, complaint));
        }
        members.0[at].is_sound &= errors.count() == before;
    }
}

fn flaw(
    members: &Members<'_>,
    field: &Field<'_>,
    attr: &Attr,
    condition: &Condition,
    other: &Field<'_>,
) -> Option<String> {
    let (own, name) = (field.ident, other.ident);
    if own == name {
        return Some("a field cannot name itself; name another".to_owned());
    }
    if attr.key == Key::DefaultIf && leads_to(members, other, field, &mut Vec::new()) {
        return Some(format!(
            "the default of `{own}` depends on `{name}`, and that on `{own}`; remove one `default_if` of the circle"
        ));
    }
    let word = condition.word.as_ref()?.word()?;
    match other.role {
        Role::Flatten | Role::Subcommand | Role::Unknown => Some(format!(
            "`{name}` has no value to compare with a word; name an option or a positional"
        )),
        _ if other.has(Key::Secret) => Some(format!(
            "`{name}` is `secret`, and this would tell its value; check it in `#[command(validate = f)]`"
        )),
        _ if other.intake == Intake::Constant => None,
        _ => texts_are_read(other, &[word], false, false)
            .map(|complaint| complaint.replace("this field's", &format!("`{name}`'s"))),
    }
}

/// Whether the default of `from` depends on `goal`, however far round.
fn leads_to<'a>(
    members: &'a Members<'_>,
    from: &'a Field<'_>,
    goal: &Field<'_>,
    visited: &mut Vec<&'a syn::Ident>,
) -> bool {
    if from.ident == goal.ident || visited.contains(&from.ident) || !from.is_sound {
        return from.ident == goal.ident;
    }
    visited.push(from.ident);
    let mut next =
        from.attrs.all(Key::DefaultIf).filter_map(|it| members.named(&it.condition()?.field));
    next.any(|next| leads_to(members, next, goal, visited))
}
