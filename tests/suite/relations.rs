//! `requires`, `conflicts`, the groups and a command's `validate`, across every source.

use argkit::{Args, ErrorKind::*};

use crate::line::{error, kinds};
use crate::meaning::{means, sentences, table};

#[test]
fn a_field_requires_its_siblings() {
    table! {
        {
            #[arg(short, requires = [key, user], env)] sign: bool,
            #[arg(short, env)] key: Option<u8>,
            #[arg(short, default = 0)] user: u8,
        }
        "" => "false, None, 0",
        "-k 1" => "false, Some(1), 0",
        "-s -k 1 -u 0" => "true, Some(1), 0",
        "KEY=1; -u 2 -s" => "true, Some(1), 2",
        "--sign=no" => "false, None, 0",
        "SIGN=0;" => "false, None, 0",
        "-s" => "MissingRequired + MissingRequired",
        "-s -k 1" => "MissingRequired",
        "SIGN=1; -u 1" => "MissingRequired",
    }
}

#[test]
fn a_default_or_a_switch_that_is_off_is_not_given() {
    table! {
        { #[arg(requires = tls, default = "1")] cert: u8, #[arg(negatable)] tls: bool }
        "" => "1, false",
        "--cert 2 --tls" => "2, true",
        "--cert 2 --tls --no-tls" => "MissingRequired",
    }
    table! {
        { #[arg(conflicts = json, default = true)] color: bool, #[arg(negatable)] json: bool }
        "--json" => "true, true",
        "--json --no-color" => "false, true",
        "--color --json --no-json" => "true, false",
        "--color --json=off" => "true, false",
        "--no-color --json --color" => "Conflict",
    }
}

#[test]
fn a_conflict_holds_both_ways_and_is_said_once() {
    table! {
        {
            #[arg(short, conflicts = [verbose, files])] quiet: bool,
            #[arg(short, flagged, stackable, conflicts = quiet)] verbose: u8,
            #[arg(positional)] files: Vec<String>,
        }
        "-vv a" => "false, 2, ['a']",
        "-qq" => "true, 0, []",
        "-q -vv" => "Conflict",
        "-vq" => "Conflict",
        "a b -q" => "Conflict",
        "-qv a" => "Conflict + Conflict",
    }
}

#[test]
fn between_two_sources_the_line_wins() {
    table! {
        { #[arg(env, conflicts = socket, default = 80)] port: u16, #[arg(env)] socket: Option<String> }
        "PORT=1; --socket s" => "80, Some('s')",
        "SOCKET=s; --port 1" => "1, None",
        "PORT=bad; --socket s" => "80, Some('s')",
        "PORT=1 SOCKET=s; --port 2" => "2, None",
        "PORT=1 SOCKET=s;" => "Conflict",
    }
}

#[test]
fn what_is_overruled_requires_nothing() {
    table! {
        { #[arg(env, requires = key, conflicts = plain)] tls: bool, key: Option<u8>, plain: bool }
        "TLS=1; --plain" => "false, None, true",
        "TLS=1;" => "MissingRequired",
    }
}

#[test]
fn one_of_takes_exactly_one() {
    table! {
        #[command(one_of(file, url, stdin))]
        { #[arg(positional)] file: Option<String>, #[arg(env)] url: Option<String>, #[arg(env)] stdin: bool }
        "a" => "Some('a'), None, false",
        "URL=u STDIN=0;" => "None, Some('u'), false",
        "URL=u; --stdin" => "None, None, true",
        "" => "MissingRequired",
        "--stdin=no" => "MissingRequired",
        "a --stdin" => "Conflict",
        "URL=u STDIN=1;" => "Conflict",
    }
}

#[test]
fn any_of_takes_at_least_one() {
    table! {
        #[command(any_of(a, b), any_of(b, c))]
        { #[arg(default = 1)] a: u8, #[arg(env)] b: Vec<u8>, c: bool }
        "--a 1 --c" => "1, [], true",
        "B=2; --a 3" => "3, [2], false",
        "--c" => "MissingRequired",
        "" => "MissingRequired + MissingRequired",
    }
}

#[test]
fn all_or_none_go_together() {
    table! {
        #[command(all_or_none(user, password, realm))]
        { user: Option<u8>, #[arg(env)] password: Option<u8>, realm: bool }
        "" => "None, None, false",
        "PASSWORD=2; --user 1 --realm" => "Some(1), Some(2), true",
        "--user 1 --realm" => "MissingRequired",
        "PASSWORD=2;" => "MissingRequired + MissingRequired",
    }
}

#[test]
fn a_failed_attempt_is_not_missed_as_well() {
    table! {
        #[command(one_of(number, point))]
        {
            number: Option<u8>,
            #[arg(arity = 2)] point: Vec<u8>,
            #[arg(requires = number)] round: bool,
        }
        "--number x --round" => "InvalidValue",
        "--round --number" => "MissingValue",
        "--round --numbr 1" => "UnknownOption",
        "--number 1 --number 2" => "Repeated",
        "--number x --point 1 2" => "InvalidValue + Conflict",
    }
    table! {
        #[command(any_of(a, b))]
        { a: bool, #[arg(flagged, stackable)] b: u8 }
        "--a=maybe" => "InvalidValue",
        "--b=2" => "UnexpectedValue",
    }
}

#[test]
fn a_field_that_two_rules_want_is_missed_once() {
    table! {
        #[command(all_or_none(a, b))]
        { #[arg(requires = [b, c])] a: bool, b: bool, c: u8 }
        "--a --b" => "MissingRequired",
        "--a --c 1" => "MissingRequired",
    }
    table! {
        #[command(one_of(a, b))]
        { #[arg(conflicts = b)] a: bool, b: bool }
        "--a --b" => "Conflict",
    }
}

#[test]
fn a_relation_may_name_a_flattened_field_or_the_subcommand() {
    #[derive(Args, Debug, PartialEq)]
    struct Proxy {
        host: u8,
        #[arg(default = "2")]
        port: u8,
    }
    #[derive(Args, Debug, PartialEq)]
    enum Action {
        Run,
    }
    table! {
        {
            #[arg(requires = proxy, global)] tunnel: bool,
            #[arg(conflicts = [proxy, action])] list: bool,
            #[arg(flatten)] proxy: Option<Proxy>,
            #[arg(subcommand)] action: Option<Action>,
        }
        "--list" => "false, true, None, None",
        "--host 1 run --tunnel" => "true, false, Some(Proxy { host: 1, port: 2 }), Some(Run)",
        "run --tunnel" => "MissingRequired",
        "--list run" => "Conflict",
        "--list --host 1 --port 2" => "Conflict",
    }
}

#[test]
fn a_conflict_names_both_and_stands_at_the_later() {
    #[derive(Args, Debug, PartialEq)]
    struct Line {
        #[arg(conflicts = b, env)]
        a: bool,
        #[arg(env)]
        b: bool,
    }
    let error = error::<Line>("--b --x=1 --a --y");
    let problems = Vec::from_iter(error.problems().map(|it| (it.kind(), it.index())));
    assert_eq!(problems, [(UnknownOption, Some(2)), (Conflict, Some(3)), (UnknownOption, Some(4))]);
    assert_eq!(sentences::<Line>("--b --a"), ["'--a' cannot be used with '--b'"]);
}

#[test]
fn a_command_checks_its_whole_value_once_all_else_is_well() {
    #[derive(Args, Debug, PartialEq)]
    #[command(validate = Self::rises)]
    struct Span {
        #[arg(env)]
        min: u8,
        #[arg(default = 5)]
        max: u8,
    }
    impl Span {
        fn rises(&self) -> Result<(), String> {
            if self.min <= self.max { Ok(()) } else { Err(format!("{} is too much", self.min)) }
        }
    }
    #[derive(Args, Debug, PartialEq)]
    enum Line {
        Held(Span),
        Flat {
            #[arg(flatten)]
            span: Option<Span>,
        },
        #[command(validate = |line| if let Line::Own { n: 0 } = line { Err("zero") } else { Ok(()) })]
        Own {
            n: u8,
        },
    }
    means::<Span>(&[
        ("--min 5", "Span { min: 5, max: 5 }"),
        ("MIN=6;", "Custom"),
        ("--min 6 --max x", "InvalidValue"),
    ]);
    means::<Line>(&[
        ("held --min 6", "Custom"),
        ("flat --min 6", "Custom"),
        ("flat", "Flat { span: None }"),
        ("own --n 0", "Custom"),
        ("own --n 1", "Own { n: 1 }"),
    ]);
    let error = error::<Line>("held --min 6");
    assert_eq!(error.exit_code(), 2);
    assert!(error.to_string().starts_with("error: 6 is too much\n\nUsage: app held "), "{error}");
}

#[test]
fn a_group_in_a_conflict_is_not_also_incomplete() {
    #[derive(Args, Debug, PartialEq)]
    struct Database {
        url: String,
        tls: bool,
    }
    #[derive(Args, Debug, PartialEq)]
    struct Store {
        #[arg(flatten)]
        database: Option<Database>,
        #[arg(conflicts = database)]
        memory: bool,
        size: u8,
    }
    assert_eq!(kinds::<Store>("--size 1 --memory --tls"), [Conflict]);
    assert_eq!(kinds::<Store>("--size 1 --tls"), [MissingRequired]);
    assert_eq!(kinds::<Store>("--memory --tls"), [Conflict, MissingRequired]);
}

#[test]
fn a_variable_that_gives_way_is_not_checked() {
    table! {
        { #[arg(conflicts = [debug, trace])] quiet: bool, #[arg(env)] debug: bool, #[arg(env, flagged, stackable)] trace: u8 }
        "DEBUG=x TRACE=b; --quiet" => "true, false, 0",
        "DEBUG=x;" => "InvalidValue",
    }
}
