//! What one argument has to do with others.

use crate::bind::{Condition, Field, Scope};
use crate::help::label::Title;
use crate::table::Tag;

/// The others go by their main names.
#[derive(Clone)]
pub(crate) struct Relations {
    pub requires: Vec<String>,
    pub conflicts: Vec<String>,
    pub overrides: Vec<String>,
    pub required_if: Vec<Case>,
    pub default_if: Vec<Case>,
}

#[derive(Clone)]
pub(crate) struct Case {
    pub name: String,
    pub word: Option<&'static str>,
    pub default: &'static str,
}

impl Relations {
    #[inline]
    pub(super) fn new<'a>(scope: &'a Scope<'a>, field: Field<'a>) -> Self {
        let titles = |related: &dyn Fn(Field<'a>) -> Vec<Field<'a>>| {
            let others = field.and_owners().flat_map(related).flat_map(|it| it.leaves(scope));
            others.map(|it| Title(it).to_string()).collect()
        };
        let cases = |tag| {
            let case = |(place, Condition { field: other, word })| {
                let default = field.record().nth_text(Tag::ShownDefaultThen, place);
                other.leaves(scope).map(move |it| Case {
                    name: Title(it).to_string(),
                    word,
                    default,
                })
            };
            field.conditions(tag).enumerate().flat_map(case).collect()
        };
        Self {
            requires: titles(&|field| field.needs(scope).collect()),
            conflicts: titles(&|field| field.conflicts(scope).collect()),
            overrides: titles(&|field| field.overridden(scope).collect()),
            required_if: cases(Tag::RequiredIf),
            default_if: cases(Tag::DefaultIf),
        }
    }
}
