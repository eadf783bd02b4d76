//! An expression, kept as its tokens. Parsing one would need syn's `full`, which is slow to build.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt};
use syn::{Ident, Lit};

use super::syntax::{after_lost_comma, is, is_joint, is_whole, split};

#[derive(Clone)]
pub struct Expr {
    trees: Vec<TokenTree>,
    /// The value, if it is a string literal.
    text: Option<String>,
}

/// A literal other than a string.
#[derive(PartialEq)]
pub enum Constant {
    /// In decimal, with its sign and without its suffix.
    Number(String),
    Letter(char),
    Boolean(bool),
}

impl Constant {
    /// As one would type it.
    pub fn into_word(self) -> String {
        match self {
            Self::Number(digits) => digits,
            Self::Letter(letter) => letter.to_string(),
            Self::Boolean(is_on) => is_on.to_string(),
        }
    }
}

/// `start..end`, or `start..=end`.
pub struct Range {
    pub start: Option<Expr>,
    pub end: Option<Expr>,
    pub is_closed: bool,
}

/// `(field = "word", value)`, where the word or the value may be left out.
pub struct Condition {
    pub field: Ident,
    /// A literal.
    pub word: Option<Expr>,
    pub value: Option<Expr>,
}

fn is_expression(trees: &[TokenTree]) -> bool {
    is_whole(trees) && after_lost_comma(trees).is_none()
}

impl Expr {
    /// `None` if there are no tokens.
    pub fn new(trees: &[TokenTree]) -> Option<Self> {
        let text = match trees {
            [] => return None,
            // `macro_rules!` hands on each of its fragments in a group that cannot be seen.
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
                return Self::new(&Vec::from_iter(group.stream()));
            }
            [TokenTree::Literal(literal)] => match Lit::new(literal.clone()) {
                Lit::Str(text) => Some(text.value()),
                _ => None,
            },
            _ => None,
        };
        Some(Self { trees: trees.to_vec(), text })
    }

    pub fn span(&self) -> Span {
        self.trees[0].span()
    }

    pub fn text(&self) -> Option<&str> {
        self.text.as_deref()
    }

    pub fn constant(&self) -> Option<Constant> {
        let (sign, literal) = match &self.trees[..] {
            [TokenTree::Ident(word)] => {
                return word.to_string().parse().ok().map(Constant::Boolean);
            }
            [TokenTree::Literal(literal)] => ("", literal),
            [minus, TokenTree::Literal(literal)] if is(minus, '-') => ("-", literal),
            _ => return None,
        };
        match Lit::new(literal.clone()) {
            Lit::Int(number) => Some(Constant::Number(format!("{sign}{}", number.base10_digits()))),
            Lit::Float(number) => {
                Some(Constant::Number(format!("{sign}{}", number.base10_digits())))
            }
            Lit::Char(letter) => Some(Constant::Letter(letter.value())),
            _ => None,
        }
    }

    /// The value of a number literal.
    pub fn number<T: std::str::FromStr>(&self) -> Option<T> {
        match self.constant()? {
            Constant::Number(digits) => digits.parse().ok(),
            _ => None,
        }
    }

    /// Whether it is an integer literal that names no type, as `1u8` does.
    pub fn is_unsuffixed(&self) -> bool {
        let Some(TokenTree::Literal(literal)) = self.trees.last() else { return false };
        matches!(Lit::new(literal.clone()), Lit::Int(number) if number.suffix().is_empty())
    }

    /// A literal of any kind, as one would type it.
    pub fn word(&self) -> Option<String> {
        self.text.clone().or_else(|| self.constant().map(Constant::into_word))
    }

    pub fn ident(&self) -> Option<&Ident> {
        if let [TokenTree::Ident(ident)] = &self.trees[..] { Some(ident) } else { None }
    }

    /// Its items, or else itself.
    pub fn each(&self) -> Vec<Self> {
        self.items().unwrap_or_else(|| vec![self.clone()])
    }

    /// `a`, `[a, b]` or `(a, b)`.
    pub fn idents(&self) -> Option<Vec<Ident>> {
        self.each().iter().map(|item| item.ident().cloned()).collect()
    }

    pub fn condition(&self) -> Option<Condition> {
        let mut items = self.tuple()?.into_iter();
        let (condition, value) = (items.next()?, items.next());
        let mut halves = condition.trees.splitn(2, |tree| is(tree, '=')).map(Self::new);
        let field = halves.next()??.ident()?.clone();
        let word = match halves.next() {
            Some(word) => Some(word.filter(|word| word.word().is_some())?),
            None => None,
        };
        let is_sound = items.len() == 0 && value.as_ref().is_none_or(|it| is_expression(&it.trees));
        is_sound.then_some(Condition { field, word, value })
    }

    /// `x`, of `Some(x)`.
    pub fn in_some(&self) -> Option<Self> {
        match &self.trees[..] {
            [TokenTree::Ident(some), TokenTree::Group(group)] if some == "Some" => {
                Self::new(&Vec::from_iter(group.stream()))
            }
            _ => None,
        }
    }

    pub fn is_array(&self) -> bool {
        matches!(&self.trees[..], [TokenTree::Group(group)] if group.delimiter() == Delimiter::Bracket)
    }

    /// The items of `[a, b]`. `[a; n]` has none to give.
    pub fn array(&self) -> Option<Vec<Self>> {
        self.within(Delimiter::Bracket)
    }

    /// The items of an array or a tuple.
    pub fn items(&self) -> Option<Vec<Self>> {
        self.array().or_else(|| self.tuple())
    }

    pub fn tuple(&self) -> Option<Vec<Self>> {
        self.within(Delimiter::Parenthesis)
    }

    /// The item and the length of `[a; n]`.
    pub fn repetition(&self) -> Option<(Self, Self)> {
        let [TokenTree::Group(group)] = &self.trees[..] else { return None };
        let trees = Vec::from_iter(group.stream());
        let at = trees.iter().position(|tree| is(tree, ';')).filter(|_| self.is_array())?;
        Some((Self::new(&trees[..at])?, Self::new(&trees[at + 1..])?))
    }

    fn within(&self, delimiter: Delimiter) -> Option<Vec<Self>> {
        let [TokenTree::Group(group)] = &self.trees[..] else { return None };
        let trees = Vec::from_iter(group.stream());
        let is_list = group.delimiter() == delimiter && !trees.iter().any(|tree| is(tree, ';'));
        is_list.then(|| split(&trees).into_iter().filter_map(Self::new).collect())
    }

    /// The bounds that a range has, or else the expression itself.
    pub fn ends(&self) -> Vec<Self> {
        self.range().map_or_else(
            || vec![self.clone()],
            |range| range.start.into_iter().chain(range.end).collect(),
        )
    }

    pub fn range(&self) -> Option<Range> {
        let at =
            self.trees.windows(2).position(|two| is_joint(&two[0], '.') && is(&two[1], '.'))?;
        let is_closed = self.trees.get(at + 2).is_some_and(|tree| is(tree, '='));
        let end = Self::new(&self.trees[at + 2 + usize::from(is_closed)..]);
        Some(Range { start: Self::new(&self.trees[..at]), end, is_closed })
    }

    /// Whether it is a constant's path or a macro call, whose type the context has no say in.
    pub fn has_own_type(&self) -> bool {
        let path = match &self.trees[..] {
            [path @ .., bang, TokenTree::Group(_)] if is(bang, '!') => path,
            path => path,
        };
        self.constant().is_none()
            && path.iter().all(|tree| matches!(tree, TokenTree::Ident(_)) || is(tree, ':'))
    }

    pub fn is_closure(&self) -> bool {
        is(&self.trees[0], '|')
            || matches!(&self.trees[0], TokenTree::Ident(word) if word == "move")
    }

    /// Whether it is a closure of one parameter that has no type.
    pub fn is_untyped_closure(&self) -> bool {
        let parameter = self.trees.split(|tree| is(tree, '|')).nth(1).unwrap_or_default();
        self.is_closure() && !parameter.is_empty() && !parameter.iter().any(|tree| is(tree, ':'))
    }
}

impl ToTokens for Expr {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.append_all(&self.trees);
    }
}
