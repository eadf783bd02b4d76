//! The calls on a `Command`.

use syn::visit::Visit;
use syn::{Expr, ExprMethodCall};

use super::value::peeled;
use super::walk::Walk;
use crate::finding::{Note, Task};

/// Each takes no argument. `$` stands for the command.
const GETTERS: &[(&str, &str)] = &[
    ("get_name", "$.name()"),
    ("get_bin_name", "Some($.path())"),
    ("get_display_name", r#"Some($.path().replace(' ', "-"))"#),
    ("get_version", "$.version()"),
    ("get_long_version", "$.long_version()"),
    ("get_about", "Some($.summary())"),
    ("get_long_about", "Some($.doc())"),
    ("get_before_help", "$.prolog()"),
    ("get_after_help", "$.epilog()"),
    ("get_after_long_help", "$.long_epilog()"),
    ("get_subcommands", "$.subcommands()"),
    ("get_subcommands_mut", "$.subcommands()"),
    ("get_all_aliases", "$.names().skip(1).chain($.aliases())"),
    ("get_visible_aliases", "$.names().skip(1)"),
    ("has_subcommands", "$.subcommands().next().is_some()"),
    ("is_hide_set", "$.is_hidden()"),
    ("render_help", "$.help().short()"),
    ("render_long_help", "$.help()"),
    ("print_help", "$.help().short().print()"),
    ("print_long_help", "$.help().print()"),
    ("render_usage", "format!(\"Usage: {}\", $.usage())"),
    ("render_version", "format!(\"{} {}\\n\", $.name(), $.version().unwrap_or_default())"),
    (
        "render_long_version",
        "format!(\"{} {}\\n\", $.name(), $.long_version().unwrap_or_default())",
    ),
];

/// Those that give the command back, and only change its pages.
pub fn is_setter(method: &str) -> bool {
    let names = "name bin_name display_name version long_version author color disable_colored_help \
        styles term_width max_term_width help_expected disable_help_subcommand flatten_help";
    names.split_whitespace().any(|name| name == method)
}

fn advice(method: &str) -> &'static str {
    match method {
        _ if method.contains("get_matches") => {
            "call `try_parse_from` on the struct, and read its fields"
        }
        "get_arguments" | "get_opts" | "get_positionals" => {
            "go through `options()` and `positionals()`"
        }
        "error" => "print the text, and end with status 0",
        _ => "a declaration is fixed when it is compiled, so say this in an attribute",
    }
}

impl Walk<'_, '_> {
    pub fn command_method(
        &mut self,
        call: &ExprMethodCall,
        of: Option<(String, Option<usize>)>,
    ) -> Option<()> {
        let (method, arguments) = (call.method.to_string(), Vec::from_iter(&call.args));
        let declaration = of.as_ref().and_then(|(_, declaration)| *declaration);
        match (&*method, &arguments[..], of, self.statement_of(call)) {
            ("debug_assert", [], Some((ty, _)), _) => self.verify(call, &ty),
            ("build", [], _, Some(statement)) => self.changes.edits.remove(statement),
            ("set_bin_name", [name], _, Some(statement))
                if declaration.is_some() && self.constant_text(name).is_some() =>
            {
                let name = self.constant_text(name)?;
                self.changes.learnt.installed_as.insert(declaration?, name);
                self.changes.edits.remove(statement);
            }
            _ => {
                self.visit_expr(&call.receiver);
                if self.known_method(call, &method, &arguments, declaration).is_none() {
                    call.args.iter().for_each(|argument| self.visit_expr(argument));
                    let advice = advice(&method);
                    self.task(&call.method, Task::Method { owner: "Command", method, advice });
                }
            }
        }
        Some(())
    }

    /// What comes after a getter whose `Option` is never `None` in argkit, or whose text is owned already.
    pub fn after_getter(&mut self, call: &ExprMethodCall) -> Option<()> {
        let Expr::MethodCall(getter) = &*call.receiver else { return None };
        let (_, spelling) = GETTERS.iter().find(|(name, _)| getter.method == name)?;
        let method = call.method.to_string();
        let is_unwrapped =
            spelling.starts_with("Some(") && (method.starts_with("unwrap") || method == "expect");
        let is_copied =
            spelling.starts_with("format!") && (method == "to_string" || method == "to_owned");
        if !(is_unwrapped || is_copied) || !self.is_command(&getter.receiver) {
            return None;
        }
        let text = self.rewritten(&call.receiver);
        self.replace(call, if is_unwrapped { &text["Some(".len()..text.len() - 1] } else { &text });
        Some(())
    }

    fn known_method(
        &mut self,
        call: &ExprMethodCall,
        method: &str,
        arguments: &[&Expr],
        of: Option<usize>,
    ) -> Option<()> {
        let command = self.text(&call.receiver);
        match (method, arguments) {
            (_, []) => {
                let (_, spelling) = GETTERS.iter().find(|(name, _)| *name == method)?;
                if spelling.contains("$.name()") {
                    self.changes.learnt.asked_for_name.extend(of);
                }
                match spelling.strip_prefix("$.") {
                    Some(rest) => self.call_as(call, rest.replace('$', &command)),
                    None => self.replace(call, spelling.replace('$', &command)),
                }
                // clap lends a version, and argkit gives a `String`.
                let is_defaulted = self.source.text[self.place(call).end..]
                    .trim_start()
                    .starts_with(".unwrap_or(");
                if method.ends_with("version") && is_defaulted {
                    self.replace(call, self.text(call) + ".map(|it| &*it.leak())");
                }
            }
            ("error", [kind, text]) if self.is_failure(kind) => {
                self.visit_expr(text);
                self.changes.edits.replace(self.place(kind).until(self.place(text)), "");
            }
            ("find_subcommand" | "find_subcommand_mut", [name]) => {
                let lent = if matches!(name, Expr::Lit(_) | Expr::Reference(_)) { "" } else { "&" };
                let text = format!("subcommand({lent}{})", self.rewritten(name));
                self.call_as(call, text);
            }
            ("write_help" | "write_long_help", [out]) => {
                let page = if method == "write_help" { "help().short()" } else { "help()" };
                let text =
                    self.writing(&call.method.clone().into(), out, &format!("{command}.{page}"));
                self.replace(call, text);
            }
            ("name" | "bin_name", [name]) if of.is_some() => {
                let name = self.constant_text(name)?;
                self.changes.learnt.installed_as.insert(of?, name);
                self.drop_call(call);
            }
            _ if is_setter(method) => {
                self.changes.note(self.place(&call.method), Note::Layout(method.to_owned()));
                self.drop_call(call);
            }
            _ => return None,
        }
        Some(())
    }

    fn verify(&mut self, call: &ExprMethodCall, ty: &str) {
        let made = peeled(&call.receiver);
        let function = match made {
            Expr::Call(made) => {
                self.rewritten(&made.func).strip_suffix("command").map(|ty| format!("{ty}verify"))
            }
            _ => None,
        };
        if let Some(import) = self.changes.provider(self.place(call), &["CommandFactory"]) {
            self.changes.want_trait(import, "Args");
        }
        self.forget(made);
        self.replace(call, function.unwrap_or_else(|| format!("{ty}::verify")) + "().unwrap()");
    }
}
