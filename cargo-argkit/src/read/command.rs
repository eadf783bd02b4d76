//! A struct, an enum or a variant as it is in one build, with its fields and its groups.

use super::case::Case;
use super::condition::Config;
use super::field::{Field, Role};
use super::model::{Edge, Model, Node};
use super::part::Part;
use super::setting::{Setting, Settings};
use super::vocabulary::Key;

pub struct Command<'a> {
    pub model: &'a Model<'a>,
    pub config: Config,
    pub node: Node,
    pub part: &'a Part<'a>,
    pub settings: Settings<'a>,
    pub case: Case,
    pub fields: Vec<Field<'a>>,
}

/// A field of a command, which may be that of a flattened struct.
#[derive(Clone)]
pub struct Member<'a> {
    pub field: Field<'a>,
    /// The flattened fields that lead to it.
    pub through: Vec<Field<'a>>,
}

pub struct Group<'a> {
    pub id: String,
    /// The ids of its arguments.
    pub members: Vec<String>,
    pub settings: Settings<'a>,
    pub allows_several: bool,
    /// The setting that declares it, and where that stands.
    pub declared: Option<(&'a Setting, Node)>,
}

impl Edge {
    /// Whether both ends are parts of one command.
    pub fn joins(self) -> bool {
        matches!(self, Self::FlattenField | Self::Payload)
    }
}

impl<'a> Command<'a> {
    pub fn new(model: &'a Model<'a>, node: Node, config: &Config) -> Self {
        let (part, of_type) =
            (model.part(node), model.part(Node::of(node.declaration)).under(config));
        let settings = part.under(config);
        let case =
            |usual: Case, key| usual.unless_renamed(&of_type, key).unless_renamed(&settings, key);
        let cases =
            (case(Case::Kebab, Key::RenameAll), case(Case::ScreamingSnake, Key::RenameAllEnv));
        let fields = model.fields(node).iter().filter(|(part, _)| config.meets(&part.gates));
        let fields =
            fields.map(|it| Field::new(model.names, it, it.0.under(config), cases)).collect();
        Self { model, config: config.clone(), node, part, settings, case: cases.0, fields }
    }

    pub fn other(&self, node: Node) -> Self {
        Self::new(self.model, node, &self.config)
    }

    /// What a flattened or a subcommand field holds.
    pub fn inside(&self, field: &Field<'a>) -> Option<Self> {
        Some(self.other(Node::of(self.model.declared(field.part.source, field.element)?)))
    }

    /// Its fields, and those of the structs that it flattens.
    pub fn members(&self) -> Vec<Member<'a>> {
        let mut members = Vec::new();
        self.gather(&[], &mut members);
        members
    }

    fn gather(&self, through: &[Field<'a>], members: &mut Vec<Member<'a>>) {
        for field in &self.fields {
            members.push(Member { field: field.clone(), through: through.to_vec() });
            let is_circle = through.iter().any(|it| it.part.place() == field.part.place());
            if field.role == Role::Flatten && !is_circle {
                let through = [through, std::slice::from_ref(field)].concat();
                self.inside(field).inspect(|inner| inner.gather(&through, members));
            }
        }
    }

    /// It, and every node that shares a command with it.
    pub fn kin(&self) -> Vec<Self> {
        let mut nodes = Vec::new();
        for whole in self.model.above(self.node, Edge::joins) {
            nodes.extend(self.model.below(whole, Edge::joins));
        }
        nodes.sort();
        nodes.dedup();
        nodes.into_iter().map(|node| self.other(node)).collect()
    }

    /// The outermost structs that it is flattened into, or itself.
    pub fn wholes(&self) -> Vec<Node> {
        let is_whole = |node: &Node| {
            let holders = self.model.holders(*node);
            holders.is_empty() || holders.iter().any(|(_, edge)| *edge != Edge::FlattenField)
        };
        let above = self.model.above(self.node, |edge| edge == Edge::FlattenField);
        above.into_iter().filter(is_whole).collect()
    }

    /// Its own settings, and those of the structs and the enum that its fields hold.
    pub fn members_settings(&self) -> impl Iterator<Item = Settings<'a>> {
        let nodes = self
            .model
            .below(self.node, |edge| matches!(edge, Edge::FlattenField | Edge::SubcommandField));
        nodes.into_iter().map(|node| self.model.part(node).under(&self.config))
    }

    /// Whether a field says so, or its command does for all.
    pub fn says_for(&self, field: &Field<'_>, key: Key) -> bool {
        let says = |node: Node| self.model.part(node).under(&self.config).has(key);
        field.settings.has(key) || self.model.above(self.node, Edge::joins).into_iter().any(says)
    }

    /// The case of the enum that a variant is in.
    pub fn type_case(&self) -> Case {
        let of_type = self.model.part(Node::of(self.node.declaration)).under(&self.config);
        Case::Kebab.unless_renamed(&of_type, Key::RenameAll)
    }

    pub fn subcommand_name(&self) -> String {
        self.settings
            .texts(Key::Name)
            .last()
            .map_or_else(|| self.case.apply(self.part.ident), str::to_owned)
    }

    /// The globals of the commands above it.
    pub fn globals_above(&self) -> Vec<Field<'a>> {
        let own = self.model.above(self.node, Edge::joins);
        let above =
            self.model.above(self.node, |_| true).into_iter().filter(|node| !own.contains(node));
        let fields = above.flat_map(|node| self.other(node).members()).map(|member| member.field);
        fields.filter(|field| field.settings.has(Key::Global)).collect()
    }

    /// The nearest that says so, of it and the nodes above it.
    pub fn inherited(&self, key: Key) -> Option<(Node, &'a Setting)> {
        let mut above = self.model.above(self.node, |_| true).into_iter();
        above.find_map(|node| Some((node, self.model.part(node).under(&self.config).get(key)?)))
    }

    pub fn subcommand(&self) -> Option<&Field<'a>> {
        self.fields.iter().find(|field| field.role == Role::Subcommand)
    }

    /// The group that every struct is, and those that its settings and its fields name.
    pub fn groups(kin: &[Self]) -> Vec<Group<'a>> {
        let mut groups = Vec::from_iter(kin.iter().map(Self::own_group));
        for command in kin {
            for declared in command.settings.all(Key::Group) {
                groups.extend(declared.inner.iter().map(|group| {
                    let settings = Settings::of(&group.inner, &command.config);
                    Group::new(String::new(), settings, false, Some((declared, command.node)))
                }));
            }
        }
        for field in kin.iter().flat_map(|command| &command.fields) {
            for id in field.settings.texts(Key::InGroup) {
                let at = groups.iter().position(|group| group.id == id).unwrap_or_else(|| {
                    groups.push(Group::new(id.to_owned(), Settings::default(), false, None));
                    groups.len() - 1
                });
                if !groups[at].members.contains(&field.id) {
                    groups[at].members.push(field.id.clone());
                }
            }
        }
        groups
    }

    fn own_group(&self) -> Group<'a> {
        let inner = self.settings.all(Key::OwnGroup).flat_map(|it| &it.inner);
        let declared = self.settings.get(Key::OwnGroup).map(|it| (it, self.node));
        let mut group = Group::new(
            self.part.ident.to_string(),
            Settings::of(inner, &self.config),
            true,
            declared,
        );
        // clap leaves the group empty where it would have to nest.
        let nests = self.fields.iter().any(|field| field.role == Role::Flatten);
        if !nests && !group.settings.has(Key::Members) {
            group.members =
                self.fields.iter().filter(|it| it.is_argument()).map(|it| it.id.clone()).collect();
        }
        group
    }
}

impl<'a> Group<'a> {
    fn new(
        id: String,
        settings: Settings<'a>,
        allows_several: bool,
        declared: Option<(&'a Setting, Node)>,
    ) -> Self {
        Self {
            id: settings.texts(Key::Name).last().map_or(id, str::to_owned),
            members: settings.texts(Key::Members).map(str::to_owned).collect(),
            allows_several: settings.last(Key::Multiple).map_or(allows_several, |it| it.is_on),
            settings,
            declared,
        }
    }
}
