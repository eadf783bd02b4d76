use argkit::{Args, OneOf};

#[derive(Args)]
struct Fields {
    quiet: bool,
    host: String,
    #[arg(positional)]
    file: Option<String>,
    #[arg(overrides = qiuet)] //~
    absent: bool,
    #[arg(overrides = "quiet")] //~
    quoted: bool,
    #[arg(overrides = "dry_run")] //~
    no_dashes: bool,
    #[arg(overrides = [quiet, "--quiet"])] //~
    twice: bool,
    #[arg(overrides = itself)] //~
    itself: Option<u8>,
    #[arg(overrides = host)] //~
    local: bool,
    #[arg(overrides = quiet)] //~
    required: String,
    #[arg(overrides = file)] //~
    stdin: bool,
    #[arg(overrides = quiet, requires = quiet)] //~
    both: bool,
    #[arg(overrides(quiet))] //~
    called: bool,
    #[arg(positional, overrides = quiet)] //~
    positional: Option<String>,
}

#[derive(Args)]
#[command(at_most_one(json))] //~
#[command(at_most_one(json, tom))] //~
#[command(at_most_one(json, name))] //~
struct Groups {
    json: bool,
    toml: bool,
    name: String,
}

#[derive(Args)]
#[command(at_most_one("--json", "--toml"))] //~
struct ByName {
    json: bool,
    toml: bool,
}

#[derive(Args)]
struct Options {
    wide: bool,
}

#[derive(OneOf)]
enum Format {
    Json,
    Toml,
}

#[derive(Args)]
struct OfAStruct {
    #[arg(flatten, repeat = last)]
    options: Options, //~
}

#[derive(Args)]
struct TheFirst {
    #[arg(flatten, repeat = first)] //~
    format: Format,
}

fn main() {}
