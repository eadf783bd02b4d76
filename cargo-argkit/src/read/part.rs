//! A type, a variant or a field, with what its attributes say.

use syn::punctuated::Punctuated;
use syn::{Attribute, Expr, Ident, Lit, Meta, Token, Visibility};

use super::condition::{Condition, Config};
use super::setting::{Setting, Settings, Written};
use super::vocabulary::{Key, Subject};
use crate::find::{Place, Source};
use crate::names::Names;

pub struct Part<'a> {
    pub source: &'a Source,
    pub attrs: &'a [Attribute],
    pub ident: &'a Ident,
    /// Where its attributes end.
    pub start: Place,
    pub settings: Vec<Setting>,
    /// Its own `#[cfg(..)]`.
    pub gates: Vec<Condition>,
    /// An attribute of clap's does not parse.
    pub is_malformed: bool,
}

/// An attribute, or one of those that a `cfg_attr` lists.
pub struct Unfolded {
    pub meta: Meta,
    pub conditions: Vec<Condition>,
}

impl Unfolded {
    pub fn is_claps(&self) -> bool {
        let names = ["arg", "command", "clap", "value", "group", "structopt"];
        names.iter().any(|name| self.meta.path().is_ident(name))
    }
}

pub fn unfold(source: &Source, meta: &Meta) -> Vec<Unfolded> {
    let listed = match meta {
        Meta::List(list) if list.path.is_ident("cfg_attr") => {
            list.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated).ok()
        }
        _ => None,
    };
    let listed = Vec::from_iter(listed.into_iter().flatten());
    let Some((predicate, metas)) = listed.split_first() else {
        return vec![Unfolded { meta: meta.clone(), conditions: Vec::new() }];
    };
    let mut unfolded = Vec::from_iter(metas.iter().flat_map(|meta| unfold(source, meta)));
    unfolded
        .iter_mut()
        .for_each(|it| drop(it.conditions.splice(..0, Condition::terms(source, predicate))));
    unfolded
}

impl<'a> Part<'a> {
    /// `word` is what follows the visibility: `struct`, `enum` or the name.
    pub(super) fn new(
        names: &Names<'_>,
        source: &'a Source,
        (attrs, vis, word): (&'a [Attribute], &Visibility, Place),
        ident: &'a Ident,
        subject: Subject,
    ) -> Self {
        let start = if let Visibility::Inherited = vis { word } else { source.place(vis) }.before();
        let (settings, gates) = (Vec::new(), Vec::new());
        let mut part = Self { source, attrs, ident, start, settings, gates, is_malformed: false };
        for unfolded in attrs.iter().flat_map(|attr| unfold(source, &attr.meta)) {
            match &unfolded.meta {
                Meta::List(list) if list.path.is_ident("cfg") => {
                    part.gates.extend(
                        list.parse_args().iter().flat_map(|it| Condition::terms(source, it)),
                    );
                }
                Meta::List(list) if unfolded.is_claps() => {
                    part.read(names, list, &unfolded.conditions, subject);
                }
                _ => {}
            }
        }
        part
    }

    fn read(
        &mut self,
        names: &Names<'_>,
        list: &syn::MetaList,
        conditions: &[Condition],
        subject: Subject,
    ) {
        let Ok(written) = list.parse_args_with(Punctuated::<Written, Token![,]>::parse_terminated)
        else {
            self.is_malformed = true;
            return;
        };
        let is_group = list.path.is_ident("group");
        let subject = if is_group { Subject::Group } else { subject };
        let read = |written| Setting::new(names, self.source, written, subject);
        let mut settings = Vec::from_iter(written.into_iter().map(read));
        if is_group {
            let (name, place) = ("group".to_owned(), self.source.place(list));
            settings =
                vec![Setting { name, inner: settings, ..Setting::empty(Key::OwnGroup, place) }];
        }
        settings.iter_mut().for_each(|setting| setting.conditions.extend_from_slice(conditions));
        self.settings.append(&mut settings);
    }

    pub fn place(&self) -> Place {
        self.source.place(self.ident)
    }

    pub fn under(&self, config: &Config) -> Settings<'_> {
        Settings::of(&self.settings, config)
    }

    /// Whether it says so in any build.
    pub fn says(&self, key: Key) -> bool {
        self.settings.iter().any(|it| it.key == key && it.is_on)
    }

    /// All that it or one of its settings stands under.
    pub fn conditions(&self) -> impl Iterator<Item = &Condition> {
        self.gates.iter().chain(self.settings.iter().flat_map(Setting::all_conditions))
    }

    /// The paragraphs of its doc comment, each on one line.
    pub fn paragraphs(&self) -> Vec<String> {
        let mut text = String::new();
        for attr in self.attrs.iter().filter(|attr| attr.path().is_ident("doc")) {
            if let Meta::NameValue(syn::MetaNameValue { value: Expr::Lit(value), .. }) = &attr.meta
            {
                if let Lit::Str(lines) = &value.lit {
                    lines.value().split('\n').for_each(|line| text.extend([line.trim(), "\n"]));
                }
            }
        }
        let paragraphs = text.split("\n\n").map(|it| it.trim().replace('\n', " "));
        paragraphs.filter(|it| !it.is_empty()).collect()
    }
}
