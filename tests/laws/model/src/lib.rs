//! Declarations as data. Nothing here knows the engine, so it can say what the engine should do.

mod additions;
mod coverage;
mod declaration;
mod field;
mod generate;
mod generate_field;
mod naming;
mod relating;
mod shape;
mod source;
mod twin;
mod value;

pub use coverage::covering_seeds;
pub use declaration::*;
pub use field::*;
pub use generate::generate;
pub use shape::{Shape, Syntax};
pub use source::{Item, items};
pub use twin::Twin;
pub use value::Value;
