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
