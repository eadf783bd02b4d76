//! How clap makes a name of an identifier.

use heck::{ToKebabCase, ToLowerCamelCase, ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};
use syn::Ident;
use syn::ext::IdentExt;

use super::setting::Settings;
use super::vocabulary::Key;

#[derive(Clone, Copy, PartialEq, Eq)]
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
    pub(super) fn named(name: &str) -> Option<Self> {
        let letters = name.to_upper_camel_case().to_lowercase();
        Some(match letters.strip_suffix("case").unwrap_or(&letters) {
            "kebab" => Self::Kebab,
            "snake" => Self::Snake,
            "screamingsnake" => Self::ScreamingSnake,
            "camel" => Self::Camel,
            "pascal" => Self::Pascal,
            "lower" => Self::Lower,
            "upper" => Self::Upper,
            "verbatim" => Self::Verbatim,
            _ => return None,
        })
    }

    /// As argkit spells it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Kebab => "kebab-case",
            Self::Snake => "snake_case",
            Self::ScreamingSnake => "SCREAMING_SNAKE_CASE",
            Self::Camel => "camelCase",
            Self::Pascal => "PascalCase",
            Self::Lower => "lowercase",
            Self::Upper => "UPPERCASE",
            Self::Verbatim => "verbatim",
        }
    }

    /// The case that these settings name under `key`, or else this one.
    pub fn unless_renamed(self, settings: &Settings<'_>, key: Key) -> Self {
        settings.get(key).and_then(|it| Self::named(it.text()?)).unwrap_or(self)
    }

    pub fn apply(self, ident: &Ident) -> String {
        let name = ident.unraw().to_string();
        match self {
            Self::Kebab => name.to_kebab_case(),
            Self::Snake => name.to_snake_case(),
            Self::ScreamingSnake => name.to_shouty_snake_case(),
            Self::Camel => name.to_lower_camel_case(),
            Self::Pascal => name.to_upper_camel_case(),
            Self::Lower => name.to_snake_case().replace('_', ""),
            Self::Upper => name.to_shouty_snake_case().replace('_', ""),
            Self::Verbatim => name,
        }
    }

    /// Whether argkit makes this name of the identifier too. Unlike clap, it starts a word at the
    /// `B` of `A1B`.
    pub fn implies(self, ident: &Ident, name: &str) -> bool {
        let letters = Vec::from_iter(ident.to_string().chars());
        let parts_differently =
            letters.windows(2).any(|two| two[0].is_numeric() && two[1].is_uppercase());
        let has_words = !matches!(self, Self::Lower | Self::Upper | Self::Verbatim);
        self.apply(ident) == name && !(has_words && parts_differently)
    }
}
