//! What a program is called, and its version.
//!
//! clap shows the name that it was run by in usage, and its declared name everywhere else. argkit's
//! `name` is for both, and `display_name` for the version alone.

use super::speller::Speller;
use crate::read::{Command, Edge, Key, Settings};

const VERSION: &str = r#"env!("CARGO_PKG_VERSION")"#;

impl<'a> Speller<'_, 'a> {
    pub fn program(&mut self, command: &Command<'a>) {
        let (settings, at, known) =
            (&command.settings, command.node.declaration, &self.changes.known);
        let package = self.changes.names.package(command.part.place());
        let programs = Vec::from_iter(package.programs());
        let own = self.changes.names.program_of(command.part.place());
        let only =
            own.or(programs.first().copied().filter(|_| programs.len() == 1)).map(str::to_owned);
        let declared = settings.get(Key::Name);
        let title =
            declared.map_or(Some(package.name.clone()), |name| name.text().map(str::to_owned));

        let is_a_program =
            declared.is_some() && title.as_deref().is_some_and(|title| programs.contains(&title));
        let is_titled = is_a_program || known.asked_for_name.contains(&at);
        // A build script or a test has another name than the program that it describes.
        let installed = known
            .installed_as
            .get(&at)
            .or(only.as_ref())
            .or(title.as_ref())
            .filter(|_| known.inspected.contains(&at))
            .cloned();
        let is_scripted = known.scripted.contains(&at);
        let typed = match (settings.get(Key::BinName), declared) {
            (Some(name), _) => {
                self.prose("name", Some(name));
                name.text().map(str::to_owned)
            }
            (None, Some(name)) if is_titled || installed.is_some() && installed == title => {
                self.prose("name", Some(name));
                return self.say_if(is_scripted, "completions = hidden");
            }
            _ => {
                let name = if is_titled { title.clone() } else { installed };
                name.inspect(|name| self.say(format!("name = {name:?}"))).or(only)
            }
        };
        let has_version = command
            .members_settings()
            .any(|it| it.any(&[Key::Version, Key::LongVersion]).is_some());
        if has_version && !settings.has(Key::DisplayName) && (title.is_none() || typed != title) {
            self.prose("display_name", declared);
            self.say_if(declared.is_none(), &format!("display_name = {:?}", package.name));
        }
        self.say_if(is_scripted, "completions = hidden");
    }

    pub fn version(&mut self, command: &Command<'a>, settings: &Settings<'a>) {
        if settings.any(&[Key::Version, Key::LongVersion]).is_none() {
            return;
        }
        match (settings.get(Key::DisplayName), cargo_subcommand(command)) {
            (None, Some(name)) => self.say(format!("display_name = {name:?}")),
            (name, _) => self.prose("display_name", name),
        }
        if let Some(version) = settings.get(Key::Version) {
            let text = self.prose_text(version).filter(|text| text != VERSION);
            self.say(text.map_or("version".to_owned(), |text| format!("version = {text}")));
        }
        self.prose("long_version", settings.get(Key::LongVersion));
        self.say_if(settings.has(Key::PropagateVersion), "propagate_version");
    }
}

/// What clap's `--version` calls the one subcommand of a program such as `cargo-ship`.
fn cargo_subcommand(command: &Command<'_>) -> Option<String> {
    let model = command.model;
    let above = model.above(command.node, |edge| edge == Edge::Payload);
    let variant = command.other(above.into_iter().find(|node| node.variant.is_some())?);
    let [root] = model.roots(variant.node)[..] else { return None };
    let root = command.other(root);
    let package = &model.names.package(root.part.place()).name;
    let name = root.settings.get(Key::Name).map_or(Some(&**package), |name| name.text())?;
    let is_only = model.declarations[variant.node.declaration].variants.len() == 1;
    is_only.then(|| format!("{name}-{}", variant.subcommand_name()))
}
