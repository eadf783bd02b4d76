//! Every shape of field, from TOML.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use argkit::{Args, Choice, ErrorKind::*};

use super::Folder;

#[derive(Choice, Debug, PartialEq)]
enum Level {
    Info,
    VeryLoud,
}

#[derive(Args, Debug, Default, PartialEq)]
struct Shapes {
    switch: bool,
    #[arg(flagged)]
    wrap: Option<bool>,
    #[arg(flagged, stackable)]
    count: u8,
    #[arg(flagged, implicit = 42)]
    constant: Option<u8>,
    text: Option<String>,
    path: Option<PathBuf>,
    level: Option<Level>,
    integer: Option<i64>,
    #[arg(radix = 16)]
    mask: Option<u32>,
    float: Option<f64>,
    #[arg(range = 1..=9)]
    digit: Option<u8>,
    color: Option<Option<String>>,
    list: Option<Vec<String>>,
    set: BTreeSet<u8>,
    #[arg(delimiter = ':')]
    folders: Vec<PathBuf>,
    point: Option<[f64; 2]>,
    pair: Option<(String, u8)>,
    map: BTreeMap<String, u8>,
    #[arg(stackable)]
    tag: Vec<String>,
    #[arg(stackable)]
    define: BTreeMap<String, String>,
    #[arg(stackable)]
    groups: BTreeMap<String, Vec<u8>>,
    #[arg(stackable)]
    corner: Vec<[u8; 2]>,
    #[arg(stackable)]
    rows: Vec<Vec<u8>>,
    segments: Vec<[u8; 2]>,
    #[arg(arity = 1.., delimiter = ':')]
    spans: Vec<[u8; 2]>,
    circle: Option<([u8; 2], u8)>,
    #[arg(arity = 2..=3)]
    size: Vec<u8>,
    #[arg(stackable, arity = 2)]
    rename: Vec<(String, String)>,
}

#[derive(Args, Debug)]
struct Tool {
    #[arg(config)]
    _config: Option<PathBuf>,
    #[arg(flatten)]
    shapes: Shapes,
}

#[test]
fn a_setting_gives_what_its_line_would() {
    for (text, line) in [
        ("switch = true", "--switch"),
        ("switch = 'yes'", "--switch"),
        ("switch = false", ""),
        ("wrap = false", "--no-wrap"),
        ("no_wrap = true", "--no-wrap"),
        ("no-wrap = false", "--wrap"),
        ("count = 2", "--count --count"),
        ("constant = true", "--constant"),
        ("constant = false", ""),
        ("text = 'a,b'", "--text a,b"),
        ("text = ''", "--text="),
        ("text = '--help'", "--text=--help"),
        ("text = 1.10", "--text 1.10"),
        ("text = 1979-05-27", "--text 1979-05-27"),
        (r"path = 'C:\new\table'", r"--path C:\new\table"),
        ("level = 'very-loud'", "--level very-loud"),
        ("integer = -1_000", "--integer -1000"),
        ("integer = 0o17", "--integer 15"),
        ("integer = '0x10'", "--integer 16"),
        ("mask = 'ff'", "--mask ff"),
        ("mask = 0xff", "--mask ff"),
        ("mask = 255", "--mask ff"),
        ("float = 1", "--float 1.0"),
        ("float = 1_000.5e-1", "--float 100.05"),
        ("float = -inf", "--float -inf"),
        ("color = 'never'", "--color=never"),
        ("list = ['a', 'b']", "--list a,b"),
        ("list = 'a,b'", "--list a,b"),
        ("list = []", "--list="),
        ("set = [3, 1, 3]", "--set 1,3"),
        ("set = 3", "--set 3"),
        ("folders = 'a:b'", "--folders a:b"),
        ("point = [1, -2.5]", "--point 1,-2.5"),
        ("pair = ['a', 1]", "--pair a,1"),
        ("map = { a = 1, b = 2 }", "--map a=1,b=2"),
        ("[map]\na = 1\nb = 2", "--map a=1,b=2"),
        ("map = ['a=1']", "--map a=1"),
        ("map = {}", ""),
        ("tag = ['a,b', 'c']", "--tag a,b --tag c"),
        ("tag = 'a,b'", "--tag a,b"),
        ("tag = []", ""),
        ("define = { a = 'x=y,z', b = '' }", "--define a=x=y,z --define b="),
        ("groups = { a = [1, 2], b = 3 }", "--groups a=1,2 --groups b=3"),
        ("corner = [[0, 1], [2, 3]]", "--corner 0,1 --corner 2,3"),
        ("corner = ['0,1']", "--corner 0,1"),
        ("rows = [[1], [2, 3]]", "--rows 1 --rows 2,3"),
        ("segments = [[0, 1], [2, 3]]", "--segments 0,1,2,3"),
        ("segments = [0, 1, 2, 3]", "--segments 0,1,2,3"),
        ("spans = [[0, 1], [2, 3]]", "--spans 0:1 2:3"),
        ("spans = ['0:1', '2:3']", "--spans 0:1 2:3"),
        ("circle = [[0, 1], 2]", "--circle 0,1,2"),
        ("size = [1, 2, 3]", "--size 1 2 3"),
        ("size = '1 2'", "--size 1 2"),
        ("rename = [['a', 'b'], ['c', 'd']]", "--rename a b --rename c d"),
        ("rename = ['a', 'b']", "--rename a b"),
    ] {
        let folder = Folder::with(&[("a", text)]);
        let set = folder.read::<Tool>(&[], "--config %a").map(|tool| tool.shapes);
        assert_eq!(
            set.map_err(|it| it.to_string()),
            Ok(folder.parse::<Tool>(line).shapes),
            "{text}"
        );
    }
}

#[test]
fn an_item_of_an_array_is_never_cut() {
    let folder =
        Folder::with(&[("a", "list = ['a,b', '']\nfolders = ['C:/a']\nmap = { 'k,l' = 1 }")]);
    let shapes = folder.parse::<Tool>("--config %a").shapes;
    assert_eq!(shapes.list.unwrap(), ["a,b", ""]);
    assert_eq!(shapes.folders, [PathBuf::from("C:/a")]);
    assert_eq!(shapes.map, [("k,l".into(), 1)].into());
}

#[test]
fn a_value_of_the_wrong_shape_is_refused_with_its_line() {
    for (text, kind, cause) in [
        ("switch = 'maybe'", InvalidValue, "is not true or false"),
        ("no-wrap = 'maybe'", InvalidValue, "is not true or false"),
        ("constant = 7", InvalidValue, "is not true or false"),
        ("integer = 1.5", InvalidValue, "is not a whole number"),
        ("digit = 10", InvalidValue, "is not in the range"),
        ("level = 'quiet'", InvalidValue, "is not one of info, very-loud"),
        ("text = ['a']", InvalidValue, "it takes one value, not an array or a table"),
        ("[text]", InvalidValue, "it takes one value, not an array or a table"),
        ("list = { a = 1 }", InvalidValue, "it takes no table"),
        ("list = [['a', 'b'], ['c', 'd']]", InvalidValue, "it is nested too deeply"),
        ("tag = [['a']]", InvalidValue, "it takes one value"),
        ("map = { 'a=b' = 1 }", InvalidValue, "a key cannot hold '='"),
        ("define = { a = ['x', 'y'] }", InvalidValue, "it is nested too deeply"),
        ("segments = [[0, 1, 2], [3]]", InvalidValue, "the wrong number of values"),
        ("segments = [[0, 1, 2], [3, 4, 5]]", InvalidValue, "the wrong number of values"),
        ("point = [1, 2, 3]", WrongCount, "2"),
        ("point = [[1, 2]]", InvalidValue, "it is nested too deeply"),
        ("size = [1]", WrongCount, "takes 2 to 3 values"),
        (r#"path = "C:\new\table""#, InvalidValue, "a Windows path goes in single quotes"),
        (r#"folders = ["C:\new"]"#, InvalidValue, "a Windows path goes in single quotes"),
    ] {
        let folder = Folder::with(&[("a", &format!("\n{text}"))]);
        let (found, sentence) = folder.problem::<Tool>("--config %a");
        assert_eq!(found, kind, "{text}: {sentence}");
        assert!(sentence.contains(cause) && sentence.ends_with("(at %a:2)"), "{text}: {sentence}");
    }
}

#[test]
fn a_wrong_item_is_blamed_on_its_own_line() {
    let folder = Folder::with(&[("a", "set = [\n  1,\n  300,\n]")]);
    let (_, sentence) = folder.problem::<Tool>("--config %a");
    assert!(sentence.contains("'300'") && sentence.ends_with("(at %a:3)"), "{sentence}");
}
