//! A `value_parser`, as `parse`, `choices` and `range`.

use quote::ToTokens;
use syn::{Expr, ReturnType, Type};

use super::speller::Speller;
use crate::finding::{Note, Task};
use crate::names::{Meaning, Names, bare, last_name};
use crate::read::{Action, Field, Key, Kind, Setting};

const NEVER: &str = "std::convert::Infallible";

/// What turns a word into a value.
pub enum Reader {
    Type,
    /// A path or a closure.
    Function(String),
}

/// What a parser comes to.
#[derive(Default)]
struct Parser {
    choices: Option<String>,
    range: Option<String>,
    function: Option<String>,
    refuses_empty: bool,
    /// What `map` is handed, made of `text`.
    input: Option<&'static str>,
}

impl<'a> Speller<'_, 'a> {
    pub fn parser(&mut self, field: &Field<'a>) -> Reader {
        let parser = self.read_parser(field);
        let is_choice =
            parser.choices.is_some() || parser.function.is_none() && self.may_be_choice(field);
        parser.choices.iter().for_each(|choices| self.say(format!("choices = {choices}")));
        parser.range.iter().for_each(|range| self.say(format!("range = {range}")));
        self.say_if(
            parser.refuses_empty,
            r#"validate = |text| if text.is_empty() { Err("it is empty") } else { Ok(()) }"#,
        );
        if field.settings.has(Key::IgnoreCase) && is_choice {
            self.say("ignore_case");
            if parser.choices.is_some() {
                self.changes.note(field.part.place(), Note::DeclaredCase);
            }
        }
        self.reader(parser.function)
    }

    /// Of an option that takes no word, and stores one.
    pub fn constant_parser(&mut self, field: &Field<'a>) -> Reader {
        let function = self.read_parser(field).function;
        self.reader(function)
    }

    fn reader(&mut self, function: Option<String>) -> Reader {
        let Some(function) = function else { return Reader::Type };
        self.say(format!("parse = {function}"));
        Reader::Function(function)
    }

    /// A switch has a parser for its variable, or to make another value of it.
    pub fn switch_parser(&mut self, field: &Field<'a>) {
        let Parser { range, function, .. } = self.read_parser(field);
        let is_lost = function.is_some() || range.is_some() && field.is_optional();
        if let Some(setting) = field.settings.get(Key::Parser).filter(|_| is_lost) {
            self.leave(setting, Task::Action);
        }
    }

    /// The range of a counter, which has no attribute for it.
    pub fn counted_range(&mut self, field: &Field<'a>) -> Option<String> {
        let setting = field
            .settings
            .get(Key::Parser)
            .filter(|_| field.action == Some(Action::Count) && !field.is_optional())?;
        self.parser_of(field, setting, setting.value()?)?.range
    }

    pub fn is_choice(&self, field: &Field<'a>) -> bool {
        let (names, model) = (self.changes.names, self.changes.model);
        match names.type_meaning(field.part.source, field.element) {
            Meaning::Own(ty, _) => {
                let is_derived = model
                    .declared_at(ty.key())
                    .is_some_and(|at| model.declarations[at].kind == Kind::Choice);
                is_derived || names.implements(ty.key(), "clap::ValueEnum").is_some()
            }
            other => other.of_clap().is_some(),
        }
    }

    fn may_be_choice(&self, field: &Field<'a>) -> bool {
        self.is_choice(field) || field.settings.has(Key::ValueEnum)
    }

    fn read_parser(&mut self, field: &Field<'a>) -> Parser {
        let Some((setting, value)) =
            field.settings.get(Key::Parser).and_then(|it| Some((it, it.value()?)))
        else {
            return self.parser_of_type(field);
        };
        self.parser_of(field, setting, value).unwrap_or_else(|| {
            self.leave(setting, Task::Parser);
            Parser::default()
        })
    }

    fn parser_of_type(&mut self, field: &Field<'a>) -> Parser {
        let (names, source) = (self.changes.names, field.part.source);
        let ty = match names.type_meaning(source, field.element) {
            _ if self.is_choice(field) => return Parser::default(),
            Meaning::Own(ty, _) => ty,
            Meaning::Foreign(path)
                if field.settings.has(Key::ValueEnum) && !path.starts_with("std::") =>
            {
                self.changes.task(field.part.place(), Task::ForeignChoice(field.element_name()));
                return Parser::default();
            }
            _ => return Parser::default(),
        };
        // clap tries `From` before `FromStr`, and argkit after it.
        let traits = names.impls_of(ty.key()).filter_map(|(_, it)| {
            Some(it.trait_.as_ref()?.0.segments.last()?.to_token_stream().to_string())
        });
        let traits = Vec::from_iter(traits.map(|name| name.replace(' ', "")));
        let has = |test: fn(&str) -> bool| traits.iter().any(|name| test(name));
        let input = match () {
            () if has(|name| name.starts_with("From<&") && name.ends_with("OsStr>"))
                && !has(|name| name.ends_with("OsString>")) =>
            {
                self.changes.note(field.part.place(), Note::Utf8);
                Some("std::ffi::OsStr::new(text)")
            }
            () if !has(|name| name == "FromStr") => None,
            () if has(|name| name == "From<String>") => Some("text.to_owned()"),
            () => {
                has(|name| name.starts_with("From<&") && name.ends_with("str>")).then_some("text")
            }
        };
        Parser {
            function: input.map(|input| format!("|text| Ok::<_, {NEVER}>({input}.into())")),
            ..Parser::default()
        }
    }

    fn parser_of(&mut self, field: &Field<'a>, setting: &Setting, value: &Expr) -> Option<Parser> {
        let (names, source) = (self.changes.names, self.source(setting));
        let function = |function| Some(Parser { function: Some(function), ..Parser::default() });
        match bare(value) {
            Expr::Macro(call) if names.clap_macro(source, &call.mac.path).is_some() => {
                Some(self.parser_of_type(field))
            }
            Expr::Range(range) => {
                Some(Parser { range: self.range(field, setting, range), ..Parser::default() })
            }
            Expr::Closure(_) => function(self.expr(setting, value)),
            list if Names::items(list).is_some()
                || names.constant(source, list).is_some_and(|it| is_list(it.1)) =>
            {
                self.choices(setting, value)
            }
            Expr::Path(path) => match names.own(source, &path.path).map(|it| it.item) {
                None | Some(syn::Item::Fn(_)) if names.clap_path(source, &path.path).is_none() => {
                    function(self.expr(setting, value))
                }
                _ => None,
            },
            Expr::MethodCall(call) => {
                let (method, argument) = (call.method.to_string(), call.args.first()?);
                let base = self.parser_of(field, setting, &call.receiver)?;
                match (&*method, bare(argument)) {
                    ("range", Expr::Range(range)) => {
                        Some(Parser { range: self.range(field, setting, range), ..base })
                    }
                    ("map" | "try_map", _) if base.function.is_none() => {
                        self.mapped(field, setting, base, argument, method == "map")
                    }
                    _ => None,
                }
            }
            Expr::Call(call) => match names.clap_value(source, &call.func) {
                Some(path) => self.claps_parser(field, setting, &path, call.args.first()),
                None => match &names.callee(source, value)?.1.output {
                    ReturnType::Type(_, ty) if is_list(ty) => self.choices(setting, value),
                    ReturnType::Type(_, ty)
                        if ty.to_token_stream().to_string().contains("Fn (") =>
                    {
                        function(format!("|text| {}(text)", self.expr(setting, value)))
                    }
                    _ => None,
                },
            },
            _ => None,
        }
    }

    fn claps_parser(
        &mut self,
        field: &Field<'a>,
        setting: &Setting,
        path: &str,
        argument: Option<&Expr>,
    ) -> Option<Parser> {
        let (ty, function) = path.strip_prefix("clap::")?.split_once("::")?;
        let with = |input| Parser { input: Some(input), ..Parser::default() };
        Some(match (ty.trim_end_matches("ValueParser"), function, argument) {
            ("", "new" | "from", Some(inner)) => self.parser_of(field, setting, inner)?,
            ("PossibleValuesParser", _, Some(list)) => self.choices(setting, list)?,
            ("NonEmptyString", ..) => Parser { refuses_empty: true, ..with("text.to_owned()") },
            ("String", ..) | ("", "string", _) => with("text.to_owned()"),
            ("OsString", ..) | ("", "os_string", _) => with("std::ffi::OsString::from(text)"),
            ("PathBuf", ..) | ("", "path_buf", _) => with("std::path::PathBuf::from(text)"),
            ("RangedI64" | "RangedU64", "from", Some(range)) => {
                self.parser_of(field, setting, range)?
            }
            ("Bool" | "Boolish" | "Enum" | "RangedI64" | "RangedU64", ..) | ("", "bool", _) => {
                Parser::default()
            }
            ("Falsey", ..) => {
                self.changes.note(setting.place, Note::Falsey);
                Parser::default()
            }
            _ => return None,
        })
    }

    fn mapped(
        &mut self,
        field: &Field<'a>,
        setting: &Setting,
        base: Parser,
        then: &Expr,
        is_sure: bool,
    ) -> Option<Parser> {
        let parses = |text: &str| text.contains(".parse") || text.contains("from_str(");
        let compact = self.source(setting).text_of(then).replace(char::is_whitespace, "");
        let only_parses =
            parses(&compact) && compact.matches('(').count() == 1 + usize::from(is_sure);
        let only_casts = base.input.is_none()
            && (compact.ends_with(&format!("as{}", field.element_name()))
                || compact.ends_with("from"));
        if only_parses && !self.is_choice(field) || only_casts {
            return Some(base);
        }
        let input = base.input.filter(|_| !base.refuses_empty)?;
        if input.starts_with("std::") {
            self.changes.note(setting.place, Note::Utf8);
        }
        let (binding, result) = match then {
            Expr::Closure(closure) => {
                let pattern = self.source(setting).text_of(closure.inputs.first()?);
                (format!("let {pattern} = {input}; "), self.expr(setting, &closure.body))
            }
            _ => (String::new(), format!("{}({input})", self.receiver(setting, then))),
        };
        let result = if is_sure { format!("Ok::<_, {NEVER}>({result})") } else { result };
        let function = if binding.is_empty() {
            format!("|text| {result}")
        } else {
            format!("|text| {{ {binding}{result} }}")
        };
        Some(Parser { function: Some(function), ..base })
    }

    fn choices(&mut self, setting: &Setting, list: &Expr) -> Option<Parser> {
        let (names, source) = (self.changes.names, self.source(setting));
        let items = Names::items(list)
            .filter(|items| items.iter().any(|item| names.text(source, item).is_none()));
        let words = items.map(|items| {
            items
                .iter()
                .map(|item| super::handwritten::Word::read(names, source, item))
                .collect::<Option<Vec<_>>>()
        });
        let choices = match (words, Names::items(list)) {
            (Some(Some(words)), _) => {
                if words.iter().any(|word| word.help.is_some() || word.is_hidden) {
                    self.changes.note(setting.place, Note::Layout("PossibleValue".to_owned()));
                }
                format!("{:?}", Vec::from_iter(words.iter().flat_map(|word| &word.names)))
            }
            (_, Some(_)) if matches!(bare(list), Expr::Array(_)) => self.expr(setting, bare(list)),
            _ => self.expr(setting, list),
        };
        Some(Parser { choices: Some(choices), input: Some("text.to_owned()"), ..Parser::default() })
    }
}

fn is_list(ty: &Type) -> bool {
    match ty {
        Type::Reference(inner) => is_list(&inner.elem),
        Type::Path(ty) => last_name(&ty.path) == "Vec",
        _ => matches!(ty, Type::Array(_) | Type::Slice(_)),
    }
}
