use argkit::{Args, Choice};

#[derive(Args)]
struct Fields {
    #[arg(hide)] //~
    plain: bool,
    #[arg(hide(colour))] //~
    unknown_part: bool,
    #[arg(hide(env))] //~
    no_variable: u8,
    #[arg(hide(choices))] //~
    switch: bool,
    #[arg(verbatim)] //~
    no_comment: bool,
    #[arg(positional, order = 1)] //~
    placed: u8,
    #[arg(order = -1)] //~
    negative: bool,
    #[arg(shows = usage)] //~
    other_text: (),
    #[arg(shows = help)]
    holds: bool, //~
    #[arg(print = || "x", shows = version)] //~
    both: (),
    #[arg(hide_possible_values = true)] //~
    claps_hide: u8,
    #[arg(display_order = 1)] //~
    claps_order: u8,
}

#[derive(Args)]
#[command("tool", "t")] //~
#[command(rename_all = "Train-Case")] //~
#[command(max_width = 0)] //~
#[command(subcommand_of = "")] //~
#[command(without(help))] //~
#[command(skip)] //~
#[command(help_template = "{usage}")] //~
#[command(after_long_help = "More.")] //~
struct Program {}

#[derive(Args)]
#[command(styles = "green")] //~
struct Colored {}

#[derive(Args)]
#[command(multicall, subcommand_of = "cargo")] //~
enum Variants {
    #[command("one", name = "two")] //~
    Twice,
    #[command("build", "b")]
    Build,
    #[command("bench", "b")] //~
    Bench,
    #[command(skip, hidden)] //~
    Skipped,
    #[arg(skip)] //~
    AsAField,
    #[command(subcommand_of = "cargo")] //~
    Hosted,
    #[command(visible_alias = "r")] //~
    Run,
    #[command(external)] //~
    Other(Vec<u8>),
}

#[derive(Args)]
#[command(prolog = "Hello.")]
enum WithProlog {
    Run,
}

#[derive(Args)]
struct Holder {
    #[arg(subcommand)]
    action: WithProlog, //~
}

#[derive(Choice)]
#[command(rename_all = "lowercase")]
enum Word {
    AB,
    Ab, //~
    #[arg(long_help = "More.")] //~
    Long,
}

fn main() {}
