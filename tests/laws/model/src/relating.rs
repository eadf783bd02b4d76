//! Draws the relations and the conditions that the release does not have.

use crate::generate::Generator;
use crate::*;

impl Generator {
    /// Says some conflicts in another way.
    pub fn vary_rules(&mut self, body: &mut Body) {
        for rule in body.rules.iter_mut().filter(|it| it.relation == Relation::Conflicts) {
            let members =
                body.members.iter().filter(|it| rule.members.iter().any(|name| name == it.name()));
            let are_options = members.flat_map(Member::fields).all(|it| !it.is_positional);
            rule.relation = match self.rng.u8(..3) {
                0 if are_options => Relation::Overrides,
                1 => Relation::AtMostOne,
                _ => Relation::Conflicts,
            };
        }
    }

    /// Relates two options that have no other relation, and leaves in `globals` those that still have none.
    pub fn add_link(&mut self, command: &mut Body, globals: &mut Vec<Field>) {
        let mut free = unrelated(command);
        self.rng.shuffle(&mut free);
        if let Some(field) = free.pop().filter(|_| !globals.is_empty() || self.one_in(3)) {
            let relations = [Relation::Requires, Relation::Conflicts, Relation::Overrides];
            let (other, relations) = match globals.pop() {
                Some(global) => (Some(global), &relations[..2]),
                None => (free.pop().cloned(), &relations[..]),
            };
            field.link = other.map(|other| Link {
                relation: relations[self.rng.usize(..relations.len())],
                field: other.name,
                long: other.resolved.long,
            });
        }
        globals.extend(free.into_iter().filter(|it| it.resolved.is_global).map(|it| it.clone()));
    }

    pub fn add_conditions(&mut self, body: &mut Body) {
        let has_choice =
            body.rules.iter().any(|it| matches!(it.relation, Relation::OneOf | Relation::AnyOf));
        let fields = body.members.iter_mut().filter_map(|member| match member {
            Member::Field(field) if field.shape != Shape::Config && !field.is_required() => {
                Some(&mut **field)
            }
            _ => None,
        });
        let mut fields: Vec<_> = fields.collect();
        self.rng.shuffle(&mut fields);
        let Some(at) = fields.iter().position(|it| it.shape.has_plain_spelling()) else { return };
        let field = fields.remove(at);
        // What a usage line has must do without this field.
        if field.default().is_none() && !has_choice && self.rng.bool() {
            let mut conditions = fields.iter().map(|it| self.condition(it, true));
            field.required_if = conditions.find(|it| it.shown.is_some());
        } else if self.rng.bool() {
            for other in fields.iter().take(2) {
                let default = field.shape.draw_default(&mut self.rng);
                field.default_if.push((self.condition(other, false), default));
            }
        }
    }

    fn condition(&mut self, field: &Field, is_for_required: bool) -> Condition {
        let has_few_values = matches!(
            field.shape,
            Shape::Choice | Shape::Switch | Shape::Negatable | Shape::Counter
        );
        // A value that is off may stay or go beside a rival, and only `required_if` could tell which.
        let value = match is_for_required {
            true => field.shape.draw_default(&mut self.rng),
            false => field.shape.draw(&mut self.rng),
        };
        let has_word = has_few_values && (is_for_required || !self.one_in(4));
        Condition { field: field.name.clone(), shown: has_word.then_some(value.shown) }
    }
}

/// The options of a command that may be absent, and that no rule reaches.
fn unrelated(body: &mut Body) -> Vec<&mut Field> {
    let related: Vec<_> = body.rules.iter().flat_map(|rule| &rule.members).collect();
    let members =
        body.members.iter_mut().filter(|it| !related.iter().any(|name| *name == it.name()));
    let each = members.flat_map(|member| match member {
        Member::Field(it)
            if !it.is_positional && !it.is_required() && it.shape != Shape::Config =>
        {
            vec![&mut **it]
        }
        Member::Flatten(it) if it.body.form != Form::OneOf => unrelated(&mut it.body),
        _ => Vec::new(),
    });
    each.collect()
}
