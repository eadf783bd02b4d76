//! The names in `#[derive(..)]`.

use crate::change::Changes;
use crate::find::Place;
use crate::finding::Task;
use crate::names::Space;
use crate::read::{Kind, Node};

pub fn rewrite(changes: &mut Changes<'_>, at: usize) {
    let (model, declaration) = (changes.model, &changes.model.declarations[at]);
    let (source, ident) = (declaration.part.source, declaration.part.ident);
    let calls = ["parse", "try_parse", "command"].map(|function| format!("{ident}::{function}"));
    let is_called = || {
        model.names.program.sources.iter().any(|it| calls.iter().any(|call| it.text.contains(call)))
    };
    for (path, is_choice) in &declaration.derives {
        let place = source.place(path);
        // Many a `ValueEnum` derives `Parser` too, for nothing.
        if !is_choice && declaration.kind == Kind::Choice {
            if model.holders(Node::of(at)).is_empty() && !is_called() {
                remove(changes, place);
                continue;
            } else if declaration.variants.iter().any(|variant| !variant.part.settings.is_empty()) {
                changes.task(place, Task::TwoRoles);
            }
        }
        let name =
            changes.spell(source, path, Space::Macros, if *is_choice { "Choice" } else { "Args" });
        changes.edits.replace(place, name);
    }
}

/// Removes a name with the comma after it, or else with the one before.
fn remove(changes: &mut Changes<'_>, name: Place) {
    let text = &changes.names.source(name).text;
    let (before, after) = (text[..name.start].trim_end(), text[name.end..].trim_start());
    match (before.strip_suffix(','), after.strip_prefix(',')) {
        (_, Some(after)) => changes.edits.remove(Place { end: text.len() - after.len(), ..name }),
        (before, None) => {
            changes.edits.replace(Place { start: before.map_or(name.start, str::len), ..name }, "")
        }
    }
}
