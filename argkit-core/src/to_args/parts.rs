//! Where a value keeps each field and subcommand of its declaration.

use crate::bind::{Field, Menu, Variant};
use crate::table::{CommandFlags, Table};
use crate::value::spell::Spelled;

/// What the value of a command has for one of its fields.
pub(super) fn part<'v>(command: &'v Spelled, field: Field<'_>) -> Option<&'v Spelled> {
    let holder = field.frame.link.owner.map_or(Some(command), |owner| part(command, owner))?;
    // An enum is read as a command with one field, but its value is no struct.
    let is_whole = field.frame.head.flags.has(CommandFlags::ENUM);
    if is_whole { Some(holder) } else { holder.at(field.place()) }
}

/// Each subcommand in the value of a command, with what it holds.
#[inline]
pub(super) fn subcommands<'v>(
    menu: &Menu<'_>,
    command: &'v Spelled,
) -> Vec<(Variant, &'v Spelled)> {
    let row = match part(command, menu.field).map(Spelled::unwrapped) {
        Some(Spelled::Items(row)) => &row[..],
        one => one.map_or(&[][..], std::slice::from_ref),
    };
    let variant = |value| {
        let (ordinal, held) = chosen(&menu.table, value)?;
        Some((menu.find(CommandFlags::NONE, &mut |it| it.ordinal == ordinal)?, held))
    };
    row.iter().filter_map(variant).collect()
}

/// The place of a variant with flattened enums counted in, and what it holds.
fn chosen<'v>(table: &Table, value: &'v Spelled) -> Option<(usize, &'v Spelled)> {
    let Spelled::Variant(place, held) = value.unwrapped() else { return None };
    let flattened =
        table.variants().take(*place).filter(|it| it.flags.has(CommandFlags::FLATTEN)).count();
    let in_flattened: usize =
        table.flattened.iter().take(flattened).map(Table::count_variants).sum();
    let before = place - flattened + in_flattened;
    if !table.variants().nth(*place)?.flags.has(CommandFlags::FLATTEN) {
        return Some((before, held));
    }
    let (ordinal, held) = chosen(table.flattened.get(flattened)?, held)?;
    Some((before + ordinal, held))
}
