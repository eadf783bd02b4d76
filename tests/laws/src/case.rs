//! What a user means to say to a program, before it is spelled.

use std::collections::BTreeMap;

use fastrand::Rng;
use model::{Body, Count, Field, Shape, Subcommand, Value};

/// By the name of the field.
pub type Values = BTreeMap<String, Value>;

#[derive(Clone)]
pub struct Case {
    pub line: Visit,
    pub variables: Values,
    pub settings: Values,
    /// The seed of the choices that must not matter: which name, which order, attached or not.
    pub spelling: u64,
    /// The seed of one mistake, made once the rest is spelled.
    pub mistake: Option<u64>,
}

/// The part of a line that is for one command.
#[derive(Clone)]
pub struct Visit {
    pub values: Values,
    /// These come before an option that overrides them, and so mean nothing.
    pub overridden: Values,
    pub steps: Vec<Step>,
}

#[derive(Clone)]
pub enum Step {
    Command { name: String, is_named: bool, visit: Visit },
    External(Vec<String>),
}

pub fn subcommand<'a>(body: &'a Body, name: &str) -> &'a Subcommand {
    body.subcommands().into_iter().find(|it| it.name == name).expect("a step is of its command")
}

fn fits_variable(field: &Field, value: &Value) -> bool {
    field.resolved.variable.is_some() && value.variable.is_some()
}

fn fits_file(field: &Field, value: &Value) -> bool {
    !field.is_positional && value.setting.is_some()
}

impl Case {
    pub fn draw(program: &Body, rng: &mut Rng) -> Self {
        let (mut variables, mut settings) = (Values::new(), Values::new());
        let (in_env, in_file) = (rng.u8(..5), rng.u8(..5));
        for field in program.all_fields() {
            let (one, other) = (field.draw(rng), field.draw(rng));
            if rng.u8(..8) < in_env && fits_variable(field, &one) {
                variables.insert(field.name.clone(), one);
            }
            if rng.u8(..8) < in_file && fits_file(field, &other) {
                settings.insert(field.name.clone(), other);
            }
        }
        let line = Visit::draw(program, rng.u8(1..6), rng);
        Self { line, variables, settings, spelling: rng.u64(..), mistake: None }
    }

    /// The same case with one value of the line in a variable, and with it in the file.
    pub fn with_a_value_moved(&self, program: &Body, rng: &mut Rng) -> Vec<Self> {
        let mut rest = self.clone();
        let mut visit = &mut rest.line;
        while rng.bool() && matches!(visit.steps[..], [Step::Command { .. }, ..]) {
            let Step::Command { visit: inner, .. } = &mut visit.steps[0] else { unreachable!() };
            visit = inner;
        }
        let drawn = rng.choice(visit.values.keys()).cloned();
        let Some((name, value)) = drawn.and_then(|name| visit.values.remove_entry(&name)) else {
            return Vec::new();
        };
        let fields = program.all_fields();
        let field = fields.iter().find(|field| field.name == name).expect("it was drawn for one");
        rest.variables.remove(&name);
        let (mut in_env, mut in_file) = (rest.clone(), rest);
        in_env.variables.insert(name.clone(), value.clone());
        in_file.settings.insert(name, value.clone());
        let moved = [(fits_variable(field, &value), in_env), (fits_file(field, &value), in_file)];
        moved.into_iter().filter(|it| it.0).map(|it| it.1).collect()
    }

    /// Each case that is this one less something.
    pub fn simpler(&self) -> Vec<Self> {
        let variables = fewer(&self.variables).map(|variables| Self { variables, ..self.clone() });
        let settings = fewer(&self.settings).map(|settings| Self { settings, ..self.clone() });
        let lines = self.line.simpler().into_iter().map(|line| Self { line, ..self.clone() });
        variables.chain(settings).chain(lines).collect()
    }
}

fn fewer(values: &Values) -> impl Iterator<Item = Values> {
    let less_one = values.keys().map(|name| {
        let mut values = values.clone();
        values.remove(name);
        values
    });
    (values.len() > 1).then(Values::new).into_iter().chain(less_one)
}

impl Visit {
    /// About `density` in eight of the fields are given.
    fn draw(body: &Body, density: u8, rng: &mut Rng) -> Self {
        let mut values = Values::new();
        for field in body.fields() {
            let is_wanted = field.is_required() && rng.bool() || field.shape == Shape::Config;
            let chance = if is_wanted { 7 } else { density };
            let value = field.draw(rng);
            let is_drawn = rng.u8(..8) < chance || field.is_positional && field.is_required();
            if is_drawn && !value.occurrences.is_empty() {
                values.insert(field.name.clone(), value);
            }
        }
        let count = match body.menu().map(|menu| menu.count) {
            None => 0,
            Some(Count::Row) => rng.usize(..4),
            Some(_) => usize::from(rng.u8(..12) > 0),
        };
        // No subcommand starts after `--`.
        for field in body.fields().iter().filter(|it| it.is_last && count > 0) {
            values.remove(&field.name);
        }
        let overridden = crate::overrides::take_losers(body, &mut values, rng);
        Self {
            values,
            overridden,
            steps: (0..count).map(|at| Step::draw(body, at, density, rng)).collect(),
        }
    }

    fn simpler(&self) -> Vec<Self> {
        let mut all = Vec::new();
        for (at, step) in self.steps.iter().enumerate() {
            for replacement in [None].into_iter().chain(step.simpler().into_iter().map(Some)) {
                let mut visit = self.clone();
                visit.steps.splice(at..=at, replacement);
                all.push(visit);
            }
        }
        all.extend(fewer(&self.values).map(|values| Self { values, ..self.clone() }));
        all.extend(fewer(&self.overridden).map(|overridden| Self { overridden, ..self.clone() }));
        all
    }

    /// Whether `test` holds for this visit or one below it.
    pub fn any(&self, test: &dyn Fn(&Self) -> bool) -> bool {
        let below = |step: &Step| matches!(step, Step::Command { visit, .. } if visit.any(test));
        test(self) || self.steps.iter().any(below)
    }
}

impl Step {
    fn draw(parent: &Body, at: usize, density: u8, rng: &mut Rng) -> Self {
        if parent.menu().is_some_and(|menu| menu.choices.has_external()) && rng.u8(..4) == 0 {
            let words = ["lint", "--odd", "w77777", "--"];
            return Self::External(
                words[..rng.usize(1..=4)].iter().map(|it| it.to_string()).collect(),
            );
        }
        let chosen = rng.choice(parent.subcommands()).expect("a menu has a subcommand");
        let is_named = !chosen.is_fallback || at > 0 || rng.u8(..3) == 0;
        let visit = Visit::draw(&chosen.body, density, rng);
        Self::Command { name: chosen.name.clone(), is_named, visit }
    }

    fn simpler(&self) -> Vec<Self> {
        let Self::Command { name, is_named, visit } = self else { return Vec::new() };
        let step = |is_named, visit| Self::Command { name: name.clone(), is_named, visit };
        let named = (!is_named).then(|| step(true, visit.clone()));
        named.into_iter().chain(visit.simpler().into_iter().map(|it| step(*is_named, it))).collect()
    }

    pub fn is_unnamed(&self) -> bool {
        matches!(self, Self::Command { is_named: false, .. })
    }
}
