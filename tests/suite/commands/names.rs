//! The names of subcommands, options and choices, and variants that have none.

use argkit::{Args, Choice, ErrorKind, OneOf, ToArgs};

use crate::completions;
use crate::line::{error, kinds, parse, read};

#[derive(Debug, PartialEq)]
struct Foreign;

#[derive(Args, ToArgs, Debug, PartialEq)]
#[command(completions, rename_all = "snake_case")]
enum Tool {
    #[command(skip)]
    Internal(Foreign, u8),
    /// Run the tests.
    #[command("test", "t", alias = "check")]
    Test,
    #[command(skip)]
    Idle,
    DryRun {
        #[arg(env)]
        max_jobs: Option<u8>,
        #[arg(default = true)]
        use_cache: bool,
    },
    #[command(rename_all = "camelCase")]
    WetRun { max_jobs: u8 },
    #[command(external)]
    Other(Vec<String>),
}

#[test]
fn a_subcommand_is_typed_and_shown_by_all_its_names() {
    for line in ["test", "t", "check"] {
        assert_eq!(parse::<Tool>(line), Tool::Test, "{line}");
    }
    assert!(error::<Tool>("-h").to_string().contains("\n  test, t  Run the tests.\n"));
    assert!(error::<Tool>("t -h").to_string().contains("Usage: app test\n"));
    assert!(Tool::command().markdown().to_string().contains("[`test, t`]"));
    assert!(Tool::command().man().to_string().contains(r"\fBtest\fR, \fBt\fR"));
    let test = Tool::command().subcommand("t").unwrap();
    assert_eq!(
        (Vec::from_iter(test.names()), Vec::from_iter(test.aliases())),
        (vec!["test", "t"], vec!["check"])
    );
    completions::check::<Tool>(&[("", "test t dry_run wetRun help")]);
}

#[test]
fn a_skipped_variant_is_no_subcommand() {
    assert_eq!(parse::<Tool>("idle"), Tool::Other(vec!["idle".into()]));
    for value in [Tool::Idle, Tool::Internal(Foreign, 1)] {
        assert_eq!(value.to_args().unwrap_err().kind(), ErrorKind::InvalidValue, "{value:?}");
    }
}

#[test]
fn a_skipped_variant_is_not_written_as_no_subcommand() {
    #[derive(Args, ToArgs)]
    struct Holder {
        #[arg(subcommand)]
        tool: Option<Tool>,
    }

    assert!(Holder { tool: Some(Tool::Idle) }.to_args().is_err());
}

#[test]
fn each_name_is_written_back() {
    for line in ["test", "dry_run --max_jobs=1 --no-use_cache", "wetRun --maxJobs=2", "lfs -x"] {
        assert_eq!(parse::<Tool>(line).to_args().unwrap(), Vec::from_iter(line.split(' ')));
    }
}

#[test]
fn a_variable_is_in_capitals_whatever_the_case() {
    let tool = read::<Tool>(&[("MAX_JOBS", "3")], "dry_run").unwrap();
    assert_eq!(tool, Tool::DryRun { max_jobs: Some(3), use_cache: true });
}

#[test]
fn a_flattened_type_has_its_own_case() {
    #[derive(OneOf, Debug)]
    #[command(rename_all = "lower")]
    enum Format {
        PlainText,
    }

    #[derive(Args, Debug)]
    #[command(rename_all = "PascalCase")]
    struct Report {
        #[arg(short)]
        dry_run: bool,
        #[arg(flatten)]
        _format: Format,
    }

    assert!(parse::<Report>("--plaintext -D --DryRun").dry_run);
    assert_eq!(kinds::<Report>("--plaintext --dry-run"), [ErrorKind::UnknownOption]);
}

#[test]
#[cfg(unix)]
fn external_text_must_be_utf8() {
    use std::ffi::OsString;
    use std::os::unix::ffi::OsStringExt;

    let error = Tool::try_parse_from(["app".into(), "lfs".into(), OsString::from_vec(vec![0xff])]);
    let error = error.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidValue);
    assert!(error.to_string().contains("UTF-8"), "{error}");
}

#[test]
fn the_variants_of_a_choice_are_those_with_a_word() {
    #[derive(Choice, Debug, PartialEq)]
    enum When {
        Auto,
        #[arg(skip)]
        _Unset,
        #[arg(hidden)]
        Never,
    }

    assert_eq!(Vec::from_iter(When::variants()), [When::Auto, When::Never]);
    assert_eq!(argkit::Shell::variants().next(), Some(argkit::Shell::Bash));
}
