//! Names that cannot be typed, or are used twice. Those across `flatten` are the core's to find.

use std::collections::BTreeMap;

use syn::Ident;

use crate::attr::{Attrs, Key};
use crate::errors::Errors;
use crate::format::lead_length;
use crate::model::{Choice, Members, Name, Variant};

/// Who has each name so far.
#[derive(Default)]
struct Taken<'a>(BTreeMap<&'a str, &'a Ident>);

impl<'a> Taken<'a> {
    /// Takes the names up to the first that is at fault, and says whether none was.
    fn claim(
        &mut self,
        (ident, attrs, names): (&'a Ident, &Attrs, &'a [Name]),
        flaw: &dyn Fn(&str) -> Option<String>,
        errors: &mut Errors,
    ) -> bool {
        for name in names {
            let text = name.text.as_str();
            let complaint = flaw(text).or_else(|| match self.0.insert(text, ident)? {
                owner if owner == ident => {
                    Some(format!("the name `{text}` is given twice; remove one"))
                }
                owner => Some(format!(
                    "the name `{text}` is taken by `{owner}`; give one of them another"
                )),
            });
            if let Some(complaint) = complaint {
                errors.at(name.origin(ident, attrs), &complaint);
                return false;
            }
        }
        true
    }
}

fn has_blank(name: &str) -> bool {
    !name.bytes().all(|byte| byte.is_ascii_graphic())
        && name.contains(|letter: char| letter.is_whitespace() || letter.is_control())
}

pub fn of_options(members: &mut Members<'_>, command: &Attrs, errors: &mut Errors) {
    let marks = command.get(Key::Assign).and_then(|assign| assign.text()).unwrap_or("=");
    let flaw = |name: &str| {
        let stem = name.get(lead_length(name.as_bytes())..).unwrap_or("");
        let mark = stem.chars().find(|letter| *letter == '=' || marks.contains(*letter));
        Some(match name.as_bytes() {
            _ if has_blank(name) => format!(
                "{name:?} is not one word; write each name in its own quotes, with no spaces"
            ),
            _ if [",-", "/-", "|-"].iter().any(|joint| stem.contains(joint)) => format!(
                "{name:?} would be one name; write each in its own quotes: `\"--name\", \"-n\"`"
            ),
            // A hidden one is there for the scripts, which ask by another name.
            b"--completions" if command.get(Key::Completions).is_some_and(|it| it.value.is_none()) => {
                "the name `--completions` is taken by `#[command(completions)]`; give this option another".to_owned()
            }
            [first, ..] if !first.is_ascii_punctuation() => {
                let dashes = if name.chars().count() == 1 { "-" } else { "--" };
                format!("a name is written as it is typed; write \"{dashes}{name}\"")
            }
            [] | [_] | b"--" => {
                format!("{name:?} is no name; write one such as \"--name\" or \"-n\"")
            }
            [b'@', ..] if command.has(Key::ResponseFiles) => {
                "`@` starts the name of a response file; choose another prefix".to_owned()
            }
            _ => format!(
                "`{}` attaches a value to a name, so `{name}` could never be typed; remove it",
                mark?
            ),
        })
    };
    let mut taken = Taken::default();
    let verdicts: Vec<bool> = (members.0.iter())
        .map(|field| {
            field.is_sound && taken.claim((field.ident, &field.attrs, &field.names), &flaw, errors)
        })
        .collect();
    members.0.iter_mut().zip(verdicts).for_each(|(field, is_sound)| field.is_sound = is_sound);
}

pub fn flaw_of_subcommand(name: &str) -> Option<String> {
    if name.is_empty() || has_blank(name) {
        return Some(format!("{name:?} is not one word; write a name such as \"add\""));
    }
    name.starts_with('-').then(|| format!("`{name}` would be read as an option; remove its dashes"))
}

pub fn of_subcommands(variants: &[Variant<'_>], errors: &mut Errors) {
    let mut taken = Taken::default();
    for variant in variants.iter().filter(|variant| variant.is_sound) {
        taken.claim((variant.ident, &variant.attrs, &variant.names), &flaw_of_subcommand, errors);
    }
}

pub fn of_words(choice: &Choice<'_>, errors: &mut Errors) {
    let flaw = |name: &str| {
        name.contains(char::is_control)
            .then(|| format!("{name:?} could not be typed; remove its control characters"))
    };
    let mut taken = Taken::default();
    for word in choice.typed() {
        if word.names.iter().any(|name| name.text.is_empty()) && !word.attrs.has(Key::Names) {
            errors.at(
                word.ident,
                "underscores alone give nothing to type; rename this, or add `#[arg(\"word\")]`",
            );
            continue;
        }
        taken.claim((word.ident, &word.attrs, &word.names), &flaw, errors);
    }
}
