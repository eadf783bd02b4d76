//! A compiled declaration beside its model, and the cases that it is tried on.

use std::cell::OnceCell;

use fastrand::Rng;
use model::{Body, Field, Syntax};
use programs::Program;

use crate::case::Case;
use crate::expected::Expected;
use crate::input::Input;
use crate::outcome::Outcome;
use crate::slip::{self, Kind, Place, Slip};

pub struct Subject {
    pub program: &'static Program,
    pub model: Body,
}

/// One case, spelled and run. Its settings file is in place until the next is run.
pub struct Trial<'a> {
    pub subject: &'a Subject,
    pub case: Case,
    pub input: Input,
    pub outcome: Outcome,
    slips: OnceCell<Vec<(Kind, Slip, Trial<'a>)>>,
}

impl<'a> Trial<'a> {
    fn new(subject: &'a Subject, case: Case, input: Input) -> Self {
        let outcome = Outcome::of(&subject.program.reader, &input.line(), &input.variables);
        Self { subject, case, input, outcome, slips: OnceCell::new() }
    }

    /// Each slip at each place of a right line, and what comes of it. Several checks read them.
    pub fn slips(&self) -> &[(Kind, Slip, Self)] {
        if self.input.mistake.is_some() || !matches!(self.outcome, Outcome::Value(_)) {
            return &[];
        }
        self.slips.get_or_init(|| {
            let mut slips = Vec::new();
            for place in Place::all(&self.subject.model, &self.input.words) {
                for (kind, slip) in
                    slip::ALL.iter().filter_map(|(it, make)| Some((*it, make(&place)?)))
                {
                    let input = Input { words: slip.words.clone(), ..self.input.clone() };
                    slips.push((kind, slip, Self::new(self.subject, self.case.clone(), input)));
                }
            }
            slips
        })
    }
}

impl Subject {
    pub fn new(program: &'static Program) -> Self {
        Self { program, model: model::generate(program.seed) }
    }

    pub fn run(&self, case: Case) -> Option<Trial<'_>> {
        let input = Input::of(&self.model, &case)?;
        input.save_file();
        Some(Trial::new(self, case, input))
    }

    /// Each round is a right case, the same with a value in each other source and with mistakes,
    /// and a case that may break the declaration's own rules. They do not depend on the engine.
    pub fn cases(&self, rounds: usize) -> Vec<Case> {
        // The declaration's own seed would draw its secret defaults again.
        let rng = &mut Rng::with_seed(!self.program.seed);
        let mut cases = Vec::new();
        for _ in 0..rounds {
            cases.extend(self.draw(rng, |_| true));
            let Some(right) = self.draw(rng, |case| Expected::of(&self.model, case).is_value())
            else {
                break;
            };
            cases.extend(right.with_a_value_moved(&self.model, rng));
            cases.extend((0..3).map(|_| Case { mistake: Some(rng.u64(..)), ..right.clone() }));
            cases.push(right);
        }
        cases
    }

    fn draw(&self, rng: &mut Rng, is_wanted: impl Fn(&Case) -> bool) -> Option<Case> {
        let mut cases = (0..100_000).map(|_| Case::draw(&self.model, rng));
        let case = cases.find(|case| is_wanted(case) && Input::of(&self.model, case).is_some());
        let is_excused = case.is_some() || self.may_have_no_right_line();
        assert!(is_excused, "no case was found for this:\n{}", source(&self.model));
        case
    }

    /// The manual says that there may be nothing to end a required open list with.
    fn may_have_no_right_line(&self) -> bool {
        let is_open = |it: &&Field| it.is_required() && it.shape.row().syntax == Syntax::OpenWords;
        self.model.commands().iter().any(|(_, body)| {
            body.fields().iter().any(is_open) && (body.menu().is_some() || body.takes_dashes())
        })
    }
}

pub fn source(program: &Body) -> String {
    let items = model::items(program).into_iter().rev();
    items.map(|item| format!("#[derive({})] {}\n", item.derive, item.text)).collect()
}
