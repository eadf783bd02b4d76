//! What the sources below the line have to work with, and what they put forward.

use crate::bind::{Field, Part, Scope, Seen};
use crate::os::Environment;
use crate::report::Report;
use crate::report::line::LineProblem;
use crate::report::relation::Given;
use crate::value::Origin;
use crate::words::file::Tally;

pub(crate) struct Sources<'s, 'r> {
    pub parts: &'r Parts,
    pub report: &'s mut Report<'r>,
    pub environment: Environment<'r>,
    #[cfg_attr(not(feature = "toml"), expect(dead_code))]
    pub tally: &'s mut Tally,
    pub files: &'s mut Files,
    pub dues: &'s mut Vec<Due>,
}

/// A relation from a subcommand's field to a global above it. It waits until that command has read
/// its own sources, which it does after its subcommands.
pub(crate) struct Due {
    /// That of the command above.
    pub depth: u8,
    /// A name of the global.
    pub name: &'static str,
    /// Whether the global is required, or else in conflict.
    pub is_needed: bool,
    pub given: Given,
}

impl Due {
    /// Whether the two are one relation, of a field that one source has given twice.
    pub fn is_like(&self, other: &Self) -> bool {
        (self.depth, self.name, self.is_needed) == (other.depth, other.name, other.is_needed)
            && (&self.given.title, self.given.layer) == (&other.given.title, other.given.layer)
    }

    /// The global, if this is its command.
    pub fn target<'a>(&self, scope: &'a Scope<'a>) -> Option<Field<'a>> {
        let found =
            scope.find(self.name.as_bytes()).filter(|_| scope.opening().depth == self.depth);
        found.map(|it| it.field)
    }
}

/// What a parse remembers of its settings files. Its type is hidden, or every program would link its drop.
#[derive(Default)]
pub(crate) struct Files(#[cfg(feature = "toml")] pub(super) Option<Box<dyn std::any::Any>>);

/// What one source has for one field. It is converted only if it wins.
pub(crate) struct Offer<'a> {
    pub field: Field<'a>,
    /// What will be seen of the field then.
    pub seen: Seen,
    pub give: Box<dyn FnOnce(&mut Sources<'_, '_>) + 'a>,
}

type Stage = fn(&mut Sources<'_, '_>, &Scope<'_>);
/// For a command, and for any of those above it.
type Offers = for<'a> fn(&mut Sources<'_, '_>, &'a Scope<'a>, &[&'a Scope<'a>]) -> Vec<Offer<'a>>;

/// What each feature adds to this stage.
#[derive(Default)]
pub(crate) struct Parts {
    /// For variables and settings files alike.
    pub outside: Part<Stage>,
    pub blame: Part<fn(&mut Sources<'_, '_>, &Scope<'_>, Field<'_>, &LineProblem<'_>)>,
    pub settings: Part<&'static Settings>,
    /// Withdraws the offers that must give way.
    pub relations: Part<for<'a> fn(&Sources<'_, '_>, &'a Scope<'a>, &mut Vec<Offer<'a>>)>,
    pub groups: Part<fn(&Scope<'_>)>,
    pub conditional_defaults: Part<Stage>,
    pub text_defaults: Part<Stage>,
    pub arity: Part<fn(&mut Report<'_>, &Scope<'_>, Field<'_>, &[u8], Origin<'_>)>,
}

pub(crate) struct Settings {
    pub offers: Offers,
    /// Runs once the offers that won have been given.
    pub finish: Stage,
    /// The path of the file that gave a field its value.
    pub path_of: fn(&mut Files, Field<'_>) -> Vec<u8>,
}
