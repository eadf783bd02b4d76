//! How an option or a positional takes its words.

use syn::Type;

use super::parser::Reader;
use super::speller::Speller;
use crate::finding::{Note, Task};
use crate::read::{Action, Command, Field, Key, Role, Wrap};

const ANY: usize = usize::MAX;

/// What argkit takes for several values, by its spelling.
const COLLECTIONS: &str =
    "Vec VecDeque LinkedList BinaryHeap BTreeSet HashSet IndexSet HashMap BTreeMap IndexMap";

impl<'a> Speller<'_, 'a> {
    pub fn argument(&mut self, command: &Command<'a>, field: &Field<'a>, action: Action) {
        if let Action::Show(text) = action {
            self.changes.edits.replace(field.part.source.place(&field.syntax.ty), "()");
            return self.say(format!("shows = {text}"));
        }
        let Some(count) = field.count else {
            return field
                .settings
                .all(Key::Count)
                .for_each(|it| self.leave(it, Task::NotLiteral(it.name.clone())));
        };
        match action {
            _ if field.wrap == Wrap::Unit && count == (0, 0) => self.say("flagged"),
            Action::Count => self.counter(field),
            Action::SetTrue | Action::SetFalse => {
                self.switch(command, field, action == Action::SetTrue)
            }
            _ => self.valued(command, field, count),
        }
        self.variable(field);
        if field.settings.has(Key::Global) && (field.is_list() || action == Action::Count) {
            self.changes.note(field.part.place(), Note::GlobalAddsUp);
        }
    }

    fn counter(&mut self, field: &Field<'a>) {
        self.say("flagged");
        self.say("stackable");
        // clap adds to 0, and not to the default.
        match field.default().filter(|default| self.literal_text(default).as_deref() != Some("0")) {
            Some(default) => self.leave(default, Task::Default),
            None => self.say_if(field.wrap == Wrap::Option, "default = Some(0)"),
        }
        self.switch_parser(field);
    }

    fn switch(&mut self, command: &Command<'a>, field: &Field<'a>, is_on: bool) {
        let missing =
            field.settings.get(Key::DefaultMissing).and_then(|it| it.text()?.parse().ok());
        let (stored, absent) =
            (missing.unwrap_or(is_on), self.switch_default(field).unwrap_or((!is_on).to_string()));
        let has_variable = field.settings.has(Key::Env);
        match (field.wrap, stored, &*absent) {
            _ if field.element_name() != "bool" || field.is_list() => {
                self.changes.task(field.part.place(), Task::Action)
            }
            (Wrap::Plain, ..) if field.takes_value() && !field.settings.has(Key::RequireEquals) => {
                self.say("arity = 0..=1");
                self.say(format!("implicit = {stored}"));
                self.say(format!("default = {absent}"));
            }
            (Wrap::Plain, true, "false") => {}
            // Only a true switch lets a value or a variable turn it off.
            (Wrap::Plain, true, _) if field.takes_value() || has_variable => {
                self.say(format!("default = {absent}"))
            }
            (wrap, ..) => {
                if has_variable && !stored {
                    self.changes.task(field.part.place(), Task::OffByVariable);
                }
                self.say("flagged");
                self.say(format!("implicit = {stored}"));
                self.say(if wrap == Wrap::Plain {
                    format!("default = {absent}")
                } else {
                    format!("default = Some({absent})")
                });
            }
        }
        self.conditional_defaults(command, field, &Reader::Type);
        self.switch_parser(field);
    }

    fn valued(&mut self, command: &Command<'a>, field: &Field<'a>, count: (usize, usize)) {
        let missing = field.settings.get(Key::DefaultMissing);
        let is_attached = field.settings.has(Key::RequireEquals);
        let is_bool = field.wrap == Wrap::Plain
            && field.element_name() == "bool"
            && field.role == Role::Option;
        let stores_true = missing.is_some_and(|it| it.text() == Some("true"));
        let is_off =
            || field.default().and_then(|it| self.literal_text(it)).is_some_and(|it| it == "false");
        if is_bool && count == (0, 1) && is_attached && stores_true && is_off() {
            return;
        }
        if field.role == Role::Positional {
            self.positional(command, field, count);
        } else {
            self.option(command, field, count, is_bool);
        }
        let reader = if count == (0, 0) { self.constant_parser(field) } else { self.parser(field) };
        if let Some(missing) = missing.filter(|_| count.0 == 0 && field.role == Role::Option) {
            self.implicit(field, missing, &reader);
        }
        self.say_if(is_bool && field.is_always_required(), "required");
        self.default(field, &reader);
        self.conditional_defaults(command, field, &reader);

        let is_collection = matches!(field.element, Type::Array(_))
            || COLLECTIONS.split(' ').any(|name| name == field.element_name());
        self.say_if(is_collection && !field.is_list(), "whole");
    }

    fn option(
        &mut self,
        command: &Command<'a>,
        field: &Field<'a>,
        count: (usize, usize),
        is_bool: bool,
    ) {
        let (settings, place) = (&field.settings, field.part.place());
        let is_replaced = settings.texts(Key::Overrides).any(|id| id == field.id);
        let appends = field.action == Some(Action::Append) && !is_replaced;
        let (has_missing, is_attached) =
            (settings.has(Key::DefaultMissing), settings.has(Key::RequireEquals));
        let may_be_bare = has_missing != (field.wrap == Wrap::OptionOption)
            || count.1 > 0 && field.is_list() && field.delimiter().is_some();
        let is_comma_vector =
            field.is_list() && !appends && count == (1, 1) && field.delimiter().is_some();

        self.say_if(count == (0, 0), "flagged");
        self.say_if(appends && field.is_list(), "stackable");
        let has_arity = match count {
            (_, 2..) if !field.is_list() => return self.changes.task(place, Task::Count),
            (0, 0 | 1) if !may_be_bare => return self.changes.task(place, Task::Implicit),
            (0, 0) => false,
            (0, 1) => !is_attached || is_bool || !has_missing && field.is_list(),
            (1, 1) => is_bool || field.is_list() && !appends && !is_comma_vector,
            _ => true,
        };
        if has_arity {
            self.arity(field, count);
        }
        self.delimiter(field, is_comma_vector);
        let is_attached = is_attached && count == (1, 1) && (is_bool || !has_arity);
        self.say_if(is_attached, "attached");
        let takes_next_word = !is_attached && (count.0 > 0 || has_arity);
        if takes_next_word && command.says_for(field, Key::AllowHyphen) {
            self.say("allow_dash");
            self.changes.note(place, Note::EscapeAsValue);
        }
        if count.1 > 1 {
            self.terminator(field);
            self.changes.note(place, Note::AttachedFirst);
            if settings.has(Key::Terminator) && !command.says_for(field, Key::AllowHyphen) {
                self.changes.note(place, Note::Terminator);
            }
        }
        match (appends, field.is_list()) {
            (true, true) => {}
            (true, false) => self.say("repeat = first"),
            (false, _) => self.say_if(is_replaced || settings.has(Key::Global), "repeat = last"),
        }
    }

    fn positional(&mut self, command: &Command<'a>, field: &Field<'a>, count: (usize, usize)) {
        let (settings, place) = (&field.settings, field.part.place());
        let has_dashes = command.says_for(field, Key::AllowHyphen);
        let is_open = field.is_list() && count.0 <= 1 && (count.1 == ANY || count.1 == 1);
        let is_plain = is_open && field.delimiter().is_none() && !settings.has(Key::Terminator);
        let whole = command.other(command.wholes().first().copied().unwrap_or(command.node));
        let members = Vec::from_iter(whole.members().into_iter().map(|it| it.field));
        let positionals = Vec::from_iter(members.iter().filter(|it| it.role == Role::Positional));
        let ends_line = positionals.last().is_some_and(|it| it.part.place() == place);
        let has_subcommand = members.iter().any(|it| it.role == Role::Subcommand);
        let is_trailing = ends_line && field.is_list() && command.says_for(field, Key::Trailing);

        match settings.get(Key::Last) {
            Some(_) if is_plain => self.say("last"),
            Some(last) => self.leave(last, Task::Rest),
            // Once such a list has a word, clap gives it all the others.
            None if is_plain && ends_line && !has_subcommand && (is_trailing || has_dashes) => {
                self.say("trailing")
            }
            None => {
                self.say("positional");
                if is_trailing {
                    self.changes.task(place, Task::Rest);
                } else if has_subcommand && field.is_list() {
                    self.changes.note(place, Note::SubcommandStarts);
                }
            }
        }
        if !field.is_list() && count.1 > 1 {
            self.changes.task(place, Task::Count);
        } else if field.is_list() && !is_open {
            self.arity(field, count);
            self.say_if(
                field.wrap == Wrap::Vec
                    && count.0 > 0
                    && !settings.has(Key::Required)
                    && !field.has_default(),
                "default",
            );
        } else if field.is_list() {
            self.terminator(field);
        }
        self.delimiter(field, false);
        if has_dashes && !settings.has(Key::Last) {
            self.say("allow_dash");
            if has_subcommand
                || members.iter().any(|it| it.role == Role::Option && it.takes_value())
            {
                self.changes.note(place, Note::Dashes);
            }
        }

        let rank = positionals
            .iter()
            .position(|it| it.part.place() == place)
            .map(|at| (at + 1).to_string());
        if let Some(index) =
            settings.get(Key::Index).filter(|index| self.literal_text(index) != rank)
        {
            self.leave(index, Task::Index);
        }
    }

    fn arity(&mut self, field: &Field<'a>, count: (usize, usize)) {
        self.say(match count {
            (least, ANY) => format!("arity = {least}.."),
            (least, most) if least == most => format!("arity = {least}"),
            (least, most) => format!("arity = {least}..={most}"),
        });
        if field.is_list() && field.settings.has(Key::Env) {
            self.changes.note(field.part.place(), Note::PartedVariable);
        }
    }

    fn terminator(&mut self, field: &Field<'a>) {
        for word in field.settings.texts(Key::Terminator) {
            self.say(format!("terminator = {word:?}"));
        }
    }

    fn delimiter(&mut self, field: &Field<'a>, is_comma_vector: bool) {
        match field.delimiter() {
            Some(_) if !field.is_list() => self.changes.task(field.part.place(), Task::Count),
            Some(mark) => {
                self.say_if(mark != ',' || !is_comma_vector, &format!("delimiter = {mark:?}"));
                if field.element_name() == "String" {
                    self.changes.note(field.part.place(), Note::EmptyList);
                }
            }
            None => {}
        }
    }
}
