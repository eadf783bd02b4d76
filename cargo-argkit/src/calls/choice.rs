//! The calls of `ValueEnum`.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::visit::Visit;
use syn::{Expr, ExprCall, ExprMethodCall, ExprPath, ItemImpl, Lit, Pat, UnOp};

use super::value::{Value, gives_a_word};
use super::walk::Walk;
use crate::find::Source;
use crate::finding::Task;
use crate::names::{last_name, literal};
use crate::read::{Key, Kind, Setting};

const TRAIT: &[&str] = &["ValueEnum"];

/// The receiver, if the expression is a call of this method.
fn before<'e>(expr: &'e Expr, methods: &[&str]) -> Option<&'e Expr> {
    let Expr::MethodCall(call) = expr else { return None };
    methods.iter().any(|method| call.method == method).then_some(&call.receiver)
}

/// Whether a variable reads the same if it is the value itself, once each `*` before it is gone.
fn needs_no_reference(name: &syn::Ident, code: TokenStream, is_formatted: bool) -> bool {
    let trees = Vec::from_iter(code);
    let is = |at: Option<usize>, mark: char| matches!(at.and_then(|at| trees.get(at)), Some(TokenTree::Punct(it)) if it.as_char() == mark);
    trees.iter().enumerate().all(|(at, tree)| match tree {
        TokenTree::Group(group) => {
            let formats = matches!(at.checked_sub(2).map(|at| &trees[at]), Some(TokenTree::Ident(it)) if ["print", "format", "write"].iter().any(|verb| it.to_string().contains(verb)));
            needs_no_reference(name, group.stream(), formats && is(at.checked_sub(1), '!'))
        }
        TokenTree::Ident(ident) if ident == name => {
            is_formatted || is(Some(at + 1), '.') || is(at.checked_sub(1), '*') || is(at.checked_sub(1), '.')
        }
        _ => true,
    })
}

impl Walk<'_, '_> {
    fn qualify_choice(&mut self, function: &ExprPath, name: &str) -> String {
        let is_bounded = self.owner(function).is_some_and(|owner| owner.is_bounded);
        self.qualify(function, "Choice", name, if is_bounded { &[] } else { TRAIT });
        self.text(function)
    }

    /// The function of `T::value_variants()`, under any `.iter()`.
    fn all_variants<'e>(&self, expr: &'e Expr) -> Option<&'e ExprPath> {
        let Expr::Call(call) = before(expr, &["iter", "into_iter"]).unwrap_or(expr) else {
            return None;
        };
        let Expr::Path(function) = &*call.func else { return None };
        (last_name(&function.path) == "value_variants" && self.owner(function).is_some())
            .then_some(function)
    }

    /// Writes the iterator of the variants themselves in place of `expr`.
    fn iterate(&mut self, expr: &Expr, function: &ExprPath, then: &str) {
        let text = self.qualify_choice(function, "variants");
        self.replace(expr, format!("{text}(){then}"));
    }

    /// Lets a pattern take variants in place of references to them, if `code` allows that.
    fn takes_variants(&mut self, pattern: &Pat, code: &impl ToTokens) -> Option<Option<Value>> {
        match pattern {
            Pat::Reference(inner) => {
                self.replace(pattern, self.text(&inner.pat));
                Some(None)
            }
            Pat::Ident(it) if needs_no_reference(&it.ident, code.to_token_stream(), false) => {
                Some(Some(Value::Variant))
            }
            _ => None,
        }
    }

    /// clap lends a slice, and argkit gives an iterator.
    pub fn variants(&mut self, expr: &Expr) -> Option<()> {
        match expr {
            Expr::Unary(inner) if matches!(inner.op, UnOp::Deref(_)) => {
                self.local(&inner.expr)
                    .filter(|local| matches!(local.value, Some(Value::Variant)))?;
                self.replace(expr, self.text(&inner.expr));
            }
            Expr::ForLoop(each) => {
                let function = self.all_variants(&each.expr)?;
                let value = self.takes_variants(&each.pat, &each.body)?;
                self.iterate(&each.expr, function, "");
                self.scoped(|this| {
                    this.bind(&each.pat, value);
                    this.visit_block(&each.body);
                });
            }
            Expr::MethodCall(call) if call.method == "extend" && call.args.len() == 1 => {
                let function = self.all_variants(&call.args[0])?;
                self.visit_expr(&call.receiver);
                self.iterate(&call.args[0], function, "");
            }
            Expr::MethodCall(call) => {
                let function = self.all_variants(&call.receiver)?;
                match (&*call.method.to_string(), call.args.first()) {
                    ("copied" | "cloned", _) => self.iterate(expr, function, ""),
                    ("len" | "count", _) => self.iterate(expr, function, ".count()"),
                    ("to_vec", _) => self.iterate(expr, function, ".collect::<Vec<_>>()"),
                    ("filter_map" | "flat_map", Some(Expr::Path(each)))
                        if gives_a_word(&call.args[0]) =>
                    {
                        self.iterate(&call.receiver, function, "");
                        self.changes.edits.replace(
                            self.place(&call.method).through(self.place(each)),
                            "map(|it| it.as_word()",
                        );
                    }
                    (
                        "map" | "filter_map" | "flat_map" | "for_each" | "any" | "all",
                        Some(Expr::Closure(closure)),
                    ) => {
                        let value = self.takes_variants(closure.inputs.first()?, &closure.body)?;
                        self.iterate(&call.receiver, function, "");
                        self.closure(closure, value);
                    }
                    _ => return None,
                }
            }
            // A slice that lives as long as clap's did fits wherever that one stood.
            Expr::Call(_) => {
                self.iterate(expr, self.all_variants(expr)?, ".collect::<Vec<_>>().leak()")
            }
            _ => return None,
        }
        Some(())
    }

    pub fn choice_method(&mut self, call: &ExprMethodCall) -> Option<()> {
        let method = call.method.to_string();
        let unwrapped = before(&call.receiver, &["to_possible_value"])
            .filter(|_| method == "unwrap" || method == "expect");
        if let Some(variant) =
            unwrapped.or((method == "to_possible_value").then_some(&call.receiver))
        {
            if let Some(import) =
                self.changes.provider(self.place(call), TRAIT).filter(|_| self.bounded.is_empty())
            {
                self.changes.want_trait(import, "Choice");
            }
            let word = format!("{}.as_word()", self.rewritten(variant));
            let filter = if self.some_variant_says(Key::Skip) {
                ".filter(|word| !word.is_empty())"
            } else {
                ""
            };
            self.replace(
                call,
                if unwrapped.is_some() { word } else { format!("Some({word}){filter}") },
            );
            return Some(());
        }
        if !matches!(self.value(&call.receiver), Some(Value::Word)) {
            return None;
        }
        self.visit_expr(&call.receiver);
        match (&*method, &Vec::from_iter(&call.args)[..]) {
            ("get_name", _) => self.drop_call(call),
            ("matches", [word, any_case])
                if literal(any_case).is_some() && !self.some_variant_says(Key::Alias) =>
            {
                let test =
                    if self.text(any_case) == "true" { "eq_ignore_ascii_case" } else { "eq" };
                let text = format!("{test}({})", self.rewritten(word));
                self.call_as(call, text);
            }
            _ => {
                let advice =
                    "a variant has only its `as_word()`, and `from_word` knows its aliases";
                self.task(&call.method, Task::Method { owner: "Choice", method, advice });
            }
        }
        Some(())
    }

    /// Which enum a variant is of cannot be told, so this asks of them all.
    fn some_variant_says(&self, key: Key) -> bool {
        let choices = self.changes.model.declarations.iter().filter(|it| it.kind == Kind::Choice);
        choices.flat_map(|it| &it.variants).any(|variant| variant.part.says(key))
    }

    fn has_only_small_words(&self) -> bool {
        let (model, names) = (self.changes.model, self.changes.names);
        let is_own = |(source, block): &(&Source, &ItemImpl)| {
            names.claps_trait(source, block).is_some_and(|it| it == "clap::ValueEnum")
        };
        let choices = model.declarations.iter().filter(|it| it.kind == Kind::Choice);
        let mut settings =
            choices.flat_map(|it| it.parts()).flat_map(|(_, part, _)| &part.settings);
        let is_small = |text: &String| !text.contains(char::is_uppercase);
        let is_small_case =
            |case: &String| ["kebab", "snake", "lower"].iter().any(|it| case.starts_with(it));
        let keeps_them_small = |setting: &Setting| match setting.key {
            Key::RenameAll => setting.texts.iter().all(is_small_case),
            key => key == Key::Help || setting.texts.iter().all(is_small),
        };
        !names.impls.iter().any(is_own) && settings.all(keeps_them_small)
    }

    /// `T::from_str(word, ignore_case)`.
    pub fn word_to_variant(
        &mut self,
        call: &ExprCall,
        function: &ExprPath,
        word: &Expr,
        any_case: &Expr,
    ) -> Option<()> {
        self.owner(function)?;
        let (of, word) = (self.qualify_choice(function, "from_word"), self.rewritten(word));
        let (variants, plain) = (of.replace("from_word", "variants"), word.trim_start_matches('&'));
        let is_on = match self.value(any_case) {
            Some(Value::Literal(Lit::Bool(is_on))) => Some(is_on.value),
            _ => None,
        };
        let search = format!("{variants}().find(|it| it.as_word().eq_ignore_ascii_case({word}))");
        let lowered = format!("{of}(&{plain}.to_ascii_lowercase())");
        let in_any_case = match () {
            () if is_on == Some(false) || self.has_only_small_words() => lowered,
            () if self.clap_path(&function.path).is_none() => {
                format!("{lowered}.or_else(|| {search})")
            }
            // The compiler could not tell what to search.
            () => {
                let (method, advice) =
                    ("from_str".to_owned(), "search the enum's `variants()` for the word");
                self.task(function, Task::Method { owner: "Choice", method, advice });
                lowered
            }
        };
        let found = match is_on {
            Some(true) => in_any_case,
            Some(false) => format!("{of}({word})"),
            None => format!(
                "{of}({word}).or_else(|| {in_any_case}.filter(|_| {}))",
                self.rewritten(any_case)
            ),
        };
        is_on.inspect(|_| self.forget(any_case));
        self.replace(
            call,
            format!("{found}.ok_or_else(|| format!(\"invalid variant: {{}}\", {plain}))"),
        );
        Some(())
    }
}
