//! One option or positional, and the attributes that declare it.

use fastrand::Rng;

use crate::{Relation, Shape, Value};

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    /// No other field of the declaration has it.
    pub name: String,
    pub shape: Shape,
    pub absence: Absence,
    /// What the `Default` of the struct that flattens this one's struct puts here.
    pub outer_default: Option<Value>,
    pub short: Option<char>,
    pub env: Option<Env>,
    pub is_positional: bool,
    pub is_global: bool,
    pub is_secret: bool,
    /// The long name is written out, as it is once a `prefix` is gone.
    pub declares_long: bool,
    /// A twin has it and the original does not, so it is left out of the value.
    pub is_spare: bool,
    /// It is the list of the words after `--`.
    pub is_last: bool,
    /// It is a positional list that ends at [`Field::TERMINATOR`].
    pub has_terminator: bool,
    pub ignores_case: bool,
    pub trims: bool,
    pub is_attached: bool,
    pub link: Option<Link>,
    pub required_if: Option<Condition>,
    pub default_if: Vec<(Condition, Value)>,
    pub resolved: Resolved,
}

/// A relation that names an option as it is typed: one of this command, or a global above it.
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub relation: Relation,
    pub field: String,
    pub long: String,
}

/// That a field of the same struct is given, or has the value that `Debug` shows so.
#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    pub field: String,
    pub shown: Option<String>,
}

impl Condition {
    fn attribute(&self) -> String {
        match &self.shown {
            Some(shown) => format!("{} = {:?}", self.field, shown.to_lowercase()),
            None => self.field.clone(),
        }
    }
}

/// What the manual says that a field comes to, with all that it inherits.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Resolved {
    pub long: String,
    pub short: Option<char>,
    pub variable: Option<String>,
    pub is_global: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Env {
    Bare,
    Named(String),
}

/// What a field is when no source has it.
#[derive(Clone, Debug, PartialEq)]
pub enum Absence {
    Required,
    /// The type is wrapped in an `Option`.
    Optional,
    /// False, zero or empty.
    Natural,
    Typed(Value),
    Text(Value),
    /// From the struct's `Default`.
    Defaults(Value),
}

impl Field {
    pub const TERMINATOR: &str = "%";

    pub fn plain(name: String, shape: Shape, absence: Absence) -> Self {
        Self {
            resolved: Resolved { long: name.replace('_', "-"), ..Resolved::default() },
            name,
            shape,
            absence,
            outer_default: None,
            short: None,
            env: None,
            is_positional: false,
            is_global: false,
            is_secret: false,
            declares_long: false,
            is_spare: false,
            is_last: false,
            has_terminator: false,
            ignores_case: false,
            trims: false,
            is_attached: false,
            link: None,
            required_if: None,
            default_if: Vec::new(),
        }
    }

    /// A value, spelled with the leeway that this field gives.
    pub fn draw(&self, rng: &mut Rng) -> Value {
        let mut value = self.shape.draw(rng);
        if self.ignores_case && rng.bool() {
            value.respell(str::to_uppercase);
        }
        if self.trims && !value.is_empty() && rng.bool() {
            let marks: &[char] = match self.shape {
                Shape::List | Shape::HexList | Shape::HexMap | Shape::Pair => &[',', '='],
                Shape::CutStack => &['+'],
                _ => &[],
            };
            let pad = |text: String, mark: &char| text.replace(*mark, &format!(" {mark} "));
            value.respell(|word| marks.iter().fold(format!(" {word} "), pad));
        }
        value
    }

    pub fn is_required(&self) -> bool {
        self.absence == Absence::Required
    }

    pub fn default(&self) -> Option<&Value> {
        match &self.absence {
            Absence::Typed(value) | Absence::Text(value) | Absence::Defaults(value) => Some(value),
            Absence::Required | Absence::Optional | Absence::Natural => None,
        }
    }

    /// How `Debug` shows the field when it holds `value`.
    pub fn shown(&self, value: &Value) -> String {
        let is_constant = matches!(self.shape, Shape::Constant | Shape::TextConstant);
        match self.absence {
            _ if is_constant && !value.is_given => {
                self.shown_when_absent().expect("a constant is never required")
            }
            Absence::Optional => format!("Some({})", value.shown),
            _ => value.shown.clone(),
        }
    }

    pub fn shown_when_absent(&self) -> Option<String> {
        match self.absence {
            Absence::Optional => Some("None".into()),
            Absence::Natural => self.shape.row().natural.map(String::from),
            _ => self.default().map(|value| value.shown.clone()),
        }
    }

    pub(crate) fn rust_type(&self) -> String {
        match self.absence {
            Absence::Optional => format!("Option<{}>", self.shape.row().rust_type),
            _ => self.shape.row().rust_type.into(),
        }
    }

    pub(crate) fn attributes(&self) -> Vec<String> {
        let row = self.shape.row();
        let own = row.attributes.iter().filter(|it| !(self.is_positional && **it == "stackable"));
        let marks = [
            (self.is_positional && !self.is_last, "positional"),
            (self.is_last, "last"),
            (self.ignores_case, "ignore_case"),
            (self.trims, "trim"),
            (self.is_attached, "attached"),
            (self.is_global, "global"),
            (self.is_secret, "secret"),
            (self.is_required() && self.shape.is_collection(), "required"),
        ];
        let mut all = Vec::new();
        all.extend(self.declares_long.then(|| format!("\"--{}\"", self.resolved.long)));
        all.extend(marks.iter().filter(|mark| mark.0).map(|mark| mark.1.to_owned()));
        all.extend(own.map(|it| it.to_string()));
        all.extend(self.short.map(|letter| format!("short = {letter:?}")));
        all.extend(self.env.as_ref().map(|env| match env {
            Env::Bare => "env".into(),
            Env::Named(name) => format!("env = {name:?}"),
        }));
        all.extend(self.has_terminator.then(|| format!("terminator = {:?}", Self::TERMINATOR)));
        all.extend(
            self.link.iter().map(|it| format!("{} = \"--{}\"", it.relation.attribute(), it.long)),
        );
        all.extend(self.required_if.iter().map(|it| format!("required_if({})", it.attribute())));
        all.extend(self.default_if.iter().map(|(condition, value)| {
            let is_typed = matches!(self.absence, Absence::Typed(_) | Absence::Defaults(_));
            let value =
                if is_typed { value.literal.clone() } else { format!("{:?}", value.as_one_word()) };
            format!("default_if({}, {value})", condition.attribute())
        }));
        match &self.absence {
            Absence::Typed(value) => all.push(format!("default = {}", value.literal)),
            Absence::Text(value) => all.push(format!("default = {:?}", value.as_one_word())),
            _ => {}
        }
        all
    }
}
