//! The rules of `#[command(..)]`, and of the variants that it stands on.

use super::names;
use super::verdict::{Verdict, fault};
use crate::attr::{Attrs, Key};
use crate::errors::Errors;
use crate::model::{Payload, Shape, Variant};

pub fn check<'a>(variant: &'a Variant<'_>) -> Verdict<'a> {
    let attrs = &variant.attrs;
    if let Some(name) = attrs.get(Key::Name).filter(|name| name.text().is_none()) {
        return fault(
            name,
            "a subcommand's name is checked as it compiles; write it as a string literal",
        );
    }
    if let (Some(name), true) = (attrs.get(Key::Name), attrs.has(Key::Names)) {
        return fault(
            name,
            "the names in quotes are all that it has; remove `name =`, and put this one first",
        );
    }
    let held = if let Payload::Holds(ty) = variant.payload { Some(Shape::new(ty)) } else { None };
    let is_words = |held: &Shape<'_>| {
        let may_be_an_alias = |shape: &Shape<'_>| shape.is_leaf() && !shape.is_builtin();
        let is_word = |word: &Shape<'_>| {
            matches!(&*word.name, "OsString" | "String") || may_be_an_alias(word)
        };
        held.name == "Vec" && held.element().is_some_and(is_word) || may_be_an_alias(held)
    };
    match (attrs.get(Key::External), attrs.get(Key::Flatten)) {
        (Some(external), _) if !held.as_ref().is_some_and(is_words) => fault(
            external,
            "an `external` variant receives the words as they are; write `Name(Vec<OsString>)` or `Name(Vec<String>)`",
        ),
        (_, Some(flatten)) if held.is_none() => fault(
            flatten,
            "a `flatten` variant holds another enum of subcommands; write `Name(OtherEnum)`",
        ),
        _ => Ok(()),
    }
}

pub fn one_of_each_kind(variants: &[Variant<'_>], errors: &mut Errors) {
    for key in [Key::Fallback, Key::External] {
        let mut marked = variants
            .iter()
            .filter(|variant| variant.is_sound)
            .filter_map(|variant| Some((variant.ident, variant.attrs.get(key)?)));
        let Some((first, _)) = marked.next() else { continue };
        for (_, attr) in marked {
            errors.at(
                attr,
                &format!(
                    "an enum has one `{}` variant, and `{first}` is it; remove one",
                    attr.title
                ),
            );
        }
    }
}

/// What any command may say of itself.
pub fn settings(attrs: &Attrs, errors: &mut Errors) {
    for attr in attrs.iter() {
        let is_mark = |letter: char| letter.is_ascii_punctuation() && letter != '-';
        let complaint = match (attr.key, attr.text()) {
            (Key::Assign, Some(marks)) if marks.is_empty() || !marks.chars().all(is_mark) => {
                "`assign` lists the punctuation that attaches a value to a name; write it as \"=:\""
            }
            (Key::Assign | Key::Slash | Key::IgnoreCase | Key::AllowDash, _)
                if attrs.has(Key::Getopt) =>
            {
                "`getopt` is exactly GNU's `getopt_long`, which has no such rule; remove one of them"
            }
            (Key::PropagateVersion, _)
                if attrs.any(&[Key::Version, Key::LongVersion]).is_none() =>
            {
                "there is no version to hand down; add `version`, or remove it"
            }
            (Key::HelpWith, _) if attrs.has(Key::NoHelp) => {
                "`no_help` leaves no way to ask for this page; remove one of them"
            }
            (Key::EnvPrefix, Some(prefix)) if prefix.contains(['=', '\0', ' ']) => {
                "no variable could start like this; write a prefix such as \"APP_\""
            }
            _ => continue,
        };
        errors.at(attr, complaint);
    }
}

/// The name and aliases of a struct or an enum, which a variant may hold.
pub fn own_names(attrs: &Attrs, errors: &mut Errors) {
    for attr in attrs.iter() {
        let complaint = match (attr.key, attr.text()) {
            (Key::Alias, Some(alias)) => names::flaw_of_subcommand(alias),
            (Key::Name, Some(name)) if name.is_empty() || name.contains(char::is_control) => {
                Some(format!("{name:?} is no name; write one such as \"tool\""))
            }
            _ => None,
        };
        if let Some(complaint) = complaint {
            errors.at(attr, &complaint);
        }
    }
}
