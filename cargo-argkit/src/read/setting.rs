//! One entry of an attribute: `long`, `short = 'x'` or `conflicts_with("a")`.

use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Expr, Ident, Lit, Token, UnOp};

use super::condition::{Condition, Config};
use super::vocabulary::{Form, Key, Subject, look_up};
use crate::find::{Place, Source};
use crate::names::{Names, bare};

pub struct Setting {
    pub key: Key,
    /// As it is written.
    pub name: String,
    pub place: Place,
    pub args: Vec<Expr>,
    /// Its value, where that is a literal or a list of them.
    pub texts: Vec<String>,
    /// False for `= false` and `= None`.
    pub is_on: bool,
    /// Those of a group.
    pub inner: Vec<Setting>,
    pub conditions: Vec<Condition>,
}

pub(super) struct Written {
    name: Ident,
    args: Vec<Expr>,
    end: proc_macro2::Span,
}

impl Parse for Written {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let name = Ident::parse_any(input)?;
        if input.parse::<Option<Token![=]>>()?.is_some() {
            let value: Expr = input.parse()?;
            return Ok(Self { name, end: syn::spanned::Spanned::span(&value), args: vec![value] });
        }
        if !input.peek(syn::token::Paren) {
            return Ok(Self { end: name.span(), name, args: Vec::new() });
        }
        let inner;
        let end = syn::parenthesized!(inner in input).span.close();
        Ok(Self {
            name,
            args: Vec::from_iter(inner.parse_terminated(Expr::parse, Token![,])?),
            end,
        })
    }
}

impl Setting {
    pub(super) fn new(
        names: &Names<'_>,
        source: &Source,
        written: Written,
        subject: Subject,
    ) -> Self {
        let name = written.name.to_string();
        let (key, form) = look_up(&name, subject);
        let place = source.place(&written.name).through(source.place(&written.end));
        let mut setting = Self { name, args: written.args, ..Self::empty(key, place) };
        let Some(value) = setting.args.first().cloned() else { return setting };
        setting.is_on = !is_none(&value);
        let texts = names.texts(source, &value);
        let is_understood = match form {
            Form::Switch => setting.read_switch(names, source, &value).is_some(),
            Form::Texts => texts.is_some() || !setting.is_on,
            Form::Any if key == Key::Group => setting.read_groups(names, source, &value).is_some(),
            Form::Any => true,
        };
        setting.texts = texts.unwrap_or_default();
        if !is_understood {
            setting.key = Key::NotLiteral;
        }
        setting
    }

    pub(super) fn empty(key: Key, place: Place) -> Self {
        Self {
            key,
            name: String::new(),
            place,
            args: Vec::new(),
            texts: Vec::new(),
            is_on: true,
            inner: Vec::new(),
            conditions: Vec::new(),
        }
    }

    pub fn value(&self) -> Option<&Expr> {
        self.args.first()
    }

    pub fn text(&self) -> Option<&str> {
        if let [text] = &self.texts[..] { Some(text) } else { None }
    }

    /// `hide = cfg!(windows)` is read as `hide` under that condition.
    fn read_switch(&mut self, names: &Names<'_>, source: &Source, value: &Expr) -> Option<()> {
        if let Some(Lit::Bool(is_on)) = names.value(source, value) {
            self.is_on = is_on.value;
        } else {
            self.conditions.push(condition(source, value)?);
        }
        Some(())
    }

    fn read_groups(&mut self, names: &Names<'_>, source: &Source, value: &Expr) -> Option<()> {
        for group in Names::items(value).unwrap_or_else(|| vec![value.clone()]) {
            let inner = group_settings(names, source, &group)?;
            self.inner.push(Self { inner, ..Self::empty(Key::Group, self.place) });
        }
        Some(())
    }

    /// The part of it whose meaning the tool cannot tell.
    pub fn not_understood(&self) -> Option<&Self> {
        let is_foreign = matches!(self.key, Key::Unknown | Key::NotLiteral | Key::Unsupported(_));
        if is_foreign && self.is_on {
            Some(self)
        } else {
            self.inner.iter().find_map(Self::not_understood)
        }
    }

    /// Where it is written. `#[group(..)]` is one setting, written as several.
    pub fn places(&self) -> Vec<Place> {
        if self.key == Key::OwnGroup {
            self.inner.iter().map(|it| it.place).collect()
        } else {
            vec![self.place]
        }
    }

    /// The arguments of `default_value_if(..)` and its like, or each tuple of a list of them.
    pub fn rows(&self) -> Vec<Vec<Expr>> {
        let row = |item: Expr| {
            if let Expr::Tuple(parts) = item { Vec::from_iter(parts.elems) } else { vec![item] }
        };
        match (&self.args[..], self.value().and_then(Names::items)) {
            ([_], Some(items)) => items.into_iter().map(row).collect(),
            _ => vec![self.args.clone()],
        }
    }

    pub(super) fn all_conditions(&self) -> Vec<&Condition> {
        self.conditions.iter().chain(self.inner.iter().flat_map(Self::all_conditions)).collect()
    }
}

/// An `ArgPredicate`.
pub enum Test {
    IsPresent,
    Equals(String),
}

impl Test {
    pub fn read(names: &Names<'_>, source: &Source, test: &Expr) -> Option<Self> {
        match bare(test) {
            Expr::Call(call) => names
                .clap_value(source, &call.func)
                .and(names.text(source, call.args.first()?))
                .map(Self::Equals),
            _ if names.clap_value(source, test).is_some() => Some(Self::IsPresent),
            _ => names.text(source, test).map(Self::Equals),
        }
    }
}

fn is_none(value: &Expr) -> bool {
    let Expr::Path(value) = value else { return false };
    value.path.segments.last().is_some_and(|last| last.ident == "None" || last.ident == "Reset")
}

fn condition(source: &Source, value: &Expr) -> Option<Condition> {
    match bare(value) {
        Expr::Unary(not) if matches!(not.op, UnOp::Not(_)) => {
            condition(source, &not.expr).map(Condition::opposite)
        }
        Expr::Macro(call) if call.mac.path.is_ident("cfg") => {
            Some(Condition::new(source, &call.mac.parse_body().ok()?))
        }
        _ => None,
    }
}

/// The calls of `ArgGroup::new("id").required(true)`, each as a setting.
fn group_settings(names: &Names<'_>, source: &Source, group: &Expr) -> Option<Vec<Setting>> {
    let (mut settings, name, args) = match group {
        Expr::MethodCall(call) => {
            (group_settings(names, source, &call.receiver)?, call.method.clone(), &call.args)
        }
        Expr::Call(call) if names.clap_value(source, &call.func)? == "clap::ArgGroup::new" => {
            (Vec::new(), Ident::new("id", call.paren_token.span.open()), &call.args)
        }
        _ => return None,
    };
    let written = Written { end: name.span(), name, args: args.iter().cloned().collect() };
    settings.push(Setting::new(names, source, written, Subject::Group));
    Some(settings)
}

/// The settings that hold in one build, in order.
#[derive(Clone, Default)]
pub struct Settings<'a>(pub Vec<&'a Setting>);

impl<'a> Settings<'a> {
    pub fn of(all: impl IntoIterator<Item = &'a Setting>, config: &Config) -> Self {
        Self(all.into_iter().filter(|it| config.meets(&it.conditions)).collect())
    }

    /// The one that has the last word, even if that is `false` or `None`.
    pub fn last(&self, key: Key) -> Option<&'a Setting> {
        self.0.iter().copied().rfind(|it| it.key == key)
    }

    pub fn get(&self, key: Key) -> Option<&'a Setting> {
        self.last(key).filter(|it| it.is_on)
    }

    pub fn has(&self, key: Key) -> bool {
        self.get(key).is_some()
    }

    pub fn any(&self, keys: &[Key]) -> Option<&'a Setting> {
        keys.iter().find_map(|key| self.get(*key))
    }

    pub fn all(&self, key: Key) -> impl Iterator<Item = &'a Setting> {
        self.0.iter().copied().filter(move |it| it.key == key && it.is_on)
    }

    pub fn texts(&self, key: Key) -> impl Iterator<Item = &'a str> {
        self.all(key).flat_map(|it| &it.texts).map(String::as_str)
    }

    pub fn value(&self, key: Key) -> Option<&'a Expr> {
        self.get(key)?.value()
    }
}
