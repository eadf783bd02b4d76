//! The types, traits and functions of clap's crates, and what each becomes.

use syn::punctuated::Punctuated;
use syn::visit::Visit;
use syn::{Expr, ExprCall, ExprMethodCall, ExprPath, PathArguments, Token, TypeParamBound};

use super::error::kinds;
use super::walk::Walk;
use crate::finding::{Note, Task};
use crate::names::{Meaning, Space, last_name};
use crate::read::{Action, Command, Config, Node};

const PARSERS: &[&str] = &["Parser", "CommandFactory"];

/// For each of clap's paths, argkit's item and what follows it.
const COUNTERPARTS: &[(&str, &str, &str)] = &[
    ("clap::Parser", "Args", ""),
    ("clap::Args", "Args", ""),
    ("clap::Subcommand", "Args", ""),
    ("clap::CommandFactory", "Args", ""),
    ("clap::FromArgMatches", "Args", ""),
    ("clap::ValueEnum", "Choice", ""),
    ("clap::Command", "Command", ""),
    ("clap::Error", "Error", ""),
    ("clap::Error::exit", "Error", "::exit"),
    ("clap::Error::kind", "Error", "::kind"),
    ("clap::ErrorKind", "ErrorKind", ""),
    ("clap::Styles", "Styles", ""),
    ("clap::Styles::styled", "Styles", "::new"),
    ("clap::Styles::default", "Styles", "::new"),
    ("clap::Styles::plain", "Styles", "::plain"),
    ("clap_cargo::style::CLAP_STYLING", "Styles", "::cargo()"),
    ("clap_complete::Shell::Nu", "Shell", "::Nushell"),
    ("clap_mangen::Man", "Man", ""),
];

/// Those that have the same members in argkit.
const ALIKE: &[(&str, &str)] =
    &[("clap::ColorChoice", "ColorChoice"), ("clap_complete::Shell", "Shell")];

const BUILDER: &str =
    "argkit has no builder, so declare the options as fields of a struct that derives `Args`";

/// What to write in place of an item whose path starts so.
const ADVICE: &[(&[&str], &str)] = &[
    (&["clap::ArgMatches", "clap::Id"], "read the fields of the struct that `parse` gives"),
    (&["clap::ValueSource"], "make the field a `Sourced<T>`, and ask for its `source()`"),
    (&["clap::Command", "clap::Arg", "clap::ValueHint", "clap::arg", "clap::command"], BUILDER),
    (&["clap::PossibleValue"], "derive `Choice` on an enum, or write `choices = [..]`"),
    (
        &["clap::Context", "clap::Error"],
        "write `Error::custom(text)`, or read an error's `problems()`",
    ),
    (&["clap_complete::Shell::Fig"], "argkit writes no script for Fig, so remove this case"),
    (&["clap_complete"], "write `#[command(completions)]`, and `complete = f` on a field"),
    (&["clap_cargo::style"], "copy that style to a constant, with `argkit::anstyle`"),
    (&["clap_markdown"], "write `command.markdown()`"),
    (&["clap_mangen"], "write `command.man()`"),
    (&["clap_verbosity_flag"], "count `-v` and `-q` in two `flagged, stackable` fields"),
    (&["clap::"], "write `parse = f` for a parser, and see argkit's manual for the rest"),
];

fn counterpart(path: &str) -> Option<(String, String)> {
    if let Some((_, item, rest)) = COUNTERPARTS.iter().find(|(old, ..)| *old == path) {
        return Some((item.to_string(), rest.to_string()));
    }
    if let Some(style) = path.strip_prefix("clap::styling::") {
        let (item, rest) = style.split_at(style.find("::").unwrap_or(style.len()));
        return Some((format!("anstyle::{item}"), rest.to_owned()));
    }
    ALIKE.iter().find_map(|(old, item)| {
        let rest =
            path.strip_prefix(old).filter(|rest| rest.is_empty() || rest.starts_with("::"))?;
        (rest != "::Fig").then(|| (item.to_string(), rest.to_owned()))
    })
}

impl Walk<'_, '_> {
    pub fn path(&mut self, path: &syn::Path, is_pattern: bool) {
        let Some(old) = self.clap_path(path) else { return };
        let is_builders =
            old == "clap::Command" && self.changes.known.builders.contains(&self.source.id);
        let text = if let Some(kinds) =
            old.strip_prefix("clap::ErrorKind::").map(kinds).filter(|it| !it.is_empty())
        {
            self.kind(path, kinds, is_pattern)
        } else if let Some(rest) = old.strip_prefix("clap::StyledStr") {
            format!("String{rest}")
        } else if old == "clap_complete::Generator" {
            format!("Into<{}>", self.spell(path, "Shell"))
        } else if let Some((item, rest)) = counterpart(&old).filter(|_| !is_builders) {
            self.spell(path, &item) + &rest
        } else {
            return self.leave(path, Space::Items, &old);
        };
        self.replace(path, text);
    }

    pub fn spell(&mut self, old: &syn::Path, item: &str) -> String {
        self.changes.spell(self.source, old, Space::Items, item)
    }

    /// Leaves an item of clap's as it is, and lists it once for the function that it is in.
    pub fn leave(&mut self, path: &syn::Path, space: Space, old: &str) {
        self.changes.keep(self.source, path, space);
        if old == "clap::command" || old.starts_with("clap::Command::") {
            self.changes.learnt.builders.insert(self.source.id);
        }
        let row =
            ADVICE.iter().find(|(starts, _)| starts.iter().any(|start| old.starts_with(start)));
        let advice = row.map_or("write its part of the line as fields of your own", |row| row.1);
        if !self.listed.iter().any(|given| given == advice) {
            self.listed.push(advice.to_owned());
            self.task(
                path,
                Task::Item { name: old.trim_start_matches("clap::").to_owned(), advice },
            );
        }
    }

    /// `clap::error::Result<T>`.
    pub fn result(&mut self, path: &syn::Path) {
        let Some(PathArguments::AngleBracketed(generics)) =
            path.segments.last().map(|last| &last.arguments)
        else {
            return;
        };
        self.visit_angle_bracketed_generic_arguments(generics);
        let (mut text, error) = (self.text(&generics.args), self.spell(path, "Error"));
        if generics.args.len() == 1 {
            text = format!("{text}, {error}");
        }
        let scope = self.changes.names.scope_at(self.place(path));
        let meaning = self.changes.names.resolve_name(scope, "Result").meaning;
        let is_plain = matches!(meaning, Meaning::Unknown) || meaning.of_clap().is_some();
        self.replace(
            path,
            format!("{}Result<{text}>", if is_plain { "" } else { "std::result::" }),
        );
    }

    /// `Parser + CommandFactory` would be `Args + Args`.
    pub fn drop_repeated_bounds(&mut self, bounds: &Punctuated<TypeParamBound, Token![+]>) {
        let is_args = |bound: &TypeParamBound| match bound {
            TypeParamBound::Trait(bound) => self
                .clap_path(&bound.path)
                .and_then(|old| counterpart(&old))
                .is_some_and(|it| it.0 == "Args"),
            _ => false,
        };
        for at in Vec::from_iter((0..bounds.len()).filter(|at| is_args(&bounds[*at])).skip(1)) {
            self.changes
                .edits
                .replace(self.place(&bounds[at - 1]).after().through(self.place(&bounds[at])), "");
        }
    }

    pub fn call(&mut self, call: &ExprCall) -> Option<()> {
        let Expr::Path(function) = &*call.func else { return None };
        let arguments = Vec::from_iter(&call.args);
        match (&*self.clap_path(&function.path).unwrap_or_default(), &arguments[..]) {
            ("clap::Error::raw", [kind, text]) if self.is_failure(kind) => {
                let text = format!(
                    "{}::custom({})",
                    self.spell(&function.path, "Error"),
                    self.rewritten(text)
                );
                self.replace(call, text);
                Some(())
            }
            (_, [word, any_case]) if last_name(&function.path) == "from_str" => {
                self.word_to_variant(call, function, word, any_case)
            }
            (_, [words]) if last_name(&function.path).ends_with("parse_from") => {
                self.typed_words(function, words)
            }
            (name, _) => self.document(call, &function.path, name, &arguments),
        }
    }

    /// argkit's `parse_from` has no type parameters to name, so the words say their own type.
    fn typed_words(&mut self, function: &ExprPath, words: &Expr) -> Option<()> {
        let PathArguments::AngleBracketed(generics) = &function.path.segments.last()?.arguments
        else {
            return None;
        };
        let ty = self.text(generics.args.last()?);
        self.trait_function(function)?;
        match (&*self.rewritten(words), &*ty) {
            (_, "_") => {}
            ("[]", _) => self.replace(words, r#"[""; 0]"#),
            (text, _) => self.replace(words, format!("Vec::<{ty}>::from_iter({text})")),
        }
        Some(())
    }

    /// A function that one of clap's traits gives, such as `Cli::parse`.
    pub fn trait_function(&mut self, function: &ExprPath) -> Option<()> {
        let name = last_name(&function.path);
        let is_same =
            matches!(&*name, "parse" | "try_parse" | "parse_from" | "try_parse_from" | "command");
        let advice = match &*name {
            _ if is_same => "",
            "from_arg_matches" | "from_arg_matches_mut" => "call `try_parse_from` with the words",
            "augment_args" | "augment_subcommands" => {
                "call its own `parse`, or `flatten` it into a struct"
            }
            "has_subcommand" => "write `command().subcommand(name).is_some()`",
            "command_for_update" => "write `parse_over(base)`, on a struct with `defaults`",
            _ => return None,
        };
        if is_same && function.qself.is_none() && self.clap_path(&function.path).is_some() {
            let text = format!("{}::{name}", self.spell(&function.path, "Args"));
            self.replace(function, text);
            return Some(());
        }
        let Some(owner) = self.owner(function) else {
            return self.foreign_parser(function, is_same);
        };
        if !is_same {
            self.task(function, Task::Method { owner: "Args", method: name, advice });
            return Some(());
        }
        self.changes.learnt.inspected.extend(owner.declaration.filter(|_| name == "command"));
        self.qualify(function, "Args", &name, if owner.is_bounded { &[] } else { PARSERS });
        Some(())
    }

    /// Writes a function of argkit's trait on the type that `function` names, and imports that trait.
    pub fn qualify(&mut self, function: &ExprPath, own: &str, name: &str, old_traits: &[&str]) {
        if let Some(of) = &function.qself {
            let mut old = function.path.clone();
            old.segments.pop();
            old.segments.pop_punct();
            self.visit_type(&of.ty);
            let text = format!("<{} as {}>::{name}", self.text(&of.ty), self.spell(&old, own));
            return self.replace(function, text);
        }
        if let Some(import) = self.changes.provider(self.place(function), old_traits) {
            self.changes.want_trait(import, own);
        }
        let Some(owner) = self.owner(function) else { return };
        let ty = match self.clap_path(&owner.path).and_then(|old| counterpart(&old)) {
            Some((item, _)) => self.spell(&function.path, &item),
            None => owner.text,
        };
        self.replace(function, format!("{ty}::{name}"));
    }

    /// `other_crate::Cli::parse()`, or the same on a type that a macro declares.
    fn foreign_parser(&mut self, function: &ExprPath, is_same: bool) -> Option<()> {
        let (name, segments) = (last_name(&function.path), &function.path.segments);
        let ty = segments.iter().nth_back(1)?.ident.to_string();
        let import = self.changes.provider(self.place(function), PARSERS).filter(|_| is_same)?;
        let is_usual = ty.ends_with("Args")
            || ty.ends_with("Cli")
            || ty.ends_with("Opts")
            || name.ends_with("_from");
        match self.changes.names.resolve(self.source, &function.path, Space::Items).meaning {
            Meaning::Unknown if ty.starts_with(char::is_uppercase) && ty != "Self" => {
                self.changes.want_trait(import, "Args")
            }
            Meaning::Foreign(_) if is_usual => {
                self.changes.learnt.kept_imports.insert(import);
                self.task(function, Task::ForeignArgs(ty));
            }
            _ => {}
        }
        None
    }

    pub fn styles_method(&mut self, call: &ExprMethodCall) -> Option<()> {
        self.visit_expr(&call.receiver);
        match &*call.method.to_string() {
            name @ ("context" | "context_value") => {
                self.changes.note(self.place(&call.method), Note::Layout(name.to_owned()));
                self.drop_call(call);
                return Some(());
            }
            "header" => self.replace(&call.method, "heading"),
            name if name.starts_with("get_") => {
                let advice = "keep that style in a constant of its own";
                self.task(
                    &call.method,
                    Task::Method { owner: "Styles", method: name.to_owned(), advice },
                );
            }
            _ => {}
        }
        call.args.iter().for_each(|style| self.visit_expr(style));
        Some(())
    }

    /// A field that shows help becomes a `()`, also where its struct is written out.
    pub fn empty_fields(&mut self, literal: &syn::ExprStruct) -> Option<()> {
        let ty = match (&self.self_type, literal.path.is_ident("Self")) {
            (Some(Meaning::Own(ty, _)), true) => *ty,
            _ => self.changes.names.own(self.source, &literal.path)?,
        };
        let node = Node::of(self.changes.model.declared_at(ty.key())?);
        for field in Command::new(self.changes.model, node, &Config::default()).fields {
            let is_it = |it: &&syn::FieldValue| matches!(&it.member, syn::Member::Named(name) if name == field.part.ident);
            if let (Some(Action::Show(_)), Some(written)) =
                (field.action, literal.fields.iter().find(is_it))
            {
                self.replace(&written.expr, "()");
            }
        }
        Some(())
    }
}
