//! The values of expressions that are plain to see.

use syn::punctuated::Punctuated;
use syn::{Block, Expr, ImplItem, ImplItemFn, Item, ItemImpl, Lit, Stmt, Token};

use super::resolve::{Meaning, Space};
use super::scope::{Defined, Names};
use crate::find::Source;

/// The calls that only change the type of a text or a list.
const CONVERSIONS: &[&str] =
    &["into", "to_owned", "to_string", "to_vec", "as_str", "into_resettable"];

/// An expression without its brackets, its `&`, and conversions such as `.into()` and `Some(..)`.
pub fn bare(expr: &Expr) -> &Expr {
    match expr {
        Expr::Paren(inner) => bare(&inner.expr),
        Expr::Reference(inner) => bare(&inner.expr),
        Expr::MethodCall(call)
            if call.args.is_empty() && CONVERSIONS.iter().any(|name| call.method == name) =>
        {
            bare(&call.receiver)
        }
        Expr::Call(call) if call.args.len() == 1 => match &*call.func {
            Expr::Path(function) => {
                let names =
                    Vec::from_iter(function.path.segments.iter().map(|it| it.ident.to_string()));
                match &names[..] {
                    [some] if some == "Some" => bare(&call.args[0]),
                    [.., ty, from] if from == "from" && ty == "String" => bare(&call.args[0]),
                    _ => expr,
                }
            }
            _ => expr,
        },
        _ => expr,
    }
}

pub fn literal(expr: &Expr) -> Option<&Lit> {
    if let Expr::Lit(value) = bare(expr) { Some(&value.lit) } else { None }
}

pub fn last_name(path: &syn::Path) -> String {
    path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default()
}

/// What stands between the brackets of a macro, if that is a list of expressions.
pub fn arguments(call: &syn::Macro) -> Option<Vec<Expr>> {
    call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated).ok().map(Vec::from_iter)
}

pub fn function_in<'b>(block: &'b ItemImpl, name: &str) -> Option<&'b ImplItemFn> {
    block.items.iter().find_map(|member| match member {
        ImplItem::Fn(function) if function.sig.ident == name => Some(function),
        _ => None,
    })
}

/// The expression that is all of a block, but for its imports.
pub fn tail(block: &Block) -> Option<&Expr> {
    match block.stmts.split_last()? {
        (Stmt::Expr(value, None), earlier) => {
            earlier.iter().all(|it| matches!(it, Stmt::Item(Item::Use(_)))).then_some(value)
        }
        _ => None,
    }
}

impl<'a> Names<'a> {
    /// The constant or static that an expression names, with its source, its type and its value.
    pub fn constant(
        &self,
        source: &Source,
        expr: &Expr,
    ) -> Option<(&'a Source, &'a syn::Type, &'a Expr)> {
        let Expr::Path(name) = bare(expr) else { return None };
        let Meaning::Own(defined, rest) = self.resolve(source, &name.path, Space::Items).meaning
        else {
            return None;
        };
        match (defined.item, &rest[..]) {
            (Item::Const(item), []) => Some((defined.source, &item.ty, &item.expr)),
            (Item::Static(item), []) => Some((defined.source, &item.ty, &item.expr)),
            (_, [name]) => self.impls_of(defined.key()).find_map(|(source, block)| {
                block.items.iter().find_map(|member| match member {
                    ImplItem::Const(item) if item.ident == name => {
                        Some((source, &item.ty, &item.expr))
                    }
                    _ => None,
                })
            }),
            _ => None,
        }
    }

    /// The function of the program that an expression calls.
    pub fn callee(
        &self,
        source: &Source,
        expr: &Expr,
    ) -> Option<(&'a Source, &'a syn::Signature, &'a Block)> {
        let Expr::Call(call) = expr else { return None };
        let Expr::Path(function) = &*call.func else { return None };
        match self.resolve(source, &function.path, Space::Items).meaning {
            Meaning::Own(Defined { source, item: Item::Fn(function), .. }, _) => {
                Some((source, &function.sig, &function.block))
            }
            Meaning::Own(ty, rest) => {
                let (source, function) = self.inherent(ty.key(), rest.first()?)?;
                Some((source, &function.sig, &function.block))
            }
            _ => None,
        }
    }

    /// A literal, or a constant that is one.
    pub fn value(&self, source: &Source, expr: &Expr) -> Option<Lit> {
        literal(expr).or_else(|| literal(self.constant(source, expr)?.2)).cloned()
    }

    pub fn text(&self, source: &Source, expr: &Expr) -> Option<String> {
        match self.constant(source, expr) {
            Some((source, _, value)) => self.written_text(source, value),
            None => self.written_text(source, expr),
        }
    }

    fn written_text(&self, source: &Source, expr: &Expr) -> Option<String> {
        let package_name = || Some(self.package(source.whole()).name.clone());
        match bare(expr) {
            Expr::Macro(call) => match (&*last_name(&call.mac.path), &arguments(&call.mac)?[..]) {
                ("crate_name", []) => package_name(),
                ("env", [variable]) if self.written_text(source, variable)? == "CARGO_PKG_NAME" => {
                    package_name()
                }
                ("stringify", [word]) => Some(source.text_of(word).to_owned()),
                ("concat", parts) => {
                    parts.iter().map(|part| self.written_text(source, part)).collect()
                }
                _ => None,
            },
            other => match literal(other)? {
                Lit::Str(text) => Some(text.value()),
                Lit::Char(letter) => Some(letter.value().to_string()),
                _ => None,
            },
        }
    }

    /// The items of an array or a `vec!`.
    pub fn items(expr: &Expr) -> Option<Vec<Expr>> {
        match bare(expr) {
            Expr::Array(array) => Some(array.elems.iter().cloned().collect()),
            Expr::Macro(call) if call.mac.path.is_ident("vec") => arguments(&call.mac),
            _ => None,
        }
    }

    /// One text, or a list of them.
    pub fn texts(&self, source: &Source, expr: &Expr) -> Option<Vec<String>> {
        let (source, expr) = self.constant(source, expr).map_or((source, expr), |it| (it.0, it.2));
        match Self::items(expr) {
            Some(items) => items.iter().map(|item| self.text(source, item)).collect(),
            None => Some(vec![self.text(source, expr)?]),
        }
    }
}
