//! A struct, an enum or a variant.

use super::prose::is_only_flattened;
use super::speller::Speller;
use crate::finding::{Note, Task};
use crate::names::literal;
use crate::read::{Case, Command, Edge, Key, Kind, Node, Role, Settings, Wrap};

/// What an enum in a field or in a `flatten` variant says of the command around it, and argkit has
/// that command say.
const OF_THE_HOLDER: &[Key] = &[
    Key::Alias,
    Key::VisibleAlias,
    Key::Hide,
    Key::BeforeHelp,
    Key::BeforeLongHelp,
    Key::AfterHelp,
    Key::AfterLongHelp,
    Key::Usage,
    Key::Template,
];

impl<'a> Speller<'_, 'a> {
    pub fn command(&mut self, command: &Command<'a>) {
        let own = &command.settings;
        let variant = command
            .node
            .variant
            .map(|at| &command.model.declarations[command.node.declaration].variants[at]);
        let holds = variant.and_then(|variant| variant.holds());
        if own.has(Key::Skip) && variant.is_some() {
            self.say("skip");
        } else if own.has(Key::External) {
            self.say("external");
            self.changes.note(command.part.place(), Note::ExternalAfterEscape);
        } else {
            holds.inspect(|ty| self.check_declared(command.part, ty));
            if own.has(Key::Flatten) {
                self.say("flatten");
                self.prose("heading", own.get(Key::NextHeading));
            } else {
                let settings = self.own_settings(command);
                self.identity(command, &settings);
                self.page(command, &settings);
                self.dialect(command, &settings);
            }
        }
        self.remainder(own);
    }

    /// Its settings, once those of an enum have moved to the command that holds it.
    fn own_settings(&mut self, command: &Command<'a>) -> Settings<'a> {
        let model = command.model;
        let is_inner = |edge: Edge| matches!(edge, Edge::SubcommandField | Edge::FlattenVariant);
        let mut settings = command.settings.clone();
        if model.holders(command.node).iter().any(|(_, edge)| is_inner(*edge)) {
            settings.0.retain(|it| !OF_THE_HOLDER.contains(&it.key));
        }
        if model.holders(command.node).iter().any(|(_, edge)| *edge == Edge::FlattenVariant) {
            settings.0.retain(|it| {
                !matches!(
                    it.key,
                    Key::Version
                        | Key::PropagateVersion
                        | Key::NoHelpFlag
                        | Key::NoHelpSubcommand
                        | Key::HelpIfEmpty
                )
            });
        }
        let inner = command.subcommand().and_then(|field| command.inside(field));
        for lent in inner
            .iter()
            .flat_map(|inner| &inner.settings.0)
            .filter(|it| OF_THE_HOLDER.contains(&it.key))
        {
            let may_move = lent.place.file == command.part.source.id
                || lent.value().is_none_or(|it| literal(it).is_some());
            if may_move {
                settings.0.insert(0, lent);
            } else {
                self.changes.task(
                    lent.place,
                    Task::Moves(lent.name.clone(), command.part.ident.to_string()),
                );
            }
        }
        settings
    }

    fn identity(&mut self, command: &Command<'a>, settings: &Settings<'a>) {
        let is_root = command.model.holders(command.node).is_empty();
        let mut shown = Vec::new();
        if command.node.variant.is_some() {
            shown = self.subcommand_names(command, settings);
            self.case(command, command.type_case());
        } else {
            if is_root || self.changes.known.inspected.contains(&command.node.declaration) {
                self.program(command);
            }
            self.case(command, Case::Kebab);
        }
        if !is_root {
            let aliases =
                settings.texts(Key::Alias).filter(|alias| !shown.iter().any(|name| name == alias));
            aliases.for_each(|alias| self.say(format!("alias = {alias:?}")));
            self.say_if(settings.has(Key::Hide) && !is_only_flattened(command), "hidden");
        }
        self.version(command, settings);
    }

    fn subcommand_names(&mut self, command: &Command<'a>, settings: &Settings<'a>) -> Vec<String> {
        if let Some(name) = settings.get(Key::Name).filter(|name| name.text().is_none()) {
            self.leave(name, Task::NotLiteral(name.name.clone()));
        }
        let payload = command
            .model
            .held_by(command.node)
            .into_iter()
            .find(|(_, edge)| *edge == Edge::Payload);
        let held = payload.map(|(node, _)| command.other(node).settings).unwrap_or_default();
        let mut names = vec![command.subcommand_name()];
        names.extend(
            settings
                .texts(Key::VisibleAlias)
                .chain(held.texts(Key::VisibleAlias))
                .map(str::to_owned),
        );
        match &names[..] {
            [only] => self.say_if(
                !command.case.implies(command.part.ident, only),
                &format!("name = {only:?}"),
            ),
            _ => names.iter().for_each(|name| self.say(format!("{name:?}"))),
        }
        self.order(settings.get(Key::Order).or(held.get(Key::Order)));
        names
    }

    fn page(&mut self, command: &Command<'a>, settings: &Settings<'a>) {
        self.texts(command.part, settings);
        self.around_the_page(command, settings);
        self.prose("usage", settings.get(Key::Usage));
        if let Some(page) = settings.get(Key::OverrideHelp).and_then(|it| self.prose_text(it)) {
            self.say(format!("help_with = |_| {page}"));
        }
        let is_enum = command.node.variant.is_none()
            && command.model.declarations[command.node.declaration].kind == Kind::Subcommands;
        let heading = if is_enum {
            settings.get(Key::SubcommandHeading)
        } else {
            settings.get(Key::NextHeading).filter(|_| is_only_flattened(command))
        };
        self.prose("heading", heading);
        self.prose("styles", settings.get(Key::Styles));
        if let Some(width) = settings.get(Key::Width) {
            match self.literal_text(width).and_then(|it| it.parse::<u16>().ok()) {
                Some(100) => {}
                Some(0) => self.say("max_width = 1000"),
                Some(columns @ 20..) => self.say(format!("max_width = {columns}")),
                _ => self.drop_layout(width),
            }
        }
        let below = command.model.below(command.node, |_| true);
        let has_version = below.iter().any(|node| {
            [Key::Version, Key::LongVersion].iter().any(|key| command.model.part(*node).says(*key))
        });
        let left_out = [
            (settings.has(Key::NoHelpFlag), "help_option"),
            (settings.has(Key::NoHelpSubcommand) && has_subcommands(command), "help_subcommand"),
            (settings.has(Key::NoVersionFlag) && has_version, "version_option"),
        ];
        self.say_words("without", &left_out);

        let needs_subcommand = is_enum && command.model.holders(command.node).is_empty()
            || settings.has(Key::Subcommand)
            || command.subcommand().is_some_and(|field| field.wrap == Wrap::Plain);
        if settings.last(Key::HelpIfEmpty).map_or(needs_subcommand, |it| it.is_on) {
            self.say("help_if_empty");
            let has_variables = command.members().iter().any(|it| it.field.settings.has(Key::Env));
            if has_variables && !needs_subcommand {
                self.changes.note(command.part.place(), Note::HelpDespiteVariables);
            }
        }
    }

    fn dialect(&mut self, command: &Command<'a>, settings: &Settings<'a>) {
        self.say_if(settings.has(Key::InferLong), "abbreviations");
        self.say_if(
            settings.has(Key::InferSubcommands) && has_subcommands(command),
            "subcommand_prefixes",
        );
        self.say_if(settings.has(Key::OverrideSelf), "repeat = last");
        self.say_if(settings.has(Key::Multicall), "multicall");
        let has_positionals =
            || command.members().iter().any(|it| it.field.role == Role::Positional);
        if let Some(setting) =
            settings.get(Key::ConflictsWithSubcommands).filter(|_| has_positionals())
        {
            self.changes.note(setting.place, Note::SubcommandStarts);
        }
    }
}

fn has_subcommands(command: &Command<'_>) -> bool {
    let is_other_variant = |node: &Node| node.variant.is_some() && *node != command.node;
    command.model.below(command.node, |_| true).iter().any(is_other_variant)
}
