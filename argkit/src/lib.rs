//! A struct is the whole command line.
//!
//! One derive gives it a parser, help, errors, shell completions and man pages, and a wrong
//! declaration does not compile.
//!
//! ```
//! use argkit::Args;
//! use std::path::PathBuf;
//!
//! /// Generate a particle distribution.
//! #[derive(Args, Debug)]
//! #[command(version)]
//! struct Config {
//!     /// Read the model from this file.
//!     #[arg("--input-file", "-fin", required, input_hint = "FILE")]
//!     input_file: PathBuf,
//!     /// Write the particles here.
//!     #[arg("--output-file", "-of", default = "output.txt")]
//!     output_file: PathBuf,
//!     /// How many particles to draw.
//!     #[arg(short, default = 1)]
//!     n_count: u32,
//!     /// Centre of the distribution.
//!     #[arg(short, input_hint = "x,y,z")]
//!     centre: Vec<f64>,
//!     /// Label the run.
//!     #[arg(short, stackable)]
//!     tag: Vec<String>,
//!     /// Print nothing.
//!     #[arg(short, flagged)]
//!     quiet: bool,
//!     #[arg(hidden)]
//!     seed: Option<u64>,
//! }
//!
//! // A program calls `Config::parse()`, which reads its own line.
//! let config = Config::parse_from("particles -fin a.csv -c -1.0,0,2.5 -t one -t two -q".split(' '));
//! assert_eq!(config.centre, [-1.0, 0.0, 2.5]);
//! assert_eq!(config.tag, ["one", "two"]);
//! ```
//!
//! | For | See |
//! |---|---|
//! | Every attribute and field type | [The `Args` derive](macro@Args) |
//! | Parsing, with or without an exit | [The `Args` trait](trait@Args), [`Error`] |
//! | An enum of words, or of options that exclude each other | [`Choice`](macro@Choice), [`OneOf`](macro@OneOf) |
//! | Where a value came from | [`Sourced`] |
//! | Help, man pages, Markdown, JSON and completion scripts | [`Command`] |
//! | Colours of your own | [`Styles`] |
//! | A value back to words | [`ToArgs`](macro@ToArgs) |
//! | A line with no declaration | [`Loose`], [`Tokenizer`] |
//!
//! | Feature | Default | Adds |
//! |---|---|---|
//! | `color` | yes | Colour in help and errors, when they go to a terminal |
//! | `suggest` | yes | "Did you mean ..?" in errors |
//! | `wrap` | yes | Help as wide as the terminal, in place of 80 columns |
//! | `toml` | no | Settings files: `#[arg(config)]` |

#![forbid(unsafe_code)]
#![warn(missing_docs)]

pub use argkit_core::*;

// The workspace runs these examples with the rest of the manual, as one needs the `toml` feature.
#[cfg_attr(not(doctest), doc = include_str!("../reference.md"))]
pub use argkit_derive::Args;

/// Makes an enum the words that a value may be. Help lists them, and Tab offers them.
///
/// A variant is named in kebab case. [The reference](macro@Args#variants-of-choice-and-oneof) has
/// its attributes.
///
/// ```
/// use argkit::{Args, Choice};
///
/// #[derive(Choice, Debug, PartialEq)]
/// enum When {
///     /// If the output is a terminal.
///     Auto,
///     #[arg(alias = "no")]
///     Never,
/// }
///
/// #[derive(Args)]
/// struct Tool {
///     #[arg(default = When::Auto)]
///     color: When,
/// }
///
/// assert_eq!(Tool::parse_from(["tool", "--color", "no"]).color, When::Never);
/// ```
pub use argkit_derive::Choice;

/// Makes an enum a set of options that exclude each other, to `flatten` into a command.
///
/// A variant is a switch, or holds its option's value.
/// [The reference](macro@Args#variants-of-choice-and-oneof) has its attributes.
///
/// ```
/// use argkit::{Args, OneOf};
///
/// #[derive(OneOf, Debug, PartialEq)]
/// enum Part {
///     All,
///     #[arg(short = 'n')]
///     Lines(u32),
/// }
///
/// #[derive(Args)]
/// struct Head {
///     #[arg(flatten)]
///     part: Part,
/// }
///
/// assert_eq!(Head::parse_from(["head", "-n3"]).part, Part::Lines(3));
/// assert!(Head::try_parse_from(["head", "-n3", "--all"]).is_err());
/// ```
pub use argkit_derive::OneOf;

/// Lets a value be written back as the words that parse to it.
///
/// Derive it beside `Args` or `OneOf`, on the command and on each declaration that it holds.
///
/// ```
/// use argkit::{Args, ToArgs};
///
/// #[derive(Args, ToArgs)]
/// struct Worker {
///     jobs: u8,
///     quiet: bool,
/// }
///
/// assert_eq!(Worker { jobs: 4, quiet: true }.to_args()?, ["--jobs=4", "--quiet"]);
/// # Ok::<(), argkit::Error>(())
/// ```
pub use argkit_derive::ToArgs;
