//! `parse_over`: a base under the line.

use argkit::{Args, ErrorKind};

use crate::line::words;

#[derive(Args, Clone, Debug, Default, PartialEq)]
#[command(defaults, validate = |it| if it.low <= it.high { Ok(()) } else { Err("--low is above --high") })]
struct Settings {
    low: u8,
    #[arg(env, default = 9)]
    high: u8,
    #[arg(negatable)]
    color: bool,
    #[arg(stackable)]
    tags: Vec<String>,
    #[arg(flatten)]
    net: Net,
    #[arg(skip)]
    note: String,
}

#[derive(Args, Clone, Debug, Default, PartialEq)]
struct Net {
    #[arg(default = "localhost")]
    host: String,
    #[arg(default = 80)]
    port: u16,
    proxy: bool,
}

fn base() -> Settings {
    let net = Net { host: "example.org".into(), port: 8080, proxy: true };
    Settings { low: 10, high: 50, color: true, tags: vec!["a".into()], net, note: "kept".into() }
}

fn over(line: &str) -> Result<Settings, argkit::Error> {
    Settings::parser().env([("HIGH", "")]).try_parse_over(base(), words(line))
}

#[test]
fn a_generic_function_can_ask_for_a_base() {
    fn load<T: argkit::Defaults>(base: T) -> T {
        T::try_parse_over(base, ["app", "--high=50"]).unwrap_or_else(|error| panic!("{error}"))
    }
    assert_eq!(load(base()), base());
}

#[test]
fn each_absent_field_comes_from_the_base() {
    assert_eq!(Settings::try_parse_over(base(), ["app", "--high=50"]).unwrap(), base());
    assert_eq!(over("").unwrap(), base());
    let given = Settings { low: 0, color: false, tags: vec!["b".into()], ..base() };
    assert_eq!(over("--low 0 --no-color --tags b").unwrap(), given);
}

#[test]
fn so_does_each_absent_member_of_a_flattened_struct() {
    assert_eq!(over("--port 1").unwrap().net, Net { port: 1, ..base().net });
    assert_eq!(over("--proxy=no").unwrap().net, Net { proxy: false, ..base().net });
}

#[test]
fn a_variable_is_above_the_base() {
    let parser = Settings::parser().env([("HIGH", "20")]);
    assert_eq!(parser.try_parse_over(base(), ["app"]).unwrap().high, 20);
}

#[test]
fn validate_sees_the_merged_value() {
    assert_eq!(over("--low 40").unwrap().low, 40);
    let error = over("--high 5").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Custom);
    assert!(error.to_string().contains("--low is above --high"), "{error}");
}

#[test]
fn help_shows_the_base() {
    let help = over("--help").unwrap_err().to_string();
    for default in ["[default: 50]", "[default: example.org]", "[default: 8080]"] {
        assert!(help.contains(default), "{help}");
    }
    assert!(!help.contains(" 80]"), "{help}");
}

#[derive(Args, Clone, Debug, Default, PartialEq)]
#[command(validate = |it| if it.min <= it.max { Ok(()) } else { Err("--min is above --max") })]
struct Span {
    #[arg(default = 0)]
    min: u8,
    #[arg(default = 10)]
    max: u8,
}

#[test]
fn the_validate_of_a_flattened_struct_sees_only_the_merged_value() {
    #[derive(Args, Debug, Default)]
    #[command(defaults)]
    struct Plot {
        #[arg(flatten)]
        x: Box<Span>,
        #[arg(flatten, prefix = "y-")]
        y: Option<Span>,
    }
    let (wide, wrong) = (Span { min: 0, max: 100 }, Span { min: 20, max: 10 });
    for (x, y, line, is_accepted) in [
        (&wide, None, "--min 50", true),
        (&wide, None, "--min 150", false),
        (&wide, Some(&wide), "--y-min 50", true),
        (&wide, None, "--y-min 50", false),
        (&wrong, None, "", false),
        (&wrong, None, "--max 30", true),
        (&wide, Some(&wrong), "", false),
    ] {
        let base = Plot { x: Box::new(x.clone()), y: y.cloned() };
        let kind = Plot::try_parse_over(base, words(line)).err().map(|error| error.kind());
        assert_eq!(kind, (!is_accepted).then_some(ErrorKind::Custom), "{x:?} {y:?} {line}");
    }
}

#[derive(Args, Clone, Debug, Default, PartialEq)]
#[command(defaults)]
struct Around<T: Args + Default> {
    #[arg(flatten)]
    inner: T,
}

#[test]
fn a_struct_that_cannot_be_merged_is_named_and_loses_nothing() {
    let around = || Around { inner: base().net };
    assert_eq!(Around::try_parse_over(around(), ["app"]).unwrap(), around());
    let error = Around::try_parse_over(around(), words("--port 1")).unwrap_err();
    assert!(error.to_string().contains("'--port' is in a struct that cannot be merged"), "{error}");
    let help = Around::<Net>::command().help().to_string();
    assert!(!help.contains("default: 80") && help.contains("its group is given: 80"), "{help}");
}

#[test]
fn a_switch_that_is_off_brings_no_group_that_the_default_lacks() {
    #[derive(Args, Debug, PartialEq)]
    struct Tls {
        cert: String,
        verify: bool,
    }
    #[derive(Args, Debug, Default, PartialEq)]
    #[command(defaults)]
    struct Client {
        #[arg(flatten)]
        tls: Option<Tls>,
    }
    assert_eq!(crate::line::parse::<Client>("--verify=false").tls, None);
    assert_eq!(
        Client::try_parse_over(Client::default(), words("--verify=false")).unwrap().tls,
        None
    );
}
