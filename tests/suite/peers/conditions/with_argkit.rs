//! Small programs, each with a twin in `with_clap` whose `Debug` is the same.

use argkit::{Args, Choice};

#[derive(Args, Debug)]
pub struct Last {
    #[arg(short)]
    quiet: bool,
    #[arg(positional)]
    name: Option<String>,
    #[arg(last)]
    args: Vec<String>,
}

#[derive(Args, Debug)]
pub struct Lists {
    #[arg(positional)]
    files: Vec<String>,
    #[arg(last, required)]
    args: Vec<String>,
}

#[derive(Args, Debug)]
#[command(repeat = last)]
pub struct Overrides {
    #[arg(overrides = [plain, theme])]
    color: bool,
    plain: bool,
    #[arg(default = "light")]
    theme: String,
    #[arg(stackable, overrides = plain)]
    mark: Vec<String>,
    #[arg(conflicts = color)]
    raw: bool,
    #[arg(requires = plain)]
    wide: bool,
}

#[derive(Args, Debug)]
pub struct Conditions {
    #[arg(default = "http")]
    scheme: String,
    debug: bool,
    #[arg(required_if(scheme = "https"), required_if(scheme = "http"))]
    cert: Option<String>,
    #[arg(default = 80, default_if(debug, 8080), default_if(scheme = "https", 443))]
    port: u16,
    #[arg(default_if(scheme = "http", "any"))]
    host: Option<String>,
    #[arg(default_if(cert, "tls"))]
    layer: Option<String>,
}

#[derive(Args, Debug)]
pub struct Defaults {
    #[arg(default_if(scheme = "http", 80))]
    port: Option<u16>,
    #[arg(default = "http")]
    scheme: String,
    #[arg(default_if(scheme, "any"))]
    host: Option<String>,
}

#[derive(Args, Debug)]
pub struct Values {
    #[arg(ignore_case)]
    when: Option<When>,
    #[arg(ignore_case, choices = ["fast"])]
    mode: Option<String>,
    #[arg(short, attached)]
    name: Option<String>,
    #[arg(required_if(when = "never"))]
    why: Option<String>,
    #[arg(positional)]
    file: Option<String>,
}

#[derive(Choice, Debug)]
enum When {
    Never,
}

#[derive(Args, Debug)]
#[command(at_most_one(json, style, file), repeat = last)]
pub struct Group {
    json: bool,
    #[arg(default = "plain")]
    style: String,
    quiet: bool,
    #[arg(positional)]
    file: Option<String>,
}

#[derive(Args, Debug)]
pub struct Terminator {
    #[arg(short)]
    quiet: bool,
    #[arg(positional, terminator = ";")]
    command: Vec<String>,
    #[arg(positional)]
    files: Vec<String>,
}

#[derive(Args, Debug)]
#[command(subcommand_prefixes, without(help_subcommand))]
pub enum Prefixes {
    Stash(Stash),
    Stat,
    Status,
    #[command("remove", "rm")]
    Remove,
    #[command(alias = "co")]
    Switch,
    #[command(hidden)]
    Debug,
}

#[derive(Args, Debug)]
pub enum Stash {
    Pop,
    Push,
}
