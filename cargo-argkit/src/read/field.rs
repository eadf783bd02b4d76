//! What clap makes of one field.

use syn::ext::IdentExt;
use syn::{Expr, GenericArgument, Lit, PathArguments, RangeLimits, Type};

use super::case::Case;
use super::part::Part;
use super::setting::{Setting, Settings};
use super::vocabulary::Key;
use crate::find::Source;
use crate::names::{Names, bare, last_name};

#[derive(Clone)]
pub struct Field<'a> {
    pub part: &'a Part<'a>,
    pub syntax: &'a syn::Field,
    pub settings: Settings<'a>,
    /// What relations call it.
    pub id: String,
    pub long: Option<String>,
    pub short: Option<String>,
    /// The variable of a bare `env`.
    pub variable: Option<String>,
    pub role: Role,
    pub wrap: Wrap,
    pub element: &'a Type,
    /// `None` if the tool does not know it.
    pub action: Option<Action>,
    /// The least and the most words of one occurrence, or `None` if that is not plain to see.
    pub count: Option<(usize, usize)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Option,
    Positional,
    Flatten,
    Subcommand,
    Skip,
}

/// The shapes that clap sees, and only where they are spelled with no path.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wrap {
    Plain,
    Unit,
    Option,
    OptionOption,
    Vec,
    OptionVec,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Set,
    Append,
    SetTrue,
    SetFalse,
    Count,
    /// Help or the version, with argkit's word for it.
    Show(&'static str),
}

impl<'a> Field<'a> {
    pub(super) fn new(
        names: &Names<'_>,
        (part, syntax): &'a (Part<'a>, &'a syn::Field),
        settings: Settings<'a>,
        cases: (Case, Case),
    ) -> Self {
        let (wrap, element) = shape(&syntax.ty);
        let mut field = Self {
            part,
            syntax,
            settings,
            id: part.ident.unraw().to_string(),
            long: None,
            short: None,
            variable: None,
            role: Role::Positional,
            wrap,
            element,
            action: None,
            count: None,
        };
        field.find_names(cases);
        field.role = match () {
            () if field.settings.has(Key::Skip) => Role::Skip,
            () if field.settings.has(Key::Flatten) => Role::Flatten,
            () if field.settings.has(Key::Subcommand) => Role::Subcommand,
            () if field.long.is_some() || field.short.is_some() => Role::Option,
            () => Role::Positional,
        };
        field.action = field.find_action(names);
        field.count = field.find_count(names);
        field
    }

    /// A bare `long`, `short` or `env` goes by the id and the case that stand before it.
    fn find_names(&mut self, (mut case, mut env_case): (Case, Case)) {
        let mut assigned = None;
        for setting in &self.settings.0 {
            let (text, ident) = (setting.text().map(str::to_owned), self.part.ident);
            let implied = |case: Case| assigned.clone().unwrap_or_else(|| case.apply(ident));
            let renamed = || text.as_deref().and_then(Case::named);
            match setting.key {
                Key::Name => assigned = text,
                Key::RenameAll => case = renamed().unwrap_or(case),
                Key::RenameAllEnv => env_case = renamed().unwrap_or(env_case),
                Key::Long => {
                    self.long = setting.is_on.then(|| text.unwrap_or_else(|| implied(case)))
                }
                Key::Short => {
                    let letter = || implied(case).chars().take(1).collect();
                    self.short = setting.is_on.then(|| text.unwrap_or_else(letter));
                }
                Key::Env => self.variable = setting.args.is_empty().then(|| implied(env_case)),
                _ => {}
            }
        }
        self.id = assigned.unwrap_or_else(|| self.id.clone());
    }

    fn find_action(&self, names: &Names<'_>) -> Option<Action> {
        let Some(action) = self.settings.value(Key::Action) else {
            let is_bool = matches!(self.element, Type::Path(ty) if ty.path.is_ident("bool"));
            return Some(match self.wrap {
                Wrap::Vec | Wrap::OptionVec => Action::Append,
                Wrap::Plain if is_bool => Action::SetTrue,
                _ => Action::Set,
            });
        };
        Some(
            match names.clap_value(self.part.source, action)?.strip_prefix("clap::ArgAction::")? {
                "Set" => Action::Set,
                "Append" => Action::Append,
                "SetTrue" => Action::SetTrue,
                "SetFalse" => Action::SetFalse,
                "Count" => Action::Count,
                "Help" => Action::Show("help"),
                "HelpShort" => Action::Show("short_help"),
                "HelpLong" => Action::Show("long_help"),
                "Version" => Action::Show("version"),
                _ => return None,
            },
        )
    }

    fn find_count(&self, names: &Names<'_>) -> Option<(usize, usize)> {
        let hints = self.settings.get(Key::ValueName).map_or(0, |it| it.texts.len());
        match self.settings.value(Key::Count) {
            Some(count) => bounds(names, self.part.source, count),
            None if self.wrap == Wrap::OptionOption => Some((0, 1)),
            None if self.role == Role::Positional && self.is_list() => Some((1, usize::MAX)),
            None if !matches!(self.action, Some(Action::Set | Action::Append)) => Some((0, 0)),
            None => Some((hints.max(1), hints.max(1))),
        }
    }

    pub fn is_argument(&self) -> bool {
        matches!(self.role, Role::Option | Role::Positional)
            && !matches!(self.action, Some(Action::Show(_)))
    }

    pub fn is_list(&self) -> bool {
        matches!(self.wrap, Wrap::Vec | Wrap::OptionVec)
    }

    pub fn takes_value(&self) -> bool {
        self.is_argument() && self.count != Some((0, 0))
    }

    pub fn is_optional(&self) -> bool {
        matches!(self.wrap, Wrap::Option | Wrap::OptionOption | Wrap::OptionVec)
    }

    pub fn default(&self) -> Option<&'a Setting> {
        let keys = [Key::Default, Key::TypedDefault, Key::Defaults, Key::TypedDefaults];
        self.settings.0.iter().copied().rfind(|it| keys.contains(&it.key)).filter(|it| it.is_on)
    }

    pub fn has_default(&self) -> bool {
        self.default().is_some()
    }

    pub fn delimiter(&self) -> Option<char> {
        let declared =
            self.settings.texts(Key::Delimiter).last().and_then(|mark| mark.chars().next());
        declared.or(self.settings.has(Key::UseDelimiter).then_some(','))
    }

    /// Whether no value of its type could stand for its absence.
    pub fn is_always_required(&self) -> bool {
        let is_set = self.takes_value() && self.action == Some(Action::Set) && !self.has_default();
        self.wrap == Wrap::Plain && (is_set || self.role == Role::Subcommand)
    }

    /// The last name in the type of its values.
    pub fn element_name(&self) -> String {
        if let Type::Path(ty) = self.element { last_name(&ty.path) } else { String::new() }
    }

    /// What it is typed by, if it is an option.
    pub fn option_name(&self) -> Option<String> {
        let long = self.long.as_ref().map(|long| format!("--{long}"));
        long.or_else(|| Some(format!("-{}", self.short.as_ref()?)))
    }
}

/// What `Name<T>` holds, if that is its whole path.
pub(super) fn within<'a>(ty: &'a Type, name: &str) -> Option<&'a Type> {
    let Type::Path(ty) = ty else { return None };
    let only =
        ty.path.segments.first().filter(|it| ty.path.segments.len() == 1 && it.ident == name)?;
    let PathArguments::AngleBracketed(arguments) = &only.arguments else { return None };
    if let Some(GenericArgument::Type(inner)) = arguments.args.first() { Some(inner) } else { None }
}

fn shape(ty: &Type) -> (Wrap, &Type) {
    if matches!(ty, Type::Tuple(parts) if parts.elems.is_empty()) {
        return (Wrap::Unit, ty);
    }
    let Some(inner) = within(ty, "Option") else {
        return within(ty, "Vec").map_or((Wrap::Plain, ty), |element| (Wrap::Vec, element));
    };
    let optional = within(inner, "Option").map(|element| (Wrap::OptionOption, element));
    let list = within(inner, "Vec").map(|element| (Wrap::OptionVec, element));
    optional.or(list).unwrap_or((Wrap::Option, inner))
}

fn bounds(names: &Names<'_>, source: &Source, count: &Expr) -> Option<(usize, usize)> {
    let number = |value: &Expr| match names.value(source, value)? {
        Lit::Int(number) => number.base10_parse::<usize>().ok(),
        _ => None,
    };
    let Expr::Range(range) = bare(count) else { return number(count).map(|count| (count, count)) };
    let most = match (&range.end, range.limits) {
        (None, _) => usize::MAX,
        (Some(end), RangeLimits::Closed(_)) => number(end)?,
        (Some(end), RangeLimits::HalfOpen(_)) => number(end)?.saturating_sub(1),
    };
    Some((range.start.as_deref().map_or(Some(0), number)?, most))
}
