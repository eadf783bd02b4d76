use std::ffi::OsString;

use argkit::{Args, OneOf};

#[derive(Args)]
enum Variants {
    #[command(external)] //~
    Texts(Vec<u8>),
    #[command(flatten)] //~
    Nothing,
    #[command(fallback)]
    Status,
    #[command(fallback)] //~
    Log,
    #[command(external)]
    Plugin(Vec<OsString>),
    #[command(external)] //~
    Script(Vec<OsString>),
}

#[derive(Args)]
#[command(assign = "is")] //~
#[command(no_help, help_with = |_| "")] //~
#[command(env_prefix = "MY APP_")] //~
struct Settings {
    #[arg(env)]
    port: u16,
}

#[derive(Args)]
#[command(getopt, slash)] //~
struct Dialect {}

#[derive(Args)]
#[command(env_prefix = "APP_")] //~
#[command(multicall)] //~
struct Idle {
    #[arg(env = "PORT")]
    port: u16,
}

#[derive(Args)]
enum IdleVariant {
    #[command(env_prefix = "APP_")] //~
    Serve { port: u16 },
}

#[derive(OneOf)]
#[command(env_prefix = "APP_")] //~
enum IdleOptions {
    Port(u16),
}

fn main() {}
