//! What help says of a field or a command.

use heck::ToShoutySnakeCase;
use syn::ext::IdentExt;
use syn::{Expr, Lit};

use super::speller::Speller;
use crate::change::Changes;
use crate::find::Place;
use crate::names::bare;
use crate::read::{Command, Edge, Field, Key, Part, Role, Setting, Settings};

/// clap's mark for a line break.
const BREAK: &str = "{n}";

/// A string literal, in which a long text keeps its lines.
pub fn quoted(text: &str) -> String {
    let lines = Vec::from_iter(text.split('\n').map(|line| format!("{line:?}")));
    let lines = Vec::from_iter(lines.iter().map(|line| &line[1..line.len() - 1]));
    format!("\"{}\"", lines.join(if text.len() > 80 { "\n" } else { "\\n" }))
}

impl<'a> Speller<'_, 'a> {
    pub fn prose(&mut self, name: &str, setting: Option<&Setting>) {
        if let Some(text) = setting.and_then(|setting| self.prose_text(setting)) {
            self.say(format!("{name} = {text}"));
        }
    }

    pub fn prose_text(&mut self, setting: &Setting) -> Option<String> {
        let mut value = setting.value()?;
        if matches!(value, Expr::Call(call) if self.source(setting).text_of(&call.func) == "Some")
            || matches!(bare(value), Expr::Lit(_))
        {
            value = bare(value);
        }
        Some(match value {
            Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) if text.value().contains(BREAK) => {
                quoted(&text.value().replace(BREAK, "\n"))
            }
            _ => self.expr(setting, value),
        })
    }

    /// In clap a doc comment gives each text that no setting does. In argkit `help` stands for all of it.
    pub fn texts(&mut self, part: &Part<'a>, settings: &Settings<'_>) {
        let paragraphs = part.paragraphs();
        let (short, long) = (settings.get(Key::Help), settings.last(Key::LongHelp));
        let doc_is_long =
            paragraphs.len() > 1 && long.is_none_or(|it| it.is_on && it.args.is_empty());
        let is_described = self.changes.names.package(part.place()).has_description;
        match short {
            Some(short) if short.args.is_empty() && is_described && !doc_is_long => {
                self.say(r#"help = env!("CARGO_PKG_DESCRIPTION")"#)
            }
            Some(short) if !short.args.is_empty() => {
                self.prose("help", Some(short));
                self.say_if(
                    doc_is_long,
                    &format!("long_help = {}", quoted(&paragraphs.join("\n\n"))),
                );
            }
            _ if paragraphs.len() > 1 && long.is_some_and(|it| !it.is_on) => {
                self.say(format!("help = {:?}", paragraphs[0]))
            }
            _ => self.say_if(settings.has(Key::Verbatim) && !paragraphs.is_empty(), "verbatim"),
        }
        self.prose("long_help", long.filter(|it| it.is_on));
    }

    pub fn order(&mut self, order: Option<&Setting>) {
        let Some(order) = order else { return };
        match self.literal_text(order) {
            Some(rank) => self.say(format!("order = {rank}")),
            None => self.drop_layout(order),
        }
    }

    pub fn field_help(&mut self, command: &Command<'a>, field: &Field<'a>) {
        let settings = &field.settings;
        let is_bool_switch = field.element_name() == "bool"
            && field.role == Role::Option
            && !field.is_optional()
            && !field.is_list()
            && !self.has_said("arity");
        let has_value = field.takes_value() && !is_bool_switch;
        if has_value {
            self.placeholder(field);
            self.completion(field);
        }
        self.texts(field.part, settings);
        self.heading(command, field);
        self.order(settings.get(Key::Order).filter(|_| field.role == Role::Option));
        self.say_if(settings.has(Key::Hide), "hidden");
        // What a switch is when absent says nothing to a reader.
        let is_preset_switch = !field.takes_value() && self.has_said("default =");
        let hidden = [
            (has_value && command.says_for(field, Key::HideChoices), "choices"),
            (settings.has(Key::HideDefault) && field.has_default() || is_preset_switch, "default"),
            (settings.has(Key::HideEnv) && settings.has(Key::Env), "env"),
            (settings.has(Key::HideShortHelp), "short_help"),
            (settings.has(Key::HideLongHelp), "long_help"),
        ];
        self.say_words("hide", &hidden);
    }

    fn placeholder(&mut self, field: &Field<'a>) {
        let (own, setting) =
            (field.part.ident.unraw().to_string(), field.settings.get(Key::ValueName));
        let is_literal = setting
            .and_then(Setting::value)
            .is_none_or(|it| matches!(bare(it), Expr::Lit(_) | Expr::Array(_)));
        let hint = match setting {
            Some(setting)
                if setting.texts.is_empty() || !is_literal && setting.texts.len() == 1 =>
            {
                return self.prose("input_hint", Some(setting));
            }
            Some(setting) => setting.texts.join(" "),
            None => field.id.clone(),
        };
        let is_usual = hint.is_empty()
            || hint == own.to_shouty_snake_case()
            || setting.is_none() && hint == own;
        self.say_if(!is_usual, &format!("input_hint = {hint:?}"));
    }

    fn completion(&mut self, field: &Field<'a>) {
        let hint = field
            .settings
            .value(Key::Hint)
            .and_then(|it| self.changes.names.clap_value(field.part.source, it));
        let is_path = field.element_name() == "PathBuf";
        let kind = match hint.as_deref().and_then(|it| it.strip_prefix("clap::ValueHint::")) {
            _ if self.has_said("choices") => return,
            Some("DirPath") => "folders",
            Some("CommandName" | "ExecutablePath") => "programs",
            Some("AnyPath" | "FilePath") if !is_path => "paths",
            Some("Other") if is_path => "nothing",
            _ => return,
        };
        self.say(format!("complete_as = {kind}"));
    }

    pub fn heading(&mut self, command: &Command<'a>, field: &Field<'a>) {
        let for_all =
            command.settings.get(Key::NextHeading).filter(|_| !is_only_flattened(command));
        let setting = match field.role {
            Role::Subcommand => command.settings.get(Key::SubcommandHeading),
            _ => field
                .settings
                .last(Key::Heading)
                .or(field.settings.last(Key::NextHeading))
                .or(for_all),
        };
        self.prose("heading", setting.filter(|it| it.is_on));
    }
}

/// Only then is a struct's `heading` that of its fields, and not that of a subcommand.
pub fn is_only_flattened(command: &Command<'_>) -> bool {
    let holders = command.model.holders(command.node);
    !holders.is_empty() && holders.iter().all(|(_, edge)| *edge == Edge::FlattenField)
}

/// Writes each line break of a doc comment as argkit does.
pub fn break_lines(changes: &mut Changes<'_>, part: &Part<'_>) {
    let is_verbatim = part.says(Key::Verbatim);
    for place in part.attrs.iter().map(|attr| part.source.place(attr)) {
        let line = part.source.text[place.range()].trim_end();
        if line.starts_with("///") && line.contains(BREAK) {
            let (mark, indent) =
                (if is_verbatim { "" } else { " \\" }, part.source.indent(place.start));
            let (line, end) = line.strip_suffix(BREAK).map_or((line, ""), |line| (line, mark));
            let lines = Vec::from_iter(line.split(BREAK).map(str::trim));
            let text = lines.join(&format!("{mark}\n{indent}/// ")) + end;
            let length = part.source.text[place.range()].trim_end().len();
            changes.edits.replace(Place { end: place.start + length, ..place }, text);
        }
    }
}
