use argkit::Args;

#[derive(Args)]
#[command(about = "A tool.")] //~
#[command(arg_required_else_help = true)] //~
#[command(group(ArgGroup::new("mode").required(true)))] //~
struct Line {
    #[arg(short, long)] //~
    name: String,
    #[arg(default_value_t = 8080)] //~
    port: u16,
    #[arg(value_parser = clap::value_parser!(u8).range(1..))] //~
    jobs: u8,
    #[arg(action = clap::ArgAction::Count)] //~
    verbose: u8,
    #[arg(value_name = "FILE")] //~
    input: String,
    #[arg(num_args = 1..)] //~
    files: Vec<String>,
    #[arg(conflicts_with = "verbose")] //~
    quiet: bool,
    #[arg(required = true)] //~
    tags: Vec<String>,
    #[command(subcommand)] //~
    action: Action,
}

#[derive(Args)]
enum Action {
    #[command(external_subcommand)] //~
    Other(Vec<std::ffi::OsString>),
}

#[derive(Args)]
#[command(infer_subcommands = true)] //~
struct Relations {
    #[arg(overrides_with = "b")] //~
    a: bool,
    #[arg(required_if_eq("c", "x"))] //~
    b: Option<String>,
    #[arg(requires_if("x", "b"))] //~
    c: Option<String>,
    #[arg(default_value_if("c", "x", "1"))] //~
    d: Option<u8>,
    #[arg(ignore_case = true, choices = ["x"])] //~
    e: Option<String>,
    #[arg(require_equals = true)] //~
    f: Option<String>,
    #[arg(group = "mode")] //~
    g: bool,
    #[arg(value_terminator = ";")] //~
    h: Vec<String>,
    #[arg(last = true)] //~
    i: Vec<String>,
    #[arg(raw = true)] //~
    j: Vec<String>,
}

fn main() {}
