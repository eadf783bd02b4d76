//! The `cfg` predicates that attributes and fields stand under.

use std::collections::BTreeSet;

use syn::punctuated::Punctuated;
use syn::{Meta, Token};

use crate::find::Source;

/// A predicate without its `not`, and whether it must hold.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Condition {
    pub predicate: String,
    pub holds: bool,
}

/// One build of the program: the predicates that are false in it.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Config(BTreeSet<String>);

impl Condition {
    pub(super) fn new(source: &Source, predicate: &Meta) -> Self {
        if let Meta::List(list) = predicate {
            if let (true, Ok(inner)) = (list.path.is_ident("not"), list.parse_args()) {
                return Self::new(source, &inner).opposite();
            }
        }
        let words = Vec::from_iter(source.text_of(predicate).split_whitespace());
        Self { predicate: words.join(" "), holds: true }
    }

    /// The terms of `all(a, b)`, or else the predicate itself.
    pub(super) fn terms(source: &Source, predicate: &Meta) -> Vec<Self> {
        let list = predicate.require_list().ok().filter(|list| list.path.is_ident("all"));
        match list.and_then(|list| {
            list.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated).ok()
        }) {
            Some(terms) => terms.iter().flat_map(|term| Self::terms(source, term)).collect(),
            None => vec![Self::new(source, predicate)],
        }
    }

    pub fn opposite(self) -> Self {
        Self { holds: !self.holds, ..self }
    }

    pub fn spelled(&self) -> String {
        if self.holds { self.predicate.clone() } else { format!("not({})", self.predicate) }
    }
}

impl Config {
    pub fn meets(&self, conditions: &[Condition]) -> bool {
        conditions.iter().all(|it| self.0.contains(&it.predicate) != it.holds)
    }

    /// What it says of these predicates.
    pub fn only(&self, predicates: &BTreeSet<String>) -> Self {
        Self(&self.0 & predicates)
    }

    /// This build, changed so that it meets the conditions.
    pub fn with(&self, conditions: &[Condition]) -> Self {
        let mut config = self.clone();
        for Condition { predicate, holds } in conditions {
            if *holds {
                config.0.remove(predicate)
            } else {
                config.0.insert(predicate.clone())
            };
        }
        config
    }
}
