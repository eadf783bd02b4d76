//! The converter that reads one occurrence of a field.

use proc_macro2::TokenStream;

use crate::attr::{Constant, Expr, Key};
use crate::expand::glue::{glue, glue_at};
use crate::expand::value::choices::computed_choices;
use crate::expand::value::function::fallible;
use crate::expand::value::keyed::{Site, keyed};
use crate::expand::value::literal::fitted;
use crate::expand::value::typed::typed;
use crate::model::{Field, Intake, Kind, Preset, Shape};

pub fn occurrence(field: &Field<'_>) -> TokenStream {
    let shape = field.occurrence();
    match field.implicit() {
        None if field.intake == Intake::Constant => glue!(__argkit::constant(|| ())),
        None => value(field, shape, field.has_words()),
        Some(Preset::Texts(texts)) => {
            let (inner, text) = (
                value(field, shape, field.has_words()),
                texts.join(&field.delimiter().to_string()),
            );
            glue!(__argkit::implicit_text(#inner, #text))
        }
        Some(Preset::Typed(implicit)) => with_implicit(field, shape, &implicit),
    }
}

/// The value goes inside a `Sourced`, which then has the place of the bare option.
fn with_implicit(field: &Field<'_>, shape: &Shape<'_>, implicit: &Expr) -> TokenStream {
    if let Kind::Sourced(inner) = &shape.kind {
        let inner = with_implicit(field, inner, implicit);
        return glue!(__argkit::sourced(#inner));
    }
    let typed = typed(shape, implicit, false, Site::Reading);
    if field.intake == Intake::Constant {
        return glue!(__argkit::constant(|| #typed));
    }
    let inner = value(field, shape, field.has_words());
    glue!(__argkit::implicit(#inner, || #typed))
}

/// A `Convert`. `has_words` says that the text comes as separate words.
fn value(field: &Field<'_>, shape: &Shape<'_>, has_words: bool) -> TokenStream {
    let delimiter = || match field.attrs.value(Key::Delimiter) {
        Some(delimiter) => glue!(__argkit::Some(#delimiter)),
        None => glue!(__argkit::None),
    };
    let convert = match &shape.kind {
        Kind::Leaf => leaf(field, shape),
        Kind::Option(inner) => {
            let inner = value(field, inner, has_words);
            glue!(__argkit::optional(#inner))
        }
        Kind::Sourced(inner) => {
            let inner = value(field, inner, has_words);
            glue!(__argkit::sourced(#inner))
        }
        Kind::Pair(key, inner) => {
            let (key, inner) = (lenient(field, by_trait(key)), value(field, inner, false));
            glue!(__argkit::Pair(#key, #inner))
        }
        Kind::List(element) if has_words && element.has_items() => {
            let element = value(field, element, false);
            list(shape, glue!(__argkit::Item(#element)), glue!(__argkit::None))
        }
        Kind::List(element) => list(shape, items(field, element), delimiter()),
        Kind::Array(..) | Kind::Tuple(_) => {
            let (items, delimiter) = (items(field, shape), delimiter());
            return glue!(__argkit::cut(#items, #delimiter));
        }
    };
    validated(field, shape, glue!(tested), convert)
}

/// A `Convert` for a collection, from the `Take` of its element.
fn list(shape: &Shape<'_>, element: TokenStream, delimiter: TokenStream) -> TokenStream {
    let list = match keyed(shape, Site::Reading) {
        Some(keyed) => glue_at!(shape.span => #keyed.list(#element)),
        None => glue_at!(shape.span => __argkit::list::<#shape, _>(#element)),
    };
    glue_at!(shape.span => __argkit::cut(#list, #delimiter))
}

/// A `Take`.
fn items(field: &Field<'_>, shape: &Shape<'_>) -> TokenStream {
    let take = match &shape.kind {
        Kind::Array(inner, length) => {
            let inner = items(field, inner);
            glue!(__argkit::Array::<_, { #length }>(#inner))
        }
        Kind::Tuple(parts) => {
            let parts = parts.iter().map(|part| items(field, part));
            glue!((#(#parts,)*))
        }
        _ => {
            let item = value(field, shape, false);
            return glue!(__argkit::Item(#item));
        }
    };
    validated(field, shape, glue!(tested_items), take)
}

fn validated(
    field: &Field<'_>,
    shape: &Shape<'_>,
    with: TokenStream,
    inner: TokenStream,
) -> TokenStream {
    let Some(function) = field.attrs.value(Key::Validate).filter(|_| shape.is_element) else {
        return inner;
    };
    let (span, function) = (function.span(), fallible(function));
    glue_at!(span => __argkit::#with(#inner, __argkit::validate::<#shape, _, _>(#function)))
}

fn by_trait(leaf: &Shape<'_>) -> TokenStream {
    glue_at!(leaf.span => __argkit::pick::<#leaf>().converter())
}

fn leaf(field: &Field<'_>, leaf: &Shape<'_>) -> TokenStream {
    let mut convert = match (field.attrs.value(Key::Parse), field.attrs.value(Key::Radix)) {
        (Some(function), _) => {
            let (span, function) = (function.span(), fallible(function));
            glue_at!(span => __argkit::parse::<#leaf, _, _>(#function))
        }
        (_, Some(radix)) => glue_at!(leaf.span => __argkit::radix::<#leaf, #radix>()),
        _ if leaf.is_presumed => glue_at!(leaf.span => __argkit::switch::<#leaf>()),
        _ => by_trait(leaf),
    };
    if let Some(choices) = field.attrs.value(Key::Choices) {
        let are_all =
            |test: fn(&Expr) -> bool| choices.array().is_some_and(|items| items.iter().all(test));
        convert = if are_all(|item| item.text().is_some()) {
            glue!(__argkit::among_words(#convert, || #choices))
        } else if are_all(|item| !matches!(item.constant(), None | Some(Constant::Letter(_)))) {
            let values = fitted(leaf, choices);
            glue_at!(choices.span() => __argkit::tested(#convert, __argkit::among_values::<#leaf>(&#values)))
        } else {
            let lines = computed_choices(field, choices);
            glue!(__argkit::among_words(#convert, || __argkit::words(&#lines)))
        };
    }
    if let Some(range) = field.attrs.value(Key::Range) {
        let (span, range) = (range.span(), fitted(leaf, range));
        convert = glue_at!(span => __argkit::tested(#convert, __argkit::range::<#leaf, _>(#range)));
    }
    lenient(field, convert)
}

/// With the field's `ignore_case` and `trim`, which are for a map's keys too.
fn lenient(field: &Field<'_>, mut convert: TokenStream) -> TokenStream {
    if field.has(Key::IgnoreCase) {
        convert = glue!(__argkit::in_any_case(#convert));
    }
    if field.has(Key::Trim) { glue!(__argkit::trimmed(#convert)) } else { convert }
}
