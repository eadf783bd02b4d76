use argkit::{Args, Choice};

#[derive(Args, Default)]
struct NoDefaults {
    quiet: bool,
}

#[derive(Default)]
struct Plain;

#[derive(Choice, Default)]
enum Words {
    #[default]
    One,
}

#[derive(Args, Default)]
#[command(defaults)]
struct Flattens {
    #[arg(flatten)]
    plain: Plain, //~
    #[arg(flatten)]
    words: Option<Words>, //~
}

fn predicate(_: &Predicate) -> bool {
    true
}

#[derive(Args, Default)]
#[command(defaults, validate = predicate)] //~
struct Predicate {
    quiet: bool,
}

#[derive(Args, Default)]
#[command(defaults, validate = absent)] //~
struct Absent {
    quiet: bool,
}

#[derive(Args)]
#[command(validate = |it| if it.qiuet { Err("no") } else { Ok(()) })] //~
struct Closure {
    quiet: bool,
}

fn main() {
    let _ = NoDefaults::parse_over(NoDefaults::default()); //~
    let _ = NoDefaults::try_parse_over(NoDefaults::default(), ["tool"]); //~
}
