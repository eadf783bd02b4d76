use argkit::Args;

#[derive(Args)]
struct Two {
    #[arg(last)]
    first: Vec<String>,
    #[arg(last)] //~
    second: Vec<String>,
}

#[derive(Args)]
struct After {
    #[arg(last)]
    args: Vec<String>,
    #[arg(positional)] //~
    name: Option<String>,
}

#[derive(Args)]
struct AfterRest {
    #[arg(rest)]
    command: Vec<String>,
    #[arg(last)] //~
    args: Vec<String>,
}

#[derive(Args)]
struct NoList {
    #[arg(last)]
    args: Option<String>, //~
}

#[derive(Args)]
struct Both {
    #[arg(rest, last)] //~
    args: Vec<String>,
}

#[derive(Args)]
struct Named {
    #[arg(last, short)] //~
    args: Vec<String>,
}

#[derive(Args)]
struct BesideASubcommand {
    #[arg(last, required)]
    args: Vec<String>,
    #[arg(subcommand)] //~
    action: Option<Action>,
}

#[derive(Args)]
enum Action {
    Run,
}

#[derive(Args)]
struct Passed {
    #[arg(last)]
    passed: Vec<String>,
}

#[derive(Args)]
struct Name {
    #[arg(positional)]
    name: Option<String>,
}

#[derive(Args)]
struct FlattensASecond {
    #[arg(last)]
    args: Vec<String>,
    #[arg(flatten)]
    passed: Passed, //~
}

#[derive(Args)]
struct DeclaresASecond {
    #[arg(flatten)]
    passed: Passed,
    #[arg(last)]
    args: Vec<String>, //~
}

#[derive(Args)]
struct FlattensOneAfter {
    #[arg(flatten)]
    passed: Passed,
    #[arg(flatten)]
    name: Name, //~
}

#[derive(Args)]
struct Terminators {
    #[arg(positional, terminator = ";")] //~
    one: String,
    #[arg(last, terminator = ";")] //~
    args: Vec<String>,
}

fn main() {}
