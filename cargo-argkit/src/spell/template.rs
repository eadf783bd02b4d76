//! What stands before and after the page, in settings of its own or in a `help_template`.

use heck::ToShoutySnakeCase;
use syn::{Expr, ImplItem, Item, Lit};

use super::prose::quoted;
use super::speller::Speller;
use crate::find::{Place, Source};
use crate::finding::Task;
use crate::names::{Defined, arguments, bare, last_name, literal, tail};
use crate::read::{Command, Key, Setting, Settings};

/// The parts that argkit's page has by itself.
const PAGE: &[&str] =
    &["{usage-heading}", "{usage}", "{all-args}", "{options}", "{positionals}", "{subcommands}"];

const PLAIN: &[(&str, &str)] = &[
    ("{about-with-newline}", ""),
    ("{about-section}", ""),
    ("{about}\n", ""),
    ("{about}", ""),
    ("{author-with-newline}", "{author}\n"),
    ("{author-section}", "{author}\n\n"),
    ("{bin}", "{name}"),
    ("{tab}", "  "),
    ("{n}", "\n"),
];

impl<'a> Speller<'_, 'a> {
    pub fn around_the_page(&mut self, command: &Command<'a>, settings: &Settings<'a>) {
        let template = settings.get(Key::Template);
        let text = template.and_then(|it| self.template(it, it.value()?));
        let parts = text.as_ref().and_then(|(text, _)| around(text));
        if let (Some(template), None) = (template, &parts) {
            self.leave(template, Task::Template);
        }
        let (before, after) =
            parts.unwrap_or(("{before-help}".to_owned(), "{after-help}".to_owned()));
        let prolog = settings.any(&[Key::BeforeHelp, Key::BeforeLongHelp]);
        let (short, long) = (settings.get(Key::AfterHelp), settings.get(Key::AfterLongHelp));
        let definition =
            text.and_then(|(_, definition)| definition).filter(|it| self.is_only_a_template(*it));
        let sides =
            [("prolog", &before, prolog), ("epilog", &after, short), ("long_epilog", &after, long)];
        for (name, side, own) in sides.into_iter().take(2 + usize::from(long.is_some())) {
            let Some(text) = self.filled(command, side, own) else { continue };
            let is_constant =
                own.is_none() && (text.starts_with('"') || text.starts_with("concat!"));
            let home =
                definition.filter(|it| is_constant && it.source.id == command.part.source.id);
            let text = home.and_then(|home| self.constant(home, name, &text)).unwrap_or(text);
            self.say(format!("{name} = {text}"));
        }
        definition.inspect(|definition| self.retire(*definition));
    }

    /// Its text, and the item that has it.
    fn template(&self, setting: &Setting, value: &Expr) -> Option<(String, Option<Defined<'a>>)> {
        let (names, source) = (self.changes.names, self.source(setting));
        let path = match bare(value) {
            Expr::Path(name) => &name.path,
            Expr::Call(call) if call.args.is_empty() => {
                if let Expr::Path(name) = &*call.func {
                    &name.path
                } else {
                    return None;
                }
            }
            other => return Some((self.plain(source, other)?, None)),
        };
        let defined = names.own(source, path)?;
        let (source, value) = match defined.item {
            Item::Const(item) => (defined.source, &*item.expr),
            Item::Static(item) => (defined.source, &*item.expr),
            Item::Fn(item) => (defined.source, tail(&item.block)?),
            _ => {
                let (source, block) = names.implements(defined.key(), "clap::IntoResettable")?;
                let ImplItem::Fn(function) = block.items.first()? else { return None };
                (source, tail(&function.block)?)
            }
        };
        Some((self.plain(source, value)?, Some(defined)))
    }

    /// A text without the colours that `color_print` would give it.
    fn plain(&self, source: &Source, value: &Expr) -> Option<String> {
        let Expr::Macro(call) = bare(value) else { return self.changes.names.text(source, value) };
        let (name, arguments) = (last_name(&call.mac.path), arguments(&call.mac)?);
        match (&*name, &arguments[..]) {
            ("cstr", [only]) => {
                let Lit::Str(text) = literal(only)? else { return None };
                let text = text.value().replace("<<", "\0").replace(">>", "\u{1}");
                let untagged = text.split('<').enumerate().map(|(at, part)| {
                    part.split_once('>').filter(|_| at > 0).map_or(part, |it| it.1)
                });
                Some(String::from_iter(untagged).replace('\0', "<").replace('\u{1}', ">"))
            }
            _ => self.changes.names.text(source, value),
        }
    }

    /// The places of an item, and of its impl that makes it a template.
    fn places(&self, definition: Defined<'a>) -> (Place, Option<Place>) {
        let block = self.changes.names.implements(definition.key(), "clap::IntoResettable");
        (definition.source.place(definition.item), block.map(|(source, block)| source.place(block)))
    }

    fn is_only_a_template(&self, definition: Defined<'a>) -> bool {
        let (item, block) = self.places(definition);
        let parts = self.changes.model.parts();
        let templates = parts
            .flat_map(|part| &part.settings)
            .filter(|it| it.key == Key::Template)
            .map(|it| it.place);
        let (own, name) =
            (Vec::from_iter(templates.chain(block).chain([item])), definition.ident.to_string());
        self.changes.names.program.sources.iter().all(|source| {
            let mut uses = source.text.match_indices(&name).map(|(start, _)| Place {
                file: source.id,
                start,
                end: start,
            });
            uses.all(|place| own.iter().any(|it| it.contains(place)))
        })
    }

    /// The name under which the template's item now has this side, if it has this text.
    fn constant(&mut self, definition: Defined<'a>, side: &str, text: &str) -> Option<String> {
        let own = definition.ident.to_string().to_shouty_snake_case();
        let name = format!("{}_{}", own.trim_end_matches("_TEMPLATE"), side.to_uppercase());
        let constants = self.constants.entry(definition.key()).or_default();
        if constants.iter().all(|(known, _)| *known != name) {
            constants.push((name.clone(), text.to_owned()));
        }
        constants.contains(&(name.clone(), text.to_owned())).then_some(name)
    }

    fn retire(&mut self, definition: Defined<'a>) {
        let (item, block) = self.places(definition);
        block.inspect(|block| self.changes.edits.remove_item(*block));
        let constants = self.constants.get(&definition.key()).into_iter().flatten();
        match &Vec::from_iter(constants.map(|(name, text)| format!("const {name}: &str = {text};")))
            [..]
        {
            [] => self.changes.edits.remove_item(item),
            constants => self.changes.edits.replace(item, constants.join("\n\n")),
        }
    }

    /// The expression for one side of a template, in which `own` is the text of that side.
    fn filled(
        &mut self,
        command: &Command<'a>,
        template: &str,
        own: Option<&Setting>,
    ) -> Option<String> {
        let mut pieces: Vec<Result<String, String>> = Vec::new();
        for (at, part) in template.split('{').enumerate() {
            let (tag, text) = part.split_once('}').filter(|_| at > 0).unwrap_or(("", part));
            let value = match tag {
                "before-help" | "after-help" => own.and_then(|own| self.prose_text(own)),
                "name" => Some(self.value_of(command, Key::Name, "NAME")),
                "version" => command
                    .inherited(Key::Version)
                    .map(|_| self.value_of(command, Key::Version, "VERSION")),
                "author" => command
                    .settings
                    .get(Key::Author)
                    .map(|_| self.value_of(command, Key::Author, "AUTHORS")),
                _ => None,
            };
            let gap = if value.is_some() && tag.ends_with("-help") { "\n\n" } else { "" };
            let (before, after) = if tag == "after-help" { (gap, "") } else { ("", gap) };
            pieces.extend(
                [Ok(before.to_owned())]
                    .into_iter()
                    .chain(value.map(Err))
                    .chain([Ok(format!("{after}{text}"))]),
            );
        }
        joined(pieces)
    }

    /// A setting of the nearest command that has it, where its expression can be written here too.
    fn value_of(&mut self, command: &Command<'a>, key: Key, variable: &str) -> String {
        let setting = command.inherited(key).map(|(_, it)| it).filter(|it| {
            it.place.file == command.part.source.id || it.value().and_then(literal).is_some()
        });
        setting
            .and_then(|it| self.prose_text(it))
            .unwrap_or_else(|| format!("env!(\"CARGO_PKG_{variable}\")"))
    }
}

/// What a template has before the usual parts and after them.
fn around(template: &str) -> Option<(String, String)> {
    let text =
        PLAIN.iter().fold(template.to_owned(), |text, (tag, plain)| text.replace(tag, plain));
    let start = PAGE.iter().filter_map(|tag| text.find(tag)).min()?;
    let end = PAGE.iter().filter_map(|tag| Some(text.rfind(tag)? + tag.len())).max()?;
    let before = text[..start].trim_end();
    let (above, last) = before.rsplit_once('\n').unwrap_or(("", before));
    let is_heading = last.trim().trim_end_matches(':').eq_ignore_ascii_case("usage");
    Some((if is_heading { above } else { before }.to_owned(), text[end..].to_owned()))
}

/// One expression of texts (`Ok`) and expressions (`Err`), without the white space at its ends.
fn joined(pieces: Vec<Result<String, String>>) -> Option<String> {
    let mut merged: Vec<Result<String, String>> = Vec::new();
    for piece in pieces {
        match (merged.last_mut(), piece) {
            (Some(Ok(text)), Ok(more)) => text.push_str(&more),
            (_, piece) => merged.push(piece),
        }
    }
    if let Some(Ok(first)) = merged.first_mut() {
        *first = first.trim_start().to_owned();
    }
    if let Some(Ok(last)) = merged.last_mut() {
        *last = last.trim_end().to_owned();
    }
    merged.retain(|piece| piece.as_ref().map_or(true, |text| !text.is_empty()));
    let spelled = Vec::from_iter(
        merged.iter().map(|piece| piece.as_ref().map_or_else(String::clone, |text| quoted(text))),
    );
    match &spelled[..] {
        [] | [_] => spelled.into_iter().next(),
        _ if spelled.iter().all(|piece| piece.starts_with('"') || piece.starts_with("env!")) => {
            Some(format!("concat!({})", spelled.join(", ")))
        }
        _ => {
            let format = String::from_iter(merged.iter().map(|piece| {
                piece.as_ref().map_or("{}".to_owned(), |text| text.replace('}', "}}"))
            }));
            let values = Vec::from_iter(merged.into_iter().filter_map(Result::err));
            Some(format!("format!({format:?}, {})", values.join(", ")))
        }
    }
}
