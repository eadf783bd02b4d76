//! `required_if` and `default_if`.

use argkit::{Args, Choice, ToArgs};

use crate::line::parse;
use crate::meaning::{sentences, table};

#[derive(Choice, Debug, PartialEq)]
enum Mode {
    Plain,
    #[arg(alias = "ssl")]
    Tls,
}

#[test]
fn a_value_from_any_source_but_the_default_requires() {
    table! {
        {
            #[arg(env, default = "tls", ignore_case)] mode: Mode,
            port: Option<u16>,
            #[arg(required_if(mode = "tls"), required_if(port = "443"))] cert: Option<String>,
        }
        "" => "Tls, None, None",
        "--mode plain" => "Plain, None, None",
        "--mode tls" => "MissingRequired",
        "--mode SSL" => "MissingRequired",
        "MODE=tls;" => "MissingRequired",
        "--port 0x1bb" => "MissingRequired",
        "--mode tls --port 443" => "MissingRequired",
        "--mode tls --cert c" => "Tls, None, Some('c')",
        "--mode x" => "InvalidValue",
    }
}

#[test]
fn a_list_has_each_of_its_elements_and_is_required_to_have_one() {
    table! {
        {
            features: Vec<String>,
            #[arg(required_if(features = "db"))] hosts: Vec<String>,
        }
        "--features a,b" => "['a', 'b'], []",
        "--features a,db" => "MissingRequired",
        "--features db --hosts=" => "MissingRequired",
        "--features db --hosts h" => "['db'], ['h']",
    }
}

#[test]
fn the_message_names_the_value_and_its_source() {
    #[derive(Args, Debug)]
    struct Tool {
        #[arg(env, "--mode", input_hint = "MODE")]
        mode: Option<Mode>,
        #[arg(required_if(mode = "tls"))]
        cert: Option<String>,
    }
    assert_eq!(
        sentences::<Tool>("MODE=ssl;"),
        ["'--cert <CERT>' is required when '--mode <MODE>' is 'tls' (from the variable MODE)"]
    );
    let tool: Tool = parse("");
    assert_eq!((tool.mode, tool.cert), (None, None));
}

#[test]
fn the_first_default_that_fits_wins() {
    table! {
        {
            #[arg(default = 80, default_if(debug, 8080), default_if(mode = "tls", "443"), env)] port: u16,
            #[arg(env)] debug: bool,
            mode: Option<Mode>,
        }
        "" => "80, false, None",
        "--debug" => "8080, true, None",
        "DEBUG=1;" => "8080, true, None",
        "--debug=no" => "80, false, None",
        "--mode ssl" => "443, false, Some(Tls)",
        "--mode tls --debug" => "8080, true, Some(Tls)",
        "PORT=1; --debug" => "1, true, None",
        "--debug --port 2" => "2, true, None",
    }
}

#[test]
fn a_default_has_a_value_but_is_not_given() {
    table! {
        {
            #[arg(default_if(port = "443", "a.pem"), default_if(port, None))] cert: Option<String>,
            #[arg(default = 80, default_if(mode = "tls", 443))] port: u16,
            #[arg(default = Mode::Tls)] mode: Mode,
        }
        "" => "Some('a.pem'), 443, Tls",
        "--mode plain" => "None, 80, Plain",
        "--port 1" => "None, 1, Tls",
    }
}

#[test]
fn switches_counts_and_constants_have_values() {
    table! {
        {
            #[arg(short, flagged, stackable)] verbose: u8,
            #[arg(flagged, implicit = "json", default = "text")] json: String,
            #[arg(default_if(verbose = "2", true))] trace: bool,
            #[arg(default_if(json = "text", ["a", "b"]), stackable)] tags: Vec<String>,
        }
        "-v" => "1, 'text', false, ['a', 'b']",
        "-vv --json" => "2, 'json', true, []",
        "-vv --trace=no --tags c" => "2, 'text', false, ['c']",
    }
}

#[test]
fn with_no_default_and_no_fit_it_is_missed() {
    table! {
        { local: bool, #[arg(default_if(local, "localhost"))] host: String }
        "--local" => "true, 'localhost'",
        "" => "MissingRequired",
    }
}

#[derive(Args, ToArgs, Debug, PartialEq)]
struct Serve {
    #[arg(env, default = "tls")]
    mode: Mode,
    #[arg(default = 80, default_if(mode = "tls", 443))]
    port: u16,
    #[arg(required_if(mode = "tls"))]
    cert: Option<String>,
}

#[test]
fn a_value_is_written_back() {
    for line in ["", "--port 80", "--mode plain", "--mode plain --port 443", "--cert c"] {
        let serve: Serve = parse(line);
        let words = serve.to_args().unwrap().into_iter().map(|word| word.into_string().unwrap());
        assert_eq!(parse::<Serve>(&Vec::from_iter(words).join(" ")), serve, "{line}");
    }
}

#[test]
fn help_gives_each_condition() {
    let help = Serve::command().help().width(200).to_string();
    assert!(help.contains("[default: 80] [default if --mode is tls: 443]"), "{help}");
    assert!(help.contains("[required if --mode is tls]"), "{help}");
}

#[test]
fn a_word_that_only_code_can_read_is_verified() {
    #[derive(Args, Debug)]
    struct Tool {
        address: Option<std::net::Ipv4Addr>,
        #[arg(required_if(address = "home"))]
        _key: Option<String>,
    }
    let error = Tool::verify().unwrap_err().to_string();
    assert!(error.contains("compares '--address' with 'home'"), "{error}");
    assert_eq!(sentences::<Tool>("--address 1.2.3.4").len(), 1);
    assert_eq!(parse::<Tool>("").address, None);
}

#[test]
fn a_conditional_default_is_left_to_its_condition_when_written_back() {
    #[derive(Args, ToArgs, Debug, PartialEq)]
    struct Tool {
        local: bool,
        #[arg(default = 80, default_if(local, 8080), conflicts = local)]
        port: u16,
    }
    assert_eq!(parse::<Tool>("--local").to_args().unwrap(), ["--local"]);
    assert_eq!(parse::<Tool>("--port 8080").to_args().unwrap(), ["--port=8080"]);
}

#[test]
fn a_condition_compares_the_default_that_is_in_force() {
    #[derive(Args, Debug)]
    struct Address {
        #[arg(default = "http")]
        scheme: String,
        #[arg(default = 80, default_if(scheme = "https", 443))]
        port: u16,
        fast: bool,
    }
    table! {
        { #[arg(flatten, default = Address { scheme: "https".into(), port: 1, fast: false })] at: Address }
        "" => "Address { scheme: 'https', port: 1, fast: false }",
        "--fast" => "Address { scheme: 'http', port: 80, fast: true }",
        "--scheme https" => "Address { scheme: 'https', port: 443, fast: false }",
    }
}

#[test]
fn a_default_list_has_the_elements_that_it_would_have_if_typed() {
    table! {
        {
            #[arg(arity = 1.., default = ["a", "b"])] words: Vec<String>,
            #[arg(stackable, default = ["a b"])] tag: Vec<String>,
            #[arg(arity = 2, default = (1, 2))] size: (u8, u8),
            #[arg(default = 0, default_if(words = "b", 1))] x: u8,
            #[arg(default = 0, default_if(tag = "a", 1), default_if(tag = "a b", 2))] y: u8,
            #[arg(default = 0, default_if(size = "1,2", 1))] z: u8,
        }
        "" => "['a', 'b'], ['a b'], (1, 2), 1, 2, 1",
        "--words a --tag a --size 2 1" => "['a'], ['a'], (2, 1), 0, 1, 0",
    }
}
