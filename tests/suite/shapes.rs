//! What a field's type, and the attributes that change its shape, make of a line.

mod occurrences;
mod positionals;

use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, VecDeque};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::path::PathBuf;

use argkit::{Args, Source, Sourced};

use crate::line::parse;
use crate::meaning::{sentences, table};

#[test]
fn one_value_is_required_unless_it_is_optional_or_has_a_default() {
    table! {
        { a: u8, b: Option<u8>, #[arg(default = 7)] c: u8, #[arg(default)] d: u8 }
        "--a 1" => "1, None, 7, 0",
        "--d=4 --c=3 --b=2 --a=1" => "1, Some(2), 3, 4",
        "" => "MissingRequired",
        "--a" => "MissingValue",
        "--a x" => "InvalidValue",
        "--a=" => "InvalidValue",
        "--a 1 2" => "UnexpectedPositional",
    }
}

#[test]
fn a_bool_is_a_switch_and_an_optional_one_takes_a_value() {
    table! {
        { #[arg(short)] a: bool, #[arg(short)] b: Option<bool>, #[arg(short, arity = 1)] c: bool }
        "" => "false, None, false",
        "-a -b no -c yes" => "true, Some(false), true",
        "-abon" => "true, Some(true), false",
        "-a true" => "UnexpectedPositional",
        "--a=" => "InvalidValue",
        "-b" => "MissingValue",
        "-c" => "MissingValue",
        "-c on -c off" => "Repeated",
    }
}

#[test]
fn an_optional_value_counts_only_when_attached() {
    table! {
        { #[arg(short, env)] color: Option<Option<String>>, #[arg(positional)] file: Option<String> }
        "" => "None, None",
        "--color" => "Some(None), None",
        "--color never" => "Some(None), Some('never')",
        "--color=never" => "Some(Some('never')), None",
        "--color=" => "Some(Some('')), None",
        "-cnever" => "Some(Some('never')), None",
        "-c never" => "Some(None), Some('never')",
        "COLOR=auto;" => "Some(Some('auto')), None",
        "COLOR=auto; -c" => "Some(None), None",
        "-c -c" => "Repeated",
    }
    table! {
        { a: Option<Option<Vec<u8>>>, b: Option<Option<bool>>, #[arg(stackable)] c: Vec<Option<u8>> }
        "--a --b --c --c=1" => "Some(None), Some(None), [None, Some(1)]",
        "--a=1,2 --b=no" => "Some(Some([1, 2])), Some(Some(false)), []",
        "--a=" => "Some(Some([])), None, []",
    }
}

#[test]
fn a_collection_is_a_comma_vector() {
    table! {
        { a: Vec<i8>, b: VecDeque<char>, c: BTreeSet<u8>, d: HashSet<u8>, e: Option<Vec<u8>> }
        "" => "[], [], {}, {}, None",
        "--a -1,2 --b x,y --c 2,1,2 --d 3,3 --e 4" => "[-1, 2], ['x', 'y'], {1, 2}, {3}, Some([4])",
        "--a= --e=" => "[], [], {}, {}, Some([])",
        "--a 1,,2" => "InvalidValue",
        "--a 1," => "InvalidValue",
        "--a x,y" => "InvalidValue",
        "--a 1 --a 2" => "Repeated",
        "--a 1 2" => "UnexpectedPositional",
    }
}

#[test]
fn a_comma_vector_has_no_escape() {
    table! {
        { paths: Vec<PathBuf> }
        r"--paths C:\a\,D:\b" => r"['C:\\a\\', 'D:\\b']",
        "--paths a,,b" => "['a', '', 'b']",
    }
}

#[test]
fn a_required_collection_needs_an_element() {
    table! {
        { #[arg(required)] a: Vec<u8>, #[arg(required, stackable)] b: Vec<String> }
        "--a 1 --b=" => "[1], ['']",
        "" => "MissingRequired + MissingRequired",
        "--a= --b x" => "MissingRequired",
    }
}

#[test]
fn an_array_or_a_tuple_has_exactly_its_length() {
    const SIDES: usize = 2;
    table! {
        { a: [f64; 3], b: Option<(String, u8)>, #[arg(default = [1, 2])] c: [u8; SIDES] }
        "--a -1,0,2.5" => "[-1.0, 0.0, 2.5], None, [1, 2]",
        "--a 1,2,3 --b x,1 --c 3,4" => "[1.0, 2.0, 3.0], Some(('x', 1)), [3, 4]",
        "" => "MissingRequired",
        "--a 1,2" => "WrongCount",
        "--a 1,2,3,4" => "WrongCount",
        "--a=" => "WrongCount",
        "--a 1,2,3 --b 1,x --c 1" => "InvalidValue + WrongCount",
    }
}

#[test]
fn a_map_is_cut_at_the_first_equals_sign() {
    table! {
        { a: BTreeMap<String, String>, b: HashMap<u8, bool>, c: Option<BTreeMap<char, u8>> }
        "" => "{}, {}, None",
        "--a k=v=w,e= --b 1=on --c=" => "{'e': '', 'k': 'v=w'}, {1: true}, Some({})",
        "--a k=1,k=2" => "{'k': '2'}, {}, None",
        "--a k" => "InvalidValue",
        "--b x=on --c x=300" => "InvalidValue + InvalidValue",
    }
}

#[test]
fn a_map_may_have_its_own_hasher() {
    #[derive(Args)]
    struct Line {
        map: HashMap<u8, u8, BuildHasherDefault<DefaultHasher>>,
    }
    assert_eq!(parse::<Line>("--map 1=2,3=4").map[&3], 4);
}

#[test]
fn shapes_nest() {
    table! {
        {
            #[arg(short, stackable)] points: Vec<[i8; 2]>,
            #[arg(short, stackable)] rows: Vec<Vec<u8>>,
            #[arg(short = 'D', stackable)] defines: BTreeMap<String, String>,
            #[arg(short, stackable)] groups: BTreeMap<char, Vec<u8>>,
        }
        "-p 0,0 -p -1,1" => "[[0, 0], [-1, 1]], [], {}, {}",
        "-r 1,2 --rows= -r3" => "[], [[1, 2], [], [3]], {}, {}",
        "-Dk=a,b -D x=y" => "[], [], {'k': 'a,b', 'x': 'y'}, {}",
        "-g a=1,2 -g b=" => "[], [], {}, {'a': [1, 2], 'b': []}",
        "-p 0 -p 1,1 -p 1,2,3" => "WrongCount + WrongCount",
    }
    table! {
        { pairs: Vec<(char, u8)>, square: Option<[[u8; 2]; 2]> }
        "--pairs a,1,b,2 --square 1,2,3,4" => "[('a', 1), ('b', 2)], Some([[1, 2], [3, 4]])",
        "--pairs a,1,b" => "WrongCount",
    }
}

#[test]
fn a_delimiter_stands_in_for_the_comma() {
    table! {
        {
            #[arg(delimiter = ':', env)] path: Vec<String>,
            #[arg(delimiter = '×', default = "1×1")] size: (u16, u16),
            #[arg(delimiter = ',', stackable, short)] features: Vec<String>,
        }
        "--path a,b:c --size 80×24" => "['a,b', 'c'], (80, 24), []",
        "PATH=a:b; -f a,b -f c" => "['a', 'b'], (1, 1), ['a', 'b', 'c']",
        "--size 80,24" => "WrongCount",
    }
    table! {
        {
            #[arg(delimiter = '&', stackable)] query: BTreeMap<char, u8>,
            #[arg(delimiter = 'x', stackable)] size: Vec<[u8; 2]>,
            #[arg(delimiter = '+', positional)] terms: Vec<u8>,
        }
        "--query a=1&b=2 --query c=3" => "{'a': 1, 'b': 2, 'c': 3}, [], []",
        "--size 1x2 --size 3x4 1+2 3" => "{}, [[1, 2], [3, 4]], [1, 2, 3]",
    }
}

#[test]
fn an_arity_takes_separate_words() {
    table! {
        {
            #[arg(short, arity = 3)] point: Option<[i8; 3]>,
            #[arg(short, arity = 2..=3)] some: Vec<String>,
            #[arg(short)] quiet: bool,
            #[arg(positional)] file: Option<String>,
        }
        "-p 1 -2 3 x" => "Some([1, -2, 3]), [], false, Some('x')",
        "--point=1 2 3" => "Some([1, 2, 3]), [], false, None",
        "-qp1 2 3" => "Some([1, 2, 3]), [], true, None",
        "-s a,b c -q" => "None, ['a,b', 'c'], true, None",
        "-s a b c d" => "None, ['a', 'b', 'c'], false, Some('d')",
        "-s a b -- c" => "None, ['a', 'b'], false, Some('c')",
        "-p 1 2" => "WrongCount",
        "-p 1 2 -q 3" => "WrongCount",
        "-p 1 x 3" => "InvalidValue",
        "-p" => "MissingValue",
        "-s a b -s c d" => "Repeated",
    }
}

#[test]
fn an_arity_goes_with_other_attributes() {
    const PAIR: usize = 2;
    table! {
        {
            #[arg(short, arity = PAIR, stackable)] set: Vec<(String, u8)>,
            #[arg(short, arity = 1.., stackable)] include: Vec<u8>,
            #[arg(short, arity = 1.., stackable)] group: Vec<Vec<u8>>,
        }
        "-s a 1 -s b 2" => "[('a', 1), ('b', 2)], [], []",
        "-i 1 2 -i 3 -g 1 2 -g 3" => "[], [1, 2, 3], [[1, 2], [3]]",
    }
    table! {
        {
            #[arg(short, arity = 0..)] any: Option<Vec<u8>>,
            #[arg(short, arity = 1.., delimiter = ',')] both: Vec<u8>,
            #[arg(short, arity = 2, env, default = [1, 2], range = 1..=9)] pair: [u8; 2],
            #[arg(short, arity = 1..)] map: BTreeMap<char, String>,
        }
        "-a -b 1,2 3" => "Some([]), [1, 2, 3], [1, 2], {}",
        "PAIR=3,4; -m a=x,y b=z" => "None, [], [3, 4], {'a': 'x,y', 'b': 'z'}",
        "-p 1 10" => "InvalidValue",
        "PAIR=3;" => "WrongCount",
    }
}

#[test]
fn a_bad_item_is_named() {
    #[derive(Args, Debug, PartialEq)]
    struct Line {
        list: Vec<u8>,
        pair: Option<(u8, u8)>,
    }
    assert!(sentences::<Line>("--list 1,x,3")[0].contains("item 2, 'x',"));
    assert!(sentences::<Line>("--pair 1,2,3")[0].contains("takes 2 values, but got 3"));
}

#[test]
fn a_keyed_collection_may_be_generic_in_its_key_and_its_hasher() {
    #[derive(Args)]
    struct Config<K: Hash + Eq, S: BuildHasher + Default> {
        #[arg(stackable, delimiter = ':')]
        keys: HashSet<K, S>,
        #[arg(default = [(1, 2)])]
        map: HashMap<u8, u8, S>,
        heap: Sourced<BinaryHeap<u8>>,
    }

    let config: Config<u8, BuildHasherDefault<DefaultHasher>> = parse("--keys 1:2 --keys 2:3");
    assert_eq!(config.keys, HashSet::from_iter([1, 2, 3]));
    assert_eq!(config.map, HashMap::from_iter([(1, 2)]));
    assert!(config.heap.is_empty());
    assert_eq!(config.heap.source(), Source::Default);
}
