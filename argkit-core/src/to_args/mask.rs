//! Words that leave no trace in the value, but keep a settings file out of it.

use super::occurrence::Syntax;
use super::stretch::Named;
use crate::assign::Options;
use crate::bind::Field;
use crate::table::FieldFlags;

/// Turns off each switch that a file could open a group with, and that leaves the group shut when it is off.
/// A line that is refused does not show which the file has set, so none is spared.
#[inline]
pub(super) fn switches(options: Options<'_>) -> impl Iterator<Item = Named> {
    let is_open_to_file = |field: &Field<'_>| {
        !field.frame.is_present() && !field.seen().is_set() && !field.differs_when_off()
    };
    options.scope.fields().with(FieldFlags::BOOLEAN).filter(is_open_to_file).filter_map(
        move |field| {
            let occurrence =
                Syntax { options, field, has_leading_comma: false }.switch_off().ok()?;
            let is_global = field.has(FieldFlags::GLOBAL);
            Some(Named { occurrence, is_global, is_lendable: is_global, is_last: true })
        },
    )
}
