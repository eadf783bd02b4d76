//! How an identifier becomes a name.

use syn::Ident;
use syn::ext::IdentExt;

use crate::attr::{Attrs, Key};

#[derive(Clone, Copy)]
pub enum Case {
    Kebab,
    Snake,
    ScreamingSnake,
    Camel,
    Pascal,
    Lower,
    Upper,
    Verbatim,
}

impl Case {
    pub const ALL: [(&str, Self); 8] = [
        ("kebab-case", Self::Kebab),
        ("snake_case", Self::Snake),
        ("SCREAMING_SNAKE_CASE", Self::ScreamingSnake),
        ("camelCase", Self::Camel),
        ("PascalCase", Self::Pascal),
        ("lowercase", Self::Lower),
        ("UPPERCASE", Self::Upper),
        ("verbatim", Self::Verbatim),
    ];

    /// As in clap, only the letters count, and the word "case" may be left out.
    pub fn named(name: &str) -> Option<Self> {
        let stem = |name: &str| {
            let letters = name.replace(['-', '_', ' '], "").to_lowercase();
            letters.strip_suffix("case").unwrap_or(&letters).to_owned()
        };
        Self::ALL.iter().find(|(known, _)| stem(known) == stem(name)).map(|(_, case)| *case)
    }

    /// That of a type.
    pub(super) fn of(attrs: &Attrs) -> Self {
        Self::Kebab.unless_renamed(attrs)
    }

    /// The one that `rename_all` names, or else this one.
    pub(super) fn unless_renamed(self, attrs: &Attrs) -> Self {
        attrs.get(Key::RenameAll).and_then(|attr| Self::named(attr.text()?)).unwrap_or(self)
    }

    pub(super) fn apply(self, ident: &Ident) -> String {
        let name = kebab(ident);
        match self {
            Self::Kebab => name,
            Self::Snake => name.replace('-', "_"),
            Self::ScreamingSnake => name.replace('-', "_").to_uppercase(),
            Self::Camel => {
                let (first, rest) = name.split_once('-').unwrap_or((&name, ""));
                first.to_owned() + &pascal(rest)
            }
            Self::Pascal => pascal(&name),
            Self::Lower => name.replace('-', ""),
            Self::Upper => name.replace('-', "").to_uppercase(),
            Self::Verbatim => ident.unraw().to_string(),
        }
    }
}

fn pascal(kebab: &str) -> String {
    let mut name = String::new();
    for word in kebab.split('-') {
        let (first, rest) = word.split_at(word.chars().next().map_or(0, char::len_utf8));
        name += &first.to_uppercase();
        name += rest;
    }
    name
}

/// `n_count` is `n-count`, `HTTPServer` is `http-server`, and `r#type` and `type_` are `type`.
fn kebab(ident: &Ident) -> String {
    let source = ident.unraw().to_string();
    if source.bytes().all(|byte| byte.is_ascii_lowercase()) {
        return source;
    }
    let letters: Vec<char> = source.chars().collect();
    let mut name = String::new();
    for (at, letter) in letters.iter().enumerate().filter(|(_, letter)| **letter != '_') {
        let before = if at > 0 { letters[at - 1] } else { '_' };
        let ends_capitals = letters.get(at + 1).is_some_and(|after| after.is_lowercase());
        let starts_word = letter.is_uppercase() && (!before.is_uppercase() || ends_capitals);
        if (before == '_' || starts_word) && !name.is_empty() {
            name.push('-');
        }
        name.extend(letter.to_lowercase());
    }
    name
}

/// `n_count` is `N_COUNT`.
pub fn capitals(ident: &Ident) -> String {
    Case::ScreamingSnake.apply(ident)
}
