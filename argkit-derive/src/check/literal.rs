//! Literals that could never be used: an empty range, a choice that cannot be typed.

use super::preset;
use super::value::{Number, is_out_of_range, leaf, misfit, read};
use super::verdict::{Verdict, fault};
use crate::attr::{Expr, Key};
use crate::model::{Field, Shape};

pub fn check<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    for attr in field.attrs.iter() {
        let complaint = match (attr.key, &attr.value) {
            (Key::Default, None) => preset::of_bare_default(field),
            (Key::Default | Key::Implicit, Some(value)) if field.has_slot() => {
                preset::flaw(field, attr, value)
            }
            (Key::DefaultIf, _) => {
                attr.condition().and_then(|it| preset::flaw(field, attr, &it.value?))
            }
            (Key::Range, Some(value)) => range(field, value),
            (Key::Choices, Some(value)) => choices(field, value),
            (Key::Radix, Some(value)) => radix(field, value),
            (Key::Env, _) => attr.text().and_then(variable),
            (Key::Prefix, _) => attr.text().and_then(prefix),
            (Key::InputHint, _) if attr.text() == Some("") => {
                Some("an empty hint shows nothing; write one such as \"FILE\"".to_owned())
            }
            _ => None,
        };
        if let Some(complaint) = complaint {
            return fault(attr, &complaint);
        }
    }
    Ok(())
}

fn range(field: &Field<'_>, value: &Expr) -> Option<String> {
    if leaf(field).is_some_and(Shape::is_text) {
        return Some(
            "`range` is for values with an order, such as numbers; check text with `validate = f`"
                .to_owned(),
        );
    }
    let Some(range) = value.range() else {
        return (value.word().is_some() || value.is_array())
            .then(|| "write a range, such as `range = 1..=9`".to_owned());
    };
    if let Some(complaint) = value.ends().iter().find_map(|end| misfit(field, end)) {
        return Some(complaint);
    }
    let (start, end) = (range.start?.number::<Number>()?, range.end?.number::<Number>()?);
    (start > end || start == end && !range.is_closed)
        .then(|| "no value is in this range; put the least first".to_owned())
}

fn choices(field: &Field<'_>, value: &Expr) -> Option<String> {
    let Some(items) = value.array() else {
        return value.word().map(|_| "write a list, such as `choices = [\"a\", \"b\"]`".to_owned());
    };
    if items.is_empty() {
        return Some("nothing could be chosen; list a value, or remove `choices`".to_owned());
    }
    let words: Vec<String> = items.iter().filter_map(Expr::word).collect();
    if let Some((_, twice)) =
        words.iter().enumerate().find(|(at, word)| words[..*at].contains(word))
    {
        return Some(format!("{twice:?} is listed twice; remove one"));
    }
    if let Some(complaint) = items.iter().find_map(|item| misfit(field, item)) {
        return Some(complaint);
    }
    let is_out = |item: &&Expr| item.number().is_some_and(|number| is_out_of_range(field, number));
    if let Some(word) = items.iter().find(is_out).and_then(Expr::word) {
        return Some(format!("{word} is outside this field's `range`; change one of them"));
    }
    let leaf = leaf(field)?;
    let wrong = items
        .iter()
        .filter_map(Expr::text)
        .find(|text| text.contains('\n') || read(field, leaf, text).is_err())?;
    Some(format!("{wrong:?} could not be typed as a `{}`; remove it", leaf.name))
}

fn radix(field: &Field<'_>, value: &Expr) -> Option<String> {
    let complaint = match value.number::<u32>()? {
        _ if leaf(field).is_some_and(|leaf| leaf.is_builtin() && !leaf.is_number()) => {
            "`radix` is for integers and floats; remove it, or read the value with `parse = f`"
        }
        ..2 | 37.. => "a `radix` is from 2 to 36; write one such as `radix = 16`",
        radix if radix != 16 && leaf(field).is_some_and(Shape::is_float) => {
            "a float is decimal or hexadecimal; write `radix = 16`, or remove it"
        }
        _ => return None,
    };
    Some(complaint.to_owned())
}

fn variable(name: &str) -> Option<String> {
    let is_wrong = name.is_empty()
        || name.contains(|letter: char| {
            letter == '=' || letter.is_control() || letter.is_whitespace()
        });
    is_wrong.then(|| "no variable could have this name; write one such as \"APP_PORT\"".to_owned())
}

fn prefix(prefix: &str) -> Option<String> {
    let is_wrong = variable(prefix).is_some() || prefix.starts_with('-') || prefix.len() > 64;
    is_wrong.then(|| {
        "a `prefix` goes between the dashes and the name; write one such as \"db-\"".to_owned()
    })
}
