//! The values that a declaration gives: `default`, `default_if` and `implicit`.
//!
//! clap keeps each as text, and reads it as if it were typed.

use syn::{Expr, Lit};

use super::parser::Reader;
use super::speller::Speller;
use crate::finding::{Note, Task};
use crate::names::{Names, bare, literal};
use crate::read::{Command, Field, Key, Setting, Test, Wrap};

pub fn is_number(ty: &str) -> bool {
    ty.strip_prefix(['u', 'i', 'f'])
        .is_some_and(|bits| bits == "size" || bits.parse::<u8>().is_ok())
}

fn is_text(field: &Field<'_>, reader: &Reader) -> bool {
    matches!(reader, Reader::Type)
        && matches!(&*field.element_name(), "String" | "PathBuf" | "OsString")
}

/// A word as the shortest literal that gives its value.
fn word(field: &Field<'_>, reader: &Reader, text: &str) -> String {
    let ty = field.element_name();
    let is_plain = match () {
        () if !matches!(reader, Reader::Type) || !matches!(field.wrap, Wrap::Plain) => false,
        () if ty == "bool" => text.parse::<bool>().is_ok(),
        () => is_number(&ty) && text.parse::<i128>().is_ok_and(|number| number.to_string() == text),
    };
    if is_plain && field.count != Some((0, 0)) { text.to_owned() } else { format!("{text:?}") }
}

impl<'a> Speller<'_, 'a> {
    /// Its value as it would be typed, if that is a literal or a constant.
    pub fn literal_text(&self, setting: &Setting) -> Option<String> {
        Some(match self.changes.names.value(self.source(setting), setting.value()?)? {
            Lit::Str(text) => text.value(),
            Lit::Bool(is_on) => is_on.value.to_string(),
            Lit::Int(number) => number.base10_digits().to_owned(),
            _ => return None,
        })
    }

    pub fn switch_default(&mut self, field: &Field<'a>) -> Option<String> {
        let default = field.default()?;
        Some(match (default.value(), default.key) {
            (None, _) => "false".to_owned(),
            (Some(value), Key::TypedDefault) => self.expr(default, value),
            (Some(value), _) => match (literal(value), default.text()) {
                (Some(_), Some(text)) => matches!(text, "true" | "1" | "yes" | "on").to_string(),
                _ => format!("{} == \"true\"", self.receiver(default, value)),
            },
        })
    }

    /// clap converts it with `into`.
    pub fn skipped_value(&mut self, field: &Field<'a>, skip: &Setting, value: &Expr) {
        let is_lent = matches!(value, Expr::Lit(it) if matches!(it.lit, Lit::Str(_)))
            || matches!(value, Expr::Array(_) | Expr::Reference(_));
        let is_wrapped = field.wrap == Wrap::Option && matches!(value, Expr::Lit(_));
        let is_widened = matches!(literal(value), Some(Lit::Int(it)) if ![&*field.element_name(), ""].contains(&it.suffix()));
        let text = if is_lent || is_wrapped || is_widened {
            self.receiver(skip, value) + ".into()"
        } else {
            self.expr(skip, value)
        };
        self.say(format!("default = {text}"));
    }

    pub fn default(&mut self, field: &Field<'a>, reader: &Reader) {
        let Some(default) = field.default().filter(|_| !field.settings.has(Key::Required)) else {
            return;
        };
        let value = match (default.key, default.value()) {
            (Key::TypedDefault, None) if matches!(reader, Reader::Type) => {
                return self.say("default");
            }
            (Key::TypedDefault | Key::TypedDefaults, value) => {
                self.typed(field, default, value, reader)
            }
            (_, Some(value)) => self.text_value(field, default, value, reader, field.is_optional()),
            (_, None) => None,
        };
        match value {
            Some(value) => self.say(format!("default = {value}")),
            None => self.leave(default, Task::Default),
        }
    }

    pub fn implicit(&mut self, field: &Field<'a>, missing: &Setting, reader: &Reader) {
        match missing
            .value()
            .and_then(|value| self.text_value(field, missing, value, reader, false))
        {
            Some(value) if field.wrap != Wrap::OptionOption => {
                self.say(format!("implicit = {value}"))
            }
            _ => self.leave(missing, Task::Implicit),
        }
    }

    pub fn conditional_defaults(
        &mut self,
        command: &Command<'a>,
        field: &Field<'a>,
        reader: &Reader,
    ) {
        for setting in
            field.settings.0.iter().filter(|it| matches!(it.key, Key::DefaultIf | Key::DefaultIfs))
        {
            let spelled = setting
                .rows()
                .iter()
                .map(|row| self.conditional_default(command, field, setting, row, reader))
                .collect();
            match spelled {
                _ if field.is_always_required() => {}
                Ok::<Vec<_>, _>(entries) => entries.into_iter().for_each(|entry| self.say(entry)),
                Err(task) => self.leave(setting, task),
            }
        }
    }

    fn conditional_default(
        &mut self,
        command: &Command<'a>,
        field: &Field<'a>,
        setting: &Setting,
        row: &[Expr],
        reader: &Reader,
    ) -> Result<String, Task> {
        let (names, source, unclear) =
            (self.changes.names, self.source(setting), || Task::NotLiteral(setting.name.clone()));
        let [id, test, value] = row else { return Err(unclear()) };
        let (id, test) = (
            names.text(source, id).ok_or_else(unclear)?,
            Test::read(names, source, test).ok_or_else(unclear)?,
        );
        let other = command
            .fields
            .iter()
            .find(|it| it.id == id)
            .ok_or(Task::OutOfReach(format!("this default depends on `{id}`")))?;
        let condition = match test {
            Test::Equals(word) if other.takes_value() || word != "true" => {
                format!("{} = {word:?}", other.part.ident)
            }
            Test::Equals(_) => other.part.ident.to_string(),
            Test::IsPresent => {
                if other.has_default() || !other.takes_value() {
                    self.changes.note(setting.place, Note::DefaultIsAbsent(other.id.clone()));
                }
                other.part.ident.to_string()
            }
        };
        let value = match source.text_of(value) {
            "None" if field.is_optional() => "None".to_owned(),
            "None" => return Err(Task::Default),
            _ if !field.takes_value() && field.wrap == Wrap::Plain => {
                names.text(source, value).ok_or(Task::Default)?
            }
            _ => self
                .text_value(field, setting, value, reader, field.is_optional())
                .ok_or(Task::Default)?,
        };
        Ok(format!("default_if({condition}, {value})"))
    }

    /// What a text or a list of them gives. Only a literal can be left for argkit to read.
    fn text_value(
        &mut self,
        field: &Field<'a>,
        setting: &Setting,
        value: &Expr,
        reader: &Reader,
        in_some: bool,
    ) -> Option<String> {
        let (names, source) = (self.changes.names, self.source(setting));
        let constant = names.constant(source, value).map(|(home, ty, _)| home.text_of(ty));
        let is_constant = constant
            .is_some_and(|ty| ty.ends_with("str") && ty.starts_with('&') || ty.contains('['));
        let is_listed = Names::items(value).is_some() || setting.name.contains("values");
        let is_cut = field.delimiter().is_some() && field.is_list();
        if let Some(texts) = names.texts(source, value).filter(|_| constant.is_none() || is_cut) {
            let parts = |text: &'_ String| {
                Vec::from_iter(text.split(|it| Some(it) == field.delimiter()).map(str::to_owned))
            };
            let texts = Vec::from_iter(texts.iter().flat_map(parts));
            return match &texts[..] {
                [only] if !field.is_list() || !only.contains([',', ' ']) => {
                    Some(word(field, reader, only))
                }
                _ if !field.is_list() => None,
                _ if field.count == Some((1, 1))
                    || !texts.iter().any(|text| text.contains(' ')) =>
                {
                    Some(format!("{texts:?}"))
                }
                _ => None,
            };
        }
        let is_own_type =
            constant == Some(field.part.source.text_of(field.element)) && !field.is_list();
        let is_value = is_own_type && matches!(reader, Reader::Type) && !is_text(field, reader);
        let is_in_some = matches!(value, Expr::Call(call) if source.text_of(&call.func) == "Some");
        let text = self.receiver(
            setting,
            if is_constant || is_value || is_in_some { bare(value) } else { value },
        );
        let may_be_none = text.starts_with("option_env!")
            || text.ends_with(".to_str()")
            || text.ends_with(".ok()");
        let is_no_str = !is_text(field, reader)
            && (text.ends_with("os_string()") || text.ends_with("os_str()"));
        let typed = match () {
            () if may_be_none || is_no_str => return None,
            () if is_value => text,
            () if is_cut && !is_listed || is_listed && !field.is_list() => return None,
            () if is_listed => format!(
                "{text}.iter().map(|text| {}).collect()",
                self.reading(field, reader, "text", "text")
            ),
            () if is_text(field, reader) && is_constant && field.wrap == Wrap::Plain => text,
            () => {
                let lent = if is_constant { text.clone() } else { format!("&{text}") };
                let one = if is_text(field, reader) {
                    format!("{text}.into()")
                } else {
                    self.reading(field, reader, &text, &lent)
                };
                if field.is_list() && setting.key != Key::DefaultMissing {
                    format!("vec![{one}]")
                } else {
                    one
                }
            }
        };
        Some(if in_some { format!("Some({typed})") } else { typed })
    }

    fn reading(&self, field: &Field<'a>, reader: &Reader, text: &str, lent: &str) -> String {
        match reader {
            Reader::Function(closure)
                if closure.starts_with(['|']) || closure.starts_with("move") =>
            {
                format!("({closure})({lent}).unwrap()")
            }
            Reader::Function(path) => format!("{path}({lent}).unwrap()"),
            Reader::Type if self.is_choice(field) => {
                format!("argkit::Choice::from_word({lent}).unwrap()")
            }
            Reader::Type => format!("{text}.parse().unwrap()"),
        }
    }

    /// clap writes such a value as text, and has the field's parser read that.
    fn typed(
        &mut self,
        field: &Field<'a>,
        default: &Setting,
        value: Option<&Expr>,
        reader: &Reader,
    ) -> Option<String> {
        let ty = field.part.source.text_of(field.element);
        let is_read_again = !matches!(reader, Reader::Type)
            && !default.name.contains("_os")
            && !self.is_choice(field);
        let Some(value) = value else {
            let text = format!("&<{ty}>::default().to_string()");
            return Some(self.reading(field, reader, &text, &text));
        };
        let typed = match (literal(value), default.key == Key::TypedDefaults) {
            (Some(Lit::Str(text)), _) => return Some(text.token().to_string()),
            (Some(_), _) if is_read_again => match self.literal_text(default) {
                Some(text) => return Some(format!("{text:?}")),
                None => self.expr(default, value),
            },
            (_, false) if is_read_again => {
                let text = format!("&<{ty}>::to_string(&{})", self.receiver(default, value));
                self.reading(field, reader, &text, &text)
            }
            (_, true) if is_read_again => {
                let one = self.reading(field, reader, "", "&it.to_string()");
                format!("{}.iter().map(|it| {one}).collect()", self.receiver(default, value))
            }
            (_, true)
                if matches!(value, Expr::Path(_) | Expr::Reference(_)) || field.is_optional() =>
            {
                self.receiver(default, bare(value)) + ".to_vec()"
            }
            _ => self.expr(default, value),
        };
        Some(if field.is_optional() && field.is_list() { format!("Some({typed})") } else { typed })
    }
}
