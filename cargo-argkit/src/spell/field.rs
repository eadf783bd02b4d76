//! A field: its role, its names and its variable.

use heck::ToShoutySnakeCase;
use syn::Type;
use syn::ext::IdentExt;

use super::speller::Speller;
use crate::finding::Task;
use crate::names::{Meaning, last_name};
use crate::read::{Command, Field, Key, Part, Role};

impl<'a> Speller<'_, 'a> {
    pub fn field(&mut self, command: &Command<'a>, field: &Field<'a>) {
        match (field.role, field.action) {
            (Role::Skip, _) => {
                self.say("skip");
                if let Some((skip, value)) =
                    field.settings.get(Key::Skip).and_then(|it| Some((it, it.value()?)))
                {
                    self.skipped_value(field, skip, value);
                }
            }
            (Role::Flatten | Role::Subcommand, _) => {
                self.say(if field.role == Role::Flatten { "flatten" } else { "subcommand" });
                self.check_declared(field.part, field.element);
                self.heading(command, field);
            }
            (_, None) => {
                field.settings.all(Key::Action).for_each(|action| self.leave(action, Task::Action))
            }
            (_, Some(action)) => {
                self.names(command, field);
                self.argument(command, field, action);
                self.say_if(
                    field.settings.has(Key::Global) && field.role == Role::Option,
                    "global",
                );
                self.field_help(command, field);
            }
        }
        self.remainder(&field.settings);
    }

    pub fn check_declared(&mut self, part: &Part<'a>, ty: &Type) {
        // One of clap's own types is listed where it is named.
        let meaning = self.changes.names.type_meaning(part.source, ty);
        let is_others = match &meaning {
            Meaning::Unknown => false,
            // It may have moved in an earlier run.
            Meaning::Own(own, _) => {
                let item = own.source.place(own.item).until(own.key());
                !own.source.text[item.range()]
                    .lines()
                    .any(|line| line.contains("derive(") && line.contains("Args"))
            }
            other => other.of_clap().is_none(),
        };
        if is_others && self.changes.model.declared(part.source, ty).is_none() {
            self.changes.task(part.place(), Task::ForeignArgs(part.source.text_of(ty).to_owned()));
        }
    }

    fn names(&mut self, command: &Command<'a>, field: &Field<'a>) {
        if field.role != Role::Option {
            return;
        }
        let (settings, ident) = (&field.settings, field.part.ident);
        let dashed = |dashes: &'static str, key| {
            settings.texts(key).map(move |name| format!("{dashes}{name}"))
        };
        let mut shown = Vec::from_iter(field.short.iter().map(|letter| format!("-{letter}")));
        shown.extend(dashed("-", Key::VisibleShortAlias));
        shown.extend(field.long.iter().map(|long| format!("--{long}")));
        shown.extend(dashed("--", Key::VisibleAlias));

        let has_no_others = settings.any(&[Key::VisibleAlias, Key::VisibleShortAlias]).is_none();
        match (
            field.long.as_ref().filter(|long| has_no_others && command.case.implies(ident, long)),
            &field.short,
        ) {
            (None, _) => shown.iter().for_each(|name| self.say(format!("{name:?}"))),
            (Some(long), Some(letter))
                if long.starts_with(letter) && ident.unraw().to_string().starts_with(letter) =>
            {
                self.say("short")
            }
            (Some(_), letter) => letter
                .iter()
                .flat_map(|it| it.chars())
                .for_each(|letter| self.say(format!("short = {letter:?}"))),
        }
        let aliases = dashed("--", Key::Alias).chain(dashed("-", Key::ShortAlias));
        aliases
            .filter(|alias| !shown.contains(alias))
            .for_each(|alias| self.say(format!("alias = {alias:?}")));
    }

    pub fn variable(&mut self, field: &Field<'a>) {
        let Some(env) = field.settings.get(Key::Env) else { return };
        let usual = field.part.ident.unraw().to_string().to_shouty_snake_case();
        match (field.variable.as_deref().or(env.text()), &field.variable) {
            (Some(name), _)
                if name == usual
                    && env.value().is_none_or(|it| matches!(it, syn::Expr::Lit(_))) =>
            {
                self.say("env")
            }
            (_, Some(name)) => self.say(format!("env = {name:?}")),
            _ => self.prose("env", Some(env)),
        }
        // To clap an empty variable is a value, which only some types can be.
        let is_refused =
            matches!(field.element, Type::Path(ty) if refuses_an_empty_word(&last_name(&ty.path)));
        let is_choice = self.is_choice(field) || self.has_said("choices");
        self.say_if(
            field.takes_value()
                && (field.settings.value(Key::Parser).is_some() || !is_refused)
                && !is_choice
                && !self.is_switch(field),
            "allow_empty",
        );
    }

    fn is_switch(&self, field: &Field<'a>) -> bool {
        field.element_name() == "bool" || self.has_said("flagged")
    }
}

/// Whether clap's parser for a type refuses the empty word.
fn refuses_an_empty_word(ty: &str) -> bool {
    super::preset::is_number(ty)
        || ty.starts_with("NonZero")
        || ty.ends_with("Addr")
        || matches!(ty, "PathBuf" | "char" | "Url")
}
