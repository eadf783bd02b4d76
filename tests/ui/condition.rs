use argkit::{Args, Choice};

#[derive(Args)]
struct Names {
    #[arg(choices = ["http", "https"], default = "http")]
    scheme: String,
    #[arg(required_if(schme = "https"))] //~
    cert: Option<String>,
    #[arg(default = 80, default_if(elsewhere, 8080))] //~
    port: u16,
    #[arg(default_if(itself, 1))] //~
    itself: Option<u8>,
    #[arg(default_if(skipped, 1))] //~
    never: Option<u8>,
    #[arg(skip)]
    skipped: bool,
}

#[derive(Args)]
struct Circle {
    #[arg(default_if(b, 1))] //~
    a: Option<u8>,
    #[arg(default_if(c = "1", 1))]
    b: Option<u8>,
    #[arg(default_if(a, 1))]
    c: Option<u8>,
    #[arg(default_if(a, 1))]
    outside: Option<u8>,
}

#[derive(Args)]
struct Words {
    #[arg(choices = ["http", "https"], default = "http")]
    scheme: String,
    jobs: Option<u8>,
    debug: bool,
    #[arg(secret)]
    token: Option<String>,
    #[arg(flatten)]
    log: Log,
    #[arg(required_if(scheme = "ftp"))] //~
    not_a_choice: Option<String>,
    #[arg(default_if(scheme = "HTTPS", 1))] //~
    in_another_case: Option<u8>,
    #[arg(required_if(jobs = "many"))] //~
    not_a_number: Option<String>,
    #[arg(required_if(debug = "loud"))] //~
    not_a_boolean: Option<String>,
    #[arg(required_if(token = "none"))] //~
    of_a_secret: Option<String>,
    #[arg(required_if(log = "on"))] //~
    of_a_struct: Option<String>,
}

#[derive(Args)]
struct Log {
    level: Option<Level>,
    #[arg(required_if(level = "loud"))] //~
    file: Option<String>,
    #[arg(default_if(level = "High", 1))] //~
    depth: Option<u8>,
    #[arg(default_if(file, "top"))] //~
    file_level: Option<Level>,
}

#[derive(Choice)]
enum Level {
    Low,
    High,
}

#[derive(Args)]
struct Values {
    debug: bool,
    #[arg(default_if(debug, "many"))] //~
    text: Option<u8>,
    #[arg(default_if(debug, 300))] //~
    too_large: Option<u8>,
    #[arg(range = 1..=9, default_if(debug, 10))] //~
    out_of_range: Option<u8>,
    #[arg(choices = ["a", "b"], default_if(debug, "c"))] //~
    not_a_choice: Option<String>,
}

#[derive(Args)]
struct Types {
    debug: bool,
    #[arg(default = 1, default_if(debug, Level::Low))] //~
    number: u8,
    #[arg(default_if(debug, true))] //~
    level: Option<Level>,
}

#[derive(Args)]
struct Needs {
    mode: Option<String>,
    #[arg(required_if(mode = "a"))] //~
    always: String,
    #[arg(required, default_if(mode, "a"))] //~
    required: Vec<String>,
}

#[derive(Args)]
struct Forms {
    mode: Option<String>,
    #[arg(required_if = mode)] //~
    assigned: Option<u8>,
    #[arg(required_if(mode))] //~
    no_word: Option<u8>,
    #[arg(required_if(mode = fast))] //~
    unquoted: Option<u8>,
    #[arg(required_if(mode == "fast"))] //~
    compared: Option<u8>,
    #[arg(required_if("mode", "fast"))] //~
    as_in_clap: Option<u8>,
    #[arg(default_if(mode = "fast"))] //~
    no_value: Option<u8>,
    #[arg(default_if(mode, "fast", 1))] //~
    three_parts: Option<u8>,
    #[arg(default_if("--mode", 1))] //~
    by_name: Option<u8>,
}

fn main() {}
