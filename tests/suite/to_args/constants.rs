//! Constants of types that cannot be spelled.

use argkit::{Args, ToArgs};

use crate::line::parse;

#[test]
fn constants_with_no_display_are_told_apart_in_a_row() {
    #[derive(Default, PartialEq)]
    enum Speed {
        #[default]
        Slow,
        Fast,
    }
    #[derive(Default, Debug, PartialEq)]
    struct Pause(u8);

    #[derive(Args, ToArgs, PartialEq)]
    enum Job {
        Copy {
            #[arg(flagged, implicit = Speed::Fast, default, env)]
            fast: Speed,
            #[arg(flagged, implicit = Pause(1), default)]
            wait: Pause,
        },
    }
    #[derive(Args, ToArgs, PartialEq)]
    struct Tool {
        #[arg(subcommand)]
        jobs: Vec<Job>,
    }
    let line = ["copy copy --fast copy --wait copy --fast --wait"; 8].join(" ");
    assert_eq!(parse::<Tool>(&line).to_args().unwrap(), Vec::from_iter(line.split(' ')));
}

#[test]
fn a_few_constants_that_only_equality_tells_apart_are_found() {
    #[derive(Default, PartialEq)]
    struct Pause(u8);

    #[derive(Args, ToArgs, PartialEq)]
    struct Config {
        #[arg(flagged, implicit = Pause(1), default)]
        before: Pause,
        #[arg(flagged, implicit = Pause(1), default)]
        after: Pause,
    }
    for line in ["", "--before", "--after", "--before --after"] {
        let words = Vec::from_iter(line.split_whitespace());
        assert_eq!(parse::<Config>(line).to_args().unwrap(), words);
    }
}

#[test]
fn any_set_of_ten_such_constants_is_found_and_one_or_all_of_more() {
    #[derive(Default, PartialEq)]
    struct Pause(u8);

    macro_rules! config {
        ($($name:ident)*) => {
            #[derive(Args, ToArgs, PartialEq)]
            struct Config {
                #[arg(env, default = 1)]
                jobs: u8,
                $(#[arg(flagged, implicit = Pause(1), default, env)] $name: Pause,)*
            }
        };
    }
    config!(aa bb cc dd ee ff gg hh ii jj kk ll);

    let ten = "--aa --bb --cc --dd --ee --ff --gg --hh --ii --jj";
    for line in ["--ee", "--ll", "--bb --jj", "--aa --ff --ii", ten, &format!("{ten} --kk --ll")] {
        let words = Vec::from_iter(["--jobs=1"].into_iter().chain(line.split(' ')));
        assert_eq!(parse::<Config>(line).to_args().unwrap(), words);
    }
    let error = parse::<Config>("--aa --ll").to_args().unwrap_err();
    assert!(error.to_string().contains("does not implement `Display`"), "{error}");
}
