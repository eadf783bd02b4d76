//! clap's `Error`, and its kinds.

use syn::visit::Visit;
use syn::{Expr, ExprMethodCall};

use super::value::Value;
use super::walk::Walk;
use crate::finding::{Note, Task};
use crate::read::Key;

/// What argkit calls a kind: mostly the first, and sometimes the second.
pub fn kinds(old: &str) -> &'static [&'static str] {
    match old {
        "DisplayHelp" => &["Help"],
        "DisplayVersion" => &["Version"],
        "DisplayHelpOnMissingArgumentOrSubcommand" => &["MissingSubcommand", "MissingRequired"],
        "InvalidValue" => &["InvalidValue", "MissingValue"],
        "ValueValidation" | "InvalidUtf8" => &["InvalidValue"],
        "UnknownArgument" => &["UnknownOption", "UnexpectedPositional"],
        "InvalidSubcommand" => &["UnknownSubcommand"],
        "NoEquals" => &["MissingValue"],
        "TooManyValues" => &["UnexpectedValue"],
        "TooFewValues" | "WrongNumberOfValues" => &["WrongCount"],
        "ArgumentConflict" => &["Conflict", "Repeated"],
        "MissingRequiredArgument" => &["MissingRequired"],
        "MissingSubcommand" => &["MissingSubcommand"],
        "Io" => &["File"],
        "Format" => &["Custom"],
        _ => &[],
    }
}

impl Walk<'_, '_> {
    /// A pattern takes in all of them, but a value can only be one.
    pub fn kind(&mut self, old: &syn::Path, kinds: &[&'static str], is_pattern: bool) -> String {
        let ty = self.spell(old, "ErrorKind");
        // Only a command with no subcommands shows its help under the second of these.
        let is_help = kinds == self::kinds("DisplayHelpOnMissingArgumentOrSubcommand");
        let mut parts = self.changes.model.parts();
        let kinds = if is_help && !parts.any(|part| part.says(Key::HelpIfEmpty)) {
            &kinds[..1]
        } else {
            kinds
        };
        if let ([_, other], true) = (kinds, is_help || !is_pattern) {
            self.changes.note(self.place(old), Note::Kind(other));
        }
        let kinds = kinds.iter().take(if is_pattern { usize::MAX } else { 1 });
        Vec::from_iter(kinds.map(|kind| format!("{ty}::{kind}"))).join(" | ")
    }

    /// Whether an error of this kind ends the run as one of argkit's own does.
    pub fn is_failure(&self, kind: &Expr) -> bool {
        let kind = self.changes.names.clap_value(self.source, kind).unwrap_or_default();
        !kind.ends_with("::DisplayHelp") && !kind.ends_with("::DisplayVersion")
    }

    pub fn error_method(&mut self, call: &ExprMethodCall) -> Option<()> {
        let method = call.method.to_string();
        let advice = match &*method {
            "to_string" if matches!(self.value(&call.receiver), Some(Value::Rendered)) => None,
            "render" | "ansi" | "format" | "with_cmd" | "use_stderr" => None,
            "get" | "context" if call.args.len() == usize::from(method == "get") => {
                Some("read its `problems()`")
            }
            "insert" | "remove" | "apply" => {
                Some("put all that is to be said in `Error::custom(text)`")
            }
            _ => return None,
        };
        self.visit_expr(&call.receiver);
        match (&*method, advice) {
            (_, Some(advice)) => {
                self.task(&call.method, Task::Method { owner: "Error", method, advice })
            }
            ("render", _) => self.call_as(call, "to_string()"),
            ("use_stderr", _) => self.call_as(call, "exit_code().is_positive()"),
            _ => self.drop_call(call),
        }
        Some(())
    }
}
