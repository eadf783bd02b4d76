//! What a key names, and the check that every key names something.

use super::document::{Setting, Shape};
use crate::bind::{Name, Scope, Variant};
use crate::report::Report;
use crate::report::settings::{Key, SettingProblem, nearest_key};
use crate::table::{CommandFlags, FieldFlags, Tag};
use crate::value::{Layer, Origin};

/// The long names that a command's table may hold: those of its own options, and of the globals above.
fn names<'a>(scope: &'a Scope<'a>) -> impl Iterator<Item = Name<'a>> {
    let has_no_key = FieldFlags::ENDS_RUN | FieldFlags::CONFIG;
    scope.names().filter(move |name| {
        let is_in_reach = scope.owns(name.field) || name.field.has(FieldFlags::GLOBAL);
        is_in_reach && !name.is_short() && !name.field.has(has_no_key)
    })
}

/// The name of the option that a key is.
pub(super) fn option<'a>(scope: &'a Scope<'a>, key: &str) -> Option<Name<'a>> {
    let with_dashes = key.replace('_', "-");
    let exact = names(scope).find(|name| name.stem() == key);
    exact.or_else(|| names(scope).find(|name| name.stem().replace('_', "-") == with_dashes))
}

/// The subcommand that a setting is the table of.
pub(super) fn subcommand<'s>(
    scope: &Scope<'_>,
    setting: &'s Setting,
) -> Option<(Variant, &'s [Setting])> {
    let (Shape::Table(table), Some(menu)) = (&setting.value.shape, scope.menu()) else {
        return None;
    };
    let exact = menu.named(setting.key.as_bytes());
    Some((exact.or_else(|| menu.named(setting.key.replace('_', "-").as_bytes()))?, table))
}

/// Reports each key that names nothing or names something twice, in the tables of every subcommand.
pub(super) fn check(report: &mut Report<'_>, scope: &Scope<'_>, path: &[u8], settings: &[Setting]) {
    let (mut options, mut tables) = (Vec::new(), Vec::new());
    for setting in settings {
        let (key, origin) = (&*setting.key, Origin::new(Layer::File, path, setting.value.line));
        let is_new = if let (Some((variant, table)), Some(menu)) =
            (subcommand(scope, setting), scope.menu())
        {
            if !scope.is_deepest() {
                menu.look(variant, &mut |scope| check(report, scope, path, table));
            }
            insert(&mut tables, variant.ordinal)
        } else if let Some(name) = option(scope, key) {
            insert(&mut options, name.field)
        } else {
            let meant = nearest_key(key, shown_keys(scope, key));
            meant.as_ref().and_then(|meant| meant.field).inspect(|field| field.excuse());
            report.add(scope, &origin, &SettingProblem::UnknownKey { key, meant: meant.as_ref() });
            true
        };
        if !is_new {
            report.add(scope, &origin, &SettingProblem::SetTwice(key));
        }
    }
}

fn insert<T: PartialEq>(set: &mut Vec<T>, item: T) -> bool {
    let is_new = !set.contains(&item);
    set.extend(is_new.then_some(item));
    is_new
}

/// The keys that a tip may give, with `-` or `_` as in the one that was typed.
fn shown_keys<'a>(scope: &'a Scope<'a>, typed: &str) -> Vec<Key<'a>> {
    let joint = if typed.contains('_') { "_" } else { "-" };
    let shown = names(scope).filter(|name| name.is_proper() && !name.field.has(FieldFlags::HIDDEN));
    let key =
        |name: Name<'a>| Key { text: name.stem().replace('-', joint), field: Some(name.field) };
    let mut keys: Vec<_> = shown.map(key).collect();
    if let Some(menu) = scope.menu() {
        menu.find(CommandFlags::NONE, &mut |Variant { record, .. }| {
            let name = record.get(Tag::Name).filter(|_| !record.flags.has(CommandFlags::HIDDEN));
            keys.extend(name.map(|name| Key { text: name.to_owned(), field: None }));
            false
        });
    }
    keys
}
