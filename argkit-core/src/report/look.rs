//! The colours and the width that a command has declared, or has from those above it.

use super::output::Look;
use crate::bind::{Scope, inherit};
use crate::table::Tag;

pub(crate) fn set(scope: &Scope<'_>, look: &mut Look) {
    let text = |tag| Some(inherit::text(scope.last, tag)).filter(|text| !text.is_empty());
    let widest = text(Tag::MaxWidth).and_then(|digits| digits.parse().ok());
    *look = Look {
        palette: text(Tag::Styles).unwrap_or(Look::default().palette),
        widest: widest.unwrap_or(Look::default().widest),
    };
}
