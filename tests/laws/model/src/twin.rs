//! Declarations that a law says must read as the original does.

use crate::generate::drop_idle_prefix;
use crate::*;

/// The name of the spare field. It starts with no short name, which a dialect could take for its abbreviation.
const SPARE: &str = "placebo";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Twin {
    /// What was flattened is written in place.
    InPlace,
    /// There is one more option, which no input gives.
    Spare,
}

impl Twin {
    pub const ALL: [Self; 2] = [Self::InPlace, Self::Spare];

    /// `None` if it would be the original over again.
    pub fn of(self, original: &Body, seed: u64) -> Option<Body> {
        let mut twin = original.clone();
        match self {
            Self::InPlace => write_in_place(&mut twin),
            Self::Spare => add_spare(&mut twin, spare_field(original, seed)),
        }
        (twin != *original).then_some(twin)
    }
}

fn write_in_place(body: &mut Body) {
    for mut member in std::mem::take(&mut body.members) {
        let is_related = body.rules.iter().flat_map(|it| &it.members).any(|it| it == member.name());
        match &mut member {
            Member::Field(_) => {}
            Member::Menu(menu) => write_variants_in_place(&mut menu.choices),
            // These mean something that no fields written in place could say.
            Member::Flatten(it)
                if it.is_optional
                    || is_related
                    || it.body.form == Form::OneOf
                    || it.body.has_defaults
                    || body.has_defaults => {}
            Member::Flatten(flatten) => {
                hand_down(flatten);
                write_in_place(&mut flatten.body);
                body.members.append(&mut flatten.body.members);
                body.rules.append(&mut flatten.body.rules);
                continue;
            }
        }
        body.members.push(member);
    }
    drop_idle_prefix(body);
}

/// Writes on each member what the `flatten` said of them all.
fn hand_down(flatten: &mut Flatten) {
    let env_prefix = &flatten.body.settings.env_prefix;
    for member in &mut flatten.body.members {
        match member {
            Member::Field(field) => {
                field.is_global |= flatten.is_global;
                if !flatten.prefix.is_empty() {
                    (field.declares_long, field.short) = (true, None);
                }
                if !flatten.prefix.is_empty() || env_prefix.is_some() {
                    field.env = field.resolved.variable.clone().map(Env::Named);
                }
            }
            Member::Flatten(inner) => {
                inner.is_global |= flatten.is_global;
                inner.prefix.insert_str(0, &flatten.prefix);
                inherit(&mut inner.body.settings, &flatten.body.settings);
                drop_idle_prefix(&mut inner.body);
            }
            Member::Menu(_) => {}
        }
    }
}

fn write_variants_in_place(choices: &mut Enum) {
    for mut variant in std::mem::take(&mut choices.variants) {
        match &mut variant {
            Variant::External => {}
            Variant::Command(subcommand) => write_in_place(&mut subcommand.body),
            Variant::Flatten(inner) => {
                write_variants_in_place(inner);
                for mut variant in inner.variants.drain(..) {
                    if let Variant::Command(Subcommand { body, .. }) = &mut variant {
                        inherit(&mut body.settings, &inner.settings);
                        drop_idle_prefix(body);
                    }
                    choices.variants.push(variant);
                }
                continue;
            }
        }
        choices.variants.push(variant);
    }
    let fields = choices.subcommands().into_iter().flat_map(|it| it.body.all_fields());
    if !fields.into_iter().any(|field| field.env == Some(Env::Bare)) {
        choices.settings.env_prefix = None;
    }
}

fn inherit(own: &mut Settings, outer: &Settings) {
    own.env_prefix = own.env_prefix.take().or(outer.env_prefix.clone());
    own.dialects.extend(&outer.dialects);
}

/// Each kind makes the program link a part of the engine that it may not have had.
fn spare_field(original: &Body, seed: u64) -> Field {
    let has_config = original.all_fields().iter().any(|field| field.shape == Shape::Config);
    let spare =
        |shape, absence| Field { is_spare: true, ..Field::plain(SPARE.into(), shape, absence) };
    match seed % 3 {
        _ if !has_config => spare(Shape::Config, Absence::Optional),
        0 => Field { env: Some(Env::Bare), ..spare(Shape::Text, Absence::Optional) },
        1 => Field { is_global: true, ..spare(Shape::Counter, Absence::Natural) },
        _ => spare(Shape::Words, Absence::Natural),
    }
}

/// Adds it to the outermost commands that have fields.
fn add_spare(body: &mut Body, spare: Field) {
    match (body.form, body.members.first_mut()) {
        (Form::Enum, Some(Member::Menu(menu))) => {
            for variant in &mut menu.choices.variants {
                if let Variant::Command(subcommand) = variant {
                    add_spare(&mut subcommand.body, spare.clone());
                }
            }
        }
        (Form::UnitVariant, _) => {}
        _ => body.members.insert(0, Member::Field(spare.into())),
    }
}
