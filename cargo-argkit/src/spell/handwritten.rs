//! An `impl ValueEnum` that only lists the variants and their words becomes a derive.

use proc_macro2::TokenTree;
use syn::{Expr, ImplItemFn, Item, ItemEnum, ItemImpl, Pat};

use crate::change::Changes;
use crate::find::Source;
use crate::names::{Meaning, Names, Space, bare, function_in, last_name, literal, tail};
use crate::read::Case;

/// A `PossibleValue`.
pub struct Word {
    /// Its own, and then its aliases.
    pub names: Vec<String>,
    pub help: Option<String>,
    pub is_hidden: bool,
}

impl Word {
    pub fn read(names: &Names<'_>, source: &Source, value: &Expr) -> Option<Self> {
        let named = |name| {
            Some(Self { names: vec![names.text(source, name)?], help: None, is_hidden: false })
        };
        match bare(value) {
            Expr::Block(inner) => Self::read(names, source, tail(&inner.block)?),
            Expr::Call(call)
                if names.clap_value(source, &call.func)?.starts_with("clap::PossibleValue::") =>
            {
                named(call.args.first()?)
            }
            Expr::MethodCall(call) => {
                let (mut word, argument) =
                    (Self::read(names, source, &call.receiver)?, call.args.first()?);
                match (&*call.method.to_string(), literal(argument)) {
                    ("alias" | "aliases", _) => word.names.extend(names.texts(source, argument)?),
                    ("help", _) => word.help = Some(names.text(source, argument)?),
                    ("hide", Some(syn::Lit::Bool(is_on))) => word.is_hidden = is_on.value,
                    _ => return None,
                }
                Some(word)
            }
            name => named(name),
        }
    }

    fn entries(&self, ident: &syn::Ident) -> Vec<String> {
        let own = self
            .names
            .iter()
            .take(1)
            .filter(|name| !Case::Kebab.implies(ident, name))
            .map(|name| format!("{name:?}"));
        let aliases = self.names.iter().skip(1).map(|alias| format!("alias = {alias:?}"));
        let help = self.help.iter().map(|help| format!("help = {help:?}"));
        own.chain(aliases).chain(self.is_hidden.then(|| "hidden".to_owned())).chain(help).collect()
    }
}

pub fn choices(changes: &mut Changes<'_>) {
    let names = changes.names;
    for (source, block) in &names.impls {
        let Some((path, _)) = &block.trait_ else { continue };
        if names.clap_path(source, path).is_none_or(|it| it != "clap::ValueEnum")
            || !block.attrs.is_empty()
        {
            continue;
        }
        let Meaning::Own(ty, _) = names.type_meaning(source, &block.self_ty) else { continue };
        let Item::Enum(item) = ty.item else { continue };
        let Some(attributes) = attributes(names, source, block, item) else { continue };

        let is_beside = names.scope_at(ty.key()) == names.scope_at(source.place(path));
        let derive = if is_beside {
            changes.spell(source, path, Space::Items, "Choice")
        } else {
            "argkit::Choice".to_owned()
        };
        let start = if let syn::Visibility::Inherited = item.vis {
            ty.source.place(&item.enum_token)
        } else {
            ty.source.place(&item.vis)
        };
        let lists = item.attrs.iter().filter_map(|attr| attr.meta.require_list().ok());
        match lists
            .filter(|list| list.path.is_ident("derive"))
            .find_map(|list| list.tokens.clone().into_iter().last())
        {
            Some(TokenTree::Ident(last)) => {
                changes.edits.insert(ty.source.place(&last).after(), &format!(", {derive}"))
            }
            _ => changes.edits.insert_above(start, &format!("#[derive({derive})]")),
        }
        for (variant, entries) in
            item.variants.iter().zip(attributes).filter(|(_, entries)| !entries.is_empty())
        {
            changes.edits.insert_above(
                ty.source.place(&variant.ident),
                &format!("#[arg({})]", entries.join(", ")),
            );
        }
        match own_order(names, block, item) {
            Some(list) => {
                let (head, indent) =
                    (source.text_of(&block.self_ty), source.indent(source.place(list).start));
                let list = source.text_of(&list.sig).to_owned() + " " + source.text_of(&list.block);
                let end = source.indent(source.place(block).start);
                changes.edits.replace(
                    source.place(block),
                    format!("impl {head} {{\n{indent}pub {list}\n{end}}}"),
                );
                changes.learnt.own_variants.insert(ty.key());
            }
            None => changes.edits.remove_item(source.place(block)),
        }
    }
}

fn listed(block: &ItemImpl) -> Option<Vec<String>> {
    let name_of =
        |value: &Expr| if let Expr::Path(it) = value { Some(last_name(&it.path)) } else { None };
    Names::items(tail(&function_in(block, "value_variants")?.block)?)?.iter().map(name_of).collect()
}

/// Its list of the variants, if they are in another order there and the program may ask for them.
fn own_order<'b>(
    names: &Names<'_>,
    block: &'b ItemImpl,
    item: &ItemEnum,
) -> Option<&'b ImplItemFn> {
    let (listed, declared) =
        (listed(block)?, item.variants.iter().map(|variant| variant.ident.to_string()));
    let is_called =
        names.program.sources.iter().any(|source| source.text.contains("::value_variants"));
    let is_same = declared.filter(|name| listed.contains(name)).eq(listed.iter().cloned());
    function_in(block, "value_variants").filter(|_| is_called && !is_same)
}

/// The entries for each variant, if the impl says no more than a derive can.
fn attributes(
    names: &Names<'_>,
    source: &Source,
    block: &ItemImpl,
    item: &ItemEnum,
) -> Option<Vec<Vec<String>>> {
    let listed = listed(block).filter(|_| block.items.len() == 2)?;
    let cases = match bare(tail(&function_in(block, "to_possible_value")?.block)?) {
        Expr::Call(call) if call.args.len() == 1 => bare(&call.args[0]),
        other => other,
    };
    let Expr::Match(cases) = cases else { return None };
    let entries = |variant: &syn::Variant| {
        if !listed.contains(&variant.ident.to_string()) {
            return Some(vec!["skip".to_owned()]);
        }
        let is_it = |pattern: &Pat| match pattern {
            Pat::Path(it) => variant.ident == last_name(&it.path),
            Pat::Ident(it) => it.ident == variant.ident,
            _ => false,
        };
        let arm = cases.arms.iter().find(|arm| is_it(&arm.pat))?;
        Some(Word::read(names, source, &arm.body)?.entries(&variant.ident))
    };
    item.variants.iter().map(entries).collect()
}
