use argkit::Args;
use serde_json::{Value, json};

use super::{Awkward, CONTROL, awkward};
use crate::help::tool::Pack;

fn described<T: Args>() -> Value {
    serde_json::from_str(&T::command().json().to_string()).unwrap()
}

#[test]
fn the_format() {
    /// Wait a while.
    #[derive(Args)]
    #[command(name = "nap", no_help)]
    struct Nap {
        /// How long.
        #[arg(positional, default = 1, range = 1..=60, env = "NAP")]
        seconds: u8,
    }

    insta::assert_snapshot!(Nap::command().json());
}

#[test]
fn it_says_how_each_option_is_typed() {
    let pack = &described::<Pack>()["command"];
    let (create, index) = (&pack["subcommands"][0], &pack["subcommands"][1]);
    for (command, name, facts) in [
        (
            pack,
            "--verbose",
            json!({"names": ["--verbose", "-v"], "max_values": 0, "stackable": true}),
        ),
        (pack, "--color", json!({"min_values": 0, "max_values": 1, "default": "auto"})),
        (pack, "--jobs", json!({"env": "PACK_JOBS", "range": "1..=64", "delimiter": null})),
        (pack, "--password", json!({"secret": true, "default": null, "required": false})),
        (create, "--follow", json!({"negations": ["--no-follow"], "input_hint": null})),
        (create, "--skip", json!({"delimiter": ",", "default": "tmp,bak"})),
        (create, "--define", json!({"delimiter": null, "stackable": true})),
        (create, "--crop", json!({"min_values": 2, "max_values": 2, "delimiter": null})),
        (create, "--block", json!({"deprecated": "it is chosen for you"})),
        (create, "--color", json!({"global": true, "heading": "Global options"})),
        (&index["subcommands"][1], "--from", json!({"min_values": 1, "max_values": null})),
    ] {
        let option = command["options"].as_array().unwrap().iter().find(|it| it["name"] == name);
        for (key, value) in facts.as_object().unwrap() {
            assert_eq!(option.unwrap().get(key), Some(value), "{name} {key}");
        }
    }
    assert_eq!(
        create["options"][0]["choices"][1],
        json!({"word": "fast", "doc": "Good enough for most."})
    );
    assert_eq!(index["subcommands"][0]["fallback"], true);
    assert_eq!(pack["subcommands"][2]["deprecated"], "use index repair");
}

#[test]
fn text_comes_back_as_it_was() {
    let command = &described::<Awkward>()["command"];
    assert_eq!(command["epilog"], awkward());
    assert_eq!(command["version"], "1 \"beta\" \\");
    assert_eq!(command["options"][1]["doc"], CONTROL.replace("\x1b[1m", "").replace('\x07', ""));
}
