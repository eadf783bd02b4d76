//! No value changes in silence between its text in a settings file and its field.

use std::collections::BTreeMap;
use std::convert::Infallible;
use std::path::PathBuf;
use std::str::FromStr;

use argkit::{Args, ErrorKind};

use super::Folder;

#[derive(Debug, PartialEq)]
struct Label(String);

impl FromStr for Label {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(Self(text.into()))
    }
}

#[derive(Args, Debug, PartialEq)]
struct Values {
    text: Option<String>,
    path: Option<PathBuf>,
    #[arg(parse = |text: &str| text.parse::<PathBuf>())]
    made: Option<PathBuf>,
    pager: Option<Option<PathBuf>>,
    label: Option<Label>,
    #[arg(parse = str::parse::<u32>)]
    size: Option<u32>,
    #[arg(stackable, parse = str::parse::<u32>)]
    sizes: Vec<u32>,
    #[arg(radix = 8)]
    mode: Option<u32>,
    paths: Vec<PathBuf>,
    mixed: Option<(String, f64, Label)>,
    copy: Vec<(String, PathBuf)>,
    #[arg(stackable, arity = 2)]
    mount: Vec<(String, PathBuf)>,
    names: BTreeMap<String, String>,
    ratios: BTreeMap<String, f64>,
    to_path: BTreeMap<String, PathBuf>,
    by_path: BTreeMap<PathBuf, String>,
    #[arg(stackable)]
    groups: BTreeMap<String, Vec<PathBuf>>,
}

#[derive(Args, Debug)]
struct Tool {
    #[arg(config)]
    _config: Option<PathBuf>,
    #[arg(flatten)]
    values: Values,
}

#[track_caller]
fn assert_reads_as(text: &str, words: &[&str]) {
    let set = Folder::with(&[("a", text)]).parse::<Tool>("--config %a").values;
    assert_eq!(set, Values::try_parse_from([&["app"], words].concat()).unwrap(), "{text}");
}

#[test]
fn a_number_or_a_date_for_a_text_is_as_it_is_written() {
    let numbers =
        ["2024_01_15", "+1", "-0", "0xFF_ff", "0o17", "1.10", "1_0.0e+0_1", "1E3", "+inf"];
    let dates = ["1979-05-27 07:32:00.100z", "1979-05-27t07:32:00+00:00", "07:32"];
    for written in numbers.into_iter().chain(dates).chain(["123456789012345678901234567890"]) {
        for key in ["text", "path", "made", "label"] {
            assert_reads_as(&format!("{key} = {written} # a"), &[&format!("--{key}={written}")]);
        }
        assert_reads_as(&format!("paths = [{written}]"), &[&format!("--paths={written}")]);
        assert_reads_as(&format!("names.a = {written}"), &[&format!("--names=a={written}")]);
    }
}

#[test]
fn a_number_for_a_number_may_group_its_digits() {
    assert_reads_as("size = 1_000", &["--size=1000"]);
    assert_reads_as("sizes = [1, 2_000]", &["--sizes=1", "--sizes=2000"]);
    assert_reads_as("ratios = { a = 1_000.5 }", &["--ratios=a=1000.5"]);
    assert_reads_as("mixed = [1_0, 2_0.5, 3_0]", &["--mixed=1_0,20.5,3_0"]);
}

#[test]
fn a_number_has_its_own_base_whatever_the_radix() {
    assert_reads_as("mode = 644", &["--mode=1204"]);
    for text in ["mode = 0o644", "mode = '644'", "mode = 0o6_44"] {
        assert_reads_as(text, &["--mode=644"]);
    }
}

#[test]
fn a_boolean_for_an_optional_value_says_whether_the_option_is_given() {
    assert_reads_as("pager = false", &[]);
    assert_reads_as("pager = true", &["--pager"]);
    assert_reads_as("pager = 'false'", &["--pager=false"]);
}

#[test]
fn an_escape_that_eats_part_of_a_path_is_refused_wherever_the_path_is() {
    for shape in [
        r#"path = "~""#,
        r#"path = """~""""#,
        r#"made = "~""#,
        r#"paths = ['a', "~"]"#,
        r#"paths = "a,~""#,
        r#"copy = [['a', 'b'], ['c', "~"]]"#,
        r#"copy = "a,~""#,
        r#"mount = ['a', 'b', 'c', "~"]"#,
        r#"mount = "a ~""#,
        r#"to-path = { a = "~" }"#,
        r#"to-path = ["a=~"]"#,
        r#"by-path = { "~" = 'a' }"#,
        r#"groups = { a = ['b', "~"] }"#,
    ] {
        for path in [r"build\x64", r"a\\\x64", r"lib\x86", r"C:\new", r"src\engine", r".\bin"] {
            let text = shape.replace('~', path);
            let (kind, sentence) = Folder::with(&[("a", &text)]).problem::<Tool>("--config %a");
            assert_eq!(kind, ErrorKind::InvalidValue, "{text}: {sentence}");
            assert!(sentence.ends_with("goes in single quotes (at %a:1)"), "{text}: {sentence}");
        }
    }
}

#[test]
fn an_escape_that_is_meant_stays() {
    assert_reads_as(r#"path = "caf\u00e9\\x64\U0001F600""#, &[r"--path=café\x64😀"]);
    assert_reads_as(r"path = 'build\x64'", &[r"--path=build\x64"]);
    assert_reads_as(r#"text = "\x41\tb""#, &["--text=A\tb"]);
    assert_reads_as(r#"copy = [["a\n", 'b']]"#, &["--copy=a\n,b"]);
    assert_reads_as(r#"by-path = { a = "\x41\n" }"#, &["--by-path=a=A\n"]);
    assert_reads_as(r#"to-path = { "\x41" = 'b' }"#, &["--to-path=A=b"]);
}

#[test]
fn what_would_be_lost_or_taken_for_a_file_name_is_refused() {
    for (text, cause) in [
        ("groups = { a = [''] }", "would read as no items"),
        ("path = false", "false is no path"),
        ("copy = [['a', false]]", "false is no path"),
        ("to-path = { a = true }", "true is no path"),
    ] {
        let (_, sentence) = Folder::with(&[("a", text)]).problem::<Tool>("--config %a");
        assert!(sentence.contains(cause), "{text}: {sentence}");
    }
}
