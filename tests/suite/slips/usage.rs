//! A usage line has all that the parents and the groups require.

use argkit::Args;

use crate::line::{error, parse};

#[derive(Args, Debug)]
enum Action {
    Reboot { wide: bool },
}

#[derive(Args, Debug)]
#[command(name = "app")]
struct Remote {
    region: String,
    #[arg(positional)]
    host: String,
    #[arg(subcommand)]
    action: Action,
}

#[derive(Args, Debug)]
enum Place {
    Remote(Remote),
}

#[derive(Args, Debug)]
#[command(name = "app", one_of(live, test))]
struct Cloud {
    live: bool,
    test: bool,
    #[arg(subcommand)]
    place: Place,
}

#[test]
fn the_usage_of_a_subcommand_has_what_its_parents_require() {
    let usage = Remote::command().subcommand("reboot").unwrap().usage();
    assert_eq!(usage, "app --region <REGION> <HOST> reboot [OPTIONS]");
    parse::<Remote>("--region eu db1 reboot");
    assert!(error::<Remote>("--region eu db1 reboot --odd").to_string().contains(&usage));

    let reboot = Cloud::command().subcommand("remote").unwrap().subcommand("reboot").unwrap();
    assert_eq!(
        reboot.usage(),
        "app <--live|--test> remote --region <REGION> <HOST> reboot [OPTIONS]"
    );
    parse::<Cloud>("--test remote --region eu db1 reboot");
}

#[test]
fn a_group_with_a_positional_is_shown_as_required() {
    macro_rules! usage_with {
        ($group:ident) => {{
            #[derive(Args, Debug)]
            #[command(name = "app", $group(name, all))]
            struct Stop {
                #[arg(positional)]
                name: Option<String>,
                all: bool,
            }

            assert_eq!((parse::<Stop>("x").all, parse::<Stop>("--all").all), (false, true));
            Stop::command().usage()
        }};
    }

    for usage in [usage_with!(any_of), usage_with!(one_of)] {
        assert_eq!(usage, "app [OPTIONS] <NAME|--all>");
    }
}

#[test]
fn the_usage_does_not_leave_out_a_fallback_that_needs_something() {
    #[derive(Args, Debug)]
    #[command(name = "app")]
    enum Runner {
        #[command(fallback)]
        Run {
            #[arg(positional)]
            script: String,
        },
        Clean,
    }

    error::<Runner>("");
    assert_eq!(Runner::command().usage(), "app <COMMAND>");
}

#[test]
fn the_usage_ends_an_open_list_before_what_follows_it() {
    #[derive(Args, Debug)]
    #[command(name = "app")]
    struct Open {
        #[arg(required, arity = 1..)]
        words: Vec<String>,
        #[arg(positional)]
        file: String,
    }

    #[derive(Args, Debug)]
    #[command(name = "app")]
    struct Ended {
        #[arg(required, arity = 1.., terminator = ";")]
        exec: Vec<String>,
        name: String,
    }

    parse::<Open>(&Open::command().usage()["app".len()..]);
    parse::<Ended>(&Ended::command().usage()["app".len()..]);
}

#[test]
fn each_way_through_nested_and_overlapping_groups_is_whole() {
    #[derive(Args, Debug)]
    #[command(any_of(user, token))]
    struct Login {
        remember: bool,
        user: bool,
        token: bool,
    }

    #[derive(Args, Debug)]
    #[command(name = "app", any_of(guest, login))]
    struct Nested {
        guest: bool,
        #[arg(flatten)]
        login: Option<Login>,
    }

    #[derive(Args, Debug)]
    #[command(name = "app", one_of(read, both), any_of(both, write))]
    struct Overlapping {
        read: bool,
        both: bool,
        write: bool,
    }

    assert_eq!(Nested::command().usage(), "app [OPTIONS] <--guest|--user|--token>");
    assert_eq!(Overlapping::command().usage(), "app [OPTIONS] <--read --write|--both>");
    parse::<Overlapping>("--read --write");
}

#[test]
fn a_way_that_would_be_misread_where_it_stands_is_left_out() {
    #[derive(Args, Debug)]
    #[command(name = "app", one_of(all, hosts))]
    struct Open {
        all: bool,
        #[arg(arity = 1..)]
        hosts: Vec<String>,
        #[arg(subcommand)]
        action: Action,
    }

    #[derive(Args, Debug)]
    #[command(name = "app", options_first, one_of(tag, latest))]
    struct Ordered {
        latest: bool,
        #[arg(positional)]
        image: String,
        #[arg(positional)]
        tag: Option<String>,
    }

    assert_eq!(Open::command().subcommand("reboot").unwrap().usage(), "app --all reboot [OPTIONS]");
    assert_eq!(Ordered::command().usage(), "app [OPTIONS] <IMAGE> <TAG>");
}

#[test]
fn an_open_list_is_kept_from_the_name_of_a_subcommand() {
    macro_rules! usages {
        ($line:literal, [$($list:tt)*] $($others:tt)*) => {{
            #[derive(Args, Debug)]
            #[command(name = "app")]
            struct Fleet {
                $($others)*
                #[arg(required, arity = 1.., $($list)*)]
                hosts: Vec<String>,
                #[arg(subcommand)]
                action: Action,
            }

            Fleet::verify().unwrap();
            assert_eq!(parse::<Fleet>($line).hosts, ["a"]);
            [Fleet::command().usage(), Fleet::command().subcommand("reboot").unwrap().usage()]
        }};
    }

    assert_eq!(
        usages!("--hosts a --user me reboot", [] user: String,),
        [
            "app --hosts <HOSTS>... --user <USER> <COMMAND>",
            "app --hosts <HOSTS>... --user <USER> reboot [OPTIONS]"
        ]
    );
    assert_eq!(
        usages!("--hosts a --quiet eu reboot", [] quiet: bool, #[arg(positional)] zone: String,),
        [
            "app [OPTIONS] --hosts <HOSTS>... <OPTION> <ZONE> <COMMAND>",
            "app --hosts <HOSTS>... <OPTION> <ZONE> reboot [OPTIONS]"
        ]
    );
    assert_eq!(
        usages!("reboot --hosts a", [global]),
        ["app <COMMAND> --hosts <HOSTS>...", "app reboot [OPTIONS] --hosts <HOSTS>..."]
    );
}

#[test]
fn verify_names_a_list_that_no_line_can_end_before_a_subcommand() {
    macro_rules! verdict {
        ($($list:tt)*) => {{
            #[derive(Args, Debug)]
            struct Fleet {
                #[arg($($list)*)]
                _hosts: Vec<String>,
                #[arg(subcommand)]
                _action: Action,
            }
            Fleet::verify().map_err(|error| error.problems().map(|it| it.to_string()).collect())
        }};
    }

    let problem = "'--hosts' is required and would take the name of any subcommand; \
                   give it a `terminator`, or make it `global`";
    assert_eq!(verdict!(required, arity = 1..), Err(problem.to_owned()));
    for verdict in [
        verdict!(arity = 1..),
        verdict!(required, arity = 1..=2),
        verdict!(required, arity = 1.., env),
        verdict!(required, arity = 1.., terminator = ";"),
    ] {
        assert_eq!(verdict, Ok::<(), String>(()));
    }
}

#[test]
fn a_list_that_takes_options_follows_them_all() {
    #[derive(Args, Debug)]
    #[command(name = "app", options_first, allow_dash, any_of(hosts, all))]
    struct Run {
        #[arg(arity = 1..)]
        hosts: Vec<String>,
        all: bool,
        user: String,
        #[arg(positional)]
        script: Option<String>,
        #[arg(last, required)]
        args: Vec<String>,
    }

    assert_eq!(
        Run::command().usage(),
        "app [OPTIONS] --user <USER> <--hosts <HOSTS>...|--all> [SCRIPT] -- <ARGS>..."
    );
    let Run { hosts, all, user, script, args } = parse("--user me --hosts a -- x");
    assert_eq!(
        (hosts, all, &*user, script, args),
        (vec!["a".into()], false, "me", None, vec!["x".into()])
    );
}

#[test]
fn only_the_last_group_is_met_by_a_list_that_takes_options() {
    #[derive(Args, Debug)]
    #[command(
        name = "app",
        allow_dash,
        one_of(hosts, all),
        one_of(script, words),
        one_of(dry, wet)
    )]
    #[expect(dead_code)]
    struct Run {
        #[arg(arity = 1..)]
        hosts: Vec<String>,
        all: bool,
        script: Option<String>,
        #[arg(arity = 1..)]
        words: Vec<String>,
        dry: bool,
        wet: bool,
    }

    assert_eq!(
        Run::command().usage(),
        "app [OPTIONS] <--dry|--wet> --all <--script <SCRIPT>|--words <WORDS>...>"
    );
}

#[test]
fn an_open_list_follows_the_positionals_where_an_escape_would_mean_more() {
    #[derive(Args, Debug)]
    #[command(name = "app")]
    struct Last {
        #[arg(required, arity = 1..)]
        hosts: Vec<String>,
        #[arg(positional)]
        file: String,
        #[arg(last)]
        args: Vec<String>,
    }

    #[derive(Args, Debug)]
    #[command(name = "app", one_of(file, all))]
    struct Either {
        #[arg(required, arity = 1..)]
        hosts: Vec<String>,
        #[arg(positional)]
        file: Option<String>,
        all: bool,
    }

    assert_eq!(Last::command().usage(), "app <FILE> --hosts <HOSTS>... [-- <ARGS>...]");
    assert_eq!(parse::<Last>("f --hosts a -- b").args, ["b"]);
    assert_eq!(Either::command().usage(), "app [OPTIONS] <FILE|--all> --hosts <HOSTS>...");
    assert!(parse::<Either>("--all --hosts a").all);
}

#[test]
fn an_open_list_that_takes_options_is_the_last_of_them() {
    #[derive(Args, Debug)]
    #[command(name = "app")]
    struct Greedy {
        #[arg(required, arity = 1.., allow_dash)]
        flags: Vec<String>,
        name: String,
    }

    assert_eq!(Greedy::command().usage(), "app --name <NAME> --flags <FLAGS>...");
    parse::<Greedy>(&Greedy::command().usage()["app".len()..]);
}

#[test]
fn no_choice_spans_a_list_that_must_stand_between_options_and_positionals() {
    #[derive(Args, Debug)]
    #[command(name = "app", options_first, one_of(all, files))]
    struct Compile {
        #[arg(required, arity = 1.., allow_dash)]
        flags: Vec<String>,
        all: bool,
        #[arg(positional, terminator = ";")]
        files: Vec<String>,
    }

    let usage = Compile::command().usage();
    assert_eq!(usage, "app [OPTIONS] --all --flags <FLAGS>... -- [FILES]... ;");
    assert!(parse::<Compile>("--all --flags -O -- ;").all);
}

#[test]
fn an_open_list_is_no_way_around_a_positional_that_another_follows() {
    #[derive(Args, Debug)]
    #[command(name = "app", one_of(files, hosts))]
    struct Copy {
        #[arg(arity = 1..)]
        hosts: Vec<String>,
        #[arg(positional)]
        files: Vec<String>,
        #[arg(positional)]
        target: String,
    }

    assert_eq!(Copy::command().usage(), "app [OPTIONS] <FILES...> <TARGET>");
}

#[test]
fn a_switch_stands_with_what_it_makes_required() {
    #[derive(Args, Debug)]
    #[command(name = "app", any_of(tls, plain))]
    struct Config {
        tls: bool,
        plain: bool,
        #[arg(required_if(tls = "true"))]
        key: Option<String>,
        #[arg(required_if(plain = "false"))]
        reason: Option<String>,
    }
    assert_eq!(Config::command().usage(), "app [OPTIONS] <--tls --key <KEY>|--plain>");
    parse::<Config>("--tls --key k");
    parse::<Config>("--plain");
}

#[test]
fn the_usage_has_what_it_takes_to_reach_a_rest_list() {
    #[derive(Args, Debug)]
    #[command(name = "app")]
    struct Watch {
        #[arg(positional)]
        files: Vec<String>,
        #[arg(rest)]
        command: Vec<String>,
    }
    #[derive(Args, Debug)]
    #[command(name = "app")]
    struct Each {
        #[arg(required, arity = 1..)]
        only: Vec<String>,
        #[arg(positional, required)]
        files: Vec<String>,
        #[arg(trailing, required)]
        command: Vec<String>,
    }
    #[derive(Args, Debug)]
    #[command(name = "app")]
    struct Login {
        #[arg(positional)]
        host: Option<String>,
        #[arg(trailing, required)]
        command: Vec<String>,
    }
    assert_eq!(Watch::command().usage(), "app [FILES]... [-- <COMMAND>...]");
    assert_eq!(parse::<Watch>("a -- ls").command, ["ls"]);
    assert_eq!(Each::command().usage(), "app <FILES>... --only <ONLY>... -- <COMMAND>...");
    assert_eq!(parse::<Each>("a --only b -- ls").command, ["ls"]);
    assert_eq!(Login::command().usage(), "app <HOST> <COMMAND>...");
}

#[test]
fn an_applet_is_told_of_no_command_that_it_cannot_reach() {
    #[derive(Args, Debug)]
    #[command(multicall, version = "1")]
    struct Toolbox {
        #[arg(global)]
        region: String,
        root: bool,
        #[arg(subcommand)]
        applet: Applet,
    }
    #[derive(Args, Debug)]
    enum Applet {
        Ls,
        Cp { force: bool },
    }
    let said = |line: &str| Toolbox::try_parse_from(line.split(' ')).unwrap_err().to_string();
    for line in
        ["ls", "ls --region eu --force", "ls --region eu --root", "ls --region eu --version"]
    {
        let text = said(line);
        assert!(text.contains("Usage: ls --region <REGION>\n") && !text.contains("tip"), "{text}");
    }
    assert!(said("toolbox --region eu ls --force").contains("'toolbox cp --force'"));
}
