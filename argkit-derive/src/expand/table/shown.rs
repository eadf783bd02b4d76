//! What help says of a field's value. A literal is written into the table, and so links no code.

use proc_macro2::{Literal, TokenStream};

use super::writer::Table;
use crate::attr::{Expr, Key};
use crate::expand::glue::{glue, glue_at};
use crate::expand::value::choices::computed_choices;
use crate::expand::value::keyed::Site;
use crate::expand::value::literal::fitted;
use crate::expand::value::spell;
use crate::expand::value::typed::{field_type, typed};
use crate::format::Tag;
use crate::model::{Absent, Field, Intake, Kind, Members, Preset, Role};

pub fn write(table: &mut Table, field: &Field<'_>) {
    if matches!(field.role, Role::Print | Role::Skip | Role::Unknown) {
        return;
    }
    if let Some(form) = form(field) {
        table.text(Tag::Form, &form);
    }
    if let Some(range) = field.attrs.value(Key::Range) {
        match literal_range(range) {
            Some(text) => table.text(Tag::Range, &text),
            None => {
                let (span, range) = (range.span(), fitted(&field.shape, range));
                table.compute_owned(Tag::Range, glue_at!(span => __argkit::debug(#range)))
            }
        }
    }
    if let Some(choices) = field.attrs.value(Key::Choices) {
        let word = |item: &Expr| literal(field, item, ',');
        match choices.array().and_then(|items| items.iter().map(word).collect::<Option<Vec<_>>>()) {
            Some(words) => table.text(Tag::Choices, &words.join("\n")),
            None => table.compute_owned(Tag::Choices, computed_choices(field, choices)),
        }
    }
    if !field.has(Key::Secret) {
        default(table, field);
        if let (Intake::Value, Some(implicit)) = (field.intake, field.implicit()) {
            preset(table, Tag::ShownImplicit, field, &implicit);
        }
    }
}

/// How a value of several items is typed, unless its `input_hint` shows that.
fn form(field: &Field<'_>) -> Option<String> {
    let (occurrence, delimiter) = (field.occurrence().core(), field.delimiter());
    let hint = field.attrs.get(Key::InputHint).and_then(|hint| hint.text()).unwrap_or("");
    let mut facts = Vec::new();
    if field.shape.core().is_map() && !hint.contains('=') {
        facts.push("KEY=VALUE".to_owned());
    }
    let is_cut = occurrence.is_items() && (!field.has_words() || field.has(Key::Delimiter));
    if is_cut && field.intake == Intake::Value && !hint.contains(delimiter) {
        facts.extend(occurrence.width().map(|width| format!("{width} values")));
        facts.push(if delimiter == ',' {
            "comma-separated".to_owned()
        } else {
            format!("separated by '{delimiter}'")
        });
    }
    let terminator = field.attrs.get(Key::Terminator).and_then(|attr| attr.text());
    facts.extend(terminator.map(|word| format!("ended by '{word}'")));
    (!facts.is_empty()).then(|| facts.join(", "))
}

fn literal_range(range: &Expr) -> Option<String> {
    let range = range.range()?;
    let word = |bound: Option<Expr>| bound.map_or(Some(String::new()), |bound| bound.word());
    Some(format!(
        "{}..{}{}",
        word(range.start)?,
        if range.is_closed { "=" } else { "" },
        word(range.end)?
    ))
}

/// A literal, or an array or tuple of them, as one would type it.
fn literal(field: &Field<'_>, value: &Expr, separator: char) -> Option<String> {
    if value.text().is_none()
        && (field.has(Key::Radix)
            || field.has(Key::Parse)
            || field.has(Key::Spell)
            || field.shape.core().is_map())
    {
        return None;
    }
    let Some(items) = value.items() else { return value.word() };
    let words = items
        .iter()
        .map(|item| literal(field, item, field.delimiter()))
        .collect::<Option<Vec<_>>>()?;
    Some(words.join(&separator.to_string()))
}

fn default(table: &mut Table, field: &Field<'_>) {
    let ident = field.ident;
    let value = match &field.absent {
        Absent::Preset(preset) => return self::preset(table, Tag::ShownDefault, field, preset),
        Absent::Inherited(span) => {
            glue_at!(*span => &<Self as __argkit::Default>::default().#ident)
        }
        Absent::Default
            if !field.is_optional && !field.shape.is_bool() && field.shape.element().is_none() =>
        {
            let ty = field_type(field);
            glue!(&<#ty as __argkit::Default>::default())
        }
        _ => return,
    };
    let text = shown(field, spell::field(field, glue!(__value)));
    table.compute_owned(Tag::ShownDefault, glue!({ let __value = #value; #text }));
}

/// Each has an entry, even where there is nothing to show.
pub(super) fn conditional_default(table: &mut Table, field: &Field<'_>, default: &Preset) {
    match field.has(Key::Secret) {
        true => table.text(Tag::ShownDefaultThen, ""),
        false => preset(table, Tag::ShownDefaultThen, field, default),
    }
}

fn preset(table: &mut Table, tag: Tag, field: &Field<'_>, preset: &Preset) {
    let is_default = tag != Tag::ShownImplicit;
    let shape = if is_default { &field.shape } else { field.occurrence() };
    let separator = if is_default { field.separator() } else { field.delimiter() };
    let text = match preset {
        Preset::Texts(texts) if texts.concat().is_empty() && !shape.is_items() => "\"\"".to_owned(),
        Preset::Texts(texts) => texts.join(&separator.to_string()),
        Preset::Typed(value) => match literal(field, value, separator) {
            Some(text) => text,
            None => {
                let is_optional = is_default && field.is_optional;
                let typed = typed(shape, value, is_optional, Site::Table);
                let wrappers = is_optional.then_some("or_absent");
                let spelled = spell::wrapped(wrappers.as_slice(), field, shape, glue!(__value));
                let text = shown(field, spelled);
                return table.compute_owned(tag, glue!({ let __value = &#typed; #text }));
            }
        },
    };
    let is_off = field.intake != Intake::Value && matches!(text.as_str(), "false" | "0");
    if tag == Tag::ShownDefaultThen || !is_off && !text.is_empty() {
        table.text(tag, &text);
    }
}

/// The text of a `Spelled`.
fn shown(field: &Field<'_>, spelled: TokenStream) -> TokenStream {
    if field.intake != Intake::Value && matches!(field.shape.kind, Kind::Leaf) {
        return glue!(#spelled.shown_unless_off());
    }
    let (outer, inner) = (field.separator(), field.delimiter());
    glue!(#spelled.shown(#outer, #inner))
}

/// For a flattened field with a default, which is then the default of each of its members.
pub fn of_members(table: &mut Table, field: &Field<'_>) {
    let ident = field.ident;
    let value = match &field.absent {
        Absent::Preset(Preset::Typed(value)) => {
            typed(&field.shape, value, field.is_optional, Site::Table)
        }
        Absent::Inherited(span) => glue_at!(*span => <Self as __argkit::Default>::default().#ident),
        Absent::Default if !field.is_optional => {
            let shape = &field.shape;
            glue_at!(shape.span => <#shape as __argkit::Default>::default())
        }
        _ => return,
    };
    let member = member_of(field);
    table.compute(
        Tag::MemberDefault,
        glue!(__argkit::member(__argument, |__path| { let __value = &#value; #member })),
    );
}

/// What a flattened field's `__value` has at `__path`, in a function that gives a `Member`.
fn member_of(field: &Field<'_>) -> TokenStream {
    let unwrap = field.is_optional.then(
        || glue!(let __argkit::Some(__value) = __value else { return __argkit::Member::Absent };),
    );
    let value = if field.shape.name == "Box" { glue!((**__value)) } else { glue!(__value) };
    glue!({ use __argkit::NoMembers as _; #unwrap #value.__argkit_member(__path) })
}

/// The method by which a struct that holds this one shows its own default for each member.
pub fn members(members: &Members<'_>) -> TokenStream {
    let arms = members.placed().enumerate().filter_map(|(place, field)| {
        let (place, ident) = (Literal::usize_unsuffixed(place), field.ident);
        match field.role {
            Role::Flatten => {
                let member = member_of(field);
                Some(glue!([#place, __path @ ..] => { let __value = &self.#ident; return #member }))
            }
            // With no default to show either, a wrong `spell` is the error of `ToArgs` alone.
            _ if field.has(Key::Spell) && !field.has(Key::Default) => None,
            Role::Option | Role::Positional | Role::Rest if !field.has(Key::Secret) => {
                let text = shown(field, spell::field(field, glue!(&self.#ident)));
                Some(glue!([#place] => #text,))
            }
            _ => None,
        }
    });
    glue! {
        #[inline]
        pub fn __argkit_member(&self, __path: &[__argkit::usize]) -> __argkit::Member {
            __argkit::Member::Shown(match __path { #(#arms)* _ => __argkit::String::new() })
        }
    }
}
