//! Options of which the later wins.

use argkit::{Args, OneOf, Sourced};

use crate::meaning::{sentences, shows, table};

#[test]
fn the_later_on_the_line_wins_both_ways() {
    table! {
        {
            #[arg(short, overrides = [plain, level])] color: bool,
            #[arg(short)] plain: bool,
            #[arg(short, default = 5)] level: u8,
        }
        "--color --plain" => "false, true, 5",
        "--plain --color" => "true, false, 5",
        "-pcp" => "false, true, 5",
        "-l 1 -c" => "true, false, 5",
        "-l 1 -c -l 2" => "false, false, 2",
        "-l 1 -p" => "false, true, 1",
        "-l 1 -l 2" => "Repeated",
        "-l x -c" => "InvalidValue",
        "-c --plain=no" => "true, false, 5",
    }
}

#[test]
fn a_list_or_a_count_starts_afresh() {
    table! {
        {
            #[arg(short, stackable)] tag: Vec<String>,
            #[arg(short, flagged, stackable)] verbose: u8,
            #[arg(short, overrides = [tag, "--verbose"])] quiet: bool,
        }
        "-t a -vv -q" => "[], 0, true",
        "-t a -vv -q -v -t b" => "['b'], 1, false",
    }
}

#[test]
fn the_higher_source_wins_and_one_source_has_no_order() {
    #[derive(Args, Debug)]
    struct Tool {
        #[arg(env, overrides = plain)]
        color: bool,
        #[arg(env)]
        plain: bool,
    }
    shows(
        |it: Tool| format!("{} {}", it.color, it.plain),
        &[
            ("COLOR=1; --plain", "false true"),
            ("PLAIN=1; --color", "true false"),
            ("PLAIN=1; --plain --color", "true false"),
            ("COLOR=1 PLAIN=0;", "true false"),
        ],
    );
    assert_eq!(
        sentences::<Tool>("COLOR=1 PLAIN=1;"),
        [
            "'--plain' (from the variable PLAIN) cannot be used with '--color' (from the variable COLOR)"
        ]
    );
}

#[test]
fn what_is_overridden_makes_no_demand_and_has_no_source() {
    #[derive(Args, Debug)]
    struct Tool {
        #[arg(requires = key, overrides = plain)]
        cert: Sourced<Option<String>>,
        key: Option<String>,
        plain: bool,
    }
    let tool: Tool = crate::line::parse("--cert c --plain");
    assert_eq!((&*tool.cert, tool.cert.source()), (&None, &argkit::Source::Default));
    assert_eq!((tool.key, tool.plain), (None, true));
}

#[test]
fn a_group_is_overridden_whole() {
    #[derive(Args, Debug)]
    struct Proxy {
        host: String,
        port: Option<u16>,
    }
    let shown = |proxy: &Proxy| format!("{}:{:?}", proxy.host, proxy.port);
    #[derive(Args)]
    struct Tool {
        #[arg(flatten)]
        proxy: Option<Proxy>,
        #[arg(overrides = proxy)]
        direct: bool,
    }
    let read = |line| {
        let tool: Tool = crate::line::parse(line);
        (tool.proxy.as_ref().map(shown), tool.direct)
    };
    assert_eq!(read("--host a --port 1 --direct"), (None, true));
    assert_eq!(read("--port 1 --direct --host b"), (Some("b:None".into()), false));
}

#[test]
fn help_sets_no_limit_on_options_of_which_the_last_wins() {
    #[derive(OneOf)]
    enum Format {
        Json,
        Yaml,
    }
    #[derive(Args)]
    #[expect(dead_code, reason = "only its page is read")]
    struct Tool {
        #[arg(flatten, repeat = last)]
        format: Format,
        #[arg(flatten, repeat = last, prefix = "log-")]
        log: Option<Format>,
    }
    let page = Tool::command().help().to_string();
    assert!(page.contains("[at least one of: --json, --yaml]"), "{page}");
    assert!(page.contains("[overrides: --log-yaml]") && !page.contains("of: --log"), "{page}");
}

#[test]
fn the_last_option_of_a_one_of_wins() {
    #[derive(OneOf, Debug)]
    #[expect(dead_code, reason = "only its `Debug` is compared")]
    enum Format {
        #[arg(env)]
        Json,
        Width(u8),
    }
    table! {
        { #[arg(flatten, repeat = last)] format: Format }
        "--json --width 1" => "Width(1)",
        "--width 1 --json" => "Json",
        "--width 1 --width 2" => "Width(2)",
        "JSON=1; --width 2" => "Width(2)",
        "" => "MissingRequired",
    }
}

#[test]
fn a_group_that_is_overridden_keeps_no_switch_that_was_turned_off() {
    #[derive(Args, Debug)]
    #[expect(dead_code, reason = "only its `Debug` is compared")]
    struct Database {
        url: String,
        #[arg(default = true)]
        tls: bool,
    }
    table! {
        { #[arg(overrides = db)] offline: bool, #[arg(flatten)] db: Option<Database> }
        "--url u --no-tls --offline" => "true, None",
        "--offline --no-tls --url u" => "false, Some(Database { url: 'u', tls: false })",
    }
}
