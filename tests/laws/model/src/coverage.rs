//! Picks declarations so that every pair of features that may meet does meet.
//!
//! Two features meet when one line can use both: they are in one command, or one is in a command
//! above the other.

use std::collections::BTreeMap;

use fastrand::Rng;

use crate::generate::IS_FOR_THE_RELEASE;
use crate::*;

/// Beside the shapes and the dialects, which have their own lists.
const FEATURES: &[&str] = &[
    "flatten",
    "deep flatten",
    "optional flatten",
    "global flatten",
    "prefix",
    "OneOf",
    "flattened enum",
    "settings on a flattened enum",
    "flattened subcommand field",
    "unit variant",
    "named variant",
    "holding variant",
    "enum as a command",
    "optional subcommand",
    "row",
    "fallback",
    "external",
    "global",
    "short",
    "secret",
    "positional",
    "held positionals",
    "positional with env",
    "env",
    "named env",
    "env_prefix",
    "required",
    "typed default",
    "text default",
    "defaults",
    "completions",
    "requires",
    "conflicts",
    "one_of",
    "any_of",
    "all_or_none",
];

/// Those that the release does not have.
const ADDITIONS: &[&str] = &[
    "last",
    "positional terminator",
    "field ignore_case",
    "trim",
    "attached",
    "subcommand_prefixes",
    "overrides",
    "at_most_one",
    "last of a OneOf",
    "relation by name",
    "required_if",
    "default_if",
];

type Features = Vec<&'static str>;

fn marked<const N: usize>(marks: [(bool, &'static str); N]) -> impl Iterator<Item = &'static str> {
    marks.into_iter().filter(|mark| mark.0).map(|mark| mark.1)
}

fn of_field(field: &Field, out: &mut Features) {
    out.push(field.shape.row().name);
    out.extend(marked([
        (field.is_global, "global"),
        (field.short.is_some(), "short"),
        (field.is_secret, "secret"),
        (field.is_positional, "positional"),
        (field.is_positional && field.env.is_some(), "positional with env"),
        (field.env == Some(Env::Bare), "env"),
        (matches!(field.env, Some(Env::Named(_))), "named env"),
        (field.is_required(), "required"),
        (field.is_last, "last"),
        (field.has_terminator, "positional terminator"),
        (field.ignores_case, "field ignore_case"),
        (field.trims, "trim"),
        (field.is_attached, "attached"),
        (field.link.is_some(), "relation by name"),
        (field.required_if.is_some(), "required_if"),
        (!field.default_if.is_empty(), "default_if"),
        (matches!(field.absence, Absence::Typed(_)), "typed default"),
        (matches!(field.absence, Absence::Text(_)), "text default"),
    ]));
}

fn of_body(body: &Body, depth: usize, out: &mut Features) {
    let positionals: Vec<_> =
        body.fields().into_iter().filter(|it| it.is_positional && !it.is_last).collect();
    out.extend(body.dialects.iter().map(|dialect| dialect.attribute()));
    out.extend(body.rules.iter().map(|rule| rule.relation.attribute()));
    out.extend(marked([
        (depth > 0, "flatten"),
        (depth > 1, "deep flatten"),
        (depth > 0 && body.menu().is_some(), "flattened subcommand field"),
        (body.form == Form::OneOf, "OneOf"),
        (body.form == Form::Enum, "enum as a command"),
        (body.form == Form::UnitVariant, "unit variant"),
        (body.form == Form::NamedVariant, "named variant"),
        (body.settings.env_prefix.is_some(), "env_prefix"),
        (body.has_prefixes(), "subcommand_prefixes"),
        (body.has_defaults, "defaults"),
        (body.has_completions, "completions"),
        (matches!(positionals[..], [list, _] if list.shape.is_collection()), "held positionals"),
    ]));
    for member in &body.members {
        match member {
            Member::Field(field) => of_field(field, out),
            Member::Flatten(flatten) => {
                out.extend(marked([
                    (flatten.is_optional, "optional flatten"),
                    (flatten.is_last_wins, "last of a OneOf"),
                    (flatten.is_global, "global flatten"),
                    (!flatten.prefix.is_empty(), "prefix"),
                ]));
                of_body(&flatten.body, depth + 1, out);
            }
            Member::Menu(menu) => out.extend(marked([
                (menu.count == Count::Optional, "optional subcommand"),
                (menu.count == Count::Row, "row"),
                (menu.choices.has_external(), "external"),
            ])),
        }
    }
}

/// The features on each way from this command down.
fn paths(body: &Body, mut above: Features, all: &mut Vec<Features>) {
    of_body(body, 0, &mut above);
    match body.menu() {
        Some(menu) => paths_through(&menu.choices, above, all),
        None => all.push(above),
    }
}

fn paths_through(choices: &Enum, above: Features, all: &mut Vec<Features>) {
    for variant in &choices.variants {
        let mut above = above.clone();
        above.extend(marked([(choices.settings.env_prefix.is_some(), "env_prefix")]));
        match variant {
            Variant::External => {}
            Variant::Command(it) => {
                let is_holding = it.body.form == Form::Struct;
                above.extend(marked([
                    (it.is_fallback, "fallback"),
                    (is_holding, "holding variant"),
                ]));
                paths(&it.body, above, all);
            }
            Variant::Flatten(inner) => {
                let has_settings = inner.settings != Settings::default();
                above.push("flattened enum");
                above.extend(marked([(has_settings, "settings on a flattened enum")]));
                paths_through(inner, above, all);
            }
        }
    }
}

/// For each feature, a bit for each that it has yet to meet.
struct Unmet {
    places: BTreeMap<&'static str, usize>,
    partners: Vec<u128>,
}

impl Unmet {
    fn new() -> Self {
        let shapes = Shape::ALL.iter().map(|shape| shape.row().name);
        let names = FEATURES.iter().copied().chain(shapes).chain(Dialect::ALL.map(|row| row.1));
        let names = names.chain(ADDITIONS.iter().copied().filter(|_| !IS_FOR_THE_RELEASE));
        let places: BTreeMap<_, _> = names.zip(0..).collect();
        let mut partners = vec![(1 << places.len()) - 1; places.len()];
        for (one, name) in Dialect::ALL {
            for (_, other) in Dialect::ALL.iter().filter(|other| one.excludes(other.0)) {
                partners[places[name]] &= !(1 << places[other]);
            }
        }
        Self { places, partners }
    }

    /// What would be left with this declaration added.
    fn after(&self, seed: u64) -> Vec<u128> {
        let (mut all, mut partners) = (Vec::new(), self.partners.clone());
        paths(&generate(seed), Vec::new(), &mut all);
        for path in all {
            let places: Vec<_> = path.iter().map(|name| self.places[name]).collect();
            let bits = places.iter().fold(0, |bits, place| bits | 1 << place);
            places.iter().for_each(|place| partners[*place] &= !bits);
        }
        partners
    }

    fn pairs(&self) -> Vec<(&str, &str)> {
        let all = self.places.iter().flat_map(|one| self.places.iter().map(move |it| (one, it)));
        let unmet = all.filter(|(one, other)| self.partners[*one.1] >> other.1 & 1 == 1);
        unmet.map(|(one, other)| (*one.0, *other.0)).collect()
    }
}

/// The seeds of `count` declarations, and of as many more as it takes for all pairs to meet.
///
/// # Panics
/// If the generator never brings some pair together.
pub fn covering_seeds(seed: u64, count: usize) -> Vec<u64> {
    let (mut rng, mut unmet) = (Rng::with_seed(seed), Unmet::new());
    let size = |partners: &[u128]| partners.iter().map(|bits| bits.count_ones()).sum::<u32>();
    let mut seeds = Vec::new();
    while seeds.len() < count {
        let seed = rng.u64(..1_000_000_000);
        unmet.partners = unmet.after(seed);
        seeds.push(seed);
    }
    for _ in 0..500 {
        if size(&unmet.partners) == 0 {
            return seeds;
        }
        let drawn =
            (0..200).map(|_| rng.u64(..1_000_000_000)).map(|seed| (seed, unmet.after(seed)));
        let (seed, left) = drawn.min_by_key(|(_, left)| size(left)).expect("some were drawn");
        if left != unmet.partners {
            unmet.partners = left;
            seeds.push(seed);
        }
    }
    panic!("these features never meet: {:?}", unmet.pairs());
}
