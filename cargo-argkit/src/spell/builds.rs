//! Finds the `cfg` conditions that an entry depends on, by spelling its part for each build.

use std::collections::{BTreeMap, BTreeSet};

use super::speller::Speller;
use super::whole::Rule;
use crate::find::Place;
use crate::finding::Task;
use crate::read::{Command, Condition, Config, Edge, Kind, Model, Node, Part};

/// Each one doubles the builds to tell apart.
const MOST_PREDICATES: usize = 6;

/// The entries that stand under one predicate, or under none.
pub type Entries = Vec<(Option<String>, Vec<String>)>;

pub struct Builds<'c, 'a> {
    speller: Speller<'c, 'a>,
    /// For each part of a node, in one build.
    spelled: BTreeMap<(Node, Config), BTreeMap<Place, Vec<String>>>,
    rules: BTreeMap<(Node, Config), Vec<Rule>>,
    predicates: BTreeMap<Node, BTreeSet<String>>,
}

impl<'c, 'a> Builds<'c, 'a> {
    pub fn new(speller: Speller<'c, 'a>) -> Self {
        Self {
            speller,
            spelled: BTreeMap::new(),
            rules: BTreeMap::new(),
            predicates: BTreeMap::new(),
        }
    }

    /// The part exists under `conditions`, and argkit's derive sees it under `derived`.
    pub fn entries(
        &mut self,
        node: Node,
        part: &Part<'a>,
        conditions: &[Condition],
        derived: &[Condition],
    ) -> Entries {
        let (base, model) = (Config::default().with(conditions), self.speller.changes.model);
        let mut open =
            self.predicates.entry(node).or_insert_with(|| predicates_near(model, node)).clone();
        open.retain(|predicate| conditions.iter().all(|fixed| fixed.predicate != *predicate));

        let mut relevant = Vec::new();
        while let Some(next) =
            open.iter().find(|it| self.matters(node, part, &base, &relevant, it)).cloned()
        {
            if relevant.len() == MOST_PREDICATES {
                self.speller.changes.task(part.place(), Task::TooManyConditions);
                break;
            }
            open.remove(&next);
            relevant.push(next);
        }

        let cases = cases(&relevant);
        let spelled =
            Vec::from_iter(cases.iter().map(|case| self.spell(node, part, &base.with(case))));
        let mut entries = Entries::new();
        for entry in spelled.iter().flatten() {
            let with_it = cases.iter().zip(&spelled).filter(|(_, all)| all.contains(entry));
            let predicate = predicate(derived, &Vec::from_iter(with_it.map(|(case, _)| case)));
            match entries.iter_mut().find(|(under, _)| *under == predicate) {
                Some((_, known)) if known.contains(entry) => {}
                Some((_, known)) => known.push(entry.clone()),
                None => entries.push((predicate, vec![entry.clone()])),
            }
        }
        entries.sort_by_key(|(predicate, _)| predicate.as_ref().map(String::len));
        entries
    }

    fn matters(
        &mut self,
        node: Node,
        part: &Part<'a>,
        base: &Config,
        relevant: &[String],
        predicate: &str,
    ) -> bool {
        let without = [Condition { predicate: predicate.to_owned(), holds: false }];
        cases(relevant).iter().map(|case| base.with(case)).any(|config| {
            self.spell(node, part, &config) != self.spell(node, part, &config.with(&without))
        })
    }

    fn spell(&mut self, node: Node, part: &Part<'a>, config: &Config) -> Vec<String> {
        let key = (node, config.clone());
        if !self.spelled.contains_key(&key) {
            let spelled = self.spell_node(&Command::new(self.speller.changes.model, node, config));
            self.spelled.insert(key.clone(), spelled);
        }
        self.spelled[&key].get(&part.place()).cloned().unwrap_or_default()
    }

    fn spell_node(&mut self, command: &Command<'a>) -> BTreeMap<Place, Vec<String>> {
        let (speller, place) = (&mut self.speller, command.part.place());
        if command.model.declarations[command.node.declaration].kind == Kind::Choice {
            speller.choice(command);
            return [(place, std::mem::take(&mut speller.entries))].into();
        }
        let mut keys = Vec::new();
        for whole in command.wholes() {
            let near = self
                .predicates
                .entry(whole)
                .or_insert_with(|| predicates_near(command.model, whole));
            let key = (whole, command.config.only(near));
            self.rules.entry(key.clone()).or_insert_with(|| speller.rules(&command.other(whole)));
            keys.push(key);
        }
        let rules = Vec::from_iter(keys.iter().map(|key| &self.rules[key][..]));
        let mut spelled = BTreeMap::new();
        for field in &command.fields {
            speller.field(command, field);
            speller.relations(command, field.part.place(), &rules);
            spelled.insert(field.part.place(), std::mem::take(&mut speller.entries));
        }
        speller.command(command);
        speller.relations(command, place, &rules);
        spelled.insert(place, std::mem::take(&mut speller.entries));
        spelled
    }
}

/// Those of a node, of all that holds it, and of what shares a command with it.
fn predicates_near(model: &Model<'_>, node: Node) -> BTreeSet<String> {
    let is_near = |edge: Edge| edge.joins() || edge == Edge::SubcommandField;
    let nodes =
        model.above(node, |_| true).into_iter().flat_map(|above| model.below(above, is_near));
    let parts = nodes
        .flat_map(|node| model.fields(node).iter().map(|(part, _)| part).chain([model.part(node)]));
    parts.flat_map(Part::conditions).map(|condition| condition.predicate.clone()).collect()
}

/// Every way in which the predicates can hold or not, that in which all do first.
fn cases(predicates: &[String]) -> Vec<Vec<Condition>> {
    let case = |bits: usize| {
        let condition = |(at, predicate): (usize, &String)| Condition {
            predicate: predicate.clone(),
            holds: bits >> at & 1 == 0,
        };
        predicates.iter().enumerate().map(condition).collect()
    };
    (0..1 << predicates.len()).map(case).collect()
}

/// The predicate that holds under `always`, in exactly these cases.
fn predicate(always: &[Condition], cases: &[&Vec<Condition>]) -> Option<String> {
    let count = cases[0].len();
    let fits = |terms: &[Condition]| {
        cases.iter().filter(|case| terms.iter().all(|term| case.contains(term))).count()
            == 1 << (count - terms.len())
    };
    let mut alternatives: Vec<Vec<Condition>> = Vec::new();
    for case in cases {
        if alternatives.iter().any(|terms| terms.iter().all(|term| case.contains(term))) {
            continue;
        }
        let mut terms = case.to_vec();
        for term in case.iter() {
            let fewer = Vec::from_iter(terms.iter().filter(|it| *it != term).cloned());
            if fits(&fewer) {
                terms = fewer;
            }
        }
        alternatives.push(terms);
    }
    let spelled = |terms: &[Condition]| Vec::from_iter(terms.iter().map(Condition::spelled));
    let any = joined(
        "any",
        alternatives.iter().filter_map(|terms| joined("all", spelled(terms))).collect(),
    );
    joined("all", spelled(always).into_iter().chain(any).collect())
}

fn joined(how: &str, mut terms: Vec<String>) -> Option<String> {
    if terms.len() > 1 { Some(format!("{how}({})", terms.join(", "))) } else { terms.pop() }
}
