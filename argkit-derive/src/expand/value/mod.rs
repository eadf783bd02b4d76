//! Expressions about a field's value, which both its record and its slot are written with.
//!
//! Imports run one way: `literal`, `function`, `typed`, `spell`, `choices`.

pub mod choices;
pub mod function;
pub mod literal;
pub mod spell;
pub mod typed;
