//! `#[arg(..)]`, `#[command(..)]` and doc comments, read but not yet given a meaning.

mod advice;
mod attrs;
mod doc;
mod expr;
mod key;
mod markup;
mod parse;
mod syntax;

pub use advice::nearest;
pub use attrs::{Attr, Attrs};
pub use doc::Doc;
pub use expr::{Condition, Constant, Expr};
pub use key::{Family, Key};
