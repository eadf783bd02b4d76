//! What a case must come to, worked out from the model alone.

use argkit::ErrorKind;
use model::{Body, Count, Field, Flatten, Form, Member, Menu, Relation, Shape};

use crate::case::{Case, Step, Values, Visit};
use crate::layers::{Bond, Layers};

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
}

impl Expected {
    pub fn of(program: &Body, case: &Case) -> Self {
        let mut expected = Self::default();
        expected.command(program, case, &case.line, false);
        expected
    }

    pub fn is_value(&self) -> bool {
        !self.is_open && self.problems.is_empty()
    }

    fn command(&mut self, body: &Body, case: &Case, visit: &Visit, has_file: bool) {
        let names_file = |field: &&Field| {
            let sources = [&visit.values, &case.variables];
            field.shape == Shape::Config && sources.iter().any(|it| it.contains_key(&field.name))
        };
        let (has_file, none) = (has_file || body.fields().iter().any(names_file), Values::new());
        let settings = if has_file { &case.settings } else { &none };
        let layers = Layers::new(body, &[&visit.values, &case.variables, settings]);
        self.is_open |= layers.is_open;
        self.body(body, &Scope { case, visit, layers, has_file });
    }

    fn body(&mut self, body: &Body, scope: &Scope<'_>) {
        for bond in Bond::own(body) {
            self.bond(&bond, &scope.layers);
        }
        for member in &body.members {
            match member {
                Member::Field(it) if body.form == Form::OneOf && !scope.layers.is_given(&[it]) => {}
                Member::Field(field) => self.field(field, &scope.layers),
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
            (Relation::Conflicts | Relation::OneOf, 2..) => self.problems.push(ErrorKind::Conflict),
            (Relation::OneOf | Relation::AnyOf, 0) => {
                self.problems.push(ErrorKind::MissingRequired)
            }
            _ if is_unmet => self.problems.push(ErrorKind::MissingRequired),
            _ => {}
        }
    }

    fn field(&mut self, field: &Field, layers: &Layers<'_>) {
        let value = layers.value(field).filter(|value| !(field.is_required() && value.is_empty()));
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
                    self.command(&chosen.body, scope.case, visit, scope.has_file);
                }
            }
        }
    }
}
