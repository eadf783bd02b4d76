//! What only clap's code made use of, and the compiler would now warn of.

use std::collections::HashMap;

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Item, Visibility};

use crate::change::Changes;
use crate::find::{Link, Place, Source, TargetKind};
use crate::names::paths_in;
use crate::read::{Key, Part};

const ALLOWANCE: &str = "[allow(dead_code)]";

pub fn tidy(changes: &mut Changes<'_>) {
    constants(changes);
    fields(changes);
    build_scripts(changes);
}

/// A constant that stood for an id or a name has lost that use.
fn constants(changes: &mut Changes<'_>) {
    let names = changes.names;
    let texts = Vec::from_iter(
        names.program.sources.iter().map(|source| changes.edits.text(source.whole())),
    );
    for part in changes.model.parts() {
        let values = part.settings.iter().flat_map(|setting| &setting.args);
        for (path, _) in values.flat_map(|value| paths_in(value.to_token_stream())) {
            let Some(defined) = names.own(part.source, &path) else { continue };
            let name = defined.ident.to_string();
            let is_private =
                matches!(defined.item, Item::Const(it) if matches!(it.vis, Visibility::Inherited));
            let (text, start) = (&defined.source.text, defined.source.place(defined.item).start);
            let above =
                text[..defined.source.line_start(start)].lines().next_back().unwrap_or_default();
            let is_explained = above.trim_start().starts_with("//");
            if is_private
                && !is_explained
                && texts.iter().map(|text| words(text, &name)).sum::<usize>() == 1
            {
                changes.edits.remove_item(defined.source.place(defined.item));
            }
        }
    }
}

fn words(text: &str, word: &str) -> usize {
    let is_letter = |letter: char| letter.is_alphanumeric() || letter == '_';
    let is_whole = |(at, _): &(usize, &str)| {
        !text[..*at].ends_with(is_letter) && !text[at + word.len()..].starts_with(is_letter)
    };
    text.match_indices(word).filter(is_whole).count()
}

/// clap's derive reads every field, so a program may have one that nothing else names.
fn fields(changes: &mut Changes<'_>) {
    let (model, mut counts) = (changes.model, HashMap::new());
    for source in &model.names.program.sources {
        count(source.syntax.to_token_stream(), &mut counts);
    }
    for declaration in &model.declarations {
        let (own, package) = (&declaration.part, model.names.package(declaration.part.place()));
        if says_any(own, &["allow", "expect", "PartialEq", "Serialize"])
            || own.source.text.contains(&format!("#!{ALLOWANCE}"))
        {
            continue;
        }
        let is_library = package.targets.iter().any(|target| target.kind == TargetKind::Library);
        let is_exported = is_library && own.source.text[own.start.end..].starts_with("pub ");
        let is_unread = |(part, field): &&(Part<'_>, &syn::Field)| {
            let name = part.ident.to_string();
            let is_public = is_exported
                && (declaration.fields.is_empty() || matches!(field.vis, Visibility::Public(_)));
            let is_unit = changes.edits.text(part.source.place(&field.ty)) == "()";
            let is_allowed = name.starts_with('_')
                || part.says(Key::Skip)
                || says_any(part, &["allow", "expect"]);
            counts[&name] == 1 && !is_public && !is_unit && !is_allowed
        };
        let fields =
            declaration.fields.iter().chain(declaration.variants.iter().flat_map(|it| &it.fields));
        let start = match Vec::from_iter(fields.filter(is_unread))[..] {
            [] => continue,
            [(only, _)] => only.start,
            _ => own.start,
        };
        changes.edits.insert_above(start, &format!("#{ALLOWANCE}"));
    }
}

fn says_any(part: &Part<'_>, names: &[&str]) -> bool {
    let code = part.attrs.iter().filter(|attr| !attr.path().is_ident("doc"));
    code.map(|attr| part.source.text_of(attr))
        .any(|text| names.iter().any(|name| words(text, name) > 0))
}

fn count(tokens: TokenStream, counts: &mut HashMap<String, usize>) {
    for tree in tokens {
        match tree {
            TokenTree::Ident(name) => *counts.entry(name.to_string()).or_default() += 1,
            TokenTree::Group(group) => count(group.stream(), counts),
            _ => {}
        }
    }
}

/// One that shares the program's declarations reads none of their fields.
fn build_scripts(changes: &mut Changes<'_>) {
    let (model, program) = (changes.model, changes.names.program);
    let reaches = |script: &Source, file: usize| {
        let from_script = |link: &Link| matches!(link, Link::Module(place, _) | Link::Included(place) if place.file == script.id);
        program.links.iter().any(|(linked, link)| *linked == file && from_script(link))
    };
    for script in program.sources.iter().filter(|source| {
        program.target(source.id).is_some_and(|it| it.name.starts_with("build-script-"))
    }) {
        let shares = model.declarations.iter().any(|it| reaches(script, it.part.source.id));
        if let Some(first) =
            script.syntax.items.first().filter(|_| shares && !script.text.contains("dead_code"))
        {
            let start =
                script.syntax.attrs.last().map_or(script.lead(), |_| script.place(first).start);
            let place = Place { start, end: start, ..script.whole() };
            changes.edits.insert_first(place, &format!("#!{ALLOWANCE}\n\n"));
        }
    }
}
