//! What stands on which page: long texts, texts around the page, and what `hide` leaves out.

#![allow(dead_code, reason = "only their pages are drawn")]

use argkit::{Args, Choice};
use serde_json::{Value, json};

use crate::completions;
use crate::line::{error, parse, read};

#[derive(Choice, Debug, PartialEq)]
enum Level {
    /// Hardly at all.
    Low,
    High,
}

/// Pack files.
#[derive(Args, Debug)]
#[command(name = "pack", version = "1.0", long_version = format!("1.0 ({})", "abc123"))]
#[command(prolog = "Pack, by Acme", epilog = "See --help.", long_epilog = "Try: pack -a")]
#[command(completions)]
struct Pack {
    #[arg(short, help = "All.", long_help = "Every file, even a hidden one.")]
    all: bool,
    /// Mode.
    ///
    /// Replaced.
    #[arg(long_help = String::from("The mode,\nin octal."))]
    mode: Option<u16>,
    /// One of:
    ///   *a*  first
    ///   *b*  second
    ///
    /// No `other`.
    #[arg(verbatim)]
    kind: Option<char>,
    #[doc = concat!("Rows:", "")]
    ///   one
    ///
    /// More.
    #[arg(verbatim)]
    rows: bool,
    #[arg(env, default = Level::Low, hide(choices, default, env))]
    level: Level,
    #[arg(hide(short_help))]
    rare: bool,
    #[arg(hide(long_help), requires = all)]
    terse: bool,
}

#[test]
fn each_page_has_its_own_texts() {
    insta::assert_snapshot!(format!("{}\n=====\n{}", error::<Pack>("-h"), error::<Pack>("--help")));
}

#[test]
fn the_long_version_is_for_the_long_name() {
    #[derive(Args, Debug)]
    #[command(long_version = "2 (x)", long_only)]
    struct Alone {}

    assert_eq!(error::<Pack>("-V").to_string(), "pack 1.0\n");
    assert_eq!(error::<Pack>("--version").to_string(), "pack 1.0 (abc123)\n");
    for line in ["-V", "-version"] {
        assert_eq!(error::<Alone>(line).to_string(), "app 2 (x)\n", "{line}");
    }
}

#[test]
fn what_is_hidden_from_a_page_still_works() {
    assert_eq!(read::<Pack>(&[("LEVEL", "high")], "").unwrap().level, Level::High);
    assert_eq!(parse::<Pack>("--rare").level, Level::Low);
    assert!(error::<Pack>("--level mid").to_string().contains("low, high"));
    completions::check::<Pack>(&[("--level ", "low high"), ("--ra", "--rare"), ("--t", "--terse")]);
}

#[test]
fn documents_follow_the_long_page() {
    let command = Pack::command();
    for document in [command.man().to_string(), command.markdown().to_string()] {
        for shown in ["Pack, by Acme", "Try: pack", "Every file", "rare"] {
            assert!(document.contains(shown), "{shown}:\n{document}");
        }
        for hidden in ["See ", "terse", "Hardly", "default", "env:", "ENVIRONMENT"] {
            assert!(!document.contains(hidden), "{hidden}:\n{document}");
        }
    }
    let json: Value = serde_json::from_str(&command.json().to_string()).unwrap();
    let pick = |object: &Value, keys: &str| {
        Value::from_iter(keys.split(' ').map(|key| object[key].clone()))
    };
    let (pack, options) = (&json["command"], &json["command"]["options"]);
    assert_eq!(
        pick(pack, "prolog epilog long_epilog version long_version"),
        json!(["Pack, by Acme", "See --help.", "Try: pack -a", "1.0", "1.0 (abc123)"])
    );
    assert_eq!(pick(&options[0], "summary doc"), json!(["All.", "Every file, even a hidden one."]));
    assert_eq!(pick(&options[4], "choices default env"), json!([[], null, null]));
    assert_eq!(pick(&options[5], "in_short_help in_long_help"), json!([false, true]));
}

#[test]
fn a_hidden_default_is_hidden_in_a_group_and_means_the_same() {
    #[derive(Args, Debug, Default, PartialEq)]
    struct Cache {
        #[arg(default = true, hide(default))]
        keep: bool,
    }

    #[derive(Args, Debug)]
    struct Tool {
        #[arg(flatten)]
        own: Option<Cache>,
        #[arg(flatten, prefix = "x-", default = Cache { keep: true })]
        other: Cache,
    }

    assert!(!error::<Tool>("--help").to_string().contains("default"));
    let tool = parse::<Tool>("--no-keep --no-x-keep");
    assert_eq!((tool.own, tool.other.keep), (Some(Cache { keep: false }), false));
}

#[test]
fn the_short_page_leaves_relations_to_the_long_one() {
    #[derive(Args, Debug)]
    struct Tool {
        #[arg(conflicts = slow)]
        fast: bool,
        slow: bool,
    }

    let (short, long) = (error::<Tool>("-h").to_string(), error::<Tool>("--help").to_string());
    assert!(!short.contains("conflicts") && short.contains("[more with: --help]"), "{short}");
    assert!(long.contains("[conflicts with: --slow]"), "{long}");
}

#[test]
fn a_subcommand_has_a_short_and_a_long_text() {
    #[derive(Args, Debug)]
    enum Tool {
        #[command(help = "Runs.", long_help = "Starts it all.", prolog = "Hello")]
        Run,
    }

    assert!(error::<Tool>("--help").to_string().contains("run   Runs.\n"));
    assert!(error::<Tool>("run -h").to_string().starts_with("Hello\n\nRuns.\n\nUsage:"));
    assert!(error::<Tool>("help run").to_string().starts_with("Hello\n\nStarts it all.\n\nUsage:"));
}

/// A table spends one byte on the length of a text, until that is too little.
#[test]
fn a_text_of_any_length_is_whole_and_so_is_the_next() {
    macro_rules! lengths {
        ($($field:ident $text:literal)*) => {{
            #[derive(Args)]
            struct Long {
                $(#[arg(input_hint = $text, help = "Next.")] $field: String,)*
            }
            (Long::command(), [$($text),*])
        }};
    }
    let (command, texts) = lengths! {
        a "AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA\
           AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA\
           AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA"
        b "BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB\
           BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB\
           BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB"
        c "CCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCC\
           CCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCC\
           CCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCC"
    };
    assert_eq!(texts.map(str::len), [254, 255, 256]);
    let found =
        command.options().take(3).map(|arg| format!("{} {}", arg.input_hint().unwrap(), arg.doc()));
    assert_eq!(Vec::from_iter(found), texts.map(|text| format!("{text} Next.")));
}
