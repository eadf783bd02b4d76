//! clap's macros, and what stands in the brackets of any other.

use proc_macro2::{TokenStream, TokenTree};
use syn::parse::ParseStream;
use syn::visit::Visit;
use syn::{Block, Expr, Pat, Token};

use super::walk::Walk;
use crate::find::Place;
use crate::finding::Task;
use crate::names::{Space, arguments, last_name, paths_in};

impl Walk<'_, '_> {
    /// `crate_name!()` and its like. `separator` is what stands in its brackets.
    pub fn crate_macro(&mut self, call: Place, name: &str, separator: &str) -> Option<()> {
        let variable =
            format!("env!(\"CARGO_PKG_{}\")", name.strip_prefix("crate_")?.to_uppercase());
        let is_list =
            name == "crate_authors" && self.changes.names.package(call).has_several_authors;
        let mark = if separator.is_empty() { r#""\n""# } else { separator };
        self.changes.edits.replace(
            call,
            if is_list { format!("&*{variable}.replace(':', {mark}).leak()") } else { variable },
        );
        Some(())
    }

    pub fn macro_body(&mut self, call: &syn::Macro) {
        self.use_formatted_variables(call.tokens.clone());
        let is_match = call
            .path
            .segments
            .last()
            .is_some_and(|name| name.ident.to_string().ends_with("matches"));
        if let Some((value, pattern, rest)) =
            call.parse_body_with(matched).ok().filter(|_| is_match)
        {
            let of = self.value(&value);
            self.visit_expr(&value);
            self.scoped(|this| {
                this.visit_pat(&pattern);
                this.bind(&pattern, of);
                rest.iter().for_each(|expr| this.visit_expr(expr));
            });
        } else if let Some(arguments) = arguments(call) {
            arguments.iter().for_each(|argument| self.visit_expr(argument));
        } else if let Ok(statements) = call.parse_body_with(Block::parse_within) {
            self.scoped(|this| statements.iter().for_each(|statement| this.visit_stmt(statement)));
        } else {
            self.tokens(call);
        }
    }

    /// In code that does not parse, only paths can be told.
    fn tokens(&mut self, call: &syn::Macro) {
        let paths = paths_in(call.tokens.clone());
        let is_derive = |(path, _): &(syn::Path, Space)| {
            let name = self.clap_path(path).unwrap_or_default();
            ["Parser", "Args", "Subcommand", "ValueEnum"]
                .iter()
                .any(|it| name.strip_prefix("clap::") == Some(it))
        };
        if paths.iter().any(|(path, _)| path.is_ident("derive")) && paths.iter().any(is_derive) {
            self.changes.keep_all(self.source, call.tokens.clone());
            return self.task(&call.path, Task::InMacro);
        }
        for (path, space) in paths {
            match self.changes.names.clap_macro(self.source, &path) {
                Some(name) if space == Space::Macros => {
                    let place = self.place(&path);
                    let call = self.source.text[place.end..]
                        .starts_with("!()")
                        .then_some(Place { end: place.end + 3, ..place });
                    if call.and_then(|call| self.crate_macro(call, &last_name(&path), "")).is_none()
                    {
                        self.leave(&path, space, &name);
                    }
                }
                _ => self.visit_expr(&Expr::Path(syn::ExprPath {
                    attrs: Vec::new(),
                    qself: None,
                    path,
                })),
            }
        }
    }

    /// A variable may be used from inside a format string.
    fn use_formatted_variables(&mut self, tokens: TokenStream) {
        for tree in tokens {
            if let TokenTree::Literal(text) = tree {
                let text = text.to_string();
                self.locals
                    .iter_mut()
                    .for_each(|local| local.is_used |= text.contains(&format!("{{{}", local.name)));
            }
        }
    }
}

/// The arguments of `matches!` and its like: a value, a pattern, and a guard or a message.
fn matched(input: ParseStream<'_>) -> syn::Result<(Expr, Pat, Vec<Expr>)> {
    let value = input.parse()?;
    input.parse::<Token![,]>()?;
    let pattern = Pat::parse_multi_with_leading_vert(input)?;
    input.parse::<Option<Token![if]>>()?;
    input.parse::<Option<Token![,]>>()?;
    Ok((
        value,
        pattern,
        input.parse_terminated(syn::parse::Parse::parse, Token![,])?.into_iter().collect(),
    ))
}
