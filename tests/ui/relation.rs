use argkit::Args;

#[derive(Args)]
struct Fields {
    #[arg(requires = pasword)] //~
    user: Option<String>,
    #[arg(requires = elsewhere)] //~
    password: Option<String>,
    #[arg(conflicts = [])] //~
    none: bool,
    #[arg(conflicts = [user, user])] //~
    twice: bool,
    #[arg(requires = itself)] //~
    itself: bool,
    #[arg(requires = skipped)] //~
    never: bool,
    #[arg(skip)]
    skipped: bool,
    #[arg(conflicts = user)] //~
    host: String,
    #[arg(conflicts = host)] //~
    local: bool,
    #[arg(requires = user, conflicts = user)] //~
    both: bool,
}

#[derive(Args)]
#[command(one_of(json))] //~
#[command(any_of(json, tom))] //~
#[command(any_of(json, name))] //~
#[command(one_of(json, toml))]
#[command(all_or_none(json, toml))] //~
struct Groups {
    json: bool,
    #[arg(requires = json)] //~
    toml: bool,
    name: String,
}

#[derive(Args)]
struct Negated {
    #[arg(default = true)]
    cache: bool,
    #[arg(conflicts = "--no-cache")] //~
    offline: bool,
}

fn main() {}
