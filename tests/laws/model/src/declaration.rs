//! The tree of a declaration: commands, what they flatten, and their subcommands.

use crate::Field;

/// The fields of a command, or of something that it flattens.
#[derive(Clone, Debug, PartialEq)]
pub struct Body {
    pub name: String,
    pub form: Form,
    pub settings: Settings,
    pub members: Vec<Member>,
    pub rules: Vec<Rule>,
    pub has_defaults: bool,
    pub has_completions: bool,
    /// It has `subcommand_of`, so a line may start with its name.
    pub is_hosted: bool,
    pub has_help_if_empty: bool,
    /// Its own dialects and all that it inherits.
    pub dialects: Vec<Dialect>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Struct,
    NamedVariant,
    UnitVariant,
    /// An enum of subcommands with no struct around it. Its one member is a `Menu`.
    Enum,
    /// Its members are the variants.
    OneOf,
}

/// What a type hands down to all that it holds.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    pub env_prefix: Option<String>,
    pub dialects: Vec<Dialect>,
    pub has_prefixes: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialect {
    Abbreviations,
    OptionsFirst,
    LongOnly,
    Slash,
    IgnoreCase,
    Assign,
    AllowDash,
    RepeatLast,
    Getopt,
}

impl Dialect {
    pub const ALL: [(Self, &str); 9] = [
        (Self::Abbreviations, "abbreviations"),
        (Self::OptionsFirst, "options_first"),
        (Self::LongOnly, "long_only"),
        (Self::Slash, "slash"),
        (Self::IgnoreCase, "ignore_case"),
        (Self::Assign, "assign = \":=\""),
        (Self::AllowDash, "allow_dash"),
        (Self::RepeatLast, "repeat = last"),
        (Self::Getopt, "getopt"),
    ];

    pub fn attribute(self) -> &'static str {
        Self::ALL.iter().find(|row| row.0 == self).expect("each dialect has a row").1
    }

    pub fn excludes(self, other: Self) -> bool {
        let is_foreign =
            |it| matches!(it, Self::Slash | Self::IgnoreCase | Self::Assign | Self::AllowDash);
        self == Self::Getopt && is_foreign(other) || other == Self::Getopt && is_foreign(self)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Member {
    Field(Box<Field>),
    Flatten(Flatten),
    Menu(Menu),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Flatten {
    pub name: String,
    pub body: Body,
    pub prefix: String,
    pub is_optional: bool,
    pub is_global: bool,
    /// It is a `OneOf` with `repeat = last`.
    pub is_last_wins: bool,
}

/// A `subcommand` field.
#[derive(Clone, Debug, PartialEq)]
pub struct Menu {
    pub name: String,
    pub count: Count,
    pub choices: Enum,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Count {
    One,
    Optional,
    Row,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Enum {
    pub name: String,
    pub settings: Settings,
    pub variants: Vec<Variant>,
    /// It starts with a variant that is no subcommand.
    pub has_skipped: bool,
    /// Its `external` variant holds `String`s.
    pub has_external_text: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Variant {
    Command(Subcommand),
    External,
    Flatten(Enum),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Subcommand {
    pub name: String,
    pub second_name: Option<String>,
    pub body: Body,
    pub is_fallback: bool,
}

/// One that is no group is declared on the first of its two members.
#[derive(Clone, Debug, PartialEq)]
pub struct Rule {
    pub relation: Relation,
    pub members: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    Requires,
    Conflicts,
    Overrides,
    AtMostOne,
    OneOf,
    AnyOf,
    AllOrNone,
}

impl Relation {
    pub fn attribute(self) -> &'static str {
        match self {
            Self::Requires => "requires",
            Self::Conflicts => "conflicts",
            Self::Overrides => "overrides",
            Self::AtMostOne => "at_most_one",
            Self::OneOf => "one_of",
            Self::AnyOf => "any_of",
            Self::AllOrNone => "all_or_none",
        }
    }

    pub fn is_group(self) -> bool {
        !matches!(self, Self::Requires | Self::Conflicts | Self::Overrides)
    }

    pub fn excludes(self) -> bool {
        matches!(self, Self::Conflicts | Self::Overrides | Self::AtMostOne | Self::OneOf)
    }
}

impl Member {
    pub fn name(&self) -> &str {
        match self {
            Self::Field(field) => &field.name,
            Self::Flatten(flatten) => &flatten.name,
            Self::Menu(menu) => &menu.name,
        }
    }

    pub fn fields(&self) -> Vec<&Field> {
        match self {
            Self::Field(field) => vec![field],
            Self::Flatten(flatten) => flatten.body.fields(),
            Self::Menu(_) => Vec::new(),
        }
    }
}

impl Body {
    /// The fields of this one command, through every `flatten`.
    pub fn fields(&self) -> Vec<&Field> {
        self.members.iter().flat_map(Member::fields).collect()
    }

    pub fn menu(&self) -> Option<&Menu> {
        self.members.iter().find_map(|member| match member {
            Member::Field(_) => None,
            Member::Flatten(flatten) => flatten.body.menu(),
            Member::Menu(menu) => Some(menu),
        })
    }

    pub fn subcommands(&self) -> Vec<&Subcommand> {
        self.menu().map(|menu| menu.choices.subcommands()).unwrap_or_default()
    }

    /// This command and all below it, each with the names that lead there.
    pub fn commands(&self) -> Vec<(Vec<&str>, &Body)> {
        let mut commands = vec![(Vec::new(), self)];
        for subcommand in self.subcommands() {
            for (mut path, body) in subcommand.body.commands() {
                path.insert(0, &subcommand.name);
                commands.push((path, body));
            }
        }
        commands
    }

    /// The fields of this command and of all below it.
    pub fn all_fields(&self) -> Vec<&Field> {
        self.commands().into_iter().flat_map(|(_, body)| body.fields()).collect()
    }

    /// Whether this program has `subcommand_prefixes`.
    pub fn has_prefixes(&self) -> bool {
        self.settings.has_prefixes || self.menu().is_some_and(|it| it.choices.settings.has_prefixes)
    }

    /// Whether an open list takes options too.
    pub fn takes_dashes(&self) -> bool {
        self.speaks(Dialect::AllowDash) || self.speaks(Dialect::Getopt)
    }

    pub fn speaks(&self, dialect: Dialect) -> bool {
        self.dialects.contains(&dialect)
    }
}

impl Enum {
    pub fn subcommands(&self) -> Vec<&Subcommand> {
        let each = self.variants.iter().flat_map(|variant| match variant {
            Variant::Command(subcommand) => vec![subcommand],
            Variant::External => Vec::new(),
            Variant::Flatten(inner) => inner.subcommands(),
        });
        each.collect()
    }

    pub fn has_external(&self) -> bool {
        self.variants.iter().any(|variant| match variant {
            Variant::Command(_) => false,
            Variant::External => true,
            Variant::Flatten(inner) => inner.has_external(),
        })
    }
}
