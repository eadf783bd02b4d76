//! The names that an option or a subcommand is typed by.

use quote::ToTokens;
use syn::Ident;

use super::case::Case;
use crate::attr::{Attrs, Key};
use crate::format::{Tag, is_short, lead_length};

pub struct Name {
    pub text: String,
    /// `Name`, `Alias` or `Negation`.
    pub tag: Tag,
    /// The place of the attribute that gave it. `None` if it is the field's or the variant's own.
    origin: Option<usize>,
}

impl Name {
    pub fn is_short(&self) -> bool {
        is_short(self.text.as_bytes())
    }

    /// The tokens to blame for it.
    pub fn origin<'a>(&self, ident: &'a Ident, attrs: &'a Attrs) -> &'a dyn ToTokens {
        match self.origin.and_then(|place| attrs.iter().nth(place)) {
            Some(attr) => attr,
            None => ident,
        }
    }

    /// Those declared under `key` and as aliases, or else `lead` and the identifier in `case`.
    pub(super) fn all(ident: &Ident, attrs: &Attrs, key: Key, lead: &str, case: Case) -> Vec<Self> {
        let mut names = Vec::new();
        if !attrs.has(key) {
            names.push(Self {
                text: format!("{lead}{}", case.apply(ident)),
                tag: Tag::Name,
                origin: None,
            });
        }
        for (place, attr) in attrs.iter().enumerate() {
            let (tag, text) = match attr.key {
                Key::Short => {
                    let letter = attr.letter().or_else(|| case.apply(ident).chars().next());
                    (Tag::Name, letter.map(|letter| format!("-{letter}")))
                }
                Key::Alias => (Tag::Alias, attr.text().map(str::to_owned)),
                other if other == key => (Tag::Name, attr.text().map(str::to_owned)),
                _ => continue,
            };
            names.extend(text.map(|text| Self { text, tag, origin: Some(place) }));
        }
        names
    }

    /// `--no-x`, for a long name.
    pub(super) fn negation(&self) -> Option<Self> {
        let (lead, stem) = self.text.split_at_checked(lead_length(self.text.as_bytes()))?;
        let text = format!("{lead}no-{stem}");
        (!self.is_short()).then_some(Self { text, tag: Tag::Negation, origin: self.origin })
    }
}
