use argkit::Args;

#[derive(Args)]
#[command(completions = quiet)] //~
struct Unknown {
    #[arg(complete_as = dirs)] //~
    under: String,
    #[arg(value_hint = ValueHint::DirPath)] //~
    of_clap: String,
}

#[derive(Args)]
struct Contradictions {
    #[arg(complete = || ["a"], complete_as = folders)] //~
    twice: String,
    #[arg(choices = ["a"], complete_as = programs)] //~
    refused: String,
    #[arg(complete_as = paths)] //~
    switch: bool,
}

fn main() {}
