//! What a case must come to, worked out from the model alone.

use argkit::ErrorKind;
use model::{Body, Condition, Count, Field, Flatten, Form, Member, Menu, Relation, Shape};

use crate::case::{Case, Step, Values, Visit, subcommand};
use crate::layers::{Bond, Layers, Rank};

#[derive(Default)]
pub struct Expected {
    /// The value, if nothing is wrong.
    pub facts: Vec<String>,
    /// What is wrong. The error may be of any of these kinds.
    pub problems: Vec<ErrorKind>,
    /// Neither the manual nor a law says what comes of the case.
    pub is_open: bool,
}

/// One command as it is being worked out.
struct Scope<'a> {
    case: &'a Case,
    visit: &'a Visit,
    layers: Layers<'a>,
    has_file: bool,
    body: &'a Body,
    parent: Option<&'a Scope<'a>>,
}

impl<'a> Scope<'a> {
    /// The field with this name, here or above, and its command.
    fn find(&self, name: &str) -> (&'a Field, &Self) {
        match self.body.fields().into_iter().find(|it| it.name == name) {
            Some(field) => (field, self),
            None => self.parent.expect("a relation names a field in reach").find(name),
        }
    }

    fn holds(&self, condition: &Condition, counts_default: bool) -> bool {
        let (field, _) = self.find(&condition.field);
        let Some(wanted) = &condition.shown else { return self.layers.is_given(&[field]) };
        let shown = self.layers.value(field).map(|value| value.shown.clone());
        shown.or_else(|| field.shown_when_absent().filter(|_| counts_default)).as_ref()
            == Some(wanted)
    }
}

/// The source that gives a field, if that is one that another could give way to.
fn rank(name: &str, visit: &Visit, case: &Case) -> Option<Rank> {
    let mut sources = [&visit.values, &case.variables].into_iter().enumerate();
    let (rank, value) = sources.find_map(|(rank, source)| Some((rank, source.get(name)?)))?;
    value.is_given.then_some(rank)
}

fn rival_by_name(field: &Field) -> Option<&str> {
    field.link.as_ref().filter(|link| link.relation.excludes()).map(|link| &*link.field)
}

/// The highest source in which a subcommand on the line has a rival of `global`.
fn rank_below(global: &Field, body: &Body, visit: &Visit, case: &Case) -> Option<Rank> {
    let each = visit.steps.iter().filter_map(|step| {
        let Step::Command { name, visit, .. } = step else { return None };
        let body = &subcommand(body, name).body;
        let rivals = body.fields().into_iter().filter(|it| rival_by_name(it) == Some(&global.name));
        let own = rivals.filter_map(|it| rank(&it.name, visit, case));
        own.chain(rank_below(global, body, visit, case)).min()
    });
    each.min()
}

/// Whether the global that a field cannot be given with gives way to another subcommand on the line. In a
/// row, what then comes of the field's setting depends on the order of the steps.
fn has_rival_in_doubt(field: &Field, parent: Option<&Scope<'_>>, case: &Case) -> bool {
    let mut homes = std::iter::successors(parent, |it| it.parent);
    let global = rival_by_name(field).and_then(|name| {
        homes.find_map(|home| {
            Some((home.body.fields().into_iter().find(|it| it.name == name)?, home))
        })
    });
    global.is_some_and(|(global, home)| {
        let ranks = rank_below(global, home.body, home.visit, case).zip(rank(
            &global.name,
            home.visit,
            case,
        ));
        ranks.is_some_and(|(below, own)| below < own)
    })
}

impl Expected {
    pub fn of(program: &Body, case: &Case) -> Self {
        let mut expected = Self::default();
        expected.command(program, case, &case.line, None);
        expected
    }

    pub fn is_value(&self) -> bool {
        !self.is_open && self.problems.is_empty()
    }

    fn command(&mut self, body: &Body, case: &Case, visit: &Visit, parent: Option<&Scope<'_>>) {
        let has_file = parent.is_some_and(|it| it.has_file);
        let names_file = |field: &&Field| {
            let sources = [&visit.values, &case.variables];
            field.shape == Shape::Config && sources.iter().any(|it| it.contains_key(&field.name))
        };
        let (has_file, none) = (has_file || body.fields().iter().any(names_file), Values::new());
        let settings = if has_file { &case.settings } else { &none };
        let afar = |field: &Field| {
            let global =
                rival_by_name(field).filter(|name| body.fields().iter().all(|it| it.name != *name));
            let above = global.and_then(|name| rank(name, parent?.find(name).1.visit, case));
            above.or_else(|| {
                field.resolved.is_global.then(|| rank_below(field, body, visit, case))?
            })
        };
        let layers = Layers::new(body, &[&visit.values, &case.variables, settings], &afar);
        self.is_open |= layers.is_open
            || body.fields().iter().any(|field| {
                settings.contains_key(&field.name) && has_rival_in_doubt(field, parent, case)
            });
        self.body(body, &Scope { case, visit, layers, has_file, body, parent });
    }

    fn body(&mut self, body: &Body, scope: &Scope<'_>) {
        for bond in Bond::own(body) {
            self.bond(&bond, &scope.layers);
        }
        for member in &body.members {
            match member {
                Member::Field(it) if body.form == Form::OneOf && !scope.layers.is_given(&[it]) => {}
                Member::Field(field) => self.field(field, scope),
                Member::Flatten(flatten) => self.flatten(flatten, body.has_defaults, scope),
                Member::Menu(menu) => self.menu(menu, scope),
            }
        }
    }

    fn bond(&mut self, bond: &Bond<'_>, layers: &Layers<'_>) {
        let given = bond.members.iter().filter(|member| layers.is_given(member)).count();
        let is_unmet =
            bond.needs().iter().any(|it| layers.is_given(it.0) && !layers.is_given(it.1));
        match (bond.relation, given) {
            (relation, 2..) if relation.excludes() => self.problems.push(ErrorKind::Conflict),
            (Relation::OneOf | Relation::AnyOf, 0) => {
                self.problems.push(ErrorKind::MissingRequired)
            }
            _ if is_unmet => self.problems.push(ErrorKind::MissingRequired),
            _ => {}
        }
    }

    fn field(&mut self, field: &Field, scope: &Scope<'_>) {
        if let Some(link) = field.link.as_ref().filter(|_| scope.layers.is_given(&[field])) {
            let (other, home) = scope.find(&link.field);
            match (link.relation.excludes(), home.layers.is_given(&[other])) {
                (true, true) => self.problems.push(ErrorKind::Conflict),
                (false, false) => self.problems.push(ErrorKind::MissingRequired),
                _ => {}
            }
        }
        let value = scope.layers.value(field);
        let is_required = field.is_required()
            || field.required_if.as_ref().is_some_and(|it| scope.holds(it, false));
        if is_required && value.is_none_or(|value| value.is_empty()) {
            return self.problems.push(ErrorKind::MissingRequired);
        }
        let fitting = field.default_if.iter().find(|it| scope.holds(&it.0, true));
        let value = value.or(fitting.map(|it| &it.1));
        match value.map(|value| field.shown(value)).or_else(|| field.shown_when_absent()) {
            Some(shown) => self.facts.push(format!("{}={shown}", field.name)),
            None => self.problems.push(ErrorKind::MissingRequired),
        }
    }

    fn flatten(&mut self, flatten: &Flatten, is_in_defaults: bool, scope: &Scope<'_>) {
        let fields = flatten.body.fields();
        if scope.layers.is_given(&fields) || !flatten.is_optional && !is_in_defaults {
            return self.body(&flatten.body, scope);
        }
        for field in fields {
            let outer = field.outer_default.as_ref().filter(|_| is_in_defaults);
            let absent = outer.map(|it| it.shown.clone()).or_else(|| field.shown_when_absent());
            // To turn off what is on by default gives nothing, and yet it must not be lost.
            let is_turned_off = scope.layers.value(field).is_some()
                && field.shape == Shape::Negatable
                && absent.as_deref() == Some("true");
            self.is_open |= is_turned_off;
            if !flatten.is_optional {
                self.facts.extend(absent.map(|shown| format!("{}={shown}", field.name)));
            }
        }
    }

    fn menu(&mut self, menu: &Menu, scope: &Scope<'_>) {
        let subcommands = menu.choices.subcommands();
        if scope.visit.steps.is_empty() && menu.count == Count::One {
            self.problems.push(ErrorKind::MissingSubcommand);
        }
        for step in &scope.visit.steps {
            match step {
                Step::External(words) => self.facts.push(format!("external={words:?}")),
                Step::Command { name, visit, .. } => {
                    let chosen =
                        subcommands.iter().find(|it| it.name == *name).expect("it was drawn");
                    self.facts.push(format!("command={name:?}"));
                    self.command(&chosen.body, scope.case, visit, Some(scope));
                }
            }
        }
    }
}
