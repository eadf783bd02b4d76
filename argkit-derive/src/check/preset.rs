//! A `default` or an `implicit` that its own field would refuse.
//!
//! The compiler checks a typed one, and `verify()` a text of a type that is not built in.

use super::value::{Number, is_accepted, leaf, misfit, read};
use crate::attr::{Attr, Expr, Key};
use crate::model::{Field, Intake, Kind, Preset, Shape, Store};

pub fn of_bare_default(field: &Field<'_>) -> Option<String> {
    let is_zero = field.shape.is_number() && !field.is_optional;
    let complaint = is_accepted(field, "0", Some(Number::ZERO)).filter(|_| is_zero)?;
    Some(format!("a bare `default` is 0, and {complaint}"))
}

pub fn flaw(field: &Field<'_>, attr: &Attr, value: &Expr) -> Option<String> {
    let is_default = attr.key != Key::Implicit;
    let shape = if is_default { &field.shape } else { field.occurrence() };
    match Preset::new(value, shape, &field.attrs) {
        Preset::Texts(_) if field.role.is_nested() => {
            Some("no text could be read as this field; write an expression of its type".to_owned())
        }
        Preset::Texts(_)
            if field.intake == Intake::Constant
                && is_default
                && field.attrs.get(Key::Implicit).and_then(Attr::text).is_none() =>
        {
            Some("write `default` and `implicit` both as text, or both as values".to_owned())
        }
        Preset::Texts(texts) => texts_are_read(field, &texts, value.text().is_none(), is_default),
        Preset::Typed(_) => {
            let items = value.items().unwrap_or_else(|| vec![value.clone()]);
            items.iter().find_map(|item| {
                misfit(field, item).or_else(|| is_accepted(field, &item.word()?, item.number()))
            })
        }
    }
}

pub fn texts_are_read(
    field: &Field<'_>,
    texts: &[String],
    are_items: bool,
    is_default: bool,
) -> Option<String> {
    let is_apart = is_default && field.store != Store::One && field.arity.is_none();
    let separator = if field.arity.is_some() && is_default { ' ' } else { field.delimiter() };
    if let Some(text) = texts.iter().find(|text| are_items && !is_apart && text.contains(separator))
    {
        return Some(format!(
            "{text:?} would be cut at {separator:?}; write the items as values, such as `{text:?}.into()`"
        ));
    }
    let items = field.items_in(texts, is_default);
    let shape = if is_default { &field.shape } else { field.occurrence() };
    let is_fixed = shape.is_items() && !shape.is_option();
    if let Some(width) = shape.width().filter(|width| is_fixed && *width != items.len()) {
        return Some(format!(
            "this field holds {width} values, and this gives {}; write one for each",
            items.len()
        ));
    }
    items.iter().enumerate().find_map(|(place, item)| item_is_read(field, place, item))
}

fn item_is_read(field: &Field<'_>, place: usize, item: &str) -> Option<String> {
    let shape = field.shape.core();
    let (leaf, text) = match &shape.element().unwrap_or(shape).core().kind {
        Kind::Pair(_, value) if value.is_leaf() => match item.split_once('=') {
            Some((_, text)) => (&**value, text),
            None => return Some(format!("{item:?} is no entry of a map; write \"key=value\"")),
        },
        Kind::Tuple(parts) if parts.iter().all(Shape::is_leaf) => {
            (parts.get(place.checked_rem(parts.len())?)?, item)
        }
        _ => (leaf(field)?, item),
    };
    match read(field, leaf, text) {
        Ok(number) => is_accepted(field, text, number),
        Err(()) => Some(format!(
            "a string is read as if typed, and {text:?} is no `{}`; write a value of that type",
            leaf.name
        )),
    }
}
