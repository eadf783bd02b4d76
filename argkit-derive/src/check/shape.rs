//! Types that no line could fill, and attributes that do not fit a type's shape.

use super::verdict::{Verdict, fault};
use crate::attr::{Expr, Key};
use crate::model::{Field, Intake, Kind, Role, Shape, Store, Trace};

pub fn check<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    let shape = &field.shape;
    let is_plain = shape.is_leaf() && !shape.is_builtin() && field.trace == Trace::None;
    let is_unit = shape.is_unit();
    let holds = |test: fn(&Shape<'_>) -> bool| shape.element().is_some_and(test);
    match field.role {
        Role::Skip if !field.has_slot() => Ok(()),
        Role::Print if is_unit && !field.is_optional && field.trace == Trace::None => Ok(()),
        Role::Print => {
            let key = if field.has(Key::Print) { "print" } else { "shows" };
            fault(
                shape,
                &format!("a `{key}` field ends the run, so it holds nothing; make its type `()`"),
            )
        }
        Role::Flatten if is_plain => Ok(()),
        Role::Flatten => fault(
            shape,
            "a `flatten` field is `T` or `Option<T>`, where `T` derives `Args` or `OneOf`; change this type",
        ),
        Role::Subcommand
            if is_plain
                || shape.name == "Vec"
                    && holds(|inner| inner.is_leaf() && !inner.is_builtin())
                    && field.trace == Trace::None =>
        {
            Ok(())
        }
        Role::Subcommand => fault(
            shape,
            "a `subcommand` field is `T`, `Option<T>` or `Vec<T>`, where `T` is an enum that derives `Args`; change this type",
        ),
        Role::Rest | Role::Unknown
            if !holds(|inner| inner.core().is_leaf() && !inner.is_option()) =>
        {
            fault(
                shape,
                "this field receives words as they are; make it a list such as `Vec<OsString>`",
            )
        }
        _ if field.intake != Intake::Value => Ok(()),
        _ if is_unit => fault(shape, "`()` holds no value; add `print = f`, or `skip`"),
        _ => {
            values_are_owned(field)?;
            keys_can_be_compared(shape)?;
            optional_value_is_an_options(field)?;
            is_readable(field.occurrence(), field.has_words(), false)?;
            delimiter_cuts_something(field)?;
            whole_has_parts(field)?;
            arity_fits(field)
        }
    }
}

/// A `parse` function may give a `&'static str`. Nothing else outlives the line.
fn values_are_owned<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    match field.shape.leaves().into_iter().find(|leaf| leaf.name == "&") {
        Some(reference) if !field.has(Key::Parse) => fault(
            reference,
            "a value cannot borrow from the line; write an owned type, such as `String` or `PathBuf`",
        ),
        _ => Ok(()),
    }
}

fn keys_can_be_compared<'a>(shape: &'a Shape<'_>) -> Verdict<'a> {
    let key = match shape.element().map(|element| &element.kind) {
        Some(Kind::Pair(key, _)) => Some(&**key),
        _ => shape.element().filter(|_| shape.is_keyed()),
    };
    match key.filter(|key| key.is_float()) {
        Some(float) => {
            fault(float, "a float has no `Ord` or `Hash`, which this collection needs; use a `Vec`")
        }
        None => Ok(()),
    }
}

fn optional_value_is_an_options<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    let occurrence = field.occurrence();
    match field.attrs.get(Key::Implicit) {
        Some(implicit) if occurrence.is_option() => fault(
            implicit,
            "a bare option gives this field `None` already; remove `implicit`, or the inner `Option`",
        ),
        _ if occurrence.is_option() && field.role != Role::Option => {
            fault(occurrence, "only an option can stand without its value; remove this `Option`")
        }
        _ => Ok(()),
    }
}

/// `is_item` says that the shape is one item of a vector, where it cannot be cut again or left out.
fn is_readable<'a>(shape: &'a Shape<'_>, has_words: bool, is_item: bool) -> Verdict<'a> {
    const NESTED: &str = "one delimiter cannot part both levels of this type; add `stackable` to give one element each time, or `arity` to give one in each word";

    match &shape.kind {
        Kind::Leaf => Ok(()),
        Kind::Option(inner) if is_item || inner.is_option() => {
            fault(shape, "no line could tell this `Option` from its value; remove it")
        }
        Kind::List(_) if is_item => fault(shape, NESTED),
        Kind::Sourced(inner) | Kind::Pair(_, inner) if is_item && inner.is_items() => {
            fault(inner, NESTED)
        }
        Kind::Pair(key, _) if !key.is_leaf() => {
            fault(key, "the key of a map is one value; give it a type with `FromStr`")
        }
        Kind::Pair(_, value) if value.is_option() => {
            fault(value, "each key of a map comes with a value; remove this `Option`")
        }
        Kind::Tuple(parts) if !(1..=12).contains(&parts.len()) => {
            fault(shape, "a tuple may have 1 to 12 parts; use an array or a `Vec`")
        }
        Kind::Array(..) if shape.width() == Some(0) => {
            fault(shape, "an empty array holds no value; give it a length, or use a `Vec`")
        }
        Kind::Option(inner) | Kind::Sourced(inner) => is_readable(inner, has_words, is_item),
        Kind::Pair(_, value) => is_readable(value, false, is_item),
        Kind::List(element) if has_words && element.has_items() && !element.is_option() => {
            is_readable(element, false, false)
        }
        _ => shape.parts().into_iter().try_for_each(|part| is_readable(part, false, true)),
    }
}

fn delimiter_cuts_something<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    match field.attrs.get(Key::Delimiter) {
        Some(delimiter) if !field.occurrence().has_items() => fault(
            delimiter,
            "this field holds one value, so there is nothing to cut; remove `delimiter`, or make it a `Vec`",
        ),
        Some(delimiter) if field.shape.is_map() && field.delimiter() == '=' => {
            fault(delimiter, "`=` parts a key from its value; choose another `delimiter`")
        }
        _ => Ok(()),
    }
}

fn whole_has_parts<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    let is_plain = |leaf: &&Shape<'_>| leaf.is_builtin();
    match field.attrs.get(Key::Whole) {
        Some(whole) if field.shape.leaves().iter().all(is_plain) => {
            fault(whole, "this is one value already; remove `whole`")
        }
        _ => Ok(()),
    }
}

fn arity_fits<'a>(field: &'a Field<'_>) -> Verdict<'a> {
    let (Some(attr), Some(arity)) = (field.attrs.get(Key::Arity), &field.arity) else {
        return Ok(());
    };
    let is_no_count = |value: &Expr| value.word().is_some() && value.number::<usize>().is_none();
    if attr.value.iter().flat_map(Expr::ends).any(|end| is_no_count(&end)) {
        return fault(attr, "`arity` is a number of words; write it as `3`, `1..` or `2..=4`");
    }
    let Some((min, max)) = arity.bounds else { return Ok(()) };
    let occurrence = field.occurrence().core();
    let width = occurrence.width().filter(|_| field.has_words() && !field.has(Key::Delimiter));
    let is_optional = field.has_optional_value();
    match width {
        _ if max == 0 => {
            fault(attr, "an option with no words is a switch; write `flagged` in place of `arity`")
        }
        _ if min > max => fault(attr, "no number of words is in this range; put the least first"),
        _ if is_optional && min > 0 => {
            fault(attr, "this option may stand bare, so its `arity` must start at 0")
        }
        Some(1) if (min, max) == (0, 1) && !is_optional => fault(
            attr,
            "a bare option would give this field no value; write `implicit = ..` in place of `arity`",
        ),
        Some(width) if max != width || min != width && !(is_optional && width == 1) => {
            let one = if field.store == Store::One { "this field" } else { "each element" };
            let values = if width == 1 { "value" } else { "values" };
            fault(
                attr,
                &format!("{one} holds {width} {values}; write `arity = {width}`, or use a `Vec`"),
            )
        }
        _ => Ok(()),
    }
}
