//! The kinds of field. A new one is a row here, and a way to draw its values in `value.rs`.

/// How an occurrence takes its value from the line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Syntax {
    /// It stands bare, or has a value attached.
    Bare,
    OneWord,
    FixedWords,
    /// It takes words up to the next option.
    OpenWords,
    /// It takes words up to `;`.
    Terminated,
}

pub struct Row {
    pub name: &'static str,
    pub rust_type: &'static str,
    pub attributes: &'static [&'static str],
    pub syntax: Syntax,
    /// How `Debug` shows it when it is absent, if it needs neither `Option` nor default.
    pub natural: Option<&'static str>,
}

macro_rules! shapes {
    ($($shape:ident $name:literal $type:literal $attributes:tt $syntax:ident $natural:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Shape { $($shape),* }

        impl Shape {
            pub const ALL: &[Self] = &[$(Self::$shape),*];

            pub fn row(self) -> Row {
                match self {
                    $(Self::$shape => Row {
                        name: $name,
                        rust_type: $type,
                        attributes: &$attributes,
                        syntax: Syntax::$syntax,
                        natural: $natural,
                    }),*
                }
            }
        }
    };
}

shapes! {
    Switch "switch" "bool" [] Bare Some("false");
    Negatable "toggle" "bool" ["negatable"] Bare Some("false");
    Counter "count" "u8" ["flagged", "stackable"] Bare Some("0");
    Constant "constant" "u32" ["flagged", "implicit = 7"] Bare None;
    TextConstant "format" "String" ["flagged", "implicit = \"json\""] Bare None;
    Implicit "implicit" "u32" ["implicit = 7"] Bare None;
    MaybeValue "maybe" "Option<Option<String>>" [] Bare Some("None");
    Text "text" "String" [] OneWord None;
    Number "number" "u32" [] OneWord None;
    Hex "hex" "u32" ["radix = 16"] OneWord None;
    Choice "choice" "Tone" [] OneWord None;
    Pair "pair" "(u32, String)" [] OneWord None;
    List "list" "Vec<String>" [] OneWord Some("[]");
    HexList "hexes" "Vec<u32>" ["radix = 16"] OneWord Some("[]");
    HexMap "map" "BTreeMap<String, u32>" ["radix = 16"] OneWord Some("{}");
    Stack "stack" "Vec<String>" ["stackable"] OneWord Some("[]");
    CutStack "cut" "Vec<String>" ["stackable", "delimiter = '+'"] OneWord Some("[]");
    StackOfOne "singles" "Vec<String>" ["stackable", "arity = 1"] FixedWords Some("[]");
    StackOfTwo "points" "Vec<[u32; 2]>" ["stackable", "arity = 2"] FixedWords Some("[]");
    TwoWords "point" "[u32; 2]" ["arity = 2"] FixedWords None;
    Words "words" "Vec<String>" ["arity = 1.."] OpenWords Some("[]");
    Terminated "until" "Vec<String>" ["arity = 1..", "terminator = \";\""] Terminated Some("[]");
    Config "config" "PathBuf" ["config"] OneWord None;
}

impl Shape {
    pub fn is_collection(self) -> bool {
        matches!(self.row().natural, Some("[]" | "{}"))
    }

    /// Whether a default can be written, and is shown, as the one word that would be typed.
    pub fn has_plain_spelling(self) -> bool {
        matches!(self, Self::Text | Self::Number | Self::Choice | Self::Pair | Self::List)
    }
}
