//! A value that no words give is an error, never a wrong line.

use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::str::FromStr;

use argkit::{Args, ErrorKind, ToArgs};

use crate::line::parse;

/// The sentence of the error, less the part that all of them have.
#[track_caller]
fn refusal(value: &(impl Args + ToArgs)) -> String {
    let error = value.to_args().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidValue);
    error.problems().next().unwrap().to_string().replace(" cannot be written as words", "")
}

#[test]
fn the_error_names_the_field_and_the_cause() {
    #[derive(Args, ToArgs, PartialEq)]
    struct Config {
        list: Vec<String>,
        map: BTreeMap<String, u8>,
        #[arg(default = 1)]
        limit: Option<u8>,
        #[arg(range = 1..=9, default = 1)]
        level: u8,
        #[arg(flagged, stackable)]
        verbose: u64,
        #[arg(skip)]
        cache: u8,
    }
    let after = |change: fn(&mut Config)| {
        let mut config = parse("");
        change(&mut config);
        refusal(&config)
    };
    assert_eq!(
        after(|it| it.list = vec!["a,b".into()]),
        "'--list': an item holds ',', at which it would be cut"
    );
    assert_eq!(
        after(|it| it.list = vec![String::new()]),
        "'--list': its words would be read as another value"
    );
    assert_eq!(
        after(|it| it.map = [("a=b".into(), 1)].into()),
        "'--map': a key holds '=', at which it would be cut"
    );
    assert_eq!(after(|it| it.limit = None), "'--limit': no words give its value");
    assert_eq!(after(|it| it.verbose = u64::MAX), "'--verbose': no words give its value");
    assert!(after(|it| it.level = 0).starts_with("'--level': the line would be refused: invalid"));
    assert!(after(|it| it.cache = 1).contains("a `skip` field"));
}

#[test]
fn a_broken_relation_is_refused() {
    #[derive(Args, ToArgs)]
    struct Config {
        #[arg(conflicts = slow)]
        fast: bool,
        #[arg(requires = limit)]
        slow: bool,
        limit: Option<u8>,
    }
    assert!(refusal(&Config { fast: true, slow: true, limit: Some(1) }).contains("cannot be used"));
    assert!(refusal(&Config { fast: false, slow: true, limit: None }).contains("requires"));
}

#[derive(Default, PartialEq)]
struct Opaque(String);

impl FromStr for Opaque {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        Ok(Self(text.to_owned()))
    }
}

#[test]
fn a_type_with_no_display_is_written_only_when_it_is_known_to_be_the_default() {
    #[derive(Args, ToArgs, PartialEq)]
    struct Comparable {
        #[arg(default)]
        key: Opaque,
    }
    assert!(parse::<Comparable>("").to_args().unwrap().is_empty());
    assert!(
        refusal(&parse::<Comparable>("--key a")).contains("Opaque` does not implement `Display`")
    );

    #[derive(Args, ToArgs)]
    struct Incomparable {
        #[arg(default)]
        key: Opaque,
    }
    assert!(refusal(&parse::<Incomparable>("--key a")).contains("`PartialEq`"));
}

#[test]
fn a_display_that_loses_something_is_caught() {
    #[derive(PartialEq)]
    struct Rounded(f64);

    impl Display for Rounded {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "{:.1}", self.0)
        }
    }
    #[derive(Args, ToArgs, PartialEq)]
    struct Config {
        #[arg(parse = |text: &str| text.parse().map(Rounded))]
        ratio: Rounded,
    }
    assert_eq!(parse::<Config>("--ratio 0.5").to_args().unwrap(), ["--ratio=0.5"]);
    assert!(refusal(&parse::<Config>("--ratio 0.55")).contains("unequal"));
}

#[test]
fn a_secret_is_in_no_error_even_where_it_strays() {
    #[derive(Args, ToArgs)]
    struct Login {
        #[arg(positional)]
        port: Option<u16>,
        #[arg(positional, secret)]
        password: Option<String>,
    }
    let error = Login { port: None, password: Some("hunter2".into()) }.to_args().unwrap_err();
    assert!(!format!("{error:?}{:?}", Vec::from_iter(error.problems())).contains("hunter2"));
    assert!(error.problems().all(|problem| problem.value().is_none()));
}

#[test]
fn subcommands_that_nest_deeper_than_a_line_can_are_refused() {
    #[derive(Args, ToArgs)]
    enum Job {
        Echo,
        Time(Box<Job>),
    }
    let nested = |depth| (0..depth).fold(Job::Echo, |job, _| Job::Time(Box::new(job)));
    assert_eq!(nested(63).to_args().unwrap().len(), 64);
    assert!(refusal(&nested(70)).contains("nest only 64 deep"));
}
