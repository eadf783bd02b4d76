//! Impls of clap's traits that a program has written itself.

use quote::ToTokens;
use syn::visit::Visit;
use syn::{Expr, ItemImpl, Pat};

use super::walk::Walk;
use crate::find::Place;
use crate::finding::Task;
use crate::names::{function_in, last_name, paths_in, tail};

impl Walk<'_, '_> {
    /// `None` if it is of another trait.
    pub fn claps_impl(&mut self, block: &ItemImpl) -> Option<()> {
        let path = &block.trait_.as_ref()?.0;
        let old = self.clap_path(path)?;
        if old == "clap_complete::Generator" && self.own_shells(block, path).is_some() {
            return Some(());
        }
        let name = last_name(path);
        let advice = match &*name {
            "ValueEnum" => "derive `Choice`, or implement `FromStr`",
            "TypedValueParser" | "ValueParserFactory" => {
                "implement `FromStr` for the value, or write `parse = f` on its field"
            }
            "Generator" => "write a function that goes through a `Command`",
            "IntoResettable" | "IntoIterator" => "write the value in the attribute that takes it",
            _ => "derive `Args` on a struct with those options, and convert that",
        };
        self.changes.keep_all(self.source, block.to_token_stream());
        self.task(&block.impl_token, Task::Impl { name, advice });
        Some(())
    }

    /// An enum whose `generate` only picks one of clap's shells becomes one that converts to argkit's.
    fn own_shells(&mut self, block: &ItemImpl, path: &syn::Path) -> Option<()> {
        let Expr::Match(cases) = tail(&function_in(block, "generate")?.block)? else { return None };
        let (ty, indent) = (self.text(&block.self_ty), self.source.indent(self.place(block).start));
        let mut lines = vec![
            format!("    fn from(shell: {ty}) -> Self {{"),
            "        match shell {".to_owned(),
        ];
        for arm in &cases.arms {
            let (Pat::Path(variant), Expr::MethodCall(call)) = (&arm.pat, &*arm.body) else {
                return None;
            };
            let (shell, _) = paths_in(call.receiver.to_token_stream()).pop()?;
            let shell = self
                .clap_path(&shell)?
                .strip_prefix("clap_complete::Shell::")
                .filter(|it| *it != "Fig")?
                .to_owned();
            lines.push(format!("            {ty}::{} => Self::{shell},", last_name(&variant.path)));
        }
        lines.insert(0, format!("impl From<{ty}> for {} {{", self.spell(path, "Shell")));
        lines.extend(["        }", "    }", "}"].map(str::to_owned));
        let place = self.place(&block.impl_token).through(self.place(block));
        let is_called = self.changes.names.program.sources.iter().any(|source| {
            let mut calls = source
                .text
                .match_indices(".file_name(")
                .filter(|(at, call)| !source.text[at + call.len()..].starts_with(')'));
            calls.any(|(start, _)| !place.contains(Place { file: source.id, start, end: start }))
        });
        if let Some(function) = function_in(block, "file_name").filter(|_| is_called) {
            self.visit_impl_item_fn(function);
            let function =
                format!("    pub {} {}", self.text(&function.sig), self.text(&function.block));
            lines.extend([format!("\n{indent}impl {ty} {{"), function, "}".to_owned()]);
        }
        self.changes.edits.replace(
            place,
            lines.join(&format!("\n{indent}")).replace(&format!("\n{indent}\n"), "\n\n"),
        );
        self.changes.learnt.has_own_shells = true;
        Some(())
    }
}
