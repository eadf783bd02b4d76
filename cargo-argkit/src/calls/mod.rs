//! All use of clap outside its attributes: paths, calls and macros.
//!
//! There are no types to go by, so a walk follows the few that matter from where they are made.

mod choice;
mod command;
mod documents;
mod error;
mod examples;
mod impls;
mod item;
mod macros;
mod value;
mod walk;

use syn::visit::Visit;

use crate::change::Changes;
use crate::find::Source;
use walk::Walk;

pub fn rewrite(changes: &mut Changes<'_>) {
    for source in &changes.names.program.sources {
        Walk::new(changes, source).visit_file(&source.syntax);
        examples::rewrite(changes, source);
    }
}

/// The new text of an expression that stands in an attribute.
pub fn expression<'a>(changes: &mut Changes<'a>, source: &'a Source, expr: &syn::Expr) -> String {
    let mut walk = Walk::new(changes, source);
    walk.visit_expr(expr);
    walk.text(expr)
}
