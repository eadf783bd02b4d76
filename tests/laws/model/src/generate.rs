//! Draws the tree of a declaration from a seed.

use fastrand::Rng;

use crate::*;

/// `scripts/compare-release` compiles the same declarations with the release.
pub(crate) const IS_FOR_THE_RELEASE: bool = option_env!("LAWS_RELEASED").is_some();

/// The same seed gives the same declaration, in the build script and in the run.
pub fn generate(seed: u64) -> Body {
    let mut generator = Generator {
        rng: Rng::with_seed(seed),
        names: 0,
        letters: "abcdegijklmoqrstuvxyz".chars().collect(),
        has_config: false,
    };
    let form = if generator.one_in(6) { Form::Enum } else { Form::Struct };
    let mut program = generator.command(form, &Place::default());
    program.has_completions = generator.rng.bool();
    if !IS_FOR_THE_RELEASE {
        generator.add_what_the_release_lacks(&mut program);
        naming::add(&mut program, &mut generator.rng);
    }
    program
}

pub(crate) struct Generator {
    pub rng: Rng,
    names: usize,
    /// The short names not yet taken. None starts a long name, so a cluster is never mistaken for one.
    pub letters: Vec<char>,
    pub has_config: bool,
}

/// What is inherited at one place in the tree.
#[derive(Clone, Default)]
pub(crate) struct Place {
    pub env_prefix: String,
    pub prefix: String,
    pub is_global: bool,
    dialects: Vec<Dialect>,
    command_depth: usize,
    flatten_depth: usize,
}

impl Generator {
    pub fn one_in(&mut self, chances: u8) -> bool {
        self.rng.u8(..chances) == 0
    }

    pub fn name(&mut self, stem: &str) -> String {
        self.names += 1;
        format!("{stem}{}", self.names)
    }

    fn env_prefix(&mut self, place: &mut Place) -> Option<String> {
        let prefix = self.one_in(3).then(|| self.name("E") + "_")?;
        place.env_prefix.clone_from(&prefix);
        Some(prefix)
    }

    fn settings(&mut self, place: &mut Place) -> Settings {
        let mut dialects = Vec::new();
        while self.one_in(3) {
            let (dialect, _) = Dialect::ALL[self.rng.usize(..Dialect::ALL.len())];
            if !place.dialects.iter().any(|it| *it == dialect || it.excludes(dialect)) {
                dialects.push(dialect);
                place.dialects.push(dialect);
            }
        }
        Settings { env_prefix: self.env_prefix(place), dialects, has_prefixes: false }
    }

    fn empty_body(&mut self, form: Form, place: &Place) -> Body {
        Body {
            name: self.name("Type"),
            form,
            settings: Settings::default(),
            members: Vec::new(),
            rules: Vec::new(),
            has_defaults: false,
            has_completions: false,
            is_hosted: false,
            has_help_if_empty: false,
            dialects: place.dialects.clone(),
        }
    }

    fn command(&mut self, form: Form, place: &Place) -> Body {
        let mut place = place.clone();
        let has_fields = matches!(form, Form::Struct | Form::NamedVariant);
        let settings = if has_fields { self.settings(&mut place) } else { Settings::default() };
        let mut body = Body { settings, ..self.empty_body(form, &place) };
        if form == Form::Enum {
            let menu = self.menu(Count::One, &place);
            // With no struct around it, the enum is the command.
            body.dialects.extend(&menu.choices.settings.dialects);
            body.members.push(Member::Menu(menu));
        } else if form == Form::Struct && self.one_in(8) {
            self.fill_with_defaults(&mut body, &place);
        } else if has_fields {
            self.fill(&mut body, &place);
            let mut own = self.positionals(&place);
            own.extend(self.config(&place));
            if self.rng.u8(..8) < [7, 2, 0][place.command_depth] {
                let count = [Count::One, Count::Optional, Count::Row][self.rng.usize(..3)];
                own.push(Member::Menu(self.menu(count, &place)));
            }
            while !own.is_empty() && self.one_in(4) {
                let inner = own.split_off(self.rng.usize(..own.len()));
                let body = Body { members: inner, ..self.empty_body(Form::Struct, &place) };
                own.push(Member::Flatten(self.plain_flatten(body)));
            }
            body.members.extend(own);
            body.rules = self.rules(&body);
        }
        drop_idle_prefix(&mut body);
        body
    }

    fn plain_flatten(&mut self, body: Body) -> Flatten {
        let name = self.name("group");
        Flatten {
            name,
            body,
            prefix: String::new(),
            is_optional: false,
            is_global: false,
            is_last_wins: false,
        }
    }

    fn fill(&mut self, body: &mut Body, place: &Place) {
        for _ in 0..self.rng.usize(1..=4) {
            body.members.push(Member::Field(self.option(place).into()));
        }
        if place.flatten_depth < 3 && self.one_in(3) {
            let at = self.rng.usize(..=body.members.len());
            body.members.insert(at, Member::Flatten(self.flatten(place)));
        }
    }

    fn fill_with_defaults(&mut self, body: &mut Body, place: &Place) {
        body.has_defaults = true;
        for _ in 0..self.rng.usize(1..=3) {
            let mut field = self.option(place);
            if field.is_required() || field.default().is_some() {
                field.absence = Absence::Defaults(field.shape.draw_default(&mut self.rng));
            }
            body.members.push(Member::Field(field.into()));
        }
        if self.rng.bool() {
            let mut inner = self.empty_body(Form::Struct, place);
            for _ in 0..2 {
                let mut field = self.option(place);
                if field.is_required() || field.default().is_some() {
                    field.outer_default = Some(field.shape.draw_default(&mut self.rng));
                }
                inner.members.push(Member::Field(field.into()));
            }
            body.members.push(Member::Flatten(self.plain_flatten(inner)));
        }
    }

    fn flatten(&mut self, place: &Place) -> Flatten {
        let prefix = if self.one_in(3) { self.name("p") + "-" } else { String::new() };
        let (is_optional, is_global) = (self.one_in(3), self.one_in(5));
        let mut place = place.clone();
        place.prefix += &prefix;
        place.is_global |= is_global;
        place.flatten_depth += 1;
        let form = if self.one_in(4) { Form::OneOf } else { Form::Struct };
        let mut body = self.empty_body(form, &place);
        body.settings.env_prefix = self.env_prefix(&mut place);
        if form == Form::OneOf {
            for _ in 0..self.rng.usize(2..=3) {
                body.members.push(Member::Field(self.alternative(&place).into()));
            }
        } else if self.one_in(6) {
            self.fill_with_defaults(&mut body, &place);
        } else {
            self.fill(&mut body, &place);
            body.rules = self.rules(&body);
        }
        drop_idle_prefix(&mut body);
        Flatten { prefix, is_optional, is_global, ..self.plain_flatten(body) }
    }

    fn menu(&mut self, count: Count, place: &Place) -> Menu {
        let place = Place { command_depth: place.command_depth + 1, ..place.clone() };
        let mut wants = Wants { fallback: self.rng.bool(), external: self.one_in(3) };
        Menu { name: self.name("menu"), count, choices: self.choices(&place, &mut wants, 0) }
    }

    fn choices(&mut self, place: &Place, wants: &mut Wants, depth: usize) -> Enum {
        let mut place = place.clone();
        let (name, settings) = (self.name("Type"), self.settings(&mut place));
        let mut variants = Vec::new();
        if depth < 2 && self.one_in(3) {
            variants.push(Variant::Flatten(self.choices(&place, wants, depth + 1)));
        }
        for _ in 0..self.rng.usize(1..=if depth == 0 { 2 } else { 1 }) {
            let form = match self.rng.u8(..8) {
                0 if place.command_depth < 2 => Form::Enum,
                0 | 1 => Form::UnitVariant,
                2 | 3 => Form::Struct,
                _ => Form::NamedVariant,
            };
            let is_fallback = self.rng.bool() && std::mem::take(&mut wants.fallback);
            let (name, body) = (self.name("cmd"), self.command(form, &place));
            variants.push(Variant::Command(Subcommand {
                name,
                second_name: None,
                body,
                is_fallback,
            }));
        }
        if self.rng.bool() && std::mem::take(&mut wants.external) {
            variants.push(Variant::External);
        }
        self.rng.shuffle(&mut variants);
        let mut choices =
            Enum { name, settings, variants, has_skipped: false, has_external_text: false };
        if !choices.subcommands().iter().any(|it| has_bare_env(&it.body)) {
            choices.settings.env_prefix = None;
        }
        choices
    }

    /// One pattern for a struct, so that the order in which rules are applied cannot matter.
    fn rules(&mut self, body: &Body) -> Vec<Rule> {
        use Relation::*;
        const PATTERNS: &[&[(Relation, [usize; 2])]] = &[
            &[(Requires, [0, 1])],
            &[(Conflicts, [0, 1])],
            &[(OneOf, [0, 1])],
            &[(AnyOf, [0, 1])],
            &[(AllOrNone, [0, 1])],
            &[(Conflicts, [0, 1]), (Requires, [2, 1])],
            &[(Conflicts, [0, 1]), (Requires, [2, 1]), (Requires, [1, 2])],
            &[(Conflicts, [1, 0]), (AllOrNone, [1, 2])],
            &[(OneOf, [0, 1]), (Requires, [2, 1])],
        ];
        let may_be_absent = |member: &&Member| match member {
            Member::Field(field) => !field.is_required() && field.shape != Shape::Config,
            Member::Flatten(flatten) => flatten.is_optional,
            Member::Menu(_) => false,
        };
        let mut names: Vec<_> =
            body.members.iter().filter(may_be_absent).map(Member::name).collect();
        self.rng.shuffle(&mut names);
        let rule = |(relation, places): &(Relation, [usize; 2])| {
            let members = places.iter().map(|at| names.get(*at).map(|name| name.to_string()));
            Some(Rule { relation: *relation, members: members.collect::<Option<_>>()? })
        };
        let pattern = PATTERNS.get(self.rng.usize(..PATTERNS.len() + 3));
        pattern.and_then(|pattern| pattern.iter().map(rule).collect()).unwrap_or_default()
    }
}

/// What one menu may still be given, across the enums that it flattens.
struct Wants {
    fallback: bool,
    external: bool,
}

fn has_bare_env(body: &Body) -> bool {
    body.all_fields().iter().any(|field| field.env == Some(Env::Bare))
}

/// An `env_prefix` with no bare `env` below it does not compile.
pub(crate) fn drop_idle_prefix(body: &mut Body) {
    if !has_bare_env(body) {
        body.settings.env_prefix = None;
    }
}
