use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet};

use argkit::{Args, Choice, OneOf, Sourced, ToArgs};

#[derive(Choice)]
enum Key {
    One,
}

#[derive(Choice, PartialEq, Eq)]
enum NoHash {
    One,
}

struct NoHasher;

#[derive(Args)]
struct Kinds {
    hashed: HashSet<NoHash>, //~
    ordered: BTreeSet<Key>, //~
    heap: BinaryHeap<Key>, //~
    hashed_map: HashMap<Key, u8>, //~
    ordered_map: BTreeMap<Key, u8>, //~
    hasher: HashSet<u8, NoHasher>, //~
}

#[derive(Args)]
struct Wrapped {
    optional: Option<HashSet<Key>>, //~
    sourced: Sourced<HashSet<Key>>, //~
    #[arg(stackable)]
    nested: Vec<HashSet<Key>>, //~
}

#[derive(Args)]
struct Gathered {
    #[arg(stackable)]
    stacked: HashSet<Key>, //~
    #[arg(stackable, delimiter = ':')]
    merged: HashSet<Key>, //~
    #[arg(arity = 1..)]
    words: HashSet<Key>, //~
    #[arg(positional)]
    placed: BTreeSet<Key>, //~
}

#[derive(Args)]
struct Presets {
    #[arg(default = "one")]
    text: HashSet<Key>, //~
    #[arg(default = [Key::One])]
    typed: HashSet<Key>, //~
    #[arg(implicit = [Key::One])]
    bare: BTreeSet<Key>, //~
    #[arg(skip, default = [Key::One])]
    skipped: HashSet<Key>, //~
}

#[derive(Args, ToArgs)]
struct WrittenBack {
    keys: HashSet<Key>, //~
}

#[derive(Args)]
struct Generic<T> {
    keys: HashSet<T>, //~
}

#[derive(OneOf)]
enum Either {
    Keys(HashSet<Key>), //~
    All,
}

// Nothing fills these, so nothing is asked of their keys.
#[derive(Args)]
struct Unfilled {
    #[arg(skip)]
    skipped: HashSet<Key>,
    #[arg(flagged, implicit = HashSet::new())]
    constant: HashSet<Key>,
}

fn main() {}
