//! What a program's declarations mean to clap.

mod case;
mod command;
mod condition;
mod declaration;
mod field;
mod model;
mod part;
mod setting;
mod vocabulary;

pub use case::Case;
pub use command::{Command, Group, Member};
pub use condition::{Condition, Config};
pub use declaration::Kind;
pub use field::{Action, Field, Role, Wrap};
pub use model::{Edge, Model, Node};
pub use part::{Part, Unfolded, unfold};
pub use setting::{Setting, Settings, Test};
pub use vocabulary::Key;
