//! A program's own colours.

use anstyle::{AnsiColor, Style};

use crate::layout::mark::{
    self, ERROR, FILLED, HEADING, LITERAL, PLACEHOLDER, PLAIN, RIGHT, USAGE, WRONG,
};

/// The colours of help and errors, for `#[command(styles = ..)]`.
///
/// ```
/// use argkit_core::Styles;
/// use argkit_core::anstyle::AnsiColor;
///
/// const STYLES: Styles = Styles::new()
///     .heading(AnsiColor::Green.on_default().bold())
///     .literal(AnsiColor::Cyan.on_default());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Styles {
    heading: Option<Style>,
    usage: Option<Style>,
    literal: Option<Style>,
    placeholder: Option<Style>,
    error: Option<Style>,
    valid: Option<Style>,
    invalid: Option<Style>,
}

impl Styles {
    /// The look of a program that declares none. Each setter replaces one style of it.
    pub const fn new() -> Self {
        Self {
            heading: None,
            usage: None,
            literal: None,
            placeholder: None,
            error: None,
            valid: None,
            invalid: None,
        }
    }

    /// No style at all, to start from.
    pub const fn plain() -> Self {
        let none = Style::new();
        let page = Self::new().heading(none).usage(none).literal(none).placeholder(none);
        page.error(none).valid(none).invalid(none)
    }

    /// The colours of cargo, for a program that is one of its subcommands.
    pub const fn cargo() -> Self {
        let (title, typed) =
            (AnsiColor::BrightGreen.on_default(), AnsiColor::BrightCyan.on_default());
        Self::new()
            .heading(title.bold())
            .usage(title.bold())
            .literal(typed.bold())
            .placeholder(AnsiColor::Cyan.on_default())
            .error(AnsiColor::BrightRed.on_default().bold())
            .valid(typed.bold())
            .invalid(AnsiColor::Yellow.on_default())
    }

    /// The title of each section of a page.
    pub const fn heading(self, style: Style) -> Self {
        Self { heading: Some(style), ..self }
    }

    /// The word `Usage:`.
    pub const fn usage(self, style: Style) -> Self {
        Self { usage: Some(style), ..self }
    }

    /// What is typed as it stands: the names of options and commands.
    pub const fn literal(self, style: Style) -> Self {
        Self { literal: Some(style), ..self }
    }

    /// What stands for a value: `<FILE>`, `[OPTIONS]`.
    pub const fn placeholder(self, style: Style) -> Self {
        Self { placeholder: Some(style), ..self }
    }

    /// The word `error:`.
    pub const fn error(self, style: Style) -> Self {
        Self { error: Some(style), ..self }
    }

    /// The word `tip:`, and what a tip says to type.
    pub const fn valid(self, style: Style) -> Self {
        Self { valid: Some(style), ..self }
    }

    /// The word of the line that is at fault, and the word `warning:`.
    pub const fn invalid(self, style: Style) -> Self {
        Self { invalid: Some(style), ..self }
    }
}

/// The text of a `Palette`.
#[inline]
pub fn palette(styles: &Styles) -> String {
    let usual = |mark| mark::ansi(mark::USUAL_PALETTE, mark).to_owned();
    let start = |mark, style: Option<Style>| {
        style.map_or_else(|| usual(mark), |it| it.render().to_string())
    };
    let codes = (PLAIN..=FILLED).map(|mark| match mark {
        HEADING => start(mark, styles.heading),
        USAGE => start(mark, styles.usage),
        LITERAL => start(mark, styles.literal),
        PLACEHOLDER => start(mark, styles.placeholder),
        FILLED => styles.placeholder.unwrap_or_default().render_reset().to_string(),
        ERROR => start(mark, styles.error),
        RIGHT => start(mark, styles.valid),
        WRONG => start(mark, styles.invalid),
        _ => usual(mark),
    });
    let codes = Vec::from_iter(codes);
    let length = codes.iter().map(String::len).max().unwrap_or(0);
    codes.iter().map(|code| format!("{code:length$}")).collect::<Vec<_>>().concat()
}
