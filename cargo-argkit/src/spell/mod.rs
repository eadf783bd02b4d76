//! Says in argkit's attributes what each declaration means to clap.

mod attribute;
mod builds;
mod choice;
mod command;
mod derive;
mod field;
mod handwritten;
mod intake;
mod parser;
mod preset;
mod program;
mod prose;
mod range;
mod relation;
mod requirement;
mod speller;
mod template;
mod whole;

use crate::change::Changes;
use crate::read::{Kind, Node};
use builds::Builds;
use speller::Speller;

pub fn declarations(changes: &mut Changes<'_>) {
    let model = changes.model;
    let (mut builds, mut attributes) = (Builds::new(Speller::new(changes)), Vec::new());
    for (at, declaration) in model.declarations.iter().enumerate() {
        for (variant, part, conditions) in declaration.parts() {
            let node = Node { declaration: at, variant };
            let is_own = part.place() == model.part(node).place();
            let is_command = is_own && (variant.is_none() || declaration.kind != Kind::Choice);
            let family = if is_command { "command" } else { "arg" };
            attributes.push((
                part,
                family,
                builds.entries(node, part, &conditions, &declaration.conditions),
            ));
        }
    }
    // An attribute is replaced only once nothing more is read from it.
    for (part, family, entries) in attributes {
        attribute::write(changes, part, family, &entries);
        prose::break_lines(changes, part);
    }
    (0..model.declarations.len()).for_each(|declaration| derive::rewrite(changes, declaration));
    handwritten::choices(changes);
}
