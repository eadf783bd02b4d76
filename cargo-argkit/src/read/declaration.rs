//! A type that derives one of clap's traits.

use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Attribute, Fields, Item, Meta, Token, Type, Visibility};

use super::condition::Condition;
use super::part::{Part, unfold};
use super::vocabulary::Subject;
use crate::find::Source;
use crate::names::Names;

pub struct Declaration<'a> {
    pub part: Part<'a>,
    pub kind: Kind,
    /// Each of clap's derives as it is written, and whether it is `ValueEnum`.
    pub derives: Vec<(syn::Path, bool)>,
    /// What its derive stands under.
    pub conditions: Vec<Condition>,
    pub fields: Vec<(Part<'a>, &'a syn::Field)>,
    pub variants: Vec<Variant<'a>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Struct,
    Subcommands,
    Choice,
}

pub struct Variant<'a> {
    pub part: Part<'a>,
    pub syntax: &'a syn::Variant,
    pub fields: Vec<(Part<'a>, &'a syn::Field)>,
}

impl<'a> Variant<'a> {
    pub fn holds(&self) -> Option<&'a Type> {
        let Fields::Unnamed(fields) = &self.syntax.fields else { return None };
        fields.unnamed.first().map(|field| &field.ty)
    }
}

impl<'a> Declaration<'a> {
    pub(super) fn all(names: &Names<'a>) -> Vec<Self> {
        let mut found = Vec::new();
        for source in &names.program.sources {
            Finder { names, source, found: &mut found }.visit_file(&source.syntax);
        }
        found
    }

    fn new(names: &Names<'a>, source: &'a Source, item: &'a Item) -> Option<Self> {
        let (attrs, vis, word, ident) = match item {
            Item::Struct(it) => (&it.attrs, &it.vis, it.struct_token.span, &it.ident),
            Item::Enum(it) => (&it.attrs, &it.vis, it.enum_token.span, &it.ident),
            _ => return None,
        };
        let (derives, conditions) = derives(names, source, attrs);
        let kind = match item {
            _ if derives.is_empty() => return None,
            Item::Struct(_) => Kind::Struct,
            _ if derives.iter().any(|(_, is_choice)| *is_choice) => Kind::Choice,
            _ => Kind::Subcommands,
        };
        let fields = |fields: &'a Fields| {
            Vec::from_iter(fields.iter().filter_map(|field| {
                let ident = field.ident.as_ref()?;
                let head = (&field.attrs[..], &field.vis, source.place(ident));
                Some((Part::new(names, source, head, ident, Subject::Arg), field))
            }))
        };
        let variant = |syntax: &'a syn::Variant| {
            let subject = if kind == Kind::Choice { Subject::Arg } else { Subject::Command };
            let head = (&syntax.attrs[..], &Visibility::Inherited, source.place(&syntax.ident));
            let part = Part::new(names, source, head, &syntax.ident, subject);
            let is_command = kind != Kind::Choice && !part.says(super::Key::Skip);
            Variant {
                part,
                syntax,
                fields: if is_command { fields(&syntax.fields) } else { Vec::new() },
            }
        };
        let (fields, variants) = match item {
            Item::Enum(it) => (Vec::new(), it.variants.iter().map(variant).collect()),
            Item::Struct(it) => (fields(&it.fields), Vec::new()),
            _ => return None,
        };
        let part =
            Part::new(names, source, (attrs, vis, source.place(&word)), ident, Subject::Command);
        Some(Self { part, kind, derives, conditions, fields, variants })
    }

    /// Each part, with the variant that it is in, and the conditions under which it exists.
    pub fn parts(&self) -> Vec<(Option<usize>, &Part<'a>, Vec<Condition>)> {
        let own = [&self.conditions[..], &self.part.gates].concat();
        let mut parts = vec![(None, &self.part, own.clone())];
        parts.extend(
            self.fields.iter().map(|(part, _)| (None, part, [&own[..], &part.gates].concat())),
        );
        for (at, variant) in self.variants.iter().enumerate() {
            let own = [&own[..], &variant.part.gates].concat();
            parts.push((Some(at), &variant.part, own.clone()));
            parts.extend(
                variant
                    .fields
                    .iter()
                    .map(|(part, _)| (Some(at), part, [&own[..], &part.gates].concat())),
            );
        }
        parts
    }
}

fn derives(
    names: &Names<'_>,
    source: &Source,
    attrs: &[Attribute],
) -> (Vec<(syn::Path, bool)>, Vec<Condition>) {
    let (mut derives, mut conditions) = (Vec::new(), Vec::new());
    for unfolded in attrs.iter().flat_map(|attr| unfold(source, &attr.meta)) {
        let Meta::List(list) = &unfolded.meta else { continue };
        if !list.path.is_ident("derive") {
            continue;
        }
        let paths = list.parse_args_with(Punctuated::<syn::Path, Token![,]>::parse_terminated);
        for path in paths.into_iter().flatten() {
            if let Some(name) = names.clap_macro(source, &path) {
                derives.push((path, name == "clap::ValueEnum"));
                conditions.clone_from(&unfolded.conditions);
            }
        }
    }
    (derives, conditions)
}

struct Finder<'f, 'a> {
    names: &'f Names<'a>,
    source: &'a Source,
    found: &'f mut Vec<Declaration<'a>>,
}

impl<'a> Visit<'a> for Finder<'_, 'a> {
    fn visit_item(&mut self, item: &'a Item) {
        self.found.extend(Declaration::new(self.names, self.source, item));
        visit::visit_item(self, item);
    }
}
