//! Relations that name no field, or that no line could keep.

use quote::ToTokens;
use syn::Ident;

use crate::attr::{Attr, Attrs, Expr, Key, nearest};
use crate::errors::Errors;
use crate::format::Tag;
use crate::model::{Field, Members, Role};

pub fn check(members: &Members<'_>, command: &Attrs, errors: &mut Errors) {
    let relations = Relations { command, members };
    for field in members.0.iter().filter(|field| field.is_sound) {
        let keys = [Key::Requires, Key::Conflicts, Key::Overrides];
        for attr in keys.into_iter().filter_map(|key| field.attrs.get(key)) {
            match attr.key {
                Key::Conflicts if relations.is_required(field) => errors.at(attr, "this field is required, so what it conflicts with could never be given; make it an `Option`, or give it a `default`"),
                Key::Overrides if relations.is_required(field) => errors.at(attr, "this field is required, so it would be missed once it was overridden; make it an `Option`, or give it a `default`"),
                key => each_sibling(members, attr, 1, &|it| relations.flaw_between(field, key, it), errors),
            }
        }
    }
    for attr in command.iter().filter(|attr| attr.key.is_group()) {
        each_sibling(members, attr, 2, &|member| relations.flaw_in_group(attr, member), errors);
    }
}

/// Checks that an attribute names at least `least` fields, each once, and that `flaw` finds none in them.
fn each_sibling(
    members: &Members<'_>,
    attr: &Attr,
    least: usize,
    flaw: &dyn Fn(&Field<'_>) -> Option<String>,
    errors: &mut Errors,
) {
    let targets = attr.targets();
    if targets.len() < least {
        let fields = if least == 1 { "one field" } else { "two fields" };
        errors.at(
            attr,
            &format!("`{}` relates nothing; name at least {fields}, or remove it", attr.title),
        );
    }
    let title = |target: &Expr| match members.target(target) {
        Some(field) => field.ident.to_string(),
        None => target.to_token_stream().to_string(),
    };
    for (at, target) in targets.iter().enumerate() {
        let complaint = match (members.target(target), target.ident(), target.text()) {
            (None, Some(ident), _) => Some(no_such_field(members, ident)),
            _ if targets[..at].iter().any(|earlier| title(earlier) == title(target)) => {
                Some(format!("`{}` is named twice; remove one", title(target)))
            }
            (Some(sibling), _, Some(name)) if is_negation(sibling, name) => Some(format!(
                "`{name}` turns `{}` off, and what is off is not given; relate a switch of its own",
                sibling.ident
            )),
            (Some(sibling), ..) => flaw_of(sibling, flaw),
            (None, _, name) => no_such_option(members, name.unwrap_or("")),
        };
        if let Some(complaint) = complaint {
            errors.at(target, &complaint);
        }
    }
}

fn is_negation(field: &Field<'_>, name: &str) -> bool {
    field.names.iter().any(|it| it.tag == Tag::Negation && it.text == name)
}

/// What is wrong with naming `sibling`, in any relation and then in this one.
pub fn flaw_of(sibling: &Field<'_>, flaw: &dyn Fn(&Field<'_>) -> Option<String>) -> Option<String> {
    match sibling.role {
        _ if !sibling.is_sound => None,
        Role::Skip | Role::Print => {
            Some(format!("`{}` is never given a value; remove it from here", sibling.ident))
        }
        _ => flaw(sibling),
    }
}

/// A well-formed name may be that of another struct's option, which `verify()` can tell.
fn no_such_option(members: &Members<'_>, name: &str) -> Option<String> {
    let is_name = name.len() > 1
        && name.starts_with(|lead: char| lead.is_ascii_punctuation() && lead != '_')
        && !name.contains(char::is_whitespace);
    let is_field = members.0.iter().any(|field| field.ident == name);
    match (is_name, is_field) {
        (true, _) => None,
        (_, true) => Some(format!("a field is named without quotes; write `{name}`")),
        _ => Some(format!(
            "in quotes, an option is named as it is typed; write \"--{}\"",
            name.trim().replace(['_', ' '], "-")
        )),
    }
}

pub fn no_such_field(members: &Members<'_>, ident: &Ident) -> String {
    let known: Vec<String> = members.0.iter().map(|field| field.ident.to_string()).collect();
    match nearest(&ident.to_string(), &mut known.iter().map(String::as_str)) {
        Some(known) => format!("there is no field `{ident}` here; did you mean `{known}`?"),
        None => format!("there is no field `{ident}` here; name a field of the same struct"),
    }
}

/// What the attributes of one struct say of its fields together.
struct Relations<'a> {
    command: &'a Attrs,
    members: &'a Members<'a>,
}

impl Relations<'_> {
    /// What could not be read may have been `defaults`, which makes no field required.
    fn is_required(&self, field: &Field<'_>) -> bool {
        field.is_required() && !self.command.is_partial
    }

    /// The relation that keeps two fields from being given together.
    fn exclusion(&self, one: &Field<'_>, other: &Field<'_>) -> Option<&'static str> {
        let names = |attr: &Attr, field: &Field<'_>| {
            self.named_by(attr).iter().any(|it| it.ident == field.ident)
        };
        let between = |one: &Field<'_>, other: &Field<'_>| {
            let mut own =
                one.attrs.iter().filter(|it| matches!(it.key, Key::Conflicts | Key::Overrides));
            own.find(|attr| names(attr, other)).map(|attr| attr.title)
        };
        let mut groups =
            self.command.iter().filter(|it| matches!(it.key, Key::OneOf | Key::AtMostOne));
        let group = groups.find(|group| names(group, one) && names(group, other));
        between(one, other).or(between(other, one)).or(group.map(|group| group.title))
    }

    fn named_by(&self, attr: &Attr) -> Vec<&Field<'_>> {
        attr.targets().iter().filter_map(|target| self.members.target(target)).collect()
    }

    fn flaw_between(&self, field: &Field<'_>, key: Key, sibling: &Field<'_>) -> Option<String> {
        let (own, other) = (field.ident, sibling.ident);
        match key {
            Key::Overrides if own == other => {
                Some("for an option to override itself, write `repeat = last`".to_owned())
            }
            _ if own == other => Some("a field cannot name itself; name another".to_owned()),
            Key::Conflicts => self.is_required(sibling).then(|| format!(
                "`{other}` is required, so `{own}` could never be given; make `{other}` an `Option`, or give it a `default`"
            )),
            Key::Overrides if !matches!(sibling.role, Role::Option | Role::Flatten) => {
                Some(format!("only options override each other, and `{other}` is none; write `conflicts`"))
            }
            Key::Overrides => self.is_required(sibling).then(|| format!(
                "`{other}` is required, so it would be missed once `{own}` overrode it; make `{other}` an `Option`, or give it a `default`"
            )),
            _ => self.exclusion(field, sibling).map(|rule| format!(
                "`{own}` requires `{other}`, but `{rule}` keeps them apart; remove one of the two rules"
            )),
        }
    }

    fn flaw_in_group(&self, group: &Attr, member: &Field<'_>) -> Option<String> {
        let own = member.ident;
        if self.is_required(member) {
            return Some(format!(
                "`{own}` is required, so the group could never do without it; make it an `Option`, or give it a `default`"
            ));
        }
        let partners = if group.key == Key::AllOrNone { self.named_by(group) } else { Vec::new() };
        partners.iter().take_while(|other| other.ident != own).find_map(|other| {
            let (rule, other) = (self.exclusion(member, other)?, other.ident);
            Some(format!(
                "`{own}` goes with `{other}`, but `{rule}` keeps them apart; remove one of the two rules"
            ))
        })
    }
}
