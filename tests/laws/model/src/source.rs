//! Writes a declaration as Rust.

use crate::*;

/// One type of a declaration.
#[derive(PartialEq)]
pub struct Item {
    pub name: String,
    /// From its attributes on, with no `derive`.
    pub text: String,
    pub derive: &'static str,
    /// The body of its `Facts::list`.
    pub facts: String,
    /// The model of it and of all that it holds. A twin shares the types whose models are the same.
    pub model: String,
}

/// The types of a program, the outermost last.
pub fn items(program: &Body) -> Vec<Item> {
    let mut items = Vec::new();
    write_type(program, &mut items);
    items
}

fn attribute(name: &str, parts: &[String]) -> String {
    if parts.is_empty() { String::new() } else { format!("#[{name}({})] ", parts.join(", ")) }
}

fn camel_case(name: &str) -> String {
    name.split('_').map(|part| part[..1].to_uppercase() + &part[1..]).collect()
}

fn settings(settings: &Settings) -> Vec<String> {
    let prefix = settings.env_prefix.iter().map(|prefix| format!("env_prefix = {prefix:?}"));
    let prefix = prefix.chain(settings.has_prefixes.then(|| "subcommand_prefixes".into()));
    prefix.chain(settings.dialects.iter().map(|it| it.attribute().to_owned())).collect()
}

fn command_attributes(body: &Body) -> Vec<String> {
    let mut parts = settings(&body.settings);
    let groups = body.rules.iter().filter(|rule| rule.relation.is_group());
    parts
        .extend(groups.map(|it| format!("{}({})", it.relation.attribute(), it.members.join(", "))));
    parts.extend(body.has_defaults.then(|| "defaults".into()));
    parts.extend(program_attributes(body));
    parts
}

fn program_attributes(body: &Body) -> Vec<String> {
    let all = [
        (body.has_completions, "completions"),
        (body.is_hosted, "subcommand_of = \"cargo\""),
        (body.has_help_if_empty, "help_if_empty"),
    ];
    all.into_iter().filter(|it| it.0).map(|it| it.1.to_owned()).collect()
}

/// Gives the name of the type.
fn write_type(body: &Body, items: &mut Vec<Item>) -> String {
    let (name, head) = (&body.name, attribute("command", &command_attributes(body)));
    let (derive, text, facts) = match (body.form, &body.members[..]) {
        (Form::Enum, [Member::Menu(menu)]) => {
            return write_enum(&menu.choices, program_attributes(body), items);
        }
        (Form::OneOf, _) => {
            let (variants, arms): (String, String) =
                body.fields().into_iter().map(alternative).unzip();
            (
                "OneOf",
                format!("{head}pub enum {name} {{\n{variants}}}"),
                format!("match self {{ {arms} }}"),
            )
        }
        _ => {
            let mut text =
                format!("{head}pub struct {name} {{\n{}}}", fields(body, "    pub ", items));
            if body.has_defaults {
                let value = default_value(body, Field::default);
                text +=
                    &format!("\nimpl Default for {name} {{ fn default() -> Self {{ {value} }} }}");
            }
            ("Args", text, format!("let Self {} = self; {}", pattern(body), facts(body)))
        }
    };
    items.push(Item { name: name.clone(), text, derive, facts, model: format!("{body:?}") });
    name.clone()
}

fn alternative(field: &Field) -> (String, String) {
    let (head, name, variant) =
        (attribute("arg", &field.attributes()), &field.name, camel_case(&field.name));
    let (held, bound, value) = match field.shape {
        Shape::Switch => (String::new(), "", "&true"),
        _ => (format!("({})", field.rust_type()), "(it)", "it"),
    };
    let arm = format!("Self::{variant}{bound} => note(out, {name:?}, {value}),");
    (format!("    {head}{variant}{held},\n"), arm)
}

fn default_value(body: &Body, value_of: fn(&Field) -> Option<&Value>) -> String {
    let members = body.members.iter().map(|member| {
        let value = match member {
            Member::Field(field) => value_of(field).map(|value| value.literal.clone()),
            Member::Flatten(it) => {
                Some(default_value(&it.body, |field| field.outer_default.as_ref()))
            }
            Member::Menu(_) => None,
        };
        format!("{}: {}, ", member.name(), value.unwrap_or("Default::default()".into()))
    });
    format!("{} {{ {}}}", body.name, members.collect::<String>())
}

fn fields(body: &Body, lead: &str, items: &mut Vec<Item>) -> String {
    let (indent, visibility) = lead.split_at(lead.len() - lead.trim_start().len());
    let lines = body.members.iter().map(|member| {
        let (mut parts, rust_type) = match member {
            Member::Field(field) => (field.attributes(), field.rust_type()),
            Member::Flatten(it) => {
                let mut parts = vec!["flatten".to_owned()];
                parts.extend(it.is_last_wins.then(|| "repeat = last".into()));
                parts.extend(it.is_global.then(|| "global".into()));
                parts.extend((!it.prefix.is_empty()).then(|| format!("prefix = {:?}", it.prefix)));
                let name = write_type(&it.body, items);
                (parts, if it.is_optional { format!("Option<{name}>") } else { name })
            }
            Member::Menu(menu) => {
                let name = write_enum(&menu.choices, Vec::new(), items);
                let rust_type = match menu.count {
                    Count::One => name,
                    Count::Optional => format!("Option<{name}>"),
                    Count::Row => format!("Vec<{name}>"),
                };
                (vec!["subcommand".into()], rust_type)
            }
        };
        let name = member.name();
        let own = body.rules.iter().filter(|it| !it.relation.is_group() && it.members[0] == name);
        parts.extend(own.map(|it| format!("{} = {}", it.relation.attribute(), it.members[1])));
        format!("{indent}{}{visibility}{name}: {rust_type},\n", attribute("arg", &parts))
    });
    lines.collect()
}

fn listed(body: &Body) -> impl Iterator<Item = &Member> {
    body.members.iter().filter(|member| !matches!(member, Member::Field(field) if field.is_spare))
}

fn pattern(body: &Body) -> String {
    format!("{{ {}.. }}", listed(body).map(|it| it.name().to_owned() + ", ").collect::<String>())
}

fn facts(body: &Body) -> String {
    let each = listed(body).map(|member| match member {
        Member::Field(field) => format!("note(out, {0:?}, {0}); ", field.name),
        _ => format!("{}.list(out); ", member.name()),
    });
    each.collect()
}

fn write_enum(choices: &Enum, of_program: Vec<String>, items: &mut Vec<Item>) -> String {
    let skipped = (
        "    #[command(skip)] Skipped,\n".to_owned(),
        "Self::Skipped => unreachable!(),".to_owned(),
    );
    let own = choices.variants.iter().map(|it| variant(it, choices, items));
    let (variants, arms): (String, String) =
        choices.has_skipped.then_some(skipped).into_iter().chain(own).unzip();
    let mut parts = settings(&choices.settings);
    parts.extend(of_program);
    let name = &choices.name;
    items.push(Item {
        name: name.clone(),
        text: format!("{}pub enum {name} {{\n{variants}}}", attribute("command", &parts)),
        derive: "Args",
        facts: format!("match self {{ {arms} }}"),
        model: format!("{choices:?}"),
    });
    name.clone()
}

/// A variant, and the arm that lists its facts.
fn variant(variant: &Variant, choices: &Enum, items: &mut Vec<Item>) -> (String, String) {
    let Subcommand { name, second_name, body, is_fallback } = match variant {
        Variant::Command(subcommand) => subcommand,
        Variant::External => {
            let word = if choices.has_external_text { "String" } else { "OsString" };
            let text = format!("    #[command(external)] Other(Vec<{word}>),\n");
            return (text, "Self::Other(it) => note(out, \"external\", it),".into());
        }
        Variant::Flatten(inner) => {
            let name = write_enum(inner, Vec::new(), items);
            let text = format!("    #[command(flatten)] {name}({name}),\n");
            return (text, format!("Self::{name}(it) => it.list(out),"));
        }
    };
    let mut parts = if body.form == Form::Struct { Vec::new() } else { command_attributes(body) };
    parts.extend(second_name.iter().map(|second| format!("{name:?}, {second:?}")));
    parts.extend(is_fallback.then(|| "fallback".into()));
    let (held, bound, facts) = match body.form {
        Form::UnitVariant => Default::default(),
        Form::NamedVariant => {
            (format!(" {{\n{}    }}", fields(body, "        ", items)), pattern(body), facts(body))
        }
        _ => (format!("({})", write_type(body, items)), "(it)".into(), "it.list(out);".into()),
    };
    let variant = camel_case(name);
    (
        format!("    {}{variant}{held},\n", attribute("command", &parts)),
        format!("Self::{variant}{bound} => {{ note(out, \"command\", &{name:?}); {facts} }}"),
    )
}
