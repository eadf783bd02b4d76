use std::net::IpAddr;

use argkit::Args;

#[derive(Args)]
struct Case {
    #[arg(ignore_case)] //~
    text: String,
    #[arg(ignore_case)] //~
    switch: bool,
    #[arg(ignore_case)] //~
    address: IpAddr,
}

#[derive(Args)]
struct OwnType {
    #[arg(ignore_case)] //~
    name: Name,
}

struct Name;

impl std::str::FromStr for Name {
    type Err = String;

    fn from_str(_: &str) -> Result<Self, String> {
        Ok(Self)
    }
}

#[derive(Args)]
struct Trim {
    #[arg(trim)] //~
    switch: bool,
    #[arg(config, trim)] //~
    settings: Option<std::path::PathBuf>,
    #[arg(rest, trim)] //~
    words: Vec<String>,
}

#[derive(Args)]
struct Attached {
    #[arg(attached)] //~
    switch: bool,
    #[arg(attached, arity = 1)]
    mended: bool,
    #[arg(attached, arity = 2)] //~
    pair: Vec<u8>,
    #[arg(attached, allow_dash)] //~
    pattern: Option<String>,
    #[arg(positional, attached)] //~
    file: String,
}

#[derive(Args)]
#[command(subcommand_prefixes)] //~
struct NoSubcommand {
    quiet: bool,
}

fn main() {}
