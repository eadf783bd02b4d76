//! The twins of `with_argkit`. A switch overrides itself, since argkit lets one be repeated.

use clap::builder::ArgPredicate::IsPresent;
use clap::{ArgGroup, Parser, Subcommand, ValueEnum};

#[derive(Parser, Debug)]
pub struct Last {
    #[arg(short, overrides_with = "quiet")]
    quiet: bool,
    name: Option<String>,
    #[arg(last = true)]
    args: Vec<String>,
}

#[derive(Parser, Debug)]
pub struct Lists {
    files: Vec<String>,
    #[arg(last = true, required = true)]
    args: Vec<String>,
}

#[derive(Parser, Debug)]
#[command(args_override_self = true)]
pub struct Overrides {
    #[arg(long, overrides_with_all = ["plain", "theme"])]
    color: bool,
    #[arg(long)]
    plain: bool,
    #[arg(long, default_value = "light")]
    theme: String,
    #[arg(long, overrides_with = "plain")]
    mark: Vec<String>,
    #[arg(long, conflicts_with = "color")]
    raw: bool,
    #[arg(long, requires = "plain")]
    wide: bool,
}

#[derive(Parser, Debug)]
pub struct Conditions {
    #[arg(long, default_value = "http")]
    scheme: String,
    #[arg(long, overrides_with = "debug")]
    debug: bool,
    #[arg(long, required_if_eq_any = [("scheme", "https"), ("scheme", "http")])]
    cert: Option<String>,
    #[arg(long, default_value = "80", default_value_if("debug", "true", "8080"))]
    #[arg(default_value_if("scheme", "https", "443"))]
    port: u16,
    #[arg(long, default_value_if("scheme", "http", "any"))]
    host: Option<String>,
    #[arg(long, default_value_if("cert", IsPresent, "tls"))]
    layer: Option<String>,
}

#[derive(Parser, Debug)]
pub struct Defaults {
    #[arg(long, default_value_if("scheme", "http", "80"))]
    port: Option<u16>,
    #[arg(long, default_value = "http")]
    scheme: String,
    #[arg(long, default_value_if("scheme", IsPresent, "any"))]
    host: Option<String>,
}

#[derive(Parser, Debug)]
pub struct Values {
    #[arg(long, ignore_case = true)]
    when: Option<When>,
    #[arg(long, ignore_case = true, value_parser = ["fast"])]
    mode: Option<String>,
    #[arg(short, long, require_equals = true)]
    name: Option<String>,
    #[arg(long, required_if_eq("when", "never"))]
    why: Option<String>,
    file: Option<String>,
}

#[derive(ValueEnum, Clone, Debug)]
enum When {
    Never,
}

#[derive(Parser, Debug)]
#[command(group = ArgGroup::new("form").args(["json", "style", "file"]))]
#[command(args_override_self = true)]
pub struct Group {
    #[arg(long)]
    json: bool,
    #[arg(long, default_value = "plain")]
    style: String,
    #[arg(long)]
    quiet: bool,
    file: Option<String>,
}

#[derive(Parser, Debug)]
pub struct Terminator {
    #[arg(short, overrides_with = "quiet")]
    quiet: bool,
    #[arg(value_terminator = ";")]
    command: Vec<String>,
    files: Vec<String>,
}

#[derive(Parser, Debug)]
#[command(infer_subcommands = true, disable_help_subcommand = true)]
pub enum Prefixes {
    #[command(subcommand)]
    Stash(Stash),
    Stat,
    Status,
    #[command(visible_alias = "rm")]
    Remove,
    #[command(alias = "co")]
    Switch,
    #[command(hide = true)]
    Debug,
}

#[derive(Subcommand, Debug)]
pub enum Stash {
    Pop,
    Push,
}
