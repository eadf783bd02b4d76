//! From tokens to attributes, each checked against its form.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::{Attribute, Meta};

use super::attrs::{Attr, Attrs};
use super::expr::{Constant, Expr};
use super::key::{Family, Form, Key, Spec};
use super::syntax::{after_lost_comma, is, is_whole, split};
use super::{advice, doc};
use crate::errors::Errors;

impl Attrs {
    /// Reads the attributes of one family. `place` is what they stand on, such as "a field".
    pub fn new(attributes: &[Attribute], family: Family, place: &str, errors: &mut Errors) -> Self {
        let (mut attrs, mut docs) = (Self::default(), Vec::new());
        for attribute in attributes {
            let Some(name) = attribute.path().get_ident().map(ToString::to_string) else {
                continue;
            };
            let (own, other) = (family.name(), family.other().name());
            match &attribute.meta {
                Meta::NameValue(line) if name == "doc" => docs.push(&line.value),
                Meta::List(list) if name == own => {
                    for item in split(&Vec::from_iter(list.tokens.clone())) {
                        if let Err(message) = attrs.add(item, family) {
                            attrs.is_partial = true;
                            errors.at(&TokenStream::from_iter(item.to_vec()), &message);
                        }
                    }
                }
                Meta::NameValue(_) if name == own => {
                    errors.at(attribute, &format!("write this as a list: `#[{own}(..)]`"));
                }
                _ if name == other => {
                    let message = format!("{place} takes `#[{own}(..)]`, not `#[{other}(..)]`");
                    errors.at(attribute.path(), &message);
                }
                _ => {}
            }
        }
        attrs.doc = if attrs.has(Key::Verbatim) { doc::verbatim(&docs) } else { doc::read(&docs) };
        attrs
    }

    fn add(&mut self, item: &[TokenTree], family: Family) -> Result<(), String> {
        if let Some(next) = after_lost_comma(item) {
            return Err(format!("a comma is missing before `{next}`"));
        }
        let tokens = item.to_vec();
        let first = Expr::new(&item[..1]);
        let Some(name) = first.as_ref().and_then(Expr::ident).map(ToString::to_string) else {
            return self.add_name_or_fragment(tokens, first, family);
        };
        // clap's `hide` has no list, and is for the whole field.
        let is_ours = |spec: &&Spec| spec.key != Key::Hide || is_call(&item[1..]);
        let spec = family.find(&name).filter(is_ours);
        let spec = spec.ok_or_else(|| advice::for_unknown(&name, family))?;
        if self.has(spec.key) && !spec.key.may_repeat() {
            let mend = match spec.form {
                Form::Siblings => format!("join the two: `{name}{}`", spec.example),
                _ => "remove one".to_owned(),
            };
            return Err(format!("`{name}` is given twice; {mend}"));
        }
        let value = value(spec, &item[1..]).ok_or_else(|| mend_form(spec, &item[1..]))?;
        self.push(Attr { key: spec.key, title: spec.name, value, tokens });
        Ok(())
    }

    fn add_name_or_fragment(
        &mut self,
        tokens: Vec<TokenTree>,
        first: Option<Expr>,
        family: Family,
    ) -> Result<(), String> {
        match (&tokens[..], first.as_ref().and_then(Expr::text)) {
            ([_], Some(_)) => {
                self.push(Attr { key: Key::Names, title: "a name", value: first, tokens });
                Ok(())
            }
            (_, Some(_)) => Err("a name takes no value; write a comma after it".to_owned()),
            ([TokenTree::Group(fragment)], None) if fragment.delimiter() == Delimiter::None => {
                let trees = Vec::from_iter(fragment.stream());
                split(&trees).into_iter().try_for_each(|item| self.add(item, family))
            }
            _ if family == Family::Command => {
                Err("expected an attribute such as `version`, or `name = \"tool\"`".to_owned())
            }
            _ => {
                Err("expected an attribute such as `short`, or a name in quotes such as \"--name\""
                    .to_owned())
            }
        }
    }
}

/// The value in the tokens after a key. `None` if they do not have the key's form.
fn value(spec: &Spec, tokens: &[TokenTree]) -> Option<Option<Expr>> {
    let value = match (spec.form, tokens) {
        (_, []) => return spec.may_be_bare.then_some(None),
        (form, [TokenTree::Group(_)]) if form.is_call() => Expr::new(tokens)?,
        (form, _) if form.is_call() => return None,
        (_, [equals, value @ ..]) if is(equals, '=') && is_whole(value) => Expr::new(value)?,
        _ => return None,
    };
    let fits = match spec.form {
        Form::Nothing => false,
        Form::Expr => true,
        Form::Function => value.word().is_none(),
        Form::Prose => value.constant().is_none(),
        Form::Text => value.text().is_some(),
        Form::Letter => matches!(value.constant(), Some(Constant::Letter(_))),
        Form::Number => value.number::<u32>().is_some(),
        Form::Word(words) => {
            value.ident().is_some_and(|ident| words.iter().any(|word| ident == word))
        }
        Form::Words(words) => value.idents().is_some_and(|idents| {
            !idents.is_empty() && idents.iter().all(|ident| words.iter().any(|word| ident == word))
        }),
        Form::Path => syn::parse2::<syn::Path>(quote::ToTokens::to_token_stream(&value)).is_ok(),
        Form::Siblings => value.each().iter().all(|it| it.ident().is_some() || it.text().is_some()),
        Form::Group => value.idents().is_some(),
        Form::Condition => {
            value.condition().is_some_and(|it| it.word.is_some() && it.value.is_none())
        }
        Form::Conditional => value.condition().is_some_and(|it| it.value.is_some()),
    };
    fits.then_some(Some(value))
}

fn is_call(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis)
}

fn mend_form(spec: &Spec, tokens: &[TokenTree]) -> String {
    let Spec { name, example, .. } = spec;
    let takes = match spec.form {
        Form::Nothing => return format!("`{name}` takes no value; write it alone, or remove it"),
        Form::Words(words) => format!("a list of any of `{}`", words.join("`, `")),
        form if is_call(tokens) && !form.is_call() => "its value after `=`".to_owned(),
        Form::Expr => "an expression".to_owned(),
        Form::Function => "a function or a closure, without quotes".to_owned(),
        Form::Prose => "text".to_owned(),
        Form::Text => "a string literal".to_owned(),
        Form::Letter => "one character".to_owned(),
        Form::Number => "a whole number".to_owned(),
        Form::Word(words) => format!("`{}`", words.join("` or `")),
        Form::Path => "a path, without quotes".to_owned(),
        Form::Siblings => "the names of fields, or of options in quotes".to_owned(),
        Form::Group => "the names of fields, without quotes".to_owned(),
        Form::Condition => "a field and a word".to_owned(),
        Form::Conditional => "a field, with a word or without, and then the default".to_owned(),
    };
    format!("`{name}` takes {takes}; write it as `{name}{example}`")
}
