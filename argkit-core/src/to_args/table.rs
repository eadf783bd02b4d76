//! Walks a value beside its declaration, and copies out the plan.

use std::cell::RefCell;

use super::occurrence::words_of;
use super::plan::{Command, Demand, Id, Kind, Node, Plan, Presence, Role};
use super::table_field::describe;
use crate::assign::places::need;
use crate::assign::{Options, Parts};
use crate::bind::{Field, Frame, Menu, Scope, Variant};
use crate::table::{CommandFlags, FieldFlags, Table, Tag};
use crate::value::spell::Spelled;
use crate::view;

pub(super) fn plan<'v>(program: view::Command, value: &'v Spelled) -> Plan<'v> {
    let walk = Walk(RefCell::default());
    let node = Node { kind: Kind::Command, value, holder: None, steps: Vec::new(), gate: 0 };
    walk.open(node, Command::default());
    program.look(&|parse, scope| walk.command(parse.reader.parts, scope));
    let mut plan = walk.0.into_inner();
    let mut above = plan.commands.len().checked_sub(1);
    above = above.filter(|last| !plan.commands[*last].is_external);
    while let Some(command) = above.map(|place| &mut plan.commands[place]) {
        (command.reaches_end, above) = (true, command.parent);
    }
    plan
}

/// The engine shows a command only to a function that changes nothing.
struct Walk<'v>(RefCell<Plan<'v>>);

impl<'v> Walk<'v> {
    fn open(&self, node: Node<'v>, command: Command) {
        let mut plan = self.0.borrow_mut();
        let id = plan.nodes.len();
        plan.nodes.push(Node { gate: id, ..node });
        plan.commands.push(Command { nodes: id..id + 1, ..command });
    }

    /// Fills in the command that was opened last, and goes on to its subcommands.
    fn command(&self, parts: &Parts, scope: &Scope<'_>) {
        let mut plan = self.0.borrow_mut();
        let Plan { nodes, commands } = &mut *plan;
        let parent = commands.len().checked_sub(1);
        let Some(command) = commands.last_mut() else { return };
        let own = command.nodes.start;
        let mut fields = Fields {
            options: parts.options(scope),
            scope,
            nodes,
            command,
            positional: None,
            menu: None,
        };
        fields.frame(scope.first, own, own);
        fields.finish();
        let holder = fields.menu.map(|id| (id, fields.nodes[id].value));
        drop(plan);

        let (Some(menu), Some((holder, value))) = (scope.menu(), holder) else { return };
        for (place, (variant, value, steps)) in subcommands(&menu, value).enumerate() {
            let flags = variant.record.flags;
            let is_external = flags.has(CommandFlags::EXTERNAL);
            let lead = match variant.record.names().next() {
                Some(name) if !is_external => vec![name.text.to_vec()],
                _ => words_of(value, None).unwrap_or_default(),
            };
            let named_by = (place == 0 && flags.has(CommandFlags::FALLBACK)).then_some(holder);
            let node = Node { kind: Kind::Command, value, holder: Some(holder), steps, gate: 0 };
            self.open(node, Command { parent, lead, named_by, is_external, ..Command::default() });
            if !is_external {
                menu.look(variant, &mut |scope| self.command(parts, scope));
            }
        }
    }
}

/// Each subcommand in a field's value, with what it holds and the steps to that.
fn subcommands<'v>(
    menu: &Menu<'_>,
    value: &'v Spelled,
) -> impl Iterator<Item = (Variant, &'v Spelled, Vec<usize>)> {
    let (row, is_row) = match value.unwrapped() {
        Spelled::Items(row) => (&row[..], true),
        one => (std::slice::from_ref(one), false),
    };
    row.iter().enumerate().filter_map(move |(place, value)| {
        let mut steps = Vec::from_iter(is_row.then_some(place));
        let (ordinal, held) = chosen(&menu.table, value, &mut steps)?;
        Some((
            menu.find(CommandFlags::NONE, &mut |variant| variant.ordinal == ordinal)?,
            held,
            steps,
        ))
    })
}

/// The place of a variant with flattened enums counted in, and what it holds. `steps` are led on to that.
fn chosen<'v>(
    table: &Table,
    value: &'v Spelled,
    steps: &mut Vec<usize>,
) -> Option<(usize, &'v Spelled)> {
    let Spelled::Variant(place, held) = value.unwrapped() else { return None };
    steps.push(*place);
    let flattened =
        table.variants().take(*place).filter(|it| it.flags.has(CommandFlags::FLATTEN)).count();
    let in_flattened: usize =
        table.flattened.iter().take(flattened).map(Table::count_variants).sum();
    let before = place - flattened + in_flattened;
    if !table.variants().nth(*place)?.flags.has(CommandFlags::FLATTEN) {
        return Some((before, held));
    }
    let (ordinal, held) = chosen(table.flattened.get(flattened)?, held, steps)?;
    Some((before + ordinal, held))
}

/// The walk through the fields of one command.
struct Fields<'w, 's, 'v> {
    options: Options<'s>,
    scope: &'s Scope<'s>,
    nodes: &'w mut Vec<Node<'v>>,
    command: &'w mut Command,
    /// The last positional so far that a line could go without.
    positional: Option<Id>,
    menu: Option<Id>,
}

impl<'s> Fields<'_, 's, '_> {
    fn frame(&mut self, frame: &'s Frame<'s>, holder: Id, gate: Id) {
        let ids: Vec<_> = frame.own_fields().map(|field| self.field(field, holder, gate)).collect();
        let id = |field: Field<'_>| ids[field.place() as usize];
        let Command { demands, rivals, .. } = self.command;
        let mut demand =
            |by, any_of| demands.push(Demand { by, any_of, presence: Presence::Given });

        for (field, own) in frame.own_fields().filter_map(|field| Some((field, id(field)?))) {
            for needed in field.related(Tag::Requires) {
                demand((own, Presence::Given), Vec::from_iter(id(needed)));
            }
            rivals.extend(field.related(Tag::Conflicts).filter_map(id).map(|it| vec![own, it]));
        }
        let groups = |tag| frame.groups(tag).map(|group| Vec::from_iter(group.filter_map(id)));
        for group in groups(Tag::OneOf).chain(groups(Tag::AnyOf)) {
            demand((gate, Presence::Written), group);
        }
        rivals.extend(groups(Tag::OneOf));
        for group in groups(Tag::AllOrNone) {
            // In a ring, each reaches all.
            for (one, next) in group.iter().zip(group.iter().cycle().skip(1)) {
                demand((*one, Presence::Given), vec![*next]);
            }
        }
    }

    /// Adds a field's node, unless no words give it its value.
    fn field(&mut self, field: Field<'s>, holder: Id, gate: Id) -> Option<Id> {
        // An enum is read as a command with one field, but its value is no struct.
        let is_whole = field.frame.head.flags.has(CommandFlags::ENUM);
        let steps = Vec::from_iter((!is_whole).then_some(field.place() as usize));
        let (id, value) = (self.nodes.len(), self.nodes[holder].value.at(&steps)?);
        let is_optional = field.has(FieldFlags::OPTIONAL);
        let is_empty = match value.unwrapped() {
            Spelled::Items(row) => row.is_empty(),
            value => *value == Spelled::Absent,
        };
        let kind = if !field.has(FieldFlags::FLATTEN | FieldFlags::SUBCOMMAND) {
            Kind::Field(describe(self.options, field, value)?)
        } else if field.has(FieldFlags::FLATTEN) || is_empty {
            // With no members, a subcommand that is absent can meet no demand.
            Kind::Group { end: id + 1, is_optional }
        } else {
            self.menu = Some(id);
            Kind::Subcommand { is_fallback: self.starts_with(value, CommandFlags::FALLBACK) }
        };
        self.nodes.push(Node { kind, value, holder: Some(holder), steps, gate });

        if field.has(FieldFlags::FLATTEN) && !is_empty {
            let frame = self.scope.frames().find(|frame| frame.link.owner == Some(field))?;
            self.frame(frame, id, if is_optional { id } else { gate });
            self.nodes[id].kind = Kind::Group { end: self.nodes.len(), is_optional };
        }
        // A required positional is dealt its words wherever it stands, but the rest only follows.
        let is_dealt = need(field) > 0 && !field.has(FieldFlags::REST);
        if field.has(FieldFlags::POSITIONAL) && !is_dealt && self.nodes[id].is_writable() {
            self.follow_positionals(id);
            self.positional = Some(id);
        }
        Some(id)
    }

    /// A word passes a positional only once that is full.
    fn follow_positionals(&mut self, id: Id) {
        self.command.demands.extend(self.positional.map(|earlier| Demand {
            by: (id, Presence::Written),
            any_of: vec![earlier],
            presence: Presence::Written,
        }));
    }

    fn finish(&mut self) {
        self.command.nodes.end = self.nodes.len();
        self.command.has_options_first =
            self.scope.flags.has(CommandFlags::OPTIONS_FIRST | CommandFlags::GETOPT);
        for id in self.command.nodes.clone() {
            let has_spare_words = self.nodes[id].field().is_some_and(|field| {
                matches!(field.role, Role::Unknown { options } if options < field.occurrences().len())
            });
            if has_spare_words
                || self.menu == Some(id)
                    && self.starts_with(self.nodes[id].value, CommandFlags::EXTERNAL)
            {
                self.follow_positionals(id);
            }
        }
    }

    /// Whether the first subcommand in the field's value has this flag.
    fn starts_with(&self, value: &Spelled, flag: CommandFlags) -> bool {
        let first = self.scope.menu().and_then(|menu| subcommands(&menu, value).next());
        first.is_some_and(|(variant, ..)| variant.record.flags.has(flag))
    }
}
