//! Draws the fields of a declaration.

use crate::generate::{Generator, Place};
use crate::*;

impl Generator {
    fn field(&mut self, shape: Shape, absence: Absence, place: &Place) -> Field {
        let name = format!("{}_{}", self.name("f"), shape.row().name);
        let mut field = Field::plain(name, shape, absence);
        field.resolved.long.insert_str(0, &place.prefix);
        field.resolved.is_global = place.is_global;
        field.is_secret = shape.row().syntax != Syntax::Bare
            && !matches!(shape, Shape::Config | Shape::Choice)
            && self.one_in(6);
        let prefix = place.prefix.to_uppercase().replace('-', "_");
        (field.env, field.resolved.variable) = match self.rng.u8(..8) {
            0..4 => {
                let variable = format!("{}{prefix}{}", place.env_prefix, field.name.to_uppercase());
                (Some(Env::Bare), Some(variable))
            }
            4 => {
                let name = self.name("VARIABLE");
                (Some(Env::Named(name.clone())), Some(prefix + &name))
            }
            _ => (None, None),
        };
        field
    }

    fn absence(&mut self, shape: Shape) -> Absence {
        let default = shape.draw_default(&mut self.rng);
        match (shape, self.rng.u8(..8)) {
            (Shape::Negatable, 0..3) => Absence::Typed(default),
            (Shape::Switch | Shape::Negatable | Shape::Counter | Shape::MaybeValue, _) => {
                Absence::Natural
            }
            (Shape::Constant | Shape::TextConstant | Shape::Implicit, 0..2) => Absence::Optional,
            (Shape::TextConstant, _) => Absence::Text(default),
            (Shape::Constant | Shape::Implicit, _) | (_, 0) => Absence::Typed(default),
            (_, 1) => Absence::Required,
            (Shape::CutStack, 2) => Absence::Required,
            (_, 2 | 3) if shape.has_plain_spelling() => Absence::Text(default),
            (Shape::List, 4) => Absence::Optional,
            _ if shape.is_collection() => Absence::Natural,
            _ => Absence::Optional,
        }
    }

    pub fn option(&mut self, place: &Place) -> Field {
        let shapes = Shape::ALL.iter().filter(|shape| **shape != Shape::Config);
        let shape = *self.rng.choice(shapes.collect::<Vec<_>>()).expect("there are shapes");
        let absence = self.absence(shape);
        let mut field = self.field(shape, absence, place);
        field.is_global = self.one_in(5);
        field.resolved.is_global |= field.is_global;
        field.short = self.one_in(3).then(|| self.letters.pop()).flatten();
        field.resolved.short = field.short.filter(|_| place.prefix.is_empty());
        field
    }

    /// A variant of a `OneOf`.
    pub fn alternative(&mut self, place: &Place) -> Field {
        let shapes = [Shape::Switch, Shape::Text, Shape::Hex, Shape::Choice, Shape::TwoWords];
        let shape = shapes[self.rng.usize(..shapes.len())];
        let absence = if shape == Shape::Switch { Absence::Natural } else { Absence::Required };
        self.field(shape, absence, place)
    }

    pub fn config(&mut self, place: &Place) -> Option<Member> {
        if self.has_config || self.rng.bool() {
            return None;
        }
        self.has_config = true;
        Some(Member::Field(self.field(Shape::Config, Absence::Optional, place).into()))
    }

    pub fn positionals(&mut self, place: &Place) -> Vec<Member> {
        let one = [Shape::Text, Shape::Number, Shape::Choice][self.rng.usize(..3)];
        let list = if self.one_in(3) { Shape::CutStack } else { Shape::Stack };
        let list = (list, if self.one_in(3) { Absence::Required } else { Absence::Natural });
        let (required, optional) = ((one, Absence::Required), (Shape::Text, Absence::Optional));
        let layout = match self.rng.u8(..14) {
            0 => vec![required],
            1 => vec![optional],
            2 => vec![(one, Absence::Typed(one.draw_default(&mut self.rng)))],
            3 => vec![list],
            4 => vec![required, optional],
            5 => vec![required, list],
            6 | 7 => vec![list, required],
            _ => Vec::new(),
        };
        let fields = layout.into_iter().map(|(shape, absence)| {
            let mut field = Field { is_positional: true, ..self.field(shape, absence, place) };
            // The manual does not say whether a variable fills a place that a subcommand waits for.
            if field.is_required() {
                (field.env, field.resolved.variable) = (None, None);
            }
            Member::Field(field.into())
        });
        fields.collect()
    }
}
