//! Man pages, Markdown and JSON.

#![allow(dead_code, reason = "the declarations are looked at, and never read")]

mod agreement;
mod hostile;
mod json;
mod man;
mod markdown;
mod render;
mod styles;
mod tables;

use argkit::Args;

/// Text that each format would take for its own markup.
const AWKWARD: [&str; 12] = [
    ".SH NOT A HEADING",
    "'not a request' and \"quoted\"",
    r#"C:\new\fBtable \" no comment \*(lq \"#,
    "# no heading, *no emphasis*, _nor this_, ~~nor this~~, `nor code'",
    "<script>alert(1)</script> &amp; [no](link) ![nor](picture)",
    "> no quote | no | table",
    "--two-dashes ^caret ~tilde $math$ {braces}",
    "===",
    "+ no list",
    "1986.",
    "naïve 中文 🦀",
    "...",
];

const CONTROL: &str =
    "a bell \x07, an escape \x1b[1m and a\ttab\n\n    .code \\n\n    ```\n\n    'more";

fn awkward() -> String {
    AWKWARD.join("\n")
}

#[derive(Args)]
#[command(name = ".odd", version = "1 \"beta\" \\", epilog = awkward())]
#[command(usage = ".odd ```\n'odd \\fB")]
struct Awkward {
    #[arg(help = awkward(), heading = "\"Odd\" \\ <b>", input_hint = "`a\\b`", default = ".\\'")]
    text: String,
    #[arg(
        help = CONTROL
    )]
    control: bool,
    undocumented: bool,
}

/// Work out a formula.
#[derive(Args)]
#[command(name = "calc")]
enum Formula {
    /// A number.
    Number {
        #[arg(positional)]
        value: i32,
    },
    /// The negative of a formula.
    Minus(Box<Operand>),
}

#[derive(Args)]
struct Operand {
    #[arg(subcommand)]
    formula: Formula,
}
