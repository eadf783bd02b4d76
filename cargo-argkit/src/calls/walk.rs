//! Goes through a file, keeps track of its variables, and hands each use of clap to its rule.

use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Block, Expr, ExprMethodCall, Item, Pat, Stmt, Type, WherePredicate};

use super::value::{Local, Value, peeled};
use crate::change::Changes;
use crate::find::{Place, Source};
use crate::finding::Task;
use crate::names::{Meaning, Space, last_name};

pub struct Walk<'c, 'a> {
    pub changes: &'c mut Changes<'a>,
    pub source: &'a Source,
    pub locals: Vec<Local>,
    pub self_type: Option<Meaning<'a>>,
    /// The generic parameters that one of clap's traits bounds.
    pub bounded: Vec<String>,
    /// Of the function.
    pub body: Option<Place>,
    /// The call whose result is not looked at, and its statement.
    pub discarded: Option<(Place, Place)>,
    /// The items of clap's that this item was already told to do without.
    pub listed: Vec<String>,
}

impl<'c, 'a> Walk<'c, 'a> {
    pub fn new(changes: &'c mut Changes<'a>, source: &'a Source) -> Self {
        let (locals, bounded, listed) = Default::default();
        Self {
            changes,
            source,
            locals,
            self_type: None,
            bounded,
            body: None,
            discarded: None,
            listed,
        }
    }

    pub fn place(&self, node: &impl Spanned) -> Place {
        self.source.place(node)
    }

    pub fn text(&self, node: &impl Spanned) -> String {
        self.changes.edits.text(self.place(node))
    }

    pub fn replace(&mut self, node: &impl Spanned, text: impl Into<String>) {
        self.changes.edits.replace(self.source.place(node), text);
    }

    pub fn task(&mut self, node: &impl Spanned, task: Task) {
        self.changes.task(self.source.place(node), task);
    }

    pub fn clap_path(&self, path: &syn::Path) -> Option<String> {
        self.changes.names.clap_path(self.source, path)
    }

    pub fn rewritten(&mut self, expr: &Expr) -> String {
        self.visit_expr(expr);
        self.text(expr)
    }

    /// Writes `text` for the name and the arguments of a method.
    pub fn call_as(&mut self, call: &ExprMethodCall, text: impl Into<String>) {
        self.changes.edits.replace(
            self.place(&call.method).through(self.place(&call.paren_token.span.close())),
            text,
        );
    }

    pub fn drop_call(&mut self, call: &ExprMethodCall) {
        call.args.iter().for_each(|argument| self.forget(argument));
        let place =
            self.place(&call.receiver).after().through(self.place(&call.paren_token.span.close()));
        self.changes.edits.replace(place, "");
    }

    /// Records that an expression is no longer written.
    pub fn forget(&mut self, expr: &Expr) {
        if let Some(local) = self.local(peeled(expr)) {
            local.was_needed = true;
        }
    }

    /// The statement that is only this call, and a check that it went well.
    pub fn statement_of(&self, call: &impl Spanned) -> Option<Place> {
        self.discarded
            .filter(|(inner, _)| *inner == self.place(call))
            .map(|(_, statement)| statement)
    }

    pub fn is_assigned(&self, name: &str) -> bool {
        let body = self.body.map_or("", |body| &self.source.text[body.range()]);
        body.lines().any(|line| {
            line.trim_start().strip_prefix(name).is_some_and(|rest| rest.starts_with(" ="))
        })
    }

    /// Forgets the variables that `visit` declares, and removes those that have lost their last use.
    pub fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let outer = self.locals.len();
        visit(self);
        for local in self.locals.split_off(outer) {
            if let (Some(statement), true) = (local.statement, local.was_needed && !local.is_used) {
                self.changes.edits.remove(statement);
            }
        }
    }

    fn function(&mut self, signature: &syn::Signature, body: Option<&Block>) {
        let place = body.map(|body| self.place(&body.brace_token.span.join()));
        let outer = (
            std::mem::replace(&mut self.body, place),
            std::mem::take(&mut self.listed),
            self.bounded.len(),
        );
        self.scoped(|this| {
            this.visit_signature(signature);
            for input in &signature.inputs {
                if let syn::FnArg::Typed(input) = input {
                    let value = this.of_type(this.source, &input.ty);
                    this.bind(
                        &input.pat,
                        value.or(is_bound(signature, &input.ty).then_some(Value::Bound)),
                    );
                }
            }
            body.inspect(|body| this.visit_block(body));
        });
        self.bounded.truncate(outer.2);
        (self.body, self.listed) = (outer.0, outer.1);
    }

    pub fn closure(&mut self, closure: &syn::ExprClosure, argument: Option<Value>) {
        self.scoped(|this| {
            for input in &closure.inputs {
                this.visit_pat(input);
                this.bind(input, argument.clone());
            }
            this.visit_return_type(&closure.output);
            this.visit_expr(&closure.body);
        });
    }

    /// `None` leaves the call as it is.
    fn method(&mut self, call: &ExprMethodCall) -> Option<()> {
        self.choice_method(call).or_else(|| self.after_getter(call)).or_else(|| {
            match self.value(&call.receiver) {
                Some(Value::Command(of)) => self.command_method(call, of),
                Some(Value::Man) => self.man_method(call),
                Some(Value::Styles) => self.styles_method(call),
                Some(Value::Error | Value::Rendered) => self.error_method(call),
                Some(Value::Holding(inner)) => self.adapter(call, *inner),
                Some(Value::Parsed)
                    if matches!(
                        &*call.method.to_string(),
                        "map_err" | "unwrap_or_else" | "or_else" | "inspect_err"
                    ) =>
                {
                    self.adapter(call, Value::Error)
                }
                _ if call.method == "use_stderr"
                    && !self.changes.names.functions.contains("use_stderr") =>
                {
                    self.error_method(call)
                }
                _ if is_update(call)
                    && !self.changes.names.functions.contains(&call.method.to_string()) =>
                {
                    let (method, advice) = (
                        call.method.to_string(),
                        "write `parse_over(base)`, on a struct with `defaults`",
                    );
                    self.changes.provider(self.place(call), &["Parser", "FromArgMatches"])?;
                    self.task(&call.method, Task::Method { owner: "Args", method, advice });
                    None
                }
                _ => self.generator_method(call),
            }
        })
    }

    /// A method of an `Option`, a `Result` or an iterator, whose closure gets `inner`.
    fn adapter(&mut self, call: &ExprMethodCall, inner: Value) -> Option<()> {
        self.visit_expr(&call.receiver);
        if matches!(inner, Value::Command(_)) && call.method == "cloned" {
            self.drop_call(call);
        }
        for argument in &call.args {
            match argument {
                Expr::Closure(closure) => self.closure(closure, Some(inner.clone())),
                other => self.visit_expr(other),
            }
        }
        Some(())
    }

    fn special(&mut self, expr: &Expr) -> Option<()> {
        let inner = peeled(expr);
        // argkit's `Command` is `Copy`, so it is never borrowed or cloned.
        if !std::ptr::eq(inner, expr) && self.is_command(inner) {
            let text = self.rewritten(inner);
            self.replace(expr, text);
            return Some(());
        }
        self.variants(expr).or_else(|| match expr {
            Expr::MethodCall(call) => self.method(call),
            Expr::Call(call) => self.call(call),
            Expr::Path(function) => self.trait_function(function),
            _ => None,
        })
    }
}

fn is_update(call: &ExprMethodCall) -> bool {
    call.method.to_string().trim_start_matches("try_").starts_with("update_from")
}

/// Whether a parameter is known only by a trait.
fn is_bound(signature: &syn::Signature, ty: &Type) -> bool {
    match ty {
        Type::Reference(inner) => is_bound(signature, &inner.elem),
        Type::Path(ty) => signature.generics.type_params().any(|it| ty.path.is_ident(&it.ident)),
        _ => matches!(ty, Type::ImplTrait(_) | Type::TraitObject(_)),
    }
}

/// The call at the heart of `call()?`, `call().unwrap()` and the like.
fn unchecked(expr: &Expr) -> &Expr {
    match expr {
        Expr::Try(inner) => unchecked(&inner.expr),
        Expr::MethodCall(call)
            if matches!(
                &*call.method.to_string(),
                "unwrap" | "expect" | "ok" | "context" | "with_context" | "map_err"
            ) =>
        {
            unchecked(&call.receiver)
        }
        _ => expr,
    }
}

impl Visit<'_> for Walk<'_, '_> {
    // clap's attributes and imports have stages of their own.
    fn visit_attribute(&mut self, attr: &syn::Attribute) {
        super::examples::included(self.changes, self.source, attr);
    }

    fn visit_item(&mut self, item: &Item) {
        if self.changes.edits.around(self.place(item)).is_some() {
            return;
        }
        let outer = (self.bounded.len(), self.self_type.clone());
        self.listed.clear();
        match item {
            Item::Use(_) => {}
            Item::Fn(function) => self.function(&function.sig, Some(&function.block)),
            Item::Impl(block) if self.claps_impl(block).is_some() => {}
            Item::Impl(block) => {
                self.self_type = Some(self.changes.names.type_meaning(self.source, &block.self_ty));
                visit::visit_item(self, item);
            }
            Item::Trait(own) if own.supertraits.iter().any(|bound| self.is_claps_bound(bound)) => {
                self.bounded.push("Self".to_owned());
                visit::visit_item(self, item);
            }
            _ => visit::visit_item(self, item),
        }
        self.bounded.truncate(outer.0);
        self.self_type = outer.1;
    }

    fn visit_impl_item_fn(&mut self, function: &syn::ImplItemFn) {
        self.function(&function.sig, Some(&function.block));
    }

    fn visit_trait_item_fn(&mut self, function: &syn::TraitItemFn) {
        self.function(&function.sig, function.default.as_ref());
    }

    fn visit_type_param(&mut self, parameter: &syn::TypeParam) {
        if parameter.bounds.iter().any(|bound| self.is_claps_bound(bound)) {
            self.bounded.push(parameter.ident.to_string());
        }
        self.drop_repeated_bounds(&parameter.bounds);
        visit::visit_type_param(self, parameter);
    }

    fn visit_where_predicate(&mut self, predicate: &WherePredicate) {
        if let WherePredicate::Type(predicate) = predicate {
            if predicate.bounds.iter().any(|bound| self.is_claps_bound(bound)) {
                self.bounded.push(self.text(&predicate.bounded_ty));
            }
            self.drop_repeated_bounds(&predicate.bounds);
        }
        visit::visit_where_predicate(self, predicate);
    }

    fn visit_block(&mut self, block: &Block) {
        self.scoped(|this| visit::visit_block(this, block));
    }

    fn visit_stmt(&mut self, statement: &Stmt) {
        let place = self.place(statement);
        let Stmt::Local(local) = statement else {
            if let Stmt::Expr(expr, Some(_)) = statement {
                self.discarded = Some((self.place(unchecked(expr)), place));
            }
            return visit::visit_stmt(self, statement);
        };
        if let (Pat::Wild(_), Some(init)) = (&local.pat, &local.init) {
            self.discarded = Some((self.place(unchecked(&init.expr)), place));
        }
        let value = local.init.as_ref().and_then(|init| self.value(&init.expr));
        visit::visit_local(self, local);
        let is_removable = matches!(
            (&local.pat, &value),
            (Pat::Ident(_), Some(Value::Command(_) | Value::Literal(_)))
        );
        self.bind(&local.pat, value);
        if let (true, Some(local)) = (is_removable, self.locals.last_mut()) {
            local.statement = Some(place);
        }
    }

    fn visit_expr(&mut self, expr: &Expr) {
        if let Some(local) = self.local(expr) {
            local.is_used = true;
            return;
        }
        if self.special(expr).is_some() {
            return;
        }
        match expr {
            Expr::Closure(closure) => self.closure(closure, None),
            Expr::If(_) | Expr::While(_) => self.scoped(|this| visit::visit_expr(this, expr)),
            Expr::Let(test) => {
                let value = self.value(&test.expr);
                visit::visit_expr(self, expr);
                self.bind(&test.pat, value);
            }
            Expr::ForLoop(each) => self.scoped(|this| {
                let value = this.value(&each.expr).and_then(Value::held);
                this.visit_expr(&each.expr);
                this.bind(&each.pat, value);
                this.visit_block(&each.body);
            }),
            Expr::Match(cases) => {
                let value = self.value(&cases.expr);
                self.visit_expr(&cases.expr);
                for arm in &cases.arms {
                    self.scoped(|this| {
                        this.bind(&arm.pat, value.clone());
                        this.visit_arm(arm);
                    });
                }
            }
            Expr::Struct(literal) => {
                self.empty_fields(literal);
                visit::visit_expr(self, expr);
            }
            _ => visit::visit_expr(self, expr),
        }
    }

    fn visit_pat(&mut self, pattern: &Pat) {
        match pattern {
            Pat::Ident(name) if name.ident.to_string().starts_with(char::is_uppercase) => {
                self.path(&name.ident.clone().into(), true);
            }
            Pat::Path(name) if name.qself.is_none() => self.path(&name.path, true),
            // Two kinds of clap's may be one of argkit's.
            Pat::Or(cases)
                if cases.cases.iter().all(|case| matches!(case, Pat::Path(_) | Pat::Ident(_))) =>
            {
                visit::visit_pat(self, pattern);
                let text = self.text(pattern);
                let all = Vec::from_iter(text.split('|').map(str::trim));
                let new = Vec::from_iter(
                    (0..all.len()).filter(|at| !all[..*at].contains(&all[*at])).map(|at| all[at]),
                );
                if new.len() < all.len() {
                    self.replace(pattern, new.join(" | "));
                }
            }
            _ => visit::visit_pat(self, pattern),
        }
    }

    fn visit_type(&mut self, ty: &Type) {
        match (ty, self.of_type(self.source, ty)) {
            (Type::Reference(borrowed), Some(Value::Command(_))) => {
                self.visit_type(&borrowed.elem);
                self.replace(ty, self.text(&borrowed.elem));
            }
            (Type::Path(result), Some(Value::Parsed)) if self.clap_path(&result.path).is_some() => {
                self.result(&result.path)
            }
            _ => visit::visit_type(self, ty),
        }
    }

    fn visit_type_path(&mut self, ty: &syn::TypePath) {
        match &ty.qself {
            Some(of) => self.visit_type(&of.ty),
            None => self.visit_path(&ty.path),
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        visit::visit_path(self, path);
        self.path(path, false);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        match self.changes.names.clap_macro(self.source, &call.path) {
            Some(name)
                if self
                    .crate_macro(self.place(call), &last_name(&call.path), &call.tokens.to_string())
                    .is_none() =>
            {
                self.leave(&call.path, Space::Macros, &name)
            }
            Some(_) => {}
            None => self.macro_body(call),
        }
    }
}
