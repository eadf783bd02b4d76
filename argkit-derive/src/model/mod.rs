//! What a declaration means. A wrong one has a model too, so that every fault can be found.

mod arity;
mod builtin;
mod case;
mod choice;
mod command;
mod field;
mod item;
mod name;
mod preset;
mod shape;
mod spelling;

pub use case::{Case, capitals};
pub use choice::{Choice, OneOf};
pub use command::{Body, Command, Members, Payload, Variant};
pub use field::{Absent, Field, Intake, Role, Store};
pub use item::Item;
pub use name::Name;
pub use preset::Preset;
pub use shape::{Kind, Shape, Trace};
pub use spelling::{Held, Spelling};
