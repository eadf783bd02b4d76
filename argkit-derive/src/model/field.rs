//! One field of a struct, or one variant of a `OneOf`.

use proc_macro2::Span;
use syn::{Ident, Type};

use super::arity::Arity;
use super::case::Case;
use super::name::Name;
use super::preset::Preset;
use super::shape::{Kind, Shape, Trace};
use crate::attr::{Attrs, Key};
use crate::format::Tag;

pub struct Field<'a> {
    pub ident: &'a Ident,
    pub attrs: Attrs,
    pub role: Role,
    pub names: Vec<Name>,
    /// Its type, less the `Option` and `Sourced` that say whether and whence it was given.
    pub shape: Shape<'a>,
    pub is_optional: bool,
    pub trace: Trace,
    pub intake: Intake,
    pub store: Store,
    pub arity: Option<Arity>,
    pub absent: Absent,
    /// No fault has been found in it, so what it means can be trusted.
    pub is_sound: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Option,
    Positional,
    Rest,
    Unknown,
    Flatten,
    Subcommand,
    Print,
    Skip,
}

impl Role {
    /// The attribute that gives each role. The first that a field has decides.
    const KEYS: &[(Key, Self)] = &[
        (Key::Skip, Self::Skip),
        (Key::Flatten, Self::Flatten),
        (Key::Subcommand, Self::Subcommand),
        (Key::Print, Self::Print),
        (Key::Shows, Self::Print),
        (Key::Unknown, Self::Unknown),
        (Key::Last, Self::Rest),
        (Key::Rest, Self::Rest),
        (Key::Trailing, Self::Rest),
        (Key::Positional, Self::Positional),
    ];

    pub fn is_positional(self) -> bool {
        matches!(self, Self::Positional | Self::Rest)
    }

    /// Whether the field holds another declaration.
    pub fn is_nested(self) -> bool {
        matches!(self, Self::Flatten | Self::Subcommand)
    }
}

/// What an occurrence gives.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Intake {
    Value,
    Switch,
    Counter,
    /// `flagged` with `implicit`.
    Constant,
}

/// How occurrences make the value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Store {
    One,
    /// Each is one element.
    Many,
    /// Each is any number of elements.
    Merged,
}

/// The value when nothing gives one.
pub enum Absent {
    Required,
    /// `None`, or no variant of a `OneOf`.
    Nothing,
    /// `false`, 0 or an empty collection.
    Empty,
    /// A bare `default`.
    Default,
    Preset(Preset),
    /// What the struct's own `Default` has there, as the attribute at this span asks.
    Inherited(Span),
}

/// What a field is part of.
#[derive(Clone, Copy)]
pub(super) enum Owner {
    Struct,
    StructWithDefaults(Span),
    OneOf,
}

impl Owner {
    pub fn of_struct(attrs: &Attrs) -> Self {
        attrs.get(Key::Defaults).map_or(Self::Struct, |attr| Self::StructWithDefaults(attr.span()))
    }
}

impl<'a> Field<'a> {
    /// `ty` is `None` for a variant that holds nothing.
    pub(super) fn new(
        ident: &'a Ident,
        ty: Option<&'a Type>,
        attrs: Attrs,
        owner: Owner,
        case: Case,
        is_sound: bool,
    ) -> Self {
        let role = Role::KEYS
            .iter()
            .find(|(key, _)| attrs.has(*key))
            .map_or(Role::Option, |found| found.1);
        let is_variant = matches!(owner, Owner::OneOf);
        let shape = ty.map_or_else(|| Shape::boolean(ident.span()), Shape::new);
        let (shape, is_optional, trace) = shape.peel(!is_variant);
        let mut field = Self {
            ident,
            attrs,
            role,
            names: Vec::new(),
            shape,
            is_optional,
            trace,
            intake: Intake::Value,
            store: Store::One,
            arity: None,
            absent: Absent::Nothing,
            is_sound,
        };
        let is_whole = field.has(Key::Whole);
        let levels = usize::from(!is_whole || field.has(Key::Stackable));
        field.shape.mark_element(levels, is_whole || field.attrs.has(Key::Parse));
        // With nothing to count or to store, only a `bool` could be `flagged`.
        let stores = field.attrs.any(&[Key::Stackable, Key::Implicit]).is_some();
        if field.role == Role::Option && field.has(Key::Flagged) && !stores {
            field.shape.presume_bool();
        }
        // A variant that holds a `bool` is there to carry its value.
        field.intake = field.find_intake(!is_variant || ty.is_none());
        field.arity = field.find_arity();
        field.store = field.find_store();
        if !is_variant {
            field.absent = field.find_absent(owner);
        }
        field.names = field.find_names(case);
        field
    }

    pub fn has(&self, key: Key) -> bool {
        self.attrs.has(key)
    }

    fn find_intake(&self, bool_is_switch: bool) -> Intake {
        let is_bool = self.shape.is_bool() && !self.has(Key::Arity);
        let is_flagged = self.has(Key::Flagged)
            || is_bool && (self.has(Key::Negatable) || bool_is_switch && !self.is_optional);
        let holds_bools = self.shape.element().is_some_and(|element| element.core().is_bool());
        match () {
            () if self.role != Role::Option || !is_flagged => Intake::Value,
            () if self.has(Key::Implicit) || self.shape.is_unit() => Intake::Constant,
            () if self.shape.is_bool() || holds_bools => Intake::Switch,
            () => Intake::Counter,
        }
    }

    fn find_arity(&self) -> Option<Arity> {
        let is_fixed = matches!(self.shape.kind, Kind::Array(..) | Kind::Tuple(_));
        match self.attrs.value(Key::Arity).map(Arity::declared) {
            // One word for one value is what any option takes.
            Some(Arity { bounds: Some((1, 1)), .. })
                if self.shape.is_leaf() && !self.has(Key::Implicit) =>
            {
                None
            }
            None if self.role == Role::Positional && is_fixed && !self.has(Key::Delimiter) => {
                Some(Arity::of(&self.shape))
            }
            declared => declared,
        }
    }

    fn find_store(&self) -> Store {
        let gathers = self.has(Key::Stackable) || !matches!(self.role, Role::Option | Role::Skip);
        let Some(element) = self.shape.element().filter(|_| gathers) else { return Store::One };
        let has_words = self.role == Role::Option
            && self.arity.as_ref().is_some_and(|arity| !arity.is_one_at_most());
        let is_cut = self.has(Key::Delimiter) && !element.has_items();
        if is_cut || has_words && !element.is_items() { Store::Merged } else { Store::Many }
    }

    fn find_absent(&self, owner: Owner) -> Absent {
        let needs_a_word =
            self.role.is_positional() && self.arity.as_ref().is_some_and(Arity::needs_a_word);
        let is_bool = self.shape.is_bool() && !self.role.is_positional();
        let may_be_empty = self.shape.element().is_some() && !needs_a_word;
        match (self.attrs.get(Key::Default).map(|default| &default.value), owner) {
            (Some(Some(expr)), _) => Absent::Preset(Preset::new(expr, &self.shape, &self.attrs)),
            (Some(None), _) => Absent::Default,
            _ if self.has(Key::Required) => Absent::Required,
            (_, Owner::StructWithDefaults(span)) => Absent::Inherited(span),
            _ if self.role == Role::Skip || self.role == Role::Print => Absent::Default,
            _ if self.is_optional => Absent::Nothing,
            _ if self.shape.is_unit() => Absent::Default,
            _ if is_bool || may_be_empty || self.intake == Intake::Counter => Absent::Empty,
            _ => Absent::Required,
        }
    }

    fn find_names(&self, case: Case) -> Vec<Name> {
        if !matches!(self.role, Role::Option | Role::Print) {
            return Vec::new();
        }
        let mut names = Name::all(self.ident, &self.attrs, Key::Names, "--", case);
        if self.has(Key::Shows) {
            // An error points to help by its second name, which is to be a long one.
            let long = names.iter().position(|name| name.tag == Tag::Name && !name.is_short());
            if let Some(long) = long.map(|place| names.remove(place)) {
                let first = names.iter().position(|name| name.tag == Tag::Name);
                names.insert(first.map_or(0, |at| at + 1), long);
            }
        }
        if self.is_negatable() {
            names.extend(names.iter().filter_map(Name::negation).collect::<Vec<_>>());
        }
        names
    }

    pub fn is_negatable(&self) -> bool {
        let is_on = |default: &crate::attr::Expr| {
            let word = default.word().unwrap_or_default().to_ascii_lowercase();
            matches!(word.as_str(), "true" | "t" | "yes" | "y" | "on" | "1")
        };
        self.intake == Intake::Switch
            && (self.has(Key::Negatable)
                || self.is_optional
                || self.attrs.value(Key::Default).is_some_and(is_on))
    }

    pub fn is_required(&self) -> bool {
        matches!(self.absent, Absent::Required) && self.role != Role::Flatten
    }

    /// Whether the engine sees it. A skipped field is seen only to have its text default converted.
    pub fn has_slot(&self) -> bool {
        self.role != Role::Skip || matches!(self.absent, Absent::Preset(Preset::Texts(_)))
    }

    /// The shape of what one occurrence gives.
    pub fn occurrence(&self) -> &Shape<'a> {
        self.shape.element().filter(|_| self.store == Store::Many).unwrap_or(&self.shape)
    }

    /// Whether one occurrence is several words. Those of a positional list are each one.
    pub fn has_words(&self) -> bool {
        self.arity.is_some() && (self.role == Role::Option || self.store == Store::One)
    }

    /// Whether a word is cut into items. Items that come as words of their own need no cutting.
    pub fn cuts_a_word(&self) -> bool {
        let occurrence = self.occurrence();
        if self.has_words() && occurrence.is_items() && !self.has(Key::Delimiter) {
            return occurrence.core().element().is_some_and(Shape::has_items);
        }
        occurrence.has_items()
    }

    /// Whether it is an option whose value is one word that is cut into items.
    pub fn is_delimited(&self) -> bool {
        self.role == Role::Option
            && self.intake == Intake::Value
            && !self.has_words()
            && self.cuts_a_word()
    }

    pub fn has_optional_value(&self) -> bool {
        self.intake == Intake::Value && (self.has(Key::Implicit) || self.occurrence().is_option())
    }

    /// The value of each `default_if`, in order.
    pub fn conditional_defaults(&self) -> Vec<Preset> {
        let values = self.attrs.all(Key::DefaultIf).filter_map(|attr| attr.condition()?.value);
        values.map(|value| Preset::new(&value, &self.shape, &self.attrs)).collect()
    }

    /// The occurrences that the texts of a default are read as.
    pub fn occurrences_of(&self, texts: &[String]) -> Vec<String> {
        let is_one = self.store == Store::One || self.arity.is_some();
        if is_one { vec![texts.join(&self.separator().to_string())] } else { texts.to_vec() }
    }

    pub fn implicit(&self) -> Option<Preset> {
        let value = self.attrs.value(Key::Implicit)?;
        // As for a `default`, the value of an `Option` may be written with `Some` or without.
        let inner = value.in_some().filter(|_| self.is_optional);
        Some(Preset::new(inner.as_ref().unwrap_or(value), self.occurrence(), &self.attrs))
    }

    pub fn delimiter(&self) -> char {
        self.attrs.get(Key::Delimiter).and_then(|attr| attr.letter()).unwrap_or(',')
    }

    /// What stands between the elements of its value, when they are written as one text.
    pub fn separator(&self) -> char {
        if self.arity.is_some() || self.store == Store::Many { ' ' } else { self.delimiter() }
    }

    /// The items that the engine finds in the texts of a `default`, or else of an `implicit`.
    pub fn items_in(&self, texts: &[String], is_default: bool) -> Vec<String> {
        let (joined, arity) = (texts.join(" "), self.arity.as_ref().filter(|_| is_default));
        let words: Vec<&str> = match arity.map(|arity| arity.bounds.unwrap_or((2, 2))) {
            Some((2.., _)) if !joined.trim_ascii().contains(' ') => joined.split(',').collect(),
            Some((_, 2..)) => joined.split_ascii_whitespace().collect(),
            _ => texts.iter().map(String::as_str).collect(),
        };
        let is_cut =
            if arity.is_some() { self.cuts_a_word() } else { self.occurrence().has_items() };
        let mut items = Vec::new();
        for word in words {
            if !(word.is_empty() && self.shape.is_items() && texts.len() == 1) {
                for item in word.split(|letter| is_cut && letter == self.delimiter()) {
                    items.push(item.to_owned());
                }
            }
        }
        items
    }
}
