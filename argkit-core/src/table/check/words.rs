//! The rules for the words of an enum: its choices, or its subcommands.

use super::text::{Buffer, SEED, hash, text};
use crate::table::format::Tag;
use crate::table::record::{Entries, Table, as_str};

/// Fails, in a constant, when a text default or `implicit` is no word of the field's `Choice`.
///
/// # Panics
///
/// With a message that lists the words.
#[track_caller]
pub const fn is_a_choice(table: Option<Table>, word: &str) {
    let Some(table) = table else { return };
    let mut message = Buffer::<512>::EMPTY;
    message.push(b"\"");
    message.push(word.as_bytes());
    message.push(b"\" is not a word of the field's type; write one of:");
    let mut choices = table.fields();
    while let Some(choice) = choices.pop() {
        if is_named(choice.entries, word.as_bytes()) {
            return;
        }
        message.push(b" \"");
        message.push(text(choice.entries, Tag::Name));
        message.push(b"\"");
    }
    panic!("{}", as_str(message.bytes()));
}

/// Fails, in a constant, when a field with `ignore_case` and no `choices` is no `Choice` either.
///
/// # Panics
///
/// With a message that says so.
#[track_caller]
pub const fn has_words(table: Option<Table>) {
    assert!(
        table.is_some(),
        "`ignore_case` is for a field's choices, and this type has none; derive `argkit::Choice` on it, or add `choices = [..]`"
    );
}

/// Fails, in a constant, when an alias on the type that a variant holds is another subcommand's.
/// Each of `held` comes with the place of its variant.
///
/// # Panics
///
/// With a message that names the alias.
#[track_caller]
pub const fn aliases_are_free(table: &Table, mut held: &[(usize, &Table)]) {
    while let [(place, own), later @ ..] = held {
        held = later;
        let mut entries = own.head().entries;
        // A head's aliases stand first.
        while let Some(alias) = entries.pop() {
            if !alias.is(Tag::Alias) {
                break;
            }
            if has_variant(table, *place, alias.text) || any_has_alias(later, alias.text) {
                let mut message = Buffer::<320>::EMPTY;
                message.push(b"the alias `");
                message.push(alias.text);
                message.push(b"`, on a type that a variant holds, is taken by another subcommand; rename one");
                panic!("{}", as_str(message.bytes()));
            }
        }
    }
}

/// Whether a variant at any depth has this name, but for the one at `except`.
const fn has_variant(table: &Table, except: usize, name: &[u8]) -> bool {
    let (mut place, mut variants, mut flattened) = (0, table.variants(), table.flattened);
    while let Some(variant) = variants.pop() {
        if place != except && is_named(variant.entries, name) {
            return true;
        }
        place += 1;
    }
    while let [table, rest @ ..] = flattened {
        if has_variant(table, usize::MAX, name) {
            return true;
        }
        flattened = rest;
    }
    false
}

const fn any_has_alias(mut held: &[(usize, &Table)], name: &[u8]) -> bool {
    while let [(_, table), rest @ ..] = held {
        let mut entries = table.head().entries;
        while let Some(entry) = entries.pop() {
            if entry.is(Tag::Alias) && are_equal(entry.text, name) {
                return true;
            }
        }
        held = rest;
    }
    false
}

const fn is_named(mut entries: Entries, name: &[u8]) -> bool {
    while let Some(entry) = entries.pop() {
        if entry.is_name() && are_equal(entry.text, name) {
            return true;
        }
    }
    false
}

const fn are_equal(one: &[u8], other: &[u8]) -> bool {
    one.len() == other.len() && hash(SEED, one) == hash(SEED, other)
}
