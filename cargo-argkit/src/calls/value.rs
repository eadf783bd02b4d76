//! Which of clap's types an expression has, as far as the code around it shows.

use syn::{Expr, GenericArgument, Lit, Pat, PathArguments, ReturnType, Type, TypeParamBound, UnOp};

use super::walk::Walk;
use crate::find::{Place, Source};
use crate::names::{Meaning, Space, last_name, literal};

#[derive(Clone)]
pub enum Value {
    /// With the type that it was made from, as that is written, and its declaration.
    Command(Option<(String, Option<usize>)>),
    Man,
    Styles,
    Shell,
    /// Of a generic type, which is bound to be some shell.
    Generator,
    /// Known only by some other trait, whose methods need no import.
    Bound,
    Error,
    /// A `StyledStr`, of an error.
    Rendered,
    /// A `PossibleValue`.
    Word,
    /// A variant that clap lends, and argkit gives.
    Variant,
    Literal(Lit),
    /// A `Result` with clap's error.
    Parsed,
    /// An `Option` or an iterator.
    Holding(Box<Value>),
}

pub struct Local {
    pub name: String,
    pub value: Option<Value>,
    /// The `let` that has only it.
    pub statement: Option<Place>,
    pub is_used: bool,
    /// A use of it was rewritten away.
    pub was_needed: bool,
}

/// An expression without its brackets, and without what only borrows or copies it.
pub fn peeled(expr: &Expr) -> &Expr {
    match expr {
        Expr::Paren(inner) => peeled(&inner.expr),
        Expr::Reference(inner) => peeled(&inner.expr),
        Expr::Unary(inner) if matches!(inner.op, UnOp::Deref(_)) => peeled(&inner.expr),
        Expr::MethodCall(call) if call.method == "clone" || call.method == "to_owned" => {
            peeled(&call.receiver)
        }
        _ => expr,
    }
}

/// Whether a function or a closure gives the `PossibleValue` of a variant.
pub fn gives_a_word(function: &Expr) -> bool {
    match function {
        Expr::Path(it) => last_name(&it.path) == "to_possible_value",
        Expr::Closure(it) => gives_a_word(&it.body),
        Expr::MethodCall(it) if it.method == "unwrap" || it.method == "expect" => {
            gives_a_word(&it.receiver)
        }
        Expr::MethodCall(it) => it.method == "to_possible_value",
        _ => false,
    }
}

impl Value {
    pub fn held(self) -> Option<Self> {
        if let Self::Holding(inner) = self { Some(*inner) } else { None }
    }

    fn holding(self) -> Option<Self> {
        Some(Self::Holding(Box::new(self)))
    }

    fn of_type(path: &str) -> Option<Self> {
        Some(match path {
            "clap::Command" => Self::Command(None),
            "clap::Error" => Self::Error,
            "clap::Result" => Self::Parsed,
            "clap::Styles" => Self::Styles,
            "clap_complete::Shell" => Self::Shell,
            "clap_mangen::Man" => Self::Man,
            _ => return None,
        })
    }

    fn after(self, method: &str) -> Option<Self> {
        match (self, method) {
            (
                Self::Command(_),
                "find_subcommand"
                | "find_subcommand_mut"
                | "get_subcommands"
                | "get_subcommands_mut",
            ) => Self::Command(None).holding(),
            (Self::Command(_), "error") | (Self::Error, "format" | "with_cmd") => Some(Self::Error),
            (Self::Parsed, "unwrap_err" | "expect_err") => Some(Self::Error),
            (Self::Parsed, "err") => Self::Error.holding(),
            (Self::Error, "render") => Some(Self::Rendered),
            (command @ Self::Command(_), _) => super::command::is_setter(method).then_some(command),
            (Self::Man, "section" | "date" | "title" | "manual" | "source") => Some(Self::Man),
            (Self::Styles, _) => (!method.starts_with("get_")).then_some(Self::Styles),
            (
                held @ Self::Holding(_),
                "filter" | "find" | "next" | "cloned" | "copied" | "ok_or" | "ok_or_else"
                | "context" | "with_context",
            ) => Some(held),
            (Self::Holding(inner), "unwrap" | "expect") => Some(*inner),
            _ => None,
        }
    }
}

impl<'a> Walk<'_, 'a> {
    pub fn local(&mut self, expr: &Expr) -> Option<&mut Local> {
        let Expr::Path(name) = expr else { return None };
        self.locals.iter_mut().rfind(|local| name.path.is_ident(&local.name))
    }

    pub fn value(&mut self, expr: &Expr) -> Option<Value> {
        let (names, source, expr) = (self.changes.names, self.source, peeled(expr));
        if let Some(local) = self.local(expr) {
            return local.value.clone();
        }
        match expr {
            Expr::Lit(_) => literal(expr).cloned().map(Value::Literal),
            Expr::Try(inner) => self.value(&inner.expr)?.held(),
            Expr::MethodCall(call) if call.method == "to_possible_value" => Value::Word.holding(),
            Expr::MethodCall(call)
                if call.method.to_string().ends_with("map")
                    && call.args.iter().any(gives_a_word) =>
            {
                Value::Word.holding()
            }
            Expr::MethodCall(call) => self.value(&call.receiver)?.after(&call.method.to_string()),
            Expr::Path(path) => match names.clap_path(source, &path.path) {
                Some(path) if path.ends_with("CLAP_STYLING") => Some(Value::Styles),
                Some(path) => Value::of_type(path.rsplit_once("::")?.0),
                None => {
                    let (home, ty, _) = names.constant(source, expr)?;
                    self.of_type(home, ty).or_else(|| names.value(source, expr).map(Value::Literal))
                }
            },
            Expr::Call(call) => {
                if let Some((source, signature, _)) = names.callee(source, expr) {
                    let ReturnType::Type(_, ty) = &signature.output else { return None };
                    return self.of_type(source, ty);
                }
                let Expr::Path(function) = &*call.func else { return None };
                match (&*last_name(&function.path), self.owner(function)) {
                    ("command", Some(owner)) => {
                        Some(Value::Command(Some((owner.text, owner.declaration))))
                    }
                    ("try_parse" | "try_parse_from", Some(_)) => Some(Value::Parsed),
                    _ => self.value(&call.func).filter(|it| !matches!(it, Value::Command(_))),
                }
            }
            _ => None,
        }
    }

    pub fn of_type(&self, source: &Source, ty: &Type) -> Option<Value> {
        match ty {
            Type::Reference(inner) => return self.of_type(source, &inner.elem),
            Type::ImplTrait(it) => {
                return it
                    .bounds
                    .iter()
                    .any(|it| self.is_claps_bound(it))
                    .then_some(Value::Generator);
            }
            Type::Path(it) if self.bounded.iter().any(|name| it.path.is_ident(name)) => {
                return Some(Value::Generator);
            }
            _ => {}
        }
        let value = Value::of_type(
            &self.changes.names.type_meaning(source, ty).of_clap().unwrap_or_default(),
        );
        if matches!(value, Some(Value::Command(_)))
            && self.changes.known.builders.contains(&source.id)
        {
            return None;
        }
        value.or_else(|| {
            let Type::Path(ty) = ty else { return None };
            let PathArguments::AngleBracketed(generics) = &ty.path.segments.last()?.arguments
            else {
                return None;
            };
            let GenericArgument::Type(last) = generics.args.last()? else { return None };
            match (&*last_name(&ty.path), self.of_type(source, last)?) {
                ("Option", inner) => inner.holding(),
                ("Result", Value::Error) => Some(Value::Parsed),
                _ => None,
            }
        })
    }

    pub fn is_command(&mut self, expr: &Expr) -> bool {
        matches!(self.value(expr), Some(Value::Command(_)))
    }

    /// The text that an expression is known to be.
    pub fn constant_text(&mut self, expr: &Expr) -> Option<String> {
        match self.value(expr) {
            Some(Value::Literal(Lit::Str(text))) => Some(text.value()),
            _ => self.changes.names.text(self.source, expr),
        }
    }

    /// Declares the variables of a pattern that matches `value`.
    pub fn bind(&mut self, pattern: &Pat, value: Option<Value>) {
        match pattern {
            Pat::Ident(variable) => {
                let name = variable.ident.to_string();
                if let (Some(Value::Command(_)), Some(word)) = (&value, &variable.mutability) {
                    if !self.is_assigned(&name) {
                        let place = self.place(word).until(self.place(&variable.ident));
                        self.changes.edits.replace(place, "");
                    }
                }
                self.locals.push(Local {
                    name,
                    value,
                    statement: None,
                    is_used: false,
                    was_needed: false,
                });
            }
            Pat::Type(typed) => {
                self.bind(&typed.pat, value.or_else(|| self.of_type(self.source, &typed.ty)))
            }
            Pat::Reference(inner) => self.bind(&inner.pat, value),
            Pat::Guard(guarded) => self.bind(&guarded.pat, value),
            Pat::TupleStruct(case) => {
                let inner = match value {
                    Some(Value::Parsed) => case.path.is_ident("Err").then_some(Value::Error),
                    other => other.and_then(Value::held),
                };
                case.elems.iter().for_each(|part| self.bind(part, inner.clone()));
            }
            Pat::Tuple(parts) => parts.elems.iter().for_each(|part| self.bind(part, None)),
            Pat::Struct(parts) => parts.fields.iter().for_each(|part| self.bind(&part.pat, None)),
            _ => {}
        }
    }

    /// The type before the `::` of a function that one of clap's traits may give it.
    pub fn owner(&self, function: &syn::ExprPath) -> Option<Owner> {
        let (names, source) = (self.changes.names, self.source);
        let (text, path) = match &function.qself {
            Some(of) => {
                let Type::Path(ty) = &*of.ty else { return None };
                (source.text_of(ty).to_owned(), ty.path.clone())
            }
            None => {
                let mut path = function.path.clone();
                path.segments.pop();
                path.segments.pop_punct();
                (source.text_of(path.segments.last().map(|_| &path)?).to_owned(), path)
            }
        };
        let meaning = match &self.self_type {
            Some(ty) if path.is_ident("Self") => ty.clone(),
            _ => names.alias_target(names.resolve(source, &path, Space::Items).meaning),
        };
        let is_bounded = self.bounded.iter().any(|name| path.is_ident(name));
        let key = match &meaning {
            Meaning::Own(ty, rest) if rest.is_empty() && !is_bounded => Some(ty.key()),
            _ => None,
        };
        let name = last_name(&function.path);
        let is_kept =
            |key| name == "value_variants" && self.changes.known.own_variants.contains(&key);
        let is_inherent = |key| {
            function.qself.is_none() && (names.inherent(key, &name).is_some() || is_kept(key))
        };
        let declaration = key.and_then(|key| self.changes.model.declared_at(key));
        let is_ours = match key {
            Some(key) => {
                !is_inherent(key)
                    && (declaration.is_some() || names.implements(key, "clap::ValueEnum").is_some())
            }
            None => is_bounded || meaning.of_clap().is_some(),
        };
        is_ours.then_some(Owner { text, path, declaration, is_bounded })
    }

    pub fn is_claps_bound(&self, bound: &TypeParamBound) -> bool {
        matches!(bound, TypeParamBound::Trait(bound) if self.clap_path(&bound.path).is_some())
    }
}

pub struct Owner {
    pub text: String,
    pub path: syn::Path,
    pub declaration: Option<usize>,
    /// A generic parameter, which needs no import for its trait.
    pub is_bounded: bool,
}
