//! Further names, skipped variants and what comes before the first word, on a finished declaration.

use fastrand::Rng;

use crate::*;

pub(crate) fn add(program: &mut Body, rng: &mut Rng) {
    (program.is_hosted, program.has_help_if_empty) = (rng.u8(..4) == 0, rng.u8(..4) == 0);
    to_members(program, rng);
}

fn to_members(body: &mut Body, rng: &mut Rng) {
    for member in &mut body.members {
        match member {
            Member::Field(_) => {}
            Member::Flatten(flatten) => to_members(&mut flatten.body, rng),
            Member::Menu(menu) => to_variants(&mut menu.choices, rng),
        }
    }
}

fn to_variants(choices: &mut Enum, rng: &mut Rng) {
    (choices.has_skipped, choices.has_external_text) = (rng.u8(..3) == 0, rng.bool());
    for variant in &mut choices.variants {
        match variant {
            Variant::External => {}
            Variant::Flatten(inner) => to_variants(inner, rng),
            Variant::Command(it) => {
                it.second_name = (rng.u8(..3) == 0).then(|| it.name.replace("cmd", "also"));
                to_members(&mut it.body, rng);
            }
        }
    }
}
