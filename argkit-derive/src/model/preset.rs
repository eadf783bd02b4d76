//! A value that the declaration gives: a `default` or an `implicit`.

use super::shape::Shape;
use crate::attr::{Attrs, Expr, Key};

pub enum Preset {
    /// String literals, to be read as if the user had typed them.
    Texts(Vec<String>),
    Typed(Expr),
}

impl Preset {
    pub fn new(expr: &Expr, shape: &Shape<'_>, attrs: &Attrs) -> Self {
        let texts = match expr.items().filter(|items| shape.is_items() && !items.is_empty()) {
            Some(items) => words(&items, shape, attrs),
            None => expr.text().map(|text| vec![text.to_owned()]),
        };
        // A `&str` has no conversion, so to a field that needs none a string is its value.
        match texts.filter(|_| shape.name != "&") {
            Some(texts) => Self::Texts(texts),
            None => Self::Typed(expr.clone()),
        }
    }
}

/// Literals as one would type them, if a string is among them: as values, they would need `.into()`.
fn words(items: &[Expr], shape: &Shape<'_>, attrs: &Attrs) -> Option<Vec<String>> {
    let (is_map, mut has_text) = (shape.core().is_map(), false);
    let mut word = |item: &Expr| {
        has_text |= item.text().is_some();
        // Under these, a number is not typed as it is written.
        item.word()
            .filter(|_| item.text().is_some() || attrs.any(&[Key::Radix, Key::Parse]).is_none())
    };
    let words = items.iter().map(|item| match item.items().as_deref() {
        Some([key, value]) if is_map => {
            Some(format!("{}={}", word(key).filter(|key| !key.contains('='))?, word(value)?))
        }
        _ => word(item),
    });
    words.collect::<Option<_>>().filter(|_| has_text)
}
