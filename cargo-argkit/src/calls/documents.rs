//! Completion scripts and man pages.

use syn::visit::Visit;
use syn::{Expr, ExprCall, ExprMethodCall};

use super::value::{Value, peeled};
use super::walk::Walk;
use crate::finding::{Note, Task};

impl Walk<'_, '_> {
    pub fn document(
        &mut self,
        call: &ExprCall,
        function: &syn::Path,
        name: &str,
        arguments: &[&Expr],
    ) -> Option<()> {
        let text = match (name, arguments) {
            ("clap_complete::generate" | "clap_complete::generate_to", [shell, ..])
                if self.is_fig(shell) =>
            {
                self.changes.edits.remove(self.statement_of(call)?);
                self.changes.note(self.place(call), Note::Fig);
                return Some(());
            }
            ("clap_complete::generate", [shell, command, name, out]) => {
                let script = self.script(shell, command, Some(name))?;
                self.printing(function, out, &script)
            }
            ("clap_complete::generate_to", [shell, command, name, folder]) => {
                let script = self.script(shell, command, Some(name))?;
                format!("{script}.write_in({})", self.rewritten(folder))
            }
            ("clap_mangen::Man::new", [command]) => {
                format!("{}.man()", self.documented(command)?.0)
            }
            ("clap_mangen::generate_to", [command, folder]) => {
                let paths = if self.statement_of(call).is_some() { "" } else { ".map(drop)" };
                format!(
                    "{}.man().write_all({}){paths}",
                    self.documented(command)?.0,
                    self.rewritten(folder)
                )
            }
            _ => return None,
        };
        self.replace(call, text);
        Some(())
    }

    /// `shell.generate(command, out)`.
    pub fn generator_method(&mut self, call: &ExprMethodCall) -> Option<()> {
        let [command, out] = Vec::from_iter(&call.args)[..] else { return None };
        if call.method != "generate"
            || self.is_own_method("generate") && self.value(&call.receiver).is_none()
        {
            return None;
        }
        let script = self.script(&call.receiver, command, None)?;
        let text = self.printing(&call.method.clone().into(), out, &script);
        self.replace(call, text);
        Some(())
    }

    /// Whether the program has a method of this name, other than for a trait of clap's.
    fn is_own_method(&self, name: &str) -> bool {
        let names = self.changes.names;
        names.impls.iter().any(|(source, block)| {
            let has_it = block
                .items
                .iter()
                .any(|item| matches!(item, syn::ImplItem::Fn(it) if it.sig.ident == name));
            has_it && names.claps_trait(source, block).is_none()
        })
    }

    fn is_fig(&self, shell: &Expr) -> bool {
        self.changes
            .names
            .clap_value(self.source, shell)
            .is_some_and(|shell| shell.ends_with("::Fig"))
    }

    /// A command's new text, and the declarations that it may be of.
    fn documented(&mut self, command: &Expr) -> Option<(String, Vec<usize>)> {
        let Value::Command(of) = self.value(command)? else { return None };
        let all = || Vec::from_iter(self.changes.known.inspected.iter().copied());
        let declarations =
            of.and_then(|(_, declaration)| declaration).map_or_else(all, |it| vec![it]);
        self.changes.learnt.documented.extend(&declarations);
        Some((self.rewritten(command), declarations))
    }

    fn script(&mut self, shell: &Expr, command: &Expr, name: Option<&Expr>) -> Option<String> {
        let (command, declarations) = self.documented(command)?;
        self.changes.learnt.scripted.extend(&declarations);
        let is_generic =
            self.local(shell).is_some_and(|local| matches!(local.value, Some(Value::Generator)));
        let is_own =
            self.changes.known.has_own_shells && !matches!(self.value(shell), Some(Value::Shell));
        let shell = match (self.rewritten(shell), shell) {
            (text, _) if !is_generic && !is_own => text,
            (text, Expr::Unary(_)) => format!("({text}).into()"),
            (text, _) => format!("{text}.into()"),
        };
        let script = format!("{command}.completions({shell})");
        let Some(name) = name else { return Some(script) };
        if let (Some(name), [only]) = (self.constant_text(name), &declarations[..]) {
            self.changes.learnt.installed_as.entry(*only).or_insert(name);
        }
        let name = self.rewritten(name);
        let is_its_own = name.trim_end_matches(".to_string()").trim_end_matches(".to_owned()")
            == format!("{command}.name()");
        Some(if is_its_own { script } else { format!("{script}.program({name})") })
    }

    /// As clap's `generate` does, this panics if it cannot write.
    fn printing(&mut self, function: &syn::Path, out: &Expr, text: &str) -> String {
        let stream = self.source.text_of(peeled(out)).trim_end_matches(".lock()");
        if stream == "std::io::stdout()" {
            return format!("print!(\"{{}}\", {text})");
        }
        self.writing(function, out, text) + ".unwrap()"
    }

    pub fn writing(&mut self, function: &syn::Path, out: &Expr, text: &str) -> String {
        let is_bound = matches!(self.value(out), Some(Value::Bound));
        if let Some(body) = self.body.filter(|_| !is_bound) {
            self.changes.want_write(self.source, function, body);
        }
        let out = if let Expr::Reference(lent) = out { &lent.expr } else { out };
        match (self.rewritten(out), syn::parse_str::<syn::Ident>(text)) {
            (out, Ok(variable)) => format!("write!({out}, \"{{{variable}}}\")"),
            (out, Err(_)) => format!("write!({out}, \"{{}}\", {text})"),
        }
    }

    pub fn man_method(&mut self, call: &ExprMethodCall) -> Option<()> {
        let (man, method) = (self.rewritten(&call.receiver), call.method.to_string());
        let section = call.args.first().and_then(|it| self.constant_text(it)?.parse::<u8>().ok());
        match (&*method, call.args.first(), section) {
            ("render", Some(out), _) => {
                let text = self.writing(&call.method.clone().into(), out, &man);
                self.replace(call, text);
            }
            ("section", _, Some(section)) => self.call_as(call, format!("section({section})")),
            ("get_filename", ..) => self.replace(&call.method, "file_name"),
            ("generate_to", Some(folder), _) => {
                self.visit_expr(folder);
                self.replace(&call.method, "write_in");
            }
            ("date", Some(date), _) => self.visit_expr(date),
            ("title" | "manual" | "source", ..) => {
                self.changes.note(self.place(&call.method), Note::Layout(method));
                self.drop_call(call);
            }
            _ => {
                let advice =
                    "write the whole page with `write!`, and put further text in an `epilog`";
                self.task(&call.method, Task::Method { owner: "Man", method, advice });
            }
        }
        Some(())
    }
}
