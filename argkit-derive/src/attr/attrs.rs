//! The attributes of one item, field or variant, once they have been read.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt};

use super::doc::Doc;
use super::expr::{Condition, Constant, Expr};
use super::key::Key;

/// One item of an attribute: `short`, `default = 1`, `"--name"`.
pub struct Attr {
    pub key: Key,
    /// How messages call it.
    pub title: &'static str,
    pub value: Option<Expr>,
    pub(super) tokens: Vec<TokenTree>,
}

impl Attr {
    pub fn span(&self) -> proc_macro2::Span {
        self.tokens[0].span()
    }

    /// Its value, if that is a string literal.
    pub fn text(&self) -> Option<&str> {
        self.value.as_ref()?.text()
    }

    pub fn letter(&self) -> Option<char> {
        match self.value.as_ref()?.constant()? {
            Constant::Letter(letter) => Some(letter),
            _ => None,
        }
    }

    /// Whether its value is this word, or a list that has it.
    pub fn says(&self, word: &str) -> bool {
        let words = self.value.as_ref().and_then(Expr::idents);
        words.is_some_and(|words| words.iter().any(|said| said == word))
    }

    /// What a relation or a group names: fields, and options as they are typed.
    pub fn targets(&self) -> Vec<Expr> {
        self.value.as_ref().map(Expr::each).unwrap_or_default()
    }

    /// That of a `required_if` or a `default_if`.
    pub fn condition(&self) -> Option<Condition> {
        self.value
            .as_ref()
            .filter(|_| matches!(self.key, Key::RequiredIf | Key::DefaultIf))?
            .condition()
    }
}

impl ToTokens for Attr {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.append_all(&self.tokens);
    }
}

/// All that stands on one item, field or variant.
#[derive(Default)]
pub struct Attrs {
    items: Vec<Attr>,
    /// A bit for each key among them.
    keys: u128,
    /// An item could not be read, so a key that is missing may have been meant.
    pub is_partial: bool,
    pub doc: Doc,
}

impl Attrs {
    pub fn has(&self, key: Key) -> bool {
        self.keys & 1 << key as u32 != 0
    }

    pub fn get(&self, key: Key) -> Option<&Attr> {
        if self.has(key) { self.all(key).next() } else { None }
    }

    /// The first of `keys` that is there.
    pub fn any(&self, keys: &[Key]) -> Option<&Attr> {
        self.items.iter().find(|attr| keys.contains(&attr.key))
    }

    pub fn value(&self, key: Key) -> Option<&Expr> {
        self.get(key)?.value.as_ref()
    }

    pub fn all(&self, key: Key) -> impl Iterator<Item = &Attr> {
        self.items.iter().filter(move |attr| attr.key == key)
    }

    pub fn iter(&self) -> std::slice::Iter<'_, Attr> {
        self.items.iter()
    }

    pub(super) fn push(&mut self, attr: Attr) {
        self.keys |= 1 << attr.key as u32;
        self.items.push(attr);
    }
}
