use argkit::{Args, Choice, OneOf, ToArgs};

#[derive(Args, ToArgs)]
struct Inner {}

struct Plain;

#[derive(Choice)]
enum Words {
    One,
}

#[derive(OneOf)]
enum Either {
    Left,
    Right,
}

#[derive(Args)]
struct Required {
    #[arg(subcommand)]
    inner: Inner, //~
}

#[derive(Args)]
struct Optional {
    #[arg(subcommand)]
    inner: Option<Inner>, //~
}

#[derive(Args)]
struct Chained {
    #[arg(subcommand)]
    inner: Vec<Inner>, //~
}

#[derive(Args)]
struct Boxed {
    #[arg(subcommand)]
    inner: Box<Inner>, //~
}

#[derive(Args)]
struct NoDerive {
    #[arg(subcommand)]
    inner: Plain, //~
}

#[derive(Args)]
struct OfAChoice {
    #[arg(subcommand)]
    inner: Words, //~
}

#[derive(Args)]
struct OfAOneOf {
    #[arg(subcommand)]
    inner: Either, //~
}

#[derive(Args, ToArgs)]
struct WrittenBack {
    #[arg(subcommand)]
    inner: Inner, //~
}

#[derive(Args)]
struct Flattens {
    #[arg(flatten, prefix = "in-")]
    plain: Plain, //~
}

#[derive(Args)]
enum Variants {
    Named {
        #[arg(subcommand)]
        inner: Inner, //~
    },
    Holds(Plain), //~
    #[command(flatten)]
    Flattened(Words), //~
}

fn main() {}
