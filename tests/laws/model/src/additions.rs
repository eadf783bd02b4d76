//! Draws what the release does not have, on a finished declaration.

use crate::generate::Generator;
use crate::*;

impl Generator {
    pub fn add_what_the_release_lacks(&mut self, program: &mut Body) {
        let has_prefixes = program.menu().is_some() && self.one_in(3);
        match (program.form, &mut program.members[..]) {
            (Form::Enum, [Member::Menu(menu)]) => menu.choices.settings.has_prefixes = has_prefixes,
            _ => program.settings.has_prefixes = has_prefixes,
        }
        self.add_to_command(program, Vec::new(), has_prefixes);
    }

    /// `globals` are those above it that a relation may name.
    fn add_to_command(&mut self, body: &mut Body, mut globals: Vec<Field>, has_prefixes: bool) {
        if matches!(body.form, Form::Struct | Form::NamedVariant) {
            if self.one_in(4) {
                let mut choice = self.new_field(Shape::Choice, Absence::Optional);
                let variable = self.name("VARIABLE");
                (choice.env, choice.resolved.variable) =
                    (Some(Env::Named(variable.clone())), Some(variable));
                body.members.insert(0, Member::Field(choice.into()));
            }
            self.add_to_struct(body, false);
            self.add_link(body, &mut globals);
            let last_positional = body.fields().into_iter().rfind(|it| it.is_positional);
            if last_positional.is_some_and(|it| it.has_terminator) && self.rng.bool() {
                body.members.push(Member::Field(self.new_list(Absence::Natural).into()));
            }
            if self.one_in(5) {
                let is_required = body.menu().is_none() && !body.has_defaults && self.one_in(4);
                self.add_last(body, is_required);
            }
        }
        for subcommand in subcommands(body) {
            // No name is then the start of another, even without its last letter.
            subcommand.name += if has_prefixes { "go" } else { "" };
            self.add_to_command(&mut subcommand.body, globals.clone(), has_prefixes);
        }
    }

    fn new_field(&mut self, shape: Shape, absence: Absence) -> Field {
        Field::plain(format!("{}_{}", self.name("f"), shape.row().name), shape, absence)
    }

    fn new_list(&mut self, absence: Absence) -> Field {
        Field {
            is_positional: true,
            is_secret: self.one_in(6),
            ..self.new_field(Shape::Stack, absence)
        }
    }

    fn add_to_struct(&mut self, body: &mut Body, is_in_defaults: bool) {
        for member in &mut body.members {
            match member {
                Member::Field(field) => self.add_to_field(field),
                Member::Flatten(flatten) => {
                    flatten.is_last_wins = flatten.body.form == Form::OneOf && self.rng.bool();
                    self.add_to_struct(&mut flatten.body, body.has_defaults);
                }
                Member::Menu(_) => {}
            }
        }
        if body.form != Form::OneOf {
            self.vary_rules(body);
            // The manual does not say whether a condition is asked where an outer `Default` is used.
            if !is_in_defaults {
                self.add_conditions(body);
            }
        }
    }

    fn add_to_field(&mut self, field: &mut Field) {
        let is_one_word = field.shape.row().syntax == Syntax::OneWord;
        field.ignores_case = field.shape == Shape::Choice && self.rng.bool();
        field.trims = is_one_word && field.shape != Shape::Config && self.one_in(6);
        field.is_attached = is_one_word && !field.is_positional && self.one_in(6);
        field.has_terminator =
            field.is_positional && field.shape.is_collection() && self.rng.bool();
    }

    fn add_last(&mut self, body: &mut Body, is_required: bool) {
        let is_plain = |it: &Flatten| {
            it.body.fields().iter().any(|it| it.is_positional) || it.body.menu().is_some()
        };
        match body.members.last_mut() {
            Some(Member::Flatten(it)) if is_plain(it) && self.rng.bool() => {
                self.add_last(&mut it.body, is_required);
            }
            _ => {
                let list =
                    self.new_list(if is_required { Absence::Required } else { Absence::Natural });
                body.members.push(Member::Field(Field { is_last: true, ..list }.into()));
            }
        }
    }
}

fn subcommands(body: &mut Body) -> Vec<&mut Subcommand> {
    let each = body.members.iter_mut().flat_map(|member| match member {
        Member::Field(_) => Vec::new(),
        Member::Flatten(flatten) => subcommands(&mut flatten.body),
        Member::Menu(menu) => variants(&mut menu.choices),
    });
    each.collect()
}

fn variants(choices: &mut Enum) -> Vec<&mut Subcommand> {
    let each = choices.variants.iter_mut().flat_map(|variant| match variant {
        Variant::Command(subcommand) => vec![subcommand],
        Variant::External => Vec::new(),
        Variant::Flatten(inner) => variants(inner),
    });
    each.collect()
}
