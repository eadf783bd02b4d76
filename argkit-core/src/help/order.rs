//! The rows of a page, where `order` moves some or `hide` leaves some off.
//!
//! A row that has no rank of its own has its place among its like, counted from 0, as in clap.

use super::parts::{Order, Parts};
use super::row::Length;
use crate::bind::{Field, Menu, Scope, Variant};
use crate::table::{CommandFlags, Entries, FieldFlags, Tag};

pub(crate) const PART: Order = Order { fields: sorted, next_row, subcommands };

/// Among equals, a row that asks for its rank goes before one that only has it.
type Rank = (usize, bool);

fn rank(record: &Entries, place: usize) -> Rank {
    record.text(Tag::Order).parse().map_or((place, true), |rank| (rank, false))
}

/// Positionals keep the order that they are typed in, and the built-in options stay last.
#[inline]
fn sorted<'a>(scope: &'a Scope<'a>) -> Vec<Field<'a>> {
    let (mut ranked, mut place) = (Vec::new(), 0);
    for field in scope.reachable().filter(|field| scope.offers(*field)) {
        let is_option = !field.has(FieldFlags::POSITIONAL);
        let rank = is_option.then(|| rank(&field.record(), place));
        insert(&mut ranked, (scope.is_builtin(field), rank), field);
        place += usize::from(is_option);
    }
    ranked.into_iter().map(|(_, field)| field).collect()
}

#[inline]
fn next_row<'a>(scope: &'a Scope<'a>, length: Length, place: &mut usize) -> Option<Field<'a>> {
    let hidden =
        if length == Length::Long { FieldFlags::HIDE_LONG } else { FieldFlags::HIDE_SHORT };
    let mut later = sorted(scope).into_iter().skip(*place).inspect(|_| *place += 1);
    later.find(|field| !field.has(FieldFlags::HIDDEN | hidden))
}

/// Keeps a list in order, with equals in the order that they came. A sort would be far more code.
fn insert<K: Ord, T>(list: &mut Vec<(K, T)>, key: K, item: T) {
    list.insert(list.partition_point(|(earlier, _)| *earlier <= key), (key, item));
}

#[inline]
fn subcommands(menu: &Menu<'_>) -> Vec<Variant> {
    let mut ranked = Vec::new();
    menu.find(CommandFlags::NONE, &mut |variant| {
        if !variant.record.flags.has(CommandFlags::EXTERNAL) {
            insert(&mut ranked, rank(&variant.record, variant.ordinal), *variant);
        }
        false
    });
    ranked.into_iter().map(|(_, variant)| variant).collect()
}

/// Every option and positional that a command offers, hidden ones too.
#[inline]
pub(crate) fn fields<'a>(parts: &Parts, scope: &'a Scope<'a>) -> Vec<Field<'a>> {
    match parts.order.get() {
        Some(order) => (order.fields)(scope),
        None => scope.reachable().filter(|field| scope.offers(*field)).collect(),
    }
}

/// Looks at each subcommand that has a name, hidden ones too.
#[inline]
pub(crate) fn each_subcommand(parts: &Parts, menu: &Menu<'_>, then: &mut dyn FnMut(&Scope<'_>)) {
    match parts.order.get() {
        Some(order) => (order.subcommands)(menu).into_iter().for_each(|it| menu.look(it, then)),
        None => menu.each(then),
    }
}
