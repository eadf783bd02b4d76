//! Expressions about a field's value, which both its record and its slot are written with.
//!
//! Imports run one way: `literal`, `function`, `keyed`, `typed`, `spell`, `choices`.

pub mod choices;
pub mod function;
pub mod keyed;
pub mod literal;
pub mod spell;
pub mod typed;
